"""Check a node's moves against the URDF's collision shapes, before the robot is commanded."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from robocal_ros.collision.linkage import placing_joints
from robocal_ros.collision.scene import CLEARANCE, MOVE_CLEARANCE, BlockedError, Scene
from robocal_ros.errors import InputError, RobocalError
from robocal_ros.io.robots.scene import has_shapes, load_scene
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
        self._boxes = parameters.obstacles(node)
        self._srdf = parameters.text(node, "srdf", "", "SRDF file with the links that may touch")
        self._has_shapes: bool | None = None
        self._held: dict[str, float] = {}
        self._scene: Scene | None = None

    @property
    def active(self) -> bool:
        if self._has_shapes is None:
            self._has_shapes = has_shapes(self._node.robot)
        return self._on and (self._has_shapes or len(self._boxes) > 0)

    async def scene(self, goal: Any, target: Array | None, boxes: Array, floor: float | None) -> Scene | None:
        """The cell as it stands now, with these additions and with enough clearance to plan in.

        Call this after `Mover.ready`.
        """
        if not await self.checking_scene():
            return None
        robot, held, clearance = self._node.robot, self._held, max(self._clearance, CLEARANCE)
        boxes = np.concatenate([self._boxes, boxes])
        self._node.check_cancel(goal)
        return await self._node.waiter.in_thread(
            lambda: load_scene(robot, boxes, self._srdf, clearance, floor, target, held)
        )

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

    async def checking_scene(self) -> Scene | None:
        """The one that moves are checked in."""
        node = self._node
        if not self.active:
            why = "the URDF has no collision shapes" if self._on else "check_collisions is off"
            node.warn_once(f"Moves are not checked for collisions: {why}.")
            return None
        try:
            await self._follow_other_joints()
            if not self._scene:
                robot, held = node.robot, self._held
                self._scene = await node.waiter.in_thread(
                    lambda: load_scene(robot, self._boxes, self._srdf, self._clearance, held=held)
                )
                for note in self._scene.notes if self._scene else ():
                    node.warn_once(note)
        except InputError as error:
            raise InputError(
                f"The robot was not moved, since its moves cannot be checked. {error} To move unchecked, "
                "set check_collisions to false in the nodes' parameters (robocal cell --no-collisions)."
            ) from error
        return self._scene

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
            self._held, self._scene = held, None


def _text(q: Array) -> str:
    return ",".join(f"{value:.4f}" for value in q)
