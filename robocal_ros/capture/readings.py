"""What goes into capture, from a topic or a bag, and what comes out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples, make_samples

NOWHERE = (np.nan,) * 3


class JointReading(NamedTuple):
    stamp: float
    names: tuple[str, ...]
    positions: tuple[float, ...]


class TrackerReading(NamedTuple):
    stamp: float
    frame: str
    values: tuple[float, ...]  # x, y, z, and from a pose also qx, qy, qz, qw


class Transform(NamedTuple):
    stamp: float
    parent: str
    child: str
    values: tuple[float, ...]  # x, y, z, qx, qy, qz, qw of the child in the parent


class TfReading(NamedTuple):
    transforms: tuple[Transform, ...]
    static: bool = False


class Label(NamedTuple):
    """From now on, samples have this `target` or `setup`."""

    column: str
    text: str


Reading = JointReading | TrackerReading | TfReading | Label


@dataclass(frozen=True)
class Sample:
    """One row of a sample table. `q` has the arm's joints, then those that only carry the instrument."""

    time: float
    q: tuple[float, ...]
    approach: tuple[float, ...]
    position: tuple[float, ...] = NOWHERE
    orientation: tuple[float, ...] | None = None
    target: str = ""
    setup: str = ""
    payload: float = 0.0
    instrument: str = "tracker"  # or camera, image, distance, contact
    frame: str = ""  # the camera's
    distance: float | None = None
    anchor: str = ""
    contact: str = ""
    contact_type: str = ""
    image: str = ""  # the file, relative to the table


def to_samples(joint_names: Sequence[str], rows: Sequence[Sample], notes: Sequence[str] = ()) -> Samples:
    """The rows as arrays. There must be at least one."""
    payload = [row.payload for row in rows]
    return make_samples(
        joint_names,
        [row.q for row in rows],
        [row.position for row in rows],
        orientation=[row.orientation or (np.nan,) * 4 for row in rows],
        approach=[row.approach for row in rows],
        target=[row.target for row in rows],
        setup=[row.setup for row in rows],
        payload=payload if any(payload) else None,
        time=[row.time for row in rows],
        notes=notes,
    )
