"""Rigid transforms as 4x4 arrays, named so that they chain: `a_from_c = a_from_b @ b_from_c`.

Leading dimensions are batches. A twist is (vx, vy, vz, wx, wy, wz). Quaternions are xyzw.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.spatial.transform import Rotation

Array = NDArray[Any]

_ROUNDING = 1e-15
"""An entry of a rotation matrix below this is rounding noise."""

_SMALL_ANGLE = 1e-4
"""Radians. Below this, (θ − sin θ)/θ³ loses more digits to cancellation than its limit 1/6 does."""


def rigid(rotation: ArrayLike, xyz: ArrayLike) -> Array:
    """The transform with this rotation matrix and translation."""
    rotation, xyz = np.asarray(rotation), np.asarray(xyz)
    out = np.zeros((*np.broadcast_shapes(rotation.shape[:-2], xyz.shape[:-1]), 4, 4))
    out[..., :3, :3], out[..., :3, 3], out[..., 3, 3] = rotation, xyz, 1.0
    return out


def translation(xyz: ArrayLike) -> Array:
    return rigid(np.eye(3), xyz)


def from_rotvec(xyz: ArrayLike, rotvec: ArrayLike) -> Array:
    return rigid(Rotation.from_rotvec(np.array(rotvec, float)).as_matrix(), xyz)


def from_quaternion(xyz: ArrayLike, xyzw: ArrayLike) -> Array:
    return rigid(Rotation.from_quat(np.array(xyzw, float)).as_matrix(), xyz)


def from_rpy(xyz: ArrayLike, rpy: ArrayLike) -> Array:
    """A URDF origin: roll, pitch and yaw turn about the fixed x, y and z axes, in that order."""
    return rigid(Rotation.from_euler("xyz", np.array(rpy, float)).as_matrix(), xyz)


def to_rpy(transform: Array) -> Array:
    """Roll, pitch and yaw of one transform, exact to rounding at any pitch.

    Near a pitch of ±90° yaw is mostly rounding noise, so roll is taken from what yaw leaves.
    """
    r = transform[:3, :3]
    yaw = np.arctan2(r[1, 0], r[0, 0]) if np.hypot(r[0, 0], r[1, 0]) > _ROUNDING else 0.0
    c, s = np.cos(yaw), np.sin(yaw)
    pitch = np.arctan2(-r[2, 0], c * r[0, 0] + s * r[1, 0])
    return np.array([np.arctan2(s * r[0, 2] - c * r[1, 2], c * r[1, 1] - s * r[0, 1]), pitch, yaw])


def to_quaternion(transform: Array) -> Array:
    """The rotation as xyzw, with w ≥ 0."""
    return Rotation.from_matrix(np.array(transform[..., :3, :3])).as_quat(canonical=True)


def to_rotvec(turns: Array) -> Array:
    """(N, 3) of rotation matrices (N, 3, 3). Turns under a right angle take a much quicker way."""
    axis = (turns[:, [2, 0, 1], [1, 2, 0]] - turns[:, [1, 2, 0], [2, 0, 1]]) / 2
    sine, cosine = np.sqrt(np.einsum("na,na->n", axis, axis)), (np.einsum("naa->n", turns) - 1) / 2
    vectors = axis * (np.arctan2(sine, cosine) / np.maximum(sine, _ROUNDING))[:, None]
    if (wide := cosine < 0).any():
        vectors[wide] = Rotation.from_matrix(turns[wide]).as_rotvec()
    return vectors


def invert(transform: Array) -> Array:
    rotation = np.swapaxes(transform[..., :3, :3], -1, -2)
    return rigid(rotation, -(rotation @ transform[..., :3, 3:])[..., 0])


def apply(transform: Array, points: ArrayLike) -> Array:
    """Carry points (..., 3) through the transform."""
    return (transform[..., :3, :3] @ np.asarray(points)[..., None])[..., 0] + transform[..., :3, 3]


def pose_error(goal: Array, pose: Array) -> Array:
    """Translation and rotation vector (..., 6) from `pose` to `goal`, in the axes both are given in."""
    turn = goal[..., :3, :3] @ np.swapaxes(pose[..., :3, :3], -1, -2)
    shift = goal[..., :3, 3] - pose[..., :3, 3]
    return np.concatenate([shift, Rotation.from_matrix(turn).as_rotvec()], axis=-1)


def skew(vector: Array) -> Array:
    """The matrix of `vector × ·`."""
    out = np.zeros((*vector.shape, 3))
    out[..., [2, 0, 1], [1, 2, 0]] = vector
    return out - np.swapaxes(out, -1, -2)


def adjoint(a_from_b: Array) -> Array:
    """The 6x6 matrix that takes a twist given in frame b to frame a."""
    rotation = a_from_b[..., :3, :3]
    out = np.zeros((*a_from_b.shape[:-2], 6, 6))
    out[..., :3, :3] = out[..., 3:, 3:] = rotation
    out[..., :3, 3:] = skew(a_from_b[..., :3, 3]) @ rotation
    return out


def exp_twist(twist: Array) -> Array:
    """The transforms (..., 4, 4) of twists (..., 6), by Rodrigues' formula with W = skew(w) and θ = |w|.

    R = I + a W + b W², t = (I + b W + c W²) v; a = sin θ/θ, b = (1 − cos θ)/θ², c = (θ − sin θ)/θ³.
    """
    angle = np.linalg.norm(twist[..., 3:], axis=-1)[..., None, None]
    w = skew(twist[..., 3:])
    ww = w @ w
    a, b = np.sinc(angle / np.pi), 0.5 * np.sinc(angle / (2 * np.pi)) ** 2
    c = np.where(angle < _SMALL_ANGLE, 1 / 6, (1 - a) / np.maximum(angle, _SMALL_ANGLE) ** 2)
    return rigid(np.eye(3) + a * w + b * ww, ((np.eye(3) + b * w + c * ww) @ twist[..., :3, None])[..., 0])


def nearest_rotation(matrix: Array) -> Array:
    """The rotation closest to a 3x3 matrix, never a reflection."""
    u, _, vt = np.linalg.svd(matrix)
    return u @ np.diag([1.0, 1.0, np.sign(np.linalg.det(u @ vt))]) @ vt


def basis_along(axis: Array) -> Array:
    """A rotation whose z column is the unit `axis`; a signed permutation for a coordinate axis."""
    x = np.eye(3)[(np.argmax(np.abs(axis)) + 1) % 3]
    x = x - axis * (x @ axis)
    x /= np.linalg.norm(x)
    return np.column_stack([x, skew(axis) @ x, axis])


def to_dict(transform: Array) -> dict[str, list[float]]:
    """A transform as it appears in JSON and YAML."""
    return {"xyz": transform[:3, 3].tolist(), "quaternion_xyzw": to_quaternion(transform).tolist()}


def from_dict(entry: Mapping[str, Any]) -> Array:
    return from_quaternion(entry["xyz"], entry["quaternion_xyzw"])
