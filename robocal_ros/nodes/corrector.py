"""The corrector node: makes the real robot go where the nominal one was meant to."""

import math
from collections.abc import Callable
from time import monotonic
from typing import Any

import numpy as np
from rclpy.callback_groups import MutuallyExclusiveCallbackGroup
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory

from robocal_interfaces import action, msg, srv
from robocal_ros.calibration.result import Calibration
from robocal_ros.correction.correct import correct
from robocal_ros.correction.follow import follow, inverse_kinematics
from robocal_ros.correction.motion import Motion, Tolerance
from robocal_ros.errors import InputError
from robocal_ros.io.robot import Robot
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_ITEMS
from robocal_ros.nodes import messages, parameters
from robocal_ros.nodes.base import CATCH_UP, ERROR, OK, WARN, RobocalNode, Status
from robocal_ros.nodes.calibration_messages import ActiveCalibration
from robocal_ros.nodes.point_mover import PointMover
from robocal_ros.nodes.process import run_node


class Corrector(RobocalNode):
    def __init__(self) -> None:
        super().__init__("corrector")
        usual = Tolerance()
        self._tolerance = Tolerance(
            parameters.number(
                self, "position_tolerance", usual.position, 1e-7, 1, "largest miss of a point, m"
            ),
            parameters.number(
                self, "orientation_tolerance", usual.orientation, 1e-7, math.pi, "the same, rad"
            ),
            parameters.number(self, "max_turn_correction", usual.turn, 1e-5, math.pi, "of one joint, rad"),
            parameters.number(self, "max_slide_correction", usual.slide, 1e-6, 10, "of one joint, m"),
        )
        parameters.declare_payload(self)
        self._calibration = ActiveCalibration(self)
        self._point_mover = PointMover(self, self._calibration, self._tolerance)
        self._caught_up = monotonic() + CATCH_UP
        self._approach: Array | None = None
        self._last: tuple[bytes, str] = OK, "No trajectory has come yet."
        self._counts = {"forwarded": 0, "refused": 0}
        self.find_robot()
        self._out = self.create_publisher(JointTrajectory, "trajectory_out", 10)
        in_order = MutuallyExclusiveCallbackGroup()
        self.create_subscription(JointTrajectory, "trajectory_in", self._filter, 10, callback_group=in_order)
        self.serve(srv.CorrectTrajectory, "correct_trajectory", self._correct)
        self.serve(srv.FollowPath, "follow_path", self._follow_path)
        self.serve(srv.ComputeFK, "compute_fk", self._compute_fk)
        self.serve(srv.ComputeIK, "compute_ik", self._compute_ik)
        self.act(action.MoveToPoint, "move_to_point", self._point_mover.run)

    async def catch_up(self) -> None:
        """Only just after the start, so that no trajectory is held back and forwarded late."""
        await self.waiter.until(lambda: self._calibration.received, self._caught_up - monotonic())

    def status(self) -> Status:
        if self._last[0] != ERROR:
            self._calibration.get()
        return *self._last, {"calibration": self._calibration.name, **self._counts}

    def on_robot(self, robot: Robot) -> None:
        self._point_mover.mover.start(robot.chain)

    async def _filter(self, trajectory: JointTrajectory) -> None:
        """Trajectories follow one another, so each starts with the joints' last directions."""

        async def forward(request: Any, reply: Any) -> str:
            if not trajectory.points:  # Some controllers stop on this.
                self._calibration.get()
                reply.trajectory = trajectory
                return "An empty trajectory was forwarded."
            motion = await self._corrected(request, reply, self._approach)
            self._approach = None if motion.approach is None else motion.approach[-1]
            return _summary(motion)

        request = srv.CorrectTrajectory.Request(trajectory=trajectory)
        reply = await self.answer(forward, request, request, srv.CorrectTrajectory.Response())
        self._counts["forwarded" if reply.success else "refused"] += 1
        if reply.success:
            self._out.publish(reply.trajectory)
            self._last = WARN if any(reply.feasibility.outside_range) else OK, reply.message
        else:
            self._last = ERROR, f"A trajectory was not forwarded. {reply.message}"
        if self._last[0] != OK:
            self.get_logger().warning(self._last[1], throttle_duration_sec=1.0)
            self.report()

    async def _solve(
        self, reply: Any, solve: Callable[..., Motion], request: Any, *given: Any, **more: Any
    ) -> Motion:
        """A feasible motion. The reply gets the feasibility either way."""
        calibration, payload = self._calibration.get(), parameters.payload(self)
        more |= {
            "tool": messages.transform_from(request.tool, "tool"),
            "position_only": request.position_only,
        }
        motion = await self.waiter.in_thread(
            lambda: solve(calibration, *given, payload=payload, tolerance=self._tolerance, **more)
        )
        if len(motion.q) > MAX_ITEMS:
            raise InputError(
                f"The result has more than the limit of {MAX_ITEMS:,} points. Take a larger step."
            )
        reply.feasibility = _feasibility(motion)
        return motion.require_feasible()

    async def _correct(self, request: Any, reply: Any) -> str:
        return _summary(await self._corrected(request, reply))

    async def _corrected(self, request: Any, reply: Any, approach: Array | None = None) -> Motion:
        """Only the positions of the chain's joints change."""
        trajectory, names = request.trajectory, _names(self._calibration.get())
        q = messages.positions_from(names, trajectory, "The trajectory")
        times = messages.times_from(trajectory)
        objects = {
            name: messages.transform_from(getattr(request, name), name)
            for name in ("virtual_object", "real_object")
        }
        moved = {} if request.virtual_object == request.real_object else objects
        time = times if times.any() else None
        motion = await self._solve(reply, correct, request, q, time=time, approach=approach, **moved)
        places = messages.places_of(names, trajectory.joint_names, "The trajectory")
        for point, row in zip(trajectory.points, motion.q):
            np.frombuffer(point.positions)[places] = row
        reply.trajectory = trajectory
        return motion

    async def _follow_path(self, request: Any, reply: Any) -> str:
        names, path = _names(self._calibration.get()), messages.transforms_from(request.path, "path")
        start = _joints(names, request.start, "start")
        time = np.array(request.times) if request.times else None
        if time is not None and time[0] < 0:
            raise InputError("times must not be negative: they count from the start of the trajectory.")
        motion = await self._solve(reply, follow, request, path, start, time=time, step=request.step or None)
        reply.trajectory = messages.trajectory_message(names, motion.q, motion.time)
        return _summary(motion)

    async def _compute_ik(self, request: Any, reply: Any) -> str:
        names, goal = _names(self._calibration.get()), messages.transform_from(request.pose, "pose")
        motion = await self._solve(
            reply, inverse_kinematics, request, goal, _joints(names, request.seed, "seed")
        )
        reply.joints = JointState(name=list(names), position=motion.q[0].tolist())
        return _summary(motion)

    def _compute_fk(self, request: Any, reply: Any) -> str:
        calibration = self._calibration.get()
        q = _joints(_names(calibration), request.joints, "joints")[None]
        tool = messages.transform_from(request.tool, "tool")
        reply.pose = messages.pose_message(calibration.model.tip(q, None, parameters.payload(self))[0] @ tool)
        reply.outside_range = bool(calibration.range.outside(q)[0])
        return f"The joints are {'outside' if reply.outside_range else 'within'} the calibrated range."


def _names(calibration: Calibration) -> tuple[str, ...]:
    return calibration.model.nominal.joint_names


def _joints(names: tuple[str, ...], state: JointState, what: str) -> Array:
    return messages.joints_from(names, state.name, [state.position], what)[0]


def _summary(motion: Motion) -> str:
    return " ".join([f"The tool is within {motion.deviation()} of every point.", *motion.warnings])


def _feasibility(motion: Motion) -> msg.Feasibility:
    figures = ("position_error", "orientation_error", "manipulability", "damping", "outside_range")
    feasible = ~np.any(list(motion.breaches.values()), axis=0)
    return msg.Feasibility(
        feasible=feasible.tolist(), **{name: getattr(motion, name).tolist() for name in figures}
    )


def main(stop: list[int]) -> None:
    run_node(Corrector, stop)
