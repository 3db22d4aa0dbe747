"""JointTrajectory messages to and from waypoints."""

import copy
from collections.abc import Mapping, Sequence

import numpy as np
from trajectory_msgs.msg import JointTrajectory

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.waypoints import Waypoints
from robocal_ros.nodes.ros.messages import joints_from, positions_from, times_from, trajectory_message


def waypoints_from(trajectory: JointTrajectory) -> Waypoints:
    """With the joints in the message's own order."""
    names = trajectory.joint_names
    q = positions_from(names, trajectory, "The trajectory")
    if any(point.effort for point in trajectory.points):
        raise InputError("The trajectory has efforts, and the joints are commanded by position.")

    def optional(field: str) -> Array | None:
        rows = [getattr(point, field) for point in trajectory.points]
        given = [i for i, row in enumerate(rows) if len(row)]
        if not given:
            return None
        values = np.full_like(q, np.nan)
        values[given] = joints_from(names, names, [rows[i] for i in given], f"the {field}")
        return values

    return Waypoints(times_from(trajectory), q, optional("velocities"), optional("accelerations"))


def waypoints_message(joint_names: Sequence[str], points: Waypoints) -> JointTrajectory:
    trajectory = trajectory_message(joint_names, points.q, points.times)
    for field, rows in (("velocities", points.velocities), ("accelerations", points.accelerations)):
        for point, row in zip(trajectory.points, () if rows is None else rows.tolist()):
            setattr(point, field, row)
    return trajectory


def with_held_joints(trajectory: JointTrajectory, held: Mapping[str, float]) -> JointTrajectory:
    """The trajectory with further joints, each standing at its position throughout."""
    if not held:
        return trajectory
    longer = copy.deepcopy(trajectory)
    longer.joint_names = [*trajectory.joint_names, *held]
    for point in longer.points:
        point.positions.extend(held.values())
        for values in (point.velocities, point.accelerations, point.effort):
            if values:
                values.extend([0.0] * len(held))
    return longer
