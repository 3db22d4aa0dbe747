"""Samples as the solver sees them: with their poses, folds and weights."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from robocal_ros.calibration.batches import over_batches
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.design import scaled_jacobian
from robocal_ros.calibration.fitting.folds import assign_folds, pose_numbers, repeat_weights
from robocal_ros.calibration.fitting.uneven_noise import block_precision
from robocal_ros.calibration.measurements.kinds import by_sample, layout_of, stacked
from robocal_ros.calibration.measurements.layout import Layout, median_length
from robocal_ros.calibration.measurements.measurement import Measurement
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array

_FEWEST_POSES = 100
"""A share of the poses has at least this many, however often each was repeated."""

_TRUSTED = 0.2
"""Samples with less trust are left out of the correlation between repeats."""

_Result = TypeVar("_Result")


@dataclass(frozen=True, eq=False)
class Observations:
    samples: Samples
    pose: Array  # (N,) rows with the same joint vector share a number
    repeat: Array  # (N,) the same, but also of the same target from the same setup
    fold: Array  # (N,)
    weight: Array  # (N,) 1 for an independent sample, less for a repeat, 0 for an outlier
    precision: Array  # (N,) of each sample's lengths, relative to a typical one
    block_precision: Array | None = None  # (N, estimated blocks) the same, if a kind says how noise varies

    @staticmethod
    def of(samples: Samples) -> "Observations":
        pose = repeat = pose_numbers(samples.every_joint)
        frames = np.zeros(len(samples), int)
        fixtures = by_sample(samples, lambda kind, part: kind.fixtures(part))
        for labels in (samples.target, samples.setup, fixtures):
            if (labels != labels[0]).any():
                code = np.unique(labels, return_inverse=True)[1]
                frames = frames * (code.max() + 1) + code
                repeat = np.unique(repeat * (code.max() + 1) + code, return_inverse=True)[1]
        ones = np.ones(len(samples))
        return Observations(
            samples, pose, repeat, assign_folds(samples.every_joint, pose, frames), ones, ones
        )

    def __len__(self) -> int:
        return len(self.samples)

    def take(self, index: Array | slice) -> "Observations":
        if isinstance(index, slice) and index == slice(None):
            return self
        arrays = (self.pose, self.repeat, self.fold, self.weight, self.precision)
        by_block = None if self.block_precision is None else self.block_precision[index]
        return Observations(self.samples.take(index), *(array[index] for array in arrays), by_block)  # type: ignore[call-arg]

    def some_poses(self, rows: int) -> Array:
        """A mask of whole poses, chosen at random, with about this many rows."""
        order = np.random.default_rng(1).permutation(self.pose.max() + 1)[self.pose]
        sizes = np.bincount(order)
        return (np.cumsum(sizes) - sizes < rows)[order] | (order < _FEWEST_POSES)

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.samples)

    @cached_property
    def measured(self) -> Array:
        """(K, N): which blocks each sample has."""
        return stacked(self.samples, lambda kind, part: kind.measured(part), by_block=True)

    @cached_property
    def share(self) -> Array:
        return self.measured * self.weight

    @cached_property
    def unit_scale(self) -> Array:
        """(R, N): the factor that gives all residuals of a block the same noise."""
        precision = np.where(self.layout.is_length[:, None], self.precision, 1)
        if self.block_precision is not None:
            precision[self.layout.is_estimated] *= self.block_precision.T
        return self.layout.expand(self.measured * precision**0.5)

    @cached_property
    def scale(self) -> Array:
        """(R, N): the factor on each residual in the least-squares problem."""
        return self.unit_scale * np.sqrt(self.weight)

    def over_design(
        self, model: Model, scale: Array, work: Callable[[slice, Columns], _Result]
    ) -> Iterator[_Result]:
        """`work` on each batch of the samples, with the model's Jacobian there times `scale` (R, N)."""

        def of_batch(batch: slice) -> _Result:
            return work(batch, scaled_jacobian(model, self.samples.take(batch), scale[:, batch]))

        return over_batches(of_batch, len(self), heavy=bool(model.effects))

    def design(self, model: Model, scale: Array) -> Iterator[tuple[slice, Columns]]:
        return self.over_design(model, scale, lambda batch, design: (batch, design))

    def reweighted(self, residual: Array, trust: Array) -> "Observations":
        """With weights from each sample's `trust` (0 to 1), its repeats and its stated noise."""
        lengths = residual[self.layout.expand(self.layout.is_length)]
        weight = trust * repeat_weights(self.pose, lengths, trust > _TRUSTED)
        by_block = None
        if self.samples.kinds and (noise := stacked(self.samples, _relative_noise, by_block=True)).any():
            by_block = block_precision(self.layout, residual, noise, self.measured)
        if self.samples.sigma is None:
            return replace(self, weight=weight, block_precision=by_block)
        # What the model misses adds to each sample's stated noise; it is the part that stated noise leaves.
        components = (self.layout.sizes * self.layout.is_length) @ self.measured
        medians = median_length(np.arange(1, components.max() + 1))[components - 1]
        stated, squares = self.samples.sigma**2, (lengths**2).sum(axis=0) / medians**2
        variance = stated + max(np.median(squares - stated), 0.0)
        return replace(
            self, weight=weight, precision=np.median(variance) / variance, block_precision=by_block
        )


def _relative_noise(kind: Measurement, samples: Samples) -> Array:
    return kind.relative_noise(samples)
