"""The one gate to the robot: motion must be enabled, the robot free and at rest, and the way clear."""

import time
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from typing import Any

from robocal_ros.errors import InputError, RobocalError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.move import Move
from robocal_ros.motion.present import State
from robocal_ros.motion.timing import check_limits, speed_limits
from robocal_ros.nodes.motion.controller import ActionController, TopicController, declared_joints
from robocal_ros.nodes.motion.guard import Guard
from robocal_ros.nodes.motion.joint_states import JointStates
from robocal_ros.nodes.motion.robot_lock import RobotLock
from robocal_ros.nodes.motion.running_move import RunningMove
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.node import RobocalNode

_LONGEST_WAIT = 3600.0

_CHECKS = 3
"""A check takes time. If the robot has moved meanwhile, it is made again, this often at most."""

_FIRST_LEAD_IN = 1.0
_LEAD_IN = 0.25
"""Seconds to a goal's first point, which is where the joint states put the robot. Until a move has proved
them true it is long, so that a controller that knows better can say so while the robot has hardly moved."""


class Mover:
    """Call `start` once the robot is known. All motion happens within `async with mover.alone(...)`."""

    joints: JointStates

    def __init__(self, node: RobocalNode) -> None:
        self._node = node
        self.enabled = parameters.flag(node, "enable_motion", False, "allow this node to command the robot")
        self.speeds = (
            parameters.number(node, "max_joint_speed", 0.25, 1e-3, 10.0, "fastest turn of a joint, rad/s"),
            parameters.number(node, "max_slide_speed", 0.05, 1e-4, 2.0, "fastest slide of a joint, m/s"),
        )
        self._near = parameters.number(
            node, "goal_tolerance", 0.01, 1e-5, 0.5, "a joint has arrived, rad or m"
        )
        self._timeout = parameters.number(
            node, "timeout", 10.0, 0.1, _LONGEST_WAIT, "s to wait for progress or a sample"
        )
        namespace = parameters.text(node, "controller", "", "namespace of its action; empty uses the topic")
        named = parameters.text(
            node, "controller_joints", "", "all its joints, with commas; empty finds them"
        )
        self._named_joints = named.replace(",", " ").split()
        self.controller: ActionController | TopicController | None = None
        if self.enabled:
            self.controller = _action_controller(node, namespace) if namespace else TopicController(node)
        self.guard = Guard(node, lambda: self.joints.present.heard_others(time.time(), self._still))
        self.lock = RobotLock(node, self.enabled)
        self._controller_joints: list[str] | None = None
        self._doubts: list[Array] = []
        self._proven = False

    def start(self, chain: Chain) -> None:
        if self.enabled:
            self.joints = JointStates(self._node, chain)

    def timeout(self, asked: float = 0.0) -> float:
        if not 0 <= asked <= _LONGEST_WAIT:
            raise InputError(f"timeout must be from 0 to {_LONGEST_WAIT:g} s, not {asked:g}.")
        return asked or self._timeout

    @asynccontextmanager
    async def alone(self, request: str) -> AsyncIterator[None]:
        """Have the robot for this request. A node that is told to end waits for the block to be left."""
        if not self.enabled:
            raise InputError("Motion is not enabled. Start the node with enable_motion:=true.")
        self._node.require_robot()
        with self.lock.held(request), self._node.unfinished():
            await self.lock.check_peers()
            self._controller_joints, self._proven = None, False
            yield

    async def ready(self, goal: Any, timeout: float) -> State:
        """Where the robot rests, once a move can start. `goal` is the action's handle."""
        assert self.controller
        controller, present = self.controller, self.joints.present

        def obstacle() -> str:
            self._node.check_cancel(goal)
            self.joints.pump()
            return present.obstacle(time.time(), self._still) or controller.obstacle()

        while True:
            if not await self._node.waiter.until(lambda: not obstacle(), timeout) and (why := obstacle()):
                raise RobocalError(f"The robot was not moved: {why}.")
            if self._controller_joints is not None:
                return present.latest
            self._controller_joints = self._named_joints or await declared_joints(self._node, controller)
            await self.lock.check_peers()  # Those too that were discovered meanwhile.

    def held_choices(self, named: Sequence[str]) -> list[dict[str, float]]:
        """Sets of other joints, each at its present position, that the controller may want beside `named`.

        Where its joints are known, there is one such set. Call this straight after `ready`.
        """
        present = self.joints.present
        resting = present.resting_others(time.time(), self._still)
        if not self._controller_joints:
            others = {name: resting[name] for name in present.beside if name in resting and name not in named}
            singles = [{name: value} for name, value in others.items()]
            return [{}, *([others] if len(others) > 1 else []), *singles]
        if foreign := [name for name in named if name not in self._controller_joints]:
            raise InputError(
                f"The robot was not moved: the controller does not have {', '.join(foreign)}. Its joints are "
                f"{', '.join(self._controller_joints)}. Choose another controller, or another chain."
            )
        wanted = [name for name in self._controller_joints if name not in named]
        if restless := [name for name in wanted if name not in resting]:
            raise RobocalError(
                f"The robot was not moved: the controller also has {', '.join(restless)}, which must be "
                "held, but joint_states does not show it at rest."
            )
        return [{name: resting[name] for name in wanted}]

    async def go(self, q: Array, goal: Any, timeout: float) -> None:
        """Move straight in joint space, and return on arrival. On any error the robot is stopped first."""
        assert self.controller
        chain = self.joints.present.chain
        check_limits(chain, q[None])
        start = await self._checked_start(q, goal, timeout)
        held = self.held_choices(chain.joint_names)
        move = Move(start, q, speed_limits(chain, *self.speeds), self._near, self._doubts)
        running = RunningMove(self._node, self.joints, move, goal, timeout)
        try:
            if isinstance(self.controller, ActionController):
                await running.by_action(self.controller, held, _LEAD_IN if self._proven else _FIRST_LEAD_IN)
            else:
                await running.by_topic(self.controller, held)
        finally:
            if running.lost_sight:
                self._doubts = [*self._doubts, move.start, q]
        if move.advances:
            self._doubts, self._proven = [], True

    async def _checked_start(self, q: Array, goal: Any, timeout: float) -> State:
        """Where the robot rests, once the move from there to q is known to be clear."""
        start = await self.ready(goal, timeout)
        for _ in range(_CHECKS):
            for place in (start.q, *self._doubts):
                await self.guard.check_move(place, q)
            if not self.guard.active:
                return start
            checked, start = start.q, await self.ready(goal, timeout)
            if abs(start.q - checked).max() <= self._still:
                return start
        raise RobocalError("The robot was not moved: something else keeps moving it.")

    @property
    def _still(self) -> float:
        """How far a joint at rest may jitter."""
        return self._near / 10


def _action_controller(node: RobocalNode, namespace: str) -> ActionController:
    action = f"{namespace.rstrip('/')}/follow_joint_trajectory"
    try:
        resolved = node.resolve_topic_name(action)
    except (ValueError, RuntimeError) as error:
        raise InputError(f"The parameter controller must be a ROS namespace, not '{namespace}'.") from error
    if resolved == node.resolve_topic_name("follow_joint_trajectory"):
        raise InputError(
            f"{resolved} is the corrector's own action. Set controller to the robot's controller."
        )
    return ActionController(node, namespace)
