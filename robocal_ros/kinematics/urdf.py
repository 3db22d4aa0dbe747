"""Read a serial chain, or the whole tree, out of URDF text."""

from dataclasses import replace
from xml.etree.ElementTree import Element

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain, Joint, Mimic
from robocal_ros.kinematics.transforms import Array
from robocal_ros.kinematics.tree import Tree
from robocal_ros.kinematics.urdf_ends import default_base, default_tip, too_many_joints
from robocal_ros.kinematics.urdf_subset import FREE_KINDS, wrong_kind
from robocal_ros.kinematics.urdf_tree import Reading, read_tree
from robocal_ros.kinematics.xml_tree import parse_xml
from robocal_ros.limits import MAX_JOINTS


def parse_chain(text: str, base: str | None = None, tip: str | None = None) -> Chain:
    """The chain from `base` (default: the root link) to `tip` (default: the one end of the arm).

    A flaw in a part of the file that the chain does not depend on is no error.
    """
    reading = read_tree(_robot_element(text), collisions=False)
    tree = reading.tree
    if not tree.joints:
        raise InputError("The URDF has no joints. Name the file that describes the whole robot.")
    to_base = tree.path(base) if base else []
    to_tip = tree.path(tip or default_tip(tree, base or default_base(tree)))
    if base and not any(joint.parent == base for joint in to_tip):
        raise InputError(
            f"Link '{tip}' does not lie beyond link '{base}'. Choose --base from the links that lead to it: "
            f"{', '.join(joint.parent for joint in to_tip[:40]) or 'there are none'}."
        )
    path = to_tip[len(to_base) :]
    moving = sum(joint.kind != "fixed" for joint in path)
    if not moving:
        raise InputError(f"No joint moves between the base and link '{tip}'. Check --base and --tip.")
    if moving > MAX_JOINTS:
        raise too_many_joints()
    for joint in to_base:
        reading.require("origin", joint.name)
    for joint in (path[0], *tree.descend(path[0].child)):
        reading.require("origin", joint.name)
        reading.require("inertial", joint.child)
    joints = [_in_chain(reading, joint, after) for joint, after in zip(path, [*path[1:], None])]
    return Chain(tree.name, tuple(reading.unless_all_locked(joints)), _down(to_base))


def parse_tree(text: str) -> Tree:
    """Every link with its joint, mass and collision shapes. Here a flaw in any of them is an error."""
    reading = read_tree(_robot_element(text), collisions=True)
    for part, name in reading.flaws:
        reading.require(part, name)
    tree = reading.tree
    joints = {joint.child: joint for joint in reading.unless_all_locked(list(tree.joints.values()))}
    return Tree(tree.name, {name: replace(link, joint=joints.get(name)) for name, link in tree.links.items()})


def parse_links(text: str) -> Tree:
    """How the links hang together, whatever flaws they have."""
    return read_tree(_robot_element(text), collisions=False).tree


def uses_xacro(robot: Element) -> bool:
    return any(element.tag.startswith("xacro:") for element in robot.iter())


def _robot_element(text: str) -> Element:
    start = text.lstrip("\ufeff \t\r\n")
    if not start:
        raise InputError("The robot description is empty. Expected URDF text, which starts with <robot>.")
    if not start.startswith("<"):
        is_path = "\n" not in start.strip() and ("/" in start or ".urdf" in start or ".xacro" in start)
        raise InputError(
            f"Expected URDF text, which is XML, but got {'the path ' * is_path}{start[:80].strip()!r}. "
            + ("Pass the content of that file." if is_path else "Is it the right file?")
        )
    robot = parse_xml(text)
    if robot.tag != "robot":
        raise InputError(
            f"Expected a URDF, whose outer tag is <robot>, but got <{robot.tag}>. Export a URDF."
        )
    if uses_xacro(robot):
        raise InputError(
            "Expected URDF text, but got xacro. Expand it first, or name the xacro file instead."
        )
    return robot


def _in_chain(reading: Reading, joint: Joint, after: Joint | None) -> Joint:
    """The joint with all that its link carries beside the next joint, and with its independent leader."""
    if joint.kind in FREE_KINDS:
        raise InputError(f"{wrong_kind(joint.name, joint.kind)} Start behind it, with --base {joint.child}.")
    reading.require("motion", joint.name)
    mass, centre = reading.tree.lumped_mass(joint.child, without=after)
    return replace(joint, mimic=_leader(reading, joint), mass=mass, centre_of_mass=centre)


def _leader(reading: Reading, joint: Joint) -> Mimic | None:
    """How a joint follows the independent joint behind it, through any others in between."""
    rule, seen, joints = Mimic(joint.name), {joint.name}, reading.tree.joints
    while step := joint.mimic:
        if step.joint in seen or step.joint not in joints or joints[step.joint].kind == "fixed":
            raise InputError(
                f"Joint '{joint.name}' mimics '{step.joint}', which is not a joint that moves by itself. "
                "Correct its <mimic> tag."
            )
        reading.require("mimic", joint.name)
        rule = Mimic(
            step.joint, rule.multiplier * step.multiplier, rule.offset + rule.multiplier * step.offset
        )
        seen.add(step.joint)
        joint = joints[step.joint]
    return rule if len(seen) > 1 else None


def _down(to_base: list[Joint]) -> Array:
    """The root link's -z in the base link, with the joints between them at zero."""
    down = np.array([0.0, 0.0, -1.0])
    for joint in to_base:
        down = joint.origin[:3, :3].T @ down
    return down
