"""Laser-tracker measurements of real arms. Nothing is chosen on the test files; they only judge."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import REAL_SETS, real_data

from robocal_ros.assessment.validation import validate
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import read_samples

GEOMETRIC_MM = dict(zip(REAL_SETS, (0.105, 3.45, 0.47, 0.38)))
AUTO_MM = dict(zip(REAL_SETS, (0.058, 2.2, 0.10, 0.175)))


@cache
def load(name):
    chain = load_robot(real_data(name) / "robot.urdf").chain
    return chain, *(read_samples(real_data(name) / f"{part}.csv", chain) for part in ("train", "test"))


@cache
def calibrated(name, kind):
    return calibrate(*load(name)[:2], kind)


@pytest.mark.parametrize("name", REAL_SETS)
@pytest.mark.parametrize(("kind", "bounds"), [("geometric", GEOMETRIC_MM), ("auto", AUTO_MM)])
def test_held_out_error_and_no_false_diagnosis(name, kind, bounds):
    result = calibrated(name, kind)
    assert result.problems == ()
    assert validate(result, load(name)[2]).accuracy.position.mean * 1e3 <= bounds[name]


@pytest.mark.parametrize("name", ["ur10_ipa_random", "ur10_ipa_cubes"])
def test_the_reported_accuracy_is_the_held_out_one(name):
    result = calibrated(name, "auto")
    assert result.accuracy.position.mean == pytest.approx(
        validate(result, load(name)[2]).accuracy.position.mean, rel=0.2
    )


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
