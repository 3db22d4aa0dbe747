"""A simulated trajectory controller and driver, with the rules and faults of real ones.

Interpolation and rejections are those of ros2_control's joint_trajectory_controller with its defaults.
`checks_start` adds those of MotoROS2. Joint values are the driver's: the chain's, then any extra axis.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.spline import segment_peaks
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.timing import check_limits
from robocal_ros.motion.waypoints import Waypoints
from robocal_ros.simulation.arm import CYCLE, Arm

FAULTS = ("wrapped", "frozen", "doubled", "zeros", "silent")
"""Of the joint states: wrapped to ±π; old positions with fresh stamps; mixed with a second publisher's
zeros; those zeros alone; none at all."""

_STOPPED = float(np.finfo(np.float32).eps)
"""The largest velocity of a last point that the controller accepts."""

_START_TOLERANCE = 3e-4
"""30 encoder pulses at 100,000 a radian."""

_EXTRA_AXIS_POSITION = 0.4
"""Not zero, so that a command that fills it in with zero shows."""


class SimulatedController:
    """`peak_speed` and `peak_acceleration` are each joint's highest in the last command, at full speed."""

    def __init__(
        self,
        chain: Chain,
        extra_axis: str = "",
        checks_start: bool = False,
        joint_map: JointMap | None = None,
    ) -> None:
        count, extra = len(chain.joint_names), [extra_axis] if extra_axis else []
        if extra_axis in chain.joint_names:
            raise InputError(f"The extra axis cannot be {extra_axis}, which is a joint of the chain.")
        self.joint_names = (*chain.joint_names, *extra)
        self._chain, self._checks_start = chain, checks_start
        self._map = joint_map or JointMap(np.eye(count), np.zeros(count))
        home = self._map.to_table(np.mean(chain.span, axis=0))
        self.arm = Arm(np.r_[home, [_EXTRA_AXIS_POSITION] * len(extra)])
        continuous = {joint.name for joint in chain.moving if joint.kind == "continuous"}
        self._continuous = np.array([name in continuous for name in self.joint_names])
        self._turning = np.r_[~chain.prismatic, [False] * len(extra)].astype(bool)
        self._faults: set[str] = set()
        self._frozen = self.arm.state(0.0)[0]
        self.peak_speed = self.peak_acceleration = np.zeros(len(self.joint_names))

    def at(self, times: Array) -> Array:
        """The chain's true joints (N, n), in the URDF's terms."""
        return self._map.to_urdf(self.arm.at(times)[:, : len(self._chain.joint_names)])

    def lead(self, now: float, seconds: float, q: Array) -> None:
        """A hand brings the chain's joints to `q`, in the URDF's terms, and to rest."""
        goal = np.r_[self._map.to_table(q), self.arm.state(now)[0][len(q) :]][None]
        self.arm.follow(now, np.array([seconds]), goal, 0 * goal)

    def set_faults(self, now: float, faults: Iterable[str]) -> None:
        faults = set(faults)
        for unknown in sorted(faults.difference(FAULTS)):
            raise UnknownNameError("fault", unknown, FAULTS)
        if "frozen" not in self._faults:
            self._frozen = self.arm.state(now)[0]
        self._faults = faults

    def reports(self, time: float) -> list[Array]:
        """The joint states that go out at one tick."""
        q = self.as_reported(self._frozen if "frozen" in self._faults else self.arm.at(np.array([time]))[0])
        own = [] if self._faults & {"zeros", "silent"} else [q]
        return own + [np.zeros_like(q)] * bool(self._faults & {"zeros", "doubled"})

    def as_reported(self, q: Array) -> Array:
        return np.where(self._turning, _wrapped(q), q) if "wrapped" in self._faults else q

    def check(self, now: float, names: Sequence[str], points: Waypoints) -> Waypoints:
        """The points in the controller's order of joints, if it accepts them."""
        if sorted(names) != sorted(self.joint_names):
            raise InputError(f"It must name exactly the controller's joints: {', '.join(self.joint_names)}.")
        order = [names.index(name) for name in self.joint_names]
        points = points.select(lambda rows: rows[:, order])
        if (np.diff(points.times) <= 0).any():
            raise InputError("Its time_from_start does not rise.")
        if points.velocities is not None and (np.abs(points.velocities[-1]) > _STOPPED).any():
            raise InputError("The velocity of its last point is not zero.")
        check_limits(self._chain, self._map.to_urdf(points.q[:, : len(self._chain.joint_names)]))
        if self._checks_start:
            if len(points.times) < 2 or points.velocities is None or np.isnan(points.velocities).any():
                raise InputError("It needs two or more points, each with velocities.")
            if not self.arm.finished(now):
                raise InputError("The robot is already in motion.")
            if np.abs(self.step_to(now, points.q[0])).max() > _START_TOLERANCE:
                raise InputError("Its first point is not where the robot stands.")
        return points

    def step_to(self, now: float, q: Array) -> Array:
        """From the present position, as the controller sees it: the short way for a continuous joint."""
        step = q - self.arm.state(now)[0]
        return np.where(self._continuous, _wrapped(step), step)

    def follow(self, now: float, points: Waypoints) -> None:
        """Start points that have passed `check`."""
        here = self.arm.state(now)[0]
        start = points.q[0] - self.step_to(now, points.q[0])
        if "wrapped" in self._faults:  # Such hardware takes a command modulo a turn; any other jumps.
            points, start = replace(points, q=points.q + here - start), here
        spline = self.arm.follow(now, points.times, points.q, points.velocities, points.accelerations, start)
        ends = spline(np.nextafter(spline.x[1:-1], -np.inf))
        jumps = np.abs(spline(spline.x[:-1]) - np.vstack([here, ends]))
        self.peak_speed = np.maximum(segment_peaks(spline, 1), jumps / CYCLE).max(axis=0)
        self.peak_acceleration = segment_peaks(spline, 2).max(axis=0)


def _wrapped(angles: Array) -> Array:
    return angles - math.tau * np.round(angles / math.tau)
