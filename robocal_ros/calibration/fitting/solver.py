"""The one solver: Gauss-Newton with Levenberg-Marquardt damping, for any model.

It minimises Σ weight · |residual / noise|² + Σ (value / prior)², for residuals (R, N) of any kind.
The weights are given; `robust.py` finds them.
"""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.fitting.cholesky import solve
from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.normal import NOISE_FLOOR, Normal, Posterior, tune
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.fitting.summing import Sums
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

MAX_ITERATIONS = 50

_NEGLIGIBLE_GAIN = 0.5
"""A step that lowers chi-square by less has moved the parameters by under one standard deviation."""

_DAMPINGS = 10.0 ** np.arange(-8, 5)
"""Tried in turn, as shares of the diagonal, until a step lowers the cost."""

_FIRST_NOISE = 0.01
"""The share of the misfit that is at first taken for noise: about what the best calibrations leave."""

_ROUNDING = 1e-3
"""A rise in chi-square that is too small to count as one."""


@dataclass(frozen=True, eq=False)
class Fit:
    model: Model
    data: Observations  # with the final weights
    residual: Array  # (R, N)
    sums: Sums
    solution: Posterior
    iterations: int
    gain: float  # by how much the last step lowered the cost, in units of chi-square

    @property
    def normal(self) -> Normal:
        return self.sums.normal

    @property
    def converged(self) -> bool:
        return self.gain < _NEGLIGIBLE_GAIN

    @property
    def length_noise(self) -> float:
        return self.normal.length_noise(self.solution.noise)

    @property
    def outliers(self) -> Array:
        return self.data.weight == 0


def fit(
    model: Model, data: Observations, *, prior: Array | None = None, max_iterations: int = MAX_ITERATIONS
) -> Fit:
    """Fit the model's parameters, with the noise, and with the prior sizes unless `prior` sets them."""
    groups = Groups.of(model) if prior is None else Groups.fixed(prior)
    result = first_iteration(model, data, residuals(model, data.samples), groups)
    while not result.converged and result.iterations < max_iterations:
        result = next_iteration(result, groups)
    return result


def first_iteration(model: Model, data: Observations, residual: Array, groups: Groups) -> Fit:
    """One step in the parameters that `groups` covers, which are the model's first."""
    count = len(groups.usual)
    sums = Sums.of(model, data, residual, count)
    solution = tune(sums.normal, model.values[:count], groups, groups.usual, _first_noise(model, sums.normal))
    model, residual, gain = _step(model, data, residual, sums.normal, solution)
    return Fit(model, data, residual, sums, solution, 1, gain)


def next_iteration(last: Fit, groups: Groups) -> Fit:
    """One more step, under the weights of `last.data`."""
    sums = last.sums.again(last.model, last.data, last.residual, last.solution.step)
    values = last.model.values[: len(groups.usual)]
    solution = tune(sums.normal, values, groups, last.solution.prior, last.solution.noise)
    model, residual, gain = _step(last.model, last.data, last.residual, sums.normal, solution)
    return Fit(model, last.data, residual, sums, solution, last.iterations + 1, gain)


def _first_noise(model: Model, normal: Normal) -> Array:
    """The noise to tune from. Started at the nominal robot's error, tuning may take all of that for noise."""
    misfit = np.sqrt(normal.squares / np.maximum(normal.count, 1))
    noise = (misfit if model.effects else misfit * _FIRST_NOISE).clip(NOISE_FLOOR)
    return np.where(normal.layout.is_estimated, noise, 1.0)


def _step(
    model: Model, data: Observations, residual: Array, normal: Normal, solution: Posterior
) -> tuple[Model, Array, float]:
    """Take the least damped step that lowers the cost, and say by how much, in units of chi-square."""
    scale, count = data.scale / data.layout.expand(solution.noise)[:, None], len(solution.step)

    def cost(candidate: Model, left: Array) -> float:
        return float(((left * scale) ** 2).sum() + ((candidate.values[:count] / solution.prior) ** 2).sum())

    old, step = cost(model, residual), solution.step
    for damping in _DAMPINGS:
        moved = model.moved(np.r_[step, np.zeros(len(model.values) - count)])
        left = residuals(moved, data.samples)
        if (gain := old - cost(moved, left)) > -_ROUNDING:
            return moved, left, gain
        step = solve(*normal.system(model.values[:count], solution.prior, solution.noise), damping)
    return model, residual, 0.0
