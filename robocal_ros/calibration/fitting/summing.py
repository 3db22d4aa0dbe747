"""Sum the normal equations over the samples, and reuse JᵀJ while the fit hardly moves.

With effects, JᵀJ is most of an iteration's work. It only shapes the step: where the fit ends depends on Jᵀr,
which is always summed afresh.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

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
"""A reweighted row is summed twice, so beyond this share of them it is quicker to start again."""


@dataclass(frozen=True, eq=False)
class Sums:
    normal: Normal
    model: Model  # whose columns are in the matrix
    scale: Array  # (R, N) the factors on them
    drift: float = 0.0  # how far the frames and the geometry have moved since

    @staticmethod
    def of(model: Model, data: Observations, residual: Array, count: int) -> "Sums":
        """For the model's first `count` parameters."""
        blocks, scaled = data.layout.slices, residual * data.scale
        matrix, vector = np.zeros((len(blocks), count, count)), np.zeros((len(blocks), count))
        for batch, design in _design(model, data, data.scale, count):
            matrix += design.squared(blocks)
            vector += design.pull(scaled[:, batch], blocks)
        return Sums(Normal.around(matrix, vector, scaled, data.share, data.layout), model, data.scale)

    def again(self, model: Model, data: Observations, residual: Array, step: Array) -> "Sums":
        """For the model after this step, and under the weights of `data`."""
        count, blocks = len(step), data.layout.slices
        drift = self.drift + np.abs(step[model.blocks.rigid]).max(initial=0.0)
        if count <= model.blocks.rigid.stop or drift > _NEAR:
            return Sums.of(model, data, residual, count)
        changed = (np.abs(data.scale - self.scale) > _SAME_WEIGHT * self.scale).any(axis=0)
        if changed.mean() > _MOST_REWEIGHTED:
            return Sums.of(model, data, residual, count)
        matrix, scaled = self.normal.matrix, residual * data.scale
        # With the old model's columns, a row that is dropped takes out exactly what it put in.
        old, new = self.scale[:, changed], data.scale[:, changed]
        for batch, design in _design(self.model, data.take(changed), np.ones(old.shape), count):
            weighted = design.take(np.arange(old[:, batch].shape[1]), (new**2 - old**2)[:, batch])
            matrix = matrix + weighted.products(design, blocks)
        pulls = (
            part.pull(scaled[:, batch], blocks) for batch, part in _design(model, data, data.scale, count)
        )
        normal = Normal.around(matrix, sum(pulls, np.zeros(())), scaled, data.share, data.layout)
        return Sums(normal, self.model, np.where(changed, data.scale, self.scale), drift)


def _design(model: Model, data: Observations, scale: Array, count: int) -> Iterator[tuple[slice, Columns]]:
    fitted = np.arange(len(model.values)) < count
    return ((batch, design.select(fitted)) for batch, design in data.design(model, scale))
