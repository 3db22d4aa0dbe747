import numpy as np

from robocal_ros.calibration.fitting.folds import assign_folds, pose_numbers, repeat_weights
from robocal_ros.calibration.measurements.samples import approach_from_order


def test_repeats_with_encoder_noise_are_one_pose_in_one_fold():
    rng = np.random.default_rng(0)
    visit = np.r_[np.arange(200), rng.integers(0, 200, 800)]
    q = rng.uniform(-3, 3, (200, 6)).round(3)[visit] + rng.normal(0, 2e-4, (1000, 6))
    pose = pose_numbers(q)
    np.testing.assert_array_equal(pose, visit)
    fold = assign_folds(q, pose)
    np.testing.assert_array_equal(fold, fold[visit])
    assert len(set(fold)) == 10 and np.bincount(fold[:200]).max() < 40


def test_a_cluster_of_poses_is_held_out_whole_in_whatever_order_it_was_measured():
    rng = np.random.default_rng(0)
    cluster = rng.permutation(400) % 10
    q = rng.uniform(-3, 3, (10, 6))[cluster] + rng.normal(0, 0.05, (400, 6))
    fold = assign_folds(q, pose_numbers(q))
    assert np.mean([np.bincount(fold[cluster == k]).max() / 40 for k in range(10)]) > 0.5


def test_no_fold_takes_a_whole_setup_with_it():
    rng, setup = np.random.default_rng(0), np.repeat([0, 1, 2], [900, 30, 6])
    q = rng.uniform(0, 1, (936, 6)) + 2 * setup[:, None]
    fold = assign_folds(q, pose_numbers(q), setup)
    assert [len(set(fold[setup == k])) for k in range(3)] == [10, 10, 6]


def test_a_recorded_move_is_held_out_in_stretches():
    q = np.linspace(0, 6, 6000)[:, None] * np.ones(3)
    fold = assign_folds(q, pose_numbers(q))
    assert len(set(fold)) == 10
    assert np.count_nonzero(np.diff(fold)) < 70


def test_repeats_count_fully_only_if_their_residuals_are_independent():
    rng, repeat = np.random.default_rng(0), np.arange(400) // 4
    noise, used = rng.normal(size=(3, 400)), np.ones(400, bool)
    assert repeat_weights(repeat, noise, used).min() > 0.8
    np.testing.assert_allclose(repeat_weights(repeat, noise[:, repeat], used), 0.25)


def test_a_joint_at_rest_keeps_its_last_direction():
    q = np.array([0, 0, 1, 1.00001, 0.99999, 0.5, 0.5])[:, None]
    assert approach_from_order(q)[:, 0].tolist() == [0, 0, 1, 1, 1, -1, -1]
