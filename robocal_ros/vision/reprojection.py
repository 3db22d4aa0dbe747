"""Split what corners say into the board's pose in each image, and the optics, which all images share.

The optics θ (14,) are plumb_bob's nine values, and five for a board that is neither printed true nor flat.
With (a, b) running from −1 to 1 across the board, its point (x, y, 0) really lies at

    (x + skew y,  (1 + aspect) y,  bow_x a² + bow_y b² + twist a b)

For one image, let r be its corners (2C,) less their projections. Then, by QR,

    [∂/∂pose  ∂/∂θ  r] = Q ⎡ A  B  u ⎤        A (6, 6), D (P, P) for the P free values of θ
                           ⎢ 0  D  z ⎥
                           ⎣ 0  0  e ⎦

At the image's best pose u = 0. That pose changes with θ by −A⁻¹B, and what it leaves of r has the squared
length |z − D δθ|² + e². A change of pose is a shift, and a turn about the board's centre, in camera axes.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from robocal_ros.kinematics.transforms import Array, from_rotvec, skew
from robocal_ros.vision import intrinsics as lenses
from robocal_ros.vision.board import Board
from robocal_ros.vision.intrinsics import PLUMB_BOB, Intrinsics

NAMES = (*lenses.NAMES[:PLUMB_BOB], "board_aspect", "board_skew", "board_bow_x", "board_bow_y", "board_twist")
UNITS = ("px",) * 4 + ("1",) * 5 + ("m/m",) * 2 + ("m",) * 3

_LENS_PRIORS = (0.5, 0.5, 0.01, 0.01, 0.5)
_PRINT_PRIOR, _FLATNESS_PRIOR = 2e-3, 1e-3
"""An office printer's distortion, and a glued sheet's bow as a share of its width."""

_MOST_STEPS = 20
_SETTLED = 1e-3
"""A step that starts from a u of this length (px) is the last: it leaves a hundredth of that."""

_CORNERS_AT_ONCE = 20_000
"""Keeps the derivatives to a few megabytes."""


@dataclass(frozen=True)
class Optics:
    """Unless `lens_is_free`, only the board's shape is fitted."""

    board: Board
    intrinsics: Intrinsics
    lens_is_free: bool = True
    shape: tuple[float, ...] = (0.0,) * 5

    @property
    def values(self) -> Array:
        return np.r_[self.intrinsics.values[:PLUMB_BOB], self.shape]

    @property
    def free(self) -> slice:
        return slice(0 if self.lens_is_free else PLUMB_BOB, len(NAMES))

    @property
    def priors(self) -> Array:
        focal, bow = self.intrinsics.values[0], _FLATNESS_PRIOR * self.board.size.max()
        pinhole = 0.3 * focal, 0.3 * focal, *(0.1 * np.array(self.intrinsics.size))
        return np.r_[pinhole, _LENS_PRIORS, [_PRINT_PRIOR] * 2, [bow] * 3]

    def with_values(self, values: Array) -> "Optics":
        lens = (*values[:PLUMB_BOB].tolist(), *self.intrinsics.values[PLUMB_BOB:])
        shape = tuple(values[PLUMB_BOB:].tolist())
        return replace(self, intrinsics=replace(self.intrinsics, values=lens), shape=shape)

    def by_shape(self) -> Array:
        """(C, 3, 5): how each corner moves on the board."""
        y, (a, b) = self.board.corners[:, 1], (2 * self.board.corners[:, :2] / self.board.size).T
        out = np.zeros((len(y), 3, 5))
        out[:, 1, 0] = out[:, 0, 1] = y
        out[:, 2, 2:] = np.c_[a * a, b * b, a * b]
        return out

    def points(self, poses: Array) -> Array:
        """(N, C, 3): the corners in the camera's frame."""
        on_board = self.board.corners + self.by_shape() @ self.shape
        return on_board @ poses[:, :3, :3].transpose(0, 2, 1) + poses[:, None, :3, 3]


