"""Open a text table, an xlsx workbook or a MATLAB file, within the limits on size."""

import re
from collections.abc import Callable
from pathlib import Path

from robocal_ros import limits
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.files.text import BOM, decode, read_bytes
from robocal_ros.io.tables.cells.delimiters import SEPARATOR, find_delimiter, unquote
from robocal_ros.io.tables.cells.layout import HEAD, find_table
from robocal_ros.io.tables.cells.matlab import matlab_table
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.tables.cells.workbook import sheet_texts

_HDF5 = "in MATLAB's HDF5 format. Save it again with save(..., '-v7')"
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted Excel file. Save it as xlsx or CSV",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"\x89MCAP": "a bag. Get its table with `robocal capture`",
    b"SQLite format": "a bag. Get its table with `robocal capture`",
    b"MATLAB 7.0 MAT": _HDF5,
    b"MATLAB 7.3 MAT": _HDF5,
    b"<?xml": "XML. Is it the right file? Export the table as CSV",
    b"<robot": "a URDF. Check the order of the arguments",
}
_INVISIBLE = (BOM, "\u200b", "\x1a", SEPARATOR)


def open_table(path: str | Path, known: Callable[[str], bool], sheet: str | None = None) -> Table:
    """The table in a file. `known` tells whether a cell is a header that the caller looks for."""
    data = read_bytes(path, limits.MAX_TABLE_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return _sheet_table(str(path), known, sheet)
    if data.startswith(b"MATLAB 5.0 MAT"):
        return matlab_table(str(path), sheet)
    for start, problem in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"Expected a table, but {path} is {problem}.")
    breaks = data.count(b"\n") or data.count(b"\r")
    _check_size(str(path), breaks, len(data) // (4 * breaks + 4))  # A character takes up to four bytes.
    text, encoding = decode(data, str(path))
    del data  # A large table is held at most twice.
    lines = _lines(text, str(path))
    del text
    table = _text_table(str(path), lines, known)
    if not encoding.startswith("utf") and not all(map(str.isascii, table.rows)):
        table.notes.append(f"Read {path} as Western European text. If names look wrong, save it as UTF-8.")
    return table


def _check_size(name: str, lines: int, longest: int) -> None:
    if longest > limits.MAX_LINE_LENGTH:
        raise InputError(f"{name} has a line longer than the limit of {limits.MAX_LINE_LENGTH:,} characters.")
    if lines > limits.MAX_ROWS + HEAD:
        raise InputError(f"{name} has more than the limit of {limits.MAX_ROWS:,} rows. Split it.")


def _lines(text: str, name: str) -> list[str]:
    for character in _INVISIBLE:
        text = text.replace(character, "")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    lines = text.split("\n", limits.MAX_ROWS + HEAD)
    _check_size(name, len(lines), max(map(len, lines)))
    return lines


def _text_table(name: str, lines: list[str], known: Callable[[str], bool], delimiter: str = "") -> Table:
    if hint := re.fullmatch(r'"?sep=([\t;|,])"?[\s;,]*', lines[0]):
        lines[0], delimiter = "", hint[1]
    delimiter = delimiter or find_delimiter(lines[:HEAD])
    if delimiter == " " or any('"' in line for line in lines):
        return find_table(name, list(unquote(lines, delimiter, name)), SEPARATOR, known, delimiter == " ")
    return find_table(name, lines, delimiter, known, spaced=False)


def _sheet_table(path: str, known: Callable[[str], bool], sheet: str | None) -> Table:
    texts = sheet_texts(path, sheet)
    if sheet and sheet not in texts:
        raise UnknownNameError(f"sheet (in {path})", sheet, texts)
    tables, errors = {}, []
    for title in [sheet] if sheet else [title for title in texts if texts[title].strip()]:
        try:
            tables[title] = _text_table(path, _lines(texts[title], path), known, "\t")
        except InputError as error:
            errors.append(error)
    if not tables:
        raise errors[0] if errors else InputError(f"{path} is empty. Is it the right file?")
    titles = [title for title, table in tables.items() if sum(known(h.text) for h in table.headers) > 1]
    if len(titles := titles or list(tables)) > 1:
        raise InputError(f"{path} holds several tables. Choose one with --sheet: {', '.join(titles[:40])}.")
    return tables[titles[0]]
