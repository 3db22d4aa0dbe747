"""A pinhole camera with OpenCV's lens model, which ROS calls plumb_bob, or rational_polynomial with k4 to k6.

    (x, y) = (X, Y) / Z,    s = x² + y²,    g = (1 + k1 s + k2 s² + k3 s³) / (1 + k4 s + k5 s² + k6 s³)
    u = cx + fx (g x + 2 p1 x y + p2 (s + 2 x²)),    v = cy + fy (g y + 2 p2 x y + p1 (s + 2 y²))

The camera looks along z, with x to the right and y down. The centre of the top left pixel is (0, 0).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_PIXELS

NAMES = ("fx", "fy", "cx", "cy", "k1", "k2", "p1", "p2", "k3", "k4", "k5", "k6")
PLUMB_BOB = 9
"""How many of them that model has."""

_NEWTON_STEPS = 8
"""Enough to invert a wide lens to rounding."""


@dataclass(frozen=True)
class Intrinsics:
    width: int
    height: int
    values: tuple[float, ...]  # as in NAMES, all twelve

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    @property
    def matrix(self) -> Array:
        fx, fy, cx, cy = self.values[:4]
        return np.array([[fx, 0, cx], [0, fy, cy], [0, 0, 1.0]])

    @property
    def distortion(self) -> Array:
        return np.array(self.values[4 : None if any(self.values[PLUMB_BOB:]) else PLUMB_BOB])

    def camera_info(self) -> dict[str, Any]:
        """The fields of a CameraInfo message."""
        return {
            "width": self.width,
            "height": self.height,
            "distortion_model": "plumb_bob" if len(self.distortion) == 5 else "rational_polynomial",
            "d": self.distortion.tolist(),
            "k": self.matrix.ravel().tolist(),
            "r": np.eye(3).ravel().tolist(),
            "p": np.c_[self.matrix, np.zeros(3)].ravel().tolist(),
        }

    def project(self, points: Array) -> Array:
        """Pixels (..., 2) of points (..., 3) in the camera's frame."""
        x, y = points[..., 0] / points[..., 2], points[..., 1] / points[..., 2]
        fx, fy, cx, cy, _, _, p1, p2 = self.values[:8]
        s = x * x + y * y
        shared = self._gain(s)[0] + 2 * (p1 * y + p2 * x)
        return np.stack([cx + fx * (shared * x + p2 * s), cy + fy * (shared * y + p1 * s)], axis=-1)

    def by_point(self, points: Array) -> Array:
        """The derivative (..., 2, 3) of `project`."""
        x, y = points[..., 0] / points[..., 2], points[..., 1] / points[..., 2]
        fx, fy, _, _, k1, k2, p1, p2, k3, k4, k5, k6 = self.values
        s = x * x + y * y
        gain, below = self._gain(s)
        slope = 2 * (k1 + s * (2 * k2 + 3 * k3 * s) - gain * (k4 + s * (2 * k5 + 3 * k6 * s))) / below
        mixed = slope * x * y + 2 * (p1 * x + p2 * y)
        xx, yy = (
            gain + slope * x * x + 2 * p1 * y + 6 * p2 * x,
            gain + slope * y * y + 6 * p1 * y + 2 * p2 * x,
        )
        out = np.stack([xx, mixed, -xx * x - mixed * y, mixed, yy, -mixed * x - yy * y], axis=-1)
        return out.reshape(*x.shape, 2, 3) * (np.array([[fx], [fy]]) / points[..., 2, None, None])

    def by_value(self, points: Array) -> Array:
        """The derivative (..., 2, 9) of `project` by plumb_bob's values."""
        ray = points[..., :2] / points[..., 2:]
        focal, s = np.array(self.values[:2]), (ray * ray).sum(axis=-1, keepdims=True)
        out = np.zeros((*ray.shape, PLUMB_BOB))
        out[..., [0, 1], [0, 1]] = (self.project(points) - self.values[2:4]) / focal
        out[..., [0, 1], [2, 3]] = 1.0
        radial = focal * ray * s / self._gain(s)[1]
        out[..., 4], out[..., 5], out[..., 8] = radial, radial * s, radial * s * s
        out[..., 6] = focal * (2 * ray * ray[..., 1:] + s * [0, 1])
        out[..., 7] = focal * (2 * ray * ray[..., :1] + s * [1, 0])
        return out

    def rays(self, pixels: Array) -> Array:
        """The points (..., 3) at Z = 1 that `project` takes to these pixels."""
        rays = np.ones((*pixels.shape[:-1], 3))
        rays[..., :2] = (pixels - self.values[2:4]) / self.values[:2]
        for _ in range(_NEWTON_STEPS):
            miss = pixels - self.project(rays)
            rays[..., :2] += np.linalg.solve(self.by_point(rays)[..., :2], miss[..., None])[..., 0]
        return rays

    def _gain(self, s: Array) -> tuple[Array, Array]:
        """g, and its denominator."""
        k1, k2, _, _, k3, k4, k5, k6 = self.values[4:]
        below = 1 + s * (k4 + s * (k5 + s * k6))
        return (1 + s * (k1 + s * (k2 + s * k3))) / below, below


def make_intrinsics(
    width: int, height: int, matrix: Sequence[float], distortion: Sequence[float], model: str, what: str
) -> Intrinsics:
    """Checked. `matrix` is K row by row, and `what` names the source in messages."""
    again = "Calibrate the camera again, or leave the intrinsics out and they are fitted."
    k, d = np.array(matrix, float), np.array(distortion, float)
    if model not in ("plumb_bob", "rational_polynomial") and (d.any() or model in ("equidistant", "fisheye")):
        raise InputError(
            f"{what} has the distortion model '{model[:40]}', but only plumb_bob and rational_polynomial are "
            "known. Rectify the images and leave the intrinsics out, or give the board's poses."
        )
    if not (width > 0 and 0 < width * height <= MAX_PIXELS):
        raise InputError(f"{what} is for images of {width}x{height} pixels, which cannot be. {again}")
    if (
        k.shape != (9,)
        or not (np.abs(np.r_[k, d]) < 1e9).all()
        or k[[1, 3, 6, 7]].any()
        or min(k[[0, 4]]) < 1
    ):
        raise InputError(f"{what} has no camera matrix of the form [fx 0 cx, 0 fy cy, 0 0 1]. {again}")
    if d[8:].any() or (len(d) < 4 and d.any()):
        raise InputError(f"{what} has {len(d)} distortion coefficients, not 4, 5 or 8. {again}")
    return Intrinsics(width, height, tuple(np.r_[k[[0, 4, 2, 5]], d, np.zeros(8)][: len(NAMES)].tolist()))


def from_camera_info(message: Any, what: str = "The CameraInfo") -> Intrinsics | None:
    """For the images as they come, cropped and binned. None if the camera is not calibrated."""
    if not np.any(message.k):
        return None
    roi = message.roi
    full = make_intrinsics(
        message.width, message.height, message.k, message.d, message.distortion_model, what
    )
    binning = np.maximum([message.binning_x, message.binning_y], 1)
    width, height = np.array([roi.width or full.width, roi.height or full.height]) // binning
    values = np.array(full.values)
    values[:2] /= binning
    values[2:4] = (values[2:4] - [roi.x_offset, roi.y_offset] - (binning - 1) / 2) / binning
    return Intrinsics(int(width), int(height), tuple(values.tolist()))
