"""The joint map of a driver or a bag, from the same YAML file that tables use."""

from collections.abc import Mapping
from pathlib import Path

from robocal_ros.errors import InputError
from robocal_ros.io.tables.joint_map import JointRule
from robocal_ros.io.tables.options import load_table_options


def load_joint_rules(path: str | Path | None) -> Mapping[str, JointRule]:
    """The file's `joint_map`. Its units and columns describe tables, and do not apply to messages."""
    if not path:
        return {}
    if not (rules := load_table_options(Path(path).expanduser()).joint_map):
        raise InputError(f"{path} has no joint_map. docs/tables.md shows how to write one.")
    return rules
