"""How large each identified effect is, joint by joint, in physical units."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True)
class Size:
    """The RMS variation that an effect gives one joint over some poses, and its standard deviation."""

    kind: str
    joint: str
    unit: str
    rms: float
    sigma: float


def variation(effect: Effect, state: State, rows: Array) -> Array:
    """The matrix M for which `v @ M @ v` is the variance of the deflection from these parameters.

    The mean is left out: the geometry takes it up, so it says nothing about the effect.
    """
    features = effect.features(state)[effect.feature[rows]]
    features -= features.mean(axis=1, keepdims=True)
    return features @ features.T / len(state.q) * (effect.channel[rows, None] == effect.channel[rows])


def effect_sizes(calibration: Calibration, poses: Poses) -> list[Size]:
    model, sizes = calibration.model, []
    state = State(model.nominal, poses.q, poses.approach, poses.payload).thinned(2000)
    for effect, span in zip(model.effects, model.blocks.effects):
        part = effect.channel // 3  # A joint's three shifts, or its three turns.
        for k in np.unique(part):
            rows = np.flatnonzero(part == k)
            form = variation(effect, state, rows)
            values = model.values[span][rows]
            root = calibration.root[:, span][:, rows]
            # The uncertainty is the expected RMS of the deflection's error, which bounds that of its size.
            rms, sigma = np.sqrt(np.abs([values @ form @ values, ((root @ form) * root).sum()]))
            sizes.append(
                Size(effect.kind, model.nominal.moving[k // 2].name, "rad" if k % 2 else "m", rms, sigma)
            )
    return sizes
