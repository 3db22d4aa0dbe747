"""Samples from several files: runs one after another, or several point tables for one table of joints."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from robocal_ros.calibration.measurements.contact import with_lengths
from robocal_ros.calibration.measurements.kinds import join, kinds_of
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.errors import InputError
from robocal_ros.io import source
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.tables.lengths import read_lengths
from robocal_ros.io.tables.read import TableOptions
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress
from robocal_ros.words import listed


@dataclass(frozen=True)
class SampleFiles:
    """Tables or bags, and how to read them.

    `points` has one table for each of `paths`, or any number for a single one. `per_file` holds those of
    "setup" and "target" that differ from file to file.
    """

    paths: Sequence[str | Path]
    points: Sequence[str | Path] = ()
    options: TableOptions = field(default_factory=TableOptions)
    per_file: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not self.paths:
            raise InputError("There is no file of samples. Name at least one.")
        if len(self.paths) > 1 and len(self.points) not in (0, len(self.paths)):
            raise InputError(
                f"There are {len(self.paths)} tables of joints, but {len(self.points)} of points. "
                "Give --points once for each, in the same order."
            )

    def load(self, chain: Chain, carrier: Carrier | None = None) -> Samples:
        """The samples of a known chain, with the joints of the branch that carries the instrument."""
        parts = [source.load_samples(path, chain, options, carrier) for path, options in self._parts()]
        return self._completed(self._joined(parts))

    def load_with_robot(
        self,
        urdf: str | None,
        base: str | None,
        tip: str | None,
        progress: Progress | None = None,
        instrument_link: str | None = None,
    ) -> tuple[Robot, Samples]:
        """Without `urdf`, the first file must be a bag that describes the robot."""
        (path, options), *others = self._parts()
        robot, first = source.load_measurements(path, urdf, base, tip, options, progress, instrument_link)
        rest = [source.load_samples(path, robot.chain, options, robot.carrier) for path, options in others]
        return robot, self._completed(self._joined([first, *rest]))

    def _parts(self) -> list[tuple[str | Path, TableOptions]]:
        if not self.points:
            return [(path, self.options) for path in self.paths]
        paths = list(self.paths) * (len(self.points) // len(self.paths))
        return [(path, replace(self.options, points=points)) for path, points in zip(paths, self.points)]

    def _completed(self, samples: Samples) -> Samples:
        """With the known lengths. An option that no sample has a use for is a sign of a mistake."""
        options, names = self.options, {kind.name for kind in kinds_of(samples)}
        if options.mount and "camera" not in names:
            raise InputError(
                "--mount is a camera's, but no sample is. Pass --instrument camera, or leave it out."
            )
        if (options.board or options.camera_info) and "corners" not in samples.readings:
            raise InputError(
                "--board and --camera-info go with an `image` column. Add one, or leave them out."
            )
        if not options.lengths:
            return samples
        lengths, notes = read_lengths(options.lengths, options.length_unit)
        samples, touched = with_lengths(samples, lengths), set(samples.readings["contact"].tolist())
        if unused := [f"{each.a} to {each.b}" for each in lengths if not {each.a, each.b} <= touched]:
            notes.append(f"These lengths are not used, as no sample touches both ends: {listed(unused, 10)}.")
        return replace(samples, notes=(*samples.notes, *notes))

    def _joined(self, parts: list[Samples]) -> Samples:
        if len(parts) == 1 and not self.per_file:
            return parts[0]
        files = self.points or self.paths
        _require_different(parts, files)
        names, same_poses = _short_names(files), len(parts) > len(self.paths)
        notes = list(dict.fromkeys(note for part in parts for note in part.notes))
        for role in self.per_file:
            parts = [_labelled(part, role, name) for part, name in zip(parts, names)]
            notes.append(f"Each file has a {role} of its own: {listed(names)}.")
        if same_poses and not self.per_file and not all((part.target != "").all() for part in parts):
            parts = [_labelled(part, "target", name) for part, name in zip(parts, names)]
            notes.append(
                f"Read the point tables as the reflectors {listed(names)}. If they show one reflector from "
                "several instrument positions, pass --setup-per-file."
            )
        if not same_poses and len(parts) > 1:
            parts = _numbered_on(parts, self.paths, notes)
            kinds = [kind.name for part in parts for kind in kinds_of(part) if kind.has_setup]
            labelled = "setup" in self.per_file or any((part.setup != "").any() for part in parts)
            if len(set(kinds)) < len(kinds) and not labelled:
                notes.append(
                    "The files count as measured from one instrument position. If the instrument was moved "
                    "between them, pass --setup-per-file; if the reflector was, --target-per-file."
                )
        joined = _concatenated(parts, files, same_poses, notes)
        return joined.take(np.argsort(joined.rows, kind="stable"))


def _require_different(parts: list[Samples], files: Sequence[str | Path]) -> None:
    """A copy would be on both sides of the cross-validation, and make the stated error too small."""
    for (first, one), (second, other) in combinations(zip(parts, files), 2):
        if _same_measurements(first, second):
            raise InputError(f"{one} and {other} hold the same measurements. Leave one out.")


def _same_measurements(first: Samples, second: Samples) -> bool:
    if not np.array_equal(first.position, second.position, equal_nan=True):
        return False
    if not np.isnan(first.position).any():
        return True
    one, other = (part.readings.get("distance", np.zeros(0)) for part in (first, second))
    same_kinds = [kind.name for kind in kinds_of(first)] == [kind.name for kind in kinds_of(second)]
    return same_kinds and np.array_equal(first.q, second.q) and np.array_equal(one, other, equal_nan=True)


def _short_names(files: Sequence[str | Path]) -> list[str]:
    """The files' names without their endings, with as many folders as it takes to tell them apart."""
    paths = [Path(os.fsencode(os.path.abspath(file)).decode(errors="replace")) for file in files]
    for depth in range(1, max(len(path.parts) for path in paths)):
        names = ["/".join((*path.parts[-depth:-1], path.stem)) for path in paths]
        if len(set(names)) == len(names):
            return names
    return [f"{path.stem}-{number}" for number, path in enumerate(paths, 1)]


