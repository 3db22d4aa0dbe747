"""What a camera sees of a printed board, for the simulator.

Each pixel's ray meets the board, which is neither flat nor printed exactly. Then come uneven light, a blur
that differs from image to image, the sensor's noise, gamma, and eight bits.
"""

from functools import lru_cache

import numpy as np
from scipy.special import ndtr

from robocal_ros.kinematics.transforms import Array, invert
from robocal_ros.vision.board import Board
from robocal_ros.vision.intrinsics import Intrinsics
from robocal_ros.vision.opencv import library

SIMULATED_CAMERA = Intrinsics(
    1280, 960, (1104.0, 1102.5, 647.3, 471.8, -0.12, 0.09, 6e-4, -4e-4, -0.02, 0.0, 0.0, 0.0)
)
"""A usual lens, 60° wide."""

_INK, _PAPER, _ROOM = 0.05, 0.75, 0.2
"""Shares of the light that they return."""

_MARGIN = 0.4
"""White paper around the print, in squares."""

_BOW, _FEED, _JITTER = np.array([1.5e-4, -1e-4]), 1e-3, 7e-4
"""The board's flaws: how far (m) its edges stand off the plane, by what share the printer's feed stretches
it, and by what share of a square each printed edge is out of place."""

_WAVINESS, _WAVES = 0.12, np.array([[3.1, -2.3], [1.7, 4.2]])
"""What no lens model holds: its amplitude (px), and its cycles over the image's width. It brings the
reprojection error to the tenth of a pixel that a good real camera has."""

_LAMPS = (0.6, 1.1)
"""The least and the most light across an image."""

_BLUR = (0.6, 1.2)
"""The least and the most σ (px)."""

_FULL_WELL, _READ_NOISE = 4000.0, 8.0
"""Electrons, as in a small sensor."""

_GAMMA = 2.2
_TEXELS_PER_PIXEL, _MOST_TEXELS = 2.0, 3000
_RAY_STEP = 4
"""Rays are solved this many pixels apart. Between them a straight line is right to a hundredth of a pixel."""


def render(
    board: Board,
    intrinsics: Intrinsics,
    camera_from_board: Array,
    rng: np.random.Generator,
    scale: float = 1.0,
    flaws: float = 1.0,
) -> Array:
    """A grey image, uint8 (H, W). The print is `scale` times its stated size, and has no back.

    With `flaws` 0 the board is flat and printed exactly, and the lens is its model.
    """
    cv2, position = library(), camera_from_board[:3, 3]
    if position @ camera_from_board[:3, 2] > 1e-6:
        pixel = np.linalg.norm(position) / intrinsics.values[0]
        texel = max(pixel / _TEXELS_PER_PIXEL, board.size.max() / _MOST_TEXELS)
        texture = _texture(board, texel, flaws)
        hits = _hits(board, _rays(intrinsics, flaws), invert(camera_from_board), scale, flaws) / texel
        hits = hits.clip(-_MOST_TEXELS, _MOST_TEXELS) + (np.array(texture.shape[::-1]) - 1) / 2
        fine = cv2.resize(hits.astype(np.float32), None, fx=_RAY_STEP, fy=_RAY_STEP)[_RAY_STEP:, _RAY_STEP:]
        places = fine[: intrinsics.height, : intrinsics.width]
        light = cv2.remap(texture, places, None, cv2.INTER_LINEAR, borderValue=_ROOM)
    else:
        light = np.full(intrinsics.size[::-1], _ROOM, np.float32)
    light *= cv2.resize(rng.uniform(*_LAMPS, (3, 4)).astype(np.float32), intrinsics.size)
    light = cv2.GaussianBlur(light, (0, 0), rng.uniform(*_BLUR))
    electrons = np.sqrt(light * _FULL_WELL + _READ_NOISE**2) * rng.standard_normal(light.shape, np.float32)
    return (255 * (light + electrons / _FULL_WELL).clip(0, 1) ** (1 / _GAMMA) + 0.5).astype(np.uint8)


@lru_cache(maxsize=2)
def _rays(intrinsics: Intrinsics, flaws: float) -> Array:
    """(h, w, 3). `resize` puts a coarse pixel at the centre of its fine ones, and needs a rim."""
    u, v = ((np.arange(-1, length // _RAY_STEP + 2) + 0.5) * _RAY_STEP - 0.5 for length in intrinsics.size)
    pixels = np.stack(np.meshgrid(u, v), axis=-1)
    return intrinsics.rays(
        pixels + flaws * _WAVINESS * np.sin(2 * np.pi * (pixels / intrinsics.width) @ _WAVES)
    )


def _hits(board: Board, rays: Array, board_from_camera: Array, scale: float, flaws: float) -> Array:
    """(h, w, 2): where the rays meet the bowed board, in the print's own metres."""
    eye, along = board_from_camera[:3, 3] / scale, rays @ board_from_camera[:3, :3].T
    slope = along[..., :2] / np.maximum(along[..., 2:], 1e-9)
    flat = eye[:2] - eye[2] * slope
    height = flaws * (2 * flat / board.size).clip(-1, 1) ** 2 @ _BOW
    return (flat + height[..., None] * slope) / [1.0, 1 + flaws * _FEED]


def _texture(board: Board, texel: float, flaws: float) -> Array:
    """The sheet, centred, and smoothed by one texel so that its edges fall between them exactly."""
    *edges, black = board.pattern
    shares, printer = [], np.random.default_rng(0)
    for along, length in zip(edges, board.size):
        count = int((length + 2 * _MARGIN * board.square) / texel) + 1
        centres = np.arange(count) - (count - 1) / 2
        printed = along + flaws * printer.normal(0, _JITTER * board.square, len(along))
        shares.append(np.diff(ndtr(printed / texel - centres[:, None]).round(6), axis=1).astype(np.float32))
    return _PAPER + np.float32(_INK - _PAPER) * (shares[1] @ black.astype(np.float32) @ shares[0].T)
