"""Plan one round of poses, with the way through them from where the robot stands."""

from functools import cached_property

import numpy as np

from robocal_ros.assessment.route import Route, Router
from robocal_ros.autocal.choice import Uncertainty, choose
from robocal_ros.autocal.journal import TRAINING, Journal, joints_of
from robocal_ros.autocal.room import Lookout, Room
from robocal_ros.autocal.site import Site
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array

_FEWEST, _GROWTH = 10, 0.3
"""A round has this many poses, or this share of those so far, so that the fits do not outlast the moves."""

_STRIDE = 1.5
"""Times the widest range that was seen, by which a round may go beyond it. So the moves grow fourfold from
round to round, and a URDF that does not fit the robot shows while they are still short."""

_TURN_PER_METRE = 2.0
"""Radians that count as much as a metre of a slide, in that stride."""

_WORTH_TRYING, _LIKELY = 0.5, 0.8
"""The least chance of sight for a pose to fit, which may explore, and for a pose of the proof."""

_CANDIDATES = 400
_RANDOM_SHARE = 4
"""One pose in this many is taken at random, to show errors that the model has no term for."""

_ELSEWHERE = 0.02
"""Radians or metres. The robot must leave a pose to show how it repeats it."""

_LANDMARKS = 30
"""The latest poses that were seen, through which ways to new poses may lead."""


class Rounds:
    """The same journal gives the same round."""

    def __init__(self, room: Room, site: Site, journal: Journal, start: Array) -> None:
        self._room, self._site, self._journal, self._start = room, site, journal, start
        self._rng = np.random.default_rng(len(journal.visits))
        self._visited, self._seen, self._missed = (
            joints_of(visits, len(start)) for visits in (journal.visits, journal.seen(), journal.missed)
        )

    def informative(self, calibration: Calibration | None, task: Array) -> Route:
        count = max(_FEWEST, int(_GROWTH * len(self._site.samples)))
        candidates = self._candidates(_CANDIDATES, _WORTH_TRYING)
        unchosen = choose(candidates, count // _RANDOM_SHARE, self._visited, self._router.joins)
        uncertainty = Uncertainty(self._site, calibration, task, candidates)
        chance = self._lookout.sight.chance(candidates)
        taken = np.concatenate([self._visited, unchosen])
        best = choose(candidates, count - len(unchosen), taken, self._router.joins, uncertainty, chance)
        return self._through(np.unique(np.concatenate([unchosen, best]), axis=0))

    def fresh(self, count: int) -> Route:
        """Poses that the fit had no say in."""
        candidates = self._candidates(_CANDIDATES // 2, _LIKELY)
        return self._through(choose(candidates, count, self._visited, self._router.joins))

    def repeats(self, count: int) -> Route:
        """The nearest poses that were fitted, once more."""
        q = joints_of(self._journal.seen(*TRAINING), len(self._start))
        q = np.unique(q, axis=0)
        distance = np.abs(q - self._start).max(axis=1)
        q = q[np.argsort(np.where(distance < _ELSEWHERE, np.inf, distance))]
        q = q[(q == q.clip(*self._room.ranges)).all(axis=1)]
        return self._through(self._clear(q)[:count])

    @cached_property
    def _lookout(self) -> Lookout:
        scale = np.where(self._room.chain.prismatic, _TURN_PER_METRE, 1.0)
        stride = _STRIDE * (np.ptp(self._seen, axis=0) * scale).max() / scale
        return Lookout(self._room, self._site, self._seen, self._missed, stride, self._rng)

    def _candidates(self, count: int, chance: float) -> Array:
        if not len(candidates := self._lookout.poses(count, chance)):
            raise UntrustedError(
                "No pose was found that is clear, in sight and within the ranges and the box. Start with "
                "the target in the box, facing the instrument, and with more room around the arm."
            )
        return candidates

    def _clear(self, q: Array) -> Array:
        return q[self._room.scene.clear(q)] if self._room.scene and len(q) else q

    @cached_property
    def _router(self) -> Router:
        inside = self._seen[(self._seen == self._seen.clip(*self._room.ranges)).all(axis=1)]
        return Router(self._room, self._clear(inside[-_LANDMARKS:]), self._start, len(self._visited))

    def _through(self, q: Array) -> Route:
        q = q[self._router.reaches(q)] if len(q) else q
        if not len(q):
            raise UntrustedError(
                "No way without a collision was found to any pose in sight. Move the robot to a pose with "
                "more room, and run again."
            )
        return self._router.through(q[self._router.order(q)], skip=True)
