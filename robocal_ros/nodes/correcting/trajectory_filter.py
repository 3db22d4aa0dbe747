"""The filter from `trajectory_in` to `trajectory_out`. Each message is forwarded, refused or dropped."""

import math
import time
from collections.abc import Callable
from itertools import compress, groupby
from types import SimpleNamespace
from typing import Any

import numpy as np
from rclpy.callback_groups import MutuallyExclusiveCallbackGroup
from rclpy.event_handler import SubscriptionEventCallbacks
from rclpy.qos import HistoryPolicy, QoSProfile
from trajectory_msgs.msg import JointTrajectory

from robocal_ros.correction.motion import Motion
from robocal_ros.correction.stream import Stand, correct_targets, stand_at
from robocal_ros.errors import RobocalError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.correcting.corrections import Corrections, summary, to_driver, write_motion
from robocal_ros.nodes.correcting.real_joints import RealJoints
from robocal_ros.nodes.ros import messages, parameters
from robocal_ros.nodes.ros.inbox import Inbox
from robocal_ros.nodes.ros.node import ERROR, OK, WARN, RobocalNode, Status

BACKLOG = 500
"""Of more waiting messages than this, the oldest are dropped. It is a second's worth of a fast stream."""

_DROP_MEMORY = 30.0
"""Seconds for which the status warns of a drop."""

_STREAM_PAUSE = 1.0
"""After so many seconds without a message, something else may have moved the robot."""

_NEXT_MESSAGE, _TURN = 0.003, 0.01
"""Seconds for which the filter itself waits for a stream's next message, and after which it gives way to the
node's other work. Going through rclpy's executor takes longer than correcting a point.
"""

_REVIEW = 0.1
"""Forwarded points are held against the calibrated range together, at most this often (s)."""


