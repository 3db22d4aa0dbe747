from dataclasses import replace

import numpy as np
import pinocchio as pin
import pytest
from support import SHIPPED, random_q, shipped

from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.building import motion_channels
from robocal_ros.calibration.model.effects.loads import GRAVITY, INERTIALS, Loads
from robocal_ros.calibration.model.effects.state import State


@pytest.mark.parametrize("name", SHIPPED)
def test_gravity_torques_agree_with_pinocchio_for_any_mounting_and_payload(name):
    robot, down = shipped(name), np.array([0.6, -0.64, -0.48])
    q, channels = random_q(robot.chain, 5), motion_channels(robot.chain)
    loads = Loads(channels, np.full(len(channels), INERTIALS), 0 * channels, down, payload=3.0)
    model = pin.buildModelFromXML(robot.text)
    model.gravity.linear = GRAVITY * down
    tip = model.frames[model.getFrameId(robot.chain.tip)]
    joint = tip.parentJoint if hasattr(tip, "parentJoint") else tip.parent  # NumPy 1 brings Pinocchio 2.
    model.appendBodyToJoint(joint, pin.Inertia(3.0, np.zeros(3), np.zeros((3, 3))), tip.placement)
    for row, torque in zip(q, loads(State(robot.chain, q)).T):
        held = pin.computeGeneralizedGravity(
            model, model.createData(), pin.integrate(model, pin.neutral(model), row)
        )
        np.testing.assert_allclose(torque, -held, atol=1e-9)
    heavier = replace(loads, payload=0.0)(State(robot.chain, q, None, np.full(5, 3.0)))
    np.testing.assert_allclose(heavier, loads(State(robot.chain, q)))


def test_the_range_notices_an_unmeasured_combination_of_joints():
    chain, along = shipped("scara").chain, np.linspace(-1, 1, 50)
    covered = Range.of(chain, np.c_[along, -along + 0.01 * np.sin(40 * along), 0 * along, 0 * along])
    poses = np.array([[0.5, -0.5, 0, 0], [0.5, 0.5, 0, 0], [1.3, -1.3, 0, 0]])
    assert covered.outside(poses).tolist() == [False, True, True]
    assert covered.nearness(poses)[:2].tolist() == [1, 0]


def test_the_range_notices_a_tool_direction_that_was_never_measured():
    chain = shipped("scorbot").chain
    q = random_q(chain, 400) * [1, 1, 1, 0, 1]
    q[:, 3] = 2 * np.pi * (np.arange(400) % 2) - q[:, 1] - q[:, 2]
    assert Range.of(chain, q).outside(q[0] + np.outer([0, 1.5], np.eye(5)[3])).tolist() == [False, True]
