"""The changes that a cell can suffer, each as a few more parameters of its calibrated model."""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.geometry import Factor, Geometry, Parameter
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR, FrameParameter
from robocal_ros.kinematics.transforms import Array

INSTRUMENT, TOOL, JOINT = "instrument", "tool", "joint"


@dataclass(frozen=True, eq=False)
class Change:
    kind: str  # INSTRUMENT, TOOL or JOINT
    name: str  # the joint's
    parameters: Array  # their places in the open model


def with_slips(model: Model, joints: list[int]) -> Model:
    """With a parameter `<joint>.slip` for each of these moving joints, which adds to its position."""
    geometry, stop = model.geometry, model.blocks.geometry.stop
    parameters, factors = list(geometry.parameters), list(geometry.factors)
    for link in joints:
        joint, slides = model.nominal.moving[link], model.nominal.slides[link]
        if all(parameter.name != slip_name(model, link) for parameter in parameters):
            factors.append(
                Factor(link, len(parameters), np.roll(np.r_[joint.axis, 0, 0, 0], 0 if slides else 3))
            )
            parameters.append(Parameter(slip_name(model, link), "m" if slides else "rad", NO_PRIOR))
    values = np.insert(model.values, stop, np.zeros(len(parameters) - len(geometry.parameters)))
    fallback = model.fallback and replace(model.fallback, model=with_slips(model.fallback.model, joints))
    return replace(
        model, geometry=Geometry(tuple(parameters), tuple(factors)), values=values, fallback=fallback
    )


def slip_name(model: Model, link: int) -> str:
    return f"{model.nominal.moving[link].name}.slip"


def moved(model: Model, step: Array) -> Model:
    """`Model.moved`, for a step in frames and slips. A joint slips beyond the calibrated range too."""
    result = model.moved(step)
    if not model.fallback:
        return result
    plain, steps = model.fallback.model, dict(zip((p.name for p in model.parameters), step.tolist()))
    own = np.array([steps.get(p.name, 0.0) * p.name.endswith(".slip") for p in plain.parameters])
    return replace(result, fallback=replace(model.fallback, model=plain.moved(own)))


def open_model(model: Model, samples: Samples) -> tuple[Model, list[Change]]:
    """The model with the parameters of every change that these samples could show, and those changes."""
    turned = any(kind.sees_orientation(part).any() for kind, _, part in split(samples))
    frames = tuple(
        FrameParameter(kind, label, k)
        for kind, known, used in (
            ("setup", model.setups, samples.setup),
            ("target", model.targets, samples.target),
        )
        for label in known
        if label in used or len(known) == 1
        for k in range(6 if kind == "setup" or turned else 3)
    )
    values = np.r_[np.zeros(len(frames)), model.values[model.blocks.frames.stop :]]
    links = list(range(len(model.nominal.moving)))
    opened = with_slips(replace(model, frame_parameters=frames, values=values), links)
    names, of_setup = [p.name for p in opened.parameters], np.array([f.kind == "setup" for f in frames])
    return opened, [
        Change(INSTRUMENT, "", np.flatnonzero(of_setup)),
        Change(TOOL, "", np.flatnonzero(~of_setup)),
        *(
            Change(JOINT, model.nominal.moving[k].name, np.array([names.index(slip_name(model, k))]))
            for k in links
        ),
    ]
