"""Measurements of real arms. Nothing is chosen on the test files; they only judge."""

import runpy
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import REAL_SETS, ROOT, real_data

import robocal_ros as rc
from robocal_ros.assessment.validation import validate
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import read_samples

HELD_OUT_MM = {
    "ur5_jacobi": {"geometric": 0.101, "auto": 0.053},
    "wam_jacobi": {"geometric": 3.13, "auto": 2.10},
    "ur10_ipa_random": {"geometric": 0.441, "auto": 0.079},
    "ur10_ipa_cubes": {"geometric": 0.358, "auto": 0.086},
}
"""Mean errors that have been reached. No change may lose over 3% on them."""


@cache
def load(name):
    chain = load_robot(real_data(name) / "robot.urdf").chain
    return chain, *(read_samples(real_data(name) / f"{part}.csv", chain) for part in ("train", "test"))


@cache
def calibrated(name, kind):
    return calibrate(*load(name)[:2], kind)


@pytest.mark.parametrize("name", REAL_SETS)
@pytest.mark.parametrize("kind", ["geometric", "auto"])
def test_the_held_out_error_is_small_and_as_stated(name, kind):
    result = calibrated(name, kind)
    true = validate(result, load(name)[2]).accuracy.position.mean
    assert result.problems == ()
    assert true * 1e3 <= 1.03 * HELD_OUT_MM[name][kind]
    assert 0.7 <= true / result.accuracy.position.mean <= 1.3


def test_ripple_keeps_a_few_whole_orders_for_each_joint():
    effects = {effect.kind: effect for effect in calibrated("ur10_ipa_random", "auto").model.effects}
    waves = effects["ripple"].features
    joints, orders = np.unique([waves.joint, waves.order], axis=1)
    assert "curve" in effects
    assert np.bincount(joints.astype(int)).max() <= 6
    assert np.mean(orders % 1 == 0) > 0.8


def test_many_poses_elsewhere_help_a_region_with_few():
    errors = runpy.run_path(str(ROOT / "benchmarks" / "regions.py"))["real_errors"]
    dense, thin = (both / alone for alone, both, _ in errors(real_data("ur10_ipa_cubes").parent, 0))
    assert dense < 1.1 and thin < 1


def test_positions_alone_keep_the_wrist_right():
    chain, train, test = load("ur10_ipa_cubes")
    result = calibrate(chain, replace(train, orientation=None), "geometric")
    assert np.degrees(validate(result, test).accuracy.orientation.mean) < 0.15


def test_far_outside_its_range_a_calibration_says_so_and_does_no_harm():
    test = load("ur10_ipa_cubes")[2]
    auto, nominal = (
        validate(calibrated("ur10_ipa_random", kind), test, refit_setup=True) for kind in ("auto", "nominal")
    )
    assert auto.outside_range > 0.95
    assert auto.accuracy.position.mean < nominal.accuracy.position.mean
    assert auto.accuracy.orientation.mean < nominal.accuracy.orientation.mean


WITHOUT_TRACKER = "without_tracker"


def calibrate_by_command(robocal, samples, folder, out, *flags):
    result = robocal(
        "calibrate", samples, "--urdf", folder / "robot.urdf", "--out", out, "--no-report", "--json", *flags
    )
    assert result.code == 0, result.err
    return result.json()


def validate_by_command(robocal, *words):
    result = robocal("validate", *words, "--json")
    assert result.code == 0, result.err
    return result.json()


def test_sockets_close_in_other_placements(robocal, tmp_path):
    folder = real_data(WITHOUT_TRACKER) / "panda_sockets"
    calibrate_by_command(robocal, folder / "train.csv", folder, tmp_path, "--lengths", folder / "lengths.csv")
    gaps = validate_by_command(robocal, tmp_path, folder / "test.csv", "--refit-setup")["residuals"][
        "contact_mm"
    ]
    assert gaps["mean"] <= 0.26


@pytest.mark.parametrize(
    ("name", "flags", "most"), [("wire", [], 0.50), ("camera", ["--instrument", "camera"], 0.62)]
)
def test_a_tracker_confirms_a_cheap_sensor_and_its_estimate(robocal, tmp_path, name, flags, most):
    folder = real_data("ur10_ipa_random")
    found = calibrate_by_command(robocal, folder / f"derived_{name}.csv", folder, tmp_path, *flags)
    checked = validate_by_command(
        robocal, tmp_path, folder / "test.csv", "--refit-setup", "--orientation", "none"
    )
    true = checked["position_mm"]["mean"]
    assert true <= most
    assert 1 / 1.5 <= found["estimate"]["in_range_mm"]["calibrated"] / true <= 1.5


def test_a_real_camera_in_five_folds(robocal, tmp_path):
    """Each fold is every fifth of all 23 rows, and is validated by a calibration made without it."""
    folder = real_data(WITHOUT_TRACKER) / "ur10e_camera"
    header, *rows = (folder / "train.csv").read_text().splitlines()
    rows += (folder / "test.csv").read_text().splitlines()[1:]

    def table(name, kept):
        (tmp_path / name).write_text("\n".join([header, *kept]))
        return tmp_path / name

    def calibrated_from(kept):
        return calibrate_by_command(
            robocal, table("fit.csv", kept), folder, tmp_path / "cal", "--instrument", "camera"
        )

    total = 0.0
    for fold in range(5):
        calibrated_from([row for i, row in enumerate(rows) if i % 5 != fold])
        checked = validate_by_command(robocal, tmp_path / "cal", table("held.csv", rows[fold::5]))
        total += checked["residuals"]["board_position_mm"]["mean"] * checked["samples"]
    stated = calibrated_from(rows)["residuals"]["board_position_mm"]["calibrated"]["mean"]
    assert len(rows) == 23 and stated <= 1.6
    assert total / len(rows) <= 1.65  # Here the priors and the model are chosen anew in each fold.


def test_a_camera_joint_suits_the_urdf_that_holds_less_than_the_model():
    folder = real_data(WITHOUT_TRACKER) / "positioner_camera"
    robot = rc.load_robot(folder / "robot.urdf")
    train, test = (
        rc.load_samples(folder / f"{part}.csv", robot, instrument="camera") for part in ("train", "test")
    )
    result = rc.calibrate(robot, train)
    assert validate(result, test).residuals["board position"].mean * 1e3 < 0.41
    (camera,), plain = rc.hand_eyes(result), result.urdf_model
    plain = replace(plain, setups={"camera": np.linalg.inv(camera.pose_in_urdf)})
    assert validate(replace(result, model=plain), test).residuals["board position"].mean * 1e3 < 0.5
