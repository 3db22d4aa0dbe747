"""Closed forms for the two frames of a hand-eye problem: `seen = setup @ tip @ target`, all (N, 4, 4).

The rotations satisfy `R_seen = A R_tip B`, so vec(A) and vec(Bᵀ) are the first singular vectors of the
sum of Kronecker products of R_seen and R_tip (Shah's method). The translations are then linear. Where the
tool turns about one axis only, the rotations leave A open, and the positions settle it (`registration.py`).
"""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.measurements.registration import register
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.measurements.turning import least_turn_of
from robocal_ros.kinematics.transforms import (
    Array,
    invert,
    nearest_rotation,
    pose_error,
    rigid,
    to_quaternion,
)

_LEVER = 0.3
"""Metres at which an error of orientation is counted as a length."""

_STRAY = 3.0
"""A sample this many times the median misfit away, as a flipped pose is, is left out of the second pass."""

_ENOUGH_TURN = np.radians(10)
"""Where every direction of the tool turns this much, the rotations alone give a good start."""

_PULL = 1e-4
"""Holds an offset that the poses cannot show near zero."""


def solve_frames(
    tips: Array, seen: Array, samples: Samples
) -> tuple[dict[str, Array], dict[str, Array], float]:
    """The setups, the targets, and the median misfit (m) that they leave."""
    setups: dict[str, Array] = {}
    targets: dict[str, Array] = {}
    pairs, pair, counts = np.unique(
        np.c_[samples.setup, samples.target], axis=0, return_inverse=True, return_counts=True
    )
    misfit = np.empty(len(tips))
    for k in np.argsort(-counts, kind="stable"):
        (setup, target), rows = pairs[k].tolist(), pair.ravel() == k
        if setup in setups:
            targets.setdefault(target, _median(invert(setups[setup] @ tips[rows]) @ seen[rows]))
        elif target in targets:
            setups[setup] = _median(seen[rows] @ invert(tips[rows] @ targets[target]))
        else:
            setups[setup], targets[target] = _solve_pair(tips[rows], seen[rows], samples.take(rows))
        misfit[rows] = _misfit(setups[setup], tips[rows], targets[target], seen[rows])
    return dict(sorted(setups.items())), dict(sorted(targets.items())), float(np.median(misfit))


def _solve_pair(tips: Array, seen: Array, samples: Samples) -> tuple[Array, Array]:
    setup, target = _by_rotations(tips, seen)
    left = _misfit(setup, tips, target, seen)
    kept = left <= _STRAY * np.median(left)
    if least_turn_of(tips[kept]) > _ENOUGH_TURN:
        return _by_rotations(tips[kept], seen[kept])
    as_tracked = replace(samples, position=seen[:, :3, 3], orientation=to_quaternion(seen))
    (setup,), (target,) = (frames.values() for frames in register(tips, as_tracked))
    trials = _by_rotations(tips[kept], seen[kept]), (setup, target)
    return min(trials, key=lambda frames: np.median(_misfit(frames[0], tips, frames[1], seen)))


def _by_rotations(tips: Array, seen: Array) -> tuple[Array, Array]:
    left, _, right = np.linalg.svd(np.einsum("nij,nkl->ikjl", seen[:, :3, :3], tips[:, :3, :3]).reshape(9, 9))
    a, b = (
        nearest_rotation(m * np.sign(np.linalg.det(m)))
        for m in (left[:, 0].reshape(3, 3), right[0].reshape(3, 3))
    )
    design = np.concatenate(
        [np.broadcast_to(np.eye(3), (len(tips), 3, 3)), a @ tips[:, :3, :3]], axis=2
    ).reshape(-1, 6)
    goal = (seen[:, :3, 3] - tips[:, :3, 3] @ a.T).ravel()
    shifts = np.linalg.solve(
        design.T @ design + np.diag([0, 0, 0, 1, 1, 1]) * _PULL * len(tips), design.T @ goal
    )
    return rigid(a, shifts[:3]), rigid(b.T, shifts[3:])


def _median(frames: Array) -> Array:
    middle = np.median(frames, axis=0)
    return rigid(nearest_rotation(middle[:3, :3]), middle[:3, 3])


def _misfit(setup: Array, tips: Array, target: Array, seen: Array) -> Array:
    errors = pose_error(seen, setup @ tips @ target)
    return np.linalg.norm(errors[:, :3], axis=1) + _LEVER * np.linalg.norm(errors[:, 3:], axis=1)
