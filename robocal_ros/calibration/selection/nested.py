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

_SELECTIONS = 5
"""Selecting takes far longer than fitting, and depends less on the number of poses. So folds share one."""


def nested_held_out(geometric: Fit, data: Observations, offer: Offer, progress: Progress) -> Array:
    """(R, N). The effects and their priors are chosen again without two folds, and fitted without each."""
    group, noise = data.fold % _SELECTIONS, geometric.solution.noise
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
    held_out = np.empty_like(unseen.residual)
    for k in np.unique(data.fold):
        own = data.fold == k
        more, pull = fold_sums(design, unseen.residual, np.flatnonzero(~own), 1 / selected.component_noise)
        fitted = model.moved(solve(matrix + more, vector + pull))
        held_out[:, own] = residuals(fitted, data.samples.take(own))
    return held_out
