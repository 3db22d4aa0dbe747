"""`Loads` for one pose.

    load = r · (g × a, g · a)

a is the axis of the load's channel and g gravity, in the base link. r is (first moment about the joint, 0)
for a moment, and (0, 0, 0, mass) for a force. Both are weighted sums of the nominal frames' homogeneous axes
and origins.
"""

import math
import threading
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from robocal_ros.calibration.model.effects.loads import GRAVITY, INERTIALS, Loads, link_masses
from robocal_ros.correction.single.links import SHIFTS, turn
from robocal_ros.correction.single.terms import Pose, Term, joined
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


def loads_term(chain: Chain, group: Sequence[Loads], gain: Array) -> Term:
    frames = _nominal_frames(chain)
    channel, point, carried = joined(group, "channel", "point", "carried")
    usual = np.concatenate([np.full(len(each.point), float(each.payload)) for each in group])
    pull = GRAVITY * np.asarray(group[0].down)
    deflected, load = np.nonzero(gain)
    # Loads on one channel that deflect the same channel are added up beforehand.
    pairs, pair = np.unique(np.c_[deflected, channel[load]], axis=0, return_inverse=True)
    summing = np.zeros((len(pairs), len(channel)))
    summing[pair.ravel(), load] = gain[deflected, load]
    axes, across = 4 * (pairs[:, 1] // 6) + pairs[:, 1] % 3, np.zeros((4, 4))
    across[:3] = np.c_[np.cross(pull, np.eye(3)), pull]
    fixed, by_payload = _weights(chain, channel, point, carried)

    @lru_cache(maxsize=1)
    def levers(payload: float | None) -> Array:
        return summing @ (fixed + (usual[:, None] if payload is None else payload) * by_payload)

    def values(pose: Pose) -> Array:
        vectors = frames(pose.positions)
        return (levers(pose.payload).dot(vectors) * vectors.take(axes, 0).dot(across)).ravel()

    return Term(values, np.eye(len(gain))[:, pairs[:, 0].repeat(4)])


def _weights(chain: Chain, channel: Array, point: Array, carried: Array) -> Array:
    """(2, F, 4 (m + 2)): each r's weights on the frames' vectors, without a payload and for each kg."""
    count = len(chain.links)
    weights = np.zeros((2, len(channel), count + 1, 4))
    for i, (joint, at) in enumerate(zip(channel // 6, point)):
        if at == INERTIALS:
            weights[0, i, joint + 1 : count] = link_masses(chain)[joint:]
            weights[1, i, count - 1, 3] = 1.0
        else:
            weights[int(carried[i] != 0), i, min(at, count - 1), 3 if at < count else at - count] = 1.0
        mass = weights[:, i, :, 3].sum(axis=1)
        if channel[i] % 6 < 3:
            weights[:, i], weights[:, i, count, 3] = 0.0, mass
        else:
            weights[:, i, joint, 3] -= mass
    return weights.reshape(2, len(channel), -1)


class _NominalFrames(threading.local):
    """`axis_frames` for one pose. Each thread has its own work arrays, with their views made once."""

    def __init__(self, chain: Chain) -> None:
        count, links = len(chain.moving), chain.axis_links
        terms = np.zeros((1 + 3 * count, count, 4, 4))
        for i, slides in enumerate(chain.slides):
            if slides:
                terms[[0, 1 + 2 * count + i], i] = links[i + 1], SHIFTS[2] @ links[i + 1]
            else:
                terms[[0, 1 + i, 1 + count + i], i] = turn(2) @ links[i + 1]
        self._positions: list[float] = []
        steps, frames = np.empty((count, 4, 4)), np.tile(np.eye(4), (count + 2, 1, 1))
        frames[0] = links[0].T
        products = list(zip(steps, frames[:count], frames[1:]))
        self._arrays = (
            terms.swapaxes(2, 3).reshape(len(terms), -1),
            steps.reshape(-1),
            products,
            frames.reshape(-1, 4),
        )

    def __call__(self, positions: list[float]) -> Array:
        """(4 (m + 2), 4): each frame's homogeneous x, y, z and origin, and then the base link's.

        The next call overwrites it.
        """
        terms, steps, products, vectors = self._arrays
        if positions == self._positions:  # A model and its fallback both ask.
            return vectors
        np.array([1.0, *map(math.cos, positions), *map(math.sin, positions), *positions]).dot(terms, steps)
        for step, before, after in products:
            step.dot(before, after)
        self._positions = positions
        return vectors


_nominal_frames = lru_cache(maxsize=16)(_NominalFrames)
