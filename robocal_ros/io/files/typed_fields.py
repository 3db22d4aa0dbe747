"""Fields of a YAML file that a person typed: names, and numbers whose key may end in `_mm` or `_deg`."""

import math
import re
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
import yaml

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import load_yaml
from robocal_ros.kinematics.transforms import Array, from_quaternion, from_rpy

SUFFIXES = {"m": ("_mm", 1e-3), "rad": ("_deg", math.pi / 180)}
PLAUSIBLE = {"m": 50.0, "rad": 13.0}
"""A larger number under a key without a suffix is taken for a mistake in the unit."""

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PI = re.compile(r"([+-]?)(?:(\d{1,3}) *\*? *)?(?:pi|π)(?: */ *([1-9]\d{0,2}))?", re.IGNORECASE)


def load_fields(text: str, what: str) -> "Fields":
    """The file's top level with every value left as typed: YAML's own rules would make 045 octal."""
    load_yaml(text, what)  # Refuses what is malformed, tagged or too large.
    documents = yaml.load_all(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return Fields(next((document for document in documents if isinstance(document, dict)), None), what)


class Fields:
    """A mapping that remembers which keys were asked for, so that `finish` can refuse a misspelt one."""

    def __init__(self, entry: Any, where: str) -> None:
        if not isinstance(entry, Mapping):
            raise InputError(f"{where} must be a mapping of the form 'key: value'.")
        self.where = where
        self._entry = {str(key).strip().lower(): value for key, value in entry.items()}
        self._asked: list[str] = []
        if len(self._entry) < len(entry):
            raise self.error("a key appears twice, in different spellings. Keep one")

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.where}: {problem}.")

    def get(self, key: str) -> Any:
        self._asked.append(key)
        if self._entry.get(key) == "":
            raise self.error(f"'{key}' has no value. Give it one, after a colon and a space, or remove it")
        return self._entry.get(key)

    def name(self, key: str, default: str | None = None) -> str:
        value = self.get(key)
        if value is None and default is not None:
            return default
        if not isinstance(value, str) or not value.strip() or _CONTROL.search(value):
            raise self.error(f"'{key}' must be a name on one line")
        return value

    def choice(self, key: str, choices: Collection[str], default: str = "") -> str:
        value = str(self.get(key) or default).strip().lower()
        if value not in choices:
            raise self.error(f"'{key}' must be one of {', '.join(choices)}, not '{value[:60]}'")
        return value

    def number(self, key: str, unit: str = "", default: float = 0.0, checked: bool = True) -> float:
        values = self.numbers(key, unit, None, checked)
        return default if values is None else float(values[0])

    def numbers(self, key: str, unit: str, count: int | None, checked: bool = True) -> Array | None:
        """The list of `count` numbers (None: one bare number) under `key`, in SI units."""
        suffix, scale = SUFFIXES.get(unit, ("", 1.0))
        given = {k: value for k in dict.fromkeys([key, key + suffix]) if (value := self.get(k)) is not None}
        if len(given) > 1:
            raise self.error(f"give '{key}' or '{key}{suffix}', not both")
        if not given:
            return None
        used, value = given.popitem()
        if count and not (isinstance(value, list) and len(value) == count):
            raise self.error(f"'{used}' must be a list of {count} numbers in square brackets")
        values = np.array([self._parse(used, item) for item in (value if count else [value])])
        if used != key:
            return values * scale
        if checked and np.abs(values).max() > PLAUSIBLE.get(unit, np.inf):
            raise self.error(
                f"{value} {unit} is too large for '{key}'. For {suffix[1:]}, write '{key}{suffix}'"
            )
        return values

    def transform(self, key: str) -> Array:
        """`xyz` with `rpy` or `quaternion_xyzw`; each part, and the whole, may be left out."""
        fields = Fields(self.get(key) or {}, f"{self.where}, {key}")
        xyz, rpy = fields.numbers("xyz", "m", 3, checked=False), fields.numbers("rpy", "rad", 3)
        xyzw = fields.numbers("quaternion_xyzw", "", 4)
        fields.finish()
        xyz = np.zeros(3) if xyz is None else xyz
        if xyzw is None:
            return from_rpy(xyz, np.zeros(3) if rpy is None else rpy)
        if rpy is not None or abs(np.linalg.norm(xyzw) - 1) > 0.01:
            raise fields.error("give either 'rpy' or a 'quaternion_xyzw' of length 1")
        return from_quaternion(xyz, xyzw)

    def finish(self) -> None:
        for key in self._entry.keys() - set(self._asked):
            hint = " Write decimals with a point, not a comma." if key[:1].isdigit() else ""
            known = ", ".join(dict.fromkeys(self._asked))
            raise InputError(f"{self.where}: '{key[:60]}' is not a known key.{hint} Choose from: {known}.")

    def _parse(self, key: str, value: Any) -> float:
        """A decimal number, or a multiple of pi such as `-pi/2`."""
        text = str(value).strip().replace("−", "-")
        if (match := _PI.fullmatch(text)) and not key.endswith("_deg"):
            return int(match[1] + (match[2] or "1")) * math.pi / int(match[3] or 1)
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not abs(number) < 1e30:
            raise self.error(f"'{key}' must be a number with a decimal point and no unit, not '{text[:60]}'")
        return number
