"""Tell outliers that belong together, in row order or in a region, from stray readings.

A stray reading says nothing about the robot. A cluster does: the calibration fails there, or failed then.
Clusters are found by a scan. With k bad poses among m inside an interval, and K among M in all, its score is

    L(k, m) + L(K − k, M − m) − L(K, M),    L(k, m) = k log(k / m) + (m − k) log(1 − k / m),

less the logarithm of the number of intervals that were tried. A region is an intersection of such intervals.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from robocal_ros.calibration.fitting.folds import SAME_POSE
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.model.coverage import Bound, Region, coordinates, within
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

FEWEST_POSES = 3
"""Two stray readings fall side by side too often to mean anything."""

_SIGNIFICANT = 7.0
"""Stray readings reach this score in under one run of a hundred."""

_MOST_CLUSTERS = 8
"""Of each kind. Beyond that the samples are in pieces, and the user has enough to look into."""

_MOST_ENDS = 200
"""The ends of intervals that are tried along one axis; the scan's cost grows with their square."""

_MOST = 0.75
"""The share of a block's poses that a region must hold to be that block's region."""


@dataclass(frozen=True, eq=False)
class Cluster:
    rows: Array  # (N,) a mask of its outliers
    regions: tuple[Region, ...]  # none for a block of rows that lie among good poses


def find_clusters(chain: Chain, data: Observations) -> list[Cluster]:
    """The clusters among the rows of weight 0."""
    left, clusters = data.weight == 0, []
    if len(np.unique(data.pose[left])) < FEWEST_POSES:
        return []
    values = coordinates(chain, data.samples.q)
    first = np.unique(data.pose, return_index=True)[1]

    def regions_of(rows: Array, least: float) -> tuple[Array, tuple[Region, ...]]:
        """Poses that another cluster has taken are neither for nor against."""
        bad, taken = (np.bincount(data.pose, mask) > 0 for mask in (rows, (data.weight == 0) & ~left))
        regions = _densest(values[first][bad | ~taken], bad[bad | ~taken], least)
        return rows & np.any([within(region, values) for region in regions], axis=0), regions

    for _ in range(_MOST_CLUSTERS):
        rows, regions = regions_of(left, _SIGNIFICANT)
        if not regions:
            break
        clusters.append(Cluster(rows, regions))
        left = left & ~rows
    # Several reflectors, or several readings, at one stop of the robot are one visit.
    visit = np.cumsum(np.diff(data.pose, prepend=data.pose[0]) != 0)
    for _ in range(_MOST_CLUSTERS):
        bad, taken = (np.bincount(visit, mask) > 0 for mask in (left, (data.weight == 0) & ~left))
        score, block = _best_interval(np.flatnonzero(bad | ~taken), bad[bad | ~taken], 0, 1)
        if score < _SIGNIFICANT:
            break
        rows = left & within((block,), visit[:, None])
        # The block is established, so its region needs no more than to pay for its bounds.
        held, regions = regions_of(rows, 0.0)
        clusters.append(Cluster(rows, regions if held.sum() >= _MOST * rows.sum() else ()))
        left = left & ~rows
    return clusters


def _densest(values: Array, bad: Array, least: float) -> tuple[Region, ...]:
    """The region where the bad poses gather, or the two ends of one axis; nothing below the score `least`."""
    axes = values.shape[1]
    region: list[Bound] = []
    inside, total = np.ones(len(values), bool), 0.0
    while len(region) < axes:
        free = [axis for axis in range(axes) if all(bound.axis != axis for bound in region)]
        rest = int(bad[~inside].sum()), int((~inside).sum())
        score, bound = max(
            (_best_interval(values[inside, axis], bad[inside], axis, axes, rest) for axis in free),
            key=lambda found: found[0],
        )
        if score <= 0:
            break
        region.append(bound)
        inside, total = within(tuple(region), values), total + score
    # A joint that rests in most rows, and fails wherever it moves, fails on both sides of its rest.
    middle = np.median(values[~bad], axis=0) if (~bad).any() else values[0]
    score, ends = max(
        (_best_interval(np.abs(values[:, axis] - middle[axis]), bad, axis, axes) for axis in range(axes)),
        key=lambda found: found[0] if found[1].upper == np.inf else -np.inf,
    )
    if ends.upper == np.inf and score > max(total, least):
        centre = float(middle[ends.axis])
        sides = (Bound(ends.axis, upper=centre - ends.lower),), (Bound(ends.axis, lower=centre + ends.lower),)
        return tuple(side for side in sides if bad[within(side, values)].any())
    return (tuple(region),) if total > least else ()


def _best_interval(
    values: Array, bad: Array, axis: int, axes: int, rest: tuple[int, int] = (0, 0)
) -> tuple[float, Bound]:
    """The highest score of an interval, and that interval widened halfway to the next poses.

    `rest` counts the bad poses, and all, that earlier bounds have left out.
    """
    if bad.sum() < FEWEST_POSES:
        return -np.inf, Bound(axis)
    levels, level = np.unique(np.round(values / SAME_POSE), return_inverse=True)
    hits, counts = (np.r_[0, np.cumsum(np.bincount(level, weight))] for weight in (bad, None))
    ends = np.flatnonzero(np.diff(hits))
    ends = ends[np.linspace(0, len(ends) - 1, min(len(ends), _MOST_ENDS)).round().astype(int)]
    start, stop = (ends[index] for index in np.triu_indices(len(ends)))
    k, m = hits[stop + 1] - hits[start], counts[stop + 1] - counts[start]
    every_k, every_m = hits[-1] + rest[0], counts[-1] + rest[1]
    score = _likelihood(k, m) + _likelihood(every_k - k, every_m - m)
    score -= _likelihood(hits[-1], counts[-1]) + _likelihood(*rest)
    score[(k < FEWEST_POSES) | (k * every_m <= every_k * m)] = -np.inf
    best = int(np.argmax(score))
    edges = np.r_[-np.inf, (levels[:-1] + levels[1:]) / 2 * SAME_POSE, np.inf]
    bound = Bound(axis, float(edges[start[best]]), float(edges[stop[best] + 1]))
    return float(score[best] - np.log(axes * len(levels))), bound


def _likelihood(k: Array | int, m: Array | int) -> Array:
    return xlogy(k, k) + xlogy(m - k, m - k) - xlogy(m, m)