def _labelled(part: Samples, role: str, name: str) -> Samples:
    own, index = np.unique(getattr(part, role), return_inverse=True)
    labels: Any = np.array([f"{name}/{label}" if label else name for label in own])[index]
    return replace(part, **{role: labels})


def _numbered_on(parts: list[Samples], paths: Sequence[str | Path], notes: list[str]) -> list[Samples]:
    """The parts with their rows counted on from file to file."""
    ends = np.cumsum([0, *(part.rows.max() for part in parts)])
    spans = [f"{start + 1}-{end} are {path}" for (start, end), path in zip(pairwise(ends), paths)]
    notes.append(f"Rows are counted through the files: {listed(spans, 40)}.")
    return [replace(part, rows=part.rows + start) for part, start in zip(parts, ends)]


def _concatenated(
    parts: list[Samples], files: Sequence[str | Path], same_poses: bool, notes: list[str]
) -> Samples:
    having = {"payload": parts, "sigma": [part for part in parts if not np.isnan(part.position).all()]}
    for name, concerned in having.items():
        lacking = [
            file for file, part in zip(files, parts) if part in concerned and getattr(part, name) is None
        ]
        if 0 < len(lacking) < len(concerned):
            raise InputError(
                f"Some files have a {name}, but {lacking[0]} has none. Add it, or pass --column {name}=none."
            )
    time = _common_time(parts, same_poses, notes)
    return replace(join(parts), time=time, notes=tuple(notes))


def _common_time(parts: list[Samples], same_poses: bool, notes: list[str]) -> Array | None:
    """The times, if they can be of one clock. Runs whose times overlap each started a clock of their own."""
    times = [part.time for part in parts if part.time is not None]
    overlap = any(early.max() > late.min() for early, late in pairwise(sorted(times, key=np.min)))
    if len(times) == len(parts) and (same_poses or not overlap):
        return np.concatenate(times)
    if times:
        notes.append("The times are not read, because the files do not share one clock.")
    return None
