"""Joint positions between a trajectory's points, as ros2_control's trajectory controller interpolates them.

A segment is a line, a cubic if both its ends have velocities, or a quintic if they have accelerations too.
`times` is (N,) and rises strictly. `q` and its derivatives are (N, n); a row of NaN is one not given.
"""

import numpy as np
from scipy.interpolate import PPoly

from robocal_ros.kinematics.transforms import Array

_SHARES = np.linspace(0.0, 1.0, 17)
"""Where in each segment a peak is looked for. A quintic's is then found to within 2%."""


def controller_spline(
    times: Array, q: Array, velocities: Array | None = None, accelerations: Array | None = None
) -> PPoly:
    """Call the result with times for positions, or with `nu=1` or `nu=2` for derivatives. N is 2 or more."""
    unknown = np.full_like(q, np.nan, dtype=float)
    v, a = unknown if velocities is None else velocities, unknown if accelerations is None else accelerations
    dt = np.diff(times)[:, None]
    slope = np.diff(q, axis=0) / dt
    # A lower degree is the quintic whose missing end conditions are that polynomial's own.
    cubic = ~np.isnan(v[:-1] + v[1:])
    v0, v1 = np.where(cubic, v[:-1], slope), np.where(cubic, v[1:], slope)
    quintic = cubic & ~np.isnan(a[:-1] + a[1:])
    a0 = np.where(quintic, a[:-1], (6 * slope - 4 * v0 - 2 * v1) / dt)
    a1 = np.where(quintic, a[1:], (2 * v0 + 4 * v1 - 6 * slope) / dt)
    powers = [
        (6 * slope - 3 * (v0 + v1) + (a1 - a0) * dt / 2) / dt**4,
        (8 * v0 + 7 * v1 - 15 * slope + (3 * a0 - 2 * a1) * dt / 2) / dt**3,
        (10 * slope - 6 * v0 - 4 * v1 + (a1 - 3 * a0) * dt / 2) / dt**2,
        a0 / 2,
        v0,
        q[:-1],
    ]
    return PPoly(np.array(powers), times)


def segment_peaks(spline: PPoly, order: int) -> Array:
    """(N - 1, n): each segment's largest absolute velocity (order 1) or acceleration (order 2)."""
    coefficients, dt = spline.derivative(order).c, np.diff(spline.x)[:, None]
    peaks = np.zeros(coefficients.shape[1:])
    for share in _SHARES:
        value = np.zeros_like(peaks)
        for coefficient in coefficients:
            value = value * share * dt + coefficient
        peaks = np.maximum(peaks, np.abs(value))
    return peaks
