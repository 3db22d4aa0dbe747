"""Positions as written, with the unit that their headers give, and which of them are failed readings."""

from collections.abc import Sequence

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import LENGTH_UNITS, SCALES
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.tables.columns.lookup import Column, Columns
from robocal_ros.io.tables.columns.poses import PoseColumns
from robocal_ros.io.tables.readings.units import ask_unit
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

FAILED = "failed (empty, NaN or 0 0 0)"


class NoUsableRowError(InputError):
    """One instrument's rows all failed. Another's may still be read."""

    @classmethod
    def of(cls, table: Table, cause: str) -> "NoUsableRowError":
        return cls(f"{table.name} has no usable row: in each, {cause}. Are the columns right?")


def read_position(columns: Columns, pose: PoseColumns, measured: bool = True) -> tuple[Array, Array]:
    """Values (N, 3) and metres per unit (3,), NaN without a label.

    A deviation without a label has the unit of its nominal value. If `measured`, one of 0 0 0 is a failed
    reading like any other: the nominal point must not pass for a measurement.
    """
    values, scales = _with_scales(columns, pose.position)
    deviations = [column.deviation for column in pose.position if column.deviation]
    if not deviations:
        return values, scales
    if len(deviations) < 3:
        raise InputError("The position in --column has a deviation for some axes only. Give one for each.")
    signs, found = zip(*deviations)
    offsets, own = _with_scales(columns, found)
    if np.isnan(scales).any() and not np.isnan(own).any():
        if not (unit := columns.options.length_unit):
            raise ask_unit(columns.table, "nominal positions", "--length-unit", "m", "mm")
        scales = np.full(3, SCALES[unit])
    if measured:
        offsets[~succeeded(offsets)] = np.nan
    return values + offsets * signs * np.where(np.isnan(own), 1.0, own / scales), scales


def _with_scales(columns: Columns, found: Sequence[Column]) -> tuple[Array, Array]:
    """One label stands for all three columns."""
    labels = [columns.unit(column, LENGTH_UNITS) for column in found]
    shared = next(filter(None, labels), "")
    scales = np.array([SCALES.get(label or shared, np.nan) for label in labels])
    return columns.table.numbers([column.index for column in found]), scales


def in_metres(values: Array, scales: Array, unlabelled: str) -> Array:
    return values * np.where(np.isnan(scales), SCALES[unlabelled], scales)


def succeeded(values: Array) -> Array:
    return np.abs(values).sum(axis=-1) > 0  # False for NaN too.


def note_left_out(table: Table, rows: Array, reason: str) -> None:
    if len(rows):
        table.notes.append(f"Left out {name_rows(np.unique(rows) + 1)} of {table.name}: {reason}.")
