"""The corrector with a known calibration: its action on the strict simulator, its filter and services."""

import signal
import time
from contextlib import contextmanager
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from action_msgs.msg import GoalStatus
from control_msgs.action import FollowJointTrajectory
from control_msgs.msg import JointTolerance
from diagnostic_msgs.msg import DiagnosticArray
from motion_support import cell, gaps
from plan_support import peak, plan
from ros_support import FAST, PATIENCE, URDF, act, diagnosis, graph, listen, ok, refused
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from support import continuous_wrist
from trajectory_msgs.msg import JointTrajectory

from robocal_interfaces import action, msg, srv
from robocal_ros.calibration.model.coverage import Bound
from robocal_ros.correction.correct import correct
from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.transforms import translation
from robocal_ros.nodes.correcting.trajectory_filter import BACKLOG
from robocal_ros.nodes.ros.calibration_messages import calibration_message
from robocal_ros.nodes.ros.messages import pose_message, seconds_from, times_from, trajectory_message
from robocal_ros.nodes.ros.node import ERROR, LATCHED, WARN
from robocal_ros.simulation.robot import hidden_model

ARM = cell("industrial6")
NAMES, HOME = list(ARM.chain.joint_names), ARM.home
TRUTH = hidden_model(ARM.chain, 3, effects=["backlash", "compliance"])
COVERED = replace(ARM.calibration.range, excluded=((Bound(0, -2.1, -1.9),),))
CALIBRATION = replace(ARM.calibration, model=TRUTH, range=COVERED, root=1e-9 * np.eye(len(TRUTH.values)))
MOVE = np.array([0.3, -0.2, 0.15, 0.3, -0.2, 0.4])
ACTION, Result = "follow_joint_trajectory", FollowJointTrajectory.Result


def message(given):
    trajectory = trajectory_message(NAMES, given.q, given.time, given.velocities)
    for point, row in zip(trajectory.points, given.accelerations.tolist()):
        point.accelerations = row
    return trajectory


def arrays(trajectory):
    def field(name):
        rows = np.array([getattr(point, name) for point in trajectory.points])
        return rows if rows.size else None

    rates = {name: field(name) for name in ("velocities", "accelerations")}
    return SimpleNamespace(q=field("positions"), time=times_from(trajectory), **rates)


def state(q):
    return JointState(name=NAMES, position=list(q))


def counts(status):
    return {v.key: int(v.value) for v in status.values if v.key in ("forwarded", "refused", "dropped")}


class Cell:
    def __init__(self, launcher, client, calibration=CALIBRATION):
        self.launcher, self.client = launcher, client
        calibrations = client.node.create_publisher(msg.Calibration, "calibration", LATCHED)
        calibrations.publish(calibration_message("known", calibration))
        self.measured = listen(client, JointState, "joint_states")
        self.nominal = listen(client, JointState, "nominal_joint_states")
        self.wait(lambda: client.call(srv.ComputeFK, "compute_fk", joints=state(HOME)).success)

    def wait(self, condition):
        return self.client.wait(condition, "the corrector", PATIENCE)

    def rest(self, states):
        """The joints, once they have stood for a while."""
        count = len(states) + 20
        self.wait(lambda: len(states) > count and states[-1].position == states[-20].position)
        return np.array(states[-1].position[:6])

    def start(self, trajectory, feedback=lambda _: None, **fields):
        return self.client.start(FollowJointTrajectory, ACTION, feedback, trajectory=trajectory, **fields)

    def run(self, trajectory, feedback=lambda _: None, **fields):
        ended = self.start(trajectory, feedback, **fields).get_result_async()
        self.wait(ended.done)
        result = ended.result().result
        assert (ended.result().status == GoalStatus.STATUS_SUCCEEDED) == (result.error_code == 0)
        return result

    def go(self, q, states=None):
        result = self.run(message(plan(self.rest(states or self.measured), q, 3.0, 0.1)))
        assert result.error_code == Result.SUCCESSFUL, result.error_string


@contextmanager
def simulated(folder, shared=(), calibration=CALIBRATION, **simulator):
    with graph() as (launcher, client):
        launcher.start("simulator", time_scale=4, rate=50, **dict(shared), **simulator)
        launcher.start("corrector", **FAST, **dict(shared))
        running = Cell(launcher, client, calibration)
        running.folder = folder
        running.wait(lambda: running.nominal)
        yield running


@pytest.fixture(scope="module")
def robot(tmp_path_factory):
    """An action-only controller with an extra axis, which refuses a start that is 0.3 mrad off."""
    with simulated(tmp_path_factory.mktemp("cell"), action_only=True, extra_axis="rail") as running:
        start = running.rest(running.measured)
        away = trajectory_message(NAMES, np.array([start, HOME]), np.array([0.0, 3.0]), np.zeros((2, 6)))
        result = running.run(away)
        assert result.error_code == Result.SUCCESSFUL, result.error_string
        yield running


