"""Faults are put into the true robot or its joint values, never through the check's own parameters."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import pinocchio_poses, real_data, shipped, true_rms

import robocal_ros as rc
from robocal_ros.assessment.checking.check import check
from robocal_ros.io.files.csv_out import format_samples
from robocal_ros.kinematics.transforms import from_rotvec, translation
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ROBOT = shipped("industrial6")
SLIP = np.radians(0.05)


@cache
def cell(model="geometric", effects=()):
    truth = hidden_model(ROBOT.chain, 3, effects=effects)
    return truth, rc.calibrate(ROBOT, measure(truth, random_poses(truth, 120, 3), seed=3), model)


def fresh(truth, slip=0.0, count=10, seed=11):
    poses = random_poses(truth, count, seed)
    return replace(measure(truth, replace(poses, q=poses.q + slip), seed=seed), q=poses.q)


def named(result):
    return [finding.joint or finding.kind for finding in result.findings]


@pytest.mark.parametrize("seed", range(3))
def test_an_unchanged_cell_raises_no_alarm(seed):
    truth, calibration = cell()
    assert check(calibration, fresh(truth, seed=20 + seed)).verdict == "unchanged"


@pytest.mark.parametrize("joint", range(6))
def test_a_slip_is_named_with_its_size(joint):
    truth, calibration = cell()
    result = check(calibration, fresh(truth, SLIP * np.eye(6)[joint]))
    assert named(result) == [ROBOT.joint_names[joint]]
    assert result.findings[0].turn == pytest.approx(SLIP, rel=0.3)
    assert ("would look the same" in result.summary) == (joint in (0, 5))


@pytest.mark.parametrize(("shift", "turn"), [(3e-4, 1e-4), (2.0, 2.0)])
def test_a_moved_tracker_is_named_and_found_again(shift, turn):
    truth, calibration = cell()
    truth = replace(truth, setups={"": from_rotvec([shift, 0, shift], [0, turn, 0]) @ truth.setups[""]})
    result = check(calibration, fresh(truth))
    assert named(result) == ["instrument"]
    assert true_rms(result.mended().model, truth) < 5e-5
    np.testing.assert_array_equal(result.mended().model.chain.links, calibration.model.chain.links)


def test_a_crash_that_bends_the_tool_and_slips_a_joint_with_a_stray_reading():
    truth, calibration = cell()
    truth = replace(truth, targets={"": translation([4e-4, 0, -3e-4]) @ truth.targets[""]})
    samples = fresh(truth, [0, 0, 0.1, 0, 0, 0])
    samples.position[4] += 0.01
    result = check(calibration, samples)
    assert named(result) == ["tool", "joint_3"] and "Row 5 was left out" in result.warnings[0]
    assert result.findings[0].shift == pytest.approx(5e-4, abs=4e-5)
    assert (
        rc.validate(result.mended(), fresh(truth, [0, 0, 0.1, 0, 0, 0], 50, 1)).accuracy.position.mean < 6e-5
    )


def test_another_robot_is_not_explained_and_not_mended():
    truth, calibration = cell()
    other = truth.moved(np.random.default_rng(0).normal(0, 5e-4, len(truth.values)))
    result = check(calibration, fresh(other))
    assert result.verdict == "unexplained"
    with pytest.raises(rc.UntrustedError, match="calibrate again"):
        result.mended()


def test_too_few_poses_are_refused():
    truth, calibration = cell()
    with pytest.raises(rc.InputError, match="about ten poses"):
        check(calibration, fresh(truth).take(np.array([0, 1, 2] * 4)))


def test_the_command_mends_the_model_its_fallback_and_the_urdf(robocal, tmp_path):
    truth, calibration = cell("auto", ("compliance", "periodic"))
    assert calibration.model.fallback
    rc.save_calibration(tmp_path / "cal", calibration, ROBOT, report=False)
    slip = np.array([0, -0.01, 0, 0, 0, 0])
    (tmp_path / "ten.csv").write_text(format_samples(fresh(truth, slip)))
    words = "check", tmp_path / "cal", tmp_path / "ten.csv"
    told = robocal(*words)
    assert told.code == rc.UntrustedError.exit_code and "joint_2 has slipped by -0.57" in told.out
    assert robocal(*words, "--mend", "--out", tmp_path / "new", "--json").json()["verdict"] == "changed"
    assert robocal("check", tmp_path / "new", tmp_path / "ten.csv").code == 0
    mended, q = rc.load_calibration(tmp_path / "new"), np.array([[0.3] * 6, [9.0, 0.2, 0.1, 9.0, 1.0, 9.0]])
    assert (
        mended.range.nearness(q).tolist() == [1, 0]
        and mended.accuracy.position.mean > calibration.accuracy.position.mean
    )
    np.testing.assert_allclose(
        rc.predict(mended, q, "base"), rc.predict(calibration, q + slip, "base"), atol=5e-5
    )
    before, after = ((tmp_path / name / "robot.urdf").read_text() for name in ("cal", "new"))
    np.testing.assert_allclose(
        pinocchio_poses(after, ROBOT.chain, q), pinocchio_poses(before, ROBOT.chain, q + slip), atol=5e-5
    )


def test_a_real_arm_raises_few_false_alarms_and_shows_a_slip():
    folder = real_data("ur5_jacobi")
    robot = rc.load_robot(folder / "robot.urdf")
    samples = rc.load_samples(folder / "train.csv", robot)
    order = np.random.default_rng(0).permutation(len(samples))
    calibration = rc.calibrate(robot, samples.take(np.sort(order[100:])), "geometric")
    tens = [samples.take(rows) for rows in order[:100].reshape(10, 10)]
    assert sum(check(calibration, ten).verdict == "unchanged" for ten in tens) >= 9
    slipped = replace(tens[0], q=tens[0].q - [0, 0, 4 * SLIP, 0, 0, 0])
    assert named(check(calibration, slipped)) == [robot.joint_names[2]]
