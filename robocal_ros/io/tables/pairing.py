"""Pair the rows of a table of joints with those of a table of points."""

from dataclasses import replace
from itertools import product

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.numbers import is_number
from robocal_ros.io.tables.columns.extras import read_names
from robocal_ros.io.tables.columns.lookup import OPTIONAL, Columns
from robocal_ros.io.tables.readings.positions import note_left_out
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_NAME_LENGTH

_MOST_CHOICES = 4
"""Columns of text that are tried as names. Names stand near the start of a row."""


def share_map(joints: Columns, points: Columns) -> tuple[Columns, Columns]:
    """Give each table its part of the column map.

    An optional column that is mapped by header belongs to whichever table has it; one mapped by number
    belongs to the points. The name may be in both, and `name=A,B` gives one column for each.
    """
    entries = dict(joints.options.columns)
    first, second = ({role: entries[role] for role in entries if role not in OPTIONAL} for _ in range(2))
    for role in entries.keys() & OPTIONAL.keys():
        references = joints.options.references(role)
        if role == "name" and len(references) == 2:
            first[role], second[role] = references
            continue
        if joints.has(role) and (role == "name" or not "".join(references).isdigit()):
            first[role] = references
        if points.has(role) or role not in first:
            second[role] = references
    return (
        replace(joints, options=replace(joints.options, columns=first)),
        replace(points, options=replace(points.options, columns=second)),
    )


def pair_rows(joints: Columns, points: Columns) -> tuple[Array, Array]:
    """Matching row indices of both, in the order of the joints: by name if both have names, else by row."""
    if joints is points:
        return (np.arange(len(joints.table)),) * 2
    poses, measured = _names(joints, points)
    if poses is None or measured is None:
        return _by_row(joints, points)
    row_of = {name: row for row, name in enumerate(poses) if name}
    if repeated := [name for row, name in enumerate(poses) if name and row_of[name] != row]:
        raise InputError(
            f"{joints.table.name} has the name '{repeated[0]}' more than once, so its rows cannot be paired "
            "by name. Rename them, or pair by row with --column name=none."
        )
    pairs = np.array(sorted((row_of[name], row) for row, name in enumerate(measured) if name in row_of))
    if not len(pairs):
        raise InputError(
            f"{joints.table.name} and {points.table.name} share no name: they start with '{poses[0]}' and "
            f"'{measured[0]}'. Make the names agree, or pair by row with --column name=none."
        )
    joints.table.notes.append(f"Paired {joints.table.name} with {points.table.name} by name.")
    for table, paired in zip((joints.table, points.table), pairs.T):
        note_left_out(table, np.setdiff1d(np.arange(len(table)), paired), "the other table lacks the name")
    return pairs[:, 0], pairs[:, 1]


def _names(joints: Columns, points: Columns) -> tuple[Array | None, Array | None]:
    """Both name columns. Where a header names none, a column that holds the other table's names is one."""
    named = read_names(joints), read_names(points)
    if all(names is not None for names in named):
        return named
    choices = [_name_choices(c) if names is None else [names] for c, names in zip((joints, points), named)]
    for poses, measured in product(*choices):
        first, second = set(poses) - {""}, set(measured) - {""}
        if len(first) < (poses != "").sum() or 2 * len(first & second) <= min(len(first), len(second)):
            continue
        # Two counters overlap even if one starts at 0 and the other at 1, so numbers must agree in full.
        if first == second or not all(map(is_number, first & second)):
            return poses, measured
    return None, None


def _name_choices(columns: Columns) -> list[Array]:
    """The columns of text, and the first column if it holds whole numbers."""
    table = columns.table
    if "name" in columns.options.columns:
        return []
    found = [i for i, kind in enumerate(table.kinds) if kind == "text"][:_MOST_CHOICES]
    found += [0] * all(map(str.isdecimal, table.cells(0)))
    return [table.names(i) for i in found if max(map(len, table.cells(i))) <= MAX_NAME_LENGTH]


def _by_row(joints: Columns, points: Columns) -> tuple[Array, Array]:
    first, second = joints.table, points.table
    if len(first) != len(second):
        raise InputError(
            f"{first.name} has {len(first)} rows and {second.name} has {len(second)}, so they cannot be "
            "paired by row. Write a failed reading as NaN, or give both tables a column called name."
        )
    first.notes.append(f"Paired {first.name} with {second.name} row by row.")
    return (np.arange(len(first)),) * 2
