"""Keep a stored calibration within the joint limits of the URDF beside it.

Format version 1 stored neither soft limits nor locks, but its folder's URDF has them.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np

from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import parse_robot, read_description
from robocal_ros.kinematics.chain import Chain, Joint


def with_urdf_limits(calibration: Calibration, urdf: Path) -> Calibration:
    """The calibration with its joint ranges narrowed, never widened. Predictions do not change."""
    stored = calibration.model.nominal
    described = _described_joints(stored, urdf)
    joints = tuple(_narrowed(joint, described.get(joint.name, joint)) for joint in stored.joints)
    if joints == stored.joints:
        return calibration
    chain = replace(stored, joints=joints)
    model = replace(calibration.model, nominal=chain)
    urdf_model = model if model.is_rigid else replace(calibration.urdf_model, nominal=chain)
    return replace(calibration, model=model, urdf_model=urdf_model)


def _described_joints(stored: Chain, urdf: Path) -> dict[str, Joint]:
    """Empty if the URDF has nothing to add, or cannot be read: a calibration is whole without it."""
    may_be_locked = any(joint.kind != "continuous" and np.isinf(joint.upper) for joint in stored.moving)
    try:
        text = read_description(urdf).text
        if not may_be_locked and "safety_controller" not in text:
            return {}
        return {joint.name: joint for joint in parse_robot(text, stored.base, stored.tip).chain.joints}
    except InputError:
        return {}


def _narrowed(joint: Joint, described: Joint) -> Joint:
    lower, upper = np.clip([described.lower, described.upper], joint.lower, joint.upper).tolist()
    return joint if (lower, upper) == (joint.lower, joint.upper) else replace(joint, lower=lower, upper=upper)
