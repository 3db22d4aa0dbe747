"""The range and speed that a URDF allows a joint: its <limit>, narrowed by its <safety_controller>."""

from typing import Any

import numpy as np

from robocal_ros.errors import InputError

UNLIMITED = 1e16
"""URDF demands limits of revolute and prismatic joints; this is the customary way to write "none"."""


def joint_limits(joint: Any, zeros_lock: bool) -> tuple[float, float, float]:
    """Lower, upper and velocity limit of a urdf_parser_py joint; infinite where there is none.

    Equal ends lock a joint. But CAD exporters write zeros for whatever nobody entered, so a range from 0
    to 0 locks only if `zeros_lock`, and the joint has an effort or a velocity and follows no other.
    """
    limit = joint.limit
    if limit is None:
        return -np.inf, np.inf, np.inf
    velocity = limit.velocity if 0 < limit.velocity < UNLIMITED else np.inf
    if joint.type == "continuous":  # ROS ignores both kinds of position limit on these.
        return -np.inf, np.inf, velocity
    lower, upper = limit.lower, limit.upper
    if lower > upper:
        raise InputError(f"Joint '{joint.name}' has a lower limit above its upper one. Swap them.")
    is_entered = zeros_lock and (limit.effort or limit.velocity) and not joint.mimic
    if lower == upper and (abs(lower) >= UNLIMITED or (lower == 0 and not is_entered)):
        lower, upper = -np.inf, np.inf
    lower, upper = _within_soft_limits(lower, upper, joint.safety_controller)
    return lower if lower > -UNLIMITED else -np.inf, upper if upper < UNLIMITED else np.inf, velocity


def has_zero_range(joint: Any) -> bool:
    return joint.limit is not None and joint.limit.lower == joint.limit.upper == 0


def _within_soft_limits(lower: float, upper: float, safety: Any) -> tuple[float, float]:
    """Soft limits that cross, or lie outside the hard ones, leave no room: the joint is then locked."""
    if safety is None or safety.soft_lower_limit == safety.soft_upper_limit == 0:
        return lower, upper
    soft = np.clip([safety.soft_lower_limit, safety.soft_upper_limit], -UNLIMITED, UNLIMITED)
    low, high = np.clip(soft if soft[0] <= soft[1] else [soft.mean()] * 2, lower, upper).tolist()
    return low, high
