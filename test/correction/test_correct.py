from dataclasses import replace

import numpy as np
import pytest
from motion_support import cell, gaps, largest_step, loop, simple_urdf, with_model
from support import SHIPPED, pinocchio_poses, random_q

from robocal_ros.calibration.model.coverage import Range
from robocal_ros.correction.correct import cartesian_targets, correct
from robocal_ros.correction.motion import Tolerance
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.forward import jacobian
from robocal_ros.kinematics.transforms import from_rotvec, invert, translation
from robocal_ros.simulation.demo import path_errors
from robocal_ros.simulation.robot import EFFECTS, hidden_model

TOOL = from_rotvec([0.03, -0.02, 0.15], [0.1, 0.5, 0])


@pytest.mark.parametrize("name", SHIPPED[:3])
def test_corrected_poses_match_by_pinocchio_and_the_true_error_falls_fifty_fold(name):
    arm, q = cell(name), loop(name)
    motion = correct(arm.calibration, q)
    assert motion.feasible and not motion.damping.any()
    assert np.max(gaps(arm.real(motion.q), arm.nominal(q))) < 1e-6
    assert path_errors(arm.truth, arm.calibration.model, q, motion.q).improvement > 50


@pytest.mark.parametrize("name", SHIPPED[3:])
def test_an_arm_with_few_joints_meets_the_position_and_reports_the_orientation(name):
    arm, q = cell(name), loop(name)
    motion = correct(arm.calibration, q, tool=TOOL)
    distance, angle = gaps(arm.real(motion.q) @ TOOL, arm.nominal(q) @ TOOL)
    assert motion.feasible and distance.max() < 1e-6 and angle.max() > 1e-4
    np.testing.assert_allclose(motion.orientation_error, angle, atol=1e-9)


@pytest.mark.parametrize("name", SHIPPED)
def test_position_only_brings_the_reflector_home_on_any_arm(name):
    arm, q = cell(name), loop(name)
    motion = correct(arm.calibration, q, tool=arm.calibration.model.targets[""], position_only=True)
    assert np.isnan(motion.orientation_error).all()
    assert path_errors(arm.truth, arm.calibration.model, q, motion.q).improvement > 50


@pytest.mark.parametrize("name", SHIPPED)
def test_any_pose_gets_a_small_correction_a_true_report_and_the_same_answer_alone(name):
    arm = cell(name)
    q = random_q(arm.chain, 150)
    q[0] = 0
    # Under this tolerance no point misses, so none is undamped for the sake of its neighbours.
    motion = correct(arm.calibration, q, tool=TOOL, tolerance=Tolerance(1.0, 1.0))
    assert motion.damping.any() and np.abs(motion.q - q).max() < 0.2
    reported = motion.position_error, motion.orientation_error
    np.testing.assert_allclose(reported, gaps(arm.real(motion.q) @ TOOL, arm.nominal(q) @ TOOL), atol=1e-9)
    for row, joints, error in zip(q[:60], motion.q, motion.position_error):
        alone = correct(arm.calibration, row, tool=TOOL)
        np.testing.assert_allclose(alone.q[0], joints, atol=1e-4)
        np.testing.assert_allclose(alone.position_error, error, atol=1e-5)


def test_manipulability_is_that_of_the_scaled_jacobian():
    for name in ("industrial6", "scorbot"):
        arm, q = cell(name), loop(name)
        scaled = jacobian(arm.calibration.model.chain, q) / np.repeat([arm.chain.reach / 2, 1], 3)[:, None]
        expected = np.linalg.svd(scaled, compute_uv=False).prod(axis=1)
        np.testing.assert_allclose(correct(arm.calibration, q).manipulability, expected, rtol=1e-6)


def test_whole_turns_are_kept():
    arm, q = cell("ur_type"), loop("ur_type")
    turns = 2 * np.pi * np.array([-1, 1, 0, 0, -1, 3])
    np.testing.assert_allclose(
        correct(arm.calibration, q + turns).q, correct(arm.calibration, q).q + turns, atol=1e-7
    )


@pytest.mark.parametrize(
    ("name", "joint", "singular"),
    [
        ("industrial6", 4, 0),
        ("ur_type", 4, 0),
        ("industrial6", 2, -np.arctan2(0.7, 0.12)),
        ("ur_type", 2, 0),
        ("scara", 1, 0),
    ],
)
def test_a_singularity_is_crossed_continuously_and_the_deviation_is_true(name, joint, singular):
    arm = cell(name)
    q = np.tile(arm.home, (401, 1))
    q[:, joint] = singular + np.linspace(-0.6, 0.6, len(q))
    motion = correct(arm.calibration, q)
    others = (correct(with_model(name, hidden_model(arm.chain, seed)), q) for seed in range(1, 12))
    assert max(largest_step(each.q) for each in (motion, *others)) < 4 * largest_step(q)
    assert motion.damping[200] > 0 and motion.damping[[0, -1]].max() == 0
    assert motion.manipulability[200] < 0.05 * motion.manipulability[0]
    distance, angle = gaps(arm.real(motion.q), arm.nominal(q))
    np.testing.assert_allclose(
        [motion.position_error, motion.orientation_error], [distance, angle], atol=1e-9
    )
    assert motion.feasible == (distance.max() <= 1e-4) and any("singularity" in w for w in motion.warnings)
    assert motion.feasible or joint != 4


