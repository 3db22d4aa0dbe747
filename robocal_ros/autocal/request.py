"""What the user asks of an unattended calibration."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.checks import require_metres
from robocal_ros.kinematics.transforms import Array

BUDGET = 3600.0

_LOOSEST_GOAL = 0.01
"""Metres. An uncalibrated arm does better, so a larger goal was given in millimetres."""

_LONGEST_BUDGET = 86400.0

_ROUNDING = 1e-3
"""Radians or metres by which a typed range may pass a joint's limit."""


@dataclass(frozen=True, eq=False)
class Request:
    """`goal` is a mean position error (m), or 0 for none. `budget` is in seconds.

    `ranges` (2, n) are the joints' lower and upper ends, and infinite for a joint that was given none.
    `box` (2, 3) holds the lowest and highest corner for the target, in the base link.
    """

    goal: float
    budget: float
    ranges: Array
    box: Array | None = None

    @property
    def ranges_every_joint(self) -> bool:
        return bool(np.isfinite(self.ranges).all())


def make_request(
    chain: Chain,
    goal: float = 0.0,
    budget: float = 0.0,
    joint_names: Sequence[str] = (),
    lower: Sequence[float] = (),
    upper: Sequence[float] = (),
    within: Sequence[float] = (),
) -> Request:
    """Check the fields of a `calibrate_cell` goal."""
    if not 0 <= goal <= _LOOSEST_GOAL:
        raise InputError(f"The goal must be from 0 to {_LOOSEST_GOAL:g} m, not {goal:g}. Give metres.")
    if not 0 <= budget <= _LONGEST_BUDGET:
        raise InputError(f"The time budget must be from 0 to {_LONGEST_BUDGET:g} s, not {budget:g}.")
    return Request(goal, budget or BUDGET, _ranges(chain, joint_names, lower, upper), _box(chain, within))


def _ranges(chain: Chain, names: Sequence[str], lower: Sequence[float], upper: Sequence[float]) -> Array:
    if not len(names) == len(set(names)) == len(lower) == len(upper):
        raise InputError("Name each joint once, and give it one lower and one upper end.")
    ranges = np.outer([-np.inf, np.inf], np.ones(len(chain.joint_names)))
    for name, low, high in zip(names, lower, upper):
        if name not in chain.joint_names:
            raise UnknownNameError("joint", name, chain.joint_names)
        joint = chain.joint_names.index(name)
        least, most = np.clip([limit[joint] for limit in chain.limits[:2]], -1e3, 1e3)
        if not least - _ROUNDING <= low <= high <= most + _ROUNDING:
            raise InputError(
                f"The range of {name}, {low:g} to {high:g}, must rise and lie within its limits of "
                f"{least:.4g} to {most:.4g}. Give radians and metres."
            )
        ranges[:, joint] = np.clip([low, high], least, most)
    return ranges


def _box(chain: Chain, within: Sequence[float]) -> Array | None:
    if not len(within):
        return None
    if len(within) != 6 or not np.isfinite(within).all():
        raise InputError("The box for the target needs two opposite corners: x,y,z,x,y,z.")
    box = np.sort(np.reshape(within, (2, 3)), axis=0)
    require_metres("The box for the target", box[1] - box[0], 50 * max(chain.reach, 1.0))
    return box
