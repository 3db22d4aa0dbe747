"""What a picture of a plan shows: where the reflector stops and travels, in the base link."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from robocal_ros.assessment.route import Route
from robocal_ros.collision.scene import Scene
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, apply

_PATH_POINTS = 1200
"""Enough for smooth arcs, and few enough for markers that fit on a command line."""

_MOST_PER_MOVE = 24


@dataclass(frozen=True, eq=False)
class PlanView:
    """`poses`, `detours` and `path` are points (·, 3). The arm is drawn at the joint vector `first`."""

    chain: Chain
    scene: Scene | None
    first: Array
    poses: Array
    detours: Array
    path: Array
    tracker: Array | None = None


def view_of(
    chain: Chain,
    scene: Scene | None,
    route: Route,
    target: Array,
    start: Array | None = None,
    tracker: Array | None = None,
) -> PlanView:
    rows = route.q if start is None else np.vstack([start, route.q])
    steps = int(np.clip(_PATH_POINTS // len(rows), 1, _MOST_PER_MOVE))
    dense = np.vstack([*(np.linspace(a, b, steps, endpoint=False) for a, b in pairwise(rows)), rows[-1]])
    stops, path = (apply(forward_kinematics(chain, q), target) for q in (route.q, dense))
    return PlanView(chain, scene, rows[0], stops[~route.via], stops[route.via], path, tracker)
