"""Find what separates the cells of a text table, and take the quotes off them."""

import csv
import re
from collections.abc import Iterator, Sequence
from statistics import median_low, mode

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.numbers import has_unit, is_number
from robocal_ros.limits import MAX_COLUMNS, MAX_LINE_LENGTH

SEPARATOR = "\x1f"
"""Stands between the cells of a row once its quotes are gone."""

_DELIMITERS = "\t;|, "
_WORD = re.compile(r'"([^"]*)"|(\S+)')


def find_delimiter(lines: Sequence[str]) -> str:
    """The first of tab, semicolon, bar, comma and space that cuts most lines into equally many numbers."""
    lines = [line for line in lines if line.strip(_DELIMITERS) and not line.startswith("#")]
    lines = [line for line in lines[:: len(lines) // 40 + 1] if any(map(str.isdigit, line))] or lines or [""]
    numbers, even = {}, {}
    for delimiter in _DELIMITERS:
        rows = [_split(line, delimiter)[:MAX_COLUMNS] for line in lines]
        counts = sorted(sum(is_number(cell) or has_unit(cell) for cell in row) for row in rows)
        widths = [len(row) for row in rows if any(map(is_number, row))] or [len(rows[0])]
        numbers[delimiter] = counts[len(counts) * 2 // 3] + 0.5 * (median_low(widths) > 1)
        even[delimiter] = widths.count(mode(widths)) > 0.9 * len(widths)
    good = [delimiter for delimiter in _DELIMITERS if numbers[delimiter] >= 0.6 * max(numbers.values())]
    aligned = good[0] == "\t" and good[-1] == " " and even[" "] and not even["\t"]
    return " " if aligned else good[0]


def unquote(lines: Sequence[str], delimiter: str, name: str) -> Iterator[str]:
    """Each line with SEPARATOR between its cells. A row of several lines is followed by empty ones."""
    if delimiter == " ":
        yield from (SEPARATOR.join(_split(line, " ")) for line in lines)
        return
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            row = SEPARATOR.join(cells)
            if len(row) > MAX_LINE_LENGTH or ("\n" in row and row.count(delimiter) >= max(len(cells) - 1, 2)):
                raise csv.Error
            yield row
            yield from [""] * (reader.line_num - done - 1)
            done = reader.line_num
    except csv.Error:
        raise InputError(f"{name}, line {done + 1}: a quote is not closed. Close or remove it.") from None


def _split(line: str, delimiter: str) -> list[str]:
    if '"' not in line:
        return line.split(None if delimiter == " " else delimiter)
    if delimiter == " ":
        return [quoted or bare for quoted, bare in _WORD.findall(line)]
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
