"""Write a chain as a URDF of its own: links, joints and limits, without shapes or masses."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.home import unused_name
from robocal_ros.kinematics.urdf_limits import UNLIMITED
from robocal_ros.kinematics.urdf_patch import origin_attributes


def chain_urdf(chain: Chain) -> str:
    robot = Element("robot", name=chain.name)
    joints = (*chain.joints, *_leaders(chain))
    for link in (chain.base, *(joint.child for joint in joints)):
        SubElement(robot, "link", name=link)
    robot.extend([_joint(joint) for joint in joints])
    ElementTree.indent(robot)
    return f'<?xml version="1.0"?>\n{ElementTree.tostring(robot, encoding="us-ascii").decode()}\n'


def _leaders(chain: Chain) -> list[Joint]:
    """A bare joint on the base for each one outside the chain that a joint in it mimics."""
    inside, links = {joint.name for joint in chain.joints}, {chain.base, *(j.child for j in chain.joints)}
    return [
        Joint(name, "prismatic" if slides else "continuous", chain.base, unused_name(name, links), np.eye(4))
        for name, slides in zip(chain.joint_names, chain.prismatic)
        if name not in inside
    ]


def _joint(joint: Joint) -> Element:
    endless = joint.kind == "revolute" and np.isinf([joint.lower, joint.upper]).all()
    kind = "continuous" if endless else joint.kind
    element = Element("joint", name=joint.name, type=kind)
    SubElement(element, "parent", link=joint.parent)
    SubElement(element, "child", link=joint.child)
    SubElement(element, "origin", origin_attributes(joint.origin))
    if kind == "fixed":
        return element
    SubElement(element, "axis", xyz=" ".join(map(_number, joint.axis)))
    ends = {} if kind == "continuous" else {"lower": _number(joint.lower), "upper": _number(joint.upper)}
    if ends or np.isfinite(joint.velocity):
        # With a velocity of 0 too, a joint locked at zero would read as one whose limits nobody entered.
        locked = joint.lower == joint.upper
        velocity = joint.velocity if locked or np.isfinite(joint.velocity) else 0.0
        SubElement(element, "limit", ends, effort="0", velocity=_number(velocity))
    if rule := joint.mimic:
        factors = {"multiplier": _number(rule.multiplier), "offset": _number(rule.offset)}
        SubElement(element, "mimic", {"joint": rule.joint, **factors})
    return element


def _number(value: float) -> str:
    return repr(float(np.clip(value, -UNLIMITED, UNLIMITED)) + 0.0)
