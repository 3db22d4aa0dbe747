"""Declare parameters with their descriptions and ranges.

They are read-only unless said otherwise, so that no caller can point a node at another file or enable motion.
"""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

from rcl_interfaces.msg import FloatingPointRange, ParameterDescriptor, SetParametersResult
from rclpy.exceptions import ParameterException
from rclpy.node import Node
from rclpy.parameter import Parameter

from robocal_ros.capture.settings import NUMBERS, CaptureSettings, TrackerSource
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.robots.scene import parse_boxes
from robocal_ros.io.tables.joint_map import JointRule, build_joint_map
from robocal_ros.io.tables.joint_map_file import load_joint_rules
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.transforms import Array


def _declare(node: Node, name: str, default: Any, about: ParameterDescriptor) -> Any:
    try:
        return node.declare_parameter(name, default, about).value
    except ParameterException as error:
        raise InputError(
            f"The parameter {name} ({about.description}) cannot be used: {error.args[0]}"
        ) from error


def text(node: Node, name: str, default: str, meaning: str, choices: Sequence[str] = ()) -> str:
    about = ParameterDescriptor(
        description=meaning, additional_constraints=", ".join(choices), read_only=True
    )
    value: str = _declare(node, name, default, about)
    if choices and value not in choices:
        raise UnknownNameError(name, value, choices)
    return value


def flag(node: Node, name: str, default: bool, meaning: str) -> bool:
    return bool(_declare(node, name, default, ParameterDescriptor(description=meaning, read_only=True)))


def number(
    node: Node, name: str, default: float, lowest: float, highest: float, meaning: str, live: bool = False
) -> float:
    """A number, written with or without a decimal point. A `live` one can be set while the node runs."""
    rule = f"The parameter {name} must be a number from {lowest:g} to {highest:g}."

    def fits(value: Any) -> bool:
        return type(value) in (int, float) and lowest <= value <= highest

    def check(changes: list[Parameter]) -> SetParametersResult:
        good = all(fits(change.value) for change in changes if change.name == name)
        return SetParametersResult(successful=good, reason="" if good else rule)

    span = FloatingPointRange(from_value=float(lowest), to_value=float(highest))
    about = ParameterDescriptor(
        description=meaning, floating_point_range=[span], read_only=not live, dynamic_typing=True
    )
    value = _declare(node, name, default, about)
    if not fits(value):
        raise InputError(rule)
    if live:
        node.add_on_set_parameters_callback(check)
    return float(value)


def capture_settings(node: Node, mode: str) -> CaptureSettings:
    values = {}
    for setting in NUMBERS:
        name, (lowest, highest) = setting.name, setting.metadata["range"]
        values[name] = number(
            node, name, getattr(CaptureSettings, name), lowest, highest, setting.metadata["help"]
        )
    source = {
        setting.name: text(node, setting.name, str(setting.default), setting.metadata["help"])
        for setting in fields(TrackerSource)
    }
    return CaptureSettings(mode, **values, source=TrackerSource(**source))


def joint_map(node: Node, chain: Chain) -> JointMap:
    """Between the driver's joint values and the URDF's. It may be asked for any number of times."""
    return build_joint_map(_joint_rules(node), chain)


@cache
def _joint_rules(node: Node) -> Mapping[str, JointRule]:
    if not node.has_parameter("joint_map"):
        text(node, "joint_map", "", "YAML file with the joint_map of a driver that uses pendant angles")
    return load_joint_rules(node.get_parameter("joint_map").value)


def obstacles(node: Node) -> Array:
    boxes = text(node, "obstacles", "", "boxes in the base link: x,y,z,x,y,z; ... in m")
    return parse_boxes(boxes, "The parameter obstacles")


def data_folder(node: Node) -> Path:
    """Each namespace has a folder of its own, so two robots never share files."""
    root = text(node, "data_folder", "~/.ros/robocal", "files are kept in <data_folder>/<namespace>")
    return Path(root).expanduser().absolute() / node.get_namespace().strip("/")


def declare_payload(node: Node) -> None:
    number(node, "payload", 0.0, 0.0, 1e4, "kg that the robot carries now", live=True)


def payload(node: Node) -> float:
    return float(node.get_parameter("payload").value)
