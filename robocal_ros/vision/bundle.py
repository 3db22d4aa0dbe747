"""Fit the optics to the images alone: a start for the fit with the robot, and a check of given ones."""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.board import Board
from robocal_ros.vision.detection import fixes_a_pose
from robocal_ros.vision.intrinsics import Intrinsics
from robocal_ros.vision.pose import board_pose, guess_intrinsics
from robocal_ros.vision.reprojection import Optics, Split, split_corners

_DEPENDENCE = 2.0
"""The corners share errors of the print and of the lens, so they count as this many times noisier."""

_LEAST_NOISE = 1e-3
"""Pixels. Keeps exact corners from dividing by zero."""

_MOST_STEPS, _HALVINGS = 30, 8
_NEGLIGIBLE_GAIN = 0.1
"""In chi-square."""

_STRAY, _HARMLESS = 5.0, 0.5
"""A corner is misplaced if it is this many times its image's median error off, and this many pixels."""

_SURE = 50.0
"""The gain in chi-square that nine more values do not give by chance."""

_WRONG_FOCAL, _WRONG_FIT = 0.01, 0.3
"""A usual calibration of a camera is far better than this share of the focal length, and than this error
(px) on top of the corners' own."""


@dataclass(frozen=True, eq=False)
class Bundle:
    corners: Array  # (N, C, 2)
    optics: Optics
    split: Split
    sigma: Array  # (P,) of the free values

    @property
    def rms(self) -> float:
        """The median image's reprojection error (px)."""
        return float(np.median(self.split.rms))

    @property
    def noise(self) -> Array:
        return _noise(self.split)


def _noise(split: Split) -> Array:
    """(N,) px per axis. An image may be worse than the usual one, but it is no better by luck."""
    own = np.linalg.norm(split.left, axis=1) / np.sqrt(2 * split.count - 6)
    return _DEPENDENCE * np.maximum(own, max(np.median(own), _LEAST_NOISE))


def adjust(corners: Array, optics: Optics) -> Bundle:
    """Gauss-Newton from `optics`, on which the priors are centred."""
    free, centre = optics.free, optics.values
    prior = optics.priors[free]
    poses = np.array([board_pose(image, optics.board, optics.intrinsics) for image in corners])
    split = split_corners(corners, optics, poses)

    def weighted(optics: Optics, split: Split, noise: Array) -> Array:
        return np.r_[(split.left / noise[:, None]).ravel(), (centre - optics.values)[free] / prior]

    for _ in range(_MOST_STEPS):
        noise, step = _noise(split), np.zeros(len(centre))
        design = np.r_[np.concatenate(split.left_by_value / noise[:, None, None]) * prior, np.eye(len(prior))]
        left = weighted(optics, split, noise)
        step[free], gain = np.linalg.lstsq(design, left, rcond=None)[0] * prior, 0.0
        for share in 0.5 ** np.arange(_HALVINGS):
            moved = optics.with_values(optics.values + share * step)
            trial = split_corners(corners, moved, split.poses)
            if (gain := left @ left - (weighted(moved, trial, noise) ** 2).sum()) > 0:
                optics, split = moved, trial
                break
        if not gain > _NEGLIGIBLE_GAIN:
            break
    return Bundle(corners, optics, split, np.sqrt(np.linalg.inv(design.T @ design).diagonal()) * prior)


def without_strays(bundle: Bundle) -> Bundle:
    """Without the corners that glare or dirt has moved. An image that has too few others keeps them."""
    optics, corners = bundle.optics, bundle.corners.copy()
    miss = np.linalg.norm(corners - optics.intrinsics.project(optics.points(bundle.split.poses)), axis=2)
    corners[miss > np.maximum(_STRAY * np.nanmedian(miss, axis=1, keepdims=True), _HARMLESS)] = np.nan
    for k, image in enumerate(corners):
        if not fixes_a_pose(image, optics.board):
            corners[k] = bundle.corners[k]
    return replace(bundle, corners=corners, split=split_corners(corners, optics, bundle.split.poses))


def disagree(held: Bundle, free: Bundle) -> bool:
    """Whether the images surely want another lens than `held` has, and one so different that it matters."""
    held_cost, free_cost = (((b.split.left / free.noise[:, None]) ** 2).sum() for b in (held, free))
    focal = free.optics.values[:2] / held.optics.values[:2] - 1
    is_other = np.abs(focal) > np.maximum(_WRONG_FOCAL, 3 * free.sigma[:2] / free.optics.values[:2])
    is_worse = held.rms > np.hypot(2 * free.rms, _WRONG_FIT)
    return bool(held_cost - free_cost > _SURE and (is_other.any() or is_worse))


def first_bundle(
    corners: Array, board: Board, size: tuple[int, int], given: Intrinsics | None
) -> tuple[Bundle, str]:
    """With the given intrinsics held if they fit the images; else with fitted ones, and the reason why."""
    free = without_strays(adjust(corners, Optics(board, guess_intrinsics(corners, board, size))))
    if given is None:
        return free, ""
    if given.size != size:
        fault = f"are for {given.width}x{given.height} pixels, but the images have {size[0]}x{size[1]}"
    elif disagree(held := adjust(free.corners, Optics(board, given, lens_is_free=False)), free):
        fault = (
            f"do not fit the images. With their focal length of {given.values[0]:.0f} px the reprojection "
            f"error is {held.rms:.2g} px, and with a fitted lens of {free.optics.values[0]:.0f} px it is "
            f"{free.rms:.2g} px. They may be of another camera or focus, or the images may be rectified"
        )
    else:
        return held, ""
    return free, f"The given intrinsics {fault}. They were set aside, and the images' own are fitted."
