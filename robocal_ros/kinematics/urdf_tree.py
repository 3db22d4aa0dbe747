"""Read a URDF's links, joints, limits, masses and collision shapes with urdf_parser_py."""

from dataclasses import dataclass, replace
from typing import Any
from xml.etree.ElementTree import Element

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Joint, Mimic
from robocal_ros.kinematics.transforms import Array, from_rpy
from robocal_ros.kinematics.tree import Box, Collision, Cylinder, Link, Mesh, Shape, Sphere, Tree
from robocal_ros.kinematics.urdf_limits import has_zero_range, joint_limits
from robocal_ros.kinematics.urdf_subset import FREE_KINDS, Flaws, urdf_subset

_SHORTEST_AXIS = 1e-9
"""An axis shorter than this is a rounded zero, and has no direction."""


@dataclass(frozen=True, eq=False)
class Reading:
    """A tree in which defaults stand for the flawed parts. `parsed` holds the library's joints by name."""

    tree: Tree
    flaws: Flaws
    parsed: dict[str, Any]

    def require(self, part: str, name: str) -> None:
        """Raise the flaw in this part of a joint or link, if it has one."""
        if message := self.flaws.get((part, name)):
            raise InputError(message)

    def unless_all_locked(self, joints: list[Joint]) -> list[Joint]:
        """These joints; but if all that move range from 0 to 0, nobody entered limits, and none is locked."""
        moving = [joint for joint in joints if joint.kind != "fixed"]
        if not all(has_zero_range(self.parsed[joint.name]) for joint in moving):
            return joints
        return [_limited(joint, self.parsed[joint.name], zeros_lock=False) for joint in joints]


def read_tree(robot: Element, collisions: bool) -> Reading:
    """The tree of a <robot> element. Links and joints that form no tree are refused."""
    from urdf_parser_py.urdf import URDF  # With lxml and PyYAML, it would slow every command's start.

    text, flaws = urdf_subset(robot, collisions)
    try:
        parsed = URDF.from_xml_string(text)
    except SyntaxError as error:  # lxml's own limits, such as 10 MB for a name.
        raise InputError(f"The URDF cannot be read: {str(error)[:200]}. Is it the right file?") from error
    above: dict[str, Joint] = {}
    for joint in parsed.joints:
        if joint.child in above:
            raise InputError(
                f"Link '{joint.child}' is the child of both '{above[joint.child].name}' and '{joint.name}'. "
                "A URDF must be a tree: remove one of these joints."
            )
        above[joint.child] = _joint(joint, flaws)
    tree = Tree(parsed.name, {link.name: _link(link, above.get(link.name)) for link in parsed.links})
    reached = {joint.name for root in tree.roots for joint in tree.descend(root)}
    if loop := [name for name in tree.joints if name not in reached]:
        raise InputError(
            f"The joints {', '.join(loop[:10])} form a loop. Check their parent and child links."
        )
    return Reading(tree, flaws, parsed.joint_map)


def _joint(parsed: Any, flaws: Flaws) -> Joint:
    """The joint. What is wrong with its axis or limits is added to `flaws`."""
    rule = parsed.mimic and Mimic(parsed.mimic.joint, parsed.mimic.multiplier, parsed.mimic.offset)
    joint = Joint(parsed.name, parsed.type, parsed.parent, parsed.child, _pose(parsed.origin), mimic=rule)
    if joint.kind in ("fixed", *FREE_KINDS) or ("motion", joint.name) in flaws:
        return joint
    try:
        return _limited(replace(joint, axis=_axis(parsed)), parsed, zeros_lock=True)
    except InputError as error:
        flaws["motion", joint.name] = str(error)
        return joint


def _limited(joint: Joint, parsed: Any, zeros_lock: bool) -> Joint:
    lower, upper, velocity = joint_limits(parsed, zeros_lock)
    return replace(joint, lower=lower, upper=upper, velocity=velocity)


def _axis(parsed: Any) -> Array:
    length = np.linalg.norm(parsed.axis)
    if length < _SHORTEST_AXIS:
        raise InputError(f"Joint '{parsed.name}' moves, but its <axis> is zero. Give it a direction.")
    return np.array(parsed.axis) / length


def _link(parsed: Any, joint: Joint | None) -> Link:
    inertial = parsed.inertial
    mass, centre = (inertial.mass, np.array(inertial.origin.xyz)) if inertial else (0.0, np.zeros(3))
    collisions = tuple(Collision(_shape(each.geometry), _pose(each.origin)) for each in parsed.collisions)
    return Link(parsed.name, joint, mass, centre, collisions)


def _shape(geometry: Any) -> Shape:
    from urdf_parser_py import urdf

    if isinstance(geometry, urdf.Box):
        return Box(tuple(geometry.size))
    if isinstance(geometry, urdf.Cylinder):
        return Cylinder(geometry.radius, geometry.length)
    if isinstance(geometry, urdf.Sphere):
        return Sphere(geometry.radius)
    return Mesh(geometry.filename, tuple(geometry.scale))


def _pose(origin: Any) -> Array:
    return np.eye(4) if origin is None else from_rpy(origin.xyz, origin.rpy)
