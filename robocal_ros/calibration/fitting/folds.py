"""Find the repeats of a pose, and split poses into folds that are as hard to predict as fresh poses.

Along a grid, a sweep or a recorded move, each pose has a close neighbour that shares what the model misses
there. A fresh pose has none. So a fold holds whole neighbourhoods of joint space, and not single poses.
"""

import numpy as np
from scipy.spatial import cKDTree

from robocal_ros.calibration.batches import BATCH
from robocal_ros.kinematics.transforms import Array

SAME_POSE = 4e-3
"""Joint vectors that agree this closely (rad or m) in every joint are one pose."""

FOLDS = 10
"""Each fit then has nine tenths of the poses, and is nearly as good as the one with all."""

_FEWEST_PAIRS = 6
"""Ordered pairs of repeats. Fewer say nothing of their correlation."""

_MOST_NEIGHBOURHOODS = 100
_POSES_PER_CENTRE = 20
_CLUSTERING_ROUNDS = 5
"""These bound the time that k-means takes. Rough clusters serve as well as exact ones."""


def pose_numbers(q: Array, tolerance: float = SAME_POSE) -> Array:
    """For each row, the number of its pose, counted from 0 in the order of first visit."""
    cells = np.ascontiguousarray(np.round(q / (tolerance / 2)) + 0.0)
    keys = cells.view(f"V{cells.itemsize * cells.shape[1]}")[:, 0]
    _, first, cell = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(first)
    first, cell = first[order], np.argsort(order)[cell]
    leader = first.tolist()
    # Only leaders take followers, so that a slow, continuous move does not chain into one pose.
    for a, b in sorted(_close_pairs(q[first], tolerance).tolist()):
        if leader[a] == first[a] and leader[b] == first[b]:
            leader[b] = leader[a]
    return np.unique(np.array(leader)[cell], return_inverse=True)[1]


def _close_pairs(q: Array, tolerance: float) -> Array:
    """The rows (K, 2) that agree in every joint. Most have no neighbour, and those are quick to rule out."""
    tree = cKDTree(q, balanced_tree=False)
    near = np.flatnonzero(np.isfinite(tree.query(q, [2], p=np.inf, distance_upper_bound=2 * tolerance)[0]))
    return near[cKDTree(q[near], balanced_tree=False).query_pairs(tolerance, p=np.inf, output_type="ndarray")]


def assign_folds(q: Array, pose: Array, frames: Array | None = None) -> Array:
    """A fold for each row. `frames` numbers the rows' pairs of setup and target.

    The poses of each pair are spread over the folds by themselves, so that no fold takes a frame with it.
    """
    frames = np.zeros(len(q), int) if frames is None else frames
    # A pose that was measured with several pairs goes with the rarest.
    by_rarity = np.argsort(np.bincount(frames)[frames], kind="stable")
    first = by_rarity[np.unique(pose[by_rarity], return_index=True)[1]]
    fold, total = np.empty(len(first), int), np.zeros(FOLDS)
    for pair in np.unique(frames[first]):
        poses = np.flatnonzero(frames[first] == pair)
        cluster = _neighbourhoods(q[first[poses]])
        sizes = np.bincount(cluster)
        fold_of, filled = np.empty(len(sizes), int), total / len(q)  # The fraction only breaks ties.
        for k in np.argsort(-sizes, kind="stable"):
            fold_of[k] = emptiest = filled.argmin()
            filled[emptiest] += sizes[k]
        fold[poses] = fold_of[cluster]
        total += np.bincount(fold[poses], minlength=FOLDS)
    return fold[pose]


def _neighbourhoods(q: Array) -> Array:
    """The k-means cluster of each of N poses. There are √N, so that they grow in number and in size."""
    count = int(np.clip(round(len(q) ** 0.5), FOLDS, _MOST_NEIGHBOURHOODS))
    if len(q) <= count:
        return np.arange(len(q))
    q = q - q.mean(axis=0)
    some = q[:: max(len(q) // (count * _POSES_PER_CENTRE), 1)]
    some = some[cKDTree(some, leafsize=1).indices]
    cluster = np.arange(len(some)) * count // len(some)
    for _ in range(_CLUSTERING_ROUNDS):
        members = (cluster == np.flatnonzero(np.bincount(cluster))[:, None]).astype(float)
        centres = members @ some / members.sum(axis=1, keepdims=True)
        cluster = _nearest(some, centres)
    return np.concatenate([_nearest(part, centres) for part in np.array_split(q, len(q) // BATCH + 1)])


def _nearest(q: Array, centres: Array) -> Array:
    closeness = q @ centres.T
    closeness -= (centres * centres).sum(axis=1) / 2
    return closeness.argmax(axis=1)


def repeat_weights(pose: Array, residual: Array, used: Array) -> Array:
    """The share of an independent measurement that each row is worth.

    What the model misses at a pose comes back at every repeat of it, and at every reflector. With a
    correlation ρ between their residuals, each of a pose's m rows counts 1 / (1 + (m − 1) ρ).
    """
    count = np.bincount(pose, used)
    pairs = count @ (count - 1)
    if pairs < _FEWEST_PAIRS:
        return np.ones(len(pose))
    squares = np.bincount(pose, used * (residual**2).sum(axis=0))
    products = sum(np.bincount(pose, used * axis) ** 2 for axis in residual) - squares
    correlation = np.clip(products.sum() / (squares @ (count - 1) or 1.0), 0, 1)
    return 1 / (1 + np.maximum(count[pose] - 1, 0) * correlation)
