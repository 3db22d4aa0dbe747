"""Find ways around obstacles: a tree of poses joined by proved straight moves, grown as in RRT-Connect.

The distance between two poses is the travel of the slowest joint, with each joint's `speeds` (n,).
"""

from itertools import pairwise
from typing import Protocol

import numpy as np

from robocal_ros.collision.scene import BlockedError
from robocal_ros.kinematics.transforms import Array

_NEIGHBOURS = 4
"""Straight moves that are tried from a new pose to the tree."""

_SINGLE_DETOURS = 12
"""Poses that are tried as the only stop of a detour, before the way through the tree is taken."""

_SAMPLES = 16
"""Random poses in a round of growth."""

_HOMES = 3
"""First poses that are tried where the robot's own is not known, in case one lies in a pocket."""

_WAYS_OUT = 400
"""Random steps, from short to long, that are tried for a robot that stands too near to something."""


class Space(Protocol):
    """A `Scene`, or one with further rules."""

    def objections(self, q: Array) -> Array: ...

    def clear(self, q: Array) -> Array: ...

    def connects(self, start: Array, goal: Array) -> bool: ...

    def move_objection(self, start: Array, goal: Array) -> str: ...


class Roadmap:
    """Every pose in `q` can be reached from the first, `home`. New ones lie within `bounds`."""

    def __init__(
        self, scene: Space, home: Array, bounds: tuple[Array, Array], speeds: Array, rng: np.random.Generator
    ) -> None:
        self._scene, self._bounds, self._speeds, self._rng = scene, bounds, speeds, rng
        self.q, self._parents = [home], [-1]
        self._index = {home.tobytes(): 0}
        self._known: dict[frozenset[bytes], bool] = {}
        self._detours: dict[tuple[bytes, bytes], list[Array]] = {}

    def __contains__(self, q: Array) -> bool:
        return q.tobytes() in self._index

    def connects(self, start: Array, goal: Array) -> bool:
        """The scene's answer, which is asked once."""
        key = frozenset((start.tobytes(), goal.tobytes()))
        if key not in self._known:
            self._known[key] = self._scene.connects(start, goal)
        return self._known[key]

    def join(self, q: Array, tries: int = _NEIGHBOURS) -> bool:
        """Add a clear pose by a straight move to one of its nearest neighbours, if one is free."""
        if q in self:
            return True
        for near in np.argsort(self._times(np.array(self.q), q))[:tries]:
            if self.connects(self.q[near], q):
                self._add(q, int(near))
                return True
        return False

    def join_all(self, q: Array) -> int:
        """Add those poses that straight moves lead to, nearest first. Returns how many are in the tree."""
        waiting = list(q[np.argsort(self._times(q, self.q[0]))])
        while len(waiting) > len(waiting := [pose for pose in waiting if not self.join(pose)]):
            pass
        return len(q) - len(waiting)

    def search(self, q: Array, rounds: int) -> bool:
        """Add a clear pose by any way: grow a second tree from it, and this one, until the two meet."""
        if self.join(q):
            return True
        other = Roadmap(self._scene, q, self._bounds, self._speeds, self._rng)
        for _ in range(rounds):
            for sample in np.concatenate([other._samples(), self._samples()[: _SAMPLES // 4]]):
                if all([other.join(sample, 1), self.join(sample, 2)]):
                    for before, after in pairwise(other._to_home(sample)):
                        self._add(after, self._index[before.tobytes()])
                    return True
        return False

    def detour(self, start: Array, goal: Array) -> list[Array]:
        """The stops between two of the tree's poses; none if the straight move is free.

        A move that is repeated gets the same stops, so that its goal is approached in the same way.
        """
        if (key := (start.tobytes(), goal.tobytes())) not in self._detours:
            self._detours[key] = [] if self.connects(start, goal) else self._find_detour(start, goal)
        return self._detours[key]

    def _find_detour(self, start: Array, goal: Array) -> list[Array]:
        stops = np.array(self.q)
        for near in np.argsort(self._times(stops, start) + self._times(stops, goal))[: _SINGLE_DETOURS + 2]:
            if self.connects(start, stops[near]) and self.connects(stops[near], goal):
                return self._tighten([start, stops[near], goal])[1:-1]
        up, down = self._to_home(start), self._to_home(goal)
        while len(up) > 1 and len(down) > 1 and up[-2] is down[-2]:
            up, down = up[:-1], down[:-1]
        return self._tighten(self._shortcut(up + down[-2::-1]))[1:-1]

    def _add(self, q: Array, parent: int) -> None:
        if q not in self:
            self._index[q.tobytes()] = len(self.q)
            self.q.append(q)
            self._parents.append(parent)

    def _to_home(self, q: Array) -> list[Array]:
        path = [self._index[q.tobytes()]]
        while self._parents[path[-1]] >= 0:
            path.append(self._parents[path[-1]])
        return [self.q[index] for index in path]

    def _times(self, poses: Array, q: Array) -> Array:
        return (np.abs(poses - q) / self._speeds).max(axis=1)

    def _samples(self) -> Array:
        """Clear poses at all distances from the tree. Some joints keep their value, as in a narrow gap."""
        lower, upper = self._bounds
        origins = np.array(self.q)[self._rng.integers(len(self.q), size=_SAMPLES)]
        shares = self._rng.uniform(0.1, 1, (_SAMPLES, 1)) * (self._rng.random(origins.shape) < 0.6)
        q = np.clip(
            origins + shares * (self._rng.uniform(lower, upper, origins.shape) - origins), lower, upper
        )
        return q[self._scene.clear(q)]

    def _shortcut(self, path: list[Array]) -> list[Array]:
        """From each stop, go straight to the furthest one that can be reached."""
        if len(path) <= 2:
            return path
        furthest = next((i for i in range(len(path) - 1, 1, -1) if self.connects(path[0], path[i])), 1)
        return [path[0], *self._shortcut(path[furthest:])]

    def _tighten(self, path: list[Array]) -> list[Array]:
        """Pull each stop towards the middle between its neighbours, as far as the moves stay free."""
        for i in range(1, len(path) - 1):
            pulled = path[i] + np.array([[0.7], [0.35]]) * ((path[i - 1] + path[i + 1]) / 2 - path[i])
            for q in pulled[self._scene.clear(pulled)]:
                if self.connects(path[i - 1], q) and self.connects(q, path[i + 1]):
                    path[i] = q
                    break
        return path


def grow_roadmap(
    scene: Space,
    q: Array,
    home: Array | None,
    bounds: tuple[Array, Array],
    speeds: Array,
    rng: np.random.Generator,
) -> Roadmap:
    """A tree of those poses q that straight moves lead to: from `home`, or else from a central one."""
    central = q[np.argsort(np.abs((q - np.median(q, axis=0)) / speeds).max(axis=1))]
    grown: list[Roadmap] = []
    for first in central if home is None else [home]:
        if len(grown) < _HOMES and not any(first in roadmap for roadmap in grown):
            grown.append(Roadmap(scene, first, bounds, speeds, rng))
            if 2 * grown[-1].join_all(q) > len(q):
                break
    return max(grown, key=lambda roadmap: len(roadmap.q))


def way_out(scene: Space, start: Array, bounds: tuple[Array, Array], rng: np.random.Generator) -> Array:
    """`start` if it is clear; else a clear pose nearby, to which the robot may retreat in a straight move."""
    if not (objection := scene.objections(start[None])[0]):
        return start
    lengths = np.geomspace(0.005, 0.2, _WAYS_OUT)[:, None] * (bounds[1] - bounds[0])
    q = np.clip(start + lengths * rng.normal(size=lengths.shape), *bounds)
    for pose in q[scene.clear(q)]:
        if not scene.move_objection(start, pose):
            return pose
    raise BlockedError(
        f"The start pose has {objection}, and no straight move leads away from there. Start from a pose with "
        "more room. If the two may touch, allow that in an SRDF."
    )
