"""Order poses for short travel. A move costs the time of its slowest joint."""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from scipy.spatial.distance import cdist

from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_DETOUR_COST = 2.0
"""A blocked move counts as this many times its length: it needs a longer way, and a stop."""

_REORDERINGS = 6


def joint_speeds(chain: Chain) -> Array:
    velocity = chain.limits[2]
    return np.where(np.isfinite(velocity) & (velocity > 0), velocity, 1.0)


def short_tour(
    chain: Chain, q: Array, start: Array | None = None, is_free: Callable[[Array, Array], bool] | None = None
) -> Array:
    """An order of the poses: nearest neighbours from `start` or the middle of the ranges, then 2-opt.

    `is_free` is asked only about the moves of a tour, which is then improved again with the answers.
    """
    stops = np.vstack([np.mean(chain.span, axis=0) if start is None else start, q])
    scaled = stops / joint_speeds(chain)
    straight = np.pad(cdist(scaled, scaled, "chebyshev"), (0, 1))  # A free last stop leaves the end open.
    route, left = [0], list(range(1, len(stops)))
    while left:
        route.append(left.pop(int(np.argmin(straight[route[-1], left]))))
    cost, tour = straight.copy(), _untangle(np.array([*route, len(stops)]), straight)
    for _ in range(_REORDERINGS if is_free else 0):
        for a, b in pairwise(tour[int(start is None) : -1]):
            if is_free and not is_free(stops[a], stops[b]):
                cost[a, b] = cost[b, a] = _DETOUR_COST * straight[a, b]
        tour = _untangle(tour, cost)
    return tour[1:-1] - 1


def _untangle(route: Array, cost: Array) -> Array:
    """Reverse stretches of the route for as long as that shortens it."""
    improved = True
    while improved:
        improved = False
        for i in range(1, len(route) - 2):
            before, first, last, after = route[i - 1], route[i], route[i + 1 : -1], route[i + 2 :]
            saving = cost[before, first] + cost[last, after] - cost[before, last] - cost[first, after]
            if saving.max() > 1e-9:
                stretch = slice(i, i + 2 + int(np.argmax(saving)))
                route[stretch], improved = route[stretch][::-1].copy(), True
    return route
