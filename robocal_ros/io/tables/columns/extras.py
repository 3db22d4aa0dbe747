"""The optional columns: reflector, instrument position, payload, time and name."""

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.dates import parse_times
from robocal_ros.io.tables.cells.headers import MASS_UNITS, TIME_UNITS
from robocal_ros.io.tables.cells.numbers import is_number
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

_FEWEST_POINT_NAMES = 5
"""Fewer labels, each at one pose, may well be a tool's reflectors. Five is ISO 9283's number of points."""

_SAME_POSE = 0.01
"""Visits to one pose differ by less than this share of what the joints span in the table."""


def read_extras(columns: Columns, rows: Array, q: Array) -> dict[str, Array]:
    """Those of `make_poses`' optional arguments that the table has, for these row indices.

    `q` (len(rows), n) are the joints there, in any units.
    """
    extras = {
        "target": _targets(columns, rows, q),
        "setup": _labels(columns, "setup", rows),
        "payload": _payload(columns, rows),
        "time": read_time(columns, rows),
    }
    return {role: values for role, values in extras.items() if values is not None}


def read_names(columns: Columns, bare: bool = False) -> Array | None:
    """With `bare`, the only column of text counts too in a table without a header."""
    table, column = columns.table, columns.optional("name")
    if (
        bare
        and not (table.has_header or "name" in columns.options.columns)
        and table.kinds.count("text") == 1
    ):
        names = table.names(table.kinds.index("text"))
        return names if len(set(names)) > 1 else None
    return columns.table.names(column.index) if column else None


def read_time(columns: Columns, rows: Array) -> Array | None:
    """Seconds, from numbers or from dates and times."""
    table, column = columns.table, columns.optional("time")
    if not column:
        return None
    header, mapped = table.headers[column.index], "time" in columns.options.columns
    if header.key == "t" and header.text[0] == "T" and header.unit not in TIME_UNITS and not mapped:
        return None  # A temperature, or an angle.
    try:
        values = table.numbers([column.index]) * columns.scale(column, TIME_UNITS, "s")
    except InputError as error:
        cells = table.cells(column.index)
        try:
            seconds, first = parse_times([cells[row] for row in rows])
        except ValueError:
            if is_number(cells[rows[0]]):
                raise error from None
            problem = (
                "or a later cell is no time. Write seconds or 2025-01-31 14:05:00, or pass --column time=none"
            )
            raise table.error(rows[0], column.index, problem) from error
        if first:
            table.notes.append(
                f"Read the dates in {table.name} with the {first} first, which puts them closest."
            )
        return seconds
    if np.isnan(values).all():
        return None
    return table.require(values, [column.index], "Fill it in, or pass --column time=none", rows)[:, 0]


def _payload(columns: Columns, rows: Array) -> Array | None:
    column = columns.optional("payload")
    if not column or np.isnan(values := columns.table.numbers([column.index])).all():
        return None
    values *= columns.scale(column, MASS_UNITS, "kg")
    return columns.table.require(values, [column.index], "Write 0 for no payload", rows)[:, 0]


def _targets(columns: Columns, rows: Array, q: Array) -> Array | None:
    """Robot programs call their poses targets. A reflector differs from those by being seen at many poses."""
    column = columns.optional("target")
    if (
        column
        and "target" not in columns.options.columns
        and _name_poses(columns.table.names(column.index)[rows], q)
    ):
        columns.table.notes.append(
            f"Each {columns.table.title(column.index)} in {columns.table.name} goes with one pose, so "
            f"they are the poses' names. For reflectors, pass {columns.flags('target', [[column.index]])}."
        )
        return None
    return _labels(columns, "target", rows)


def _name_poses(labels: Array, q: Array) -> bool:
    """Whether most rows have a label that goes with one pose only."""
    _, first, index = np.unique(labels, return_index=True, return_inverse=True)
    moved = np.abs(q - q[first][index]).max(axis=1) > _SAME_POSE * np.ptp(q, axis=0).max()
    at_one_pose = ~np.isin(index, index[moved])
    poses = np.unique(q[first], axis=0)
    return len(poses) >= _FEWEST_POINT_NAMES and bool(at_one_pose.mean() > 0.5)


def _labels(columns: Columns, role: str, rows: Array) -> Array | None:
    column = columns.optional(role)
    if not column:
        return None
    labels = columns.table.names(column.index)[rows]
    if 0 < (labels == "").sum() < len(labels):
        empty = name_rows(np.unique(rows[labels == ""]) + 1)
        columns.table.notes.append(f"The {role} is empty in {empty}, which count as a {role} of their own.")
    return labels
