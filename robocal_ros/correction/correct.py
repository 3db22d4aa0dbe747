"""Rewrite a joint trajectory made for the nominal robot, so that the real one reaches the same poses."""

import math

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.result import Calibration
from robocal_ros.correction.batch import Solution
from robocal_ros.correction.blend import whole_turns
from robocal_ros.correction.course import Course
from robocal_ros.correction.motion import Motion, Tolerance
from robocal_ros.correction.path import between
from robocal_ros.correction.solver import error_sizes, nominal_poses, reach, real_poses
from robocal_ros.correction.task import Task, make_task
from robocal_ros.correction.timing import make_timing
from robocal_ros.correction.undamp import undamp
from robocal_ros.errors import InputError
from robocal_ros.kinematics import checks
from robocal_ros.kinematics.transforms import Array, invert, pose_error

DEFAULT_TOLERANCE = Tolerance()
_STAGE = 0.01
"""A program is moved to its real work object in stages of this scaled size, and so keeps its IK branch."""
_MAX_STAGES = 100


def correct(
    calibration: Calibration,
    q: ArrayLike,
    *,
    time: ArrayLike | None = None,
    velocities: ArrayLike | None = None,
    accelerations: ArrayLike | None = None,
    start: ArrayLike | None = None,
    tool: ArrayLike | None = None,
    real_tool: ArrayLike | None = None,
    virtual_object: ArrayLike | None = None,
    real_object: ArrayLike | None = None,
    payload: ArrayLike | None = None,
    approach: ArrayLike | None = None,
    position_only: bool = False,
    tolerance: Tolerance = DEFAULT_TOLERANCE,
) -> Motion:
    """The joints at which the real robot stands where the nominal one would at `q` (N, n).

    `tool` is tip_from_tool as programmed, and `real_tool` as measured, if it differs. The objects are
    base_from_object as programmed and as measured. `payload` is in kg. `approach` (n,) is the sign of each
    joint's last move before the first point. Check `feasible` on the result before moving a robot.

    `velocities` and `accelerations` (N, n) are corrected too. `start` (n,) is where the real robot stands.
    If a timed trajectory begins there, so does the result, and the correction is blended in.
    """
    model = calibration.model
    q = checks.rows_of("q", q, len(model.nominal.joint_names))
    time, loads = checks.times(time, len(q)), checks.payloads(payload, len(q))
    timing = make_timing(q, time, velocities, accelerations)
    if start is not None and timing is None:
        raise InputError("A trajectory needs increasing times to begin at a start. Give each point its time.")
    programmed = make_task(model, checks.frame("tool", tool), position_only)
    task = (
        programmed
        if real_tool is None
        else make_task(model, checks.frame("real_tool", real_tool), position_only)
    )
    goals, seeds = nominal_poses(programmed, q), q
    shift = object_shift(virtual_object, real_object)
    if shift is not None or task is not programmed:
        shift = np.eye(4) if shift is None else shift
        seeds, goals = _move_program(task, programmed.tip_from_tool, shift, goals, q), shift @ goals
    side = first_side(approach, q.shape[1])
    course = Course(task, q, timing)
    if start is not None:
        start = checks.one_of("start", start, q.shape[1])
        start = start + whole_turns(model.nominal, q[0] - start)
        here = nominal_joints(
            task, start[None], None if side is None else side[None], None if loads is None else loads[:1]
        )
        course = course.starting_at(start, here[0])
    solution, sides = reach_along(course, goals, seeds, side, loads)
    undamp(task, goals, seeds, solution, sides, loads, tolerance)
    joints, timing, blended = course.finish(solution.q)
    return Motion(
        calibration,
        tolerance,
        joints,
        joints - q,
        *error_sizes(solution.error),
        solution.manipulability,
        solution.damping,
        time,
        sides,
        notes=_blend_note(task, solution.q, joints, time, blended),
        tip_from_tool=task.tip_from_tool,
        payload=loads,
        velocities=timing.velocities if timing else None,
        accelerations=timing.accelerations if timing else None,
        peak_acceleration=timing.peak_accelerations(joints, task.units) if timing else None,
        planned_acceleration=course.peak if timing else 0.0,
        blended=blended,
    )


def nominal_joints(task: Task, q: Array, approach: Array | None, payload: Array | None) -> Array:
    """The inverse of a correction: where the nominal robot has the pose that the real one has at `q`."""
    return reach(task.on_nominal, real_poses(task, q, approach, payload), q).q


def cartesian_targets(motion: Motion, tool: ArrayLike | None = None) -> Array:
    """`base_from_tool` (N, 4, 4) to send to a controller that keeps its nominal model, and this `tool`."""
    return nominal_poses(make_task(motion.calibration.model, checks.frame("tool", tool)), motion.q)


def object_shift(virtual_object: ArrayLike | None, real_object: ArrayLike | None) -> Array | None:
    """real · virtual⁻¹; an object that is not given is the base link."""
    virtual, real = checks.frame("virtual_object", virtual_object), checks.frame("real_object", real_object)
    if virtual is None:
        return real
    return invert(virtual) if real is None else real @ invert(virtual)


def first_side(approach: ArrayLike | None, count: int) -> Array | None:
    return None if approach is None else checks.one_of("approach", approach, count).clip(-1, 1)


def reach_along(
    course: Course,
    goals: Array,
    seeds: Array,
    side: Array | None,
    payload: Array | None,
    guesses: Array | None = None,
) -> tuple[Solution, Array | None]:
    """`reach` for points in order of travel, and the directions of approach if the model has backlash.

    The directions come from a first pass, since a correction also moves joints that the program holds.
    """
    task = course.task
    if not task.has_backlash:
        return reach(task, goals, seeds, None, payload, guesses), None
    unchanged = np.zeros(seeds.shape) if side is None else side[None].repeat(len(seeds), axis=0)
    first = reach(task, goals, seeds, unchanged, payload, guesses)
    if len(seeds) == 1 and course.start is None:
        return first, unchanged
    sides = course.approach(first.q, side)
    if np.array_equal(sides, unchanged):
        return first, sides
    return reach(task, goals, seeds, sides, payload, None if guesses is None else first.q), sides


def _blend_note(task: Task, corrected: Array, q: Array, time: Array | None, count: int) -> tuple[str, ...]:
    if not count or time is None:
        return ()
    distance = np.linalg.norm(np.diff(task.tool_poses(np.array([corrected[0], q[0]]))[:, :3, 3], axis=0))
    return (
        f"The tool starts {1e3 * distance:.3f} mm from the first point, where the robot stands, "
        f"and joins the path within {time[count] - time[0]:.2f} s.",
    )


def _move_program(task: Task, tool: Array, shift: Array, goals: Array, q: Array) -> Array:
    """Seeds for the shifted goals. How many stages there are depends on no point, so trajectories join."""
    changes = np.array([shift, invert(tool) @ task.tip_from_tool])
    moves = np.linalg.norm(pose_error(changes, np.eye(4)).reshape(2, 2, 3), axis=2).sum(axis=0)
    stages = min(math.ceil((moves[0] / task.length + 2 * moves[1]) / _STAGE), _MAX_STAGES)
    start, end = goals @ changes[1], shift @ goals
    for stage in range(1, stages + 1):
        q = reach(task.on_geometry, between(start, end, stage / stages), q).q
    return q
