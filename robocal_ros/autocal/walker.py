"""Take the robot from pose to pose: the first small moves, the rounds, the journal and the clock."""

import math
from functools import partial

import numpy as np

from robocal_ros.assessment.route import Route
from robocal_ros.autocal.cell import Cell, Status
from robocal_ros.autocal.journal import FINDING, REPEATING, Journal, Visit, joints_of, stamps_of
from robocal_ros.autocal.request import Request
from robocal_ros.autocal.room import Room, instrument_boxes
from robocal_ros.autocal.site import Site, first_steps
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.collision.roadmap import way_out
from robocal_ros.collision.scene import Scene
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.transforms import Array

GO_ON = "Nothing was made active. Run again to go on from here."

_NO_BOXES = np.empty((0, 2, 3))

_SHARES = (1.0, 0.5, 0.25)
"""Of a first move, tried in turn while it is blocked or loses the target."""

_BACKING_OFF = 2.0
"""The longest retreat from an obstacle at the start, in first moves."""

_FEWEST_FIRST = 6
"""Samples from which the frames' nine or twelve unknowns are found, with enough left over to check them."""

_MISSES_IN_A_ROW = 5
"""After this many, the robot goes back to see whether the instrument still works."""

_SAME_TARGET, _SAME_STAND = 0.005, 0.05
"""Metres by which the two ends may be found elsewhere before the collision model is built again."""


class Walker:
    """Call `enter` first."""

    room: Room

    def __init__(self, cell: Cell, request: Request, journal: Journal) -> None:
        self._cell, self._request, self._journal = cell, request, journal
        self._began = cell.clock()
        self._ends = np.clip(request.ranges, *cell.chain.limits[:2])
        self._floor: float | None = None
        self._furnished: Site | None = None

    @property
    def time_left(self) -> float:
        return self._request.budget - (self._cell.clock() - self._began)

    def report(self, stage: str, done: int = 0, total: int = 0) -> None:
        errors, elapsed = self._journal.errors, self._cell.clock() - self._began
        error = errors[max(errors)] if errors else math.nan
        self._cell.report(Status(stage, done, total, len(self._journal.seen()), error, elapsed))

    async def samples(self, visits: list[Visit]) -> Samples:
        return await self._cell.samples(stamps_of(visits))

    async def enter(self) -> None:
        """Refuse to move blindly. Without ranges, the base link's height counts as the floor, unless the
        robot starts below it.
        """
        cell, request, start = self._cell, self._request, await self._cell.position()
        self._floor = None if request.ranges_every_joint else 0.0
        first = np.array(self._journal.visits[0].q) if self._journal.visits else start
        scene = await cell.scene(None, _NO_BOXES, self._floor)
        if scene and scene.touches_floor(first):
            self._floor, scene = None, await cell.scene(None, _NO_BOXES, None)
        if not ((scene and scene.obstacles) or request.ranges_every_joint):
            alone = " The URDF has the shapes of the arm alone." if scene else ""
            raise InputError(
                f"The robot was not moved, since nothing says where it may go.{alone} Describe all that it "
                "can reach, as shapes in the URDF or as obstacles, or give every joint a safe range."
            )
        self.room = self._room(np.zeros(3), scene)
        self.room.require_inside(start)

    async def furnish(self, site: Site) -> bool:
        """Add the riding and the standing end to the collision model. Returns whether it changed."""
        if (old := self._furnished) and (
            np.linalg.norm(site.riding - old.riding) < _SAME_TARGET
            and np.linalg.norm(site.standing - old.standing) < _SAME_STAND
        ):
            return False
        scene, first = None, joints_of(self._journal.seen(FINDING), len(site.chain.joint_names))
        # Where the robot has been, nothing stands: the instrument is smaller, or not at its frame's origin.
        for boxes in [*instrument_boxes(site), _NO_BOXES] if self.room.scene else []:
            scene = await self._cell.scene(site.riding, boxes, self._floor)
            if scene and not (len(boxes) and _touches_last_box(scene, first)):
                break
        self._furnished, self.room = site, self._room(site.riding, scene)
        return True

    def _room(self, target: Array, scene: Scene | None) -> Room:
        return Room(self._cell.chain, target, self._request.box, scene=scene, ranges=self._request.ranges)

    async def find(self) -> None:
        """Measure where the robot stands, and a little to either side of that in each joint."""
        start = await self._cell.position()
        if not await self.visit(FINDING, start[None][:0], start):
            raise UntrustedError(
                "The robot was not moved, since the target is not seen from here: "
                f"{self._cell.why_unseen()}. Start from a pose where it is."
            )
        steps = np.diag(sizes := first_steps(self._cell.chain, start))
        if scene := self.room.scene:  # A robot that stands within the clearance first backs off a little.
            lower, upper = (start + np.outer([-1, 1], _BACKING_OFF * sizes)).clip(*self._ends)
            start = await self._cell.compute(
                partial(way_out, scene, start, (lower, upper), np.random.default_rng(0))
            )
        for done, step in enumerate(np.stack([steps, -steps], axis=1).reshape(-1, len(start)), 1):
            await self._probe(start, step)
            self.report(FINDING, done, 2 * len(start))
        if self.time_left <= 0:
            raise UntrustedError("The time ran out before the instrument was found. Allow more.")
        if (count := len(self._journal.seen())) < _FEWEST_FIRST:
            raise UntrustedError(
                f"Only {count} poses near the start are clear and in sight, which is too few to find the "
                "instrument. Start with more room, and with the target in the middle of the view."
            )

    async def _probe(self, start: Array, step: Array) -> None:
        """Each move leads by way of the start, so that it is one joint's alone."""
        for share in _SHARES:
            q, scene = start + share * step, self.room.scene
            inside = ((q == q.clip(*self._ends)) | (step == 0)).all()
            clear = inside and (not scene or (scene.clear(q[None])[0] and scene.connects(start, q)))
            if clear and self.time_left > 0 and await self.visit(FINDING, np.array([start, q]), q):
                return

    async def visit(self, stage: str, way: Array, q: Array) -> bool:
        """Move through the rows of `way`, which end at q, and measure. Returns whether that gave a sample."""
        began = self._cell.clock()
        for row in way:
            await self._cell.go(row)
        stamp = await self._cell.measure()
        self._journal.visits.append(Visit(stage, tuple(q.tolist()), stamp, self._cell.clock() - began))
        self._cell.keep(self._journal)
        return stamp is not None

    async def follow(self, stage: str, route: Route, reserve: float = 0.0) -> None:
        """Visit the route's poses, until only `reserve` seconds are left, or the target seems lost."""
        ends = np.flatnonzero(~route.via) + 1
        for done, way in enumerate(np.split(route.q, ends)[:-1], 1):
            if self.time_left <= reserve or (self.lost and stage != REPEATING):
                return
            await self.visit(stage, way, way[-1])
            self.report(stage, done, len(ends))

    @property
    def lost(self) -> bool:
        return self._journal.misses_in_a_row >= _MISSES_IN_A_ROW


def _touches_last_box(scene: Scene, q: Array) -> bool:
    name = [part.name for part in scene.parts if part.kind == "box"][-1]
    always = any(name in (a.name, b.name) and max(a.body, b.body) > 0 for a, b in scene.touching)
    return always or any(name in objection.split(" near ") for objection in scene.objections(q))
