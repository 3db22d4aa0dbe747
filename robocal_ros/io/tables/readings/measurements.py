"""Turn joint columns and measured columns into samples, leaving out failed readings."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.measurements.camera import camera_samples
from robocal_ros.calibration.measurements.first_guess import nominal_tips
from robocal_ros.calibration.measurements.samples import Samples, make_samples, split_branches
from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import LENGTH_UNITS, SCALES
from robocal_ros.io.tables.columns.extras import read_extras
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.io.tables.columns.poses import PoseColumns, find_poses
from robocal_ros.io.tables.pairing import pair_rows
from robocal_ros.io.tables.readings.joints import ListedJoints, Units
from robocal_ros.io.tables.readings.orientation import read_orientation
from robocal_ros.io.tables.readings.positions import (
    FAILED,
    NoUsableRowError,
    in_metres,
    note_left_out,
    read_position,
    succeeded,
)
from robocal_ros.io.tables.readings.units_fit import (
    PROBE_ROWS,
    Probe,
    fits_camera_on_hand,
    fits_robot,
    units_from_fit,
)
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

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
        """As a tracker's readings would have them."""
        return units_from_fit(self.joints, self._probe("tracker"), doubt)

    def fits(self) -> bool:
        """Whether the nominal robot explains the readings, beyond what chance would."""
        probe = self._probe("camera" if self.points.options.instrument == "camera" else "tracker")
        return fits_robot(self.joints, probe, units_from_fit(self.joints, probe))

    def samples(self, instrument: str = "") -> tuple[Samples, Units]:
        """Of a "tracker" or a "camera", with the units that they were read in."""
        options = self.points.options
        if instrument == "camera" or (not instrument and options.camera_expected and self._whole_poses):
            units = units_from_fit(self.joints, self._probe("camera"))
            return camera_samples(self._samples(units, placeholders=False), options.mount), units
        check = (lambda: None) if instrument else self._refuse_camera_on_hand
        units = units_from_fit(self.joints, self._probe("tracker"), unless_fitting=check)
        return self._samples(units), units

    def _samples(self, units: Units, placeholders: bool = True) -> Samples:
        poses = self.joints.poses(units, self.joint_rows, self.extras)
        position = in_metres(self.values, self.scales[self.pose], units.length)
        orientation = (
            self._orientation(nominal_tips(self.joints.arm, poses))
            if placeholders and self._xyzw is not None
            else self._xyzw
        )
        samples = make_samples(
            poses.joint_names,
            poses.q,
            position,
            orientation=orientation,
            sigma=self._sigma(units),
            rows=poses.rows,
        )
        return replace(samples, **vars(poses))

    def _refuse_camera_on_hand(self) -> None:
        if self._whole_poses and fits_camera_on_hand(self.joints, self._probe("camera")):
            raise InputError(
                f"The poses in {self.points.table.name} fit a camera on the hand, and no tracker. To "
                "calibrate with them, pass --instrument camera. If a tracker did measure them, they are "
                "inverted: it must give the target's pose in its own frame."
            )

    def _probe(self, instrument: str) -> Probe:
        few = np.sort(np.random.default_rng(0).permutation(len(self.pose))[:PROBE_ROWS])
        labels = {role: self.extras[role][few] for role in ("target", "setup") if role in self.extras}
        joints = self.joints
        if instrument == "camera" and not self._whole_poses:
            instrument = "tracker"  # `camera_samples` then says what is missing.
        xyzw = self._xyzw[few] if instrument == "camera" and self._xyzw is not None else None

        def samples(units: Units) -> Samples:
            position = in_metres(self.values[few], self.scales[self.pose[few]], units.length)
            q = joints.q(units, self.joint_rows[few])
            both = make_samples(
                joints.chain.joint_names, q, position, orientation=xyzw, sigma=None, notes=(), **labels
            )
            return split_branches(both, joints.arm, joints.carrier)

        return Probe(samples, instrument, self.values if np.isnan(self.scales).any() else None)

    @cached_property
    def _xyzw(self) -> Array | None:
        if not any(pose.orientation for pose in self.poses):
            return None
        every = np.array([read_orientation(self.points, pose, usual_unit="rad") for pose in self.poses])
        return every[self.pose, self.point_rows]

    @property
    def _whole_poses(self) -> bool:
        return self._xyzw is not None and not np.isnan(self._xyzw).any()

    def _orientation(self, tips: Array) -> Array | None:
        """A tracker's, which some rows may lack."""
        xyzw, notes = self._xyzw, self.points.table.notes
        assert xyzw is not None
        if _is_placeholder(xyzw, tips):
            notes.append(
                "The orientation is the same in every row although the tip turns, so only positions count."
            )
            return None
        oriented = np.array([bool(pose.orientation) for pose in self.poses])
        if (failed := np.isnan(xyzw[:, 0]) & oriented[self.pose]).any():
            rows = name_rows(np.unique(self.point_rows[failed]) + 1)
            notes.append(f"There is no orientation in {rows}; only the position counts there.")
        return xyzw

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


def _is_placeholder(xyzw: Array, tips: Array) -> bool:
    """Exports of a point that has no orientation fill those columns with a constant."""
    given = ~np.isnan(xyzw[:, 0])
    if given.sum() < 3 or np.ptp(xyzw[given], axis=0).any():
        return False
    return bool(np.ptp(tips[given, :3, :3], axis=0).max() > _TURNS)


def read_measurements(
    joints: ListedJoints, points: Columns, paired: tuple[Array, Array] | None = None
) -> Measurements:
    """`points` is the joints' own table, or a second one. `paired` picks rows of both; by default all."""
    together = points is joints.columns
    poses = find_poses(points, joints.indices if together else ())
    joint_rows, point_rows = paired or pair_rows(joints.columns, points)
    values, scales = map(np.array, zip(*(read_position(points, pose) for pose in poses)))
    values = values[:, point_rows]
    measured = succeeded(values)
    posed = ~np.isnan(joints.values[joint_rows]).any(axis=1)
    pairs, pose = np.nonzero((measured & posed).T)
    if not len(pairs):
        read = points.table.titles([column.index for reflector in poses for column in reflector.position])
        cause = f"{read} are empty, NaN or 0 0 0" if posed.any() else "a joint value is missing"
        raise NoUsableRowError.of(points.table, cause)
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
