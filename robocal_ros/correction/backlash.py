"""Which side of its backlash each joint rests on, along a trajectory."""

import math
from itertools import accumulate, pairwise

import numpy as np
from scipy.interpolate import PPoly

from robocal_ros.calibration.model.effects.backlash import Lag
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array, pose_error

CROSSING = 5e-3
"""The travel (rad or m) over which a joint is led across its backlash after a reversal."""


def has_backlash(model: Model) -> bool:
    return any(isinstance(effect.features, Lag) for effect in model.effects)


def approach_along(q: Array, start: Array | None = None) -> Array:
    """Each joint's direction of approach (N, n), from −1 to 1, beginning at `start` or else at 0.

    It changes with the distance travelled and not with the sign of a step. So a reversal gives a ramp
    however finely the path is sampled, and a joint that stands or trembles stays where it is.
    """
    steps = (q[1:] - q[:-1]) * (2 / CROSSING)
    approach = np.empty(q.shape)
    for j, first in enumerate([0.0] * q.shape[1] if start is None else start.tolist()):
        approach[:, j] = list(accumulate(steps[:, j].tolist(), _within_play, initial=first))
    return approach


def play(model: Model, q: Array) -> Array:
    """Each joint's lost motion (n,), in rad or m, from how far the tip moves across it at `q` (n,)."""
    count, probe = len(q), 1e-3
    sides, here = np.eye(count), np.tile(q, (count, 1))

    def distance(a: Array, b: Array) -> Array:
        return np.linalg.norm(pose_error(a, b), axis=1)

    ahead = model.tip(here, sides)
    across = distance(ahead, model.tip(here, -sides))
    return probe * across / np.maximum(distance(ahead, model.tip(here + probe * sides, sides)), 1e-12)


def smoothed(approach: Array, time: Array, resting: Array, lost: Array, acceleration: float) -> Array:
    """`approach` with each crossing spread over enough time that it adds at most this `acceleration`.

    `lost` (n,) is each joint's play, in the same units. At the ends and at the `resting` points (N,) nothing
    changes, so the robot is on the right side wherever it stops.
    """
    result = approach.copy()
    stops = np.flatnonzero(np.r_[True, resting[1:-1], True]).tolist()
    for first, last in pairwise(stops):
        if last - first > 1:
            part = slice(first, last + 1)
            elapsed = time[part] - time[first]
            for joint in np.flatnonzero(np.ptp(approach[part], axis=0) * lost):
                # Speeding up for half of this time and braking for the rest covers the play.
                width = min(2 * math.sqrt(lost[joint] / acceleration), elapsed[-1])
                result[first + 1 : last, joint] = _spread(approach[part, joint], elapsed, width)[1:-1]
    return result


def _spread(values: Array, time: Array, width: float) -> Array:
    """Each step of `values` as two parabolas of this `width` in all, centred on it as far as there is room.

    That is a convolution with a triangle, which is the second difference of the steps' double integral.
    """
    begins = ((time[1:] + time[:-1] - width) / 2).clip(0, time[-1] - width)
    steps = PPoly((values - values[0])[None], np.r_[-width, begins, time[-1] + width])
    integral, half = steps.antiderivative(2), width / 2
    return values[0] + (integral(time) - 2 * integral(time - half) + integral(time - width)) / half**2


def _within_play(side: float, step: float) -> float:
    side += step
    return 1.0 if side > 1.0 else -1.0 if side < -1.0 else side
