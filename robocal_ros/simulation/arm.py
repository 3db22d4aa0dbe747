"""The joints of a simulated arm over time, as a trajectory controller would move them."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.interpolate import PPoly

from robocal_ros.kinematics.spline import controller_spline
from robocal_ros.kinematics.transforms import Array

_MEMORY = 60.0
"""Seconds of the past that stay known, for a late tracker."""

CYCLE = 0.002
"""Seconds between a controller's commands. A first point at time zero is a step within one cycle."""

_INSTANT = 1e-9
"""Seconds; the resolution of a trajectory's times."""


@dataclass(frozen=True)
class _Motion:
    """From `start` on, the arm is at `spline(elapsed + rate * (time - start))`."""

    start: float
    spline: PPoly
    rate: float
    elapsed: float = 0.0

    def spline_time(self, times: Array | float) -> Array:
        return self.elapsed + self.rate * np.maximum(np.subtract(times, self.start), 0.0)


class Arm:
    """A new trajectory replaces the rest of the old one, from the present position and velocity."""

    def __init__(self, q: Array) -> None:
        self._count = len(q)
        self._motions = [_Motion(-1e9, _resting(q), 1.0)]

    def follow(
        self,
        now: float,
        times: Array,
        q: Array,
        velocities: Array | None = None,
        accelerations: Array | None = None,
        start: Array | None = None,
    ) -> PPoly:
        """Pass through `q` at the rising `times` after now. `start` stands in for the present position.

        Times may lie in the past. The arm then steps to where it should be by now.
        """
        here, speed = self.state(now)
        here = here if start is None else start
        if velocities is not None:
            velocities = np.vstack([speed, velocities])
        if accelerations is not None:
            accelerations = np.vstack([np.zeros(self._count), accelerations])
        knots = np.r_[0.0 if times[0] > 0 else times[0] - CYCLE, times]
        spline = controller_spline(knots, np.vstack([here, q]), velocities, accelerations)
        if accelerations is not None:
            # The controller has no polynomial for accelerations without velocities, and commands zeros.
            given = ~np.isnan(accelerations[:-1] + accelerations[1:])
            spline.c[
                :, given if velocities is None else given & np.isnan(velocities[:-1] + velocities[1:])
            ] = 0
            spline.extend(_resting(q[-1]).c, knots[-1:] + _INSTANT)
        if times[0] <= CYCLE:
            spline = _stepping_onto(spline, here)
        self._begin(_Motion(now, spline, self._motions[-1].rate))
        return spline

    def hold(self, now: float) -> None:
        self._begin(_Motion(now, _resting(self.state(now)[0]), self._motions[-1].rate))

    def set_rate(self, now: float, rate: float) -> None:
        """Let trajectory time pass at this share of real time, as a speed slider does."""
        self._begin(replace(self._motions[-1], start=now, rate=rate, elapsed=self.elapsed(now)))

    def elapsed(self, now: float) -> float:
        """Trajectory time since the last trajectory began."""
        return float(self._motions[-1].spline_time(now))

    def finished(self, now: float) -> bool:
        return self.elapsed(now) >= self._motions[-1].spline.x[-1]

    def state(self, now: float) -> tuple[Array, Array]:
        """Position and velocity, at a time after the last command."""
        motion = self._motions[-1]
        at = min(self.elapsed(now), motion.spline.x[-1])
        return motion.spline(at), motion.spline(at, 1) * (0.0 if self.finished(now) else motion.rate)

    def at(self, times: Array) -> Array:
        """Joint vectors (N, n)."""
        which = np.maximum(np.searchsorted([motion.start for motion in self._motions], times) - 1, 0)
        q = np.empty((len(times), self._count))
        for i in np.unique(which):
            motion = self._motions[i]
            q[which == i] = motion.spline(
                np.minimum(motion.spline_time(times[which == i]), motion.spline.x[-1])
            )
        return q

    def _begin(self, motion: _Motion) -> None:
        while len(self._motions) > 1 and self._motions[1].start < motion.start - _MEMORY:
            del self._motions[0]
        self._motions.append(motion)


def _resting(q: Array) -> PPoly:
    return controller_spline(np.array([0.0, CYCLE]), np.array([q, q], dtype=float))


def _stepping_onto(spline: PPoly, here: Array) -> PPoly:
    """A line from `here` at time zero to the spline one cycle later, and the spline from there on."""
    reached = spline(min(CYCLE, spline.x[-1]))
    step = controller_spline(np.array([0.0, CYCLE]), np.array([here, reached]))
    if len(later := spline.x[spline.x > CYCLE]):
        rest = spline.c[:, -len(later) :].copy()
        rest[::-1, 0] = [spline(CYCLE, order) / math.factorial(order) for order in range(len(rest))]
        step.extend(rest, later)
    return step
