"""Correct targets that come one at a time. However they are batched, each gets the same joints."""

from typing import NamedTuple

import numpy as np

from robocal_ros.calibration.result import Calibration
from robocal_ros.correction.correct import reach_along
from robocal_ros.correction.course import Course
from robocal_ros.correction.motion import Motion, Tolerance
from robocal_ros.correction.solver import error_sizes, nominal_poses
from robocal_ros.correction.task import make_task
from robocal_ros.kinematics.transforms import Array


class Stand(NamedTuple):
    """The real robot's joints (n,), and the side of its backlash (n,) that each is on, from −1 to 1.

    `correction` (n,) is the one that led there, if one did. The next target's will be much the same.
    """

    q: Array
    approach: Array | None = None
    correction: Array | None = None


def correct_targets(
    calibration: Calibration, q: Array, before: Stand | None, payload: float, tolerance: Tolerance
) -> Motion:
    """`correct` for targets (N, n) that follow one another, and the stand `before` them.

    Each counts as point 1 of its own message. Damped ones stay damped, since undoing that takes neighbours.
    """
    task, loads = make_task(calibration.model), np.full(len(q), payload)
    start, side, correction = before or (None, None, None)
    guesses = None if correction is None else q + correction
    solution, sides = reach_along(
        Course(task, q, start=start), nominal_poses(task, q), q, side, loads, guesses
    )
    position, orientation = error_sizes(solution.error)
    return Motion(
        calibration,
        tolerance,
        solution.q,
        solution.q - q,
        position,
        orientation,
        solution.manipulability,
        solution.damping,
        approach=sides,
        rows=np.ones(len(q), int),
        payload=loads,
    )


def stand_at(motion: Motion, point: int = -1) -> Stand:
    """Where this point of a motion leaves the robot."""
    side = None if motion.approach is None else motion.approach[point]
    return Stand(motion.q[point], side, motion.correction[point])
