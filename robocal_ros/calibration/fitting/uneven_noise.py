"""Weights for a sensor whose noise differs from sample to sample in a known way, as a camera's with distance.

    variance = (1 − share) + share · (noise / its median)²

The first part is what the model misses of the robot, which is alike for all. Each block takes the share under
which its residuals are likeliest, by Student's t so that outliers do not choose it.
"""

import numpy as np

from robocal_ros.calibration.measurements.layout import Layout, median_length
from robocal_ros.kinematics.transforms import Array

_SHARES = np.array([0.0, 0.05, 0.15, 0.3, 0.5, 0.7, 0.9])
"""Never all, or the best few samples would count without bound."""

_FREEDOM = 4.0
"""Of the t distribution: the usual choice for long tails."""

_EVIDENCE = 1.0
"""The log likelihood that uneven weights must gain, for their one more unknown."""


def block_precision(layout: Layout, residual: Array, noise: Array, measured: Array) -> Array:
    """(N, estimated blocks), 1 for the median sample. `noise` (K, N) is in any unit, and 0 if not known."""
    squares, out = layout.lengths(residual) ** 2, np.ones(noise.shape)
    for k, known in enumerate(measured & (noise > 0) & layout.is_estimated[:, None]):
        if not known.any():
            continue
        size, own = layout.sizes[k], (noise[k, known] / np.median(noise[k, known])) ** 2
        variance = 1 + _SHARES[:, None] * (own - 1)
        scaled = squares[k, known] / variance
        level = np.median(scaled, axis=1, keepdims=True) / median_length(size) ** 2 + 1e-100
        costs = size * np.log(level * variance) + (_FREEDOM + size) * np.log1p(scaled / level / _FREEDOM)
        out[k, known] = 1 / variance[np.argmin(costs.sum(axis=1) / 2 + _EVIDENCE * (_SHARES > 0))]
    return out[layout.is_estimated].T
