"""A trajectory's times and derivatives, and the accelerations that a controller makes of them.

A corrected trajectory is q + c, so its velocities are v + ċ and its accelerations a + c̈. The derivatives of
the correction c are those of the parabola through each point and its two neighbours. Arrays are (N, n).
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import CubicSpline

from robocal_ros.errors import InputError
from robocal_ros.kinematics import checks
from robocal_ros.kinematics.spline import controller_spline, segment_peaks
from robocal_ros.kinematics.transforms import Array

STILL = 1e-6
"""A velocity or an acceleration below this, in SI units, is a planner's rounding of zero."""

_KNOT_SPACING = 0.008
_SOLVER_NOISE = 5e-6
"""Corrections are solved to a few µrad. Between points closer than 8 ms, that would show as acceleration."""


@dataclass(frozen=True, eq=False)
class Timing:
    """`time` (N,) rises strictly. The derivatives are None where the trajectory has none."""

    time: Array
    velocities: Array | None = None
    accelerations: Array | None = None

    def resting(self, q: Array) -> Array:
        """At which points (N,) the whole arm stands still."""
        if self.velocities is not None:
            return np.asarray(np.abs(self.velocities).max(axis=1) < STILL)
        repeated = ~np.diff(q, axis=0).any(axis=1)
        return np.r_[True, repeated] | np.r_[repeated, True]

    def peak_accelerations(self, q: Array, units: Array) -> Array:
        """(N,): the largest acceleration of a joint on the way to each point, in `units` (n,) per s².

        Without velocities, the controller steps from one speed to the next. Each step then counts as spread
        over the time between the points, from rest before the first to rest after the last.
        """
        if len(q) < 2:
            return np.zeros(1)
        if self.velocities is not None:
            spline = controller_spline(self.time, q, self.velocities, self.accelerations)
            return np.r_[0.0, (segment_peaks(spline, 2) / units).max(axis=1)]
        dt = np.diff(self.time)
        steps = np.diff(np.diff(q / units, axis=0) / dt[:, None], axis=0, prepend=0, append=0)
        return np.abs(steps).max(axis=1) / np.r_[dt[0], (dt[1:] + dt[:-1]) / 2, dt[-1]]

    def denoised(self, correction: Array, resting: Array) -> Array:
        """`correction` without the solver's noise. It stays as it is at the `resting` points (N,)."""
        bins = (self.time - self.time[0]) // _KNOT_SPACING
        knots = resting | np.r_[True, np.diff(bins[:-1]) > 0, True][: len(bins)]
        if knots.all():
            return correction
        change = CubicSpline(self.time[knots], correction[knots])(self.time) - correction
        return correction + change.clip(-_SOLVER_NOISE, _SOLVER_NOISE) * ~knots[:, None]

    def plus(self, velocities: Array, accelerations: Array) -> "Timing":
        return Timing(
            self.time,
            None if self.velocities is None else self.velocities + velocities,
            None if self.accelerations is None else self.accelerations + accelerations,
        )

    def corrected(self, correction: Array, resting: Array) -> "Timing":
        """The timing of q + `correction`. The arm still stands at the `resting` points (N,)."""
        if len(correction) < 2 or (self.velocities is None and self.accelerations is None):
            return self
        rate, curvature = parabola_derivatives(self.time, correction)
        rate[resting] = 0.0
        if self.accelerations is not None:
            curvature[resting & (np.abs(self.accelerations).max(axis=1) < STILL)] = 0.0
        return self.plus(rate, curvature)


def make_timing(
    q: Array, time: Array | None, velocities: ArrayLike | None, accelerations: ArrayLike | None
) -> Timing | None:
    """None for a trajectory without derivatives whose times are missing or repeat."""
    given = {"velocities": velocities, "accelerations": accelerations}
    rates = {name: checks.rows_of(name, x, q.shape[1]) for name, x in given.items() if x is not None}
    for name, values in rates.items():
        if len(values) != len(q):
            raise InputError(f"There are {len(values)} {name} for {len(q)} points. Give one row for each.")
        if time is None:
            raise InputError(f"The {name} cannot be corrected without times. Give a time for each point.")
    if time is None:
        return None
    if (repeated := np.diff(time) <= 0).any():
        if not rates:
            return None
        raise InputError(
            f"Point {np.argmax(repeated) + 2} has the time of the one before. "
            "With velocities or accelerations, times must increase."
        )
    return Timing(time, **rates)


def parabola_derivatives(time: Array, values: Array) -> tuple[Array, Array]:
    """The first and second derivative at each of two or more points."""
    dt = np.diff(time)[:, None]
    slopes, second = np.diff(values, axis=0) / dt, np.zeros_like(values)
    if len(values) > 2:
        second[1:-1] = 2 * np.diff(slopes, axis=0) / (dt[1:] + dt[:-1])
        second[0], second[-1] = second[1], second[-2]
    return np.r_[slopes - second[:-1] * dt / 2, slopes[-1:] + second[-1:] * dt[-1] / 2], second
