"""Each sample's residual under the model fitted without its fold.

The model is linear in so small a change. So with A x = b the normal equations of all samples, and Aₖ and bₖ
fold k's share of them, the step that the other folds ask for solves (A − Aₖ) x = b − bₖ.
"""

import numpy as np

from robocal_ros.calibration.batches import BATCH
from robocal_ros.calibration.fitting.cholesky import solve
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.kinematics.transforms import Array


def cross_validate(fit: Fit) -> Array:
    """(R, N): the held-out residuals of a settled fit."""
    # Where there are several batches, each then holds one fold or two, and not a sliver of every fold.
    order = np.argsort(fit.data.fold, kind="stable") if len(fit.data) > BATCH else slice(None)
    data, residual, prior = fit.data.take(order), fit.residual[:, order], fit.solution.prior
    scale, ones = data.scale / data.layout.expand(fit.solution.noise)[:, None], np.ones(residual.shape)
    folds = data.fold.max() + 1
    matrices, vectors = np.zeros((folds, len(prior), len(prior))), np.zeros((folds, len(prior)))
    for batch, design in data.design(fit.model, ones):
        for k in np.unique(data.fold[batch]):
            rows = np.flatnonzero(data.fold[batch] == k)
            own_matrix, own_vector = fold_sums(design, residual[:, batch], rows, scale[:, batch][:, rows])
            matrices[k] += own_matrix
            vectors[k] += own_vector
    matrix = matrices.sum(axis=0) + np.diag(prior**-2)
    vector = vectors.sum(axis=0) - fit.model.values / prior**2
    steps = np.array([solve(matrix - a, vector - b) for a, b in zip(matrices, vectors)])
    # A single batch, which is the usual case, is still at hand.
    again = [(batch, design)] if len(data) <= BATCH else data.design(fit.model, ones)
    out = np.empty_like(residual)
    out[:, order] = np.hstack([held_out(part, residual[:, b], data.fold[b], steps) for b, part in again])
    return out


def fold_sums(design: Columns, residual: Array, rows: Array, scale: Array) -> tuple[Array, Array]:
    """Aₖ and bₖ of these rows. `scale` (R, rows) or (R, 1) gives every residual a noise of 1."""
    own, together = design.take(rows, scale), [slice(0, len(residual))]
    return own.squared(together)[0], own.pull(residual[:, rows] * scale, together)[0]


def held_out(design: Columns, residual: Array, fold: Array, steps: Array) -> Array:
    """Each row's residual after its own fold's step, from `steps` (folds, P)."""
    first, last = fold.min(), fold.max()
    changes = design.times(steps[first : last + 1])
    return residual - np.take_along_axis(changes, fold[None, None] - first, axis=0)[0]
