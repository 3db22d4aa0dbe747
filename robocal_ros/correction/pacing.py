"""Times and velocities for joints (N, n) along a path, from rest to rest, as a trajectory controller needs.

Distance along the path is counted in seconds: the time that the slowest joint needs at its full speed.
"""

import numpy as np

from robocal_ros.correction.timing import Timing, parabola_derivatives
from robocal_ros.kinematics.spline import controller_spline, segment_peaks
from robocal_ros.kinematics.transforms import Array

RAMP = 0.5
"""Seconds from rest to full speed."""

CORNER = 0.15
"""The arm stops where its way through joint space turns by more (rad). A cubic would leave the path there."""

_SHORTEST = 1e-3
"""Seconds between two points, even if they are the same: a controller refuses times that repeat."""


def paced(q: Array, speed: Array) -> Timing:
    """A timing from zero in which no joint passes its `speed` (n,) on the controller's cubics."""
    if len(q) < 2:
        return Timing(np.zeros(1), np.zeros_like(q))
    steps = np.diff(q, axis=0) / speed
    lengths = np.abs(steps).max(axis=1)
    share = _speed_profile(lengths, _turns(steps), _stops(q))
    from_rest = np.maximum(1.5 * lengths, np.sqrt(6 * RAMP * lengths))
    dt = np.minimum(2 * lengths / np.maximum(share[1:] + share[:-1], 1e-12), from_rest)
    timing = with_velocities(q, np.r_[0.0, np.cumsum(np.maximum(dt, _SHORTEST))])
    assert timing.velocities is not None
    peaks = segment_peaks(controller_spline(timing.time, q, timing.velocities), 1)
    slower = max(1.0, 1.005 * float((peaks / speed).max()))  # The peaks are sampled, and so a little low.
    return Timing(timing.time * slower, timing.velocities / slower)


def with_velocities(q: Array, time: Array) -> Timing:
    """Velocities that fit these times, are zero at the ends and at corners, and let no joint overshoot."""
    velocities = np.zeros_like(q)
    if len(q) > 2:
        slopes = np.abs(np.diff(q, axis=0)) / np.diff(time)[:, None]
        monotone = 3 * np.minimum(slopes[1:], slopes[:-1])  # Fritsch and Carlson's bound for a cubic.
        velocities[1:-1] = parabola_derivatives(time, q)[0][1:-1].clip(-monotone, monotone)
        velocities[_stops(q)] = 0.0
    return Timing(time, velocities)


def _turns(steps: Array) -> Array:
    """The angle between each step and the next; a right angle beside a step of no length."""
    directions = steps / np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-12)
    return np.arccos((directions[1:] * directions[:-1]).sum(axis=1).clip(-1, 1))


def _stops(q: Array) -> Array:
    return np.r_[True, _turns(np.diff(q, axis=0)) > CORNER, True]


def _speed_profile(lengths: Array, turns: Array, stops: Array) -> Array:
    """The share of full speed at each point, such that speeding up, braking and turning keep to `RAMP`."""
    squared = np.ones(len(stops))
    squared[1:-1] = np.minimum(1, (lengths[1:] + lengths[:-1]) / (2 * RAMP * np.maximum(turns, 1e-12)))
    squared[stops] = 0.0
    gain = 2 * np.r_[0.0, np.cumsum(lengths)] / RAMP
    speeding_up = np.minimum.accumulate(squared - gain) + gain
    braking = np.minimum.accumulate((squared + gain)[::-1])[::-1] - gain
    return np.sqrt(np.minimum(speeding_up, braking).clip(0, 1))
