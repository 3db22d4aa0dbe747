"""Samples from the columns of a draw wire, of contacts and of images."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.contact import contact_samples
from robocal_ros.calibration.measurements.distance import distance_samples
from robocal_ros.calibration.measurements.fixtures import SHAPES
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.io.files.csv_out import cell_text
from robocal_ros.io.tables.cells.headers import LENGTH_UNITS, SCALES
from robocal_ros.io.tables.columns.extras import read_extras
from robocal_ros.io.tables.columns.lookup import Column, Columns
from robocal_ros.io.tables.readings.images import image_samples
from robocal_ros.io.tables.readings.instruments import sensor_column
from robocal_ros.io.tables.readings.joints import ListedJoints, Units
from robocal_ros.io.tables.readings.positions import NoUsableRowError, note_left_out
from robocal_ros.io.tables.readings.units_fit import PROBE_ROWS, Probe, units_from_fit, units_without_lengths
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class SensorRows:
    """Pairs of rows: of the joints' table, and of the one with the readings, which may be the same."""

    joints: ListedJoints
    readings: Columns
    joint_rows: Array
    reading_rows: Array

    def column(self, role: str) -> Column:
        column = sensor_column(self.readings, role)
        if not column:
            raise self.readings.missing(f"the {role}", f"--column {role}=HEADER")
        return column

    def labels(self, role: str) -> Array | None:
        column = sensor_column(self.readings, role)
        return self.readings.table.names(column.index)[self.reading_rows] if column else None

    def usable(self, filled: Array, role: str) -> "SensorRows":
        """Those with all joints, and with a reading where `filled`, a mask of the whole table, says so."""
        table, filled = self.readings.table, filled[self.reading_rows]
        posed = ~np.isnan(self.joints.values[self.joint_rows]).any(axis=1)
        if not (kept := filled & posed).any():
            cause = f"the {role} is empty" if posed.any() else "a joint value is missing"
            raise NoUsableRowError.of(table, cause)
        note_left_out(self.joints.columns.table, self.joint_rows[~posed], "a joint value is missing")
        note_left_out(table, self.reading_rows[posed & ~filled], f"the {role} is empty")
        return SensorRows(self.joints, self.readings, self.joint_rows[kept], self.reading_rows[kept])

    def poses(self, units: Units) -> Poses:
        values = self.joints.values[self.joint_rows]
        extras = read_extras(self.joints.columns, self.joint_rows, values)
        if self.readings is not self.joints.columns:
            extras |= read_extras(self.readings, self.reading_rows, values)
        return self.joints.poses(units, self.joint_rows, extras)


def _distances(rows: SensorRows) -> tuple[Samples, Units]:
    column = rows.column("distance")
    values = rows.readings.table.numbers([column.index])[:, 0]
    rows, label = rows.usable(~np.isnan(values), "distance"), rows.readings.unit(column, LENGTH_UNITS)
    values, anchors = values[rows.reading_rows], rows.labels("anchor")

    def samples(units: Units) -> Samples:
        return distance_samples(rows.poses(units), values * SCALES[label or units.length], anchors)

    few = slice(None, None, len(values) // PROBE_ROWS + 1)
    probe = Probe(lambda units: samples(units).take(few), "distance", None if label else values)
    units = units_from_fit(rows.joints, probe)
    return samples(units), units


def _contacts(rows: SensorRows) -> tuple[Samples, Units]:
    table, type_column = rows.readings.table, sensor_column(rows.readings, "contact_type")
    filled = table.names(rows.column("contact").index) != ""
    if not type_column:
        table.notes.append(f"{table.name} has no contact_type, so each contact is a point, as a socket is.")
        rows, types = rows.usable(filled, "contact"), np.array("point")
    else:
        types = np.char.lower(table.names(type_column.index))
        rows = rows.usable(filled | (types != ""), "contact")
        types = types[rows.reading_rows]
        for row in rows.reading_rows[~np.isin(types, list(SHAPES))][:1]:
            raise table.error(row, type_column.index, f"is no contact_type. Choose from: {', '.join(SHAPES)}")
    units, labels = units_without_lengths(rows.joints), rows.labels("contact")
    assert labels is not None
    return contact_samples(rows.poses(units), labels, types), units


def _images(rows: SensorRows) -> tuple[Samples, Units]:
    table = rows.readings.table
    names = np.array([cell_text(cell) for cell in table.cells(rows.column("image").index)], object)
    rows = rows.usable(names != "", "image")
    units, folder = units_without_lengths(rows.joints), Path(table.name).parent
    files = list(names[rows.reading_rows])
    return image_samples(rows.poses(units), folder, files, rows.readings.options), units


SENSOR_READERS: dict[str, Callable[[SensorRows], tuple[Samples, Units]]] = {
    "distance": _distances,
    "contact": _contacts,
    "image": _images,
}
"""Each gives its samples, and the units in which it has read the table."""
