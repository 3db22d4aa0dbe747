"""Where the arm may go in an unattended run, and the poses there from which the target is likely seen."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from robocal_ros.assessment.clearance import Beads, skeleton
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.autocal.sight import Sight, find_eye
from robocal_ros.autocal.site import Site
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array

_AT_THE_END = 0.01
"""Radians or metres by which the robot may stand outside a range, as it does after a move to its end."""

_TRACKER_BODY = np.array([[-0.4, -0.4, -2.0], [0.4, 0.4, 0.3]])
"""Corners around a tracker's origin (m): its head, and the tripod below."""

_CAMERA_BODY = np.array([[-0.15] * 3, [0.15] * 3])
"""Likewise around a fixed camera or board."""

_DRAWN = 20_000
_WALKS, _WALKS_FROM = 40, 400
"""Where even draws hardly ever see the target, this many random steps lead away from that many poses."""

_MOSTLY = 0.8
"""If shapes hide more than the rest of the poses that were seen, the beam does not end where it seems to."""


@dataclass(frozen=True, eq=False)
class Room(Workspace):
    """A workspace with the user's `ranges` (2, n), which are infinite for a joint that has none."""

    ranges: Array = field(kw_only=True)

    @cached_property
    def bounds(self) -> tuple[Array, Array]:
        lower, upper = np.where(np.isfinite(self.ranges), self.ranges, Workspace(self.chain).bounds)
        return lower, upper

    def require_inside(self, q: Array) -> None:
        """The ranges are a box, so every straight move between two poses in them stays in them."""
        for joint in np.flatnonzero(np.abs(q - q.clip(*self.ranges)) > _AT_THE_END)[:1]:
            raise InputError(
                f"The robot was not moved: {self.chain.joint_names[joint]} is at {q[joint]:.3f}, outside its "
                "range of {:g} to {:g}. Move it into the range first.".format(*self.ranges[:, joint])
            )

    def unobstructed(self, q: Array, standing: Array) -> Array:
        """Poses with nothing between the target and that point: no shape, or without shapes, not the arm."""
        if self.scene:
            return self.scene.in_sight(q, self.target, standing)
        beads = Beads.of(self.chain, self.target, usual_clearance(self.chain))
        return beads.in_sight(skeleton(self.chain, q, self.target)[0], standing)


def instrument_boxes(site: Site) -> list[Array]:
    """Boxes (1, 2, 3) to keep out of, since the URDF may lack what stands there. The largest comes first."""
    body = _TRACKER_BODY if site.by_tracker else _CAMERA_BODY
    return [(site.standing + share * body)[None] for share in (1.0, 0.5, 0.25)]


class Lookout:
    """Finds allowed poses in sight, no further from the poses `seen` than `stride` (n,) in each joint."""

    def __init__(
        self, room: Room, site: Site, seen: Array, missed: Array, stride: Array, rng: np.random.Generator
    ) -> None:
        self._room, self._seen, self._rng = room, seen, rng
        self._aim(site.standing)
        self._aim(find_eye(site, seen, missed, missed[self._unobstructed(missed)], rng))
        self.sight = Sight(site, self._eye, seen, missed[self._unobstructed(missed)], rng)
        near = np.array([seen.min(axis=0) - stride, seen.max(axis=0) + stride])
        self._bounds = near[0].clip(*room.bounds), near[1].clip(*room.bounds)

    def poses(self, count: int, chance: float) -> Array:
        """Up to `count` poses with at least this chance of sight, spread as evenly as they can be found."""
        q = self._rng.uniform(*self._bounds, (_DRAWN, self._seen.shape[1]))
        if len(q := q[self._likely(q, chance)]) < count:
            q = np.concatenate([q, self._walked(q, chance)])
        found = q[:0]
        for part in np.array_split(q, len(q) // count + 1):  # Shapes are costly, so no more than needed.
            if len(found) < count and len(part := part[self._unobstructed(part)]):
                found = np.concatenate([found, part[self._room.allows(part)]])
        return found[:count]

    def _aim(self, eye: Array) -> None:
        self._eye, self._knows_beam = eye, self._room.unobstructed(self._seen, eye).mean() >= _MOSTLY

    def _unobstructed(self, q: Array) -> Array:
        if not (self._knows_beam and len(q)):
            return np.ones(len(q), bool)
        return self._room.unobstructed(q, self._eye)

    def _likely(self, q: Array, chance: float) -> Array:
        likely = (self.sight.chance(q) >= chance) & (q == q.clip(*self._bounds)).all(axis=1)
        if self._room.box is not None:
            likely[likely] = replace(self._room, scene=None).allows(q[likely])
        return likely

    def _walked(self, drawn: Array, chance: float) -> Array:
        """Steps along the differences between walkers follow the shape of the region, however thin it is."""
        rng, starts = self._rng, np.concatenate([self._seen.clip(*self._bounds), drawn])
        q = starts[rng.integers(len(starts), size=_WALKS_FROM)]
        moved, found = np.zeros(len(q), bool), []
        for walk in range(_WALKS):
            steps = q[rng.permutation(len(q))] - q[rng.permutation(len(q))]
            steps += 0.1 * np.ptp(self._bounds, axis=0) * rng.normal(size=q.shape)
            trial = q + steps * 10 ** rng.uniform(-1.5, 0, (len(q), 1))
            taken = self._likely(trial, chance)
            q, moved = np.where(taken[:, None], trial, q), moved | taken
            found += [q[moved]] * (walk >= _WALKS // 2 and walk % 5 == 4)
        return np.concatenate(found[::-1])
