"""A smooth transmission error, Δq = Σ_k c_k B_k(q). `selection/curves.py` places the knots."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.calibration.model.effects.state import State
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Splines:
    """Cubic B-splines of one `joint` each, with `knots` to a turn (2π rad or m), centred on number `knot`.

    Each is 1 at its centre and 0 from two knots away. On a revolute joint it repeats every turn.
    """

    joint: Array
    knots: Array
    knot: Array

    @cached_property
    def _levels(self) -> tuple[Array, Array, Array, Array]:
        """The joint and the knots of each level, the first knot in the table, and the table of rows.

        Knots without a spline, and both ends of the table, lead to a spare row.
        """
        (joint, knots), level = np.unique([self.joint, self.knots], axis=1, return_inverse=True)
        level, lowest = level.ravel(), self.knot.min() - 1
        table = np.full((len(joint), self.knot.max() - lowest + 2), len(self.knot))
        table[level, self.knot - lowest] = np.arange(len(self.knot))
        return joint, knots, lowest, table

    def __call__(self, state: State) -> Array:
        """Only four splines of a level are not zero at a pose, so only those are computed."""
        joints, knots, lowest, table = self._levels
        place = state.positions[joints] * (knots / (2 * np.pi))[:, None]
        below = np.floor(place)
        beyond, values = place - below, np.zeros((len(self.knot) + 1, len(state.q)))
        for offset in (-1, 0, 1, 2):
            knot = below + offset
            knot -= np.floor(knot / knots[:, None]) * (knots * ~state.chain.slides[joints])[:, None]
            column = np.fmin(np.fmax(knot - lowest, 0), table.shape[1] - 1).astype(int)
            rows = table.take(column + table.shape[1] * np.arange(len(table))[:, None])
            outer = 2 - np.abs(beyond - offset)
            inner = np.maximum(outer - 1, 0)
            spline = outer * outer * outer / 4 - inner * inner * inner
            values.ravel()[rows * len(state.q) + np.arange(len(state.q))] = spline
        return values[:-1]
