"""Check and time the moves that the nodes command."""

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_PEAK = 1.875
"""Top speed over mean speed of a quintic from rest to rest; a cubic and a straight ramp stay below it."""

_SHORTEST = 0.25
"""Seconds; this bounds the acceleration of small moves."""


def speed_limits(chain: Chain, turn_speed: float, slide_speed: float) -> Array:
    """(n,): the configured speed (rad/s or m/s) of each joint, or its own limit if that is lower."""
    own = np.where(chain.limits[2] > 0, chain.limits[2], np.inf)
    return np.minimum(np.where(chain.prismatic, slide_speed, turn_speed), own)


def travel_time(step: Array, speeds: Array) -> float:
    """Seconds from rest to rest for the longest of these steps (..., n), within the joints' speeds."""
    return max(_PEAK * float((np.abs(step) / speeds).max()), _SHORTEST)


def move_time(chain: Chain, start: Array, goal: Array, turn_speed: float, slide_speed: float) -> float:
    """Seconds for a move in which no joint passes these speeds (rad/s, m/s) or its own limit."""
    return travel_time(goal - start, speed_limits(chain, turn_speed, slide_speed))


def check_limits(chain: Chain, q: Array) -> None:
    """Refuse joint vectors (N, n) that the robot must not be sent to."""
    lower, upper, _ = chain.limits
    for row, joint in np.argwhere(~((lower - 1e-9 <= q) & (q <= upper + 1e-9)))[:1]:
        raise InputError(
            f"Pose {row + 1} has {chain.joint_names[joint]} at {q[row, joint]:.4g}, outside its limits of "
            f"{lower[joint]:.4g} to {upper[joint]:.4g}. Give radians and metres."
        )
