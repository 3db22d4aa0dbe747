"""Find the columns that hold the joints."""

import re
from collections import defaultdict
from collections.abc import Sequence

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import split_words
from robocal_ros.io.tables.columns.lookup import NUMBERED_JOINT, Column, Columns

_NUMBER_IN_NAME = re.compile(r"(?:joint|axis|(?<![a-z])[ja])[ _]?a?(\d+)(?:_[a-z])?$", re.IGNORECASE)


def find_joints(columns: Columns, names: Sequence[str]) -> list[Column]:
    """One column for each joint: from the map, by its URDF name, or from a series such as J1 to J6."""
    mapped = dict(zip(names, columns.mapped("joints", len(names)) or []))
    mapped |= {name: column for name in names for column in columns.mapped(name, 1) or []}
    found = {name: mapped.get(name) or _by_name(columns, name) for name in names}
    if not all(found.values()):
        found = _from_series(columns, found, mapped) or found
    if missing := [name for name in names if not found[name]]:
        example = _example(columns, found)
        raise columns.missing(f"the joint{'s' * (len(missing) > 1)} {', '.join(missing)}", example)
    return [column for column in found.values() if column]


def mentions_joints(columns: Columns, names: Sequence[str]) -> bool:
    """Whether the table sets out to hold joints, even if some are missing."""
    try:
        return bool(find_joints(columns, names))
    except InputError:
        keys = {"".join(split_words(name)) for name in names}
        series = [found for prefix, found in _series(columns).items() if prefix != "q" or len(found) != 4]
        return any(header.key in keys for header in columns.table.headers) or any(len(s) > 1 for s in series)


def _example(columns: Columns, found: dict[str, Column | None]) -> str:
    """Flags that would name the joints which were not `found`, among the columns that could hold them."""
    headers, missing = columns.table.headers, [name for name, column in found.items() if not column]
    taken = [column.index for column in found.values() if column]
    taken += [
        i for i, header in enumerate(headers) if header.key in ("x", "y", "z") and header.key not in found
    ]
    if len(missing) < len(found):
        spare = next(iter(columns.likely(len(missing), taken)), [])
        return " ".join(columns.flags(name, [[index]]) for name, index in zip(missing, spare))
    stems = defaultdict(list)
    for index in columns.numeric():
        stems[re.sub(r"\d+", "#", headers[index].key)].append(index)
    series = [indices for stem, indices in stems.items() if "#" in stem and len(indices) == len(found)]
    return columns.flags("joints", series or columns.likely(len(found), taken))


def _by_name(columns: Columns, name: str) -> Column | None:
    column = columns.headed(name, "".join(split_words(name)))
    is_exact = column and columns.table.headers[column.index].text == name
    return Column(column.index) if column and is_exact else column  # In "arm_m", m is no unit.


def _series(columns: Columns) -> dict[str, list[tuple[int, int]]]:
    """Numbers and column indices of the headers J1, J2, ..., by their common prefix."""
    series = defaultdict(list)
    for index, header in enumerate(columns.table.headers):
        if match := NUMBERED_JOINT.fullmatch(header.key):
            series[match[1]].append((int(match[2]), index))
    return {prefix: sorted(found) for prefix, found in series.items()}


def _from_series(
    columns: Columns, found: dict[str, Column | None], mapped: dict[str, Column]
) -> dict[str, Column | None] | None:
    """`found`, with the joints that have no other column taken in order from the one series that fits."""
    readings = []
    for series in _series(columns).values():
        numbers, indices = [number for number, _ in series], [index for _, index in series]
        others = {name: column for name, column in found.items() if column and column.index not in indices}
        if len(series) == len(found):
            others = mapped
        names = [name for name in found if name not in others or len(series) == len(found)]
        in_order = numbers[0] < 2 and numbers == list(range(numbers[0], numbers[0] + len(names)))
        if in_order and _agrees(names):
            readings.append((indices, found | dict(zip(names, map(columns.at, indices))) | others))
    table = columns.table
    if len(readings) > 1:
        raise InputError(
            f"{table.name} has more than one set of joints: "
            f"{' and '.join(table.titles(indices) for indices, _ in readings)}. "
            f"Name the measured ones with {columns.flags('joints', (indices for indices, _ in readings))}."
        )
    if not readings:
        return None
    indices, reading = readings[0]
    names = [name for name, column in reading.items() if column and column.index in indices]
    taken = [column.index for column in reading.values() if column and column.index in indices]
    table.notes.append(f"Read the columns {table.titles(taken)} as the joints {', '.join(names)}.")
    return reading


def _agrees(names: Sequence[str]) -> bool:
    """Whether the URDF numbers these joints in their order. For rail, joint_1, ... J1 could be either."""
    numbers = [match and int(match[1]) for match in map(_NUMBER_IN_NAME.search, names)]
    first = 0 if numbers[0] == 0 else 1
    return all(number in (None, first + i) for i, number in enumerate(numbers))
