"""Headers of several rows, in which those above say what a repeated X, Y, Z belongs to.

    Motive   ,Name,tool,tool,tool,tool,tool,tool,tool        Vicon   ,,arm:tool,,,,,
             ,,Rotation,Rotation,Rotation,Rotation,Position...       Frame,Sub Frame,RX,RY,RZ,TX,TY,TZ
             Frame,Time (Seconds),X,Y,Z,W,X,Y,Z                      ,,rad,rad,rad,mm,mm,mm

Both become one row of headers. The only rigid body, or else the only marker, gets the standard ones.
"""

from collections import Counter
from itertools import pairwise

from robocal_ros.io.tables.cells.headers import parse_header, parse_unit
from robocal_ros.io.tables.cells.numbers import is_number

Cells = list[str]

_AXES = ("x", "y", "z", "w")


def flatten(names: Cells, above: list[Cells]) -> Cells:
    """One header for each column, from `names` and the rows above them."""
    keys = [parse_header(name).key for name in names]
    rows = [(row + [""] * len(names))[: len(names)] for row in above]
    if rows and keys[:2] == ["frame", "subframe"]:
        return _vicon(names, keys, _carried(rows[-1]))
    if rows and keys[:1] == ["frame"] and "Position" in rows[-1]:
        return _motive(names, keys, rows, dict(pairwise(above[0])))
    counts = Counter(filter(None, keys))
    repeated = [i for i, key in enumerate(keys) if counts[key] > 1]
    for row in map(_carried, reversed(rows)):
        distinct = len({(row[i], keys[i]) for i in repeated}) == len(repeated)
        if distinct and not any(map(is_number, row)):
            return [f"{row[i]} {name}".strip() if i in repeated else name for i, name in enumerate(names)]
    return names


def _carried(row: Cells) -> Cells:
    """A title over several columns stands in the first of them only."""
    title = ""
    return [title := cell or title for cell in row]


def _vicon(names: Cells, keys: Cells, owners: Cells) -> Cells:
    parts = {}
    for i, key in enumerate(keys):
        if key[:-1] in ("", "t", "r") and key[-1:] in _AXES and "'" not in names[i]:  # X' is a velocity.
            parts[i] = (owners[i], key[0] == "r", key[-1], parse_header(names[i]).unit)
    return _named(names, parts)


def _motive(names: Cells, keys: Cells, rows: list[Cells], settings: dict[str, str]) -> Cells:
    labelled = {row[0] or row[1]: row for row in rows}
    blank = [""] * len(names)
    kinds, owners = labelled.get("Type", blank), labelled.get("Name", blank)
    length, parts = parse_unit(settings.get("Length Units", "")), {}
    for i, (key, quantity) in enumerate(zip(keys, rows[-1])):
        if key in _AXES and quantity in ("Position", "Rotation"):
            # Motive lists a body's marker twice: where it was seen, and where the solved body puts it.
            owner = f"{owners[i]} solved" if kinds[i] == "Rigid Body Marker" else owners[i]
            parts[i] = (owner, quantity == "Rotation", key, "deg" if quantity == "Rotation" else length)
    return _named(names, parts)


def _named(names: Cells, parts: dict[int, tuple[str, bool, str, str | None]]) -> Cells:
    """`parts` gives some columns an owner, whether they belong to its rotation, an axis and a unit."""
    bodies = {owner for owner, turns, _, _ in parts.values() if turns}
    with_quaternion = {owner for owner, _, axis, _ in parts.values() if axis == "w"}
    candidates = bodies or {owner for owner, *_ in parts.values()}
    names = list(names)
    for i, (owner, turns, axis, unit) in parts.items():
        prefix = "" if candidates == {owner} else f"{owner} "
        if turns and owner in with_quaternion:
            names[i] = f"{prefix}q{axis}"
        else:
            names[i] = f"{prefix}{'r' * turns}{axis}" + (f" [{unit}]" if unit else "")
    return names
