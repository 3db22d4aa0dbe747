"""Residuals (R, N) of a model, and their analytic derivatives (P, R, N) by its P parameters.

A shift of a frame along its axis u moves the target by u. A turn about u moves it by u × (p − o), for a
frame origin o and a target at p, and turns it by u. Every parameter's motion of the target, in base axes, is
made of these. A kind of measurement then turns that motion into a change of its reading.
"""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from robocal_ros.calibration.batches import over_batches
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.measurements.kinds import layout_of, stacked
from robocal_ros.calibration.measurements.measurement import Derivatives, Measurement
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.size import size_gradient
from robocal_ros.kinematics.forward import axis_frames, frame_motions, joint_positions
from robocal_ros.kinematics.transforms import Array

_Reading = Callable[[Array], Array]
"""From motions of the target (M, 3 or 6, N) to changes of the reading (M, R, N)."""

_view = lru_cache(maxsize=2)(View)  # The solver asks for residuals, and then for columns at the same place.


def residuals(model: Model, samples: Samples) -> Array:
    """Measured minus predicted (R, N), and zero where a block was not measured."""

    def of_kind(kind: Measurement, part: Samples) -> Array:
        return kind.residual(_view(model, part), part) / _sizes(model, part)

    def of_batch(batch: slice) -> Array:
        return stacked(samples.take(batch), of_kind)

    parts = over_batches(of_batch, len(samples), heavy=bool(model.effects))
    return np.hstack([np.empty((layout_of(samples).size, 0)), *parts])


def jacobian(model: Model, samples: Samples) -> Array:
    """(P, R, N): the derivative of the predicted readings by each of the model's parameters."""
    return _with_effects(model, samples, *rigid_and_channels(model, samples, bool(model.effects)))


def scaled_jacobian(model: Model, samples: Samples, scale: Array) -> Columns:
    """The same times `scale` (R, N), in the form that is quick to multiply.

    The effects bend the arm too little to change its columns, so those of the rigid arm serve. Only a
    relative residual's columns depend on the residual itself.
    """
    arm = model if not model.effects or _relative(samples).any() else model.with_effects([])
    rigid, channels = rigid_and_channels(arm, samples, bool(model.effects))
    rigid *= scale
    channels *= scale
    return Columns.dense(rigid) + Columns.of_effects(model.effects, channels, state_of(model, samples))


def rigid_and_channels(model: Model, samples: Samples, channels: bool = True) -> tuple[Array, Array]:
    """The columns of all parameters but the effects', and if asked for, those of the arm's channels.

    The channels (6 (m + 1), R, N) say how the readings change with each motion of the arm's axis frames.
    """

    def of_kind(kind: Measurement, part: Samples) -> Array:
        view, sizes = _view(model, part), _sizes(model, part)
        derivatives = kind.derivatives(view, part)
        out = _columns(view, *_reading(view, part, derivatives), channels)
        for column, constant in zip(out[model.blocks.constants], model.constants):
            if derivatives and constant.name in derivatives.by_constant:
                column[:] = derivatives.by_constant[constant.name]
        if (relative := _relative(part)).any():
            left = kind.residual(view, part) * relative[:, None] / sizes
            out[model.blocks.geometry] += size_gradient(model.nominal, model.geometry)[:, None, None] * left
            out /= sizes
        return out

    both, count = stacked(samples, of_kind), model.blocks.rigid.stop
    return both[:count], both[count:]


def columns(model: Model, poses: Poses, components: int = 3) -> Array:
    """(P, 3 or 6, N): how the target moves against its setup with each parameter, in base axes."""
    both = _columns(_view(model, poses), components, lambda motion: motion, bool(model.effects))
    return _with_effects(model, poses, *np.split(both, [model.blocks.rigid.stop]))


def state_of(model: Model, poses: Poses) -> State:
    return State(model.nominal, poses.q, poses.approach, poses.payload)


def _with_effects(model: Model, poses: Poses, rigid: Array, channels: Array) -> Array:
    if not model.effects:
        return rigid
    out, state = np.empty((len(model.values), *rigid.shape[1:])), state_of(model, poses)
    out[: len(rigid)] = rigid
    for effect, span in zip(model.effects, model.blocks.effects):
        np.take(channels, effect.channel, axis=0, out=out[span], mode="clip")
        out[span] *= effect.features(state)[effect.feature, None]
    return out


def _relative(samples: Samples) -> Array:
    layout = layout_of(samples)
    return layout.expand(np.array([block.relative for block in layout.blocks]))


def _sizes(model: Model, samples: Samples) -> Array | float:
    """What relative residuals are divided by: otherwise a smaller robot would always fit better."""
    if not (relative := _relative(samples)).any():
        return 1.0
    growth = size_gradient(model.nominal, model.geometry) @ model.values[model.blocks.geometry]
    return 1 + growth * relative[:, None]


def _reading(view: View, samples: Samples, derivatives: Derivatives | None) -> tuple[int, _Reading]:
    """How many components of the target's motion a kind depends on, and how."""
    if derivatives is None:
        return layout_of(samples).size, lambda motion: motion
    size, components, count = derivatives.by_motion.shape
    in_setup = derivatives.by_motion.reshape(-1, 3, count)
    in_base = np.einsum("rkn,nka->ran", in_setup, view.setup_from_base[:, :3, :3])
    return components, lambda motion: np.einsum("rkn,mkn->mrn", in_base.reshape(size, -1, count), motion)


def _channels(view: View, components: int, reading: _Reading) -> Array:
    motions = frame_motions(view.frames, view.in_base, components)
    if view.model.carrier:
        motions[: 6 * view.model.carrier.shared] = 0.0
    return reading(motions)


def _columns(view: View, components: int, reading: _Reading, with_channels: bool) -> Array:
    """The rigid columns (·, R, N), with zeros for the constants, and then the channels if asked for."""
    model, poses, blocks = view.model, view.poses, view.model.blocks
    links = np.eye(4, 3)[None, :, :, None]
    if model.carrier:
        positions = joint_positions(model.carrier.chain, model.carrier_joints(poses))
        links = axis_frames(model.linearised_carrier[0], positions)
    of_links = reading(frame_motions(links, view.in_base, components))
    of_target = np.zeros((6, components, len(poses)))
    of_target[:3, :3], of_target[3:, 3:] = view.frames[-1, :3], view.frames[-1, :3, : components - 3]
    frames = {
        "setup": (of_links[-6:], poses.setup, model.setups),
        "target": (reading(of_target), poses.target, model.targets),
    }
    out = np.empty((blocks.rigid.stop + 6 * len(view.frames) * with_channels, *of_links.shape[1:]))
    for column, free in zip(out, model.frame_parameters):
        source, labels, known = frames[free.kind]
        column[:] = (
            source[free.component] * (labels == free.label) if len(known) > 1 else source[free.component]
        )
    out[blocks.constants] = 0.0
    if model.carrier:  # An error that moves the instrument looks like the opposite motion of the target.
        _combine(-model.linearised_carrier[1], of_links, out[blocks.carrier])
    if len(out) > blocks.cell.stop:
        channels = _channels(view, components, reading)
        _combine(model.linearised_geometry[1], channels, out[blocks.geometry])
        if with_channels:
            out[blocks.rigid.stop :] = channels
    return out


def _combine(twists: Array, channels: Array, out: Array) -> None:
    """The columns of parameters that each put a twist (m + 1, 6) on the axis frames."""
    flat = channels.reshape(len(channels), -1)
    np.matmul(twists.reshape(-1, len(channels)), flat, out=out.reshape(-1, flat.shape[1]))
