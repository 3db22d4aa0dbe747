"""All effects beyond geometry that a model may have."""

from collections.abc import Callable, Sequence

from robocal_ros.calibration.model.effects.backlash import backlash
from robocal_ros.calibration.model.effects.harmonics import periodic, wobble
from robocal_ros.calibration.model.effects.loads import bending, compliance, sag
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.effects.travel import coupling, scale
from robocal_ros.calibration.model.parameters import Effect

TITLES = {
    "compliance": "Joint compliance under the URDF's masses",
    "sag": "Joint compliance under unknown masses",
    "bending": "Bending across the joint axes",
    "backlash": "Backlash",
    "scale": "Joint scale",
    "coupling": "Coupling between joints",
    "periodic": "Transmission error, once and twice a turn",
    "curve": "Transmission error, a smooth curve",
    "ripple": "Transmission error, high orders",
    "wobble": "Run-out and wobble of the axes",
    "learned": "Smooth learned residual",
}

PHYSICAL = (compliance, sag, backlash, scale, periodic)
"""Few and cheap effects, which explain most large residuals that are not outliers."""

LASTING = ("compliance", "sag", "bending", "backlash")
"""The effects whose physics holds beyond the poses that were measured."""

EVERY = (*PHYSICAL, coupling, bending, wobble)


def build(state: State, makers: Sequence[Callable[[State], Effect]] = EVERY) -> list[Effect]:
    """Those of the effects that these poses could show."""
    return [effect for effect in (make(state) for make in makers) if effect.parameters]
