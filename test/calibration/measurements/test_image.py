from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from image_support import BOARD, LENS, image_rig, projected
from scipy.optimize import least_squares

from robocal_ros.assessment.validation import validate
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.fitting.design import jacobian, residuals
from robocal_ros.calibration.measurements.image import image_samples, intrinsics_in
from robocal_ros.calibration.measurements.kinds import join, with_own_frames
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import from_quaternion, from_rotvec
from robocal_ros.vision.intrinsics import NAMES

NOISE = 0.15


def samples(mount="hand", count=40, seed=0, given=None, points=BOARD.corners, change=None, lens=LENS):
    rig = image_rig(mount)
    poses = rig.poses(count, seed)
    corners = projected(rig.camera_from_board(poses), lens, points, NOISE, seed)
    corners[::4, 24:] = np.nan
    if change:
        change(corners)
    return image_samples(poses, corners, BOARD, lens.size, given)


@cache
def fitted(mount="hand", given=None):
    return calibrate(image_rig(mount).truth.nominal, samples(mount, given=given))


def lens_with(**changes):
    return replace(LENS, values=tuple((dict(zip(NAMES, LENS.values)) | changes).values()))


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_the_intrinsics_are_found_within_their_stated_uncertainty(mount):
    result = fitted(mount)
    assert result.trusted and not result.outliers
    assert result.model.constant_values["camera.on_hand"] == (mount == "hand")
    sigma = dict(zip((p.name for p in result.model.parameters), result.sigma))
    found = intrinsics_in(result.model.constant_values)
    for k, name in enumerate(("fx", "fy", "cx", "cy")):
        assert abs(found.values[k] - LENS.values[k]) < 3 * sigma[f"camera.{name}"] < 4
    assert result.sensor_residuals["reprojection"].calibrated.mean == pytest.approx(NOISE * 2**0.5, rel=0.1)
    fresh = validate(result, samples(mount, 20, seed=1)).residuals["board position"].mean
    assert fresh < result.sensor_residuals["board position"].nominal.mean / 4


def test_given_intrinsics_are_held():
    assert intrinsics_in(fitted(given=LENS).model.constant_values) == LENS


@pytest.mark.parametrize("given", [None, LENS])
def test_derivatives_match_finite_differences(given):
    model, data = fitted(given=given).model, with_own_frames(samples(given=given).take(slice(6)))
    design, at = jacobian(model, data), residuals(model, data)
    for k, parameter in enumerate(model.parameters[: model.blocks.constants.stop + 3]):
        step = np.eye(len(model.values))[k] * 1e-4 * min(parameter.prior, 100)
        up, down = (residuals(model.moved(sign * step), data) for sign in (1, -1))
        slope = (down - up) / (2 * step[k])
        assert np.abs(slope[:6] - design[k, :6]).max() < 0.05 * np.abs(design[k, :6]).max() + 1e-9
        # The corners' components may turn among themselves, so it is their sum of squares that must agree.
        squares = (down[6:-1] ** 2 - up[6:-1] ** 2).sum() / (4 * step[k])
        assert squares == pytest.approx((at * design[k])[6:-1].sum(), rel=1e-3, abs=1e-4)


def test_an_images_pose_and_reprojection_error_are_those_of_plain_least_squares():
    data = samples(count=8)
    optics, corners = data.kinds[0].optics, data.readings["corners"][1]
    points, pose = (
        BOARD.corners + optics.by_shape() @ optics.shape,
        from_quaternion(data.position, data.orientation)[1],
    )

    def miss(x):
        return (projected([pose @ from_rotvec(x[:3], x[3:])], optics.intrinsics, points)[0] - corners).ravel()

    best = least_squares(miss, np.full(6, 0.01))
    assert np.abs(best.x).max() < 1e-5
    model = calibrate(image_rig().truth.nominal, data, "nominal").model
    rms = np.sqrt(2 * best.cost / len(corners))
    assert residuals(model, with_own_frames(data))[-1, 1] == pytest.approx(rms, rel=0.05)


def test_a_board_that_is_off_scale_stretched_and_bowed_is_fitted_as_such():
    points = BOARD.corners * [1.01, 1.01 * 1.003, 1]
    points[:, 2] = 4e-4 * (2 * BOARD.corners[:, 0] / BOARD.size[0]) ** 2
    result = calibrate(image_rig().truth.nominal, samples(points=points))
    found = result.model.constant_values
    assert result.trusted and found["camera.scale"] == pytest.approx(-0.01, abs=1.5e-3)
    assert found["camera.board_aspect"] == pytest.approx(0.003, abs=4e-4)
    assert found["camera.board_bow_x"] == pytest.approx(4e-4, abs=1e-4)


def test_a_wrong_square_size_is_named():
    result = calibrate(image_rig().truth.nominal, samples(points=BOARD.corners * 25 / 28))
    assert "wrong board size" in result.problems[0] and "0.89" in result.problems[0]


def test_a_stray_corner_costs_no_image_and_a_bent_image_no_other():
    def spoil(corners):
        corners[5, 7] += 4.0
        corners[9] += np.random.default_rng(0).normal(0, 3, corners[9].shape)

    data = samples(change=spoil)
    assert np.isnan(data.readings["corners"][5, 7]).all()
    assert calibrate(image_rig().truth.nominal, data).outliers == (10,)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (replace(LENS, width=640, height=480), "are for 640x480 pixels, but the images have 1280x960"),
        (lens_with(fx=1160.0, fy=1158.0), "focal length of 1160 px"),
        (lens_with(fx=400.0, fy=400.0, cx=320.0, cy=240.0), "focal length of 400 px"),
        (lens_with(k1=0.2), "do not fit the images"),
    ],
)
def test_mismatched_intrinsics_are_named_and_set_aside(given, words):
    data = samples(given=given)
    assert len(data) == 40 and words in data.notes[0]
    result = calibrate(image_rig().truth.nominal, data, "geometric")
    assert result.trusted and any("given intrinsics did not fit" in text for text in result.warnings)
    assert intrinsics_in(result.model.constant_values).values[0] == pytest.approx(LENS.values[0], abs=3)


@pytest.mark.parametrize("count", [1, 3, 40])
def test_intrinsics_of_usual_quality_are_not_blamed(count):
    assert not samples(count=count, given=lens_with(fx=1106.0, fy=1104.0, cx=649.0, k1=-0.123)).notes


@pytest.mark.parametrize("seed", range(4))
def test_one_image_is_validated_with_the_calibrations_intrinsics(seed):
    checked = validate(fitted(), samples(count=1, seed=seed + 1))
    assert checked.residuals["board position"].mean < 2e-3 and checked.residuals["reprojection"].mean < 0.3


def test_images_of_another_size_are_not_validated():
    with pytest.raises(InputError, match="1400x960 pixels, but the calibration's had 1280x960"):
        validate(fitted(), samples(count=3, lens=replace(LENS, width=1400)))


def test_two_runs_join_unless_their_cameras_differ():
    both = join([samples(count=15), samples(count=15, seed=1)])
    assert len(both.kinds) == 1 and calibrate(image_rig().truth.nominal, both).trusted
    with pytest.raises(InputError, match="different equipment"):
        join([samples(count=5), samples(count=5, lens=replace(LENS, width=1400))])
