"""A fitted model's splines, added up. Hundreds of features then cost no more than one for each joint.

The splines of one joint on one channel make one piecewise cubic of that joint's position x, in turns:

    deflection = a + b (x − m) + c (x − m)² + d (x − m)³,    m the middle of the piece that x lies in
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, cast

import numpy as np

from robocal_ros.calibration.model.effects.splines import Splines
from robocal_ros.calibration.model.effects.state import Features, State
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.model import Effect, Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


class Curve(NamedTuple):
    joint: int
    wraps: bool  # it repeats every turn
    ends: Array  # (K,) between the pieces
    pieces: Array  # (5, K + 1): m, a, b, c and d


@dataclass(frozen=True, eq=False)
class Curves:
    """Features that are deflections already. They are never stored."""

    curves: tuple[Curve, ...]

    def __call__(self, state: State) -> Array:
        values = np.empty((len(self.curves), len(state.q)))
        for row, (joint, wraps, ends, pieces) in zip(values, self.curves):
            turns = state.positions[joint] / math.tau
            turns -= np.floor(turns) * wraps
            middle, a, b, c, d = pieces.take(ends.searchsorted(turns, "right"), axis=1)
            x = turns - middle
            row[:] = a + x * (b + x * (c + x * d))
        return values


@lru_cache(maxsize=16)
def with_curves(model: Model) -> Model:
    """The same robot, with `Curves` in place of its `Splines`. Its parameters are good for nothing else."""
    if not any(type(effect.features) is Splines for effect in model.effects):
        return model
    effects, values = [], []
    for effect, gain, span in zip(model.effects, model.effect_gains, model.blocks.effects):
        if type(effect.features) is not Splines:
            effects.append(effect)
            values.append(model.values[span])
        elif gain.any():
            effects.append(_added_up(model.nominal, effect.kind, effect.features, gain))
            values.append(np.ones(len(effects[-1].parameters)))
    return model.with_effects(effects, np.concatenate(values)) if effects else model


def _added_up(chain: Chain, kind: str, splines: Splines, gain: Array) -> Effect:
    joint, knots, knot = (each[: gain.shape[1]] for each in (splines.joint, splines.knots, splines.knot))
    curves, channels = [], []
    for j in np.unique(joint).tolist():
        own, wraps = joint == j, not chain.slides[j]
        ends, middles, series = _pieces(knots[own], knot[own], wraps)
        for channel in np.flatnonzero(gain[:, own].any(axis=1)):
            curves.append(Curve(j, wraps, ends, np.vstack([middles, series @ gain[channel, own]])))
            channels.append(channel)
    features, parameters = cast(Features, Curves(tuple(curves))), (Parameter(kind, "", 1.0),) * len(curves)
    return Effect(kind, features, parameters, np.array(channels), np.arange(len(curves)))


def _pieces(knots: Array, knot: Array, wraps: bool) -> tuple[Array, Array, Array]:
    """In turns: the ends (K,) between pieces, their middles (K + 1,), and the F splines' Taylor series
    about those (4, K + 1, F).
    """
    reach = knots / 2 if wraps else np.inf
    ends = (knot + np.clip(np.arange(-2, 3)[:, None], -reach, reach)) / knots
    ends = np.unique(ends % 1 if wraps else ends)
    outermost = (0.0, 1.0) if wraps else (ends[0] - 1, ends[-1] + 1)
    middles = (np.r_[outermost[0], ends] + np.r_[ends, outermost[1]]) / 2
    away = middles[:, None] - knot / knots
    away = (away - np.rint(away) * wraps) * knots
    outer, inner = np.maximum(2 - np.abs(away), 0), np.maximum(1 - np.abs(away), 0)
    slope = np.where(away < 0, knots, -knots)
    series = [
        outer**3 / 4 - inner**3,
        3 * slope * (outer**2 / 4 - inner**2),
        3 * slope**2 * (outer / 4 - inner),
        slope**3 * ((outer > 0) / 4 - (inner > 0)),
    ]
    return ends, middles, np.array(series)
