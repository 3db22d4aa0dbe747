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
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress

_SELECTIONS = ((400, 2), (120, 3), (0, 5))
"""From how many poses on the folds share how many selections. Selecting takes far longer than fitting. With
many poses, half of them lead to much the same choice as all: on real arms the figure moves by under 5%."""


def nested_held_out(geometric: Fit, data: Observations, offer: Offer, progress: Progress) -> Array:
    """(R, N). The effects and their priors are chosen without a group of folds, and fitted without each."""
    count = next(count for poses, count in _SELECTIONS if data.pose.max() + 1 >= poses)
    group, noise = data.fold % count, geometric.solution.noise
    held_out, groups = np.empty_like(geometric.residual), np.unique(group)
    for done, k in enumerate(groups):
        progress("cross-validating the choice", 0.35 + 0.6 * done / len(groups))
        selected = select(Linear.of(geometric.model, data.take(group != k), noise), offer)
        held_out[:, group == k] = _at_unseen(
            selected, Linear.of(geometric.model, data.take(group == k), noise)
        )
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