def test_a_program_follows_the_real_part_with_the_real_tool():
    arm, q = cell("industrial6"), loop("industrial6", size=0.15)
    virtual = from_rotvec([0.9, 0.1, 0.4], [0, 0, 1])
    real, measured = (
        virtual @ from_rotvec([0.08, -0.1, 0.03], [0.05, 0.1, 0.3]),
        TOOL @ translation([0.002, 0, 0.01]),
    )
    options = {"tool": TOOL, "real_tool": measured, "virtual_object": virtual, "real_object": real}
    motion = correct(arm.calibration, q, tolerance=Tolerance(turn=1.0), **options)
    assert motion.feasible and largest_step(motion.q) < 3 * largest_step(q)
    on_part, programmed = (
        invert(real) @ arm.real(motion.q) @ measured,
        invert(virtual) @ arm.nominal(q) @ TOOL,
    )
    assert np.max(gaps(on_part, programmed)) < 1e-6
    assert "larger than allowed at points 1-60" in correct(arm.calibration, q, **options).problems[0]


def test_cartesian_targets_are_the_nominal_poses_of_the_corrected_joints():
    arm = cell("ur_type")
    motion = correct(arm.calibration, loop("ur_type"))
    np.testing.assert_allclose(cartesian_targets(motion, TOOL), arm.nominal(motion.q) @ TOOL, atol=1e-12)


@pytest.mark.parametrize("count", [1, 200])
def test_every_effect_is_inverted_with_the_payload(count):
    arm, q = cell("industrial6"), loop("industrial6", count)
    truth = hidden_model(arm.chain, 1, effects=EFFECTS)
    motion = correct(with_model("industrial6", truth), q, payload=8.0, approach=np.ones(6))
    assert np.max(gaps(truth.tip(motion.q, motion.approach, 8.0), arm.nominal(q))) < 1e-6
    assert gaps(truth.tip(motion.q, motion.approach, 0.0), arm.nominal(q))[0].min() > 1e-5
    assert gaps(truth.tip(motion.q, -motion.approach, 8.0), arm.nominal(q))[0].min() > 1e-5


def test_a_rail_and_a_mimic_joint_are_corrected():
    robot = parse_robot(
        simple_urdf(
            ("prismatic", "0 0 0", "1 0 0", ""),
            ("revolute", "0 0 0.3", "0 0 1", ""),
            ("revolute", "0.1 0 0", "0 1 0", ""),
            ("revolute", "0 0 0.5", "0 1 0", '<mimic joint="j3" multiplier="-1" offset="0.1"/>'),
            ("revolute", "0.4 0 0", "0 -1 0", ""),
        )
    )
    q, model = np.array([[0.5, 0.7, 0.4, 0.6], [2.0, -0.9, 0.3, 0.2]]), hidden_model(robot.chain, 2)
    for rows in (q, q[:1]):
        motion = correct(with_model("scara", model), rows, position_only=True)
        assert gaps(model.tip(motion.q), pinocchio_poses(robot.text, robot.chain, rows))[0].max() < 1e-6


def test_limits_are_flagged_by_point_and_joint():
    arm = cell("industrial6")
    q = np.tile(arm.home, (5, 1))
    q[3:, 0], q[4, 4] = 0.6, 2.2
    motion = correct(arm.calibration, q, time=[0, 1, 2, 2.1, 10])
    assert motion.breaches["velocity_limit"].tolist() == [False, False, False, True, False]
    assert motion.breaches["position_limit"].tolist() == [False, False, False, False, True]
    with pytest.raises(
        UntrustedError, match=r"joint_5 is passed at point 5.*joint_1 is passed on the way to point 4"
    ):
        motion.require_feasible()


def test_an_untrusted_calibration_is_never_feasible():
    doubtful = replace(cell("ur_type").calibration, problems=("Joint 2 is flipped.",))
    motion = correct(doubtful, loop("ur_type"))
    assert not motion.feasible and "Joint 2 is flipped." in motion.problems[0]


def test_poses_outside_the_calibrated_range_are_flagged():
    arm = cell("ur_type")
    narrow = replace(arm.calibration, range=Range.of(arm.chain, arm.home + 0.1 * random_q(arm.chain, 100)))
    motion = correct(narrow, [arm.home, arm.home + np.eye(6)[0]])
    assert motion.feasible and motion.outside_range.tolist() == [False, True]
    assert "Outside the calibrated range at point 2" in motion.warnings[0]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"q": np.zeros((2, 5))}, "shape"),
        ({"q": np.zeros((0, 6))}, "shape"),
        ({"q": [[0] * 6, [np.nan] * 6]}, "point 2"),
        ({"q": "fast"}, "numbers"),
        ({"time": [1, 0]}, "backwards"),
        ({"time": [1]}, "1 times for 2"),
        ({"tool": 2 * np.eye(4)}, "rigid"),
        ({"real_object": np.diag([1, 1, -1, 1])}, "rigid"),
        ({"payload": -1}, "payload"),
        ({"approach": [1]}, "approach"),
    ],
)
def test_bad_input_is_named(options, words):
    with pytest.raises(InputError, match=words):
        correct(cell("ur_type").calibration, **{"q": np.ones((2, 6)), **options})
