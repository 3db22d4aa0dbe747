"""Joints for the real robot from Cartesian poses: along a path, or at one goal."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.result import Calibration
from robocal_ros.correction.correct import (
    DEFAULT_TOLERANCE,
    first_side,
    nominal_joints,
    object_shift,
    reach_along,
)
from robocal_ros.correction.course import Course
from robocal_ros.correction.motion import Motion, Tolerance, joint_size
from robocal_ros.correction.path import subdivide
from robocal_ros.correction.solver import error_sizes, errors_at, reach
from robocal_ros.correction.task import Task, make_task
from robocal_ros.correction.timing import make_timing
from robocal_ros.correction.tracking import STEP, Feedback, Track, converge, track
from robocal_ros.errors import InputError
from robocal_ros.kinematics import checks
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress
from robocal_ros.words import listed

DEFAULT_FEEDBACK = Feedback()


def follow(
    calibration: Calibration,
    path: ArrayLike,
    start: ArrayLike,
    *,
    time: ArrayLike | None = None,
    step: float | None = None,
    tool: ArrayLike | None = None,
    virtual_object: ArrayLike | None = None,
    real_object: ArrayLike | None = None,
    payload: float | None = None,
    approach: ArrayLike | None = None,
    position_only: bool = False,
    tolerance: Tolerance = DEFAULT_TOLERANCE,
    feedback: Feedback = DEFAULT_FEEDBACK,
    progress: Progress | None = None,
) -> Motion:
    """Joints that take the tool along straight lines through `path` (N, 4, 4), base_from_tool.

    `start` (n,) picks the IK branch. The result has one point for each of the path's, or with `step` (m)
    points at most that far apart. The other keywords are those of `correct`.
    """
    task = make_task(calibration.model, checks.frame("tool", tool), position_only)
    start, corners = checks.one_of("start", start, len(task.units)), checks.rigid_rows("path", path)
    lower, upper, _ = calibration.model.nominal.limits
    if (beyond := (start < lower - 0.1) | (start > upper + 0.1)).any():
        names = listed(np.array(calibration.model.nominal.joint_names)[beyond])
        raise InputError(f"The start is beyond the limits of {names}. Is it in radians and metres?")
    time, shift = checks.times(time, len(corners)), object_shift(virtual_object, real_object)
    if step is not None and not step > 0:
        raise InputError(f"The step must be positive, not {step:g}.")
    corners = corners if shift is None else shift @ corners
    if position_only:
        corners[:, :3, :3] = np.eye(3)
    goals, place = subdivide(corners, step or np.inf, (step or np.inf) / task.length)
    dense, dense_place = subdivide(goals, STEP * task.length, STEP)
    tracked, kept = track(task.on_geometry, dense, start, feedback, progress), dense_place % 1 == 0
    time, seeds = None if time is None else np.interp(place, np.arange(len(time)), time), tracked.q[kept]
    course = Course(task, seeds, make_timing(seeds, time, None, None))
    motion = _finish(calibration, course, goals, tracked.aims[kept], approach, payload, tolerance)
    missed, blocked = motion.breaches["tolerance"], np.zeros(len(goals), bool)
    blocked[np.ceil(dense_place[_astray(task.on_geometry, dense, tracked, ~kept, tolerance)]).astype(int)] = (
        True
    )
    return replace(
        motion,
        damping=np.maximum(motion.damping, tracked.damping[kept]),
        time=time,
        rows=np.ceil(place).astype(int) + 1,
        blocked=blocked & ~missed & ~np.roll(missed, 1),
        notes=(*_start_note(task, start, motion.q[0]), *_chord_note(task.on_geometry, motion.q, tolerance)),
    )


def inverse_kinematics(
    calibration: Calibration,
    goal: ArrayLike,
    seed: ArrayLike,
    *,
    tool: ArrayLike | None = None,
    payload: float | None = None,
    approach: ArrayLike | None = None,
    position_only: bool = False,
    tolerance: Tolerance = DEFAULT_TOLERANCE,
) -> Motion:
    """The one point at which the tool is at `goal` (4, 4), reached from `seed` (n,) at any distance.

    The search is local: it stays on the seed's IK branch, and a goal that it misses may lie on another.
    """
    task = make_task(calibration.model, checks.frame("tool", tool), position_only)
    goals = checks.rigid_rows("goal", checks.one_of("goal", goal, 4, 4))
    seeds = converge(task, goals[0], checks.one_of("seed", seed, len(task.units)), repeats=30)[None]
    return _finish(calibration, Course(task, seeds), goals, goals, approach, payload, tolerance)


def _finish(
    calibration: Calibration,
    course: Course,
    goals: Array,
    aims: Array,
    approach: ArrayLike | None,
    payload: float | None,
    tolerance: Tolerance,
) -> Motion:
    """Solve for `aims` on the full model, from a course found on its geometry, and judge by `goals`."""
    task, loads = course.task, checks.payloads(payload, len(goals))
    solution, sides = reach_along(course, aims, course.q, first_side(approach, len(task.units)), loads)
    q, error = solution.q, errors_at(task, goals, solution.q, sides, loads)
    correction = q - nominal_joints(task, q, sides, loads)
    figures = (*error_sizes(error), solution.manipulability, solution.damping)
    return Motion(
        calibration,
        tolerance,
        q,
        correction,
        *figures,
        None,
        sides,
        tip_from_tool=task.tip_from_tool,
        payload=loads,
    )


def _astray(task: Task, goals: Array, tracked: Track, steps: Array, tolerance: Tolerance) -> Array:
    """Which of these steps of the loop miss their goal, or pass a joint limit."""
    astray, (lower, upper, _) = np.zeros(len(goals), bool), task.model.nominal.limits
    if steps.any():
        q = reach(task, tracked.aims[steps], tracked.q[steps]).q
        missed = tolerance.missed(*error_sizes(errors_at(task, goals[steps], q, None, None)))
        astray[steps] = missed | ((q < lower) | (q > upper)).any(axis=1)
    return astray


def _start_note(task: Task, start: Array, first: Array) -> list[str]:
    gap = np.abs(first - start)
    joint = int(np.argmax(gap / task.units))
    if gap[joint] < 0.05 * task.units[joint]:
        return []
    name, size = task.model.nominal.joint_names[joint], joint_size(task.model.nominal, joint, gap[joint])
    return [f"The first point is {size} of {name} away from the start. The move there is not included."]


def _chord_note(task: Task, q: Array, tolerance: Tolerance) -> list[str]:
    """How far a controller that interpolates the joints bows away from the straight lines."""
    if len(q) < 2:
        return []
    ends, middles = (task.tool_poses(joints)[:, :3, 3] for joints in (q, (q[1:] + q[:-1]) / 2))
    bow = np.linalg.norm(middles - (ends[1:] + ends[:-1]) / 2, axis=1).max()
    if bow <= tolerance.position:
        return []
    return [
        f"Between these points, a joint move leaves the straight line by up to {1e3 * bow:.2f} mm. "
        "Resample the path with a smaller step."
    ]
