"""Turn joint columns and measured columns into samples, leaving out failed readings."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples, make_samples
from robocal_ros.errors import InputError
from robocal_ros.io.tables.columns import Columns
from robocal_ros.io.tables.extras import read_extras
from robocal_ros.io.tables.headers import LENGTH_UNITS, SCALES
from robocal_ros.io.tables.joints import ListedJoints, Units
from robocal_ros.io.tables.orientation import read_orientation
from robocal_ros.io.tables.pairing import pair_rows
from robocal_ros.io.tables.pose_columns import PoseColumns, find_poses
from robocal_ros.io.tables.positions import FAILED, in_metres, note_left_out, read_position, succeeded
from robocal_ros.io.tables.units_fit import fits_robot, units_from_fit
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

_PROBE_ROWS = 400

_TURNS = 0.01
"""Radians. No instrument that measures orientation misses a turn of this size."""


@dataclass(frozen=True, eq=False)
class Measurements:
    """The K usable readings, by row and then by reflector, with positions still as written."""

    joints: ListedJoints
    points: Columns
    poses: list[PoseColumns]
    joint_rows: Array
    point_rows: Array
    pose: Array  # (K,) index into `poses`
    values: Array  # (K, 3)
    scales: Array  # (len(poses), 3)
    extras: dict[str, Array]

    def units(self, doubt: InputError | None = None) -> Units:
        return units_from_fit(self.joints, self._probe, bool(np.isnan(self.scales).any()), doubt)

    def fits(self) -> bool:
        """Whether the nominal robot explains the readings, beyond what chance would."""
        return fits_robot(self.joints, self._probe, self.units())

    def samples(self) -> Samples:
        units = self.units()
        q = self.joints.q(units)
        orientation, sigma = self._orientation(q), self._sigma(units)
        tables = dict.fromkeys([self.joints.columns.table, self.points.table])
        return make_samples(
            self.joints.chain.joint_names,
            q[self.joint_rows],
            in_metres(self.values, self.scales[self.pose], units.length),
            orientation=orientation,
            sigma=sigma,
            approach=self.joints.approach(q)[self.joint_rows],  # The arm also went where readings failed.
            rows=self.joint_rows + 1,
            notes=list(dict.fromkeys(note for table in tables for note in table.notes)),
            **self.extras,
        )

    def _probe(self, units: Units) -> Samples:
        few = np.sort(np.random.default_rng(0).permutation(len(self.pose))[:_PROBE_ROWS])
        labels = {role: self.extras[role][few] for role in ("target", "setup") if role in self.extras}
        position = in_metres(self.values[few], self.scales[self.pose[few]], units.length)
        q = self.joints.q(units, self.joint_rows[few])
        return make_samples(self.joints.chain.joint_names, q, position, notes=(), **labels)

    def _orientation(self, q: Array) -> Array | None:
        oriented = np.array([bool(pose.orientation) for pose in self.poses])
        if not oriented.any():
            return None
        every = np.array([read_orientation(self.points, pose, usual_unit="rad") for pose in self.poses])
        xyzw = every[self.pose, self.point_rows]
        if self._is_placeholder(xyzw, q):
            self.points.table.notes.append(
                "The orientation is the same in every row although the tip turns, so only positions count."
            )
            return None
        if (failed := np.isnan(xyzw[:, 0]) & oriented[self.pose]).any():
            rows = name_rows(np.unique(self.point_rows[failed]) + 1)
            self.points.table.notes.append(
                f"There is no orientation in {rows}; only the position counts there."
            )
        return xyzw

    def _is_placeholder(self, xyzw: Array, q: Array) -> bool:
        """Exports of a point that has no orientation fill those columns with a constant."""
        given = ~np.isnan(xyzw[:, 0])
        if given.sum() < 3 or np.ptp(xyzw[given], axis=0).any():
            return False
        tips = forward_kinematics(self.joints.chain, q[self.joint_rows[given]])
        return bool(np.ptp(tips[:, :3, :3], axis=0).max() > _TURNS)

    def _sigma(self, units: Units) -> Array | None:
        """In the unit of the positions, unless it has a label of its own."""
        table, column = self.points.table, self.points.optional("sigma")
        if not column or np.isnan(values := table.numbers([column.index])).all():
            return None
        values[values <= 0] = np.nan
        advice = "Give each reading a positive sigma, or pass --column sigma=none"
        sigma = table.require(values, [column.index], advice, self.point_rows)[:, 0]
        label = self.points.unit(column, LENGTH_UNITS)
        return sigma * SCALES[label] if label else in_metres(sigma, self.scales[self.pose, 0], units.length)


def read_measurements(joints: ListedJoints, points: Columns) -> Measurements:
    """`points` is the joints' own table, or a second one."""
    together = points is joints.columns
    poses = find_poses(points, joints.indices if together else ())
    joint_rows, point_rows = pair_rows(joints.columns, points)
    values, scales = map(np.array, zip(*(read_position(points, pose) for pose in poses)))
    values = values[:, point_rows]
    measured = succeeded(values)
    posed = ~np.isnan(joints.values[joint_rows]).any(axis=1)
    pairs, pose = np.nonzero((measured & posed).T)
    if not len(pairs):
        read = points.table.titles([column.index for reflector in poses for column in reflector.position])
        cause = f"{read} are empty, NaN or 0 0 0" if posed.any() else "a joint value is missing"
        raise InputError(f"{points.table.name} has no usable row: in each, {cause}. Are the columns right?")
    note_left_out(joints.columns.table, joint_rows[~posed], "a joint value is missing")
    for reflector, worked in zip(poses, measured):
        which = f" of {reflector.target}" if reflector.target else ""
        note_left_out(points.table, point_rows[~worked & posed], f"the reading{which} {FAILED}")
    joint_rows, point_rows = joint_rows[pairs], point_rows[pairs]
    q = joints.values[joint_rows]
    extras = read_extras(joints.columns, joint_rows, q) | (
        {} if together else read_extras(points, point_rows, q)
    )
    if poses[0].target is not None:
        extras["target"] = np.array([reflector.target for reflector in poses])[pose]
    return Measurements(
        joints, points, poses, joint_rows, point_rows, pose, values[pose, pairs], scales, extras
    )
