"""The corrector's action `follow_joint_trajectory`: it corrects a goal and passes it to the controller."""

import copy
import time
import traceback
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from builtin_interfaces.msg import Time
from control_msgs.action import FollowJointTrajectory
from rclpy.action import ActionServer, CancelResponse

from robocal_ros.correction.blend import SAME_POINT, check_lead_in, whole_turns
from robocal_ros.correction.motion import Motion
from robocal_ros.errors import InputError, RobocalError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.frozen import FreezeWatch
from robocal_ros.nodes.correcting.corrections import Corrections, convert_points, to_driver, write_motion
from robocal_ros.nodes.correcting.real_joints import RealJoints
from robocal_ros.nodes.motion.controller import ActionController, ControllerError
from robocal_ros.nodes.motion.mover import Mover
from robocal_ros.nodes.ros import messages
from robocal_ros.nodes.ros.node import CATCH_UP, RobocalNode

ACTION = "follow_joint_trajectory"
_Result = FollowJointTrajectory.Result

_DELIVERY = 0.05
"""Seconds that a goal may take to reach the controller."""


class Proxy:
    """Every goal is accepted, since only a result can say why not."""

    def __init__(
        self,
        node: RobocalNode,
        corrections: Corrections,
        mover: Mover,
        joints: Callable[[], RealJoints | None],
    ) -> None:
        self._node, self._corrections, self._mover, self._joints = node, corrections, mover, joints
        self._freeze = FreezeWatch()
        ActionServer(
            node,
            FollowJointTrajectory,
            ACTION,
            self._execute,
            callback_group=node.concurrent,
            cancel_callback=lambda _: CancelResponse.ACCEPT,
        )

    async def _execute(self, goal: Any) -> Any:
        try:
            result = await self._pass_on(goal)
        except ControllerError as error:
            own = error.result and error.result.error_code
            result = error.result if own else _failure(str(error))
        except RobocalError as error:
            result = _failure(str(error))
        except Exception as error:
            self._node.get_logger().error(traceback.format_exc())
            result = _failure(f"Internal error, please report it: {error!r}")
        else:
            goal.succeed()
            return result
        if goal.is_cancel_requested:
            goal.canceled()
            return _Result(error_string=result.error_string)
        # MoveIt shows little of a result, so the log has the reason too.
        self._node.get_logger().warning(f"A goal of {ACTION} failed. {result.error_string}")
        goal.abort()
        return result

    async def _pass_on(self, goal: Any) -> Any:
        node, mover, request = self._node, self._mover, goal.request
        messages.check_size(request)
        received = node.get_clock().now().nanoseconds * 1e-9
        await node.catch_up()
        await node.waiter.until(lambda: node.known_robot, CATCH_UP)
        async with mover.alone(ACTION):
            if not isinstance(mover.controller, ActionController):
                raise InputError(f"{ACTION} has no controller to pass goals to. Set controller to its name.")
            motion = await self._corrected(goal)
            outgoing = copy.copy(request)
            outgoing.trajectory = trajectory = copy.deepcopy(request.trajectory)
            write_motion(trajectory, motion)
            to_driver(trajectory, self._corrections.joint_names, self._corrections.joint_map)
            self._start_afresh(trajectory, received)
            return await mover.controller.execute(
                outgoing,
                mover.held_choices(trajectory.joint_names),
                lambda: node.check_cancel(goal),
                lambda feedback: self._feed_back(goal, feedback),
            )

    async def _corrected(self, goal: Any) -> Motion:
        """A feasible motion from where the robot rests."""
        mover, trajectory, joints = self._mover, goal.request.trajectory, self._joints()
        messages.positions_from(self._corrections.joint_names, trajectory, "The trajectory")
        times = messages.times_from(trajectory)
        if times[0] < 0 or times[-1] <= 0 or (np.diff(times) <= 0).any():
            raise InputError("The trajectory's time_from_start must increase from point to point.")
        if any(point.accelerations and not point.velocities for point in trajectory.points):
            raise InputError(
                "The trajectory has accelerations without velocities, for which ros2_control's controller "
                "sends every joint to zero. Add the velocities, or leave out the accelerations."
            )
        start = (await mover.ready(goal, mover.timeout())).q
        self._freeze.require_live(start)
        stand = joints.stand() if joints else None
        motion = await self._corrections.correct(
            trajectory, start=start, approach=stand.approach if stand else None
        )
        check_lead_in(motion.require_feasible(), start)
        if np.abs((await mover.ready(goal, mover.timeout())).q - start).max() > SAME_POINT:
            raise RobocalError("The robot moved while the trajectory was being corrected. Plan again.")
        for warning in motion.warnings[bool(motion.blended) :]:
            self._node.get_logger().warning(warning)
        return _on_turn_of(motion, start)

    def _start_afresh(self, trajectory: Any, received: float) -> None:
        """A controller skips what lies in the past, so a start that has passed becomes "now".

        One that had wholly passed on arrival stays, for the controller to refuse.
        """
        begins, lasts = map(
            messages.seconds_from, (trajectory.header.stamp, trajectory.points[-1].time_from_start)
        )
        if received - lasts < begins < self._node.get_clock().now().nanoseconds * 1e-9 + _DELIVERY:
            trajectory.header.stamp = Time()

    def _feed_back(self, goal: Any, feedback: Any) -> None:
        driver, given = self._mover.joints.present.driver, feedback.joint_names
        names, joint_map = self._node.robot.chain.joint_names, driver.joint_map
        if not joint_map.is_identity and set(names) <= set(given):
            rates = joint_map.rates_to_urdf
            convert_points([feedback.desired, feedback.actual], given, names, joint_map.to_urdf, rates)
            convert_points([feedback.error], given, names, rates, rates)
        if goal.is_active:
            goal.publish_feedback(feedback)
        actual, states = dict(zip(given, feedback.actual.positions)), self._mover.joints
        if set(names) <= set(actual):
            states.pump()
            reported = np.array([actual[name] for name in names])
            self._freeze.compare(states.present.chain, time.monotonic(), states.present.latest.q, reported)


def _on_turn_of(motion: Motion, start: Array) -> Motion:
    """A controller makes a continuous joint jump by whole turns to a first point that is on another turn."""
    return replace(motion, q=motion.q + whole_turns(motion.calibration.model.nominal, start - motion.q[0]))


def _failure(reason: str) -> Any:
    return _Result(error_code=_Result.INVALID_GOAL, error_string=reason)
