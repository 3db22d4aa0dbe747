"""Read sample tables, trajectories and point tables as users have them. Everything comes out in SI units."""

from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.files import open_table
from robocal_ros.io.tables.columns.bare import bare_readings, unstacked, with_only_reading
from robocal_ros.io.tables.columns.extras import read_extras
from robocal_ros.io.tables.columns.joints import mentions_joints
from robocal_ros.io.tables.columns.lookup import Columns, check_roles, header_test
from robocal_ros.io.tables.options import TableOptions, load_table_options
from robocal_ros.io.tables.pairing import share_map
from robocal_ros.io.tables.points import Points, points_from
from robocal_ros.io.tables.readings.joints import ListedJoints, Units, read_joints
from robocal_ros.io.tables.readings.measurements import read_measurements
from robocal_ros.io.tables.readings.units import units_from_limits
from robocal_ros.io.tables.samples import samples_from
from robocal_ros.io.tables.trajectory import Trajectory
from robocal_ros.kinematics.carrier import Carrier, both_branches
from robocal_ros.kinematics.chain import Chain

__all__ = [
    "Points",
    "TableOptions",
    "Trajectory",
    "has_joints",
    "load_table_options",
    "read_points",
    "read_samples",
    "read_trajectory",
]


def read_samples(
    path: str | Path, chain: Chain, options: TableOptions | None = None, carrier: Carrier | None = None
) -> Samples:
    """Joint values with measurements. The result's `notes` say what was inferred or left out.

    Known lengths may join contacts of several files, so `SampleFiles` adds those.
    """
    both = both_branches(chain, carrier)
    columns = _open(path, both, options)
    if second := columns.options.points:
        columns, points = share_map(columns, _open(second, both, options))
        columns, points = with_only_reading(columns, both.joint_names), with_only_reading(points)
    else:
        columns = points = _sample_columns(columns, chain, carrier)
    return samples_from(read_joints(columns, chain, carrier), points)


def read_trajectory(
    path: str | Path, chain: Chain, options: TableOptions | None = None, carrier: Carrier | None = None
) -> Trajectory:
    """One pose for each data row, and the means to write new joint values into the same table."""
    both = both_branches(chain, carrier)
    columns = with_only_reading(_open(path, both, options), both.joint_names)
    joints, rows = read_joints(columns, chain, carrier), np.arange(len(columns.table))
    columns.table.require(joints.values, joints.indices, "Fill it in, or remove the row", rows)
    units = _joint_units(joints)
    poses = joints.poses(units, rows, read_extras(columns, rows, joints.q(units)))
    return Trajectory(poses, tuple(columns.table.notes), joints, units)


def read_points(path: str | Path, options: TableOptions | None = None, *, measured: bool = False) -> Points:
    """A point table or a Cartesian path, with one entry for each data row.

    `measured` says that the rows are readings whose order does not matter, so failed ones are left out.
    """
    return points_from(with_only_reading(_open(path, None, options)), measured)


def has_joints(path: str | Path, chain: Chain, options: TableOptions | None = None) -> bool:
    """Whether a table gives joint values rather than only points."""
    columns = _open(path, chain, options)
    if "position" in columns.options.columns or not bare_readings(columns, chain.joint_names, measured=False):
        return mentions_joints(columns, chain.joint_names)
    if bare_readings(columns, (), measured=True):
        raise InputError(
            f"{path} has no header, and could hold joints or points. Give it one, such as x,y,z."
        )
    return True


def _open(path: str | Path, chain: Chain | None, options: TableOptions | None) -> Columns:
    options = options or TableOptions()
    if chain:
        check_roles(options, chain.joint_names)
    known = header_test(options, chain.joint_names if chain else ())
    return Columns(unstacked(open_table(path, known, options.sheet)), options)


def _sample_columns(columns: Columns, arm: Chain, carrier: Carrier | None) -> Columns:
    """In a bare table the joints may come first or last. Only one of both readings can fit the robot."""
    chain = both_branches(arm, carrier)
    readings, count = bare_readings(columns, chain.joint_names, measured=True), len(chain.joint_names)
    if len(readings) > 1:
        readings = [reading for reading in readings if _fits(reading, arm, carrier)]
    if len(readings) == 1:
        return readings[0]
    if not (columns.table.has_header or columns.options.columns):
        for likely in columns.likely(count + 3):
            flags = [columns.flags("joints", [likely[:count]]), columns.flags("position", [likely[count:]])]
            raise columns.missing("the joints or the position", " ".join(flags))
    return columns


def _fits(columns: Columns, arm: Chain, carrier: Carrier | None) -> bool:
    try:
        return read_measurements(read_joints(columns, arm, carrier), columns).fits()
    except InputError:
        return False


def _joint_units(joints: ListedJoints) -> Units:
    """Where the joint limits leave a doubt, measurements in the same table may settle it."""
    try:
        return units_from_limits(joints)
    except InputError as doubt:
        try:
            return read_measurements(joints, joints.columns).units(doubt)
        except InputError:
            raise doubt from None
