"""Fit the plainer robot that takes over beyond the calibrated range."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.catalogue import LASTING
from robocal_ros.calibration.model.effects.loads import Loads
from robocal_ros.calibration.model.model import Fallback, Model
from robocal_ros.calibration.model.parameters import Effect, FrameParameter
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.offer import Offer
from robocal_ros.calibration.selection.search import select
from robocal_ros.kinematics.transforms import Array, invert

_FRAME_FREEDOM = 1e-3
"""By how much (m or rad) the fallback's frames are expected to differ from the full model's."""


def with_fallback(final: Fit, geometric: Fit, chosen: Array, offered: Offer) -> Model:
    """The final model, with a fallback fitted to the `chosen` rows if any of its effects needs one."""
    model, samples = final.model, final.data.samples
    kinds = {effect.kind for effect in model.effects}
    lasting = {*LASTING, *kinds & {"scale"}}
    if kinds <= lasting:
        return model
    problem = Linear.of(
        geometric.model.in_cell(_held_cell(model)), final.data.take(chosen), geometric.solution.noise
    )
    effects = [_without_levers(effect, model) for effect in offered.effects if effect.kind in lasting]
    no_joint = np.zeros_like(offered.ripple)
    plain = select(problem, Offer([e for e in effects if e.parameters], no_joint, no_joint, [])).solved
    setup, target = _commonest(samples.setup), _commonest(samples.target)
    base = invert(model.setups[setup]) @ plain.setups[setup]
    tip = plain.targets[target] @ invert(model.targets[target])
    carried = plain.in_cell(Model(model.nominal, {"": base}, {"": tip}))
    return replace(model, fallback=Fallback(carried, Range.of(model.nominal, samples.q[~final.outliers])))


def _held_cell(model: Model) -> Model:
    """The model's cell, in which only the frames may still move, and only a little.

    With more freedom, an ill-determined frame would move the tip. Where constants place the equipment,
    its setup moves for them, since that can be carried over to the base.
    """
    placed = {free.label for free in model.frame_parameters if free.kind == "setup"}
    stand_ins = [
        FrameParameter("setup", label, k) for label in model.setups if label not in placed for k in range(6)
    ]
    free = (*model.frame_parameters, *(stand_ins if model.constants else ()))
    return Model(
        model.nominal,
        model.setups,
        model.targets,
        tuple(replace(each, prior=_FRAME_FREEDOM) for each in free),
        values=np.zeros(len(free)),
        settings=model.constant_values,
        carrier=model.calibrated_carrier,
    )


def _without_levers(effect: Effect, model: Model) -> Effect:
    """Levers along the tool's axes also fit an instrument's angular errors, which do not extrapolate."""
    if not isinstance(effect.features, Loads):
        return effect
    return effect.select(effect.features.point[effect.feature] < len(model.nominal.links))


def _commonest(labels: Array) -> str:
    names, counts = np.unique(labels, return_counts=True)
    return str(names[np.argmax(counts)])
