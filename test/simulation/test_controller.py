from dataclasses import replace

import numpy as np
import pytest
from support import continuous_wrist

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.motion.waypoints import Waypoints
from robocal_ros.simulation.controller import SimulatedController

CHAIN = parse_robot(continuous_wrist()).chain
NAMES = list(CHAIN.joint_names)
HOME, WRIST = np.mean(CHAIN.span, axis=0), np.eye(6)[5]


def wrist(times, angles, speeds=None):
    velocities = None if speeds is None else np.outer(speeds, WRIST)
    return Waypoints(np.array(times, float), HOME + np.outer(angles, WRIST), velocities)


def sent(points, now=0.0, robot=None):
    robot = robot or SimulatedController(CHAIN)
    robot.follow(now, robot.check(now, NAMES, points))
    return robot


@pytest.mark.parametrize(
    ("options", "points", "words"),
    [
        ({"extra_axis": "rail"}, wrist([1], [0.1]), "rail"),
        ({}, wrist([1, 1], [0.1, 0.2]), "does not rise"),
        ({}, wrist([1], [0.1], [1e-6]), "last point"),
        ({"checks_start": True}, wrist([1], [0.0], [0]), "two or more"),
        ({"checks_start": True}, wrist([0, 1], [0.0, 0.1]), "velocities"),
        ({"checks_start": True}, wrist([0, 1], [0.001, 0.1], [0, 0]), "where the robot stands"),
    ],
)
def test_what_real_controllers_reject_is_rejected(options, points, words):
    with pytest.raises(InputError, match=words):
        sent(points, robot=SimulatedController(CHAIN, **options))


def test_a_first_point_at_time_zero_is_a_step():
    assert sent(wrist([0, 10], [0.01, 0.02], [0, 0])).peak_speed[5] == pytest.approx(5.0, abs=1e-5)


def test_a_trajectory_that_began_in_the_past_is_joined_by_a_step():
    robot = sent(wrist([-1, 1], [0.0, 0.2], [0, 0]))
    assert robot.at(np.array([0.002, 0.5]))[:, 5] == pytest.approx([0.1003, 0.16875], abs=1e-6)
    assert robot.peak_speed[5] == pytest.approx(50.15, abs=0.01)


def test_accelerations_without_velocities_command_zeros():
    robot = sent(wrist([1], [0.5]))
    sent(replace(wrist([1], [0.6]), accelerations=np.zeros((1, 6))), 2.0, robot)
    assert robot.at(np.array([2.5, 3.1]))[:, 5] == pytest.approx([0.0, 0.6])
    assert robot.peak_speed[5] == pytest.approx(300)


def test_a_new_trajectory_starts_from_the_present_velocity():
    robot = sent(wrist([2], [0.4], [0]))
    sent(wrist([0.5], [0.2], [0]), 1.0, robot)
    # From 0.3 rad/s back to the same place in 0.5 s, a cubic overshoots by 4/27 v T.
    assert robot.at(np.linspace(1, 1.5, 301))[:, 5].max() == pytest.approx(0.2 + 4 / 27 * 0.3 * 0.5)


def test_a_continuous_joint_jumps_a_turn_unless_its_hardware_wraps():
    assert sent(wrist([10], [4.0])).at(np.array([0.01]))[0, 5] == pytest.approx(2 * np.pi, abs=0.01)
    robot = SimulatedController(CHAIN)
    robot.set_faults(0.0, ["wrapped"])
    assert sent(wrist([10], [4.0]), robot=robot).peak_speed[5] == pytest.approx((2 * np.pi - 4) / 10)


def test_the_slider_stretches_time_and_the_faults_change_only_the_reports():
    robot = sent(wrist([1], [1.0]))
    robot.arm.set_rate(0.5, 0.2)
    robot.set_faults(1.0, ["frozen", "doubled"])
    assert [q[5] for q in robot.reports(2.0)] == pytest.approx([0.6, 0.0])
    assert robot.at(np.array([2.0]))[0, 5] == pytest.approx(0.8)
