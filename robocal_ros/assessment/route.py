"""The way through a plan's poses: their order, detours around obstacles, and the time that it takes."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from robocal_ros.assessment.tour import joint_speeds, short_tour
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.collision.roadmap import Roadmap, Space, grow_roadmap, way_out
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.timing import speed_limits, travel_time
from robocal_ros.words import name_rows

SPEEDS = (0.25, 0.05)
"""The nodes' default `max_joint_speed` (rad/s) and `max_slide_speed` (m/s)."""

_SEARCH_ROUNDS = 40
"""Of the search for a way to a pose that no other pose can replace."""

_SPARE_ROUNDS = 20
"""Of the search for ways to poses that can be replaced, for all of them together."""


@dataclass(frozen=True, eq=False)
class Route:
    """Rows `q` to move through. `index` is each row's place among the poses asked for, or -1 on a detour."""

    q: Array
    index: Array

    @property
    def via(self) -> Array:
        """The rows that only lead around an obstacle."""
        return self.index < 0


class Router:
    """Moves among the clear poses `q`, from `start` if that is known. Without a scene, every move is free."""

    def __init__(
        self,
        workspace: Workspace,
        q: Array,
        start: Array | None = None,
        seed: int = 0,
        space: Space | None = None,
    ) -> None:
        """A `space` takes the place of the workspace's scene."""
        self._chain, self._start = workspace.chain, start
        self._roadmap: Roadmap | None = None
        if scene := space or workspace.scene:
            bounds, rng = workspace.bounds, np.random.default_rng([seed, 2])
            home = None if start is None else way_out(scene, start, bounds, rng)
            self._roadmap = grow_roadmap(scene, q, home, bounds, joint_speeds(self._chain), rng)

    @property
    def poses(self) -> list[Array]:
        """Those known to be within reach."""
        return self._roadmap.q if self._roadmap else []

    def joins(self, q: Array) -> bool:
        """Whether one straight move leads to this pose from one within reach."""
        return not self._roadmap or self._roadmap.join(q, 2)

    def reaches(self, q: Array) -> Array:
        """For each pose, whether a short search finds a way to it."""
        if not (roadmap := self._roadmap):
            return np.ones(len(q), bool)
        lost = [pose for pose in q if pose not in roadmap]
        for pose in lost[:_SPARE_ROUNDS]:
            roadmap.search(pose, min(_SPARE_ROUNDS // len(lost), 4) or 1)
        return np.array([roadmap.join(pose) for pose in q])

    def order(self, q: Array) -> Array:
        """An order for short travel, with few detours."""
        if not (roadmap := self._roadmap):
            return short_tour(self._chain, q, self._start)
        return short_tour(self._chain, q, None if self._start is None else roadmap.q[0], roadmap.connects)

    def through(self, q: Array, skip: bool = False) -> Route:
        """The poses in this order. One that cannot be reached is an error, or with `skip` left out."""
        if not (roadmap := self._roadmap):
            return Route(q, np.arange(len(q)))
        here = None if self._start is None else roadmap.q[0]
        rows = [] if here is None or np.array_equal(here, np.asarray(self._start)) else [(here, -1)]
        for index, pose in enumerate(q):
            if roadmap.search(pose, _SPARE_ROUNDS // 4 if skip else _SEARCH_ROUNDS):
                rows += [(stop, -1) for stop in ([] if here is None else roadmap.detour(here, pose))]
                rows.append((here := pose, index))
            elif not skip:
                raise UntrustedError(
                    f"No way without a collision was found to {name_rows([index + 1], 'pose')}. Try another "
                    "--start or --seed, or lower --collision-clearance."
                )
        return Route(
            np.reshape([row for row, _ in rows], (-1, q.shape[1])), np.array([i for _, i in rows], int)
        )


def connect(
    workspace: Workspace, q: Array, start: Array | None = None, seed: int = 0, skip: bool = False
) -> Route:
    """The poses q in their order, with the detours that the workspace's scene calls for.

    A pose that is not clear or cannot be reached is an error, or with `skip` left out.
    """
    objections = workspace.scene.objections(q) if workspace.scene else np.full(len(q), "")
    clear = np.flatnonzero(objections == "")
    for pose in np.flatnonzero(objections != "")[: 0 if skip else 1]:
        raise UntrustedError(f"Pose {pose + 1} has {objections[pose]}. Choose another.")
    if not len(clear):
        return Route(q[clear], clear)
    route = Router(workspace, q[clear], start, seed).through(q[clear], skip)
    return Route(route.q, np.where(route.via, -1, clear[route.index]))


def duration(
    chain: Chain, q: Array, start: Array | None = None, speeds: tuple[float, float] = SPEEDS
) -> float:
    """Seconds of travel through the rows q, timed as the nodes time their moves."""
    limits = speed_limits(chain, *speeds)
    return sum(travel_time(b - a, limits) for a, b in pairwise(q if start is None else np.vstack([start, q])))
