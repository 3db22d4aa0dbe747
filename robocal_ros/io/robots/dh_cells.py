"""What the headers and the cells of a typed Denavit-Hartenberg table mean."""

import math
import re
from dataclasses import dataclass

from robocal_ros.io.tables.cells.headers import fold, parse_header, parse_unit

COLUMNS = {
    "theta": "θ th thetaoffset θoffset",
    "d": "",
    "a": "r",
    "alpha": "α",
    "beta": "β",
    "offset": "jointoffset",
    "name": "joint jointname axis",
    "type": "jointtype",
    "lower": "min qmin lowerlimit",
    "upper": "max qmax upperlimit",
    "velocity": "speed maxspeed maxvelocity",
    "number": "i j n no nr index id link kinematics",
    "comment": "comments note notes remark remarks description",
}
"""Each column, with its other spellings."""

_ROLES = {word: role for role, words in COLUMNS.items() for word in (role, *words.split())}
_INDEX = re.compile(r"(?<=[^\W\d])[_ ]?[({\[]?[ijnk] ?(?P<previous>[-−] ?1)?[)}\]]?(?=$|[ _\[(])")
_PER_SECOND = re.compile(r"/s(ec)?\b")
_VARIABLE = r"(?:q|θ|theta|th|d)_?(?:\d{1,2}|i)?\*?"
_WITH_VARIABLE = re.compile(rf"{_VARIABLE}(?P<after>[-+].+)?|(?P<before>.+)\+{_VARIABLE}")
_PI = re.compile(r"([-+]?)(\d{1,3})?\*?(?:pi|π)(?:/([1-9]\d{0,2}))?")
_NUMBER = re.compile(r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d{1,2})?)(\D*)", re.ASCII)
_LONGEST = 60
"""Characters: more than any header or number needs."""


@dataclass(frozen=True)
class Column:
    """`role` is a key of COLUMNS, "blank" or None. Craig's alpha(i-1) belongs to the previous link."""

    text: str
    role: str | None
    unit: str | None = None
    is_of_previous_link: bool = False


@dataclass(frozen=True)
class Cell:
    """`value` is the constant part of a cell such as "q2 - 90"."""

    value: float
    unit: str | None = None
    is_variable: bool = False


def parse_column(text: str) -> Column:
    name = _PER_SECOND.sub("", fold(text[:_LONGEST]))
    if not name.strip("# "):
        return Column(text, "blank")
    if (header := parse_header(name)).key in _ROLES:
        return Column(text, _ROLES[header.key], header.unit)
    index = _INDEX.search(name)
    header = parse_header(_INDEX.sub("", name, count=1))
    role = _ROLES.get(header.key)
    return Column(text, role, header.unit, bool(index and index["previous"]) and role in ("a", "alpha"))


def parse_cell(text: str, may_vary: bool) -> Cell | None:
    """A number, perhaps with a unit, or a multiple of pi; if `may_vary`, also with a joint's variable."""
    text = re.sub(r"\s", "", fold(text)).replace("−", "-").replace("–", "-").lstrip("'")
    if len(text) > _LONGEST:
        return None
    variable = _WITH_VARIABLE.fullmatch(text) if may_vary else None
    if variable:
        text = variable["after"] or variable["before"] or "0"
    if match := _PI.fullmatch(text):
        return Cell(int(match[1] + (match[2] or "1")) * math.pi / int(match[3] or 1), "rad", bool(variable))
    if not (match := _NUMBER.fullmatch(text)) or (match[2] and not parse_unit(match[2])):
        return None
    return Cell(float(match[1].replace(",", ".")), parse_unit(match[2]), bool(variable))
