"""The simulator's trajectory controller on ROS: its action, its topic, and the switches for tests."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from builtin_interfaces.msg import Duration
from control_msgs.action import FollowJointTrajectory
from rclpy.action import ActionServer, CancelResponse, GoalResponse
from std_msgs.msg import Float64, String
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from robocal_ros.errors import InputError, RobocalError
from robocal_ros.motion.waypoints import Waypoints
from robocal_ros.nodes.ros.messages import check_size, seconds_from, time_message
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.trajectories import waypoints_from
from robocal_ros.simulation.controller import SimulatedController

_Result = FollowJointTrajectory.Result

_MONITOR_PERIOD = 0.05
"""Seconds from a goal to its first feedback, and between two: the default action_monitor_rate."""


class ControllerServer:
    """`clock` gives the simulated seconds since `epoch`. `refused` says why the last command was, if so.

    An `action_only` one behaves as MotoROS2 does: it accepts a bad goal, and aborts it with the reason.
    """

    def __init__(
        self,
        node: RobocalNode,
        controller: SimulatedController,
        clock: Callable[[], float],
        epoch: float,
        action_only: bool,
    ) -> None:
        self._node, self._controller, self._clock, self._epoch = node, controller, clock, epoch
        self._action_only = action_only
        self._goal: Any = None
        self.refused = ""
        self.counts = {"commands": 0, "refusals": 0, "peak_speed": 0.0}
        """`peak_speed` is the highest that any command has asked of any joint."""
        ActionServer(
            node,
            FollowJointTrajectory,
            "~/follow_joint_trajectory",
            self._execute,
            callback_group=node.concurrent,
            goal_callback=self._accepts,
            cancel_callback=lambda _: CancelResponse.ACCEPT,
        )
        if not action_only:
            node.create_subscription(JointTrajectory, "joint_trajectory", self._on_topic, 10)
        node.create_subscription(Float64, "~/speed_scaling", self._on_slider, 10)
        node.create_subscription(String, "~/faults", self._on_faults, 10)

    def _checked(self, trajectory: JointTrajectory) -> Waypoints | None:
        try:
            check_size(trajectory)
            points = self._controller.check(self._clock(), trajectory.joint_names, waypoints_from(trajectory))
            if stamp := seconds_from(trajectory.header.stamp):
                points = _starting_in(points, stamp - self._epoch - self._clock())
        except RobocalError as error:
            self.counts["refusals"] += 1
            self._refuse(f"A trajectory was refused. {error}")
            return None
        self.refused = ""
        return points

    def _refuse(self, message: str) -> None:
        self.refused = message
        self._node.get_logger().warning(message)

    def _follow(self, points: Waypoints) -> None:
        self._controller.follow(self._clock(), points)
        self.counts["commands"] += 1
        self.counts["peak_speed"] = max(self.counts["peak_speed"], float(self._controller.peak_speed.max()))

    def _on_topic(self, trajectory: JointTrajectory) -> None:
        if points := self._checked(trajectory):
            self._follow(points)

    def _on_slider(self, message: Float64) -> None:
        if 0 <= message.data <= 1:
            self._controller.arm.set_rate(self._clock(), message.data)
        else:
            self._refuse(f"The speed scaling must be from 0 to 1, not {message.data:g}.")

    def _on_faults(self, message: String) -> None:
        try:
            self._controller.set_faults(self._clock(), message.data.replace(",", " ").split())
        except RobocalError as error:
            self._refuse(str(error))

    def _accepts(self, request: Any) -> GoalResponse:
        accepted = self._action_only or self._checked(request.trajectory)
        return GoalResponse.ACCEPT if accepted else GoalResponse.REJECT

    async def _execute(self, goal: Any) -> Any:
        arm, points = self._controller.arm, self._checked(goal.request.trajectory)
        if points is None:
            goal.abort()
            return _Result(error_code=_Result.INVALID_GOAL, error_string=self.refused)
        if self._leaves_path(goal.request, points):
            arm.hold(self._clock())
            goal.abort()
            return _Result(
                error_code=_Result.PATH_TOLERANCE_VIOLATED, error_string="The path tolerance was violated."
            )
        self._follow(points)
        self._goal, reported = goal, self._clock()

        def ended() -> bool:
            """A trajectory on the topic leaves the goal active, and its end counts as the goal's."""
            nonlocal reported
            if goal is not self._goal or goal.is_cancel_requested:
                return True
            if self._clock() - reported >= _MONITOR_PERIOD:
                reported = self._clock()
                goal.publish_feedback(self._feedback())
            return arm.finished(self._clock())

        await self._node.waiter.until(ended, np.inf)
        if goal is not self._goal:
            goal.abort()
            return _Result(error_code=_Result.INVALID_GOAL, error_string="A new goal took this one's place.")
        if goal.is_cancel_requested:
            arm.hold(self._clock())
            goal.canceled()
            return _Result()
        goal.succeed()
        return _Result(error_string="The goal was reached.")

    def _leaves_path(self, request: Any, points: Waypoints) -> bool:
        """This arm follows exactly, so only the step to a trajectory that is already due can."""
        if points.times[0] > 0:
            return False
        due = np.array([np.interp(0.0, points.times, joint) for joint in points.q.T])
        step = dict(zip(self._controller.joint_names, np.abs(self._controller.step_to(self._clock(), due))))
        return any(0 < t.position < step.get(t.name, 0.0) for t in request.path_tolerance)

    def _feedback(self) -> Any:
        controller, now = self._controller, self._clock()
        q, velocity = controller.arm.state(now)
        point = JointTrajectoryPoint(
            positions=controller.as_reported(q).tolist(),
            velocities=velocity.tolist(),
            time_from_start=time_message(Duration, controller.arm.elapsed(now)),
        )
        feedback = FollowJointTrajectory.Feedback(
            joint_names=controller.joint_names, desired=point, actual=point
        )
        feedback.error.positions = [0.0] * len(q)
        feedback.header.stamp = time_message(type(feedback.header.stamp), self._epoch + now)
        return feedback


def _starting_in(points: Waypoints, delay: float) -> Waypoints:
    """The points of a trajectory whose stamp is `delay` seconds away."""
    if points.times[-1] + delay < 0:
        raise InputError("By its stamp, it ends in the past.")
    return replace(points, times=points.times + delay)
