"""Point tables and Cartesian paths."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.columns.extras import read_names, read_time
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.io.tables.columns.poses import PoseColumns, find_poses
from robocal_ros.io.tables.readings.orientation import read_orientation
from robocal_ros.io.tables.readings.positions import (
    FAILED,
    in_metres,
    note_left_out,
    read_position,
    succeeded,
)
from robocal_ros.io.tables.readings.units import is_far
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Points:
    """Points in SI units. `notes` say what was inferred or left out."""

    position: Array  # (N, 3)
    orientation: Array | None  # (N, 4) xyzw
    name: Array | None
    time: Array | None
    notes: tuple[str, ...] = ()
    names_guessed: bool = False  # No header or flag says that the column of text holds names.


def points_from(columns: Columns, measured: bool) -> Points:
    """Unless `measured`, no row is left out: that would shift matched points, or cut a corner off a path."""
    table = columns.table
    pose, *others = find_poses(columns)
    if others:
        raise InputError(
            f"{table.name} must have one point a row. Name it as position in --column, without a dot."
        )
    values, scales = read_position(columns, pose, measured)
    kept = succeeded(values) if measured else np.ones(len(table), bool)
    if not kept.any():
        raise InputError(f"{table.name} has no usable row: in each, the reading {FAILED}.")
    note_left_out(table, np.flatnonzero(~kept), f"the reading {FAILED}")
    rows, indices = np.flatnonzero(kept), [column.index for column in pose.position]
    values = table.require(values, indices, "Fill it in, or remove the row", rows)
    if np.isnan(scales).any() and not columns.options.length_unit and is_far(values):
        raise InputError(
            f"The points in {table.name} reach {np.abs(values).max():.4g}, which is the scale of millimetres "
            "rather than metres. Say which with --length-unit mm or --length-unit m. If only this table "
            "differs, put the unit in its headers, as in x [mm]."
        )
    position = in_metres(values, scales, columns.options.length_unit or "m")
    orientation = _orientation(columns, pose, rows)
    names = read_names(columns, bare=True)
    time = read_time(columns, rows)
    guessed = not columns.optional("name")
    return Points(
        position, orientation, None if names is None else names[rows], time, tuple(table.notes), guessed
    )


def _orientation(columns: Columns, pose: PoseColumns, rows: Array) -> Array | None:
    xyzw = read_orientation(columns, pose, usual_unit=columns.options.angle_unit)[rows]
    failed = np.isnan(xyzw[:, 0])
    if failed.any() and not failed.all():
        problem = "starts an orientation that is not whole. Fill it in, or pass --orientation none"
        raise columns.table.error(rows[failed][0], pose.orientation[0].index, problem)
    return None if failed.all() else xyzw