@dataclass(frozen=True, eq=False)
class Split:
    """For N images. The last of the P + 1 components is e, which θ does not change."""

    poses: Array  # (N, 4, 4) camera_from_board
    pose_root: Array  # (N, 6, 6) A⁻¹: for a noise of 1 px, the covariance is root rootᵀ
    pose_by_value: Array  # (N, 6, P)
    left: Array  # (N, P + 1) px
    left_by_value: Array  # (N, P + 1, P), of the projection
    count: Array  # (N,) corners

    @property
    def rms(self) -> Array:
        """(N,): each image's reprojection error (px), as a distance."""
        return np.linalg.norm(self.left, axis=1) / np.sqrt(self.count)


def split_corners(corners: Array, optics: Optics, start: Array) -> Split:
    """From corners (N, C, 2), NaN where unseen, and poses near the best."""
    size = max(_CORNERS_AT_ONCE // corners.shape[1], 1)
    parts = [_best(corners[k : k + size], optics, start[k : k + size]) for k in range(0, len(start), size)]
    poses, factor = map(np.concatenate, zip(*parts))
    root = np.linalg.inv(factor[:, :6, :6] + 1e-9 * np.eye(6))
    count = (~np.isnan(corners[:, :, 0])).sum(axis=1)
    return Split(poses, root, -root @ factor[:, :6, 6:-1], factor[:, 6:, -1], factor[:, 6:, 6:-1], count)


def _best(corners: Array, optics: Optics, poses: Array) -> tuple[Array, Array]:
    """Gauss-Newton on each pose, and then the triangular factor there. A step that does harm is cut down."""
    seen, poses, moving = ~np.isnan(corners[:, :, :1, None]), poses.copy(), np.arange(len(poses))
    share = np.ones(len(poses))
    for _ in range(_MOST_STEPS):
        columns = np.where(seen[moving], _columns(corners[moving], optics, poses[moving], False), 0.0)
        rows = columns.reshape(len(moving), -1, 7)
        normal = rows.transpose(0, 2, 1) @ rows
        step = np.linalg.solve(normal[:, :6, :6] * (1 + 1e-12 * np.eye(6)), normal[:, :6, 6:])[:, :, 0]
        step *= share[moving, None]
        trial = from_rotvec(poses[moving, :3, 3] + step[:, :3], step[:, 3:])
        trial[:, :3, :3] = trial[:, :3, :3] @ poses[moving, :3, :3]
        miss = corners[moving] - optics.intrinsics.project(optics.points(trial))
        is_better = np.nansum(miss**2, axis=(1, 2)) <= normal[:, 6, 6] * (1 + 1e-9)
        poses[moving[is_better]] = trial[is_better]
        share[moving[~is_better]] /= 4
        if not len(moving := moving[(step * normal[:, :6, 6]).sum(axis=1) > _SETTLED**2]):
            break
    columns = np.where(seen, _columns(corners, optics, poses, True), 0.0)
    rows = columns.reshape(len(poses), -1, columns.shape[-1])
    factor: Any = np.linalg.qr(
        np.pad(rows, ((0, 0), (0, max(rows.shape[2] - rows.shape[1], 0)), (0, 0))), "r"
    )
    return poses, factor * np.where(np.diagonal(factor, 0, 1, 2) < 0, -1.0, 1.0)[:, :, None]


def _columns(corners: Array, optics: Optics, poses: Array, with_optics: bool) -> Array:
    """(N, C, 2, 6 + P + 1), or without the P."""
    lens, points = optics.intrinsics, optics.points(poses)
    by_point = lens.by_point(points)
    columns = [by_point, -by_point @ skew(points - poses[:, None, :3, 3])]
    if with_optics:
        columns += [lens.by_value(points)] if optics.lens_is_free else []
        columns.append(by_point @ poses[:, None, :3, :3] @ optics.by_shape())
    return np.concatenate([*columns, (corners - lens.project(points))[..., None]], axis=-1)
