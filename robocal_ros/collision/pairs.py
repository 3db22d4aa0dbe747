"""Which pairs of parts are checked, and how far apart each must stay, from their gaps in sample poses."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from robocal_ros.collision.distances import Collider
from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.parts import Part
from robocal_ros.kinematics.transforms import Array, invert

TOUCHING = 0.002
"""Metres. Shapes that never get further apart than this always touch: collision meshes are no finer."""

_AT_A_JOINT = 0.005
"""Metres. A link that is mostly this near to its parent meets it at their joint, as a bearing's halves do."""

LEAST_MARGIN = 0.0005
"""Metres. Proving a move takes steps as short as the margin, so there has to be some."""

_ROOM = 2.0
"""A pair that is built close together keeps its usual gap divided by this, if the clearance is more.
The usual gap is the median within the robot, and the widest to an obstacle."""

_FEW, _MANY = 25, 500
"""Poses for a pair's usual gap; and those in all of which it must touch to be left out."""

_NEAR_THE_MOUNT = {"shape": 2, "floor": 2, "box": 1}
"""Only what these first joints carry can rest against such an obstacle by design."""

_ROD_NEIGHBOURS = 2
"""A rod is a guess, and is not held against parts of the arm that are up to this many joints away."""


@dataclass(frozen=True, eq=False)
class Pair:
    """Parts a and b, by index, must stay `margin` apart."""

    a: int
    b: int
    margin: float


class PairFinder:
    """`allowed` holds pairs of link names that may touch. `touching` collects those that always do."""

    def __init__(
        self,
        linkage: Linkage,
        colliders: list[Collider],
        clearance: float,
        allowed: Collection[frozenset[str]],
    ) -> None:
        self._linkage, self._colliders, self._allowed = linkage, colliders, allowed
        self._clearance = max(clearance, LEAST_MARGIN)
        chain = linkage.chain
        q = np.random.default_rng(0).uniform(*chain.span, (_MANY, len(chain.joint_names)))
        self._frames = linkage.frames(q)
        mounts = [joint.parent for joint in linkage.tree.path(chain.moving[0].child)]
        self._pedestal = next((name for name in mounts[::-1] if linkage.tree.links[name].collisions), None)
        self.touching: list[tuple[Part, Part]] = []

    def pairs(self) -> Iterator[Pair]:
        for (i, a), (j, b) in combinations(enumerate(self._colliders), 2):
            if self._can_meet(a.part, b.part):
                if margin := self._margin(a, b):
                    yield Pair(i, j, margin)
                else:
                    self.touching.append((a.part, b.part))

    def _can_meet(self, a: Part, b: Part) -> bool:
        if a.body == b.body or frozenset((a.name, b.name)) in self._allowed:
            return False
        guessed = "rod" in (a.kind, b.kind) and a.body and b.body
        return not guessed or self._joints_between(a, b) > _ROD_NEIGHBOURS

    def _margin(self, a: Collider, b: Collider) -> float:
        """Zero for a pair that always touches."""
        gaps = self._gaps(a, b, _FEW, max(_ROOM * self._clearance, _AT_A_JOINT))
        if self._joined(a.part, b.part) and np.median(gaps) < _AT_A_JOINT:
            return 0.0
        obstacle = next((each.part for each in (a, b) if self.is_obstacle(each.part)), None)
        if gaps.max() < TOUCHING:
            if obstacle and self._joints_between(a.part, b.part) > _NEAR_THE_MOUNT[obstacle.kind]:
                return self._clearance
            if (gaps := self._gaps(a, b, _MANY, TOUCHING)).max() < TOUCHING:
                return 0.0
        usual = gaps.max() if obstacle else np.median(gaps[gaps > 0])
        return float(np.clip(usual / _ROOM, LEAST_MARGIN, self._clearance))

    def _gaps(self, a: Collider, b: Collider, count: int, exact_below: float) -> Array:
        frames = self._frames[:, :count]
        return a.gaps(b, invert(a.part.poses(frames)) @ b.part.poses(frames), exact_below)

    def is_obstacle(self, part: Part) -> bool:
        """What stands still is an obstacle, but for the robot's own foot."""
        return part.body == 0 and part.name != self._pedestal

    def _joints_between(self, a: Part, b: Part) -> int:
        return len(set(self._linkage.carriers(a.body)) ^ set(self._linkage.carriers(b.body)))

    def _joined(self, a: Part, b: Part) -> bool:
        """Whether one is of a joint's child link, and the other of the last link with a shape before it."""
        tree = self._linkage.tree
        for child, parent in ((a, b), (b, a)):
            if child.body and self._linkage.bodies[child.body].joint.child == child.name:
                before = (joint.parent for joint in tree.path(child.name)[::-1])
                if parent.name == next((name for name in before if tree.links[name].collisions), None):
                    return self._joints_between(a, b) == 1
        return False
