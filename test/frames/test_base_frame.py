from dataclasses import replace

import numpy as np
import pytest
from motion_support import WORKING, simple_urdf, swept
from support import SHIPPED, shipped

from robocal_ros.errors import InputError
from robocal_ros.frames.base_frame import fit_base_frame
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.transforms import apply, invert, pose_error
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ARM, HOME = shipped("industrial6").chain, WORKING["industrial6"]


def perfect(chain, seed=0, **options):
    return hidden_model(chain, seed, length=0, angle=0, **options)


def error(frame, truth):
    return pose_error(invert(frame.instrument_from_base) @ truth.setups[""], np.eye(4))


def scores(frame, truth, covariance):
    return error(frame, truth) / np.sqrt(covariance.diagonal())


@pytest.mark.parametrize("name", SHIPPED)
def test_the_truth_lies_within_the_stated_uncertainty_which_is_not_inflated(name):
    chain, measured, built = shipped(name).chain, [], []
    for seed in range(15):
        for truth, found in ((perfect(chain, seed), measured), (hidden_model(chain, seed), built)):
            offset = truth.targets[""][:3, 3]
            frame = fit_base_frame(chain, swept(truth, WORKING[name], seed=seed), target_offset=offset)
            assert not frame.problems
            found.append(
                scores(frame, truth, frame.covariance if found is built else frame.measurement_covariance)
            )
    assert 0.7 < np.std(measured) < 1.3 and 0.5 < np.std(built) < 1.3
    assert np.abs([measured, built]).max() < 4.5


@pytest.mark.parametrize("name", SHIPPED)
def test_every_swept_axis_is_the_true_one(name):
    chain, home = shipped(name).chain, np.array(WORKING[name])
    truth = hidden_model(chain, 1, targets=3)
    frame = fit_base_frame(chain, swept(truth, home, range(len(home)), noise=0))
    assert [axis.joint for axis in frame.axes] == list(chain.joint_names) and not frame.problems
    for axis, real, slides in zip(frame.axes, truth.frames(home[None])[..., 0], chain.slides):
        direction = truth.setups[""][:3, :3] @ real[2]
        np.testing.assert_allclose(axis.direction, direction, atol=1e-6)
        assert (
            slides
            or np.linalg.norm(np.cross(axis.point - apply(truth.setups[""], real[3]), direction)) < 1e-6
        )


def test_a_bent_axis_is_reported_and_does_not_move_the_frame():
    truth = perfect(ARM)
    names = [parameter.name for parameter in truth.parameters]
    values = 0.002 * (np.array(names) == "joint_3.z") + 0.003 * (np.array(names) == "joint_5.rx")
    truth = replace(truth, values=values)
    frame = fit_base_frame(ARM, swept(truth, HOME, (0, 1, 2, 4), noise=0))
    assert np.abs(error(frame, truth)).max() < 1e-6
    np.testing.assert_allclose(
        [frame.axes[2].shift, frame.axes[2].tilt, frame.axes[3].tilt], [0.002, 0, 0.003], atol=1e-6
    )
    assert frame.axes[0].radius == pytest.approx(
        np.hypot(*(truth.tip(np.array([HOME])) @ truth.targets[""])[0, :2, 3])
    )


def test_sweeps_are_found_among_shuffled_rows_with_jitter_and_outliers():
    truth, rng = perfect(ARM, 2), np.random.default_rng(0)
    q = np.vstack([swept(truth, HOME, count=20).q, random_poses(truth, 100).q])
    samples = measure(truth, replace(random_poses(truth, len(q)), q=q + rng.normal(0, 3e-5, q.shape)))
    samples.position[[3, 25, 26]] += [[0.2, 0, 0], [0, 0.002, 0], [0, 0, 0.03]]
    frame = fit_base_frame(ARM, samples.take(rng.permutation(len(q))))
    assert frame.outliers == (4, 26, 27) and len(frame.axes) == 2
    assert np.abs(scores(frame, truth, frame.measurement_covariance)).max() < 4


def test_a_slow_continuous_sweep_is_found():
    truth = perfect(ARM)
    frame = fit_base_frame(ARM, swept(truth, HOME, travel=1.0, count=3000))
    assert np.abs(error(frame, truth)).max() < 1e-4


