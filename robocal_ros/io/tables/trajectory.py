"""A joint trajectory that can be written back into the table that it came from."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.io.files.csv_out import cell_text, cells, join_rows, text_cell
from robocal_ros.io.tables.cells.numbers import is_number
from robocal_ros.io.tables.readings.joints import ListedJoints, Units
from robocal_ros.kinematics.transforms import Array

VIA = "via"
"""The column of a plan that is 1 in rows which only lead around an obstacle, and 0 in those to measure."""

_BLOCK = 20_000


@dataclass(frozen=True, eq=False)
class Trajectory:
    """`poses` are in SI units and the URDF's joints. `notes` say what was inferred."""

    poses: Poses
    notes: tuple[str, ...]
    listed: ListedJoints
    units: Units

    @property
    def via(self) -> Array:
        """Which rows are not to be measured."""
        table = self.listed.columns.table
        for column in (i for i, header in enumerate(table.headers) if header.text.strip().lower() == VIA):
            values = np.nan_to_num(table.numbers([column])[:, 0])
            for row in np.flatnonzero((values != 0) & (values != 1))[:1]:
                raise table.error(row, column, "must be 1 for a detour, or 0 for a pose to measure")
            return values == 1
        return np.zeros(len(table), bool)

    def labels(self, name: str) -> Array | None:
        """The cells of the column with this header, if there is one."""
        table = self.listed.columns.table
        for column in (i for i, header in enumerate(table.headers) if header.text.strip().lower() == name):
            return np.array([cell_text(cell) for cell in table.cells(column)])
        return None

    def to_csv(self, q: Array, others: Mapping[int, Array] | None = None) -> str:
        """The same columns, units and other cells with the joints `q` (N, n), the joint map inverted.

        `others` replaces further columns, by index.
        """
        table, rows = self.listed.columns.table, np.arange(len(q))
        values = self.listed.joint_map.to_table(q) / self.listed.scales(self.units)
        new = {**dict(zip(self.listed.indices, values.T)), **(others or {})}
        header = join_rows([[text_cell(header.text) for header in table.headers]] * table.has_header)
        starts = range(0, len(rows), _BLOCK)
        return "".join([header, *(self._block(rows[i : i + _BLOCK], new) for i in starts)])

    def _block(self, rows: Array, new: Mapping[int, Array]) -> str:
        table = self.listed.columns.table
        joints = {index: cells(values[rows]) for index, values in new.items()}
        old = zip(*(table.rows[row].split(table.delimiter) for row in rows.tolist()))
        return join_rows(zip(*(joints.get(i) or self._others(column) for i, column in enumerate(old))))

    def _others(self, column: tuple[str, ...]) -> list[str]:
        """Cells as they were, but with decimal points, since commas separate the output."""
        texts = [cell.strip() for cell in column]
        if self.listed.columns.table.decimal_marks == {","}:
            texts = [t.replace(".", "").replace(",", ".") if "," in t and is_number(t) else t for t in texts]
        if not "".join(texts).strip("0123456789.e-"):
            return texts
        return [text_cell(cell_text(text)) for text in texts]
