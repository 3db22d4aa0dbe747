"""Find the header among a table's first lines, which may also hold titles and a row of units."""

from collections.abc import Callable
from statistics import median_high

from robocal_ros.errors import InputError
from robocal_ros.io.files.csv_out import cell_text
from robocal_ros.io.tables.cells.headers import parse_header, parse_unit
from robocal_ros.io.tables.cells.numbers import is_missing, is_number
from robocal_ros.io.tables.cells.stacked import flatten

Cells = list[str]


def find_header(head: list[Cells], known: Callable[[str], bool], spaced: bool) -> tuple[Cells, range]:
    """The headers with their units, and the lines that they take. The data start where that range stops."""
    names = [_names(cells, spaced) for cells in head]
    counts = [sum(map(is_number, cells)) * (not cells[0].startswith("#")) for cells in head]
    enough = 0.6 * median_high([count for count in counts if count] or [1])
    first = next((i for i, count in enumerate(counts) if count >= enough), 0)
    scores = [sum(map(known, cells)) if _is_text(cells) else 0 for cells in names]
    if max(scores) > 1:
        top = scores.index(max(scores))
    elif titles := [i for i in range(first) if _could_head(names[i], head[first])]:
        top = titles[-1]
    else:
        failed = (i for i in range(first) if len(head[i]) == len(head[first]) and _is_data(head[i]))
        start = next(failed, first)
        return [], range(start, start)
    if top + 1 < len(head) and _is_unit_row(head[top + 1]):
        headers, lines = _with_units(names[top], head[top + 1], spaced), range(top, top + 2)
    else:
        headers, lines = names[top], range(top, top + 1)
    return flatten(headers, [] if spaced else head[:top]), lines


def trimmed(cells: Cells) -> Cells:
    """Without the empty cells at the end."""
    return cells[: max((i for i, cell in enumerate(cells) if cell.strip()), default=0) + 1]


def _is_text(cells: Cells) -> bool:
    return sum(map(is_number, cells)) < len(cells) / 3


def _is_data(cells: Cells) -> bool:
    return all(is_number(cell) or is_missing(cell) for cell in cells[1:]) and is_missing(cells[-1])


def _could_head(names: Cells, data: Cells) -> bool:
    words = sum(not is_missing(name) for name in names)
    return _is_text(names) and words > len(trimmed(data)) / 2 and not _is_unit_row(names)


def _names(cells: Cells, spaced: bool) -> Cells:
    """Where spaces separate the cells, "Joint", "1" and "(deg)" are put together again."""
    cells = [cell_text(cell) for cell in (cells[0].lstrip("#% "), *cells[1:])]
    if not spaced:
        return cells
    names: Cells = []
    for cell in filter(None, cells):
        is_unit = cell[0] in "[(" or parse_unit(cell) in ("mm", "deg", "rad")
        if names and (is_unit or (cell.isdigit() and len(cell) < 3 and names[-1].isalpha())):
            names[-1] += " " + cell
        else:
            names.append(cell)
    return names


def _is_unit_row(cells: Cells) -> bool:
    words = [cell for cell in cells if cell.strip("#[]()-")]
    units = sum(parse_unit(word.lstrip("#")) is not None for word in words)
    return units > len(words) / 2 and not any(map(is_number, cells))


def _with_units(names: Cells, cells: Cells, spaced: bool) -> Cells:
    cells = cells[1:] if spaced and cells[0] == "#" else cells
    if spaced and len(cells) != len(names):
        raise InputError("The row of units needs one word for each column. Write - where there is no unit.")
    units = [parse_unit(cell.lstrip("#")) for cell in cells] + [None] * len(names)
    return [
        name if unit in (None, parse_header(name).unit) else f"{name} [{unit}]"
        for name, unit in zip(names, units)
    ]
