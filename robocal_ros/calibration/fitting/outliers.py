"""How far each sample lies from a fit, in standard deviations, and how much to trust it."""

import numpy as np

from robocal_ros.calibration.fitting.normal import Posterior
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.measurements.layout import median_length
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

_SMALLEST_SCATTER = 1e-6
"""No instrument resolves less (m or rad), so the rounding in exact samples makes no outliers."""

_FEW_EQUATIONS = 12
"""With fewer lengths than this for each determined parameter, a fit bends towards a bad sample."""

_MANY_EQUATIONS = 6000
"""With so many, even the largest model bends little, and judging each sample by the others takes seconds."""

_PROVISIONAL_LIMIT = 3.5
"""Deviations within which 99% of normal residuals lie."""

FULL_WEIGHT_LIMIT = 4.0
OUTLIER_LIMIT = 8.0
"""Real residuals have long tails, so rows between these deviations count less, and are not yet dropped."""

_NEVER_SINGULAR = 1.001
"""A sample that alone determines a parameter has a leverage of 1."""

_FEW_SPARE = 10
"""With this many spare equations the deviation is itself so uncertain that both limits double."""


def distances(model: Model, data: Observations, residual: Array, solution: Posterior | None = None) -> Array:
    """(N,): the largest of the lengths of each sample's blocks, each against the median sample's.

    With few samples a fit bends towards a bad one. Given the `solution`, each sample is then judged by what
    the others predict for it.
    """
    layout, scaled = data.layout, residual * data.unit_scale
    equations = (layout.sizes * layout.is_length) @ data.share.sum(axis=1)
    if solution is not None and equations < min(_FEW_EQUATIONS * solution.determined.sum(), _MANY_EQUATIONS):
        lengths = _left_out(model, data, scaled, solution)
    else:
        lengths = layout.lengths(scaled)
    judged = np.flatnonzero(layout.is_estimated & data.measured.any(axis=1))
    scatter = [np.median(lengths[k, data.measured[k]]) for k in judged] / median_length(layout.sizes[judged])
    return (lengths[judged] / np.maximum(scatter, _SMALLEST_SCATTER)[:, None]).max(axis=0)


def _left_out(model: Model, data: Observations, scaled: Array, solution: Posterior) -> Array:
    """Studentised lengths: d² = rᵀ (I − w A)⁻¹ (I + (1 − w) A)⁻¹ r, for leverage A and weight w."""
    lengths = np.zeros(data.measured.shape)
    for batch, design in data.design(model, data.unit_scale):
        spread = design.select(np.arange(len(design)) < len(solution.step)).times(solution.root)
        weight = data.weight[batch, None]
        for k in np.flatnonzero(data.layout.is_estimated):
            part = data.layout.slices[k]
            rows = np.ascontiguousarray(spread[:, part].T) / solution.noise[k]
            leverage, axes = np.linalg.eigh(rows @ rows.transpose(0, 2, 1))
            along = np.einsum("nak,an->nk", axes, scaled[part, batch])
            variance = np.abs((_NEVER_SINGULAR - weight * leverage) * (1 + (1 - weight) * leverage))
            lengths[k, batch] = np.sqrt((along**2 / (variance + np.finfo(float).tiny)).sum(axis=1))
    return lengths


def provisional_trust(distance: Array) -> Array:
    """A weight that falls fast but never to zero, for use while the fit is still moving."""
    return 1 / np.maximum(distance / _PROVISIONAL_LIMIT, 1.0) ** 4


def final_trust(distance: Array, spare_equations: float) -> Array:
    """The weight of each row in a settled fit: 0 for an outlier."""
    distance = distance / (1 + _FEW_SPARE / max(spare_equations, 1.0))
    return (distance < OUTLIER_LIMIT) / np.maximum(distance / FULL_WEIGHT_LIMIT, 1.0) ** 2
