"""The corrector node: makes the real robot go where the nominal one was meant to."""

from collections.abc import Awaitable
from dataclasses import replace
from time import monotonic
from typing import Any

import numpy as np
from sensor_msgs.msg import JointState

from robocal_interfaces import action, msg, srv
from robocal_ros.correction.blend import check_lead_in
from robocal_ros.correction.follow import follow, inverse_kinematics
from robocal_ros.correction.motion import Motion
from robocal_ros.correction.pacing import paced, with_velocities
from robocal_ros.correction.timing import STILL, Timing
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.timing import speed_limits, travel_time
from robocal_ros.nodes.correcting.corrections import Corrections, summary, write_motion
from robocal_ros.nodes.correcting.proxy import Proxy
from robocal_ros.nodes.correcting.real_joints import RealJoints
from robocal_ros.nodes.correcting.trajectory_filter import TrajectoryFilter
from robocal_ros.nodes.motion.point_mover import PointMover
from robocal_ros.nodes.ros import messages, parameters
from robocal_ros.nodes.ros.node import CATCH_UP, ERROR, RobocalNode, Status
from robocal_ros.nodes.ros.process import run_node


class Corrector(RobocalNode):
    def __init__(self) -> None:
        super().__init__("corrector")
        self._corrections = corrections = Corrections(self)
        self._calibration = corrections.calibration
        self._point_mover = PointMover(self, self._calibration, corrections.tolerance)
        self._mover = self._point_mover.mover
        self._joints: RealJoints | None = None
        self._caught_up = monotonic() + CATCH_UP
        self.find_robot()
        self._filter = TrajectoryFilter(self, corrections, lambda: self._joints)
        Proxy(self, corrections, self._mover, lambda: self._joints)
        self.serve(srv.CorrectTrajectory, "correct_trajectory", self._correct)
        self.serve(srv.FollowPath, "follow_path", self._follow_path)
        self.serve(srv.ComputeFK, "compute_fk", self._compute_fk)
        self.serve(srv.ComputeIK, "compute_ik", self._compute_ik)
        self.act(action.MoveToPoint, "move_to_point", self._point_mover.run)

    def on_robot(self, robot: Robot) -> None:
        self._mover.start(robot.chain)
        self._joints = RealJoints(self, robot.chain, self._calibration)

    async def catch_up(self) -> None:
        """Only just after the start, so that no trajectory is held back and forwarded late."""
        await self.waiter.until(lambda: self._calibration.received, self._caught_up - monotonic())

    def status(self) -> Status:
        level, message, counts = self._filter.status()
        if level != ERROR:
            self._calibration.get()
        return level, message, {"calibration": self._calibration.name, **counts}

    async def _correct(self, request: Any, reply: Any) -> str:
        names, trajectory = self._corrections.joint_names, request.trajectory
        objects = {
            name: messages.transform_from(getattr(request, name), name)
            for name in ("virtual_object", "real_object")
        }
        moved = {} if request.virtual_object == request.real_object else objects
        start = (
            _joints(names, request.start, "start") if request.start.name or request.start.position else None
        )
        motion = await _feasible(
            reply, self._corrections.correct(trajectory, start=start, **_task(request), **moved)
        )
        if start is not None:
            check_lead_in(motion, start)
        write_motion(trajectory, motion)
        reply.trajectory = trajectory
        return summary(motion)

    async def _follow_path(self, request: Any, reply: Any) -> str:
        names, path = self._corrections.joint_names, messages.transforms_from(request.path, "path")
        start = _joints(names, request.start, "start")
        time = np.array(request.times) if request.times else None
        if time is not None and time[0] < 0:
            raise InputError("times must not be negative: they count from the start of the trajectory.")
        if time is not None and (np.diff(time) == 0).any():
            raise InputError("times must increase from pose to pose. Leave them out to have them chosen.")
        options = {"time": time, "step": request.step or None, **_task(request)}
        motion = await _feasible(reply, self._corrections.solve(follow, path, start, **options))
        timing = self._timing(motion, start)
        reply.trajectory = messages.trajectory_message(names, motion.q, timing.time, timing.velocities)
        try:
            check_lead_in(replace(motion, time=timing.time), start)
        except InputError as jump:  # `start` may only be meant to pick the IK branch.
            return f"{summary(motion)} {jump}"
        return summary(motion)

    def _timing(self, motion: Motion, start: Array) -> Timing:
        """Without times, the first point is due when the robot can have come from `start`."""
        if motion.time is not None:
            return with_velocities(motion.q, motion.time)
        speeds = speed_limits(motion.calibration.model.nominal, *self._mover.speeds)
        timing, step = paced(motion.q, speeds), motion.q[0] - start
        lead_in = travel_time(step, speeds) if len(motion.q) == 1 or np.abs(step).max() > STILL else 0.0
        return Timing(timing.time + lead_in, timing.velocities)

    async def _compute_ik(self, request: Any, reply: Any) -> str:
        names, goal = self._corrections.joint_names, messages.transform_from(request.pose, "pose")
        seed = _joints(names, request.seed, "seed")
        motion = await _feasible(
            reply, self._corrections.solve(inverse_kinematics, goal, seed, **_task(request))
        )
        reply.joints = JointState(name=list(names), position=motion.q[0].tolist())
        return summary(motion)

    def _compute_fk(self, request: Any, reply: Any) -> str:
        calibration = self._calibration.get()
        q = _joints(self._corrections.joint_names, request.joints, "joints")[None]
        tool = messages.transform_from(request.tool, "tool")
        reply.pose = messages.pose_message(calibration.model.tip(q, None, parameters.payload(self))[0] @ tool)
        reply.outside_range = bool(calibration.range.outside(q)[0])
        return f"The joints are {'outside' if reply.outside_range else 'within'} the calibrated range."


def _task(request: Any) -> dict[str, Any]:
    return {"tool": messages.transform_from(request.tool, "tool"), "position_only": request.position_only}


def _joints(names: tuple[str, ...], state: JointState, what: str) -> Array:
    return messages.joints_from(names, state.name, [state.position], what)[0]


async def _feasible(reply: Any, solving: Awaitable[Motion]) -> Motion:
    """A feasible motion. The reply gets the feasibility either way."""
    motion = await solving
    figures = ("position_error", "orientation_error", "manipulability", "damping", "outside_range")
    feasible = ~np.any(list(motion.breaches.values()), axis=0)
    reply.feasibility = msg.Feasibility(
        feasible=feasible.tolist(), **{name: getattr(motion, name).tolist() for name in figures}
    )
    return motion.require_feasible()


def main(stop: list[int]) -> None:
    run_node(Corrector, stop)
