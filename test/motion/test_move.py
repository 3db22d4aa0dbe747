import numpy as np
import pytest
from support import shipped

from robocal_ros.motion.move import Move
from robocal_ros.motion.present import State
from robocal_ros.motion.timing import speed_limits
from robocal_ros.simulation.controller import SimulatedController

CHAIN = shipped("industrial6").chain
NAMES = list(CHAIN.joint_names)
LATENCY = 0.1


def started(rng, slider=1.0):
    """A simulated robot that has just been sent on a random move."""
    robot, speeds = SimulatedController(CHAIN), speed_limits(CHAIN, 10 ** rng.uniform(-1.5, 0.3), 1.0)
    robot.arm.set_rate(0.0, slider)
    start = robot.arm.state(0.0)[0]
    move = Move(State(0.0, start), start + rng.uniform(-1, 1, 6) * rng.uniform(0.2, 1), speeds, 0.01)
    robot.follow(0.0, robot.check(0.0, NAMES, move.waypoints()))
    assert (robot.peak_speed <= speeds).all()
    return robot, move, speeds


def test_a_brake_stays_on_the_line_within_the_speed_limit_and_never_turns_back():
    braked = 0
    for seed in range(150):
        rng = np.random.default_rng(seed)
        slider = rng.choice([1.0, 0.2])
        robot, move, speeds = started(rng, slider)
        seen = rng.uniform(0.05, 0.95) * move.duration / slider
        times = np.r_[np.linspace(0, seen, 20)[1:-1] * 0.8, seen - 0.04, seen - 0.02, seen]
        for time, q in zip(np.sort(times), robot.at(np.sort(times))):
            move.observe(State(time, q))
        assert move.misfit is None
        if stop := move.brake(LATENCY):
            now, braked = seen + rng.uniform(0, LATENCY), braked + 1
            robot.follow(now, robot.check(now, NAMES, stop))
            path = robot.at(now + np.linspace(0, stop.times[0] / slider, 100)) - move.start
            shares = path @ np.linalg.pinv([move.goal - move.start])
            assert (robot.peak_speed <= speeds).all()
            np.testing.assert_allclose(shares * (move.goal - move.start), path, atol=1e-9)
            assert (np.maximum.accumulate(shares) - shares).max() < 1e-3 and shares.max() < 1
    assert braked > 100


@pytest.mark.parametrize("false_share", [0.0, 0.01, 0.3, 1.0])
def test_fixed_values_from_a_second_publisher_are_never_braked_to(false_share):
    _, move, _ = started(np.random.default_rng(1))
    for time in np.linspace(0.01, 2 * move.duration, 200):
        move.observe(State(time, move.start + false_share * (move.goal - move.start)))
    assert move.brake(LATENCY) is None
    assert (move.misfit is None) == (false_share < 0.1)


def test_a_move_after_one_that_was_lost_is_timed_for_wherever_the_robot_may_be():
    for seed in range(100):
        rng = np.random.default_rng(seed)
        robot, lost, speeds = started(rng)
        now = rng.uniform(0, 1.2) * lost.duration
        move = Move(State(now, lost.start), lost.start + rng.normal(0, 0.1, 6), speeds, 0.01, [lost.goal])
        robot.follow(now, robot.check(now, NAMES, move.waypoints(rng.choice([0.0, 0.25]))))
        assert (robot.peak_speed <= speeds).all()


def test_the_points_of_a_long_move_are_under_half_a_turn_apart_and_on_one_cubic():
    move = Move(State(0.0, np.zeros(1)), np.array([11.0]), np.ones(1), 0.01)
    points = move.waypoints()
    u = points.times / move.duration
    assert np.diff(points.q[:, 0], prepend=0).max() < np.pi and points.velocities[-1] == 0
    np.testing.assert_allclose(points.q[:, 0], 11 * (3 * u**2 - 2 * u**3))
