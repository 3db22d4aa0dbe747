"""Each sample's residual under the model fitted without its fold.

The model is linear in so small a change. So with A x = b the normal equations of all samples, and Aₖ and bₖ
fold k's share of them, the step that the other folds ask for solves (A − Aₖ) x = b − bₖ.
"""

from collections.abc import Iterable

import numpy as np

from robocal_ros.calibration.batches import BATCH
from robocal_ros.calibration.fitting.cholesky import solve
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.kinematics.transforms import Array


def cross_validate(fit: Fit) -> Array:
    """(R, N): the held-out residuals of a settled fit."""
    # Where there are several batches, each then holds one fold or two, and not a sliver of every fold.
    order = np.argsort(fit.data.fold, kind="stable") if len(fit.data) > BATCH else slice(None)
    data, residual = fit.data.take(order), fit.residual[:, order]
    # A single batch, which is the usual case, is kept at hand for the second pass.
    ones = np.ones(residual.shape)
    kept = list(data.design(fit.model, ones)) if len(data) <= BATCH else None
    steps = _steps(fit, data, residual, kept or data.design(fit.model, ones))
    parts = (
        held_out(part, residual[:, b], data.fold[b], steps)
        for b, part in kept or data.design(fit.model, ones)
    )
    out = np.empty_like(residual)
    out[:, order] = np.hstack(list(parts))
    return out


def _steps(fit: Fit, data: Observations, residual: Array, design: Iterable[tuple[slice, Columns]]) -> Array:
    """(folds, P). Each Aₖ is summed here, unless the fit has kept it."""
    prior, noise, together = fit.solution.prior, fit.solution.noise, [slice(0, len(residual))]
    shares = fit.sums.shares if fit.sums.shares and fit.sums.shares.fold is fit.data.fold else None
    scale = data.scale / data.layout.expand(noise)[:, None]
    scaled, vectors = residual * scale, np.zeros((data.fold.max() + 1, len(prior)))
    matrices: dict[int, Array] = {}
    for batch, columns in design:
        for k in np.unique(data.fold[batch]).tolist():
            rows = np.flatnonzero(data.fold[batch] == k)
            own = columns.take(rows, scale[:, batch][:, rows])
            vectors[k] += own.pull(scaled[:, batch][:, rows], together)[0]
            if not shares:
                matrices[k] = own.squared(together)[0] + matrices.get(k, 0.0)
    matrix = np.diag(prior**-2) + (fit.normal.weighted(noise)[0] if shares else sum(matrices.values()))
    vector, steps = vectors.sum(axis=0) - fit.model.values / prior**2, np.zeros_like(vectors)
    for k in np.unique(data.fold).tolist():
        share = shares.weighted(k, noise, len(prior)) if shares else matrices[k]
        steps[k] = solve(matrix - share, vector - vectors[k])
    return steps


def fold_sums(design: Columns, residual: Array, rows: Array, scale: Array) -> tuple[Array, Array]:
    """Aₖ and bₖ of these rows. `scale` (R, rows) or (R, 1) gives every residual a noise of 1."""
    own, together = design.take(rows, scale), [slice(0, len(residual))]
    return own.squared(together)[0], own.pull(residual[:, rows] * scale, together)[0]


def held_out(design: Columns, residual: Array, fold: Array, steps: Array) -> Array:
    """Each row's residual after its own fold's step, from `steps` (folds, P)."""
    first, last = fold.min(), fold.max()
    changes = design.times(steps[first : last + 1])
    return residual - np.take_along_axis(changes, fold[None, None] - first, axis=0)[0]
