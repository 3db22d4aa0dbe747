"""Damped inverse kinematics for many poses at once, with the pose index as the last axis.

For each pose, Gauss-Newton steps minimise |error|² + μ² |q − seed|². The damping μ rises smoothly from
zero near a singularity, so the answer is a continuous function of seed and goal, and exact elsewhere.
"""

from typing import NamedTuple

import numpy as np

from robocal_ros.calibration.measurements.samples import picked
from robocal_ros.correction.task import (
    MAX_STEPS,
    SETTLED,
    SOLVED,
    WATCHED,
    Task,
    correction_floor,
    squared_damping,
)
from robocal_ros.kinematics.forward import cross, to_matrices
from robocal_ros.kinematics.transforms import Array, pose_error


class Solution(NamedTuple):
    q: Array  # (N, n)
    error: Array  # (N, rows): what is left to the goal, in metres and radians along the base axes
    manipulability: Array  # (N,) at the seed
    damping: Array  # (N,)


def solve_many(
    task: Task, goals: Array, seeds: Array, approach: Array | None, payload: Array | None, floor: float | None
) -> Solution:
    """Solve for `goals` (N, 4, 4), base_from_tool, on the full model. `floor` is squared."""
    count, exact = len(seeds), task.rank == task.rows
    offsets, errors, damping = np.zeros(seeds.T.shape), np.empty((task.rows, count)), np.zeros(count)
    goal, start, todo = np.ascontiguousarray(goals[:, :3].T), np.ascontiguousarray(seeds.T), np.arange(count)
    state = [approach, payload]
    frames = task.model.frames(start.T, *state)
    tool = task.tool_frame(frames)
    error = scaled_errors(task, goal, tool)
    offset: Array = np.zeros_like(offsets)
    floors: Array
    for step in range(1, MAX_STEPS + 1):
        columns = task.columns(frames, tool[3])
        gram = np.einsum("jan,jbn->abn", columns, columns)
        factor = _cholesky(gram, task.ridge)
        if step == 1:
            manipulability, floors = _floors(task, gram, factor, error, floor)
        else:
            error += np.einsum("jan,jn->an", columns, offset)
        damping[todo] = mu = _damp(task, gram, factor, floors, damping[todo])
        offset, before = np.einsum("jan,an->jn", columns, _solve(factor, error)), offset
        frames = task.model.frames((start + offset * task.units[:, None]).T, *state)
        tool = task.tool_frame(frames)
        error = scaled_errors(task, goal, tool)
        offsets[:, todo], errors[:, todo] = offset, error
        moving = (_squares(offset - before) > SETTLED**2) | (exact & (mu == 0))
        keep = np.flatnonzero(moving & (_squares(error) > SOLVED**2))
        if not len(keep):
            break
        if len(keep) < 0.8 * len(todo):
            state = picked(keep, *state)
            todo, goal, start, frames, tool, error, offset, floors = (
                array.take(keep, axis=-1)
                for array in (todo, goal, start, frames, tool, error, offset, floors)
            )
    errors[:3] *= task.length
    return Solution(seeds + offsets.T * task.units, errors.T, manipulability, damping)


def _squares(vectors: Array) -> Array:
    return np.einsum("an,an->n", vectors, vectors)


def scaled_errors(task: Task, goal: Array, tool: Array) -> Array:
    """The scaled translation and the rotation vector (rows, N) from `tool` to `goal`."""
    shift = (goal[3] - tool[3]) / task.length
    if task.rows == 3:
        return shift
    turn = cross(tool[:3], goal[:3]).sum(axis=0)
    sine, cosine = np.sqrt(_squares(turn)) + 1e-300, np.einsum("kan,kan->n", tool[:3], goal[:3]) - 1
    turn *= np.arctan2(sine, cosine) / sine
    if (far := cosine < 0).any():  # Towards half a turn the cross products lose the axis.
        turn[:, far] = pose_error(to_matrices(goal[..., far]), to_matrices(tool[..., far]))[:, 3:].T
    return np.concatenate([shift, turn])


def _floors(task: Task, gram: Array, factor: Array, error: Array, floor: float | None) -> tuple[Array, Array]:
    """The manipulability at each seed, and its squared floor: zero where no damping will be needed."""
    manipulability, weakness = _condition(task, gram, factor)
    size = weak = np.sqrt(_squares(error))
    if floor is None and task.rank == task.rows:
        weak = np.sqrt(_squares(_solve(factor, error))) / weakness
    floors = correction_floor(size, weak) if floor is None else floor
    return manipulability, floors * (floors * weakness > WATCHED)


def _damp(task: Task, gram: Array, factor: Array, floors: Array, least: Array) -> Array:
    """The damping μ. Where it is not zero, `factor` becomes that of J Jᵀ + μ² I.

    It never falls below the `least` of earlier steps: a straight elbow would snap to one side.
    """
    squared = least**2
    if len(watched := np.flatnonzero(floors)):
        manipulability, weakness = _condition(
            task, gram.take(watched, axis=-1), factor.take(watched, axis=-1)
        )
        needed = squared_damping(manipulability / task.usual_manipulability, weakness, floors[watched])
        squared[watched] = np.maximum(squared[watched], needed)
    if len(damped := np.flatnonzero(squared)):
        factor[..., damped] = _cholesky(gram.take(damped, axis=-1), task.ridge + squared[damped])
    return np.sqrt(squared)


def _condition(task: Task, gram: Array, factor: Array) -> tuple[Array, Array]:
    """`Task.condition`, taken from the Cholesky factor where J Jᵀ has full rank."""
    if task.rank < task.rows:
        return task.condition(gram.T)
    inverse = np.zeros_like(factor)
    for k in range(task.rows):
        inverse[k, k] = 1 / factor[k, k]
        inverse[k, :k] = np.einsum("jn,jin->in", factor[k, :k], inverse[:k, :k]) * -inverse[k, k]
    return np.einsum("aan->an", factor).prod(axis=0), np.einsum("abn,abn->n", inverse, inverse)


def _cholesky(gram: Array, shift: Array | float) -> Array:
    """The lower factor of `gram + shift I`; what lies above its diagonal means nothing."""
    factor = np.empty_like(gram)
    for k in range(len(gram)):
        column = gram[k:, k] - np.einsum("ikn,kn->in", factor[k:, :k], factor[k, :k])
        column[0] = np.maximum(column[0], 0.0) + shift
        np.divide(column, np.sqrt(column[0]), out=factor[k:, k])
    return factor


def _solve(factor: Array, right: Array) -> Array:
    """The x for which `factor factorᵀ x = right`."""
    x = right.copy()
    for k in range(len(x)):
        x[k] /= factor[k, k]
        x[k + 1 :] -= factor[k + 1 :, k] * x[k]
    for k in reversed(range(len(x))):
        x[k] /= factor[k, k]
        x[:k] -= factor[k, :k] * x[k]
    return x
