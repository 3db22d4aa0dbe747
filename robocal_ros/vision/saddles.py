"""Place a chessboard's corners to a fraction of a pixel, as the points about which the image is symmetric.

    minimise over c:   Σ (I(c + H(d) − H(0)) − I(c + H(−d) − H(0)))²

H is the homography from the board around the corner to the image, and d runs over a small square on it.
Blur, gamma and ink that spreads keep the symmetry, and so do the borders of the two markers beside the
corner. OpenCV's `cornerSubPix` is off by a pixel where those borders come into its window.
"""

import numpy as np
from scipy.ndimage import map_coordinates

from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.opencv import library

_PAIRS = 300
_SPREAD = (0.5 + np.arange(_PAIRS)[:, None] * [0.7548776662, 0.5698402910]) % 1 * [2, 1] - [1, 0]
"""Evenly over half a square, and on no grid that an edge could slip through: Roberts' sequence."""

_SMOOTHING = 0.8
"""Pixels. It lowers the noise of the gradients, and the error of interpolating between pixels."""

_MOST_STEPS, _SETTLED = 12, 0.01
"""The second is a step (px)."""

_ASYMMETRY = 0.35
"""Where opposite points differ by this share of the contrast, something hides the corner."""


def refine(image: Array, homographies: Array, reach: float) -> Array:
    """(K, 2) pixels, NaN where no corner is. Each H (K, 3, 3) takes about (0, 0) to one; |d| < `reach`."""
    around = np.r_[reach * _SPREAD, -reach * _SPREAD, [[0, 0]]]
    places = np.c_[around, np.ones(len(around))] @ homographies.transpose(0, 2, 1)
    places = places[..., :2] / places[..., 2:]
    corners, offsets = places[:, -1], places[:, :-1] - places[:, -1:]
    smooth = library().GaussianBlur(image, (0, 0), _SMOOTHING)

    def grey(shift: tuple[float, float]) -> Array:
        """(K, 2, pairs), NaN beyond the image."""
        at = (corners[:, None] + offsets + shift).transpose(2, 0, 1)[::-1]
        return map_coordinates(smooth, at, float, order=1, cval=np.nan).reshape(len(corners), 2, -1)

    for _ in range(_MOST_STEPS):
        values = np.stack([grey(shift) for shift in ((0.5, 0), (-0.5, 0), (0, 0.5), (0, -0.5))], axis=-1)
        is_inside = ~np.isnan(values).any(axis=(1, 2, 3))
        values = np.nan_to_num(values)
        gaps = values[:, 0] - values[:, 1]
        slope, gap = gaps[..., ::2] - gaps[..., 1::2], gaps.mean(axis=-1, keepdims=True)
        step = np.linalg.solve(slope.transpose(0, 2, 1) @ slope + np.eye(2), slope.transpose(0, 2, 1) @ gap)
        corners = corners - step[..., 0]
        if (is_settled := np.abs(step).max(axis=(1, 2)) < _SETTLED).all():
            break
    is_even = np.sqrt((gap**2).mean(axis=(1, 2))) < _ASYMMETRY * values.std(axis=(1, 2, 3))
    return np.where((is_inside & is_settled & is_even)[:, None], corners, np.nan)
