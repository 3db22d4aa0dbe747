"""Make an `Effect` from features, deflection[channel] = Σ parameter · feature, with units and priors."""

from collections.abc import Callable, Sequence

import numpy as np

from robocal_ros.calibration.model.effects.state import Features, State
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

USUAL = 2e-4
"""The size (rad) from which the search for an effect's prior starts."""

_VARIES = 1e-3
"""A feature that varies by less than this share of the effect's largest counts as constant."""

_Entry = tuple[str, int, int]  # the name after the joint's, the channel, the feature
Scale = Callable[[int, float], tuple[str, float]]


def motion_channels(chain: Chain) -> Array:
    """The channel of each moving joint's own motion."""
    return 6 * np.arange(len(chain.moving)) + np.where(chain.slides, 2, 5)


def usual_size(chain: Chain, channel: int) -> tuple[str, float]:
    """The unit of a deflection in this channel, and the size from which its prior starts."""
    return ("rad", USUAL) if channel % 6 >= 3 else ("m", USUAL * chain.reach / 2)


def effect_of(
    kind: str, state: State, features: Features, entries: Sequence[_Entry], scale: Scale | None = None
) -> Effect:
    """An effect with one parameter for each entry whose feature varies in these poses.

    `scale` gives a feature's unit and usual size from its number and its RMS, unless these are 1.
    """
    chain, values = state.chain, features(state)
    sizes = np.sqrt((values**2).mean(axis=1))
    varies = values.std(axis=1) > _VARIES * sizes.max(initial=_VARIES)
    entries, parameters = [entry for entry in entries if varies[entry[2]]], []
    for name, channel, feature in entries:
        unit, prior = usual_size(chain, channel)
        if scale:
            per, size = scale(feature, sizes[feature])
            unit, prior = f"{unit}/{per}", prior / size
        joint = chain.moving[channel // 6].name
        parameters.append(Parameter(f"{joint}.{name}", unit, float(prior)))
    channels, feature_rows = np.array([entry[1:] for entry in entries], int).reshape(-1, 2).T
    return Effect(kind, features, tuple(parameters), channels, feature_rows)
