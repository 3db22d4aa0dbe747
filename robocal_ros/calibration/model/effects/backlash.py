"""Backlash: a joint stops short by half its play, Δq = −b · sign(direction of approach) / 2."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.effects.building import effect_of, motion_channels
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Lag:
    """Minus half of each joint's direction of approach: its coefficient is the joint's lost motion."""

    def __call__(self, state: State) -> Array:
        if state.approach is None:
            return np.zeros_like(state.positions)
        return -0.5 * np.sign(state.chain.coupling[0]) @ state.approach.T


def backlash(state: State) -> Effect:
    return effect_of(
        "backlash", state, Lag(), [("backlash", c, c // 6) for c in motion_channels(state.chain)]
    )
