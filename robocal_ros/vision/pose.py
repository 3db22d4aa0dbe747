"""The pose of a board from its corners, and a first guess of the intrinsics from many views of it."""

import numpy as np

from robocal_ros.kinematics.transforms import Array, from_rotvec
from robocal_ros.vision.board import Board
from robocal_ros.vision.intrinsics import Intrinsics, make_intrinsics
from robocal_ros.vision.opencv import library

_MOST_VIEWS = 20
"""OpenCV's time grows with the cube of the views, and a first guess needs no more."""

_FOCAL_LENGTHS, _OFF_CENTRE = (0.2, 10.0), 0.4
"""In image sizes: the least and the most of real lenses, and how far off centre their axis may be."""


def board_pose(corners: Array, board: Board, intrinsics: Intrinsics) -> Array:
    """`camera_from_board` with the least reprojection error. A plane has two poses that fit nearly alike."""
    cv2, (points, pixels) = library(), _seen(corners, board)
    lens = intrinsics.matrix, intrinsics.distortion
    poses = []
    for method in (cv2.SOLVEPNP_IPPE, cv2.SOLVEPNP_ITERATIVE):  # The first fails on a board that faces it.
        _, turns, shifts, _ = cv2.solvePnPGeneric(points, pixels, *lens, flags=method)
        for start in zip(turns, shifts):
            if np.isfinite(start).all():
                _, turn, shift = cv2.solvePnP(points, pixels, *lens, *start, useExtrinsicGuess=True)
                poses.append(from_rotvec(shift.ravel(), turn.ravel()))
    errors = [((intrinsics.project(points @ p[:3, :3].T + p[:3, 3]) - pixels) ** 2).sum() for p in poses]
    return poses[int(np.argmin(np.nan_to_num(errors, nan=np.inf)))]


def guess_intrinsics(corners: Array, board: Board, size: tuple[int, int]) -> Intrinsics:
    """By OpenCV's `calibrateCamera`, from corners (N, C, 2). Where they show too little, a plain lens."""
    cv2 = library()
    views = corners[np.unique(np.linspace(0, len(corners) - 1, _MOST_VIEWS).astype(int))]
    points, pixels = (
        [part.astype(np.float32) for part in parts] for parts in zip(*(_seen(v, board) for v in views))
    )
    plain = np.array([[max(size), 0, (size[0] - 1) / 2], [0, max(size), (size[1] - 1) / 2], [0, 0, 1]])
    try:
        _, matrix, lens, *_ = cv2.calibrateCamera(points, pixels, size, None, None, flags=cv2.CALIB_FIX_K3)
    except cv2.error:
        matrix, lens = plain, np.zeros(5)
    is_central = (np.abs(matrix[:2, 2] / size - 0.5) < _OFF_CENTRE).all()
    is_possible = all(
        _FOCAL_LENGTHS[0] < focal / max(size) < _FOCAL_LENGTHS[1] for focal in matrix.diagonal()[:2]
    )
    if not (is_central and is_possible and np.isfinite(lens).all()):
        matrix, lens = plain, np.zeros(5)
    return make_intrinsics(*size, matrix.ravel(), lens.ravel(), "plumb_bob", "The first guess")


def _seen(corners: Array, board: Board) -> tuple[Array, Array]:
    seen = ~np.isnan(corners[:, 0])
    return board.corners[seen], corners[seen]
