"""Turn a caller's values into arrays that frame fits and inverse kinematics can rely on."""

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros import limits
from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_SKEW_TOLERANCE = 1e-5
"""Largest entry of RᵀR − I in a rotation: what rounding to six decimals leaves."""

_LATEST_TIME = 1e12
"""Seconds. Unix time lies far below; a time in milliseconds or nanoseconds since 1970 lies above."""


def rows_of(name: str, values: ArrayLike, *shape: int, largest: float = limits.MAX_VALUE) -> Array:
    """One or more finite entries of this shape, as (N, *shape)."""
    try:
        array = np.array(values, dtype=float, ndmin=len(shape) + 1)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be an array of numbers: {error}.") from error
    if array.shape[1:] != shape or not 0 < len(array) <= limits.MAX_ROWS:
        wanted = ", ".join(map(str, ("N", *shape)))
        raise InputError(
            f"{name} has shape {array.shape}; it must be ({wanted}), N from 1 to {limits.MAX_ROWS:,}."
        )
    if np.count_nonzero(usable := np.abs(array) < largest) < array.size:
        raise InputError(
            f"{name} is not finite, or far too large, at point {np.argwhere(~usable)[0, 0] + 1}."
        )
    return array


def one_of(name: str, values: ArrayLike, *shape: int) -> Array:
    array = rows_of(name, values, *shape)
    if len(array) > 1:
        raise InputError(f"{name} has shape {array.shape}; it must be {shape}.")
    return array[0]


def rigid_rows(name: str, values: ArrayLike) -> Array:
    """Rigid transforms (N, 4, 4)."""
    poses = rows_of(name, values, 4, 4)
    axes = poses[:, :, :3]
    skewed = np.abs(axes.transpose(0, 2, 1) @ axes - np.eye(3)).max(axis=(1, 2)) > _SKEW_TOLERANCE
    if (wrong := skewed | (np.linalg.det(axes[:, :3]) < 0) | (poses[:, 3, 3] != 1)).any():
        raise InputError(
            f"{name} is not a rigid transform (entry {np.argmax(wrong) + 1}). Check its rotation."
        )
    return poses


def frame(name: str, value: ArrayLike | None) -> Array | None:
    return None if value is None else rigid_rows(name, one_of(name, value, 4, 4))[0]


def times(values: ArrayLike | None, count: int) -> Array | None:
    if values is None:
        return None
    time = rows_of("time", values, largest=_LATEST_TIME)
    if len(time) != count:
        raise InputError(f"There are {len(time)} times for {count} points. Give one for each.")
    if count > 1 and (back := np.diff(time) < 0).any():
        raise InputError(f"Time runs backwards at point {np.argmax(back) + 2}. Sort the points by time.")
    return time


def payloads(values: ArrayLike | None, count: int) -> Array | None:
    if values is None:
        return None
    payload = rows_of("payload", values)
    if len(payload) not in (1, count) or payload.min() < 0:
        raise InputError("The payload must be a mass in kg, not negative: one in all, or one for each point.")
    return np.broadcast_to(payload, count)


def require_metres(name: str, values: ArrayLike, largest: float) -> None:
    if (size := np.abs(values).max()) > largest:
        raise InputError(f"{name} is in metres, and {size:g} m is too large. Was it millimetres?")


def require_near_tip(name: str, xyz: ArrayLike | None, chain: Chain) -> None:
    """Refuse a tool or reflector further from the tip than twice the arm's reach, and than 2 m."""
    if xyz is not None:
        require_metres(name, xyz, 2 * max(chain.reach, 1.0))
