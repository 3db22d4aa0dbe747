"""Check a node's moves against the URDF's collision shapes, before the robot is commanded."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from robocal_ros.collision.linkage import placing_joints
from robocal_ros.collision.scene import CLEARANCE, MOVE_CLEARANCE, BlockedError, Scene
from robocal_ros.errors import InputError, RobocalError
from robocal_ros.io.robots.scene import has_shapes, load_scene, parse_boxes
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.node import RobocalNode

_SAME_PLACE = 5e-4
"""Radians or metres by which a joint beside the chain may drift before the scene is built again."""

_SETTLING = 3.0
"""Seconds that such a joint is given to show that it is at rest."""

Beside = Callable[[], Mapping[str, float | None]]
"""The joints beside the chain that are heard, each with its position, or None if it is not at rest."""


class Guard:
    """Without shapes or obstacles, or with `check_collisions` off, it passes every move, and says so once."""

    def __init__(self, node: RobocalNode, beside: Beside) -> None:
        self._node, self._beside = node, beside
        self._on = parameters.flag(node, "check_collisions", True, "check moves against the URDF's shapes")
        self._clearance = parameters.number(
            node, "collision_clearance", MOVE_CLEARANCE, 0.0, 0.5, "m that a move keeps between shapes"
        )
        boxes = parameters.text(node, "obstacles", "", "boxes in the base link: x,y,z,x,y,z; ... in m")
        self._boxes = parse_boxes(boxes, "The parameter obstacles")
        self._srdf = parameters.text(node, "srdf", "", "SRDF file with the links that may touch")
        self._has_shapes: bool | None = None
        self._held: dict[str, float] = {}
        self._scenes: dict[tuple[float, bytes | None], Scene | None] = {}

    @property
    def active(self) -> bool:
        if self._has_shapes is None:
            self._has_shapes = has_shapes(self._node.robot)
        return self._on and (self._has_shapes or len(self._boxes) > 0)

    async def scene(self, goal: Any = None, target: Array | None = None) -> Scene | None:
        """The cell as it stands now, with enough clearance to plan in. Call this after `Mover.ready`."""
        scene = await self._scene(max(self._clearance, CLEARANCE), target)
        self._node.check_cancel(goal)
        return scene

    async def checking_scene(self) -> Scene | None:
        """The one that moves are checked in."""
        return await self._scene(self._clearance, None)

    async def check_move(self, start: Array, q: Array) -> None:
        if (scene := await self.checking_scene()) and (
            why := await self._node.waiter.in_thread(lambda: scene.move_objection(start, q))
        ):
            raise BlockedError(
                f"The robot was not moved on: on the straight move from {_text(start)}, {why}."
            )

    async def check_plan(self, start: Array, plan: Array, goal: Any) -> None:
        """All moves from `start` through the rows, so that a plan is refused whole and not half way."""
        if scene := await self.checking_scene():
            await self._node.waiter.in_thread(lambda: self._check_rows(scene, np.vstack([start, plan]), goal))

    def _check_rows(self, scene: Scene, rows: Array, goal: Any) -> None:
        passed = set()
        for number, (a, b) in enumerate(pairwise(rows), 1):
            self._node.check_cancel(goal)
            if (move := (a.tobytes(), b.tobytes())) not in passed and (why := scene.move_objection(a, b)):
                origin = f"pose {number - 1}" if number > 1 else "where it stands"
                raise BlockedError(
                    f"The robot was not moved: on the move from {origin} to pose {number}, {why}. Plan again "
                    f"with: robocal plan --start={_text(rows[0])}. An SRDF can allow the two to touch."
                )
            passed.add(move)

    async def _scene(self, clearance: float, target: Array | None) -> Scene | None:
        node, key = self._node, (clearance, None if target is None else target.tobytes())
        if not self.active:
            why = "the URDF has no collision shapes" if self._on else "check_collisions is off"
            node.warn_once(f"Moves are not checked for collisions: {why}.")
            return None
        try:
            await self._follow_other_joints()
            if key not in self._scenes:
                robot, held = node.robot, self._held
                scene = await node.waiter.in_thread(
                    lambda: load_scene(robot, self._boxes, self._srdf, clearance, None, target, held)
                )
                self._scenes = {known: kept for known, kept in self._scenes.items() if known[1] is None}
                self._scenes[key] = scene
                for note in scene.notes if scene and key == (self._clearance, None) else ():
                    node.warn_once(note)
        except InputError as error:
            raise InputError(
                f"The robot was not moved, since its moves cannot be checked. {error} To move unchecked, "
                "set check_collisions to false in the nodes' parameters (robocal cell --no-collisions)."
            ) from error
        return self._scenes[key]

    async def _follow_other_joints(self) -> None:
        """Take the joints that place shapes, such as a rail or a gripper, from the joint states."""
        robot, held = self._node.robot, dict(self._held)  # One that has fallen silent stays where it was.
        names = placing_joints(robot.tree, robot.chain)
        await self._node.waiter.until(
            lambda: None not in (self._beside().get(n, 0) for n in names), _SETTLING
        )
        heard = self._beside()
        carrying = {joint.name for joint in robot.tree.path(robot.chain.base)}
        for name in names:
            if (position := heard.get(name)) is not None:
                held[name] = position
            elif name in heard:
                raise RobocalError(f"The robot was not moved: {name} carries a shape, and is not at rest.")
            elif name in carrying and name not in held:
                raise InputError(f"{name} carries the robot, but joint_states does not say where it is.")
        if held.keys() != self._held.keys() or any(abs(held[n] - self._held[n]) > _SAME_PLACE for n in held):
            self._held, self._scenes = held, {}


def _text(q: Array) -> str:
    return ",".join(f"{value:.4f}" for value in q)
