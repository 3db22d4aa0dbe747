"""A trajectory table's columns of joint velocities and accelerations.

Such a header is a word like `vel` or `acc` before or after a joint's name, header or number: `joint_1_vel`,
`v_J1`, `qd1 [deg/s]`. Without a unit of its own, a column is in its joint's unit per second.
"""

import re
from dataclasses import dataclass

import numpy as np

from robocal_ros.correction.motion import Motion
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS, LENGTH_UNITS, fold, parse_unit, split_words
from robocal_ros.io.tables.columns.lookup import NUMBERED_JOINT
from robocal_ros.io.tables.joint_map import JointMap
from robocal_ros.io.tables.trajectory import Trajectory
from robocal_ros.kinematics.transforms import Array

_WORDS = {
    "velocities": "v|vel|velocity|velocities|speed|dot|d|qd|dq|qdot|omega",
    "accelerations": "a|acc|accel|acceleration|accelerations|ddot|dd|qdd|ddq|qddot|alpha",
}
_PER_SECOND = re.compile(
    r"(.*?)[\s_\[({]*([^\W\d_]+|°)\s*(?:/|_per_|_)\s*s(?:ec)?(?:\^?2|\*\*2|/s)?\s*[\])}]?"
)
_POSITION_WORD = re.compile(r"positions?|pos|angle")

_MISFIT = 5.0
"""Velocities this many times faster or slower than the rows imply have another unit or meaning."""


@dataclass(frozen=True, eq=False)
class RateColumns:
    indices: list[int]
    scales: Array  # (n,) SI units per unit of each column
    joint_map: JointMap
    values: Array  # (N, n) in SI units and the URDF's joints

    def cells(self, values: Array) -> dict[int, Array]:
        return dict(zip(self.indices, (self.joint_map.rates_to_table(values) / self.scales).T))


@dataclass(frozen=True, eq=False)
class Rates:
    velocities: RateColumns | None = None
    accelerations: RateColumns | None = None
    notes: tuple[str, ...] = ()

    def cells(self, motion: Motion) -> dict[int, Array]:
        """The corrected values as the table has them, by column index."""
        new: dict[int, Array] = {}
        for columns, values in (
            (self.velocities, motion.velocities),
            (self.accelerations, motion.accelerations),
        ):
            if columns and values is not None:
                new |= columns.cells(values)
        return new


def find_rates(trajectory: Trajectory) -> Rates:
    """The columns that can be corrected, and a note on each set that was found."""
    table, usable, notes = trajectory.listed.columns.table, {}, []
    for kind in _WORDS:
        found = _find(trajectory, kind)
        if not any(found):
            continue
        titles = table.titles([index for matches in found for index, _ in matches])
        columns = _read(trajectory, [m[0] for m in found]) if all(len(m) == 1 for m in found) else None
        if reason := _unusable(trajectory, kind, columns):
            notes.append(f"The columns {titles} are not corrected as {kind}: {reason}.")
        else:
            usable[kind] = columns
            notes.append(f"The columns {titles} are corrected as the joints' {kind}.")
    return Rates(usable.get("velocities"), usable.get("accelerations"), tuple(notes))


def _find(trajectory: Trajectory, kind: str) -> list[list[tuple[int, str | None]]]:
    """For each joint, the index and the unit of every column that is headed as this kind of rate."""
    listed, word = trajectory.listed, f"(?:actual|target|joint)?(?:{_WORDS[kind]})"
    headers = listed.columns.table.headers
    others = {i: _split(header.text) for i, header in enumerate(headers) if i not in listed.indices}
    found = []
    for name, index in zip(listed.chain.joint_names, listed.indices):
        own = headers[index].key
        names = {"".join(split_words(name)), own, _POSITION_WORD.sub("", own)} - {""}
        joint = "|".join(map(re.escape, names))
        numbered = NUMBERED_JOINT.fullmatch(own)
        series = f"|{word}{numbered[2]}" if numbered else ""
        pattern = re.compile(f"{word}(?:{joint})|(?:{joint}){word}{series}")
        found.append([(i, unit) for i, (key, unit) in others.items() if pattern.fullmatch(key)])
    return found


def _split(header: str) -> tuple[str, str | None]:
    """A header's key, and the unit before its "/s"."""
    match = _PER_SECOND.fullmatch(fold(header[:200]))
    unit = parse_unit(match[2]) if match else None
    return "".join(split_words(match[1] if match and unit else header[:200])), unit


def _read(trajectory: Trajectory, found: list[tuple[int, str | None]]) -> RateColumns:
    """A column with a unit of the wrong kind comes out as NaN."""
    listed, indices = trajectory.listed, [index for index, _ in found]
    scales = listed.scales(trajectory.units)
    for joint, (_, unit) in enumerate(found):
        if unit:
            scales[joint] = (LENGTH_UNITS if listed.chain.prismatic[joint] else ANGLE_UNITS).get(unit, np.nan)
    values = listed.joint_map.rates_to_urdf(listed.columns.table.numbers(indices) * scales)
    return RateColumns(indices, scales, listed.joint_map, values)


def _unusable(trajectory: Trajectory, kind: str, columns: RateColumns | None) -> str:
    time, q = trajectory.poses.time, trajectory.poses.q
    if columns is None:
        return "that takes exactly one column for each joint"
    if np.isnan(columns.values).any():
        return "a cell is empty, or a unit does not suit its joint"
    if time is None or not (np.diff(time) > 0).all():
        return "that takes a time column whose values increase"
    if kind == "velocities" and len(q) > 1 and (given := np.abs(columns.values).max()):
        implied = np.abs(np.diff(q, axis=0) / np.diff(time)[:, None]).max()
        if not implied / _MISFIT <= given <= implied * _MISFIT:
            return "they do not fit the positions and times. Put their unit in the header, as in [deg/s]"
    return ""
