"""Samples as the solver sees them: with their poses, folds and weights."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting.design import columns, row_count
from robocal_ros.calibration.fitting.folds import assign_folds, pose_numbers, repeat_weights
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model, blocks
from robocal_ros.kinematics.transforms import Array

MEDIAN_DISTANCE = 1.5382
"""The median length of a vector of three standard normal components."""


@dataclass(frozen=True, eq=False)
class Observations:
    samples: Samples
    pose: Array  # (N,) rows with the same joint vector share a number
    repeat: Array  # (N,) the same, but also of the same target from the same setup
    fold: Array  # (N,)
    weight: Array  # (N,) 1 for an independent sample, less for a repeat, 0 for an outlier
    precision: Array  # (N,) of each position, relative to a typical one

    @staticmethod
    def of(samples: Samples) -> "Observations":
        pose = repeat = pose_numbers(samples.q)
        frames = np.zeros(len(samples), int)
        for labels in (samples.target, samples.setup):
            if (labels != labels[0]).any():
                code = np.unique(labels, return_inverse=True)[1]
                frames = frames * (code.max() + 1) + code
                repeat = np.unique(repeat * (code.max() + 1) + code, return_inverse=True)[1]
        ones = np.ones(len(samples))
        return Observations(samples, pose, repeat, assign_folds(samples.q, pose, frames), ones, ones)

    def __len__(self) -> int:
        return len(self.samples)

    def take(self, index: Array | slice) -> "Observations":
        arrays = (self.pose, self.repeat, self.fold, self.weight, self.precision)
        return Observations(self.samples.take(index), *(array[index] for array in arrays))

    def some_poses(self, rows: int) -> Array:
        """A mask of whole poses, chosen at random, with about this many rows."""
        order = np.random.default_rng(1).permutation(self.pose.max() + 1)[self.pose]
        sizes = np.bincount(order)
        return (np.cumsum(sizes) - sizes < rows)[order] | (order < 100)

    @property
    def rows(self) -> int:
        return row_count(self.samples)

    @cached_property
    def measured(self) -> Array:
        """(K, N): which rows have a position and, where any has, an orientation."""
        every, orientation = np.ones(len(self), bool), self.samples.orientation
        return every[None] if orientation is None else np.array([every, np.isfinite(orientation[:, 0])])

    @cached_property
    def share(self) -> Array:
        return self.measured * self.weight

    @cached_property
    def unit_scale(self) -> Array:
        """(3 K, N): the factor that gives all residuals of a kind the same noise."""
        return np.repeat(
            self.measured * np.sqrt([self.precision, np.ones(len(self))])[: self.rows // 3], 3, 0
        )

    @cached_property
    def scale(self) -> Array:
        """(3 K, N): the factor on each residual in the least-squares problem."""
        return self.unit_scale * np.sqrt(self.weight)

    def design(self, model: Model) -> Iterator[tuple[slice, Array]]:
        """The model's columns, a block of rows at a time."""
        return ((block, columns(model, self.samples.take(block), self.rows)) for block in blocks(len(self)))

    def reweighted(self, residual: Array, trust: Array) -> "Observations":
        """With weights from each row's `trust` (0 to 1), its repeats and its stated noise."""
        weight = trust * repeat_weights(self.pose, residual[:3], trust > 0.2)
        if self.samples.sigma is None:
            return replace(self, weight=weight)
        # What the model misses adds to each row's stated noise; it is the part that stated noise leaves.
        stated, squares = self.samples.sigma**2, (residual[:3] ** 2).sum(axis=0) / MEDIAN_DISTANCE**2
        variance = stated + max(np.median(squares - stated), 0.0)
        return replace(self, weight=weight, precision=np.median(variance) / variance)
