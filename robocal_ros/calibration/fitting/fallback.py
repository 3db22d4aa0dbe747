"""Fit the plainer robot that takes over beyond the calibrated range."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.features import Loads
from robocal_ros.calibration.model.model import Effect, Fallback, Model
from robocal_ros.calibration.selection.candidates import LASTING
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.search import CandidateEffects, select
from robocal_ros.kinematics.transforms import Array, invert


def with_fallback(final: Fit, geometric: Fit, chosen: Array, offered: CandidateEffects) -> Model:
    """The final model, with a fallback fitted to the `chosen` rows if any of its effects needs one."""
    model, samples = final.model, final.data.samples
    kinds = {effect.kind for effect in model.effects}
    lasting = {*LASTING, *kinds & {"scale"}}
    if kinds <= lasting:
        return model
    # Its frames may differ a little. With more freedom, an ill-determined frame would move the tip.
    slots = tuple(replace(slot, prior=1e-3) for slot in model.slots)
    cell = Model(model.nominal, model.setups, model.targets, slots, values=np.zeros(len(slots)))
    problem = Linear.of(geometric.model.in_cell(cell), final.data.take(chosen), geometric.solution.noise)
    effects = [_without_levers(effect, model) for effect in offered.effects if effect.kind in lasting]
    no_joint = np.zeros_like(offered.ripple)
    plain = select(
        problem, CandidateEffects([e for e in effects if e.parameters], no_joint, no_joint, [])
    ).solved
    setup, target = _commonest(samples.setup), _commonest(samples.target)
    base = invert(model.setups[setup]) @ plain.setups[setup]
    tip = plain.targets[target] @ invert(model.targets[target])
    carried = plain.in_cell(Model(model.nominal, {"": base}, {"": tip}))
    return replace(model, fallback=Fallback(carried, Range.of(model.nominal, samples.q[~final.outliers])))


def _without_levers(effect: Effect, model: Model) -> Effect:
    """Levers along the tool's axes also fit an instrument's angular errors, which do not extrapolate."""
    if not isinstance(effect.features, Loads):
        return effect
    return effect.select(effect.features.point[effect.feature] < len(model.nominal.links))


def _commonest(labels: Array) -> str:
    names, counts = np.unique(labels, return_counts=True)
    return str(names[np.argmax(counts)])
