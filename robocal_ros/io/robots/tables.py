"""Read a robot that is described by numbers alone: a table as YAML or CSV, or UR's kinematics file."""

import re
from collections.abc import Mapping

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import BOM
from robocal_ros.io.files.typed_fields import Fields, load_fields
from robocal_ros.io.robots.convention_reader import checked_chain, parse_table
from robocal_ros.io.robots.dh_csv import find_dh_header, parse_dh_csv
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, from_rpy
from robocal_ros.kinematics.ur import SECTIONS, ur_chain

_UR_KEYS = {"x": "m", "y": "m", "z": "m", "roll": "rad", "pitch": "rad", "yaw": "rad"}


def table_chain(text: str, file: str, arguments: Mapping[str, str]) -> Chain:
    """The content decides what the text is. `arguments` are those that followed the file's path."""
    text = text.lstrip(BOM)
    if is_calibration(text):
        raise InputError(f"{file} is a calibration. Name the nominal robot, or the robot.urdf beside it.")
    if _has_key(text, "joints"):
        _only_argument(file, arguments, None)
        return parse_table(text, file)
    if _has_key(text, "kinematics"):
        return _parse_ur(text, file, _only_argument(file, arguments, "tf_prefix"))
    if header := find_dh_header(text):
        return parse_dh_csv(text, header, file, _only_argument(file, arguments, "convention"))
    if _has_key(text, "convention"):
        return parse_table(text, file)  # To say what it lacks.
    if not text.strip():
        raise InputError(f"{file} is empty. Is it the right file?")
    raise InputError(
        f"{file} does not describe a robot. Expected a URDF or xacro file, a YAML table with 'convention' "
        "and 'joints', a CSV table with the headers theta, d, a and alpha, or UR's kinematics YAML."
    )


def is_calibration(text: str) -> bool:
    return _has_key(text.lstrip(BOM), "format_version")


def _has_key(text: str, key: str) -> bool:
    """Whether the text has this YAML key. Asking a parser would give a CSV file YAML's error messages."""
    return bool(re.search(rf"""(?:^|[\r{{,])[ \t\xa0]{{0,80}}["']?{key}["']? ?:""", text, re.M | re.I))


def _only_argument(file: str, arguments: Mapping[str, str], name: str | None) -> str:
    """The value of the one argument that this kind of file takes, or ""."""
    for unknown in arguments.keys() - {name}:
        takes = f"only {name}:=" if name else "no arguments"
        raise InputError(f"{file} takes {takes}. Leave out {unknown}:=.")
    return arguments.get(name or "", "")


def _parse_ur(text: str, file: str, prefix: str) -> Chain:
    sections = Fields(load_fields(text, file).get("kinematics"), f"{file}, kinematics")
    origins = np.array([_ur_origin(sections, name) for name in SECTIONS])
    sections.get("hash")
    sections.finish()
    return checked_chain(ur_chain(origins, prefix), file)


def _ur_origin(sections: Fields, name: str) -> Array:
    if (entry := sections.get(name)) is None:
        raise sections.error(f"'{name}' is missing. UR's kinematics file has {', '.join(SECTIONS)}")
    fields = Fields(entry, f"{sections.where}, {name}")
    values = [fields.number(key, unit, np.nan) for key, unit in _UR_KEYS.items()]
    fields.finish()
    if missing := [key for key, value in zip(_UR_KEYS, values) if np.isnan(value)]:
        raise fields.error(f"give {', '.join(missing)} too")
    return from_rpy(values[:3], values[3:])
