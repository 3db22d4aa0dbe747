from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from image_support import BOARD, LENS, projected

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import apply, from_rotvec
from robocal_ros.vision.intrinsics import from_camera_info

RATIONAL = replace(LENS, values=(*LENS.values[:9], 0.2, -0.05, 0.01))
POSE = from_rotvec([0.06, -0.05, 0.4], [0.3, -0.4, 0.8])
POINTS = apply(POSE, BOARD.corners)


def message(lens=LENS, roi=(0, 0, 0, 0), **changes):
    window = SimpleNamespace(**dict(zip(("x_offset", "y_offset", "width", "height"), roi)))
    return SimpleNamespace(**{**lens.camera_info(), "binning_x": 0, "binning_y": 0, "roi": window, **changes})


@pytest.mark.parametrize("lens", [LENS, RATIONAL])
def test_the_projection_is_opencvs_and_rays_undo_it(lens):
    assert lens.project(POINTS) == pytest.approx(projected([POSE], lens)[0], abs=1e-8)
    assert lens.rays(lens.project(POINTS)) == pytest.approx(POINTS / POINTS[:, 2:], abs=1e-10)
    assert from_camera_info(message(lens)) == lens


@pytest.mark.parametrize("lens", [LENS, RATIONAL])
def test_derivatives_match_finite_differences(lens):
    for k, step in enumerate(1e-6 * np.eye(3)):
        slope = (lens.project(POINTS + step) - lens.project(POINTS - step)) / 2e-6
        assert lens.by_point(POINTS)[..., k] == pytest.approx(slope, abs=1e-4)
    for k, step in enumerate(1e-6 * np.eye(12)[:9]):
        up, down = (replace(lens, values=tuple(lens.values + s)).project(POINTS) for s in (step, -step))
        assert lens.by_value(POINTS)[..., k] == pytest.approx((up - down) / 2e-6, abs=1e-5)


def test_a_binned_pixel_lies_at_the_centre_of_those_it_joins():
    binned = from_camera_info(message(roi=(100, 60, 800, 600), binning_x=2, binning_y=2))
    assert binned.size == (400, 300)
    assert binned.project(LENS.rays(np.array([100.5, 60.5]))) == pytest.approx([0, 0], abs=1e-9)


def test_a_camera_that_is_not_calibrated_has_no_intrinsics():
    assert from_camera_info(message(k=[0.0] * 9, d=[], distortion_model="")) is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"distortion_model": "equidistant", "d": [0.0] * 4}, "only plumb_bob"),
        ({"d": [0.1] * 14}, "14 distortion coefficients"),
        ({"k": LENS.matrix.T.ravel()}, "no camera matrix"),
        ({"k": [np.nan] * 9}, "no camera matrix"),
        ({"width": 0}, "0x960 pixels"),
    ],
)
def test_what_cannot_be_used_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        from_camera_info(message(**changes))
