"""Features for one pose, with all that does not depend on the pose worked into their gains.

`calibration.model.effects` defines what each must compute. A function here takes a `group` of features of
one class, and the `gain` (6 (m + 1), F) that takes their F values, one after the other, to deflections.
"""

import math
from bisect import bisect
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from robocal_ros.calibration.model.coverage import fade_width
from robocal_ros.calibration.model.effects.backlash import Lag
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.learned import Bumps
from robocal_ros.calibration.model.effects.state import Features, State
from robocal_ros.calibration.model.effects.travel import Travel
from robocal_ros.correction.curves import Curves
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


class Pose(NamedTuple):
    q: Array  # (n,)
    positions: list[float]  # (m,) of the moving joints
    extended: Array  # (m + 1,): the positions, then 1
    approach: Array | None  # (n,)
    payload: float | None


class Term(NamedTuple):
    values: Callable[[Pose], Array | list[float]]  # (F,)
    gain: Array  # (6 (m + 1), F)


def fades(lower: Array, upper: Array, width: Array) -> Callable[[Sequence[float]], list[float]]:
    """`coverage.fade` for one value of each."""
    boxes = np.c_[lower, upper, width].tolist()
    return lambda values: [
        1.0 if low <= x <= high else _falling(max(low - x, x - high) / wide)
        for x, (low, high, wide) in zip(values, boxes)
    ]


def _falling(x: float) -> float:
    return 1 - x * x * (3 - 2 * x) if x < 1 else 0.0


def joined(group: Sequence[Any], *names: str) -> list[Array]:
    return [np.concatenate([getattr(each, name) for each in group]) for name in names]


def lag_term(chain: Chain, group: Sequence[Lag], gain: Array) -> Term:
    undecided, signs = np.zeros(len(chain.joint_names)), np.sign(chain.coupling[0])
    gain = gain @ np.tile(-0.5 * signs, (len(group), 1))
    return Term(lambda pose: undecided if pose.approach is None else pose.approach, gain)


def travel_term(chain: Chain, group: Sequence[Travel], gain: Array) -> Term:
    lower, upper = joined(group, "lower", "upper")
    boxes = np.c_[lower, upper, (lower + upper) / 2, 0.2 * (upper - lower) + 1e-6].tolist()

    def values(pose: Pose) -> list[float]:
        return [
            (inside := low if x < low else high if x > high else x)
            - middle
            + width * math.tanh((x - inside) / width)
            for x, (low, high, middle, width) in zip(pose.positions * len(group), boxes)
        ]

    return Term(values, gain)


def harmonics_term(chain: Chain, group: Sequence[Harmonics], gain: Array) -> Term:
    joint, order, lower, upper, mean = joined(group, "joint", "order", "lower", "upper", "mean")
    angles = np.zeros((len(mean), len(chain.links)))
    angles[np.arange(len(mean)), joint.repeat(2)], angles[1::2, -1] = order.repeat(2), math.pi / 2
    boxes, box = np.unique(np.c_[joint, lower, upper], axis=0, return_inverse=True)
    joints, box = boxes[:, 0].astype(int).tolist(), box.ravel().repeat(2)
    fade = fades(boxes[:, 1], boxes[:, 2], fade_width(boxes[:, 1], boxes[:, 2]))

    def values(pose: Pose) -> Array:
        waves = np.sin(angles.dot(pose.extended)) - mean
        shares = fade([pose.positions[j] for j in joints])
        return waves if min(shares) == 1 else waves * np.array(shares).take(box)

    return Term(values, gain)


def bumps_term(chain: Chain, group: Sequence[Bumps], gain: Array) -> Term:
    (bumps,) = group
    centres, fade = (
        bumps.centres / bumps.widths,
        fades(bumps.lower, bumps.upper, fade_width(bumps.lower, bumps.upper)),
    )
    exponents, widths = np.c_[centres / bumps.widths, -0.5 * (centres**2).sum(axis=1)], bumps.widths.tolist()

    def values(pose: Pose) -> Array:
        size = math.hypot(*[x / width for x, width in zip(pose.positions, widths)])
        inside = math.prod(fade(pose.positions))
        return np.exp(
            exponents.dot(pose.extended) + (math.log(inside) - 0.5 * size * size if inside > 0 else -math.inf)
        )

    return Term(values, gain @ bumps.whitening)


def curves_term(chain: Chain, group: Sequence[Curves], gain: Array) -> Term:
    curves = [(c.joint, c.wraps, c.ends.tolist(), c.pieces.T.tolist()) for each in group for c in each.curves]

    def values(pose: Pose) -> list[float]:
        found = []
        for joint, wraps, ends, pieces in curves:
            turns = pose.positions[joint] / math.tau % 1 if wraps else pose.positions[joint] / math.tau
            middle, a, b, c, d = pieces[bisect(ends, turns)]
            x = turns - middle
            found.append(a + x * (b + x * (c + x * d)))
        return found

    return Term(values, gain)


def general_term(chain: Chain, group: Sequence[Features], gain: Array) -> Term:
    """Right for every class, and slower."""

    def values(pose: Pose) -> Array:
        approach = None if pose.approach is None else pose.approach[None]
        payload = None if pose.payload is None else np.array([pose.payload])
        state = State(chain, pose.q[None], approach, payload)
        return np.concatenate([each(state)[:, 0] for each in group])

    return Term(values, gain)
