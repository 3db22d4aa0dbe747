"""Tell which instrument measured each row of a sample table.

An `instrument` cell settles it, then --instrument, then the columns that the row fills. Trackers export a
`distance` or an `image` beside each position too, so such a column is a reading only if it stands alone.
"""

from collections.abc import Collection

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.tables.cells.numbers import is_missing
from robocal_ros.io.tables.columns.lookup import Column, Columns
from robocal_ros.io.tables.columns.matrices import headed_matrices
from robocal_ros.io.tables.columns.poses import find_poses
from robocal_ros.io.tables.columns.positions import find_triples
from robocal_ros.io.tables.options import COLUMN_INSTRUMENTS, INSTRUMENTS, POSE_INSTRUMENTS
from robocal_ros.io.tables.readings.positions import read_position, succeeded
from robocal_ros.kinematics.transforms import Array

UNSTATED = ""
"""Stands for the instrument of a position or pose where nothing names one."""

_OF_POSES = ("position", "pose", "x", "y", "z")


def rows_by_instrument(columns: Columns, taken: Collection[int]) -> dict[str, Array]:
    """A mask for each instrument that has rows, or for `UNSTATED`. `taken` are the joints' columns."""
    stated = _stated(columns, taken)
    free = stated == UNSTATED
    rows = {name: stated == name for name in INSTRUMENTS}
    if columns.options.instrument in COLUMN_INSTRUMENTS:
        rows[columns.options.instrument] |= free
    elif free.any():
        found, posed = _by_columns(columns, taken, free)
        for name, mask in (*found.items(), (columns.options.instrument or UNSTATED, posed)):
            rows[name] = rows.get(name, False) | mask
    return {name: mask for name, mask in rows.items() if mask.any()}


def sensor_column(columns: Columns, role: str, taken: Collection[int] = ()) -> Column | None:
    column = columns.single(role, role.replace("_", ""))
    return column if column and column.index not in taken else None


def _unless_repeated(columns: Columns, role: str, taken: Collection[int]) -> Column | None:
    """A tracker's table may have two columns of one such name, as it may of any that is not read."""
    several = sum(header.key == role for header in columns.table.headers) > 1
    if several and role not in columns.options.columns and _mentions_position(columns, taken):
        return None
    return sensor_column(columns, role, taken)


def _stated(columns: Columns, taken: Collection[int]) -> Array:
    """A column that names only trackers, or their makes, says nothing that could be misspelt."""
    column = _unless_repeated(columns, "instrument", taken)
    if not column:
        return np.full(len(columns.table), UNSTATED)
    names = np.array([cell[:40].lower() for cell in columns.table.cells(column.index)])
    unknown = ~np.isin(names, [*INSTRUMENTS, UNSTATED])
    if unknown.any() and np.isin(names, INSTRUMENTS[1:]).any():
        raise UnknownNameError(f"instrument (in {columns.table.name})", names[unknown][0], INSTRUMENTS)
    return np.where(unknown, UNSTATED, names)


def _by_columns(columns: Columns, taken: Collection[int], free: Array) -> tuple[dict[str, Array], Array]:
    """The `free` rows of each instrument that has a column of its own, and those left for poses."""
    table, options = columns.table, columns.options
    present = {name: c for name in COLUMN_INSTRUMENTS if (c := _unless_repeated(columns, name, taken))}
    if not present:
        return {}, free
    has_poses = _mentions_position(columns, taken)
    placed = free & (_placed(columns, taken, next(iter(present))) if has_poses else False)
    found = {}
    for name, column in present.items():
        filled = free & _filled(columns, name, column)
        asked = name in options.columns or (name == "image" and options.board)
        untyped = name == "contact" and not sensor_column(columns, "contact_type")
        if asked or not ((filled & placed).any() or (untyped and placed.any())):
            found[name] = filled
        elif filled.any():
            table.notes.append(
                f"{table.name} has positions, so its column {table.title(column.index)} is not read. If it "
                f"holds another sensor's readings, pass {columns.flags(name, [[column.index]])}."
            )
    rest = free & ~np.any([np.zeros_like(free), *found.values()], axis=0)
    if placed.any() or (has_poses and rest.sum() == free.sum()):
        return found, rest | (placed & ~found.get("image", np.zeros_like(free)))
    first = max(found, key=lambda name: found[name].sum())
    return found | {first: found[first] | rest}, np.zeros_like(free)  # Empty rows are its failed readings.


def _filled(columns: Columns, name: str, column: Column) -> Array:
    cells = columns.table.cells(column.index)
    filled = np.array([not is_missing(cell) if name == "distance" else cell != "" for cell in cells])
    if name == "contact" and (types := sensor_column(columns, "contact_type")):
        filled |= np.array([cell != "" for cell in columns.table.cells(types.index)])
    return filled


def _mentions_position(columns: Columns, taken: Collection[int]) -> bool:
    axes = (h.key in ("x", "y", "z") for i, h in enumerate(columns.table.headers) if i not in taken)
    mapped = (role.partition(".")[0] in _OF_POSES for role in columns.options.columns)
    return bool(any(axes) or any(mapped) or find_triples(columns, taken) or headed_matrices(columns, taken))


def _placed(columns: Columns, taken: Collection[int], other: str) -> Array:
    """Which rows have a position."""
    try:
        poses = find_poses(columns, taken)
    except InputError as error:
        if columns.options.instrument in POSE_INSTRUMENTS:
            raise
        raise InputError(f"{error} To read the {other} column alone, pass --instrument {other}.") from error
    return np.any([succeeded(read_position(columns, pose)[0]) for pose in poses], axis=0)
