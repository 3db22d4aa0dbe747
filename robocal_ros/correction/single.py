"""The minimisation of `batch` for one pose and geometry alone, in as few array calls as possible.

With one pose, the time goes into calling numpy and not into arithmetic. So each joint is one 10x10
matrix, an adjoint beside a transform, that is linear in the joint's sine and cosine, or in its travel.
One chain of products from the tool to the base then gives the pose and the whole Jacobian, in tool axes.
"""

import math
import threading
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag
from scipy.linalg.lapack import dgesv, dposv, dpotri

from robocal_ros.correction.task import (
    MAX_STEPS,
    SETTLED,
    SOLVED,
    WATCHED,
    Task,
    correction_floor,
    squared_damping,
)
from robocal_ros.kinematics.transforms import Array, adjoint, exp_twist, invert, pose_error

_EYE = {rows: np.eye(rows) for rows in (3, 4, 6)}


class Step(NamedTuple):
    q: Array
    error: Array  # scaled, in tool axes
    tool_from_base: Array
    manipulability: float
    damping: float


class _Scratch(threading.local):
    """Each thread's work arrays, with their views made once. The last step is its own product."""

    def __init__(self, count: int) -> None:
        memory = np.empty((2 * count - 1, 10, 10))
        steps, products = memory[:count], memory[count - 1 :]
        links = list(zip(products[:-1], steps[-2::-1], products[1:]))
        self.arrays = steps.reshape(-1), links, products, products[-1, 6:, 6:]


class Kernel:
    """The pose and scaled Jacobian of a task's tool."""

    def __init__(self, task: Task) -> None:
        self._chain = chain = task.model.chain
        count, self._slides = len(chain.moving), bool(chain.slides.any())
        links = chain.axis_links.copy()
        links[-1] = links[-1] @ task.tip_from_tool
        terms = np.zeros(((2 + self._slides) * count + 1, count, 10, 10))
        for i, slides in enumerate(chain.slides):
            twists = np.outer([0, 1, 0] if slides else [0, np.pi / 2, np.pi], np.eye(6)[2 if slides else 5])
            steps = invert(exp_twist(twists) @ links[i + 1])
            poses = steps @ invert(links[0]) if i == 0 else steps.copy()
            steps[:, :3, 3] /= task.length
            zero, quarter, half = map(block_diag, adjoint(steps), poses)
            middle = (zero + half) / 2
            terms[[0, 1 + i, 1 + (1 + slides) * count + i], i] = middle, zero - middle, quarter - middle
        self._terms = terms.reshape(len(terms), -1)
        self._scratch = _Scratch(count)
        self._entries = (
            100 * np.arange(count)[::-1] + np.where(chain.slides, 2, 5) + 10 * np.arange(task.rows)[:, None]
        )
        self._coupling = chain.coupling[0] * task.units / np.where(chain.slides, task.length, 1.0)[:, None]
        self._coupling[:, task.model.nominal.locked] = 0.0  # No step then moves a locked joint.
        self._is_coupled = chain.has_mimic or bool(task.model.nominal.locked.any())

    def __call__(self, q: Array) -> tuple[Array, Array]:
        """`tool_from_base`, and the Jacobian (rows, n)."""
        mimics = self._chain.has_mimic
        values = (self._chain.coupling[0].dot(q) + self._chain.coupling[1] if mimics else q).tolist()
        weights = [1.0, *map(math.cos, values), *map(math.sin, values), *(values if self._slides else ())]
        flat, links, products, corner = self._scratch.arrays
        np.array(weights).dot(self._terms, flat)
        for outer, step, product in links:
            outer.dot(step, product)
        jacobian = products.take(self._entries)
        return corner.copy(), jacobian.dot(self._coupling) if self._is_coupled else jacobian

    def pose(self, q: Array) -> Array:
        """`base_from_tool`."""
        return dgesv(self(q)[0], _EYE[4])[2]


kernel = lru_cache(maxsize=32)(Kernel)


def solve_one(
    task: Task, goal: Array, seed: Array, floor: float | None = None, threshold: float | None = None
) -> Step:
    """Solve for `goal`, base_from_tool. The squared `floor` and W0 default to those of a correction."""
    evaluate, exact, eye = kernel(task), task.rank == task.rows, _EYE[task.rows]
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
        manipulability, weakness = task.condition(gram)
        return float(manipulability), float(weakness)
    return math.prod(factor.diagonal().tolist()), sum(dpotri(factor)[0].diagonal().tolist())
