"""A robot among its obstacles: which poses and moves are clear, and what can be seen. Poses are (N, n)."""

from collections.abc import Collection

import numpy as np

from robocal_ros.collision.distances import Collider
from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.moves import SLACK, MoveProver
from robocal_ros.collision.pairs import LEAST_MARGIN, PairFinder
from robocal_ros.collision.parts import ROD_RADIUS, Part
from robocal_ros.collision.sight import unobstructed
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array, apply, invert
from robocal_ros.words import listed

CLEARANCE = 0.02
"""Metres between surfaces: room for a cell that was measured with a tape, and for cables along the arm."""

MOVE_CLEARANCE = 0.005
"""What the nodes ask of a move. Less than a plan keeps, since a taught pose may come nearer on purpose."""

_RESERVE = 1.15
"""A planned move keeps this multiple of each margin, so that it still passes from where the robot arrives."""

_POSE_RESERVE = _RESERVE * SLACK**2
"""A planned pose keeps a little more, so that moves can end there."""

_RETREAT = 0.8
"""A pair that starts within its margin has to keep this share of its gap."""


class BlockedError(UntrustedError):
    """A move would bring two things too near to each other."""


class Scene:
    """`allowed` holds pairs of link names that may touch. Only one thread at a time may use a scene."""

    def __init__(
        self,
        linkage: Linkage,
        parts: list[Part],
        clearance: float = CLEARANCE,
        allowed: Collection[frozenset[str]] = (),
    ) -> None:
        self.linkage, self.parts, self.clearance = linkage, parts, clearance
        self._colliders = [Collider(part) for part in parts]
        finder = PairFinder(linkage, self._colliders, clearance, allowed)
        self.pairs, self.touching = list(finder.pairs()), finder.touching
        self.obstacles = [part for part in parts if part.kind != "floor" and finder.is_obstacle(part)]
        self._margins = np.array([pair.margin for pair in self.pairs])
        self.prover = MoveProver(linkage, self._colliders, self.pairs)

    def clear(self, q: Array) -> Array:
        return self.objections(q) == ""

    def objections(self, q: Array) -> Array:
        """For each pose, a pair that is too near to plan with, or ""."""
        found, frames = np.full(len(q), "", object), self.linkage.frames(q)
        poses = [part.poses(frames) for part in self.parts]
        left, first = np.arange(len(q)), -1
        for index, pair in enumerate(self.pairs):
            if pair.a != first:
                first, a_from_base = pair.a, invert(poses[pair.a])
            needed, a_from_b = _POSE_RESERVE * pair.margin, a_from_base[left] @ poses[pair.b][left]
            near = self._colliders[pair.a].gaps(self._colliders[pair.b], a_from_b, needed) < needed
            found[left[near]], left = " near ".join(self._names(index)), left[~near]
        return found

    def touches_floor(self, q: Array) -> bool:
        touching = (self.pairs[index] for index in np.flatnonzero(self.prover.gaps(q, self._margins) <= 0))
        return any("floor" in (self.parts[pair.a].kind, self.parts[pair.b].kind) for pair in touching)

    def connects(self, start: Array, goal: Array) -> bool:
        """Whether the straight move between two `clear` poses may be planned."""
        return self.prover.first_approach(start, goal, _RESERVE * self._margins) is None

    def move_objection(self, start: Array, goal: Array) -> str:
        """Why the robot must not move straight from any `start` to `goal`; "" if the move is proved clear.

        A robot that stands within the clearance of something may leave it, but must not touch it.
        """
        needed = SLACK * self._margins
        there = self.prover.gaps(goal, needed)
        for index in np.flatnonzero(there < needed)[:1]:
            return f"at its end, {self._describe(index, there[index])}"
        here = self.prover.gaps(start, self._margins / _RETREAT)
        for index in np.flatnonzero(here < LEAST_MARGIN)[:1]:
            return f"at its start, {self._describe(index, here[index])}"
        if near := self.prover.first_approach(start, goal, np.minimum(self._margins, _RETREAT * here)):
            return f"{near.share:.0%} of the way, {self._describe(near.pair, near.gap)}"
        return ""

    def in_sight(self, q: Array, target: Array, eye: Array) -> Array:
        """Poses in which nothing is between `target`, in the tip link, and `eye`, in the base link."""
        frames = self.linkage.frames(q)
        targets = apply(self.linkage.link_poses(self.linkage.chain.tip, frames), target)
        opaque = [collider for collider in self._colliders if collider.part.kind != "floor"]
        # The last body's rods end at the target, and say nothing of what is around it.
        last = self.linkage.places[self.linkage.chain.tip][0]
        opaque = [each for each in opaque if each.part.kind != "rod" or each.part.body != last]
        return unobstructed(opaque, frames, targets, np.broadcast_to(eye, targets.shape))

    @property
    def notes(self) -> list[str]:
        """What was assumed, for the user."""
        linkage, notes = self.linkage, []
        if rods := [part.name for part in self.parts if part.kind == "rod" and part.name in linkage.places]:
            width = 2 * ROD_RADIUS * linkage.chain.reach
            notes.append(
                f"These links have no collision shape, and count as rods {width:.2g} m thick: {listed(rods)}."
            )
        if touching := [
            f"{a.name} and {b.name}" for a, b in self.touching if "floor" not in (a.kind, b.kind)
        ]:
            notes.append(f"These always touch, and may: {listed(list(dict.fromkeys(touching)), 12)}.")
        if tight := [(p.margin, i) for i, p in enumerate(self.pairs) if p.margin < self.clearance]:
            named = {
                " and ".join(self._names(index)): margin for margin, index in sorted(tight, reverse=True)
            }
            values = [f"{names} {1e3 * margin:.1f} mm" for names, margin in named.items()]
            notes.append(
                f"These are built close together, and keep half their usual gap: {listed(values, 12)}."
            )
        if linkage.assumed:
            values = [f"{name} at {value:g}" for name, value in linkage.assumed.items()]
            notes.append(f"Joints beside the chain are taken to stand still: {listed(values, 10)}.")
        return notes

    def _names(self, index: int) -> list[str]:
        """The part further out on the arm comes first."""
        parts = self.parts[self.pairs[index].a], self.parts[self.pairs[index].b]
        return [part.name for part in sorted(parts, key=lambda part: -part.body)]

    def _describe(self, index: int, gap: float) -> str:
        first, second = self._names(index)
        return f"{first} is {1e3 * gap:.1f} mm from {second}" if gap > 0 else f"{first} touches {second}"
