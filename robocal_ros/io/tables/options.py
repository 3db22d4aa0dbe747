"""What the user says about a table that does not explain itself, by flags or in a YAML file."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.files.text import load_yaml, read_text
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS, LENGTH_UNITS, parse_unit
from robocal_ros.io.tables.joint_map import JointRule

POSE_INSTRUMENTS = ("tracker", "camera")
COLUMN_INSTRUMENTS = ("distance", "contact", "image")
"""Each of these has its reading in the column of its name."""
INSTRUMENTS = (*POSE_INSTRUMENTS, *COLUMN_INSTRUMENTS)

MATRICES = ("matrix", "matrix-by-columns")
ANGLE_FORMATS = "rotvec, rpy, intrinsic-zyx or extrinsic-xyz (with any three axes)"
ORIENTATIONS = f"xyzw, wxyz, {', '.join(MATRICES)}, {ANGLE_FORMATS}, or none"
_ORIENTATION = re.compile(
    r"xyzw|wxyz|matrix(?:-by-columns)?|rotvec|rpy|none|(?:in|ex)trinsic-([xyz])(?!\1)([xyz])(?!\2)[xyz]"
)
_OFFSETS = {"offset": None, "offset_deg": "deg", "offset_mm": "mm"}
_FILES = ("lengths", "camera_info")


@dataclass(frozen=True)
class TableOptions:
    """How to read a table that is not in the standard form. A unit in a header outranks these units.

    `columns` maps a meaning, such as "position" or a joint's name, to headers or to column numbers
    from 1. `points` names a second table that holds the measurements. `instrument` is that of the rows
    which name none; with `camera_expected`, whole poses are a camera's unless something says otherwise.
    """

    length_unit: str | None = None
    angle_unit: str | None = None
    orientation: str | None = None
    orientation_unit: str | None = None
    columns: Mapping[str, str | int | Sequence[str | int]] = field(default_factory=dict)
    joint_map: Mapping[str, JointRule] = field(default_factory=dict)
    sheet: str | None = None
    points: str | Path | None = None
    instrument: str | None = None
    mount: str | None = None
    lengths: str | Path | None = None
    board: str | None = None
    camera_info: str | Path | None = None
    camera_expected: bool = False

    def __post_init__(self) -> None:
        known: dict[str, Collection[str]] = {
            "length_unit": LENGTH_UNITS,
            "angle_unit": ANGLE_UNITS,
            "orientation_unit": ANGLE_UNITS,
            "instrument": INSTRUMENTS,
            "mount": MOUNTS,
        }
        for name, units in known.items():
            if (unit := getattr(self, name)) is not None and unit not in units:
                raise UnknownNameError(name.replace("_", " "), unit, units)
        if self.orientation is not None and not _ORIENTATION.fullmatch(self.orientation):
            raise InputError(f"There is no orientation format '{self.orientation}'. Choose {ORIENTATIONS}.")

    def references(self, role: str) -> list[str]:
        """The column map's entry for one meaning."""
        value = self.columns[role]
        return [str(item).strip() for item in ([value] if isinstance(value, str | int) else value)]


def load_table_options(path: str | Path) -> TableOptions:
    """Options from a YAML file. The files that it names lie in its own folder, or below."""
    keys = [
        option.name for option in fields(TableOptions) if option.name not in ("points", "camera_expected")
    ]
    entries = _mapping(load_yaml(read_text(path), str(path)), str(path), keys)
    if not entries:
        raise InputError(f"{path} sets no option. Is it the right file?")
    columns = _mapping(entries.pop("columns", None), f"columns in {path}")
    rules = _mapping(entries.pop("joint_map", None), f"joint_map in {path}")
    words: dict[str, Any] = {
        key: _beside(path, key, value) if key in _FILES and value != "fit" else _word(key, value)
        for key, value in entries.items()
        if value is not None
    }
    return TableOptions(
        **words,
        columns={role: _references(role, value) for role, value in columns.items()},
        joint_map={name: _rule(name, entry) for name, entry in rules.items()},
    )


def _beside(config: str | Path, key: str, value: Any) -> Path:
    name = Path(str(value).strip())
    if not isinstance(value, str) or name.is_absolute() or ".." in name.parts:
        raise InputError(
            f"{key} in {config} must name a file in that folder. For another, pass --{key.replace('_', '-')}."
        )
    return Path(config).parent / name


def _word(key: str, value: Any) -> str:
    text = str(value).strip()
    return text if key in ("sheet", "board") else (key.endswith("unit") and parse_unit(text)) or text.lower()


def _mapping(value: Any, what: str, keys: Collection[str] | None = None) -> dict[str, Any]:
    if not isinstance(value, dict | None):
        raise InputError(f"Expected lines of the form 'key: value' for {what}, but got {str(value)[:60]!r}.")
    entries = {str(key).strip(): item for key, item in (value or {}).items()}
    for key in entries:
        if keys is not None and key not in keys:
            raise UnknownNameError(f"key (in {what})", key, keys)
    return entries


def _references(role: str, value: Any) -> list[str]:
    items = value if isinstance(value, list) else ["none" if value is None else value]
    if not all(type(item) in (str, int) for item in items):
        raise InputError(
            f"The entry '{role}' under columns must hold headers or numbers. Put headers in quotes."
        )
    return [str(item) for item in items]


def _rule(name: str, value: Any) -> JointRule:
    what = f"{name} of joint_map"
    entry = _mapping(value, what, ["sign", *_OFFSETS, "coupling"])
    sign = _number(entry.get("sign", 1), f"sign in {what}")
    key, *others = [key for key in _OFFSETS if key in entry] or ["offset"]
    if abs(sign) != 1 or others:
        raise InputError(f"In {what}, sign must be 1 or -1, and there may be only one offset.")
    factors = _mapping(entry.get("coupling"), f"coupling in {what}")
    coupling = {joint: _number(factor, f"coupling in {what}") for joint, factor in factors.items()}
    return JointRule(sign, _number(entry.get(key, 0), f"{key} in {what}"), coupling, _OFFSETS[key])


def _number(value: Any, what: str) -> float:
    try:
        number = float(str(value).replace("−", "-"))  # YAML takes 1e-3 for text.
    except ValueError:
        number = math.nan
    if not abs(number) < 1e9:
        raise InputError(f"The {what} is {str(value)[:60]!r}. It must be a number, such as -1 or 0.5.")
    return number
