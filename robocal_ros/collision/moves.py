"""Prove that a straight joint move keeps every pair of parts apart, all the way.

Along q(t) = start + t (goal − start), the distance d of a pair changes no faster than

    speed = Σ |travel of joint| × lever,    over the joints between the two parts,

where a lever bounds the distance of the part from that joint's axis. So a gap d at t proves the margin m for
all within (d − m) / speed of t. The middle of each unproved stretch is measured, until none is left or a gap
is too small. No step size is involved, and so no obstacle is too thin.
"""

from dataclasses import dataclass

import numpy as np

from robocal_ros.collision.distances import Collider, box_gaps
from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.pairs import Pair
from robocal_ros.kinematics.transforms import Array, apply, invert

SLACK = 1.05
"""A measured gap must be this multiple of the margin. Each then proves some stretch, so the proof ends."""

_AMPLE = 0.03
"""Metres beyond the margin. Above this, halving a stretch costs less than a better bound does."""


@dataclass(frozen=True)
class Approach:
    """At this share of a move, the pair with this index is only `gap` apart."""

    pair: int
    share: float
    gap: float


class MoveProver:
    def __init__(self, linkage: Linkage, colliders: list[Collider], pairs: list[Pair]) -> None:
        self._linkage, self._colliders = linkage, colliders
        parts = [collider.part for collider in colliders]
        self._ends = np.array([(pair.a, pair.b) for pair in pairs], int).reshape(-1, 2).T
        self._body = np.array([part.body for part in parts])
        self._body_from_part = np.array([part.body_from_part for part in parts])
        self._half = np.array([part.half for part in parts])
        levers = np.array(
            [linkage.levers(p.body, apply(p.body_from_part, p.solid.hull.vertices)) for p in parts]
        )
        bodies = range(len(linkage.bodies) + 1)
        self._carries = np.array([np.isin(bodies, linkage.carriers(body)) for body in bodies])
        self._turns = np.array([False, *(not body.slides for body in linkage.bodies.values())])
        carried = self._carries[self._body[self._ends]]
        self._between = carried[0] ^ carried[1]  # Joints that carry both parts do not change their distance.
        self._levers = levers[self._ends].sum(axis=0)

    def speeds(self, start: Array, goal: Array) -> Array:
        """For each pair, the most that its distance changes per unit of t."""
        travel, extension = self._linkage.travels(start, goal)
        levers = self._levers + self._turns * (extension @ self._carries)
        return np.maximum((self._between * levers) @ travel, 1e-12)

    def first_approach(self, start: Array, goal: Array, margins: Array) -> Approach | None:
        """None proves `margins` (one a pair) for the whole move, given that no part starts inside another."""
        speeds, pair = self.speeds(start, goal), np.arange(len(margins))
        low, high = np.zeros(len(pair)), np.ones(len(pair))
        while len(pair):
            middle, margin, speed = (low + high) / 2, margins[pair], speeds[pair]
            poses = self._relative_poses(start, goal, middle, pair)
            gaps = box_gaps(poses, *self._half[self._ends[:, pair]])
            poor = gaps < SLACK * margin + np.minimum(speed * (middle - low), _AMPLE)
            for index in np.unique(pair[poor]):
                rows, needed = np.flatnonzero(poor & (pair == index)), SLACK * float(margins[index])
                a, b = (self._colliders[end] for end in self._ends[:, index])
                gaps[rows] = a.refine(b, poses[rows], gaps[rows], needed, inside=False)
                if gaps[worst := rows[np.argmin(gaps[rows])]] < needed:
                    return Approach(int(index), float(middle[worst]), float(gaps[worst]))
            proved = (gaps - margin) / speed
            pair, low, high = np.tile(pair, 2), np.r_[low, middle + proved], np.r_[middle - proved, high]
            pair, low, high = (values[low < high] for values in (pair, low, high))
        return None

    def gaps(self, q: Array, exact_below: Array) -> Array:
        """A lower bound for each pair in one pose, exact where it is under the pair's `exact_below`."""
        pair = np.arange(len(exact_below))
        poses = self._relative_poses(q, q, np.zeros(len(pair)), pair)
        gaps = box_gaps(poses, *self._half[self._ends])
        for i in np.flatnonzero(gaps < exact_below):
            a, b = (self._colliders[end] for end in self._ends[:, i])
            gaps[i] = a.refine(b, poses[i, None], gaps[i, None], exact_below[i])[0]
        return gaps

    def _relative_poses(self, start: Array, goal: Array, shares: Array, pair: Array) -> Array:
        """a_from_b of each pair, at its share of the move."""
        shares, row = np.unique(shares, return_inverse=True)
        frames = self._linkage.frames(start + shares[:, None] * (goal - start))
        a, b = (frames[self._body[part], row] @ self._body_from_part[part] for part in self._ends[:, pair])
        return invert(a) @ b
