"""Between standard ROS messages and arrays. What a caller sends is checked here."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from builtin_interfaces.msg import Duration
from geometry_msgs.msg import Point, Pose, Quaternion, Transform, Vector3
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, from_quaternion, to_quaternion
from robocal_ros.limits import MAX_ITEMS, MAX_NAMES, MAX_VALUE


def check_size(message: Any) -> None:
    """Refuse an oversized request before any work is done on it."""
    for name in message.get_fields_and_field_types():
        value = getattr(message, name)
        if hasattr(value, "get_fields_and_field_types"):
            check_size(value)
        elif hasattr(value, "__len__"):
            is_text = isinstance(value, str) or (len(value) and isinstance(value[0], str))
            limit = MAX_NAMES if is_text else MAX_ITEMS
            if len(value) > limit or (is_text and max(map(len, value), default=0) > limit):
                raise InputError(f"{name} is longer than the limit of {limit:,}. Send less at a time.")


def numbers(values: Any, what: str) -> Array:
    array = np.array(values, dtype=float)
    if not (np.abs(array) < MAX_VALUE).all():
        raise InputError(f"{what} holds a number that is not finite, or is absurdly large. Use SI units.")
    return array


def xyz(message: Any) -> tuple[float, float, float]:
    return message.x, message.y, message.z


def xyzw(message: Quaternion) -> tuple[float, float, float, float]:
    return message.x, message.y, message.z, message.w


def points_from(messages: Sequence[Any], what: str) -> Array:
    return numbers([xyz(message) for message in messages], what).reshape(-1, 3)


def transforms_from(messages: Sequence[Pose | Transform], what: str) -> Array:
    """(N, 4, 4) from one or more poses or transforms."""
    if not messages:
        raise InputError(f"{what} is empty.")
    parts = [
        (m.position, m.orientation) if isinstance(m, Pose) else (m.translation, m.rotation) for m in messages
    ]
    rotations = numbers([xyzw(rotation) for _, rotation in parts], what)
    if (np.abs(np.linalg.norm(rotations, axis=1) - 1) > 0.02).any():
        raise InputError(f"{what} has a quaternion whose length is not 1. No rotation is x=y=z=0, w=1.")
    return from_quaternion(points_from([shift for shift, _ in parts], what), rotations)


def transform_from(message: Pose | Transform, what: str) -> Array:
    return transforms_from([message], what)[0]


def filled(kind: Any, values: Sequence[float] | Array) -> Any:
    """A Point, Vector3 or Quaternion."""
    return kind(**dict(zip("xyzw", map(float, values))))


def pose_message(matrix: Array) -> Pose:
    return Pose(position=filled(Point, matrix[:3, 3]), orientation=filled(Quaternion, to_quaternion(matrix)))


def transform_message(matrix: Array) -> Transform:
    return Transform(
        translation=filled(Vector3, matrix[:3, 3]), rotation=filled(Quaternion, to_quaternion(matrix))
    )


def time_message(kind: Any, seconds: float) -> Any:
    """A Time or a Duration."""
    if not abs(seconds) < 2**31 - 1:
        raise InputError(f"A time of {seconds:g} s does not fit a ROS message. Give seconds.")
    whole, nanoseconds = divmod(round(seconds * 1e9), 10**9)
    return kind(sec=whole, nanosec=nanoseconds)


def seconds_from(message: Any) -> float:
    return float(message.sec + message.nanosec * 1e-9)


def places_of(joint_names: Sequence[str], given: Sequence[str], what: str) -> list[int]:
    """Where each of the chain's joints is among the names given; those may be in any order, and more."""
    if missing := [name for name in joint_names if name not in given]:
        raise InputError(f"{what} lacks the joints {', '.join(missing)}. Name every joint of the chain.")
    if len(set(given)) < len(given):
        raise InputError(f"{what} names a joint twice.")
    return [given.index(name) for name in joint_names]


def joints_from(joint_names: Sequence[str], given: Sequence[str], rows: Sequence[Any], what: str) -> Array:
    """(N, n) in the chain's order, from one or more rows of values in the order `given`."""
    places = places_of(joint_names, given, what)
    if not rows:
        raise InputError(f"{what} has no points.")
    for i, row in enumerate(rows):
        if len(row) != len(given):
            raise InputError(f"Entry {i + 1} of {what} has {len(row)} values for {len(given)} joint names.")
    return numbers(np.array(rows, dtype=float)[:, places], what)


def positions_from(joint_names: Sequence[str], trajectory: JointTrajectory, what: str) -> Array:
    return joints_from(joint_names, trajectory.joint_names, [p.positions for p in trajectory.points], what)


def times_from(trajectory: JointTrajectory) -> Array:
    return np.array([seconds_from(point.time_from_start) for point in trajectory.points])


def trajectory_message(
    joint_names: Sequence[str], q: Array, times: Array | None = None, velocities: Array | None = None
) -> JointTrajectory:
    points = [JointTrajectoryPoint(positions=row) for row in q.tolist()]
    for point, time in zip(points, () if times is None else times.tolist()):
        point.time_from_start = time_message(Duration, time)
    for point, row in zip(points, () if velocities is None else velocities.tolist()):
        point.velocities = row
    return JointTrajectory(joint_names=list(joint_names), points=points)
