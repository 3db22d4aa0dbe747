"""Bring the tool to each goal from a seed nearby, and put position first where the pose cannot be met."""

import numpy as np

from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.measurements.samples import picked
from robocal_ros.correction.batch import Solution, scaled_errors, solve_many
from robocal_ros.correction.single.rigid import inverse, kernel
from robocal_ros.correction.single.solve import solve_near, solve_one, tool_error, whole_model
from robocal_ros.correction.task import SOLVED, Task
from robocal_ros.kinematics.transforms import Array

_TRADE = 0.02
"""Position errors up to this scaled size are traded for orientation. Larger ones are left, by degrees."""

_TRADE_FLOOR = 0.25
"""The damping's floor in that trade; a third of it on arms that cannot meet every orientation anyway."""

_FEW = 12
"""Up to so many poses take less time one by one than the batch solver takes for any number.

With guesses, twice as many do.
"""

_ONES = np.ones(3)


def reach(
    task: Task,
    goals: Array,
    seeds: Array,
    approach: Array | None = None,
    payload: Array | None = None,
    guesses: Array | None = None,
) -> Solution:
    """Joints for `goals` (N, 4, 4), base_from_tool, each found from its own seed alone.

    Good `guesses` (N, n) at them save time. They change nothing but where the manipulability may be taken.
    """
    solution = solve(task, goals, seeds, approach, payload, None, guesses)
    inexact = task.rank < task.rows or np.count_nonzero(solution.damping)
    if inexact and task.rows == 6 and task.for_position.rank == 3:
        _put_position_first(task, goals, solution, approach, payload)
    return solution


def _put_position_first(
    task: Task, goals: Array, solution: Solution, approach: Array | None, payload: Array | None
) -> None:
    """Change `solution` so that what is left of the error is one of orientation."""
    distance = np.linalg.norm(solution.error[:, :3], axis=1) / task.length
    if not len(short := np.flatnonzero(distance > SOLVED)):
        return
    sides, loads = picked(short, approach, payload)
    points, left = goals[short], 1 - np.minimum(_TRADE / distance[short, None], 1) ** 2
    points[:, :3, 3] -= left * solution.error[short, :3]
    floor = _TRADE_FLOOR if task.rank == 6 else _TRADE_FLOOR / 3
    placed = solve(task.for_position, points, solution.q[short], sides, loads, floor**2)
    solution.q[short], solution.error[short] = placed.q, errors_at(task, goals[short], placed.q, sides, loads)
    held_back = (np.abs(placed.error).max(axis=1) > 1e-6) & (solution.damping[short] == 0)
    solution.damping[short[held_back]] = placed.damping[held_back]


def errors_at(task: Task, goals: Array, q: Array, approach: Array | None, payload: Array | None) -> Array:
    """`Solution.error` for these joints."""
    if len(q) == 1:
        tool_from_base = whole_model(task, approach, payload, 0)(q[0])[0]
        return _in_base_axes(task, tool_error(task, tool_from_base.dot(goals[0]))[0], tool_from_base)
    error = scaled_errors(task, goals[:, :3].T, task.tool_poses(q, approach, payload)[:, :3].T)
    return error.T * np.repeat([task.length, 1.0], 3)[: task.rows]


def error_sizes(error: Array) -> tuple[Array, Array]:
    """Each point's distance from its goal, and its angle, which is NaN in a position-only task."""
    parts = error.reshape(len(error), -1, 3)
    sizes = np.sqrt(np.square(parts).dot(_ONES))
    return sizes[:, 0], sizes[:, 1] if sizes.shape[1] > 1 else np.full(len(sizes), np.nan)


def _in_base_axes(task: Task, scaled_error: Array, tool_from_base: Array) -> Array:
    error = scaled_error.reshape(-1, 3).dot(tool_from_base[:3, :3])
    error[0] *= task.length
    return error.reshape(1, -1)


def solve(
    task: Task,
    goals: Array,
    seeds: Array,
    approach: Array | None,
    payload: Array | None,
    floor: float | None,
    guesses: Array | None = None,
) -> Solution:
    parts = []
    if len(seeds) > (_FEW if guesses is None else 2 * _FEW):
        for block in batches(len(seeds)):
            sides, loads = picked(block, approach, payload)
            parts.append(solve_many(task, goals[block], seeds[block], sides, loads, floor))
    else:
        surprise: Array | float = 0.0  # By how much the guess before was off; the next will be too.
        for row in range(len(seeds)):
            problem = task, whole_model(task, approach, payload, row), goals[row], seeds[row]
            near = None if guesses is None else solve_near(*problem, guesses[row] + surprise)
            q, error, tool_from_base, manipulability, damping = near or solve_one(*problem, floor)
            if guesses is not None:
                surprise = q - guesses[row]
            error = _in_base_axes(task, error, tool_from_base)
            parts.append(Solution(q[None], error, np.array([manipulability]), np.array([damping])))
    return parts[0] if len(parts) == 1 else Solution(*map(np.concatenate, zip(*parts)))


def real_poses(task: Task, q: Array, approach: Array | None = None, payload: Array | None = None) -> Array:
    """`Task.tool_poses`, by the quicker way for this many."""
    if not 0 < len(q) <= _FEW:
        return task.tool_poses(q, approach, payload)
    return np.array([inverse(whole_model(task, approach, payload, row)(q[row])[0]) for row in range(len(q))])


def nominal_poses(task: Task, q: Array) -> Array:
    """`base_from_tool` (N, 4, 4) as a controller computes it, on the nominal robot."""
    return kernel(task.on_nominal).pose(q[0])[None] if len(q) == 1 else real_poses(task.on_nominal, q)
