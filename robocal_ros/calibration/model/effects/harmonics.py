"""Errors that repeat with a joint's turn: Σ_k a_k sin(k q) + b_k cos(k q), along its motion or across it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.coverage import fade
from robocal_ros.calibration.model.effects.building import effect_of, motion_channels
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import COMPONENTS
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.forward import sin_cos
from robocal_ros.kinematics.transforms import Array

_LOW_ORDERS = (1, 2)
"""Cycles a turn that an eccentric or oval part gives."""

_WHOLE_TURN, _ENDLESS = 6.0, 1e3
"""Travel (rad) that shows all of a low order, and the range in which it then holds."""

_POSES_FOR_VARIATION = 50
"""Enough to tell whether a wave varies."""


@dataclass(frozen=True, eq=False)
class Harmonics:
    """sin and cos of `order * position` for each listed joint, less their `mean` (2 H,) in the samples.

    Each fades beyond its `lower` and `upper`. Taking the mean out leaves it with the geometry, which is
    then right by itself where they have faded.
    """

    joint: Array
    order: Array
    lower: Array
    upper: Array
    mean: Array

    def __call__(self, state: State) -> Array:
        positions = state.positions[self.joint]
        waves = np.stack(sin_cos(self.order[:, None] * positions), axis=1) - self.mean.reshape(-1, 2, 1)
        return (waves * fade(positions, self.lower, self.upper)[:, None]).reshape(-1, len(state.q))


def harmonics(kind: str, state: State, orders: Sequence[tuple[int, float]]) -> Effect:
    """Transmission error with these (joint, cycles a turn); for `wobble`, motion across the joint's own."""
    joint, order = np.array([j for j, _ in orders], int), np.array([k for _, k in orders], float)
    own = motion_channels(state.chain)
    entries = [
        (f"{kind}.{COMPONENTS[channel % 6] + '.' if kind == 'wobble' else ''}{wave}{k:g}", channel, 2 * i + w)
        for i, (j, k) in enumerate(orders)
        for channel in range(6 * j, 6 * j + 6)
        if (channel == own[j]) != (kind == "wobble")
        for w, wave in enumerate(("sin", "cos"))
    ]
    lower, upper = (bound[joint] for bound in state.extremes)
    # A low order that was seen over a whole turn holds on every other turn too.
    endless = _ENDLESS * (
        np.isin(order, _LOW_ORDERS) & (upper - lower > _WHOLE_TURN) & ~state.chain.slides[joint]
    )
    phase = (order[:, None] * state.positions[joint]).astype(np.float32)  # Ample for a mean, and far faster.
    mean = np.c_[np.sin(phase).mean(axis=1), np.cos(phase).mean(axis=1)].astype(float).ravel()
    features = Harmonics(joint, order, lower - endless, upper + endless, mean)
    return effect_of(kind, state.thinned(_POSES_FOR_VARIATION), features, entries)


def periodic(state: State, kind: str = "periodic") -> Effect:
    return harmonics(
        kind, state, [(j, order) for j in range(len(state.chain.moving)) for order in _LOW_ORDERS]
    )


def wobble(state: State) -> Effect:
    return periodic(state, "wobble")