@pytest.mark.parametrize("source", ["measured", "nominal"])
def test_two_plans_in_a_row_are_smooth_and_end_on_their_goals(robot, source):
    for goal, shape in [(HOME + MOVE, "quintic"), (HOME, "ramp")]:
        given, feedback = plan(robot.rest(getattr(robot, source)), goal, 2.0, 0.01, shape), []
        robot.measured[:] = robot.measured[-5:]
        result = robot.run(message(given), feedback.append)
        assert result.error_code == Result.SUCCESSFUL, result.error_string
        end, sides = robot.rest(robot.measured), np.sign(goal - given.q[0])
        assert np.max(gaps(TRUTH.tip(end[None], sides[None]), ARM.nominal(goal[None]))) < 1e-6
        np.testing.assert_allclose(robot.rest(robot.nominal), goal, atol=1e-6)
        assert np.abs(end - goal).max() > 1e-3
        q = np.array([each.position for each in robot.measured])
        t = np.array([seconds_from(each.header.stamp) for each in robot.measured])
        speeds = np.diff(q, axis=0) / np.diff(t)[:, None]
        assert 0.5 < np.abs(2 * np.diff(speeds, axis=0).T / (t[2:] - t[:-2])).max() / peak(given) <= 1.3
        assert not np.ptp(q[:, 6]) and robot.nominal[-1].position[6] == q[0, 6]
        assert feedback and feedback[-1].joint_names[:6] == NAMES


def test_a_plan_that_is_rough_or_would_jump_is_refused_and_moves_nothing(robot):
    here = robot.rest(robot.measured)
    untimed, partial = trajectory_message(NAMES, np.array([here, HOME])), message(plan(here, HOME, dt=1))
    partial.joint_names[0] = "other"
    no_velocities = message(plan(here, here + MOVE, dt=0.5))
    no_velocities.points[2].velocities = []
    for trajectory, words in [
        (message(plan(here, here * [1, 1, 1, 1, -0.3, 1], 3.0)), "too rough"),
        (message(plan(here, here + 1e-3, 0.2)), "too short to blend"),
        (message(plan(here + 0.05, here + MOVE)), "would jump"),
        (untimed, "must increase"),
        (no_velocities, "accelerations without velocities"),
        (partial, "lacks the joints"),
        (JointTrajectory(joint_names=NAMES), "no points"),
    ]:
        result = robot.run(trajectory)
        assert result.error_code == Result.INVALID_GOAL and words in result.error_string, result.error_string
    assert (robot.rest(robot.measured) == here).all()


def test_the_controllers_refusal_comes_back(robot):
    trajectory = message(plan(robot.rest(robot.measured), HOME + MOVE, dt=0.5))
    trajectory.points[-1].velocities[0] = 0.01
    trajectory.joint_names.append("rail")
    for point in trajectory.points:
        for values, value in (point.positions, 0.4), (point.velocities, 0.0), (point.accelerations, 0.0):
            values.append(value)
    assert "last point is not zero" in robot.run(trajectory).error_string


def test_a_goal_has_the_robot_alone_until_it_is_cancelled(robot):
    robot.launcher.start("capture", data_folder=robot.folder, **FAST)
    diagnosis(robot.client, "capture", lambda status: status.values)
    here, feedback = robot.rest(robot.nominal), []
    slow = message(plan(here, here + MOVE, 600.0, 10.0))
    goal = robot.start(slow, feedback.append)
    robot.wait(lambda: feedback)
    assert "Another request" in robot.run(slow).error_string
    refused(
        act(robot.client, action.RunPlan, "run_plan", poses=trajectory_message(NAMES, HOME[None])), ACTION
    )
    ended = goal.get_result_async()
    goal.cancel_goal_async()
    robot.wait(ended.done)
    assert ended.result().status == GoalStatus.STATUS_CANCELED
    assert np.abs(robot.rest(robot.nominal) - here).max() < 0.1


def test_no_plan_starts_from_joint_states_that_froze_in_the_last_goal(robot):
    faults = robot.client.node.create_publisher(String, "simulator/faults", 10)
    robot.wait(faults.get_subscription_count)
    here, freeze = robot.rest(robot.nominal), lambda _: faults.publish(String(data="frozen"))
    assert robot.run(message(plan(here, here - MOVE, 6.0, 0.1)), freeze).error_code == Result.SUCCESSFUL
    frozen = robot.rest(robot.measured)
    result = robot.run(message(plan(frozen, HOME + MOVE)))
    faults.publish(String())
    robot.wait(lambda: (robot.measured[-1].position[:6] != frozen).any())
    assert "frozen" in result.error_string
    robot.go(HOME, robot.nominal)


