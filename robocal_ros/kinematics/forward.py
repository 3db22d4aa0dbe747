"""Batched forward kinematics and Jacobians, for N poses of a chain with m moving joints.

    frame_0 = link_0,    frame_i+1 = frame_i @ motion_z(p_i) @ link_i+1,    base_from_tip = frame_m

The links are `Chain.axis_links`, and motion_z turns about z or slides along it. With z_i and o_i the axis
and origin of frame i in the base link, a point x has the Jacobian column (z_i × (x − o_i), z_i) for a
revolute joint, and (z_i, 0) for a prismatic one.

`axis_frames` and `joint_columns` keep the pose index as the last, contiguous axis, which is what makes
them fast. `forward_kinematics` and `jacobian` give the usual pose-first arrays.
"""

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, rigid


def cross(a: Array, b: Array, out: Array | None = None) -> Array:
    """The cross product of vectors laid out as (..., 3, N)."""
    out = np.empty(np.broadcast_shapes(a.shape, b.shape)) if out is None else out
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        np.multiply(a[..., j, :], b[..., k, :], out=out[..., i, :])
        out[..., i, :] -= a[..., k, :] * b[..., j, :]
    return out


def sin_cos(angles: Array) -> tuple[Array, Array]:
    """Sine and cosine from the tangent of the half angle, in less than half the time of computing both."""
    half = np.tan(0.5 * angles)
    scale = 2 / (1 + half * half)
    return scale * half, scale - 1


def joint_positions(chain: Chain, q: Array) -> Array:
    """(m, N) positions of the moving joints for joint vectors (N, n)."""
    if not chain.has_mimic:
        return np.ascontiguousarray(q.T)
    matrix, offset = chain.coupling
    return matrix @ q.T + offset[:, None]


def axis_frames(chain: Chain, positions: Array, deflections: Array | None = None) -> Array:
    """(m + 1, 4, 3, N): each joint's axis frame before it moves, then the tip, in the base link.

    The second index picks the frame's x, y or z direction, or its origin. z is the joint's axis.
    `positions` comes from `joint_positions`. `deflections` (m + 1, 6, N) shift each axis frame along its
    x, y and z, then turn it about them.
    """
    links = chain.axis_links
    frames = np.empty((len(links), 4, 3, positions.shape[1]))
    frames[0] = links[0, :3].T[:, :, None]
    sin, cos = sin_cos(positions)
    moved = np.empty(frames.shape[1:])
    for i, slides in enumerate(chain.slides):
        if deflections is not None:
            _deflect(frames[i], deflections[i])
        x, y, z, _ = moved[:] = frames[i]
        if slides:
            moved[3] += z * positions[i]
        else:
            moved[:2] *= cos[i]
            moved[0] += sin[i] * y
            moved[1] -= sin[i] * x
        np.matmul(links[i + 1].T, moved.reshape(4, -1), out=frames[i + 1].reshape(4, -1))
    if deflections is not None:
        _deflect(frames[-1], deflections[-1])
    return frames


def _deflect(frame: Array, deflection: Array) -> None:
    for k in np.flatnonzero(deflection.any(axis=1)):
        if k < 3:
            frame[3] += frame[k] * deflection[k]
        else:
            a, b = frame[(k + 1) % 3], frame[(k + 2) % 3]
            sin, cos = sin_cos(deflection[k])
            a[:], b[:] = cos * a + sin * b, cos * b - sin * a


def to_matrices(frame: Array) -> Array:
    """One frame (4, 3, N) of `axis_frames` as transforms (N, 4, 4)."""
    return rigid(frame[:3].T, frame[3].T)


def frame_motions(frames: Array, point: Array, components: int) -> Array:
    """(6 K, 3 or 6, N): how `point` (3, N) moves, and turns, with x, y, z, rx, ry and rz of K frames."""
    out = np.zeros((len(frames), 6, components, point.shape[1]))
    out[:, :3, :3] = frames[:, :3]
    cross(frames[:, :3], (point - frames[:, 3])[:, None], out[:, 3:, :3])
    if components == 6:
        out[:, 3:, 3:] = frames[:, :3]
    return out.reshape(-1, components, point.shape[1])


def joint_columns(chain: Chain, frames: Array, point: Array) -> Array:
    """(n, 6, N): velocity of `point` (3, N) and angular velocity per unit joint rate, in base axes."""
    axes = frames[:-1, 2]
    columns = np.concatenate([cross(axes, point - frames[:-1, 3]), axes], axis=1)
    columns[chain.slides, :3], columns[chain.slides, 3:] = axes[chain.slides], 0.0
    return np.tensordot(chain.coupling[0].T, columns, 1) if chain.has_mimic else columns


def forward_kinematics(chain: Chain, q: ArrayLike) -> Array:
    """`base_from_tip`: (N, 4, 4) for joint vectors (N, n), or (4, 4) for one."""
    q = np.asarray(q, float)
    poses = to_matrices(axis_frames(chain, joint_positions(chain, np.atleast_2d(q)))[-1])
    return poses if q.ndim > 1 else poses[0]


def jacobian(chain: Chain, q: ArrayLike) -> Array:
    """The tip's geometric Jacobian in base axes, linear rows first: (N, 6, n), or (6, n) for one pose."""
    q = np.asarray(q, float)
    frames = axis_frames(chain, joint_positions(chain, np.atleast_2d(q)))
    columns = joint_columns(chain, frames, frames[-1, 3]).T
    return columns if q.ndim > 1 else columns[0]
