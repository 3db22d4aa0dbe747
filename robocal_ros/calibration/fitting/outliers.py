"""How far each sample lies from a fit, in standard deviations, and how much to trust it."""

import numpy as np

from robocal_ros.calibration.fitting.normal import Posterior
from robocal_ros.calibration.fitting.observations import MEDIAN_DISTANCE, Observations
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

_SMALLEST_SCATTER = 1e-6
"""No instrument resolves less (m or rad), so the rounding in exact samples makes no outliers."""

_FEW_ROWS = 4
"""With fewer rows than this for each determined parameter, a fit bends towards a bad one."""

_PROVISIONAL_LIMIT = 3.5
"""Deviations within which 99% of normal residuals lie."""

FULL_WEIGHT_LIMIT = 4.0
OUTLIER_LIMIT = 8.0
"""Real residuals have long tails, so rows between these deviations count less, and are not yet dropped."""

_FEW_SPARE = 10
"""With this many spare equations the deviation is itself so uncertain that both limits double."""


def distances(model: Model, data: Observations, residual: Array, solution: Posterior | None = None) -> Array:
    """(N,): the larger of each row's position and orientation distance, against the median row's.

    With few samples a fit bends towards a bad one. Given the `solution`, each row is then judged by what
    the other rows predict for it.
    """
    parts = (residual * data.unit_scale).reshape(-1, 3, len(data))
    if solution is not None and data.weight.sum() < _FEW_ROWS * solution.determined.sum():
        lengths = _left_out(model, data, parts, solution)
    else:
        lengths = np.sqrt((parts * parts).sum(axis=1))
    scatter = [np.median(length[known]) / MEDIAN_DISTANCE for length, known in zip(lengths, data.measured)]
    return (lengths / np.maximum(scatter, _SMALLEST_SCATTER)[:, None]).max(axis=0)


def _left_out(model: Model, data: Observations, parts: Array, solution: Posterior) -> Array:
    """Studentised lengths: d² = rᵀ (I − w A)⁻¹ (I + (1 − w) A)⁻¹ r, for leverage A and weight w."""
    lengths = np.empty((len(parts), len(data)))
    for block, design in data.design(model):
        spread = np.tensordot(solution.root, design[: len(solution.step)] * data.unit_scale[:, block], 1)
        weight = data.weight[block, None, None]
        for k, part in enumerate(parts):
            rows = np.ascontiguousarray(spread[:, 3 * k : 3 * k + 3].T) / solution.noise[k]
            leverage, r = rows @ rows.transpose(0, 2, 1), part[:, block].T[:, :, None]
            variance = (1.001 * np.eye(3) - weight * leverage) @ (np.eye(3) + (1 - weight) * leverage)
            lengths[k, block] = np.sqrt(np.abs((r * np.linalg.solve(variance, r)).sum(axis=(1, 2))))
    return lengths


def provisional_trust(distance: Array) -> Array:
    """A weight that falls fast but never to zero, for use while the fit is still moving."""
    return 1 / np.maximum(distance / _PROVISIONAL_LIMIT, 1.0) ** 4


def final_trust(distance: Array, spare_equations: float) -> Array:
    """The weight of each row in a settled fit: 0 for an outlier."""
    distance = distance / (1 + _FEW_SPARE / max(spare_equations, 1.0))
    return (distance < OUTLIER_LIMIT) / np.maximum(distance / FULL_WEIGHT_LIMIT, 1.0) ** 2