class TrajectoryFilter:
    """`joints` gives the real joints, once the node has its robot."""

    def __init__(
        self, node: RobocalNode, corrections: Corrections, joints: Callable[[], RealJoints | None]
    ) -> None:
        self._node, self._corrections, self._joints = node, corrections, joints
        self._commanded: Stand | None = None
        self._forwarded_at = self._dropped_at = self._reviewed_at = -math.inf
        self._unreviewed: list[Motion] = []
        self._last: tuple[bytes, str] = OK, "No trajectory has come yet."
        self._counts = {"forwarded": 0, "refused": 0, "dropped": 0}
        self._out = node.create_publisher(JointTrajectory, "trajectory_out", BACKLOG)
        # A queue of limited depth would overwrite messages without a word. DDS counts those that it loses.
        self._in = Inbox(
            node,
            JointTrajectory,
            "trajectory_in",
            QoSProfile(history=HistoryPolicy.KEEP_ALL),
            raw=False,
            callback=self._receive,
            callback_group=MutuallyExclusiveCallbackGroup(),
            event_callbacks=SubscriptionEventCallbacks(
                message_lost=lambda lost: self._drop(lost.total_count_change)
            ),
        )

    def status(self) -> Status:
        self._review()
        level, message = self._last
        if time.monotonic() - self._dropped_at < _DROP_MEMORY:
            level = max(level, WARN)
            message = f"{self._about_drops()} {message}"
        return level, message, dict(self._counts)

    def _about_drops(self) -> str:
        return (
            f"{self._counts['dropped']} messages on trajectory_in were dropped. Send fewer, "
            "give the publisher a deeper queue, or give this node more processor time."
        )

    def _drop(self, count: int) -> None:
        if count:
            self._counts["dropped"] += count
            self._dropped_at = time.monotonic()
            self._node.get_logger().warning(self._about_drops(), throttle_duration_sec=1.0)

    async def _receive(self, first: JointTrajectory) -> None:
        """One message wakes the node. All that wait behind it, or follow closely, are taken along."""
        await self._node.catch_up()
        end = time.monotonic() + _TURN
        await self._work_off([first])
        while time.monotonic() < end and self._in.wait(_NEXT_MESSAGE):
            await self._work_off([])

    async def _work_off(self, taken: list[JointTrajectory]) -> None:
        waiting = [*taken, *(message for _, message in self._in.take())]
        self._drop(max(len(waiting) - BACKLOG, 0))
        for single, group in groupby(waiting[-BACKLOG:], lambda message: len(message.points) == 1):
            if single:
                self._filter_targets(list(group))
            for trajectory in () if single else group:
                reply = SimpleNamespace(success=False)
                await self._node.answer(self._filter, trajectory, trajectory, reply)
                if not reply.success:
                    self._refuse(reply.message)

    async def _filter(self, trajectory: JointTrajectory, _: Any) -> str:
        names, joint_map, joints = self._corrections.joint_names, self._corrections.joint_map, self._joints()
        if not trajectory.points:  # Some controllers stop on this.
            self._out.publish(trajectory)
            self._counts["forwarded"] += 1
            self._note(OK, "An empty trajectory was forwarded.")
            return ""
        first = messages.positions_from(names, trajectory, "The trajectory")[0]
        timed = (np.diff(messages.times_from(trajectory)) > 0).all()
        start = joints.start_of(first) if joints and timed else None
        before = start or self._before()
        motion = await self._corrections.correct(
            trajectory, start=start.q if start else None, approach=before.approach if before else None
        )
        write_motion(trajectory, motion.require_feasible())
        to_driver(trajectory, names, joint_map)
        self._forward(trajectory, stand_at(motion))
        self._note(WARN if motion.outside_range.any() else OK, summary(motion))
        return ""

    def _filter_targets(self, trajectories: list[JointTrajectory]) -> None:
        """Messages of one point each, corrected in one go."""
        try:
            calibration, joint_map = self._corrections.calibration.get(), self._corrections.joint_map
        except RobocalError as error:
            self._refuse(str(error), len(trajectories))
            return
        names = calibration.model.nominal.joint_names
        payload, tolerance = parameters.payload(self._node), self._corrections.tolerance
        valid = [(t, q) for t in trajectories if (q := self._target(names, t)) is not None]
        while valid:
            targets = np.array([q for _, q in valid])
            motion = correct_targets(calibration, targets, self._before(), payload, tolerance)
            if motion.feasible:
                break
            breached = np.any(list(motion.breaches.values()), axis=0)
            # The robot never goes to these, so the others' backlash is worked out again without them.
            self._refuse(" ".join(motion.problems), int(breached.sum()))
            valid = list(compress(valid, ~breached))
        for point, (trajectory, _) in enumerate(valid):
            places = [trajectory.joint_names.index(name) for name in names]
            np.frombuffer(trajectory.points[0].positions)[places] = motion.q[point]
            to_driver(trajectory, names, joint_map)
            self._forward(trajectory, stand_at(motion, point))
        if valid and valid[-1][0] is trajectories[-1]:
            self._unreviewed.append(motion)
            if time.monotonic() - self._reviewed_at > _REVIEW:
                self._review()

    def _review(self) -> None:
        """Note how the latest single points went, unless something else has been noted since."""
        if not (motions := self._unreviewed):
            return
        self._reviewed_at, calibration = time.monotonic(), motions[-1].calibration
        points = [(motion, q) for motion in motions if motion.calibration is calibration for q in motion.q]
        if outside := list(compress(points, calibration.range.outside(np.array([q for _, q in points])))):
            self._note(WARN, summary(outside[-1][0]))
        else:
            self._note(OK, "Points are being forwarded.")

    def _target(self, names: tuple[str, ...], trajectory: JointTrajectory) -> Array | None:
        try:
            messages.check_size(trajectory)
            return messages.positions_from(names, trajectory, "The trajectory")[0]
        except RobocalError as error:
            self._refuse(str(error))
            return None

    def _before(self) -> Stand | None:
        """Within a stream, a message follows the one before. After a pause, it follows the joint states."""
        paused, joints = time.monotonic() - self._forwarded_at > _STREAM_PAUSE, self._joints()
        before = (joints.stand() if joints and paused else None) or self._commanded
        return before if before and len(before.q) == len(self._corrections.joint_names) else None

    def _forward(self, trajectory: JointTrajectory, end: Stand) -> None:
        self._out.publish(trajectory)
        self._counts["forwarded"] += 1
        self._commanded, self._forwarded_at = end, time.monotonic()

    def _refuse(self, reason: str, count: int = 1) -> None:
        self._counts["refused"] += count
        self._note(ERROR, f"A trajectory was not forwarded. {reason}")

    def _note(self, level: bytes, message: str) -> None:
        self._unreviewed = []
        changed, self._last = level != self._last[0], (level, message)
        if level != OK:
            self._node.get_logger().warning(message, throttle_duration_sec=1.0)
            if changed:
                self._node.report()
