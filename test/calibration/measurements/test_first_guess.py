from dataclasses import replace

import numpy as np
import pytest
from support import SHIPPED, shipped

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.measurements.first_guess import first_guess, nominal_misfit
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses


@pytest.mark.parametrize("name", SHIPPED)
@pytest.mark.parametrize("seed", range(6))
def test_any_tracker_pose_and_a_long_tool_are_found_among_wild_readings(name, seed):
    chain, rng = shipped(name).chain, np.random.default_rng(seed)
    truth = hidden_model(chain, seed, length=0, angle=0, target_offset=rng.normal(0, 0.4, 3))
    samples = measure(truth, random_poses(truth, 30, seed), seed=seed)
    samples.position[:3] += rng.normal(0, 20, (3, 3))
    assert nominal_misfit(chain, samples) < 2e-4


def test_flat_data_do_not_flip_the_tracker():
    chain = shipped("scara").chain
    for seed in range(10):
        truth = hidden_model(chain, seed, length=0, angle=0)
        poses = random_poses(truth, 20, seed)
        guess = first_guess(chain, measure(truth, replace(poses, q=poses.q * [1, 1, 0, 1])))
        np.testing.assert_allclose(guess.setups[""][:3, :3], truth.setups[""][:3, :3], atol=1e-3)


def test_a_setup_with_four_points_borrows_the_reflector():
    chain = shipped("industrial6").chain
    truth = hidden_model(chain, length=0, angle=0, setups=2)
    samples = measure(truth, random_poses(truth, 60)).take(slice(34))
    assert np.abs(residuals(first_guess(chain, samples), samples)).max() < 2e-4
