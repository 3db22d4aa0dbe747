"""Each sample's residual under the model fitted without its fold.

The model is linear in so small a change. So with A x = b the normal equations of all samples, and Aₖ and bₖ
fold k's share of them, the step that the other folds ask for solves (A − Aₖ) x = b − bₖ.
"""

from collections import defaultdict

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
    data, residual, solution = fit.data.take(order), fit.residual[:, order], fit.solution
    scale, ones = data.scale / data.layout.expand(solution.noise)[:, None], np.ones(residual.shape)
    shares = fit.sums.shares if fit.sums.shares and fit.sums.shares.fold is fit.data.fold else None
    size, together = len(solution.prior), [slice(0, len(residual))]
    matrices: dict[int, Array] = defaultdict(lambda: np.zeros((1, size, size)))
    vectors = np.zeros((data.fold.max() + 1, size))
    for batch, design in data.design(fit.model, ones):
        for k in np.unique(data.fold[batch]).tolist():
            rows = np.flatnonzero(data.fold[batch] == k)
            own = design.take(rows, scale[:, batch][:, rows])
            vectors[k] += own.pull((residual[:, batch] * scale[:, batch])[:, rows], together)[0]
            if not shares:
                own.add_squared(matrices[k], together)
    matrix = fit.normal.weighted(solution.noise)[0] if shares else sum(matrices.values(), np.zeros(()))[0]
    matrix += np.diag(solution.prior**-2)
    vector, steps = vectors.sum(axis=0) - fit.model.values / solution.prior**2, np.zeros_like(vectors)
    for k in np.unique(data.fold).tolist():
        share = shares.weighted(k, solution.noise, size) if shares else matrices[k][0]
        steps[k] = solve(matrix - share, vector - vectors[k])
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
