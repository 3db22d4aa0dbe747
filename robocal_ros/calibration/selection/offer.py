"""What the selection may choose from. It depends on the poses alone, not on what was measured at them."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.effects.catalogue import build
from robocal_ros.calibration.model.effects.learned import learned
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.model.structure import Choices
from robocal_ros.kinematics.transforms import Array

_FEWEST_POSES = 40
"""With fewer, the learned residual could only learn them by heart."""

_POSES_PER_CENTRE, _FEWEST_CENTRES, _MOST_CENTRES = 10, 80, 160
"""The size of the learned residual. Each centre adds three parameters, so more would be slow."""

_WIDTHS = (1.3, 3.0)
"""Of its bumps, in standard deviations of each joint: one for local errors, and one for a gentle field."""

_PROBE_CENTRES, _PROBE_WIDTH = 30, 2.0
"""A small one between those two, which shows cheaply whether they are worth trying."""


@dataclass(frozen=True, eq=False)
class Offer:
    effects: list[Effect]
    ripple: Array  # which joints may have high orders
    curve: Array  # which may have a smooth curve
    learned: list[Effect]  # the probe, then those of full size

    @staticmethod
    def of(state: State, choices: Choices) -> "Offer":
        def allowed(kind: str) -> Array:
            return np.array([not choices.fixes(f"{joint.name}.{kind}") for joint in state.chain.moving])

        effects = (e.select(allowed(e.kind)[e.channel // 6]) for e in build(state))
        fields = _learned(state) if len(state.q) >= _FEWEST_POSES and allowed("learned").all() else []
        return Offer([e for e in effects if e.parameters], allowed("ripple"), allowed("curve"), fields)


def _learned(state: State) -> list[Effect]:
    centres = int(np.clip(len(state.q) // _POSES_PER_CENTRE, _FEWEST_CENTRES, _MOST_CENTRES))
    shapes = [(_PROBE_CENTRES, _PROBE_WIDTH), *((centres, width) for width in _WIDTHS)]
    return [learned(state, *shape) for shape in shapes]
