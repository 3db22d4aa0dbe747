"""Split a column's header into a name and a unit."""

import math
import re
import unicodedata
from dataclasses import dataclass

LENGTH_UNITS = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "um": 1e-6, "in": 0.0254, "ft": 0.3048}
ANGLE_UNITS = {"rad": 1.0, "deg": math.pi / 180, "mrad": 1e-3}
TIME_UNITS = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "min": 60.0, "h": 3600.0}
MASS_UNITS = {"kg": 1.0, "g": 1e-3, "lb": 0.45359237}
SCALES = LENGTH_UNITS | ANGLE_UNITS | TIME_UNITS | MASS_UNITS

MEASURED = re.compile(r"(meas|measured|measurement|actual|act|tracker|laser|real|ist)(pos|position|point)?")
"""What a header may say, besides the axis, of a column that holds the measurement."""

_SPELLINGS = {
    "m": "meter meters metre metres",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "um": "μm micron microns",
    "in": 'inch inches "',
    "ft": "foot feet",
    "rad": "radian radians rads",
    "deg": "° o degree degrees degs grad degrés",  # º becomes o when normalised; Grad is German.
    "s": "sec secs second seconds",
    "us": "μs",
    "lb": "lbs",
}
_UNITS = {unit: unit for unit in SCALES} | {w: u for u, words in _SPELLINGS.items() for w in words.split()}
_BRACKETED = re.compile(r"(.*)[\[({<]([^\[({<]*)[\])}>]", re.DOTALL)
_SUFFIXED = re.compile(r"(.+?)(?:[ _]in[ _]|[ _/,.:-] ?|(?=°))([^ _/,.:-]+)")
_ONLY_IN_BRACKETS = ("o", "g", "h", "s", "min")
"""Suffixes that more often mean something else, as in `joint_1_s` or `x_min`."""


@dataclass(frozen=True)
class Header:
    """`words` is the name in lower case, cut at signs and digits: "Joint 1 (deg)" has joint and 1."""

    text: str
    words: tuple[str, ...]
    unit: str | None

    @property
    def key(self) -> str:
        return "".join(self.words)


def parse_header(text: str) -> Header:
    name, unit = fold(text[:200]), None
    if match := _BRACKETED.fullmatch(name):
        unit = parse_unit(match[2])
        name = match[1] if unit or match[2].strip() in ("", "-") else name
    elif (match := _SUFFIXED.fullmatch(name)) and (match[2] not in _ONLY_IN_BRACKETS or "time" in name):
        unit = parse_unit(match[2])
        name = match[1] if unit else name
    return Header(text, split_words(name), unit)


def parse_unit(text: str) -> str | None:
    """The standard spelling of a unit, with or without brackets."""
    return _UNITS.get(fold(text).strip("[](). "))


def split_words(name: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W\d_]+|\d+", fold(name)))


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()
