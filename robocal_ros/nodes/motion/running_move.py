"""Send one move to the controller, watch it, and stop it if it is cancelled or goes wrong."""

import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np
from control_msgs.action import FollowJointTrajectory
from trajectory_msgs.msg import JointTrajectory

from robocal_ros.capture.streams import SILENCE
from robocal_ros.errors import RobocalError
from robocal_ros.motion.move import Move
from robocal_ros.motion.waypoints import Waypoints
from robocal_ros.nodes.motion.controller import ActionController, TopicController
from robocal_ros.nodes.motion.joint_states import JointStates
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.trajectories import waypoints_message, with_held_joints

_SLOWEST_SLIDER = 0.1
"""The robot stands still during a lead-in, which a speed slider stretches by up to the inverse of this."""

_ROUND_TRIP = 0.1
"""Seconds that a joint state and the command that answers it may take, together."""

_ANY_DURATION = 3600
"""Seconds of goal_time_tolerance. MotoROS2 otherwise fails a move that its speed override has slowed."""


class RunningMove:
    """`lost_sight` is true if the move has ended without the joint states showing where the robot is."""

    def __init__(self, node: RobocalNode, joints: JointStates, move: Move, goal: Any, timeout: float) -> None:
        self._node, self._joints, self._move, self._goal, self._timeout = node, joints, move, goal, timeout
        self._present, self._names = joints.present, joints.present.chain.joint_names
        self._began = self._progressed = self._clocks()
        self._advances, self._grace, self._contradicted = 0, 0.0, ""
        self._behind_since = math.inf
        self.lost_sight = False

    async def by_action(
        self, controller: ActionController, held_choices: Sequence[Mapping[str, float]], lead_in: float
    ) -> None:
        points = self._move.waypoints(lead_in)
        goal = FollowJointTrajectory.Goal(trajectory=self._message(points))
        goal.goal_time_tolerance.sec = _ANY_DURATION
        self._grace = points.times[0] / _SLOWEST_SLIDER
        with self._observing():
            try:
                await controller.execute(goal, held_choices, self._watch, self._on_feedback)
                await self._until(lambda: self._move.left.max() <= self._move.tolerance)
            except RobocalError:
                self._joints.pump()
                self.lost_sight = self._move.misfit is not None or self._move.behind_controller
                raise

    async def by_topic(
        self, controller: TopicController, held_choices: Sequence[Mapping[str, float]]
    ) -> None:
        """A topic tells of no refusal, so only the first choice of held joints can be tried."""
        with self._observing():
            controller.send(with_held_joints(self._message(self._move.waypoints()), held_choices[0]))
            try:
                await self._until(lambda: self._move.arrived)
            except Exception as error:
                if stop := await self._brake():
                    controller.send(with_held_joints(self._message(stop), held_choices[0]))
                    controller.flush()
                    raise
                self.lost_sight = self._move.left.max() > self._move.tolerance
                if not self.lost_sight or not isinstance(error, RobocalError):
                    raise
                others = (
                    ", ".join(held_choices[1]) if len(held_choices) > 1 and not self._move.advances else ""
                )
                hint = f" If the controller also has {others}, set controller_joints." if others else ""
                raise RobocalError(
                    f"{error}{hint} No stop was sent, so the move may run to its end."
                ) from error

    @contextmanager
    def _observing(self) -> Iterator[None]:
        self._joints.on_state = self._move.observe
        try:
            yield
        finally:
            self._joints.on_state = None

    async def _until(self, done: Callable[[], object]) -> None:
        def over() -> bool:
            self._watch()
            return bool(done())

        await self._node.waiter.until(over, math.inf)

    def _watch(self) -> None:
        """Raise an error if the move must not go on."""
        self._joints.pump()
        self._node.check_cancel(self._goal)
        move, now = self._move, self._clocks()
        if self._contradicted:
            raise RobocalError(
                f"The controller has {self._contradicted} somewhere else than joint_states has. Check that "
                "joint_states comes from this robot's driver, and is not frozen."
            )
        if move.misfit is not None:
            raise RobocalError(
                f"The joint states do not fit the move: {self._names[move.misfit]} has jumped or left its "
                "path. Check for a second publisher of joint_states, and for another program that moves it."
            )
        if move.advances > self._advances:
            self._advances, self._progressed, self._grace, self._behind_since = (
                move.advances,
                now,
                0.0,
                math.inf,
            )
        if move.behind_controller:
            self._behind_since = min(self._behind_since, now[0])
            if now[0] - self._behind_since > 2 * SILENCE:
                raise RobocalError(
                    "The joint states are frozen or silent: the controller says that the robot moves."
                )
        if self._stalled(now):
            worst = int(np.argmax(move.left))
            raise RobocalError(
                f"The robot did not arrive: it has made no progress for {self._timeout:g} s, and "
                f"{self._names[worst]} is {move.left[worst]:.3g} away. Is the controller active, the robot "
                "free to move, and joint_states live?"
            )

    def _stalled(self, now: tuple[float, float]) -> bool:
        """Simulated time may be slow or fast, so the wait must be over by both clocks, unless stamps stop."""
        by_wall, by_stamps = np.subtract(now, self._progressed)
        silent = self._present.silence(time.time()) > max(self._timeout, SILENCE)
        # So near the goal, the rest of the move may be too small to see.
        unseen = (
            self._move.duration / _SLOWEST_SLIDER if self._move.left.max() <= self._move.tolerance else 0.0
        )
        return bool(silent or (by_wall > self._timeout and by_stamps > self._timeout + self._grace + unseen))

    def _on_feedback(self, feedback: Any) -> None:
        """The controller's own idea of the joints is the first sign of false joint states."""
        actual = dict(zip(feedback.joint_names, feedback.actual.positions))
        if self._contradicted or not all(name in actual for name in self._names):
            return
        driver = self._present.driver
        # The report may be wrapped, and the robot may have gone any way along its line since the last one.
        listed, near = np.array([actual[name] for name in self._names]), driver.to_driver(self._move.ahead())
        turns = np.where(self._present.chain.prismatic, 0.0, np.round((listed - near) / math.tau))
        if (joint := self._move.contradicts(driver.from_driver(listed - math.tau * turns))) is not None:
            self._contradicted = self._names[joint]

    async def _brake(self) -> Waypoints | None:
        """Only a robot that is seen to advance right now is known to be where its joint states say."""
        self._joints.pump()
        move, seen = self._move, max(self._move.advances, 2)

        def advanced() -> bool:
            self._joints.pump()
            return move.advances > seen

        if not await self._node.waiter.until(advanced, SILENCE):
            return None
        by_wall, by_stamps = np.subtract(self._clocks(), self._began)
        return move.brake((_ROUND_TRIP + self._present.silence(time.time())) * max(by_stamps / by_wall, 1.0))

    def _clocks(self) -> tuple[float, float]:
        """The wall's, and that of the joint states' stamps."""
        return time.monotonic(), self._present.elapsed

    def _message(self, points: Waypoints) -> JointTrajectory:
        joint_map = self._present.driver.joint_map
        listed = replace(points.select(joint_map.rates_to_table), q=joint_map.to_table(points.q))
        return waypoints_message(self._names, listed)
