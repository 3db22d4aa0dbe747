"""The tool's pose and Jacobian on a model with effects, for one pose.

Axis frame i is deflected by a shift T_i and turns X_i, Y_i and Z_i, where Z_i includes the joint's motion:

    tool_from_base = (Z_m tool)⁻¹ · U_m ··· U_0,    U_i = Y_i⁻¹ · X_i⁻¹ · (Z_i−1 link_i T_i)⁻¹

Each of a step's three factors is linear in sines, cosines and shifts. The product up to U_i+1 holds joint i's
axis z and origin o in the tool's frame, and its Jacobian column is (o × z, z), or (z, 0) if it slides.
"""

import math
import threading
from functools import lru_cache
from typing import Any

import numpy as np

from robocal_ros.correction.single.deflections import deflections
from robocal_ros.correction.single.links import SHIFTS, turn
from robocal_ros.correction.single.terms import Pose
from robocal_ros.correction.task import Task
from robocal_ros.kinematics.transforms import Array, invert


class _Scratch(threading.local):
    """Each thread's work arrays, with their views made once. The first step is its own product."""

    def __init__(self, count: int, width: int, waves: int) -> None:
        weights, factors, memory = (
            np.empty(width),
            np.empty((3, count, 4, 4)),
            np.empty((2 * count - 1, 4, 4)),
        )
        steps, products = memory[:count], memory[count - 1 :]
        links = list(zip(products[:-1], steps[-2::-1], products[1:]))
        self.arrays: tuple[Any, ...] = (
            weights,
            weights[:waves],
            factors.reshape(-1),
            *factors,
            steps,
            links,
            products,
            products[-1],
        )


class DeflectedKernel:
    """`Kernel` for the whole model."""

    def __init__(self, task: Task) -> None:
        self._chain = chain = task.model.chain
        self._deflections = deflections(task.model)
        self._spread, self._terms = _tables(task)
        count = len(chain.links)
        self._scratch = _Scratch(count + 1, len(self._spread), 6 * count)
        self._entries = _jacobian_entries(chain.slides)[:, :, : task.rows].copy()
        turns = ~chain.slides & (np.arange(task.rows) < 3)[:, None]
        self._scale = np.where(turns, 1 / task.length, 1.0)
        self._coupling = task.coupling

    def __call__(self, approach: Array | None, payload: float | None, q: Array) -> tuple[Array, Array]:
        """`tool_from_base`, and the scaled Jacobian (rows, n) in tool axes."""
        chain = self._chain
        positions = (chain.coupling[0].dot(q) + chain.coupling[1] if chain.has_mimic else q).tolist()
        extended = np.array([*positions, 1.0])
        moves = np.concatenate([self._deflections(Pose(q, positions, extended, approach, payload)), extended])
        weights, angles, factors, about_y, about_x, rest, steps, links, products, last = self._scratch.arrays
        self._spread.dot(moves, weights)
        np.sin(angles, angles)
        weights.dot(self._terms, factors)
        np.matmul(np.matmul(about_y, about_x), rest, steps)
        for outer, step, product in links:
            outer.dot(step, product)
        pairs = products.take(self._entries)
        both = pairs[0] * pairs[1]
        jacobian = (both[0] - both[1]) * self._scale
        return last.copy(), jacobian if self._coupling is None else jacobian.dot(self._coupling)


deflected_kernel = lru_cache(maxsize=16)(DeflectedKernel)


def _tables(task: Task) -> tuple[Array, Array]:
    """Two matrices. The first takes the deflections, the positions and 1 to each frame's three angles, those
    plus a quarter turn, its three shifts, the positions and 1. With sines in place of the angles, these are
    the weights that the second takes to the factors (3, m + 2, 4, 4) of U_0 to U_m and of the tool's step.
    """
    chain = task.model.chain
    count, slides = len(chain.links), np.r_[chain.slides, False]
    given = np.eye(7 * count)
    deflected, (*positions, one) = given[: 6 * count].reshape(count, 6, -1), given[6 * count :]
    angles = deflected[:, 3:].copy()
    angles[:-1, 2] += np.array(positions) * ~chain.slides[:, None]
    parts = angles, angles + math.pi / 2 * one, deflected[:, :3]
    spread = np.vstack([*(part.reshape(3 * count, -1) for part in parts), *positions, one])
    sin, cos, shift = np.arange(9 * count).reshape(3, count, 3)
    terms = np.zeros((len(spread), 3, count + 1, 4, 4))
    terms[-1, :2, -1] = np.eye(4)
    backwards = [turn(axis).swapaxes(1, 2) for axis in range(3)]
    for i, link in enumerate(invert(np.array([*chain.axis_links, task.tip_from_tool]))):
        if i < count:
            terms[[-1, cos[i, 1], sin[i, 1]], 0, i] = backwards[1]
            terms[[-1, cos[i, 0], sin[i, 0]], 1, i] = backwards[0]
            terms[shift[i], 2, i] = -SHIFTS
        if i == 0:
            terms[-1, 2, i] = link
        else:
            terms[[-1, cos[i - 1, 2], sin[i - 1, 2]], 2, i] = link @ backwards[2]
            if slides[i - 1]:
                terms[9 * count + i - 1, 2, i] = -link @ SHIFTS[2]
    return spread, terms.reshape(len(spread), -1)


def _jacobian_entries(slides: Array) -> Array:
    """(2, 2, 6, m): where in the products a, b, c and d lie, as [[a, c], [b, d]], for each entry ab − cd."""
    start = 16 * (len(slides) - np.arange(len(slides)))
    z, o = (start + 4 * np.arange(3)[:, None] + column for column in (2, 3))
    zero, one = np.full_like(z, 12), np.full_like(z, 15)  # In a transform's last row.
    after, before = [1, 2, 0], [2, 0, 1]
    crossed = np.array([[o[after], o[before]], [z[before], z[after]]])
    axis, nothing = np.array([[z, zero], [one, zero]]), np.full_like(crossed, 12)
    return np.concatenate([np.where(slides, axis, crossed), np.where(slides, nothing, axis)], axis=2)
