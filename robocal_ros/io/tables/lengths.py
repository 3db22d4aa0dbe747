"""A table of the known lengths between contacts: contact_a, contact_b, length and optionally sigma."""

from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.contact import LENGTH_SIGMA, Length
from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.files import open_table
from robocal_ros.io.tables.cells.headers import LENGTH_UNITS, SCALES, parse_header
from robocal_ros.io.tables.columns.lookup import Column, Columns
from robocal_ros.io.tables.options import TableOptions

_HEADERS = {"contact_a": "contacta", "contact_b": "contactb", "length": "length"}

_LONGEST = 10.0
"""Metres. No fixture is that long, so such a number is in millimetres."""

_MOST = 200
"""Each length adds a component to every contact's residual."""


def read_lengths(path: str | Path, unit: str | None = None) -> tuple[list[Length], list[str]]:
    """The lengths in metres, and notes on what was inferred. A unit in a header outranks `unit`."""
    table = open_table(path, lambda cell: parse_header(cell).key in _HEADERS.values())
    columns, rows = Columns(table, TableOptions()), np.arange(len(table))
    first, second, length = (_required(columns, *header) for header in _HEADERS.items())
    if len(table) > _MOST:
        raise InputError(f"{path} has more than the limit of {_MOST} lengths. Keep the longest ones.")
    values = table.numbers([length.index])
    values[values <= 0] = np.nan
    values = table.require(values, [length.index], "Give a positive length", rows)[:, 0]
    unit = columns.unit(length, LENGTH_UNITS) or unit
    if not unit and values.max() >= _LONGEST:
        unit = "mm"
        table.notes.append(f"Read the lengths in {path} in millimetres (mm): no fixture is that many metres.")
    sigmas = _sigmas(columns, unit or "m")
    ends = list(zip(table.names(first.index).tolist(), table.names(second.index).tolist()))
    for row, (a, b) in enumerate(ends):
        if a == b or {a, b} in map(set, ends[:row]):
            problem = "is at both ends" if a == b else f"has a length to '{a}' already"
            raise table.error(row, second.index, f"{problem}. Give one row for each pair of contacts")
    metres = (values * SCALES[unit or "m"]).tolist()
    return [Length(*pair, size, sigma) for pair, size, sigma in zip(ends, metres, sigmas)], table.notes


def _required(columns: Columns, header: str, key: str) -> Column:
    column = columns.headed(header, key, is_role=False)
    if not column:
        raise InputError(
            f"{columns.table.name} has no column {header}. A table of lengths has the header "
            f"{','.join(_HEADERS)}, and optionally sigma."
        )
    return column


def _sigmas(columns: Columns, unit: str) -> list[float]:
    """In the unit of the lengths, unless they have a label of their own. An empty cell is the usual one."""
    table, column = columns.table, columns.headed("sigma", "sigma", is_role=False)
    if not column:
        return [LENGTH_SIGMA] * len(table)
    values = table.numbers([column.index])[:, 0] * columns.scale(column, LENGTH_UNITS, unit)
    for row in np.flatnonzero(values < 1e-9)[:1]:
        raise table.error(row, column.index, "is no uncertainty. Give a positive one, or leave it empty")
    return np.where(np.isnan(values), LENGTH_SIGMA, values).tolist()
