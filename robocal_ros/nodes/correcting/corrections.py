"""Corrections of trajectory messages, for the corrector's services, its filter and its action."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

import numpy as np
from trajectory_msgs.msg import JointTrajectory

from robocal_ros.correction.correct import correct
from robocal_ros.correction.motion import Motion, Tolerance
from robocal_ros.correction.timing import parabola_derivatives
from robocal_ros.errors import InputError
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_ITEMS
from robocal_ros.nodes.ros import messages, parameters
from robocal_ros.nodes.ros.calibration_messages import ActiveCalibration
from robocal_ros.nodes.ros.node import RobocalNode


class Corrections:
    """The node's calibration, tolerances and payload."""

    def __init__(self, node: RobocalNode) -> None:
        def number(name: str, default: float, lowest: float, highest: float, meaning: str) -> float:
            return parameters.number(node, name, default, lowest, highest, meaning)

        usual = Tolerance()
        self.tolerance = Tolerance(
            number("position_tolerance", usual.position, 1e-7, 1, "largest miss of a point, m"),
            number("orientation_tolerance", usual.orientation, 1e-7, math.pi, "the same, rad"),
            number("max_turn_correction", usual.turn, 1e-5, math.pi, "of one joint, rad"),
            number("max_slide_correction", usual.slide, 1e-6, 10, "of one joint, m"),
            number("max_roughness", usual.roughness, 1, 1000, "peak acceleration over the input's"),
        )
        parameters.declare_payload(node)
        self.calibration = ActiveCalibration(node)
        self._node = node
        self._joint_map = lru_cache(maxsize=1)(partial(parameters.joint_map, node))

    @property
    def joint_names(self) -> tuple[str, ...]:
        return self.calibration.get().model.nominal.joint_names

    @property
    def joint_map(self) -> JointMap:
        return self._joint_map(self.calibration.get().model.nominal)

    async def solve(self, solve: Callable[..., Motion], *given: Any, **more: Any) -> Motion:
        """The motion, feasible or not. The node goes on answering meanwhile."""
        calibration, payload = self.calibration.get(), parameters.payload(self._node)
        motion = await self._node.waiter.in_thread(
            lambda: solve(calibration, *given, payload=payload, tolerance=self.tolerance, **more)
        )
        if len(motion.q) > MAX_ITEMS:
            raise InputError(
                f"The result has more than the limit of {MAX_ITEMS:,} points. Take a larger step."
            )
        return motion

    async def correct(self, trajectory: JointTrajectory, **more: Any) -> Motion:
        """`correct` for a message, which is left as it is. All times zero count as no times."""
        names, times = self.joint_names, messages.times_from(trajectory)
        q = messages.positions_from(names, trajectory, "The trajectory")
        if times.any():
            more |= {"time": times, **_rates(names, trajectory, times, q)}
        return await self.solve(correct, q, **more)


def _rates(names: Sequence[str], trajectory: JointTrajectory, times: Array, q: Array) -> dict[str, Array]:
    """The velocities and accelerations. Where only some points have them, the others' are estimated."""
    rates = {}
    for order, field in enumerate(("velocities", "accelerations")):
        rows = [getattr(point, field) for point in trajectory.points]
        if given := [i for i, row in enumerate(rows) if len(row)]:
            estimate = len(given) < len(q) and (np.diff(times) > 0).all()
            rates[field] = parabola_derivatives(times, q)[order] if estimate else np.zeros_like(q)
            rates[field][given] = messages.joints_from(
                names, trajectory.joint_names, [rows[i] for i in given], f"the trajectory's {field}"
            )
    return rates


def write_motion(trajectory: JointTrajectory, motion: Motion) -> None:
    """Put the motion's values in place of those that the message has for the chain's joints."""
    names = motion.calibration.model.nominal.joint_names
    places = messages.places_of(names, trajectory.joint_names, "The trajectory")
    fields = {"positions": motion.q, "velocities": motion.velocities, "accelerations": motion.accelerations}
    for field, rows in fields.items():
        for point, row in zip(trajectory.points, () if rows is None else rows):
            if len(values := getattr(point, field)):
                np.frombuffer(values)[places] = row


def convert_points(
    points: Sequence[Any],
    given: Sequence[str],
    names: Sequence[str],
    positions: Callable[[Array], Array],
    rates: Callable[[Array], Array],
) -> None:
    """Apply these functions to the values of the joints `names`, in points with the joints `given`."""
    places = [given.index(name) for name in names]
    for field, convert in (("positions", positions), ("velocities", rates), ("accelerations", rates)):
        rows = [np.frombuffer(row) for point in points if len(row := getattr(point, field)) == len(given)]
        for row, values in zip(rows, convert(np.array(rows)[:, places]) if rows else ()):
            row[places] = values


def to_driver(trajectory: JointTrajectory, names: Sequence[str], joint_map: JointMap) -> None:
    if not joint_map.is_identity:
        given = trajectory.joint_names
        convert_points(trajectory.points, given, names, joint_map.to_table, joint_map.rates_to_table)


def summary(motion: Motion) -> str:
    return " ".join([f"The tool is within {motion.deviation()} of every point.", *motion.warnings])
