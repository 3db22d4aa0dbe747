"""Each usual mistake is refused and named."""

from dataclasses import replace

import numpy as np
import pytest
from support import shipped, simulated

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.kinematics.transforms import apply, from_rotvec, translation
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

MISTAKES = {
    "the sign of joint_3 is flipped": lambda s: {"q": s.q * [1, 1, -1, 1, 1, 1]},
    "the sign of joint_1 is flipped": lambda s: {"q": s.q * [-1, 1, 1, 1, 1, 1]},
    "the sign of joint_6 is flipped": lambda s: {"q": s.q * [1, 1, 1, 1, 1, -1]},
    "joint_4 and joint_5 are swapped": lambda s: {"q": s.q[:, [0, 1, 2, 4, 3, 5]]},
    "joint_2 is off by a quarter turn. Add -90°": lambda s: {"q": s.q + np.array([0, np.pi / 2, 0, 0, 0, 0])},
    "joint_3 is coupled to joint_2, as on some pendants. Add": lambda s: {
        "q": s.q - np.outer(s.q[:, 1], np.eye(6)[2])
    },
    "shifted: each measurement belongs to the joint values one row below": lambda s: {
        "q": np.roll(s.q, 1, axis=0)
    },
    "positions are in millimetres": lambda s: {"position": s.position * 1e3},
    "positions are in inches": lambda s: {"position": s.position / 0.0254},
    "angles are in degrees": lambda s: {"q": np.degrees(s.q)},
    "mirrored": lambda s: {"position": s.position * [1, -1, 1]},
}


@pytest.mark.parametrize("cause", MISTAKES)
@pytest.mark.parametrize("name", ["industrial6", "ur_type"])
def test_a_mistake_is_named(name, cause):
    chain, _, samples = simulated(name, 60, robot={"effects": ["compliance"]})
    result = calibrate(chain, replace(samples, **MISTAKES[cause](samples)))
    assert len(result.problems) == 1
    assert cause in result.problems[0]


def test_two_mistakes_at_once_are_both_named():
    chain, _, samples = simulated()
    text = " ".join(calibrate(chain, replace(samples, q=samples.q * [1, 1, -1, 1, -1, 1])).problems)
    assert "joint_3 is flipped" in text and "joint_5 is flipped" in text


def test_scalar_first_quaternions_are_named():
    chain, _, samples = simulated(orientation_noise=1e-4)
    result = calibrate(chain, replace(samples, orientation=np.roll(samples.orientation, 1, axis=1)))
    assert "scalar first" in result.problems[0]


def test_a_false_claim_of_the_base_frame_is_named():
    chain, _, samples = simulated()
    assert "--in-base-frame" in calibrate(chain, samples, in_base_frame=True).problems[0]


@pytest.mark.parametrize("first", [11, 51, 93])
@pytest.mark.parametrize(
    "move",
    [translation([5e-4, 0, 0]), from_rotvec([0, 0.01, 0], [0, 0, 0.01]), from_rotvec([2, 1, 0], [0, 0, 2])],
)
def test_a_moved_tracker_is_named_with_its_row(first, move):
    chain, _, samples = simulated()
    samples.position[first - 1 :] = apply(move, samples.position[first - 1 :])
    assert f"tracker was moved before row {first}," in calibrate(chain, samples).problems[0]
    labelled = replace(samples, setup=np.where(samples.rows < first, "a", "b"))
    assert calibrate(chain, labelled, "geometric").trusted


@pytest.mark.parametrize("longer", [0.025, 0.19])
def test_the_wrong_variant_is_refused_although_it_can_be_fitted(longer):
    chain = shipped("ur_type").chain
    truth = hidden_model(chain.with_origins({"joint_3": translation([-0.425 - longer, 0, 0])}))
    (problem,) = calibrate(chain, measure(truth, random_poses(truth, 60)), "geometric").problems
    assert "wrong robot variant" in problem and "joint_3" in problem


def test_unrelated_measurements_are_refused_without_an_invented_cause():
    chain, _, samples = simulated(count=40)
    shuffled = replace(samples, position=np.random.default_rng(0).permutation(samples.position))
    (problem,) = calibrate(chain, shuffled).problems
    assert "do not fit" in problem and "Likely cause" not in problem


def test_a_poor_but_honest_robot_is_not_accused():
    for seed in range(5):
        chain, _, samples = simulated(seed=seed, robot={"length": 3e-3, "angle": np.radians(0.5)}, noise=5e-4)
        assert calibrate(chain, samples, "geometric").problems == ()


@pytest.mark.parametrize("seed", range(4))
def test_backlash_in_sweeps_is_no_moved_tracker_and_sweeps_get_a_warning(seed):
    chain, truth, samples = simulated("ur_type", 1, seed, robot={"effects": ["backlash", "compliance"]})
    q = samples.q + np.kron(np.eye(6), np.linspace(-1, 1, 8)[:, None])
    result = calibrate(chain, measure(truth, make_poses(chain.joint_names, q)), "geometric")
    assert result.trusted
    assert "sweeps" in " ".join(result.warnings)
