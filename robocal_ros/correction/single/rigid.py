"""The tool's pose and Jacobian on a model's geometry alone, for one pose.

Each joint is one 10x10 matrix, an adjoint beside a transform, that is linear in the joint's sine and cosine,
or in its travel. One chain of products from the tool to the base then gives the pose and the whole Jacobian,
in tool axes.
"""

import math
import threading
from functools import lru_cache

import numpy as np
from scipy.linalg import block_diag
from scipy.linalg.lapack import dgesv

from robocal_ros.correction.task import Task
from robocal_ros.kinematics.transforms import Array, adjoint, exp_twist, invert

_EYE = np.eye(4)


def inverse(transform: Array) -> Array:
    """`invert` for one transform, in a single call."""
    return dgesv(transform, _EYE)[2]


class _Scratch(threading.local):
    """Each thread's work arrays, with their views made once. The last step is its own product."""

    def __init__(self, count: int) -> None:
        memory = np.empty((2 * count - 1, 10, 10))
        steps, products = memory[:count], memory[count - 1 :]
        links = list(zip(products[:-1], steps[-2::-1], products[1:]))
        self.arrays = steps.reshape(-1), links, products, products[-1, 6:, 6:]


class Kernel:
    """The pose and scaled Jacobian of a task's tool, without the model's effects."""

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
        self._coupling = task.coupling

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
        return corner.copy(), jacobian if self._coupling is None else jacobian.dot(self._coupling)

    def pose(self, q: Array) -> Array:
        """`base_from_tool`."""
        return inverse(self(q)[0])


kernel = lru_cache(maxsize=32)(Kernel)