@pytest.mark.parametrize("times", [[], [0.0, 2.0, 4.0]])
def test_the_controller_accepts_a_followed_path(robot, times):
    client, here = robot.client, robot.rest(robot.measured)
    corners = translation(np.array([[0, 0, 0], [0, 0.1, 0], [0.05, 0.1, 0]])) @ TRUTH.tip(here[None])[0]
    path = [pose_message(pose) for pose in corners]
    reply = ok(
        client.call(srv.FollowPath, "follow_path", path=path, times=times, start=state(here), step=0.005)
    )
    trajectory = reply.trajectory
    trajectory.joint_names.append("rail")
    for point in trajectory.points:
        point.positions.append(0.4)
        point.velocities.append(0.0)
    result = act(client, FollowJointTrajectory, f"simulator/{ACTION}", trajectory=trajectory)
    assert result.error_code == Result.SUCCESSFUL, result.error_string
    assert gaps(TRUTH.tip(robot.rest(robot.measured)[None]), corners[-1:])[0] < 1e-3


def test_pendant_angles_and_tolerances_pass_through(tmp_path):
    (tmp_path / "map.yaml").write_text("joint_map:\n  joint_3: {sign: -1, coupling: {joint_2: -1}}\n")
    with simulated(tmp_path, {"joint_map": tmp_path / "map.yaml"}, extra_axis="rail") as robot:
        feedback, lone = [], trajectory_message(NAMES, HOME[None], np.array([3.0]))
        assert robot.run(lone, feedback.append).error_code == Result.SUCCESSFUL
        assert abs(feedback[-1].actual.positions[2] - HOME[2]) < 0.1
        robot.go(HOME + MOVE, robot.nominal)
        np.testing.assert_allclose(robot.rest(robot.nominal), HOME + MOVE, atol=1e-6)
        assert robot.rest(robot.measured)[2] == pytest.approx(-(HOME + MOVE)[1:3].sum(), abs=0.02)
        # The corrector leaves a joint outside the chain alone, so its step reaches the controller.
        q = np.c_[[robot.rest(robot.nominal), HOME], [0.5, 0.5]]
        step = trajectory_message([*NAMES, "rail"], q, np.array([0.0, 3.0]))
        result = robot.run(step, path_tolerance=[JointTolerance(name="rail", position=0.01)])
        assert result.error_code == Result.PATH_TOLERANCE_VIOLATED


@pytest.fixture(scope="module")
def alone():
    """A corrector that may not move the robot, with the test as its driver."""
    with graph("alone") as (launcher, client):
        launcher.start("corrector", urdf=URDF)
        running = Cell(launcher, client)
        running.out = []
        client.node.create_subscription(JointTrajectory, "trajectory_out", running.out.append, 2000)
        running.sender = client.node.create_publisher(JointTrajectory, "trajectory_in", 10)
        running.driver = client.node.create_publisher(JointState, "joint_states", 10)
        running.wait(
            lambda: running.sender.get_subscription_count() and client.node.count_publishers("trajectory_out")
        )
        running.wait(lambda: running.driver.publish(state(HOME)) or running.nominal)
        running.wait(lambda: running.sender.publish(JointTrajectory()) or running.out)
        yield running


def filtered(alone, trajectory):
    alone.out.clear()
    alone.sender.publish(trajectory)
    return alone.wait(lambda: [each for each in alone.out if each.points])[0]


def test_the_action_needs_motion_enabled(alone):
    assert "enable_motion" in alone.run(message(plan(HOME, HOME + MOVE))).error_string


def test_the_filter_starts_at_the_robot_and_the_service_only_at_a_given_start(alone):
    given, client = plan(HOME, HOME + MOVE), alone.client
    timer = client.node.create_timer(0.02, lambda: alone.driver.publish(state(HOME)))
    alone.rest(alone.nominal)
    got = arrays(filtered(alone, message(given)))
    pure, started = (
        arrays(
            ok(
                client.call(srv.CorrectTrajectory, "correct_trajectory", trajectory=message(given), **more)
            ).trajectory
        )
        for more in ({}, {"start": state(HOME)})
    )
    client.node.destroy_timer(timer)
    assert (got.q[0] == HOME).all() and (started.q[0] == HOME).all()
    np.testing.assert_allclose(pure.q, correct(CALIBRATION, **vars(given)).q, atol=1e-6)
    np.testing.assert_allclose(got.q[-1], pure.q[-1], atol=1e-7)
    assert max(map(peak, (got, pure, started))) <= 1.3 * peak(given)
    far = client.call(
        srv.CorrectTrajectory, "correct_trajectory", trajectory=message(given), start=state(HOME + 1)
    )
    refused(far, "would jump")


