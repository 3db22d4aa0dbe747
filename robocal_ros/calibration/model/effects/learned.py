"""What no physics explains: a smooth shift of the whole arm, as a Gaussian process over its joints."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.calibration.model.coverage import fade
from robocal_ros.calibration.model.effects.building import effect_of
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import COMPONENTS
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array

_LEAST_SPREAD = 0.05
"""Keeps the bumps of a joint that hardly moved from becoming needles (rad or m)."""


@dataclass(frozen=True, eq=False)
class Bumps:
    """A Gaussian process over the joint positions, carried by `centres` (F, m); it fades beyond the range.

    The features are whitened, so that independent coefficients of size s give a field of size s.
    """

    centres: Array
    widths: Array
    lower: Array
    upper: Array

    def _kernel(self, positions: Array) -> Array:
        a, b = self.centres / self.widths, positions / self.widths[:, None]
        return np.exp(a @ b - 0.5 * (a * a).sum(axis=1)[:, None] - 0.5 * (b * b).sum(axis=0))

    @cached_property
    def whitening(self) -> Array:
        gram = self._kernel(self.centres.T) + 1e-6 * np.eye(len(self.centres))
        return np.linalg.inv(np.linalg.cholesky(gram))

    def __call__(self, state: State) -> Array:
        inside = fade(state.positions, self.lower, self.upper).prod(axis=0)
        return (self.whitening @ self._kernel(state.positions)) * inside


def learned(state: State, count: int, width: float) -> Effect:
    """A smooth shift of the whole arm as a function of all joints, `width` standard deviations wide."""
    spread = np.maximum(state.positions.std(axis=1), _LEAST_SPREAD)
    points = state.positions.T / spread
    nearest, chosen = np.full(len(points), np.inf), [0]
    while len(chosen) < count:  # Each centre is the pose furthest from those before it.
        nearest = np.minimum(nearest, ((points - points[chosen[-1]]) ** 2).sum(axis=1))
        chosen.append(int(np.argmax(nearest)))
    bumps = Bumps(state.positions.T[list(dict.fromkeys(chosen))], width * spread, *state.extremes)
    entries = [(f"learned.{COMPONENTS[k]}{i}", k, i) for k in range(3) for i in range(len(bumps.centres))]
    return effect_of("learned", state, bumps, entries)
