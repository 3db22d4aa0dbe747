"""Poses that follow a pattern, and what cross-validation on them cannot see.

Sweeps lie on a few lines through joint space, and so does every pose that is held out. A task uses the whole
range. With h the mean of tr(J Σ Jᵀ) over some poses, for the design J (3, P) and the parameters' covariance
Σ, the squared error there is larger by

    σ² · (h in the range / h at the samples − 1),

for the residual σ per axis. That is what the covariance gives if the samples are worth one pose for each
parameter: what the model misses along a sweep is smooth, so more steps do not average it out.

On a coarse grid, a pose that is held out shares each joint's value with many that are not. So each inner
level of each joint is held out in turn, and what that adds to the squared error is summed over the joints.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.design import jacobian
from robocal_ros.calibration.fitting.folds import SAME_POSE
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.judging.accuracy import Accuracy, Errors, by_quantity
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.kinematics.transforms import Array

_COARSE_LEVELS = 8
"""Fewer values of a joint cannot show an error of two cycles a turn with some to spare."""

_PROBES = 300
"""Poses for a mean that is good to some 5%."""


def are_sweeps(q: Array) -> bool:
    """Whether most poses differ in one joint alone from a common pose, or from the pose before.

    A grid that is run through in nested loops does the latter too, but comes back to its few levels.
    """
    away, moved = (
        (np.abs(d) > SAME_POSE).sum(axis=1) for d in (q - np.median(q, axis=0), np.diff(q, axis=0))
    )
    from_home, in_turn = ((count == 1).sum() > 2 * (count > 1).sum() for count in (away, moved))
    return q.shape[1] > 2 and bool(from_home or (in_turn and not is_coarse_grid(q)))


def is_coarse_grid(q: Array) -> bool:
    """Whether most joints keep to a few values, to which the poses come back again and again."""
    moves = np.count_nonzero((np.abs(np.diff(q, axis=0)) > SAME_POSE).any(axis=1))
    return bool(np.median([_levels(joint).max() + 1 for joint in q.T]) < min(_COARSE_LEVELS, moves / 3))


def _levels(values: Array) -> Array:
    """Each value's place among the distinct ones, counted upwards from 0."""
    return np.unique(np.round(values / SAME_POSE), return_inverse=True)[1]


def between_levels(result: Fit) -> dict[str, float]:
    """For each quantity, by how much the squared error between a grid's levels exceeds that on them."""
    data, added = result.data, dict.fromkeys(result.data.layout.quantities, 0.0)
    usual = cross_validate(result)
    for level in map(_levels, data.samples.q.T):
        counted = (data.share > 0) & (level > 0) & (level < level.max())
        # A level that takes a reflector with it says nothing about the robot.
        shared = all(np.ptp(level[data.samples.target == label]) for label in result.model.targets)
        if level.max() < _COARSE_LEVELS and shared and counted.any(axis=1).all():
            unseen = cross_validate(replace(result, data=replace(data, fold=level)))
            between, on = (by_quantity(data.layout, residual, counted) for residual in (unseen, usual))
            for name in added:
                added[name] += max(between[name].mean ** 2 - on[name].mean ** 2, 0.0)
    return added


def beside_sweeps(result: Fit, covered: Range) -> dict[str, float]:
    """For each quantity, by how much the squared error in the range exceeds that along the sweeps."""
    rng, data, layout = np.random.default_rng(0), result.data, result.data.layout
    measured = data.samples.take(rng.choice(np.flatnonzero(data.weight), _PROBES))
    anywhere = replace(measured, q=rng.uniform(covered.lower, covered.upper, measured.q.shape))
    if (outside := covered.outside(anywhere.q)).all():
        return {}
    along, within = (
        layout.total(
            (np.tensordot(result.solution.root, jacobian(result.model, each), 1) ** 2).sum(axis=0)
        ).mean(axis=1)
        for each in (measured, anywhere.take(~outside))
    )
    added = result.solution.noise**2 * np.maximum(within - along, 0) / (along + 1e-300)
    return {name: float(added[own].sum()) for name, own in layout.quantities.items()}


def widened(accuracy: Accuracy, added: Mapping[str, float]) -> Accuracy:
    """With a further squared error on the mean; the other figures grow in proportion."""
    return Accuracy.of(
        {
            name: Errors(
                **errors.scaled(float(np.sqrt(1 + added.get(name, 0.0) / (errors.mean**2 + 1e-300))))
            )
            for name, errors in vars(accuracy).items()
            if errors
        }
    )