@pytest.mark.parametrize(("name", "seed"), [(name, seed) for name in SHIPPED[:3] for seed in (4, 7, 8)])
def test_short_arcs_give_an_honest_frame(name, seed):
    chain = shipped(name).chain
    truth, (lower, upper) = hidden_model(chain, seed), chain.span
    home = lower + (upper - lower) * np.random.default_rng(seed).uniform(0.55, 0.7, len(lower))
    frame = fit_base_frame(chain, swept(truth, home, travel=0.1, seed=seed))
    assert not frame.problems and np.abs(scores(frame, truth, frame.covariance)).max() < 4


def test_arcs_too_short_to_tell_are_not_trusted():
    assert (
        "Sweep further"
        in fit_base_frame(ARM, swept(perfect(ARM), HOME, travel=0.012, noise=1e-4)).problems[0]
    )


@pytest.mark.parametrize("radius", [0.0, 1e-4])
def test_a_reflector_on_the_axis_is_named_and_does_no_harm(radius):
    truth = perfect(ARM, target_offset=[radius, 0, 0.1])
    frame = fit_base_frame(ARM, swept(truth, HOME, (0, 1, 5)))
    assert not frame.problems and "joint_6 hardly shows" in frame.warnings[0]
    assert frame.axes[2].radius < 3e-4 and np.abs(error(frame, truth)).max() < 2e-4


def test_a_reflector_on_the_first_axis_leaves_the_frame_to_the_others():
    chain = shipped("arm7").chain
    truth = perfect(chain, target_offset=[0, 0, 0.1])
    frame = fit_base_frame(chain, swept(truth, np.zeros(7), (0, 1, 3)))
    assert not frame.problems and np.abs(scores(frame, truth, frame.covariance)).max() < 4
    assert np.abs(error(frame, truth)).max() < 1e-3


def test_a_scara_s_height_is_said_to_be_unknown():
    chain = shipped("scara").chain
    truth = perfect(chain)
    frame = fit_base_frame(chain, swept(truth, WORKING["scara"], range(4)))
    assert "parallel" in frame.warnings[0] and "height" in frame.warnings[0]
    assert abs(error(frame, truth)[2]) == pytest.approx(truth.targets[""][2, 3], abs=1e-3)
    assert np.abs(scores(frame, truth, frame.measurement_covariance)).max() < 4


def test_a_robot_on_a_rail():
    rail = ("prismatic", "0 0 0.1", "0 1 0", "")
    chain = parse_robot(
        simple_urdf(rail, ("revolute", "0 0 0.3", "0 0 -1", ""), ("revolute", "0.3 0 0.2", "0 1 0", ""))
    ).chain
    truth = perfect(chain)
    frame = fit_base_frame(chain, swept(truth, [0.5, 0.3, 0.2], range(3), travel=3))
    assert not frame.warnings and np.abs(error(frame, truth)).max() < 5e-4


def test_sweeps_that_leave_the_frame_open_are_refused():
    with pytest.raises(InputError, match="Only joint_1"):
        fit_base_frame(ARM, swept(perfect(ARM), HOME, [0]))
    with pytest.raises(InputError, match="No single-joint sweep"):
        fit_base_frame(ARM, measure(perfect(ARM), random_poses(perfect(ARM), 50)))
    chain = shipped("scara").chain
    with pytest.raises(InputError, match="turn of the base open"):
        fit_base_frame(chain, swept(perfect(chain), WORKING["scara"], (0, 2)))


@pytest.mark.parametrize("wrong", [[-1, 1, 1, 1, 1, 1], [1, -1, 1, 1, 1, 1], [1, 1.2, 1, 1, 1, 1]])
def test_sweeps_that_do_not_fit_the_robot_are_not_trusted(wrong):
    samples = swept(hidden_model(ARM), HOME)
    assert "Check the robot variant" in fit_base_frame(ARM, replace(samples, q=samples.q * wrong)).problems[0]


def test_one_of_several_instrument_positions_must_be_named():
    truth = perfect(ARM)
    samples = swept(truth, HOME, (0, 1, 2))
    samples = replace(samples, setup=np.repeat(["a", "a", "b"], 12))
    with pytest.raises(InputError, match="a, b"):
        fit_base_frame(ARM, samples)
    assert len(fit_base_frame(ARM, samples, setup="a").axes) == 2
