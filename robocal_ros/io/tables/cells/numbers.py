"""Turn the cells of one column into numbers, whatever their decimal mark."""

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from robocal_ros.io.tables.cells.headers import parse_unit
from robocal_ros.kinematics.transforms import Array

NUMBER = re.compile(
    r"[-+−–]?(?:\d{1,3}(?:[.,'’\xa0\u202f]\d{3})+|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:[eEdD][-+]?\d+)?"
)
_MISSING = re.compile(
    r"[-–—?*.]*|[-+]?(?:nan(?:\(ind\))?|inf(?:inity)?|1[.,]#\w+)|#?n[/.]?[av]\.?|null|none|#\S+[!?]"
    r"|err(?:or)?|fail(?:ed)?|invalid|missing|lost|no data",
    re.IGNORECASE,
)
_PLAIN = str.maketrans({"−": "-", "–": "-", "d": "e", "D": "e"} | dict.fromkeys("'’\xa0\u202f"))
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


class CellError(ValueError):
    """The cell at `index` cannot be read; `problem` completes a sentence about it."""

    def __init__(self, index: int, problem: str) -> None:
        self.index, self.problem = index, problem


def is_number(cell: str) -> bool:
    return len(cell) < 100 and NUMBER.fullmatch(cell.strip()) is not None


def has_unit(cell: str) -> bool:
    """Whether a cell is a number with a unit behind it."""
    number = NUMBER.match(cell := cell.strip()[:100])
    return number is not None and parse_unit(cell[number.end() :]) is not None


def is_missing(cell: str) -> bool:
    """Whether a cell is one of the ways to write a failed reading."""
    return _MISSING.fullmatch(cell.strip()) is not None


def decimal_marks(cells: Sequence[str]) -> set[str]:
    """The marks that these cells use as a decimal mark beyond doubt; 1,234 proves nothing."""
    marks = set()
    for cell in cells:
        if is_number(cell) and not _EITHER.fullmatch(text := cell.strip().translate(_PLAIN)):
            last = max(text.rfind("."), text.rfind(","))
            if last >= 0:
                marks.add(text[last] if text.count(text[last]) == 1 else ".,".replace(text[last], ""))
    return marks


def parse_column(cells: Sequence[str], table_marks: set[str]) -> Array:
    """Floats, with NaN for failed readings. `table_marks` are the `decimal_marks` of the whole table."""
    joined = "\n".join(cells)
    used = {mark for mark in ".," if mark in joined}
    if len(used) < 2 and (used <= table_marks or not table_marks) and "_" not in joined:
        with suppress(ValueError):
            return np.array([float(cell or "nan") for cell in joined.replace(",", ".").split("\n")])
    marks = decimal_marks(cells) or (used if used <= table_marks or not table_marks else set())
    return np.array([_parse_cell(i, cell, marks) for i, cell in enumerate(cells)])


def _parse_cell(index: int, cell: str, marks: set[str]) -> float:
    if is_missing(cell):
        return np.nan
    cell = re.sub(r"(?<=\d) (?=\d{3})", "\xa0", cell.lstrip("'"))
    if not is_number(cell):
        fix = (
            "Put the unit in the header, as in x [mm]"
            if has_unit(cell)
            else "Correct it, or empty it for a failed reading"
        )
        raise CellError(index, f"is not a plain number. {fix}")
    text = cell.strip().translate(_PLAIN)
    if not _EITHER.fullmatch(text):
        marks = decimal_marks([text]) or {"."}
    if len(marks) != 1:
        raise CellError(
            index,
            "may have a decimal mark or a thousands separator, as the table mixes points and commas. "
            "Save it with one decimal mark and no separators",
        )
    try:
        return float(text.replace("," if marks == {"."} else ".", "").replace(",", "."))
    except ValueError:
        raise CellError(index, "is not a number. Correct the cell") from None
