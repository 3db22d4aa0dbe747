"""One instrument's samples from arrays that are named like the columns of a table."""

from collections.abc import Mapping, Sequence
from typing import Any

from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.camera import camera_samples
from robocal_ros.calibration.measurements.contact import Length, contact_samples, with_lengths
from robocal_ros.calibration.measurements.distance import distance_samples
from robocal_ros.calibration.measurements.samples import Samples, checked_numbers, make_poses, make_samples
from robocal_ros.errors import InputError, UnknownNameError

_COLUMNS = {
    "position": ("orientation", "sigma", "notes"),
    "distance": ("anchor",),
    "contact": ("contact_type",),
}
"""Each reading, and the columns that go with it alone."""

_OF_POSES = ("approach", "target", "setup", "payload", "time", "rows")


def samples_from_arrays(
    joint_names: Sequence[str],
    q: ArrayLike,
    columns: Mapping[str, Any],
    instrument: str | None = None,
    mount: str | None = None,
    lengths: Sequence[Sequence[Any]] = (),
) -> Samples:
    if len(readings := [name for name in _COLUMNS if name in columns]) != 1:
        raise InputError("Give exactly one of position, distance and contact.")
    reading = readings[0]
    for name in columns.keys() - {reading, *_COLUMNS[reading], *_OF_POSES}:
        raise UnknownNameError(f"column beside {reading} called", name, (*_COLUMNS[reading], *_OF_POSES))
    possible = ("tracker", "camera") if reading == "position" else (reading,)
    if instrument and instrument not in possible:
        raise UnknownNameError(f"instrument that gives a {reading} called", instrument, possible)
    if mount and instrument != "camera":
        raise InputError('A mount belongs to a camera. Pass instrument="camera", or leave it out.')
    if reading == "position":
        samples = make_samples(joint_names, q, **columns)
        samples = camera_samples(samples, mount) if instrument == "camera" else samples
    else:
        poses = make_poses(joint_names, q, **{name: columns[name] for name in _OF_POSES if name in columns})
        own = {name: values for name, values in columns.items() if name not in _OF_POSES}
        samples = distance_samples(poses, **own) if reading == "distance" else contact_samples(poses, **own)
    return with_lengths(samples, [_length(entry) for entry in lengths]) if len(lengths) else samples


def _length(entry: Sequence[Any]) -> Length:
    sizes = checked_numbers("A length", [entry[2:]], (1, len(entry[2:])))[0]
    if len(entry) not in (3, 4) or entry[0] == entry[1] or not all(size > 0 for size in sizes):
        raise InputError(f"{entry!r} is no length. Give two contacts, a positive length and maybe its sigma.")
    return Length(str(entry[0]), str(entry[1]), *map(float, sizes))