def test_the_filter_leaves_the_rest_of_a_message_and_holds_back_the_infeasible(alone):
    path = np.linspace(HOME + 0.1, HOME + 0.2, 5)
    alone.sender.publish(trajectory_message(NAMES, path, np.arange(1, 6) * 1e-4))
    assert "velocity limit" in diagnosis(alone.client, "corrector", lambda s: s.level == ERROR).message
    sent = trajectory_message(
        ["finger", *NAMES[::-1]], np.c_[np.arange(5.0), path[:, ::-1]], np.arange(1.0, 6)
    )
    sent.header.frame_id, sent.points[-1].velocities = "mine", [0.0] * 7
    for point in sent.points:
        point.effort = [2.0] * 7
    got = filtered(alone, sent)
    q = np.array([point.positions for point in got.points])[1:, :0:-1]
    assert gaps(TRUTH.tip(q, np.ones_like(q)), ARM.nominal(path[1:]))[0].max() < 1e-6
    for point, given in zip(got.points, sent.points):
        point.positions[1:] = given.positions[1:]
    assert got == sent


def test_an_untimed_path_is_timed_by_the_speed_limit(alone):
    line = translation(np.array([[0, 0, 0], [0, 0.3, 0]])) @ TRUTH.tip(HOME[None])[0]
    fields = {"path": [pose_message(pose) for pose in line], "start": state(HOME + 0.1), "step": 0.005}
    got = arrays(ok(alone.client.call(srv.FollowPath, "follow_path", **fields)).trajectory)
    assert 0.24 < peak(got, 1) <= 0.25 and got.time[0] >= 1.5 * 0.1 / 0.25
    assert (
        "would jump"
        in ok(alone.client.call(srv.FollowPath, "follow_path", times=[0.0, 3.0], **fields)).message
    )


def test_one_point_outside_the_range_is_flagged_though_the_stream_goes_on(alone):
    q = np.tile(HOME, (5, 1))
    q[2, 0] = -2.0
    assert COVERED.outside(q).tolist() == [False, False, True, False, False]
    heard = listen(alone.client, DiagnosticArray, "/diagnostics")
    alone.wait(lambda: heard)
    for row in q:
        alone.sender.publish(trajectory_message(NAMES, row[None]))
    alone.wait(lambda: any("Outside the calibrated range" in each.status[0].message for each in heard))


def test_every_message_of_a_stream_is_accounted_for_though_the_node_stalls(alone):
    client, count = alone.client, 2 * BACKLOG
    sender = alone.sender
    alone.out.clear()
    sender.publish(JointTrajectory())
    alone.wait(lambda: alone.out)
    diagnosis(client, "corrector", lambda status: "empty" in status.message)
    before = counts(diagnosis(client, "corrector", counts))
    q, process = np.linspace(HOME, HOME + MOVE, count), alone.launcher.processes["corrector"]
    q[-2, 0] = 9.0
    alone.out.clear()
    process.send_signal(signal.SIGSTOP)
    try:
        for row in range(count):
            sender.publish(trajectory_message(NAMES, q[row, None], np.array([row + 1.0])))
        time.sleep(0.1)
    finally:
        process.send_signal(signal.SIGCONT)
    status = diagnosis(client, "corrector", lambda s: sum(counts(s).values()) >= sum(before.values()) + count)
    change = {key: value - before[key] for key, value in counts(status).items()}
    assert sum(change.values()) == count and change["refused"] == 1 and change["dropped"] > 0
    assert status.level >= WARN and "dropped" in status.message
    alone.wait(lambda: len(alone.out) == change["forwarded"])
    rows = [each.points[0].time_from_start.sec - 1 for each in alone.out]
    assert rows == sorted(rows) and rows[-1] == count - 1
    end = np.array([alone.out[-1].points[0].positions])
    assert gaps(TRUTH.tip(end, np.sign(MOVE)[None]), ARM.nominal(q[-1:]))[0] < 1e-6


def test_a_continuous_joint_is_commanded_on_the_turn_where_it_stands(tmp_path):
    urdf = tmp_path / "robot.urdf"
    urdf.write_text(continuous_wrist())
    model = hidden_model(load_robot(urdf).chain, 3)
    calibration = replace(ARM.calibration, model=model, root=1e-9 * np.eye(len(model.values)))
    with simulated(tmp_path, {"urdf": urdf}, calibration) as robot:
        turn, there = 2 * np.pi * np.eye(6)[5], HOME + 4 * np.eye(6)[5]
        way = trajectory_message(NAMES, np.array([robot.rest(robot.nominal), there]), np.array([0.0, 4.0]))
        assert robot.run(way).error_code == Result.SUCCESSFUL
        given = plan(robot.rest(robot.nominal) - turn, there + MOVE - turn)
        assert robot.run(message(given)).error_code == Result.SUCCESSFUL
        np.testing.assert_allclose(robot.rest(robot.nominal), there + MOVE, atol=1e-6)
        assert np.abs(np.diff([each.position for each in robot.measured], axis=0)).max() < 1
