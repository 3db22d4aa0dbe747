"""The minimisation of `batch` for one pose."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dgesv, dposv, dpotri

from robocal_ros.correction.single.rigid import kernel
from robocal_ros.correction.single.whole import deflected_kernel
from robocal_ros.correction.task import (
    MAX_STEPS,
    SETTLED,
    SOLVED,
    WATCHED,
    Task,
    correction_floor,
    squared_damping,
)
from robocal_ros.kinematics.transforms import Array, pose_error

_EYE = {rows: np.eye(rows) for rows in (3, 6)}

Evaluate = Callable[[Array], tuple[Array, Array]]
"""From joints (n,) to `tool_from_base` and the scaled Jacobian (rows, n) in tool axes."""


class Step(NamedTuple):
    q: Array
    error: Array  # scaled, in tool axes
    tool_from_base: Array
    manipulability: float
    damping: float


def whole_model(task: Task, approach: Array | None, payload: Array | None, row: int) -> Evaluate:
    """The task's model with its effects, for this row of `approach` (N, n) and of `payload` (N,)."""
    if task.model.is_rigid:
        return kernel(task)
    side, load = None if approach is None else approach[row], None if payload is None else payload.item(row)
    return partial(deflected_kernel(task), side, load)


def solve_one(
    task: Task,
    evaluate: Evaluate,
    goal: Array,
    seed: Array,
    floor: float | None = None,
    threshold: float | None = None,
) -> Step:
    """Solve for `goal`, base_from_tool. The squared `floor` and W0 default to those of a correction."""
    exact, eye = task.rank == task.rows, _EYE[task.rows]
    ridge, squared, offset = task.ridge * eye, 0.0, None
    tool_from_base, jacobian = evaluate(seed)
    error, size = tool_error(task, tool_from_base.dot(goal))
    for _ in range(MAX_STEPS):
        right = error if offset is None else error + jacobian.dot(offset)
        gram = jacobian.dot(jacobian.T) + ridge
        factor, multipliers, _ = dposv(gram, right)
        if offset is None or floor:
            now, weakness = _condition(task, gram, factor)
            if offset is None:
                weak = math.hypot(*multipliers.tolist()) / weakness if exact else size
                manipulability, floor = now, correction_floor(size, weak) if floor is None else floor
                floor *= floor * weakness > WATCHED
            share = now / (threshold or task.usual_manipulability)
            if floor and (squared := max(squared, squared_damping(share, weakness, floor))):
                multipliers = dposv(gram + squared * eye, right)[1]
        offset, before = multipliers.dot(jacobian), offset
        q = seed + offset * task.units
        tool_from_base, jacobian = evaluate(q)
        error, size = tool_error(task, tool_from_base.dot(goal))
        if size <= SOLVED or ((squared or not exact) and _settled(offset, before)):
            break
    return Step(q, error, tool_from_base, manipulability, math.sqrt(squared))


def solve_near(task: Task, evaluate: Evaluate, goal: Array, seed: Array, guess: Array) -> Step | None:
    """`solve_one`'s joints in half the time, from a good `guess` at them; None unless they must be the same.

    They are if the arm has just the joints that the task needs, and is far from where damping would begin.
    The manipulability is that at the guess.
    """
    if not task.rank == task.rows == len(seed):
        return None
    q, (tool_from_base, jacobian) = guess, evaluate(guess)
    gram = jacobian.dot(jacobian.T) + task.ridge * _EYE[task.rows]
    error, _ = tool_error(task, tool_from_base.dot(goal))
    factor, multipliers, _ = dposv(gram, error)
    manipulability, weakness = _condition(task, gram, factor)
    offset, step = (guess - seed) / task.units, multipliers.dot(jacobian)
    # Bounds on the error at the seed, and on its part along the weakest direction.
    size = math.hypot(*jacobian.dot(offset).tolist()) + math.hypot(*error.tolist())
    weak = (math.hypot(*offset.tolist()) + math.hypot(*step.tolist())) / math.sqrt(weakness)
    if not correction_floor(size, weak) * weakness < WATCHED / 2:
        return None
    for _ in range(MAX_STEPS):
        q = q + step * task.units
        tool_from_base, jacobian = evaluate(q)
        error, size = tool_error(task, tool_from_base.dot(goal))
        if size <= SOLVED:
            return Step(q, error, tool_from_base, manipulability, 0.0)
        step = dgesv(jacobian, error)[2]
    return None


def _settled(offset: Array, before: Array | None) -> bool:
    return math.hypot(*(offset if before is None else offset - before).tolist()) <= SETTLED


def tool_error(task: Task, tool_from_goal: Array) -> tuple[Array, float]:
    """The scaled error in tool axes, and its size."""
    (xx, xy, xz, x), (yx, yy, yz, y), (zx, zy, zz, z), _ = tool_from_goal.tolist()
    error = [x / task.length, y / task.length, z / task.length]
    if task.rows == 6 and (cosine := xx + yy + zz - 1) < 0:
        error += pose_error(tool_from_goal, np.eye(4))[3:].tolist()
    elif task.rows == 6:
        sine = math.hypot(zy - yz, xz - zx, yx - xy) + 1e-300
        scale = math.atan2(sine, cosine) / sine
        error += [scale * (zy - yz), scale * (xz - zx), scale * (yx - xy)]
    return np.array(error), math.hypot(*error)


def _condition(task: Task, gram: Array, factor: Array) -> tuple[float, float]:
    """`Task.condition`, taken from the upper Cholesky factor where J Jᵀ has full rank."""
    if task.rank < task.rows:
        manipulability, weakness = task.condition(gram - task.ridge * _EYE[task.rows])
        return float(manipulability), float(weakness)
    return math.prod(factor.diagonal().tolist()), sum(dpotri(factor)[0].diagonal().tolist())
