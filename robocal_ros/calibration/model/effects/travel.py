"""Joint scale and coupling: Δq_i = Σ_j c_ij · (q_j − middle of its range)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.effects.building import effect_of, motion_channels
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Travel:
    """Each joint's distance from the middle of its range, levelling off smoothly beyond that range."""

    lower: Array
    upper: Array

    def __call__(self, state: State) -> Array:
        lower, upper = self.lower[:, None], self.upper[:, None]
        inside, width = np.clip(state.positions, lower, upper), 0.2 * (upper - lower) + 1e-6
        return inside - (lower + upper) / 2 + width * np.tanh((state.positions - inside) / width)


def _travel(kind: str, state: State, entries: Sequence[tuple[str, int, int]]) -> Effect:
    slides = state.chain.slides
    return effect_of(
        kind, state, Travel(*state.extremes), entries, lambda j, _: ("m" if slides[j] else "rad", 1.0)
    )


def scale(state: State) -> Effect:
    entries = [("scale", c, c // 6) for c in motion_channels(state.chain)]
    return _travel("scale", state, entries)


def coupling(state: State) -> Effect:
    """A joint moves a little with its neighbours, or with another of the wrist's three joints."""
    joints = state.chain.moving
    entries = [
        (f"coupling.{other.name}", channel, j)
        for i, channel in enumerate(motion_channels(state.chain))
        for j, other in enumerate(joints)
        if abs(i - j) == 1 or (i != j and min(i, j) >= len(joints) - 3)
    ]
    return _travel("coupling", state, entries)
