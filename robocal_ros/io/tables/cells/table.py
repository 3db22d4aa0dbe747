"""A table's cells, read as numbers or as names on demand."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from unicodedata import normalize

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.csv_out import cell_text
from robocal_ros.io.tables.cells.headers import Header
from robocal_ros.io.tables.cells.numbers import CellError, decimal_marks, is_missing, is_number, parse_column
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_NAME_LENGTH


@dataclass(frozen=True, eq=False)
class Table:
    """Data rows of equal width. Each stays one string, which takes a fifth of the memory of its cells."""

    name: str
    headers: tuple[Header, ...]  # With empty texts where the file has no header.
    rows: list[str]
    delimiter: str
    lines: Array  # The line of the file, from 1, that holds each row.
    notes: list[str]  # Every step of reading adds what it inferred or left out.

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def has_header(self) -> bool:
        return any(header.text for header in self.headers)

    @cached_property
    def decimal_marks(self) -> set[str]:
        return decimal_marks(self.delimiter.join(self.rows[:: len(self) // 50 + 1]).split(self.delimiter))

    @cached_property
    def kinds(self) -> list[str]:
        """For each column "number", "text" or "empty", by most of a few cells that are no failed readings."""
        kinds = []
        for cells in zip(*(row.split(self.delimiter) for row in self.rows[:: len(self) // 50 + 1])):
            numbers = [is_number(cell) for cell in cells if not is_missing(cell)]
            kinds.append("number" if 2 * sum(numbers) > len(numbers) else "text" if numbers else "empty")
        return kinds

    def title(self, column: int) -> str:
        """How messages name a column."""
        return " ".join(self.headers[column].text.split())[:60] or str(column + 1)

    def titles(self, columns: Sequence[int]) -> str:
        return ", ".join(map(self.title, columns[:40])) + ", ..." * (len(columns) > 40)

    def cells(self, column: int, rows: slice = slice(None)) -> list[str]:
        return [row.split(self.delimiter, column + 1)[column].strip() for row in self.rows[rows]]

    def numbers(self, columns: Sequence[int]) -> Array:
        """(N, len(columns)), with NaN for failed readings."""
        values = self._plain_numbers(columns)
        if values is None:
            values = np.column_stack([self._any_numbers(column) for column in columns])
        values[~(np.abs(values) < 1e30)] = np.nan
        return values

    def names(self, column: int) -> Array:
        cells = self.cells(column)
        longest = max(range(len(cells)), key=lambda i: len(cells[i]))
        if len(cells[longest]) > MAX_NAME_LENGTH:
            raise self.error(longest, column, f"is longer than the limit of {MAX_NAME_LENGTH} characters")
        return np.array([cell_text(normalize("NFC", cell).replace("\xa0", " ")) for cell in cells])

    def require(self, values: Array, columns: Sequence[int], advice: str, rows: Array) -> Array:
        """These rows of `values` (N, len(columns)), none of which may hold NaN."""
        for i, k in np.argwhere(np.isnan(picked := values[rows]))[:1]:
            raise self.error(rows[i], columns[k], f"is not a usable number. {advice}")
        return picked

    def error(self, row: int, column: int, problem: str) -> InputError:
        (cell,) = self.cells(column, slice(row, row + 1))
        place = f"{self.name}, row {row + 1} (line {self.lines[row]}), column {self.title(column)}"
        return InputError(f"{place}: {repr(cell[:40]) if cell else 'the empty cell'} {problem}.")

    def _plain_numbers(self, columns: Sequence[int]) -> Array | None:
        """The fast path: full cells, all with the table's one decimal mark."""
        commas = self.decimal_marks == {","}
        if commas and any("." in row for row in self.rows):
            return None
        rows = (row.replace(",", ".") for row in self.rows) if commas else self.rows
        with suppress(ValueError):
            return np.loadtxt(rows, delimiter=self.delimiter, usecols=columns, comments=None, ndmin=2)
        return None

    def _any_numbers(self, column: int) -> Array:
        try:
            return parse_column(self.cells(column), self.decimal_marks)
        except CellError as error:
            raise self.error(error.index, column, error.problem) from None
