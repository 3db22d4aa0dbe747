"""The move_to_point action: move, measure and correct, until the tracker sees the reflector at the point."""

from typing import Any

import numpy as np

from robocal_interfaces import action
from robocal_ros.calibration.model.model import lookup
from robocal_ros.calibration.result import Calibration
from robocal_ros.capture.sampler import Sampler
from robocal_ros.correction.follow import inverse_kinematics
from robocal_ros.correction.motion import Tolerance
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.transforms import Array, apply, invert, translation
from robocal_ros.nodes.motion.mover import Mover
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.calibration_messages import ActiveCalibration, tracker_setups
from robocal_ros.nodes.ros.messages import points_from
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.sensing.feed import Feed

_TOLERANCE = 1e-4
_SURPRISE = 0.005
"""A reflector this far (m) from where the calibration expects it, and beyond its errors, stops the loop."""
_LARGEST_TURN = 0.5


class PointMover:
    def __init__(self, node: RobocalNode, calibration: ActiveCalibration, tolerance: Tolerance) -> None:
        self.mover = Mover(node)
        self._node, self._calibration, self._tolerance = node, calibration, tolerance
        self._settings = parameters.capture_settings(node, "request")
        self._step = parameters.number(node, "max_step", 0.05, 1e-4, 0.5, "longest move of move_to_point, m")
        self._moves = int(parameters.number(node, "max_moves", 12, 1, 1000, "most moves of move_to_point"))

    async def run(self, goal: Any, result: Any) -> str:
        result.error = np.nan
        if not 0 <= goal.request.tolerance < 1:
            raise InputError(f"tolerance must be from 0 to 1 m, not {goal.request.tolerance:g}.")
        async with self.mover.alone("move_to_point"):
            calibration = self._calibration.get()
            if self._settings.source.kind != "tracker" or not tracker_setups(calibration):
                raise InputError("move_to_point needs a tracker, and a calibration made with that tracker.")
            # The streams are subscribed to only for this time.
            feed = Feed(self._node, Sampler(calibration.model.nominal, self._settings), lambda _: None)
            try:
                await self._converge(calibration, feed, goal, result)
            finally:
                feed.close()
        return _progress(result)

    async def _converge(self, calibration: Calibration, feed: Feed, goal: Any, result: Any) -> None:
        request, model, timeout = goal.request, calibration.model, self.mover.timeout()
        base_from_instrument = invert(
            lookup("setup", tracker_setups(calibration), np.array([request.setup]))[0]
        )
        tool = translation(lookup("target", model.targets, np.array([request.target]))[0, :3, 3])
        point = points_from([request.point], "point")[0]
        point = point if request.in_base_frame else apply(base_from_instrument, point)
        commanded = None
        while True:
            q = (await self.mover.ready(goal, timeout)).q
            measured = apply(base_from_instrument, (await feed.sample(timeout, goal)).position)
            result.error = float(np.linalg.norm(point - measured))
            goal.publish_feedback(action.MoveToPoint.Feedback(error=result.error, moves=result.moves))
            self._check_expected(calibration, tool, q, measured)
            if result.error <= (request.tolerance or _TOLERANCE):
                return
            if result.error > (self._moves - result.moves) * self._step:
                raise UntrustedError(
                    f"{_progress(result)} The limit is {self._moves} moves of {self._step * 1e3:g} mm. "
                    "Start nearer, or raise the tolerance."
                )
            # Building on the last command also removes a controller's steady error.
            commanded = self._next(calibration, tool, q if commanded is None else commanded, point - measured)
            await self.mover.go(commanded, goal, timeout)
            result.moves += 1

    def _pose(self, calibration: Calibration, tool: Array, q: Array) -> Array:
        return calibration.model.tip(q[None], None, parameters.payload(self._node))[0] @ tool

    def _check_expected(self, calibration: Calibration, tool: Array, q: Array, measured: Array) -> None:
        surprise = np.linalg.norm(measured - self._pose(calibration, tool, q)[:3, 3])
        if surprise > _SURPRISE + 2 * calibration.accuracy.position.max:
            raise UntrustedError(
                f"The reflector is {surprise * 1e3:.1f} mm from where the calibration expects it. If the "
                "tracker has moved, calibrate again; if this is another reflector, name it."
            )

    def _next(self, calibration: Calibration, tool: Array, q: Array, error: Array) -> Array:
        """A bounded step towards the point, if that can be reached. Six joints keep the orientation."""
        here, payload = self._pose(calibration, tool, q), parameters.payload(self._node)
        for shift in (error, error * min(1.0, self._step / float(np.linalg.norm(error)))):
            motion = inverse_kinematics(
                calibration,
                translation(shift) @ here,
                q,
                tool=tool,
                payload=payload,
                position_only=len(q) < 6,
                tolerance=self._tolerance,
            ).require_feasible()
        if np.abs(motion.q[0] - q).max() > _LARGEST_TURN:
            raise UntrustedError(
                "The next step would swing a joint widely, as near a singularity. Start elsewhere."
            )
        return motion.q[0]


def _progress(result: Any) -> str:
    return f"The reflector is {result.error * 1e3:.3f} mm from the point after {result.moves} moves."
