"""Tables without a header, whose number of columns may say what they hold."""

from dataclasses import replace

import numpy as np

from robocal_ros.io.tables.cells.headers import parse_header
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.tables.columns.lookup import OPTIONAL, Columns

_MEASUREMENTS = {3: "position", 12: "pose", 16: "pose"}
"""What so many columns can only be. Six or seven leave the orientation's format and place open."""

_OF_MEASUREMENTS = ("position", "pose", "orientation", "x", "y", "z", "qx", "qy", "qz", "qw")


def bare_readings(columns: Columns, joint_names: tuple[str, ...], measured: bool) -> list[Columns]:
    """The ways to give all unmapped columns of numbers to the joints and, if `measured`, a measurement.

    There are none for a table with a header, and two if it is open which of both comes first.
    """
    if columns.table.has_header:
        return []
    kinds = {role: role.partition(".")[0] for role in columns.options.columns}
    of_joints = [role for role in kinds if joint_names and role in ("joints", *joint_names)]
    of_points = [role for role, kind in kinds.items() if measured and kind in _OF_MEASUREMENTS]
    others = [role for role in kinds if role in OPTIONAL or role.startswith("approach_")]
    free = columns.numeric(columns.claimed([*of_joints, *of_points, *others]))
    if free and _counts_rows(columns.table, free[0]):
        free = free[1:]
    count = 0 if of_joints else len(joint_names)
    placed = any(kinds[role] in ("position", "pose", "x") for role in of_points)
    role = _MEASUREMENTS.get(len(free) - count) if measured and not placed else None
    maps = []
    if role and count:
        maps = [{"joints": free[:count], role: free[count:]}, {"joints": free[-count:], role: free[:-count]}]
    elif role or 0 < count == len(free):
        maps = [{role or "joints": free}]
    return [_with_map(columns, entries) for entries in maps]


def with_only_reading(columns: Columns, joint_names: tuple[str, ...] = ()) -> Columns:
    """A bare table as these joints, or without any as points. Any other table comes back as it is."""
    return next(iter(bare_readings(columns, joint_names, measured=not joint_names)), columns)


def unstacked(table: Table) -> Table:
    """A bare table of 4×4 matrices, one below the other, with each matrix in one row. Others stay."""
    if table.has_header or len(table.headers) != 4 or len(table) % 4:
        return table
    cells = [
        cell.strip().replace(",", ".") for row in table.rows[3::4] for cell in row.split(table.delimiter)
    ]
    try:
        last_rows = np.array(cells, float).reshape(-1, 4)
    except ValueError:
        return table
    last_rows = last_rows[np.abs(last_rows).sum(axis=1) > 0]  # The others are failed readings.
    if not len(last_rows) or not np.allclose(last_rows, [0, 0, 0, 1]):
        return table
    rows = [table.delimiter.join(table.rows[i : i + 4]) for i in range(0, len(table), 4)]
    table.notes.append(f"Read each four lines of {table.name} as one row, a 4×4 matrix.")
    return replace(table, headers=(parse_header(""),) * 16, rows=rows, lines=table.lines[::4])


def _counts_rows(table: Table, column: int) -> bool:
    values = table.numbers([column])[:, 0]
    return len(values) > 2 and values[0] in (0, 1) and bool((np.diff(values) == 1).all())


def _with_map(columns: Columns, entries: dict[str, list[int]]) -> Columns:
    """Each reading gets a table with notes of its own."""
    read = " and ".join(
        f"columns {columns.reference(found)} as the {role}" for role, found in entries.items()
    )
    table = replace(
        columns.table, notes=[*columns.table.notes, f"{columns.table.name} has no header. Read {read}."]
    )
    numbers = {role: [index + 1 for index in found] for role, found in entries.items()}
    return Columns(table, replace(columns.options, columns={**columns.options.columns, **numbers}))
