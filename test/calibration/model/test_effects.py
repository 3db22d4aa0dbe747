"""Each effect against Pinocchio and its textbook formula, since the simulator shares the fit's code."""

import numpy as np
import pinocchio as pin
import pytest
from scipy.interpolate import BSpline
from support import random_q, shipped

from robocal_ros.calibration.model.effects.backlash import backlash
from robocal_ros.calibration.model.effects.harmonics import periodic, wobble
from robocal_ros.calibration.model.effects.learned import learned
from robocal_ros.calibration.model.effects.loads import bending, compliance, sag
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.effects.travel import coupling, scale
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.calibration.selection.curves import curve
from robocal_ros.calibration.selection.ripple import ripple

ROBOT = shipped("industrial6")
CHAIN = ROBOT.chain
MEASURED = random_q(CHAIN, 400)
STATE = State(CHAIN, MEASURED, np.sign(MEASURED[::-1]))
Q = 0.6 * MEASURED[:4] + 0.4 * MEASURED.mean(axis=0)
JOINT = np.eye(6)


def tips(effect, values, approach=None, payload=None):
    """With the named parameters set, and all others zero."""
    names = [parameter.name for parameter in effect.parameters]
    assert set(values) <= set(names)
    model = bare_model(CHAIN).with_effects([effect], np.array([values.get(name, 0.0) for name in names]))
    return model.tip(Q, approach, payload)


def arm():
    model = pin.buildModelFromXML(ROBOT.text)
    return model, model.createData(), model.getFrameId(CHAIN.tip)


def tip(q, joint=1, change=None):
    """By Pinocchio, with a change of one joint's placement."""
    model, data, frame = arm()
    if change is not None:
        model.jointPlacements[joint] = model.jointPlacements[joint] * change
    pin.framesForwardKinematics(model, data, q)
    return data.oMf[frame].homogeneous


def assert_same(found, expected, tolerance=1e-10):
    assert np.abs(found - [tip(q) for q in Q]).max() > 1e-4
    np.testing.assert_allclose(found, expected, atol=tolerance, rtol=0)


def test_compliance_is_a_spring_under_the_gravity_torque():
    model, data, _ = arm()
    expected = [tip(q - 1e-5 * JOINT[2] * pin.computeGeneralizedGravity(model, data, q)) for q in Q]
    assert_same(tips(compliance(STATE), {"joint_3.compliance": 1e-5}), expected)


def test_sag_is_the_same_under_a_kilogram_at_the_tip():
    model, data, frame = arm()
    lifts = [pin.computeFrameJacobian(model, data, q, frame, pin.LOCAL_WORLD_ALIGNED)[2].copy() for q in Q]
    expected = [tip(q - 1e-4 * JOINT[1] * 9.81 * lift) for q, lift in zip(Q, lifts)]
    assert_same(tips(sag(STATE), {"joint_2.sag.tip": 1e-4}), expected)


def test_bending_tilts_an_axis_with_the_moment_across_it():
    (model, data, _), expected, axis = arm(), [], CHAIN.moving[3].axis
    for q in Q:
        pin.rnea(model, data, q, np.zeros(6), np.zeros(6))
        moment = -pin.exp3(axis * q[3]) @ data.f[4].angular  # In the joint's frame before it turns.
        across = moment - axis * (axis @ moment)
        expected.append(tip(q, 4, pin.SE3(pin.exp3(1e-5 * across), np.zeros(3))))
    values = {"joint_4.bending.rx": 1e-5, "joint_4.bending.ry": 1e-5}
    assert_same(tips(bending(STATE), values), expected, 1e-6)


def test_backlash_lags_by_half_the_lost_motion():
    approach = np.outer([1, -1, -1, 1], np.ones(6))
    expected = [tip(q - 5e-4 * JOINT[0] * side) for q, side in zip(Q, approach)]
    assert_same(tips(backlash(STATE), {"joint_1.backlash": 1e-3}, approach), expected)


@pytest.mark.parametrize(("make", "name", "leader"), [(scale, "scale", 4), (coupling, "coupling.joint_4", 3)])
def test_scale_and_coupling_grow_from_the_middle_of_the_range(make, name, leader):
    middle = (MEASURED[:, leader].min() + MEASURED[:, leader].max()) / 2
    expected = [tip(q + 1e-3 * JOINT[4] * (q[leader] - middle)) for q in Q]
    assert_same(tips(make(STATE), {f"joint_5.{name}": 1e-3}), expected)


def test_periodic_error_is_a_wave_less_its_mean():
    expected = [tip(q + 1e-3 * JOINT[1] * (np.cos(2 * q[1]) - np.cos(2 * MEASURED[:, 1]).mean())) for q in Q]
    assert_same(tips(periodic(STATE), {"joint_2.periodic.cos2": 1e-3}), expected, 1e-9)


def test_ripple_is_a_wave_of_a_high_order():
    expected = [tip(q + 1e-3 * JOINT[0] * np.sin(202 * q[0])) for q in Q]
    assert_same(tips(ripple(STATE, [(0, 202)]), {"joint_1.ripple.sin202": 1e-3}), expected)


def test_wobble_moves_a_joint_along_its_axis():
    runs = 1e-3 * (np.sin(Q[:, 1]) - np.sin(MEASURED[:, 1]).mean())
    expected = [tip(q, 2, pin.SE3(np.eye(3), run * CHAIN.moving[1].axis)) for q, run in zip(Q, runs)]
    assert_same(tips(wobble(STATE), {"joint_2.wobble.z.sin1": 1e-3}), expected, 1e-9)


def test_a_curve_is_a_sum_of_cubic_b_splines():
    heights = np.random.default_rng(0).normal(0, 1e-3, 16)
    effect = curve(STATE, [(0, 16)])
    spline = BSpline(np.arange(-18, 34) * np.pi / 8, np.tile(1.5 * heights, 3), 3)
    expected = [tip(q + JOINT[0] * spline(q[0])) for q in Q]
    assert_same(tips(effect, {f"joint_1.curve.{k}/16": h for k, h in enumerate(heights)}), expected)


def test_the_learned_shift_has_the_covariance_of_a_gaussian_process():
    effect = learned(STATE, 20, 2.0)
    centres = effect.features.centres
    features = effect.features(State(CHAIN, centres))
    apart = (centres[:, None] - centres) / (2.0 * MEASURED.std(axis=0))
    np.testing.assert_allclose(features.T @ features, np.exp(-0.5 * (apart**2).sum(axis=2)), atol=1e-5)
    lifted = tips(effect, {"joint_1.learned.z0": 1e-2})
    heights = 1e-2 * np.exp(-0.5 * (((Q - centres[0]) / (2.0 * MEASURED.std(axis=0))) ** 2).sum(axis=1))
    assert_same(
        lifted, [tip(q, 1, pin.SE3(np.eye(3), np.array([0, 0, h]))) for q, h in zip(Q, heights)], 1e-8
    )
