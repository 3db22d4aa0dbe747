"""Sum the normal equations over the samples, and reuse JᵀJ while the fit hardly moves.

With effects, JᵀJ is most of an iteration's work. It only shapes the step: where the fit ends depends on Jᵀr,
which is always summed afresh. For many samples each fold's share is kept too, for the cross-validation.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import lapack

from robocal_ros.calibration.batches import BATCH
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.normal import Normal
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

_NEAR = 1e-3
"""After a move of less than this (m or rad), the columns have changed by about that share."""

_SAME_WEIGHT = 0.01
"""A row whose factor has changed by a smaller share changes no uncertainty by more than that."""

_MOST_REWEIGHTED = 0.3
"""A reweighted row costs about three new ones, so beyond this share it is quicker to start again."""

_MANY_SAMPLES = 5 * BATCH
"""From here on, going fold by fold takes hardly more batches."""


@dataclass(frozen=True, eq=False)
class FoldShares:
    """Each fold's JᵀJ. They are large, so they are kept as triangles (K, ·), and changed in place."""

    fold: Array  # (N,)
    triangles: dict[int, Array]

    def add(self, fold: int, matrix: Array) -> None:
        packed = np.array([lapack.dtrttp(block.T)[0] for block in matrix])
        self.triangles[fold] = packed + self.triangles.get(fold, 0.0)

    def weighted(self, fold: int, noise: Array, size: int) -> Array:
        """(P, P): all blocks together, each over its noise."""
        upper = lapack.dtpttr(size, noise**-2 @ self.triangles[fold])[0]
        return upper + np.triu(upper, 1).T


@dataclass(frozen=True, eq=False)
class Sums:
    normal: Normal
    model: Model  # whose columns are in the matrix
    scale: Array  # (R, N) the factors on them
    shares: FoldShares | None
    drift: float = 0.0  # how far the frames and the geometry have moved since

    @staticmethod
    def of(model: Model, data: Observations, residual: Array, count: int) -> "Sums":
        """For the model's first `count` parameters."""
        scaled, shares = residual * data.scale, None
        if count > model.blocks.rigid.stop and len(data) > _MANY_SAMPLES:
            shares, matrix, vector = FoldShares(data.fold, {}), np.zeros(()), np.zeros(())
            for fold, rows in _rows_by_fold(data.fold).items():
                own, pull = _summed(model, data.take(rows), scaled[:, rows], count)
                shares.add(fold, own)
                matrix, vector = matrix + own, vector + pull
        else:
            matrix, vector = _summed(model, data, scaled, count)
        return Sums(Normal.around(matrix, vector, scaled, data.share, data.layout), model, data.scale, shares)

    def again(self, model: Model, data: Observations, residual: Array, step: Array) -> "Sums":
        """For the model after this step, and under the weights of `data`."""
        count, blocks = len(step), data.layout.slices
        drift = self.drift + np.abs(step[model.blocks.rigid]).max(initial=0.0)
        if not model.effects or count < len(model.values) or drift > _NEAR:
            return Sums.of(model, data, residual, count)
        changed = (np.abs(data.scale - self.scale) > _SAME_WEIGHT * self.scale).any(axis=0)
        if changed.mean() > _MOST_REWEIGHTED:
            return Sums.of(model, data, residual, count)
        scaled = residual * data.scale
        pulls = data.over_design(model, data.scale, lambda batch, part: part.pull(scaled[:, batch], blocks))
        vector = sum(pulls, np.zeros(()))
        normal = Normal.around(self._reweighted(data, changed), vector, scaled, data.share, data.layout)
        return replace(self, normal=normal, scale=np.where(changed, data.scale, self.scale), drift=drift)

    def _reweighted(self, data: Observations, changed: Array) -> Array:
        """JᵀJ. With the old model's columns, a row that is dropped takes out exactly what it put in."""
        matrix, index = self.normal.matrix, np.flatnonzero(changed)
        part, gain = data.take(index), data.scale[:, index] ** 2 - self.scale[:, index] ** 2
        for batch, design in part.design(self.model, np.ones(gain.shape)):
            for fold, rows in _rows_by_fold(part.fold[batch] * bool(self.shares)).items():
                weighted, plain = design.take(rows, gain[:, batch][:, rows]), design.take(rows, np.ones(1))
                change = weighted.products(plain, data.layout.slices)
                matrix = matrix + change
                if self.shares:
                    self.shares.add(fold, change)
        return matrix


def _rows_by_fold(fold: Array) -> dict[int, Array]:
    return {k: np.flatnonzero(fold == k) for k in np.unique(fold).tolist()}


def _summed(model: Model, data: Observations, scaled: Array, count: int) -> tuple[Array, Array]:
    fitted, blocks = np.arange(len(model.values)) < count, data.layout.slices

    def of_batch(batch: slice, design: Columns) -> tuple[Array, Array]:
        design = design.select(fitted)
        return design.squared(blocks), design.pull(scaled[:, batch], blocks)

    matrix, vector = np.zeros((len(blocks), count, count)), np.zeros((len(blocks), count))
    for square, pull in data.over_design(model, data.scale, of_batch):
        matrix += square
        vector += pull
    return matrix, vector
