"""Where the arm may stand: joint limits, a box, the floor, itself, obstacles, and the tracker's view."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from robocal_ros.assessment.clearance import Beads, skeleton
from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.collision.scene import Scene
from robocal_ros.correction.solver import reach
from robocal_ros.correction.task import make_task
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, translation

MARGIN = 0.01
"""The share of each joint's range that drawn poses leave free at either end."""

_MOST_DRAWS, _BATCH = 200_000, 4000
_AMONG_SHAPES = 400  # Poses in one collision check.
_MOST_NAMED = 8  # Rules in a message.

_Rule = Callable[[Array, Array], Array]


@dataclass(frozen=True, eq=False)
class Tracker:
    """The reflector faces `direction` (tip axes), and returns a beam within `acceptance` (rad) of it."""

    position: Array
    direction: Array
    acceptance: float


@dataclass(frozen=True, eq=False)
class Workspace:
    """Positions are in the base link, but `target`, the reflector, is in the tip link.

    `box` is (2, 3): the lowest and highest corner for the reflector. `floor` is a height along base z.
    `floor` and `clearance` hold for the links' centre lines, and `scene` adds the real shapes.
    """

    chain: Chain
    target: Array = field(default_factory=lambda: np.zeros(3))
    box: Array | None = None
    floor: float | None = None
    clearance: float = 0.0
    tracker: Tracker | None = None
    within: Range | None = None
    scene: Scene | None = None

    @cached_property
    def bounds(self) -> tuple[Array, Array]:
        """The chain's `span`, less a margin, so that no pose sits on a limit switch; or the given range."""
        if self.within:
            return self.within.lower, self.within.upper
        lower, upper = self.chain.span
        return lower + MARGIN * (upper - lower), upper - MARGIN * (upper - lower)

    def allows(self, q: Array) -> Array:
        return self.objections(q) == ""

    def objections(self, q: Array) -> Array:
        """For each pose, the first rule that it breaks, or ""."""
        lower, upper, _ = self.chain.limits
        found = np.where(((q >= lower) & (q <= upper)).all(axis=1), "", "the joint limits").astype(object)
        if self.within:
            found[self.within.outside(q)] = "the calibrated range"
        for block in batches(len(q)):
            points, axes = skeleton(self.chain, q[block], self.target)
            left = np.flatnonzero(found[block] == "")
            for name, rule in self._rules():
                kept = rule(points[:, :, left], axes[:, :, left])
                found[block][left[~kept]], left = name, left[kept]
            if self.scene:
                found[block][left] = self._scene_objections(self.scene, q[block][left])
        return found

    def draw(self, count: int, rng: np.random.Generator) -> Array:
        """`count` allowed poses, spread evenly over joint space."""
        q = np.empty((0, len(self.chain.joint_names)))
        for batch in range(_MOST_DRAWS // _BATCH):
            drawn = rng.uniform(*self.bounds, (_BATCH, q.shape[1]))
            if self.box is not None and len(q) < batch - 10:  # Chance alone hardly ever hits this box.
                drawn = self._into_box(drawn, self.box, rng)
            objections = self._objections_until(drawn, count - len(q))
            q = np.concatenate([q, drawn[: len(objections)][objections == ""]])
            if len(q) >= count:
                break
        if not len(q):
            raise UntrustedError(
                f"No pose was found that meets every rule: {summarise(objections)}. Relax one."
            )
        for _ in range(_MOST_DRAWS // _BATCH):  # Where poses are too rare to draw, spread from those found.
            if len(q) < count:
                q = np.concatenate([q, self.near(q, max(count, _BATCH), rng)])
        if len(q) < count:
            raise UntrustedError(f"The rules leave hardly any room: {summarise(objections)}. Relax one.")
        return rng.permutation(q[:count])

    def near(self, q: Array, count: int, rng: np.random.Generator) -> Array:
        """The allowed ones among `count` random steps, long and short, from the poses q."""
        lower, upper = self.bounds
        steps = (
            rng.normal(size=(count, q.shape[1])) * (upper - lower) * 10 ** rng.uniform(-2.2, -0.8, (count, 1))
        )
        moved = np.clip(q[rng.integers(len(q), size=count)] + steps, lower, upper)
        return moved[self.allows(moved)]

    def _objections_until(self, q: Array, wanted: int) -> Array:
        """Those for the first of the poses q. Shapes are costly, so no more are checked than are wanted."""
        if not self.scene:
            return self.objections(q)
        found = replace(self, scene=None).objections(q)
        left = np.flatnonzero(found == "")
        for rows in np.split(left, range(_AMONG_SHAPES, len(left), _AMONG_SHAPES)):
            found[rows] = self._scene_objections(self.scene, q[rows])
            if (wanted := wanted - int((found[rows] == "").sum())) <= 0 and len(rows):
                return found[: rows[-1] + 1]
        return found

    def _scene_objections(self, scene: Scene, q: Array) -> Array:
        found = np.full(len(q), "a shape in the beam", object)
        seen = scene.in_sight(q, self.target, self.tracker.position) if self.tracker else slice(None)
        found[seen] = scene.objections(q[seen])
        return found

    def _into_box(self, q: Array, box: Array, rng: np.random.Generator) -> Array:
        """The poses nearest to the box, moved by inverse kinematics towards random points in it."""
        points = skeleton(self.chain, q, self.target)[0][-1].T
        q = q[np.argsort(np.linalg.norm(points - points.clip(*box), axis=1))[: len(q) // 8]]
        task = make_task(bare_model(self.chain), translation(self.target), position_only=True)
        goals = translation(rng.uniform(box[0], box[1], (len(q), 3)))
        for _ in range(4):
            q = np.clip(reach(task, goals, q).q, *self.bounds)
        return q

    @cached_property
    def _beads(self) -> Beads:
        return Beads.of(self.chain, self.target, self.clearance)

    def _rules(self) -> Iterator[tuple[str, _Rule]]:
        """Each takes a skeleton and the tip's axes. The cheap ones come first."""
        box, floor, tracker, beads = self.box, self.floor, self.tracker, self._beads
        if box is not None:
            yield (
                "the box",
                lambda points, _: ((box[0] <= points[-1].T) & (box[1] >= points[-1].T)).all(axis=1),
            )
        if floor is not None:
            yield "the floor", lambda points, _: beads.above(points, floor)
        if tracker is not None:
            yield (
                "the reflector's angle to the tracker",
                lambda points, axes: _faces(tracker, points[-1], axes),
            )
            yield "the arm in the beam", lambda points, _: beads.in_sight(points, tracker.position)
        if self.clearance:
            yield "the self-clearance", lambda points, _: beads.apart(points)


def usual_clearance(chain: Chain) -> float:
    """About the thickness of an arm of this size."""
    return 0.1 * chain.reach


def summarise(objections: Array) -> str:
    """Which rules excluded what share of the poses."""
    names, counts = np.unique(objections[objections != ""].astype(str), return_counts=True)
    most = np.sort(np.argsort(-counts)[:_MOST_NAMED])
    return ", ".join(f"{names[i]} excluded {counts[i] / len(objections):.1%}" for i in most)


def _faces(tracker: Tracker, reflector: Array, axes: Array) -> Array:
    beam = tracker.position[:, None] - reflector
    facing = np.tensordot(tracker.direction / np.linalg.norm(tracker.direction), axes, 1)
    return (beam * facing).sum(axis=0) >= np.cos(tracker.acceptance) * np.linalg.norm(beam, axis=0)
