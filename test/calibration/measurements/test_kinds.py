"""Cameras, wires and contacts. Their readings come from the simulated rigs, which share no code with them."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import SHIPPED, shipped

import robocal_ros as rc
from robocal_ros.calibration.fitting.design import jacobian, residuals
from robocal_ros.calibration.measurements.camera import camera_samples
from robocal_ros.calibration.measurements.contact import with_lengths
from robocal_ros.calibration.measurements.first_guess import first_guess, nominal_misfit
from robocal_ros.calibration.measurements.kinds import join, with_own_frames
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.kinematics.transforms import from_quaternion, invert, to_quaternion
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses
from robocal_ros.simulation.wire import wire_rig

ROBOT = shipped("industrial6")
TRUTH = hidden_model(ROBOT.chain, 1)
RIGS = {
    "hand": lambda truth, **faults: camera_rig(truth, 1, "hand", **faults),
    "fixed": lambda truth, **faults: camera_rig(truth, 1, "fixed", **faults),
    "wire": lambda truth, **faults: wire_rig(truth, 1, 3, **faults),
    **{
        name: lambda truth, name=name, **faults: contact_rig(truth, 1, name, **faults)
        for name in ("sockets", "sphere", "plane")
    },
}


@cache
def samples_of(name, count=90, truth=TRUTH, **faults):
    rig = RIGS[name](truth, **faults)
    samples = rig.samples(count, 1)
    return with_lengths(samples, rig.lengths) if getattr(rig, "lengths", ()) else samples


def true_error(result, model=None, truth=TRUTH):
    """Over all joint space, as a tracker would find it."""
    tracked = measure(truth, random_poses(truth, 100, 9), noise=0.0)
    return rc.validate(replace(result, model=model or result.model), tracked, True).accuracy.position.mean


def assert_harmless(result, truth=TRUTH):
    untouched = true_error(result, bare_model(ROBOT.chain), truth)
    assert result.trusted
    assert (
        max(true_error(result, model, truth) for model in (result.model, result.urdf_model)) < 1.1 * untouched
    )


def problem_of(samples):
    return " ".join(rc.calibrate(ROBOT, samples, "geometric").problems)


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_every_column_of_a_mix_agrees_with_finite_differences(mount):
    parts = [samples_of(name, 24) for name in (mount, "wire", "plane", "sockets")]
    parts[3] = replace(parts[3], setup=np.full(24, ""))
    mix = join([*parts, measure(TRUTH, random_poses(TRUTH, 8))])
    mix = with_own_frames(with_lengths(mix, RIGS["sockets"](TRUTH).lengths))
    model = model_for(first_guess(ROBOT.chain, mix), "geometric", mix, Choices())[0]
    model = model.moved(np.random.default_rng(0).normal(0, 2e-4, len(model.values)))
    for i, column in enumerate(jacobian(model, mix)):
        step = 1e-7 * np.eye(len(model.values))[i]
        numeric = (residuals(model.moved(-step), mix) - residuals(model.moved(step), mix)) / 2e-7
        # A rotation vector's derivative is the turn only to first order in the residual.
        np.testing.assert_allclose(column, numeric, rtol=1e-3, atol=2e-2, err_msg=model.parameters[i].name)
        assert np.abs(column[6:-3] - numeric[6:-3]).max() < 1e-4 * max(np.abs(column).max(), 1)


@pytest.mark.parametrize("arm", SHIPPED)
@pytest.mark.parametrize("name", RIGS)
def test_the_first_guess_needs_nothing_to_start_from(arm, name):
    truth = hidden_model(shipped(arm).chain, 2, length=1e-4, angle=1e-4)
    samples = RIGS[name](truth).samples(45, 2, outliers=0.05)
    assert nominal_misfit(truth.nominal, samples) < (5e-3 if name in ("hand", "fixed") else 5e-4)


@pytest.mark.parametrize("name", RIGS)
def test_each_kind_calibrates_and_is_stored_whole(name):
    samples = samples_of(name)
    result = rc.calibrate(ROBOT, samples)
    assert result.trusted and true_error(result) < 0.6 * true_error(result, bare_model(ROBOT.chain))
    assert 0.3 < result.estimate.calibrated / true_error(result) < 5
    stored = from_yaml(to_yaml(result))
    assert stored.sensor_residuals == result.sensor_residuals and stored.estimate == result.estimate
    labelled = with_own_frames(samples)
    np.testing.assert_allclose(
        residuals(stored.model, labelled), residuals(result.model, labelled), atol=1e-9
    )
    if name in ("hand", "fixed"):
        assert result.model.constant_values["camera.on_hand"] == (name == "hand")


@pytest.mark.parametrize(
    ("name", "faults"),
    [("plane", {"flatness": 1e-3}), ("hand", {"board_scale": 0.01}), ("hand", {"region": 0.1})],
)
def test_poor_equipment_does_no_harm(name, faults):
    assert_harmless(rc.calibrate(ROBOT, samples_of(name, **faults)))


def test_a_board_that_is_declared_exact_gives_the_robot_its_size():
    grown = hidden_model(ROBOT.chain, 1, length=4e-3)
    free, held = (
        rc.calibrate(ROBOT, samples_of("hand", 60, grown), "geometric", fix=f) for f in ((), "camera.*")
    )
    assert held.model.constant_values["camera.scale"] == 0 and not held.model.constants
    assert held.estimate.calibrated < 0.7 * free.estimate.calibrated
    assert true_error(held, truth=grown) < true_error(free, truth=grown)


def test_a_robot_that_is_as_drawn_is_left_alone():
    perfect = hidden_model(ROBOT.chain, 1, length=0.0, angle=0.0)
    result = rc.calibrate(ROBOT, samples_of("hand", 40, perfect))
    assert not result.model.geometry.parameters and "left as its URDF has it" in result.warnings[0]


def test_a_named_model_that_could_do_harm_is_refused():
    assert "pin down too little" in problem_of(samples_of("hand", region=0.1))


def test_noisy_contacts_without_a_length_do_not_shrink_the_robot():
    result = rc.calibrate(ROBOT, with_lengths(samples_of("sockets", 600, noise=5e-4), ()), "geometric")
    q = random_poses(TRUTH, 200).q
    sizes = [np.linalg.norm(model.tip(q)[:, :3, 3].std(axis=0)) for model in (result.model, TRUTH)]
    assert sizes[0] == pytest.approx(sizes[1], rel=1.5e-3)


def test_a_sagging_arm_gets_its_sag_and_a_harmless_urdf():
    truth = hidden_model(ROBOT.chain, 2, length=2e-4, angle=3e-4, effects=["compliance"])
    truth = truth.moved(3 * truth.values * (np.arange(len(truth.values)) >= truth.blocks.rigid.stop))
    result = rc.calibrate(ROBOT, samples_of("hand", 60, truth))
    assert {"compliance", "sag"} & {effect.kind for effect in result.model.effects}
    assert_harmless(result, truth)


def test_a_tool_that_keeps_its_direction_is_told_so_and_its_probe_does_not_drift():
    result = rc.calibrate(ROBOT, samples_of("plane", tilt=0.0))
    assert any("keeps its direction" in warning for warning in result.warnings)
    assert np.linalg.norm(result.model.targets["contact"][:3, 3]) < 0.25


def inverted(samples):
    other = invert(from_quaternion(samples.position, samples.orientation))
    return replace(samples, position=other[:, :3, 3], orientation=to_quaternion(other))


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_a_cameras_mistakes_are_named(mount):
    samples, other = samples_of(mount, 40), "fixed" if mount == "hand" else "hand"
    assert "the poses are inverted" in problem_of(inverted(samples))
    assert f"Pass --mount {mount}" in problem_of(camera_samples(samples, other))
    assert "the poses are inverted" in problem_of(camera_samples(inverted(samples), mount))
    assert "wrong board size" in problem_of(replace(samples, position=samples.position * 25 / 30))


def test_too_little_rotation_is_named():
    samples = samples_of("hand", 40, region=0.01)
    assert "too little rotation" in problem_of(samples)


def test_each_jump_of_a_wires_zero_is_named_with_its_row():
    problem = problem_of(samples_of("wire", 150, jumps=((21, 0.0048), (70, -0.001), (133, 0.002))))
    assert "zero jumps by +4." in problem
    assert all(f"mm at row {row}" in problem for row in (21, 70, 133)) and problem.count("at row") == 3


def test_stray_readings_of_a_wire_are_outliers_and_no_jumps():
    result = rc.calibrate(ROBOT, RIGS["wire"](TRUTH).samples(150, 1, outliers=0.04), "geometric")
    assert result.trusted and len(result.outliers) == 6


def test_a_wrong_length_is_named():
    lengths = RIGS["sockets"](TRUTH).lengths
    wrong = [replace(lengths[0], length=1.1 * lengths[0].length)]
    assert "a wrong length" in problem_of(with_lengths(samples_of("sockets"), wrong))


@pytest.mark.parametrize("name", ["hand", "wire", "sockets"])
def test_a_mistake_in_the_joints_is_named_for_every_kind(name):
    samples = samples_of(name)
    assert "the sign of joint_3 is flipped" in problem_of(replace(samples, q=samples.q * [1, 1, -1, 1, 1, 1]))


def test_a_board_that_was_moved_is_named():
    samples = samples_of("hand", 60)
    seen = from_quaternion(samples.position, samples.orientation)
    position = samples.position + seen[:, :3, 0] * 0.02 * (samples.rows > 35)[:, None]
    assert "was moved before row 36" in problem_of(replace(samples, position=position))


@pytest.mark.parametrize(
    ("instruments", "outliers"),
    [
        (["tracker", "sockets"], 0.0),  # Sag changes the sockets' spacing, and is no wrong length.
        (["tracker", "wire", "plane"], 0.03),  # A fit can pass through all of so few touches.
        (["tracker", "camera", "sockets"], 0.0),  # Lengths are tested beside uneven noise.
    ],
)
def test_a_mix_on_a_sagging_arm_is_trusted_and_as_good_as_it_says(instruments, outliers):
    robot, hidden = shipped("arm7"), {"seed": 20, "effects": ["compliance"]}
    samples = rc.simulate(robot, 30 * len(instruments), instrument=instruments, outliers=outliers, **hidden)
    result = rc.calibrate(robot, samples)
    true = rc.validate(result, rc.simulate(robot, 100, run=1, noise=0.0, **hidden)).accuracy.position.mean
    assert result.trusted and true < result.accuracy.position.mean < 1e-4
