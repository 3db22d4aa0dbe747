"""calibrate_cell against the simulator, among obstacles. Pinocchio judges the true motion."""

import subprocess
import sys

import numpy as np
import pytest
from cell_support import Judge, cell_urdf
from ros_support import FAST, PATIENCE, act, graph, listen, refused
from sensor_msgs.msg import JointState
from support import shipped

from robocal_interfaces import action, msg, srv
from robocal_ros.nodes.clients.launcher import private_domain

ACTION = action.CalibrateCell, "calibrate_cell"
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}


def test_a_run_outlives_a_cancel_and_a_crash_and_touches_nothing(tmp_path):
    (urdf := tmp_path / "cell.urdf").write_text(cell_urdf(0))
    robot = {"urdf": urdf, "tip_link": "tool0", "data_folder": tmp_path}
    moving = {**robot, **FAST, "timeout": 3, "still_time": 0.2}
    with graph() as (launcher, client):
        launcher.start("simulator", urdf=urdf, tip_link="tool0", rate=20, time_scale=8, acceptance=0.6)
        launcher.start("capture", **moving)
        launcher.start("identification", **robot)
        truth = listen(client, JointState, "simulator/true_joint_states")
        active, states = listen(client, msg.Calibration, "calibration", latched=True), []
        client.wait(lambda: client.call(srv.CaptureSample, "capture_sample").success, "a sample", PATIENCE)
        refused(act(client, *ACTION, goal=0.05), "Give metres")
        refused(act(client, *ACTION, name="../out"), "cannot name")

        def start_until(count):
            states.clear()
            goal = client.start(*ACTION, states.append, goal=5e-5)
            ended = goal.get_result_async()
            client.wait(
                lambda: ended.done() or (states and states[-1].samples >= count), "samples", 3 * PATIENCE
            )
            assert not ended.done(), ended.result().result.message
            return goal

        goal = start_until(16)
        goal.cancel_goal_async()
        refused(client.finish("calibrate_cell", goal), "Cancelled")
        start_until(24)
        crashed = launcher.processes.pop("capture")
        crashed.kill()
        crashed.wait()
        launcher.start("capture", **moving)
        assert not active and len(list(tmp_path.glob("robocal/archive/*"))) == 1
        words = "cell", "--auto", "--goal-mm", "0.05", "--name", "first"
        with subprocess.Popen([sys.executable, "-m", "robocal_ros", *words], **PIPES) as command:
            try:
                client.wait(lambda: command.poll() is not None, "the command", 5 * PATIENCE)
            finally:
                command.kill()
            printed = command.stdout.read()
        assert command.returncode == 0 and "The goal of 0.050 mm is reached" in printed, printed
        assert [each.name for each in client.wait(lambda: active, "the calibration")] == ["first"]
        assert len(list(tmp_path.glob("robocal/archive/*"))) == 1  # It did not start over.
        assert not (tmp_path / "robocal/unfinished.json").exists()
    path = np.array([state.position for state in truth])
    assert np.ptp(path, axis=0).min() > 1
    assert not Judge(urdf, shipped("industrial6").joint_names).contacts(path, step=0.01)


def test_the_command_starts_a_simulated_cell_and_keeps_its_budget(tmp_path, robocal):
    with private_domain():
        result = robocal("cell", "--sim", "--auto", "--minutes", 0.1, "--data-folder", tmp_path)
    assert result.code == 3 and "time ran out" in result.err and not list(tmp_path.glob("*/active"))


@pytest.mark.parametrize(
    ("words", "remedy"),
    [
        (["--goal-mm", 0.05], "needs --auto"),
        (["--auto", "--identify"], "Give one of them"),
        (["--auto", "--urdf", "robot.urdf"], "add --enable-motion"),
        (["--auto", "--range", "joint_1=1"], "two ends"),
    ],
)
def test_flags_that_do_not_go_together_are_explained(robocal, words, remedy):
    result = robocal("cell", *words)
    assert result.code == 2 and remedy in result.err
