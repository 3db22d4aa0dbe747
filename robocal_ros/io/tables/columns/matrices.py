"""Columns that hold a rotation matrix, or a pose as a 3×4 or 4×4 matrix.

A pose shows its own layout: only one way round is its corner a rotation and its last row 0 0 0 1. The
transpose of a rotation is a rotation too, so nine bare numbers need their headers or --orientation.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import MEASURED
from robocal_ros.io.tables.columns.lookup import Column, Columns, indices_of
from robocal_ros.io.tables.options import MATRICES
from robocal_ros.kinematics.transforms import Array

_ENTRY = re.compile(r"(.*)(\d)(\d)")
_MATRIX = re.compile(rf"({MEASURED.pattern})?(|noap|[ahmrt]|tf|mat|matrix|poses?|rot|rotation|transform)")
_NOAP = re.compile(r"([noap])([xyz])")

_ROUNDING = 0.02
"""How far an entry of R Rᵀ may be from the identity's. This admits matrices written with two decimals."""


def is_rotation(matrices: Array) -> Array:
    """(N,) for (N, 3, 3) without NaN. A mirror is none."""
    gram = matrices @ matrices.transpose(0, 2, 1)
    return (np.abs(gram - np.eye(3)).max(axis=(1, 2)) < _ROUNDING) & (np.linalg.det(matrices) > 0)


def headed_matrices(columns: Columns, taken: Collection[int]) -> dict[str, list[Column]]:
    """The whole matrices with headers such as r11 to r33, or nx to pz, by what else their headers say."""
    stems = defaultdict(list)
    for index, header in enumerate(columns.table.headers):
        if index not in taken and (entry := _entry(header.key)):
            stems[entry[0]].append(columns.at(index))
    grids = {stem: _by_headers(columns, found) for stem, found in stems.items()}
    return {stem: stems[stem] for stem, grid in grids.items() if grid is not None and _rotates(columns, grid)}


def measured_matrix(columns: Columns, taken: Collection[int], sizes: tuple[int, ...]) -> list[Column]:
    """The only matrix of such a size, unless its headers call it something other than measured."""
    matrices = {stem: found for stem, found in headed_matrices(columns, taken).items() if len(found) in sizes}
    if len(matrices) != 1 or not _MATRIX.fullmatch(stem := next(iter(matrices))):
        return []
    columns.table.notes.append(f"Read {columns.table.titles(indices_of(matrices[stem]))} as a matrix.")
    return matrices[stem]


def rotation_columns(columns: Columns, found: list[Column]) -> list[Column]:
    """Nine columns, put in the order of the matrix's rows."""
    form, table = columns.options.orientation, columns.table
    if form in MATRICES:
        return found if form == "matrix" else list(_grid(found, 3).T.flat)
    if form is None and (grid := _by_headers(columns, found)) is not None:
        return list(grid.flat)
    raise InputError(
        f"{table.name}: the columns {table.titles([column.index for column in found])} hold a "
        "rotation matrix. Pass --orientation matrix if they list it row by row, or else "
        "--orientation matrix-by-columns."
    )


def pose_columns(columns: Columns, found: list[Column]) -> tuple[list[Column], list[Column]]:
    """The position's three columns and the rotation's nine, by rows, from the 12 or 16 of a pose."""
    headed = _by_headers(columns, found)
    grid = _grid(found, 4) if headed is None else headed
    for pose in (grid, grid.T):
        if (
            pose.shape[1] == 4
            and _rotates(columns, pose)
            and (len(pose) == 3 or _ends_pose(columns, pose[3]))
        ):
            return list(pose[:3, 3]), list(pose[:3, :3].flat)
    for position, rotation in ((found[9:], found[:9]), (found[:3], found[3:])):
        if len(found) == 12 and _rotates(columns, _grid(rotation, 3)):
            return position, [] if columns.options.orientation == "none" else rotation_columns(
                columns, rotation
            )
    raise InputError(
        f"{columns.table.name}: the columns {columns.table.titles([column.index for column in found])} hold "
        "no rotation matrix with a position, by rows or by columns. Check the pose's entry in --column."
    )


def _entry(key: str) -> tuple[str, int, int] | None:
    """The matrix that a header belongs to, its row and its column."""
    if match := _NOAP.fullmatch(key):
        return "noap", "xyz".index(match[2]), "noap".index(match[1])
    return (match[1], int(match[2]), int(match[3])) if (match := _ENTRY.fullmatch(key)) else None


def _by_headers(columns: Columns, found: list[Column]) -> Array | None:
    """The columns as a matrix, if their headers give each place in it once."""
    entries = [_entry(columns.table.headers[column.index].key) for column in found]
    places = {entry[1:]: column for entry, column in zip(entries, found) if entry}
    height, width = (len({place[axis] for place in places}) for axis in (0, 1))
    if not (len(found) == len(places) == height * width and {height, width} <= {3, 4}):
        return None
    return _grid([places[place] for place in sorted(places)], width)


def _grid(found: list[Column], width: int) -> Array:
    return np.array(found, dtype=object).reshape(-1, width)


def _readings(columns: Columns, found: Sequence[Column]) -> Array:
    """The rows in which these columns are filled in, and not all zero."""
    values = columns.table.numbers([column.index for column in found])
    return values[np.abs(values).sum(axis=1) > 0]


def _rotates(columns: Columns, grid: Array) -> bool:
    """Whether the upper left corner is a rotation in most rows. Reading it names the others."""
    values = _readings(columns, list(grid[:3, :3].flat))
    return 2 * int(is_rotation(values.reshape(-1, 3, 3)).sum()) > len(values)


def _ends_pose(columns: Columns, row: Array) -> bool:
    return bool(np.allclose(_readings(columns, list(row)), [0, 0, 0, 1], atol=1e-6))
