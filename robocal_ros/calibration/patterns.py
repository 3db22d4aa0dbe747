"""Poses that follow a pattern, and what cross-validation on them cannot see.

Sweeps lie on a few lines through joint space, and so does every pose that is held out. A task uses the whole
range. With h the mean of tr(J Σ Jᵀ) over some poses, for the design J (3, P) and the parameters' covariance
Σ, the squared error there is larger by

    σ² · (h in the range / h at the samples − 1),

for the residual σ per axis. That is what the covariance gives if the samples are worth one pose for each
parameter: what the model misses along a sweep is smooth, so more steps do not average it out.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.accuracy import Accuracy, Errors
from robocal_ros.calibration.coverage import Range
from robocal_ros.calibration.design import columns
from robocal_ros.calibration.folds import SAME_POSE
from robocal_ros.calibration.solver import Fit
from robocal_ros.kinematics.transforms import Array

_COARSE_LEVELS = 8
"""Fewer values of a joint cannot show an error of two cycles a turn with some to spare."""

_PROBES = 300
"""Poses for a mean that is good to some 5%."""


def are_sweeps(q: Array) -> bool:
    """Whether most poses differ in one joint alone, from the pose before or from a common one."""
    moved = (np.abs(np.diff(q, axis=0)) > SAME_POSE).sum(axis=1)
    away = (np.abs(q - np.median(q, axis=0)) > SAME_POSE).sum(axis=1)
    return q.shape[1] > 2 and any((count == 1).sum() > 2 * (count > 1).sum() for count in (moved, away))


def is_coarse_grid(q: Array) -> bool:
    """Whether most joints keep to a few values, to which the poses come back again and again."""
    moves = np.count_nonzero((np.abs(np.diff(q, axis=0)) > SAME_POSE).any(axis=1))
    levels = [len(np.unique(np.round(joint / SAME_POSE))) for joint in q.T]
    return bool(np.median(levels) < min(_COARSE_LEVELS, moves / 3))


def added_variance(result: Fit, covered: Range) -> Array:
    """(K,): by how much the squared error in the range exceeds that along the sweeps."""
    rng, data = np.random.default_rng(0), result.data
    measured = data.samples.take(rng.choice(np.flatnonzero(data.weight), _PROBES))
    anywhere = replace(measured, q=rng.uniform(covered.lower, covered.upper, measured.q.shape))
    if (outside := covered.outside(anywhere.q)).all():
        return np.zeros(len(result.solution.noise))
    along, within = (
        (np.tensordot(result.solution.root, columns(result.model, poses, data.rows), 1) ** 2)
        .sum(axis=0)
        .reshape(data.rows // 3, -1)
        .mean(axis=1)
        for poses in (measured, anywhere.take(~outside))
    )
    return result.solution.noise**2 * np.maximum(within - along, 0) / (along + 1e-300)


def widened(accuracy: Accuracy, variance: Array) -> Accuracy:
    """With a further squared error on the mean; the other figures grow in proportion."""
    parts = zip((accuracy.position, accuracy.orientation), variance)
    return Accuracy(
        *(Errors(**e.scaled(float(np.sqrt(1 + more / (e.mean**2 + 1e-300))))) for e, more in parts if e)
    )
