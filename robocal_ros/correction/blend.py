"""Begin a corrected trajectory where the robot stands, and blend the correction in.

    q(t) = corrected(t) + (1 − s((t − t₀) / T)) · offset,    s(x) = 10x³ − 15x⁴ + 6x⁵ up to x = 1

`offset` (n,) leads from the first corrected point to the start. T ends on a point of the trajectory, so a
controller's quintics reproduce s exactly.
"""

import math
from dataclasses import dataclass

import numpy as np

from robocal_ros.correction.motion import Motion, joint_size
from robocal_ros.correction.timing import STILL, Timing
from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

NEAR_START = 0.01
"""A plan that begins this close to the robot (rad or m) begins at it. It is MoveIt's default tolerance."""

SAME_POINT = 1e-3
"""A first point that is due later, and is further off than this (rad or m), is a move of its own."""

_PEAK = 10 / math.sqrt(3)
"""The largest second derivative of s."""


@dataclass(frozen=True, eq=False)
class Blend:
    """What the blend adds to the positions, velocities and accelerations, each (N, n)."""

    positions: Array
    velocities: Array
    accelerations: Array
    end: int  # the first point that is fully corrected


def first_point(timing: Timing, planned: Array, gaps: tuple[float, float], start: Array) -> Array | None:
    """Where the result must begin, or None if the plan does not begin at the robot's joints `start`.

    `gaps` are the distances of the first point, `planned`, from `start` and from its nominal joints.
    """
    if len(timing.time) < 2 or min(gaps) > NEAR_START:
        return None
    moving = timing.velocities is not None and np.abs(timing.velocities[0]).max() > STILL
    if timing.time[0] <= 0 or (min(gaps) <= SAME_POINT and not moving):
        return start
    # The controller leads the robot to a later point itself. That move stays as it was planned.
    return planned if gaps[0] < gaps[1] else None


def whole_turns(chain: Chain, step: Array) -> Array:
    """The whole turns (n,), in rad, that a step makes of the continuous joints."""
    endless = np.isinf(chain.limits[0]) & ~chain.prismatic
    return endless * math.tau * np.round(step / math.tau)


def check_lead_in(motion: Motion, start: Array) -> None:
    """Refuse a timed motion whose first point the robot cannot reach from `start` (n,) by its time."""
    assert motion.time is not None
    chain, due, step = motion.calibration.model.nominal, float(motion.time[0]), motion.q[0] - start
    gap = np.abs(step - whole_turns(chain, step))
    excess = gap - (chain.limits[2] * due if due > 0 else 0.0)
    if excess[joint := int(np.argmax(excess))] > STILL:
        raise InputError(
            f"The first point is due after {due:g} s, and is {joint_size(chain, joint, gap[joint])} of "
            f"{chain.joint_names[joint]} away from the robot, which would jump there. "
            "Plan from where the robot stands, or allow time to reach that point."
        )


def blend_out(time: Array, offset: Array, units: Array, acceleration: float) -> Blend:
    """The shortest blend within this scaled `acceleration`, or else one over the whole trajectory."""
    elapsed = time - time[0]
    needed = math.sqrt(_PEAK * np.abs(offset / units).max() / acceleration)
    end = int(np.clip(np.searchsorted(elapsed, needed), 1, len(time) - 1))
    duration = elapsed[end]
    x = np.minimum(elapsed / duration, 1.0)[:, None]
    return Blend(
        offset * (1 - x**3 * (10 - 15 * x + 6 * x**2)),
        offset * -30 * (x * (1 - x)) ** 2 / duration,
        offset * -60 * x * (1 - x) * (1 - 2 * x) / duration**2,
        end,
    )
