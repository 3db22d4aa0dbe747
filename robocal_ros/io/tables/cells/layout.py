"""Tell a table's data rows from its header, comments, blank rows and footer."""

import re
from collections.abc import Callable
from statistics import mode

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.header_row import find_header, trimmed
from robocal_ros.io.tables.cells.headers import parse_header
from robocal_ros.io.tables.cells.numbers import is_missing, is_number
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS
from robocal_ros.words import name_rows

HEAD = 300
"""The header and the first data lie within this many lines."""

_SUMMARY = re.compile(r"\W*(total|totals|sum|mean|average|summe|mittelwert|std ?dev)\b", re.IGNORECASE)


def find_table(
    name: str, lines: list[str], delimiter: str, known: Callable[[str], bool], spaced: bool
) -> Table:
    """The table in lines whose cells need no unquoting. `spaced` says that spaces separated them."""
    blank = delimiter + " \t\xa0"
    filled = [i for i, line in enumerate(lines) if line.strip(blank)]
    if not filled:
        raise InputError(f"{name} is empty. Is it the right file?")
    head = [[cell.strip() for cell in lines[i].split(delimiter, MAX_COLUMNS)] for i in filled[:HEAD]]
    if max(map(len, head)) > MAX_COLUMNS:
        raise InputError(f"{name} has more than the limit of {MAX_COLUMNS} columns. Keep those that matter.")
    names, top = find_header(head, known, spaced)
    repeats = {lines[filled[i]] for i in top}
    data = [i for i in filled[top.stop :] if lines[i] not in repeats and not _is_comment(lines[i], delimiter)]
    footer = _footer_length(data, lines, delimiter)
    rows = [lines[i] for i in data[: len(data) - footer]]
    if not rows:
        raise InputError(f"{name} has no rows of numbers. Is it the right file?")
    headers = tuple(map(parse_header, names or [""] * _usual_width(rows, delimiter)))
    if len(rows) > MAX_ROWS or len(rows) * len(headers) > MAX_CELLS:
        raise InputError(f"{name} is beyond the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells. Split it.")
    table = Table(name, headers, rows, delimiter, np.array(data[: len(rows)]) + 1, [])
    _even_out(table, spaced)
    if footer:
        table.notes.append(
            f"{name} ends with text or totals from line {data[-footer] + 1} on. They are not read."
        )
    return table


def _usual_width(rows: list[str], delimiter: str) -> int:
    return mode(row.count(delimiter) + 1 for row in rows[:HEAD])


def _is_comment(line: str, delimiter: str) -> bool:
    """A row may start with #, as in "#12" or "#N/A", if numbers follow; "# 12" is a row commented out."""
    if line[0] not in "#%/-= ":
        return False
    first, *others = line.strip().split(delimiter)
    if not "".join([first, *others]).strip("-=+: "):
        return len(first) > 2  # A ruler.
    is_label = re.fullmatch(r"#(\d+|[A-Z][A-Z/0]+[!?]?)", first) and any(map(is_number, others))
    return first.startswith(("#", "%", "//")) and not is_label


def _footer_length(data: list[int], lines: list[str], delimiter: str) -> int:
    """How many of the last rows are closing remarks or totals."""
    for count, i in enumerate(data[:-21:-1]):
        cells = trimmed(lines[i].split(delimiter))
        is_remark = cells[0].strip()[:1].isalpha() and not any(map(is_number, cells))
        is_narrow = lines[i].count(delimiter) < lines[data[0]].count(delimiter)
        is_misplaced = is_number(lines[data[0]].split(delimiter)[0]) and not is_missing(cells[0])
        if not (_SUMMARY.match(lines[i]) or (is_remark and (is_narrow or is_misplaced))):
            return count
    return min(len(data), 20)


def _even_out(table: Table, spaced: bool) -> None:
    """Give every row as many cells as there are headers."""
    rows, delimiter, width = table.rows, table.delimiter, len(table.headers)
    if spaced and (usual := _usual_width(rows, delimiter)) != width:
        raise InputError(
            f"{table.name} has {width} words in its header, but {usual} cells in most rows. "
            "Put names that hold spaces in quotes, or separate the cells with commas."
        )
    short = []
    for i in [i for i, row in enumerate(rows) if row.count(delimiter) != width - 1]:
        cells = rows[i].split(delimiter)
        if len(trimmed(cells)) > width:
            raise InputError(
                f"{table.name}, line {table.lines[i]}: {len(cells)} cells for {width} columns. "
                + ("Decimal commas need semicolons between the cells. " if delimiter == "," else "")
                + "Correct that line or the header."
            )
        short += [i + 1] * (len(cells) < width)
        # Between spaces nothing shows which cell is missing, so none of the row can be trusted.
        rows[i] = delimiter.join((([] if spaced else cells) + [""] * width)[:width])
    if short:
        outcome = "These count as empty" if spaced else "The last columns count as empty there"
        table.notes.append(f"{table.name} has too few cells in {name_rows(short)}. {outcome}.")
