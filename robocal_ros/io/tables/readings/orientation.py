"""Read orientations, in any format, as xyzw quaternions."""

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.io.tables.columns.matrices import is_rotation
from robocal_ros.io.tables.columns.poses import PoseColumns
from robocal_ros.io.tables.readings.units import TURN
from robocal_ros.kinematics.transforms import Array


def read_orientation(columns: Columns, pose: PoseColumns, usual_unit: str | None) -> Array:
    """(N, 4), with NaN where there is none. `usual_unit` is taken for angles that could be in either."""
    table = columns.table
    xyzw = np.full((len(table), 4), np.nan)
    if not pose.orientation:
        return xyzw
    values = table.numbers([column.index for column in pose.orientation])
    whole = ~np.isnan(values).any(axis=1)
    if pose.form in ("xyzw", "wxyz"):
        whole &= values.any(axis=1)
        xyzw[whole] = values[whole][:, [pose.form.index(part) for part in "xyzw"]]
        return _normalised(columns, pose, xyzw)
    if pose.form == "matrix":
        whole &= values.any(axis=1)
        matrices = values[whole].reshape(-1, 3, 3)
        for row in np.flatnonzero(whole)[~is_rotation(matrices)][:1]:
            problem = "starts a matrix that is no rotation. Correct the row, or pass --orientation none"
            raise table.error(row, pose.orientation[0].index, problem)
        if whole.any():
            xyzw[whole] = Rotation.from_matrix(matrices).as_quat()
    elif whole.any():
        unlabelled = [not column.unit for column in pose.orientation]
        unit = _angle_unit(columns, values[whole][:, unlabelled], usual_unit)
        angles = values[whole] * [columns.scale(column, ANGLE_UNITS, unit) for column in pose.orientation]
        xyzw[whole] = _rotations(pose.form, angles).as_quat()
    return xyzw


def _rotations(form: str, angles: Array) -> Rotation:
    if form == "rotvec":
        return Rotation.from_rotvec(angles)
    kind, axes = ("extrinsic-xyz" if form == "rpy" else form).split("-")
    return Rotation.from_euler(axes.upper() if kind == "intrinsic" else axes, angles)


def _angle_unit(columns: Columns, angles: Array, usual: str | None) -> str:
    if columns.options.orientation_unit or not angles.any():
        return columns.options.orientation_unit or "rad"
    large = (np.abs(angles) > TURN).any(axis=1).mean()
    unit = "deg" if large > 0.1 else None if large else usual
    if unit is None:
        raise InputError(
            f"The orientations in {columns.table.name} could be in radians or in degrees. "
            "Say which with --orientation-unit rad or --orientation-unit deg."
        )
    columns.table.notes.append(f"Read the orientations in {unit}. Set --orientation-unit if that is wrong.")
    return unit


def _normalised(columns: Columns, pose: PoseColumns, xyzw: Array) -> Array:
    length = np.linalg.norm(xyzw, axis=1)
    for row in np.flatnonzero(np.abs(length - 1) > 0.02)[:1]:
        problem = f"starts a quaternion of length {length[row]:.3g}, not 1. Check --column and --orientation"
        raise columns.table.error(row, pose.orientation[0].index, problem)
    return xyzw / length[:, None]
