"""The outlier loop around the solver: weight rows down while the fit moves, and judge them once it rests."""

from dataclasses import replace
from typing import Protocol

import numpy as np

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.outliers import distances, final_trust, provisional_trust
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.fitting.solver import MAX_ITERATIONS, Fit, first_iteration, next_iteration
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.effects.catalogue import PHYSICAL, build
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

_RESTING_GAIN = 0.1
"""Once a step gains less chi-square than this for each equation, the scatter has stopped shrinking."""

_MOST_PROVISIONAL = 15
"""After this many iterations the rows are judged, even if the fit still moves."""

_FEWEST_ROUNDS = 2
"""Of judging: the second shows whether the first one's outliers stand."""

_MOST_ROUNDS = 8
"""A row on the threshold may come and go for ever; by then it makes no difference."""

_SECOND_OPINION_ITERATIONS = 6
"""Enough for effects that start from a settled geometry, in which they are nearly linear."""


class Refit(Protocol):
    """Fits the geometry to changed samples under the same weights, and `with_physics` if asked."""

    def __call__(self, changed: Samples, physics: bool = False) -> Fit: ...


def fit_robustly(
    model: Model,
    data: Observations,
    *,
    prior: Array | None = None,
    cell_only: bool = False,
    max_iterations: int = MAX_ITERATIONS,
) -> Fit:
    """As `solver.fit`, but outliers end with weight 0. `cell_only` holds the robot itself still."""
    groups = Groups.of(model) if prior is None else Groups.fixed(prior)
    if cell_only:
        groups = Groups.fixed(groups.usual[model.blocks.cell])
    residual = residuals(model, data.samples)
    data = data.reweighted(residual, provisional_trust(distances(model, data, residual)) * (data.weight > 0))
    result, rounds, settled = first_iteration(model, data, residual, groups), 0, False
    while True:
        if not settled:
            dropped = result.outliers
            rounds += bool(rounds or _rests(result) or result.iterations >= max_iterations)
            result = _reweighted(result, final=rounds > 0)
            same = np.array_equal(dropped, result.outliers)
            settled = rounds >= _MOST_ROUNDS or (rounds >= _FEWEST_ROUNDS and same)
        if result.iterations >= max_iterations or (settled and result.converged):
            return result if settled else replace(result, gain=np.inf)
        result = next_iteration(result, groups)


def with_physics(plain: Fit) -> Fit:
    """The fit with the usual physical effects too, for a second opinion on what looks like a fault."""
    samples = plain.data.samples
    state = State(plain.model.nominal, samples.q, samples.approach, samples.payload)
    richer = plain.model.with_effects(build(state, PHYSICAL))
    return fit_robustly(richer, plain.data, max_iterations=_SECOND_OPINION_ITERATIONS)


def _rests(result: Fit) -> bool:
    return result.gain < _RESTING_GAIN * result.normal.count.sum() or result.iterations >= _MOST_PROVISIONAL


def _reweighted(result: Fit, final: bool) -> Fit:
    distance = distances(result.model, result.data, result.residual, result.solution)
    spare = result.data.layout.sizes @ result.data.share.sum(axis=1) - result.solution.determined.sum()
    trust = final_trust(distance, spare) if final else provisional_trust(distance)
    return replace(result, data=result.data.reweighted(result.residual, trust))
