"""Transmission error of any smooth shape: each joint's curve is a sum of splines, in ever finer levels.

A level is worth adding where the poses between two of its knots agree on their pull g (see `orders.py`).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.effects.building import motion_channels, usual_size
from robocal_ros.calibration.model.effects.splines import Splines
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array

Level = tuple[int, int]  # joint, knots to a turn

KNOTS = (16, 32, 64, 128)
"""The levels of a joint's curve, in knots to a turn. A further level would double the columns, and
lowers the cross-validated error of real arms by only 3 to 4%."""

_POSITIONS_PER_KNOT = 1.2
"""Above 1, with room for the levels of a grid that happen to share a knot."""

_SAME_POSITION = 2e-3
"""A joint that returns to within this (rad or m) is at the same position."""

_AGREEMENT_TO_REFINE, _AGREEMENT_IF_LIKELY, _AGREEMENT_TO_BEGIN = 2.0, 3.0, 4.0
"""Deviations needed to refine a curve, and to begin one on a robot with and without other effects."""


@dataclass(frozen=True, eq=False)
class Intervals:
    """For each level that one joint's positions can check, which two knots each pose lies between.

    A level needs more different positions than knots. On a coarser grid, a curve would learn each position
    by heart. Every fold has those same positions, so cross-validation would not notice.
    """

    of_level: dict[int, Array]

    @staticmethod
    def of(positions: Array) -> "Intervals":
        count = _distinct_positions(positions)
        levels = {knots: np.unique(_knot_below(positions, knots), return_inverse=True) for knots in KNOTS}
        return Intervals(
            {k: at for k, (used, at) in levels.items() if count > _POSITIONS_PER_KNOT * len(used)}
        )

    def new_levels(self, pull: Array, finest: int, likely: bool) -> list[int]:
        """Those beyond the `finest` so far, up to the one at which neighbouring poses agree most."""
        finer = [knots for knots in self.of_level if knots > finest]
        scores = [_agreement(self.of_level[knots], pull) for knots in finer]
        needed = _AGREEMENT_TO_REFINE if finest else _AGREEMENT_IF_LIKELY if likely else _AGREEMENT_TO_BEGIN
        return finer[: int(np.argmax(scores)) + 1] if max(scores, default=0.0) > needed else []


def curve(state: State, levels: Sequence[Level]) -> Effect:
    """The splines of these levels.

    Each level after the coarsest adds only the knots that lie between those before it. A knot without a
    pose beside it is left out, and the prior holds one with few poses near zero.
    """
    chain, splines = state.chain, []
    for joint, knots in levels:
        below = _knot_below(state.positions[joint], knots)
        beside = np.concatenate([below, below + 1])
        beside = np.unique(beside if chain.slides[joint] else beside % knots)
        splines += [(joint, knots, knot) for knot in beside.tolist() if knot % 2 or knots == KNOTS[0]]
    own = motion_channels(chain)
    sizes = [usual_size(chain, channel) for channel in own]
    parameters = tuple(
        Parameter(f"{chain.moving[j].name}.curve.{knot}/{knots}", *sizes[j]) for j, knots, knot in splines
    )
    features = Splines(*np.array(splines).T)
    return Effect("curve", features, parameters, own[features.joint], np.arange(len(splines)))


def _knot_below(positions: Array, knots: int) -> Array:
    return np.floor(positions * knots / (2 * np.pi)).astype(int)


def _distinct_positions(positions: Array) -> int:
    """How many different positions a joint was measured at. On a grid, these are its levels."""
    cells = np.unique(np.floor(positions / _SAME_POSITION))
    # A position on the edge between two cells fills both, so a run of filled cells counts half.
    runs = np.diff(np.flatnonzero(np.r_[True, np.diff(cells) > 1, True]))
    return int(((runs + 1) // 2).sum())


def _agreement(interval: Array, pull: Array) -> float:
    """The sum of gᵢ gⱼ over the pairs of poses between the same two knots, in its standard deviations."""
    squared = pull**2
    total, squares, fourths = (np.bincount(interval, power) for power in (pull, squared, squared**2))
    spread = np.sqrt(2 * np.maximum(squares**2 - fourths, 0).sum())
    return float((total**2 - squares).sum() / spread) if spread else 0.0
