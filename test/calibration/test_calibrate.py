"""The geometric fit in simulation: accuracy, outliers, and whether its uncertainties tell the truth."""

from dataclasses import replace

import numpy as np
import pytest
from support import SHIPPED, simulated, true_rms

from robocal_ros.assessment.prediction import predict, prediction_sigma
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_samples
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import pose_error
from robocal_ros.simulation.tracker import measure, random_poses

NOISE = 20e-6


@pytest.mark.parametrize("name", SHIPPED)
@pytest.mark.parametrize(("outliers", "bound"), [(0.0, 1.2), (0.1, 1.5)])
def test_prediction_error_is_near_the_noise_limit(name, outliers, bound):
    ratios = []
    for seed in range(8):
        chain, truth, samples = simulated(name, 150, seed, outliers=outliers)
        result = calibrate(chain, samples, "geometric")
        wrong = np.linalg.norm(samples.position - truth.predict(samples)[:, :3, 3], axis=1) > 5e-4
        assert result.trusted
        assert result.outliers == tuple(samples.rows[wrong])
        ratios.append(true_rms(result.model, truth) / (NOISE * np.sqrt(result.rank / len(samples))))
    assert np.mean(ratios) < bound


@pytest.mark.parametrize("name", SHIPPED)
def test_the_links_stay_where_the_urdf_has_them(name):
    for seed in range(4):
        chain, _, samples = simulated(name, 60, seed)
        changes = pose_error(calibrate(chain, samples, "geometric").model.chain.links, chain.links)
        assert np.abs(changes[:, :3]).max() < 0.008 and np.abs(changes[:, 3:]).max() < 0.015


def test_with_few_poses_the_errors_are_not_taken_for_noise():
    for seed in range(16):
        chain, truth, samples = simulated(count=15, seed=seed)
        assert true_rms(calibrate(chain, samples, "geometric").model, truth) < 10 * NOISE


def test_intervals_cover_the_truth():
    parameters, poses = [], []
    for seed in range(60):
        chain, truth, samples = simulated(SHIPPED[seed % 5], 60, seed)
        result = calibrate(chain, samples, "geometric")
        # The true values of the independent parameters are those that fit exact samples.
        exact = calibrate(chain, measure(truth, samples, noise=0.0), "geometric")
        geometry = result.model.blocks.geometry
        parameters += list(
            np.abs(result.model.values - exact.model.values)[geometry] / result.sigma[geometry]
        )
        fresh = random_poses(truth, 20, seed + 999)
        error = (predict(result, fresh) - truth.predict(fresh))[:, :3, 3]
        poses += list((np.abs(error) / prediction_sigma(result, fresh)[:, :3]).ravel())
    assert 0.92 < np.mean(np.array(parameters) < 1.96) < 0.98
    assert 0.92 < np.mean(np.array(poses) < 1.96) < 0.98


def test_full_poses_several_reflectors_and_several_tracker_positions():
    chain, truth, samples = simulated(count=240, robot={"targets": 3, "setups": 3}, orientation_noise=2e-4)
    samples.orientation[samples.target == "T2"] = np.nan
    result = calibrate(chain, samples, "geometric")
    np.testing.assert_allclose(result.noise, [NOISE, 2e-4], rtol=0.1)
    assert result.rank == 30 + 2 * 6 + 6 + 3
    assert true_rms(result.model, truth) < 1.3 * NOISE * np.sqrt(result.rank / 240)


def test_the_reported_accuracy_is_that_of_fresh_poses_even_with_repeats():
    reported, fresh = [], []
    for seed in range(10):
        chain, truth, samples = simulated(count=20, seed=seed, robot={"effects": ["ripple"]})
        result = calibrate(chain, measure(truth, samples.take(np.arange(100) % 20), seed=seed), "geometric")
        assert result.pose_count == 20
        reported.append(result.accuracy.position.rms)
        fresh.append(true_rms(result.model, truth))
    assert 0.85 < np.mean(reported) / np.mean(fresh) < 1.3


def test_an_outlier_among_few_poses_is_found_and_no_good_pose_is_dropped():
    for seed in range(10):
        chain, _, samples = simulated(count=24, seed=seed)
        assert calibrate(chain, samples, "geometric").outliers == ()
        samples.position[7] += 1e-3
        assert calibrate(chain, samples, "geometric").outliers == (8,)


def test_sag_under_a_rare_payload_is_no_outlier():
    chain, truth, samples = simulated(count=200, robot={"effects": ["compliance"]})
    samples = measure(truth, replace(samples, payload=60.0 * (np.arange(200) % 12 == 0)))
    samples.position[5] += 0.02
    assert calibrate(chain, samples, "geometric").outliers == (6,)


def test_stated_noise_weights_the_rows():
    chain, truth, samples = simulated(count=200, noise=0.0)
    sigma = np.where(np.arange(200) % 2, 1e-5, 3e-4)
    samples = replace(
        samples, position=samples.position + np.random.default_rng(0).normal(size=(200, 3)) * sigma[:, None]
    )
    weighted = calibrate(chain, replace(samples, sigma=sigma), "geometric")
    assert weighted.outliers == ()
    assert true_rms(weighted.model, truth) < 2 * 1e-5 * np.sqrt(27 / 100)


def test_exact_samples_give_the_exact_robot():
    chain, truth, samples = simulated("arm7", noise=0.0)
    result = calibrate(chain, samples)
    assert result.trusted and not result.outliers
    assert true_rms(result.model, truth) < 1e-9


@pytest.mark.parametrize("rows", [np.arange(0), np.arange(1), np.arange(8), np.arange(200) % 5])
def test_too_few_poses_are_refused(rows):
    chain, _, samples = simulated()
    with pytest.raises(InputError, match="Too few samples"):
        calibrate(chain, samples.take(rows))


def test_a_stuck_tracker_is_not_taken_for_a_reflector_on_the_axis():
    chain, _, samples = simulated()
    stuck = np.random.default_rng(0).normal(samples.position[0], NOISE, samples.position.shape)
    result = calibrate(chain, make_samples(chain.joint_names, samples.q * np.eye(6)[0], stuck), "geometric")
    assert not result.trusted
    assert "position stays the same" in " ".join(result.problems)


def test_arrays_are_checked():
    names, q = ["a", "b"], np.zeros((3, 2))
    for position, options, words in [
        (np.zeros((2, 3)), {}, "shape"),
        (np.full((3, 3), np.nan), {}, "finite"),
        (np.ones((3, 3)), {"sigma": 0}, "positive"),
        (np.ones((3, 3)), {"orientation": np.ones((3, 4))}, "length 2"),
        (np.ones((3, 3)), {"target": ["a", "b"]}, "2 labels for 3 rows"),
    ]:
        with pytest.raises(InputError, match=words):
            make_samples(names, q, position, **options)
