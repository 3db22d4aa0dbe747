"""Begin a corrected trajectory where the robot stands, and blend the correction in.

    q(t) = corrected(t) + (1 − s((t − t₀) / T)) · offset,    s(x) = 10x³ − 15x⁴ + 6x⁵ up to x = 1

`offset` (n,) leads from the first corrected point to the start. T ends on a point of the trajectory, so a
controller's quintics reproduce s exactly.
"""

import math
from dataclasses import dataclass

import numpy as np

from robocal_ros.correction.timing import STILL, Timing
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
