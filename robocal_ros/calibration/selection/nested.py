"""Cross-validate the selection itself: no fold's residuals come from a choice or a fit that has seen it."""

import numpy as np

from robocal_ros.calibration.fitting.cholesky import solve
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.cross_validation import fold_sums
from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.offer import Offer
from robocal_ros.calibration.selection.search import select
from robocal_ros.calibration.selection.trials import mean_error
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress

_HALVES, _FIFTHS = 2, 5
"""Selecting takes far longer than fitting, so the folds share this many selections."""

_CLOSE = 1.1
"""A figure within this factor of the flattering one is close enough to the truth, which lies between them."""


def nested_held_out(
    geometric: Fit, data: Observations, offer: Offer, flattering: float, progress: Progress
) -> Array:
    """(R, N). `flattering` is the cross-validated `mean_error` of the choice that was made on all samples.

    Half of the poses mostly lead to much the same choice as all. Where they do not, four fifths are used.
    """
    progress("cross-validating the choice", 0.4)
    held_out = held_out_of(geometric, data, offer, _HALVES)
    if mean_error(data, held_out * data.scale) <= _CLOSE * flattering:
        return held_out
    progress("cross-validating the choice", 0.6)
    return held_out_of(geometric, data, offer, _FIFTHS)


def held_out_of(geometric: Fit, data: Observations, offer: Offer, selections: int) -> Array:
    """The effects and their priors are chosen without a group of folds, and fitted without each of those."""
    group, noise = data.fold % selections, geometric.solution.noise
    held_out = np.empty_like(geometric.residual)
    for k in np.unique(group):
        seen, unseen = (
            Linear.of(geometric.model, data.take(rows), noise) for rows in (group != k, group == k)
        )
        held_out[:, group == k] = _at_unseen(select(seen, offer), unseen)
    return held_out


def _at_unseen(selected: Linear, unseen: Linear) -> Array:
    """The residuals of each fold of `unseen`, after a fit to the selection's samples and the other folds."""
    model, solution, data = selected.model, selected.solution, unseen.data
    design = unseen.design + Columns.of_effects(model.effects, unseen.channels, unseen.state)
    matrix, vector = selected.normal.system(model.values, solution.prior, solution.noise)
    folds, scale = (
        [np.flatnonzero(data.fold == k) for k in np.unique(data.fold)],
        1 / selected.component_noise,
    )
    sums = [fold_sums(design, unseen.residual, rows, scale) for rows in folds]
    for own, pull in sums:
        matrix += own
        vector += pull
    held_out = np.empty_like(unseen.residual)
    for rows, (own, pull) in zip(folds, sums):
        fitted = model.moved(solve(matrix - own, vector - pull))
        held_out[:, rows] = residuals(fitted, data.samples.take(rows))
    return held_out
