"""Find the columns that hold a measured position. Where there is doubt, ask."""

import re
from collections import defaultdict
from collections.abc import Collection

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import MEASURED
from robocal_ros.io.tables.columns.lookup import Column, Columns, indices_of

_NEUTRAL = re.compile(r"(field)?(pose)?(p|xyz|pos|positions?|points?|coords?|coordinates?)")
_TURNING = re.compile(r"(field)?(pose)?(q|quat|quaternion|orientation|r|rot|rotation)")
_DEVIATION = re.compile(r"d|δ|delta|diff?|difference|dev|deviation|err|error|abw|abweichung")


def find_position(columns: Columns, taken: Collection[int], poses: list[list[Column]]) -> list[Column]:
    """`poses` are the table's pose matrices, for the message if there is doubt."""
    table, triples = columns.table, find_triples(columns, taken)
    if mapped := columns.mapped("position", 3):
        table.notes.extend(_deviation_advice(columns, indices_of(mapped), triples))
        return mapped
    _refuse_repeated_axes(columns)
    plain = {axis: columns.single(axis, axis) for axis in "xyz"}
    found = [column for column in plain.values() if column and column.index not in taken]
    if len(found) == 3 and "x" in columns.options.columns:
        return found
    if len(found) == 3 and not any(MEASURED.fullmatch(stem) or stem.isdigit() for stem in triples):
        if unread := [index for stem, indices in triples.items() if stem for index in indices]:
            table.notes.append(f"Read the position from x, y, z, and not from {table.titles(unread)}.")
        table.notes.extend(_deviation_advice(columns, indices_of(found), triples))
        return found
    if not triples and not poses:
        absent = [axis for axis, column in plain.items() if column not in found]
        flags = columns.flags("position", columns.likely(3, taken))
        elsewhere = ", or name a second table with --points" if taken and not found else ""
        raise columns.missing(f"the position's {', '.join(absent)}", flags, elsewhere)
    stem = next(iter(triples), "")
    if len(triples) == 1 and not found and (MEASURED.fullmatch(stem) or _NEUTRAL.fullmatch(stem)):
        table.notes.append(f"Read the position from {table.titles(triples[stem])}.")
        return [columns.at(index) for index in triples[stem]]
    raise _which_position(columns, triples, poses)


def find_triples(columns: Columns, taken: Collection[int]) -> dict[str, list[int]]:
    """Columns whose headers differ only in x, y and z, by what else the headers say."""
    stems: dict[str, dict[str, int]] = defaultdict(dict)
    for index, header in enumerate(columns.table.headers):
        words, key = header.words, header.key
        places = [len("".join(words[:i])) for i, word in enumerate(words) if word in ("x", "y", "z")]
        if not key or index in taken:
            continue
        for place in places or {0, len(key) - 1}:
            stems[key[:place] + key[place + 1 :]].setdefault(key[place], index)
    complete = {stem: axes for stem, axes in stems.items() if axes.keys() >= {*"xyz"}}
    return {stem: [axes[a] for a in "xyz"] for stem, axes in complete.items() if not _TURNING.fullmatch(stem)}


def _refuse_repeated_axes(columns: Columns) -> None:
    """Offer each run of x, y, z as a whole. One that goes on with w is a quaternion."""
    keys = [header.key for header in columns.table.headers]
    starts = [i for i in range(len(keys)) if keys[i : i + 3] == [*"xyz"]]
    runs = [range(i, i + 3) for i in starts if keys[i + 3 : i + 4] != ["w"]]
    if len(starts) > 1 and runs and "x" not in columns.options.columns:
        raise columns.repeated("x", starts, f"position with {columns.flags('position', runs)}")


def _which_position(columns: Columns, triples: dict[str, list[int]], poses: list[list[Column]]) -> InputError:
    table = columns.table
    stems = [stem for stem in triples if not _DEVIATION.fullmatch(stem)] or list(triples)
    points = [triples[stem] for stem in sorted(stems, key=lambda stem: not MEASURED.fullmatch(stem))]
    matrices = list(map(indices_of, poses))
    flags = filter(None, [columns.flags("position", points), columns.flags("pose", matrices)])
    sentences = [
        f"{table.name} does not say which columns hold the measured position.",
        f"It has {'; '.join(map(table.titles, [*triples.values(), *matrices][:10]))}.",
        f"Name them with {' or '.join(flags)}.",
        *(_deviation_advice(columns, points[0], triples) if len(points) == 1 else []),
        *["Several reflectors in a row take --column position.NAME=COLUMNS each."] * (len(points) > 1),
    ]
    return InputError(" ".join(sentences))


def _deviation_advice(columns: Columns, position: list[int], triples: dict[str, list[int]]) -> list[str]:
    """The sign is the user's to give: the wrong one mirrors the robot's errors, and fits just as well."""
    deviations = [indices for stem, indices in triples.items() if _DEVIATION.fullmatch(stem)]
    if len(position) != 3 or len(deviations) != 1 or set(position) & set(deviations[0]):
        return []
    terms = [[columns.reference([index]) for index in pair] for pair in zip(position, deviations[0])]
    added, taken_off = (",".join(sign.join(pair) for pair in terms) for sign in ("+", " - "))
    return [
        f"If {columns.table.titles(position)} are the nominal point, add the deviation with --column "
        f'position={added}, or subtract it with --column "position={taken_off}".'
    ]
