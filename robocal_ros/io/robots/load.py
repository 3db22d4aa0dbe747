"""Load a robot from a URDF or xacro file, a table of its geometry, or a UR kinematics file."""

import os
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import BOM, decode, read_bytes
from robocal_ros.io.workers import run_worker
from robocal_ros.kinematics.carrier import Carrier, both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.tree import Tree
from robocal_ros.kinematics.urdf import parse_tree, uses_xacro
from robocal_ros.kinematics.urdf_branches import parse_branches
from robocal_ros.kinematics.urdf_writer import chain_urdf
from robocal_ros.kinematics.xml_tree import parse_xml
from robocal_ros.limits import MAX_TEXT_BYTES, MAX_XACRO_SECONDS

_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_BEFORE_DECLARATION = re.compile(rf"\A({BOM}?)\s+(?=<\?xml\s)")


@dataclass(frozen=True, eq=False)
class Robot:
    """A URDF and the chain to calibrate in it.

    `text.encode(encoding)` is the user's file byte for byte, the expansion of their xacro file, or a URDF
    made from their table. Only blank space before the XML declaration, which XML forbids, is left out.
    `file` is where it was read from, if anywhere; its meshes are looked for from there.
    `carrier` is the branch that moves the instrument, if one does.
    """

    text: str
    chain: Chain
    encoding: str = "utf-8"
    file: str = ""
    carrier: Carrier | None = None

    @property
    def joint_names(self) -> tuple[str, ...]:
        """The order of the entries of a joint vector."""
        return self.chain.joint_names

    @property
    def all_joint_names(self) -> tuple[str, ...]:
        """Those of the arm, and then those that move the instrument alone."""
        return both_branches(self.chain, self.carrier).joint_names

    def with_instrument_link(self, link: str | None) -> "Robot":
        """The same arm, with the instrument on this link."""
        return replace(self, carrier=parse_branches(self.text, self.chain.base, self.chain.tip, link)[1])

    @cached_property
    def tree(self) -> Tree:
        """All links of the URDF, in the chain or not, with their joints and collision shapes."""
        return parse_tree(self.text)


class Description(NamedTuple):
    """A file that describes a robot, and the arguments that followed its path."""

    file: str
    arguments: dict[str, str]
    text: str
    encoding: str

    @property
    def is_xml(self) -> bool:
        return self.text.lstrip(BOM).lstrip().startswith("<")


def parse_robot(
    text: str, base: str | None = None, tip: str | None = None, instrument_link: str | None = None
) -> Robot:
    """A robot from URDF text, as the `robot_description` topic carries it. No xacro is expanded."""
    text = _BEFORE_DECLARATION.sub(r"\1", text)
    chain, carrier = parse_branches(text, base, tip, instrument_link)
    return Robot(text, chain, carrier=carrier)


def load_robot(
    path: str | Path, base: str | None = None, tip: str | None = None, instrument_link: str | None = None
) -> Robot:
    """A robot from a URDF or xacro file, a DH table as YAML or CSV, or UR's kinematics YAML.

    Name the links only where the chain is ambiguous. Arguments follow the path, as they do for xacro:
    "ur.xacro ur_type:=ur5e", "arm.csv convention:=mdh". `instrument_link` is the link that carries the
    instrument, where that is neither the base nor the tip.
    """
    description = read_description(path)
    if description.is_xml:
        return robot_from_xml(description, base, tip, instrument_link)
    from robocal_ros.io.robots.tables import table_chain

    chain = table_chain(description.text, description.file, description.arguments)
    return parse_robot(chain_urdf(chain), base, tip or chain.tip, instrument_link)


def read_description(path: str | Path) -> Description:
    file, arguments = _split_arguments(str(path))
    data = read_bytes(file)
    declared = _DECLARED.match(data[:400])
    text, encoding = decode(data, file, declared[1].decode() if declared else None)
    return Description(file, arguments, _BEFORE_DECLARATION.sub(r"\1", text), encoding)


def robot_from_xml(
    description: Description, base: str | None, tip: str | None, instrument_link: str | None = None
) -> Robot:
    file, arguments, text, encoding = description
    if _is_xacro(text, file):
        text, encoding = expand_xacro(description), "utf-8"
    elif arguments:
        raise InputError(f"{file} is a plain URDF, which takes no arguments. Leave them out.")
    chain, carrier = parse_branches(text, base, tip, instrument_link)
    return Robot(text, chain, encoding, os.path.abspath(file), carrier)


def expand_xacro(description: Description) -> str:
    request = {"path": description.file, "arguments": description.arguments, "max_bytes": MAX_TEXT_BYTES}
    return run_worker("expand_xacro", request, MAX_XACRO_SECONDS, f"Cannot expand {description.file}")


def _split_arguments(path: str) -> tuple[str, dict[str, str]]:
    if path.lstrip(BOM).lstrip().startswith("<"):
        raise InputError(
            "Expected the path of a URDF or xacro file, but got XML text. Save it, and name the file."
        )
    if os.path.exists(path):
        return path, {}
    file, *words = re.split(r"\s([\w.-]+):=", path)
    return file.rstrip(), {name: value.strip() for name, value in zip(words[::2], words[1::2])}


def _is_xacro(text: str, file: str) -> bool:
    """A URDF that xacro wrote still declares the namespace, so only its use counts."""
    substitutes = (file.endswith(".xacro") or "xmlns:xacro" in text) and ("${" in text or "$(" in text)
    if not substitutes and "<xacro:" not in text:
        return False
    robot = parse_xml(text)
    values = (
        value for joint in robot.iterfind("joint") for tag in joint.iter() for value in tag.attrib.values()
    )
    return uses_xacro(robot) or any("${" in value or "$(" in value for value in values)
