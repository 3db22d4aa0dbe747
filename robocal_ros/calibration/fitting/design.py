"""Residuals of a model and their analytic derivatives, in base axes, with the pose index last.

A shift of a frame along its axis u moves the target by u. A turn about u moves it by u × (p − o), for a
frame origin o and a target at p, and turns it by u. Every parameter's column is made of these.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.features import State
from robocal_ros.calibration.model.model import Effect, Model, blocks, lookup
from robocal_ros.kinematics.forward import cross
from robocal_ros.kinematics.transforms import Array


def row_count(samples: Samples) -> int:
    """Residual components of each sample: 3 for positions, 6 for full poses."""
    return 3 if samples.orientation is None else 6


@lru_cache(maxsize=2)  # The solver asks for residuals, and then for columns at the same place.
def _locate(model: Model, poses: Poses) -> tuple[Array, Array, Array]:
    """The axis frames, the rows' `tip_from_target`, and the target's position (3, N) in the base link."""
    frames = model.frames(poses.q, poses.approach, poses.payload)
    targets = lookup("target", model.targets, poses.target)
    return frames, targets, np.einsum("kan,nk->an", frames[-1], targets[:, :, 3])


def residuals(model: Model, samples: Samples) -> Array:
    """Measured minus predicted (3 or 6, N): position, then rotation vector (zero where not measured)."""
    out = np.zeros((row_count(samples), len(samples)))
    for block in blocks(len(samples)):
        part = samples.take(block)
        frames, targets, point = _locate(model, part)
        setups = lookup("setup", model.setups, part.setup)
        offset = np.ascontiguousarray(part.position.T) - setups[:, :3, 3].T
        out[:3, block] = np.einsum("nka,kn->an", setups[:, :3, :3], offset) - point
        if part.orientation is not None and (known := np.isfinite(part.orientation[:, 0])).any():
            measured = Rotation.from_quat(np.where(known[:, None], part.orientation, 1.0)).as_matrix()
            predicted = frames[-1, :3].T @ targets[:, :3, :3]
            turn = setups[:, :3, :3].transpose(0, 2, 1) @ measured @ predicted.transpose(0, 2, 1)
            out[3:, block] = Rotation.from_matrix(turn).as_rotvec().T * known
    return out


def generalised_columns(frames: Array, point: Array, rows: int) -> Array:
    """(6 K, rows, N): how `point` (3, N) moves, and turns, with x, y, z, rx, ry and rz of K frames."""
    out = np.zeros((len(frames), 6, rows, point.shape[1]))
    out[:, :3, :3] = frames[:, :3]
    cross(frames[:, :3], (point - frames[:, 3])[:, None], out[:, 3:, :3])
    if rows == 6:
        out[:, 3:, 3:] = frames[:, :3]
    return out.reshape(-1, rows, point.shape[1])


def channel_columns(model: Model, poses: Poses, rows: int) -> Array:
    """(6 (m + 1), rows, N): how the target moves with each channel of the model's axis frames."""
    frames, _, point = _locate(model, poses)
    return generalised_columns(frames, point, rows)


def effect_columns(
    effects: Sequence[Effect], channels: Array, state: State, out: Array | None = None
) -> Array:
    """The columns of the effects' parameters, from `channel_columns`."""
    ends = np.cumsum([0, *(len(effect.parameters) for effect in effects)])
    out = np.empty((ends[-1], *channels.shape[1:])) if out is None else out
    for effect, start, stop in zip(effects, ends, ends[1:]):
        np.take(channels, effect.channel, axis=0, out=out[start:stop], mode="clip")
        out[start:stop] *= effect.features(state)[effect.feature, None]
    return out


def columns(model: Model, poses: Poses, rows: int = 3) -> Array:
    """(P, rows, N): the derivative of the target's pose by each of the model's parameters."""
    frames, _, point = _locate(model, poses)
    out = np.empty((len(model.values), rows, len(poses)))
    of_setup = generalised_columns(np.eye(4, 3)[None, :, :, None], point, rows)
    of_target = np.zeros((6, rows, len(poses)))
    of_target[:3, :3], of_target[3:, 3:] = frames[-1, :3], frames[-1, :3, : rows - 3]
    kinds = {
        "setup": (of_setup, poses.setup, model.setups),
        "target": (of_target, poses.target, model.targets),
    }
    for column, slot in zip(out, model.slots):
        source, labels, known = kinds[slot.kind]
        column[:] = (
            source[slot.component] * (labels == slot.label) if len(known) > 1 else source[slot.component]
        )
    if len(out) > len(model.slots):
        channels, geometry = generalised_columns(frames, point, rows), model.spans[1]
        twists = model.linearised_geometry[1].reshape(-1, len(channels))
        np.matmul(
            twists, channels.reshape(len(channels), -1), out=out[geometry].reshape(-1, channels[0].size)
        )
        state = State(model.nominal, poses.q, poses.approach, poses.payload)
        effect_columns(model.effects, channels, state, out[geometry.stop :])
    return out
