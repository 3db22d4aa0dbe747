"""The capture node under crashes, signals, faulty drivers and a second robot."""

import signal
import time
from itertools import count

import numpy as np
import pytest
from geometry_msgs.msg import Point, PointStamped
from rclpy.qos import qos_profile_sensor_data
from ros_support import FAST, PATIENCE, URDF, act, diagnosis, graph, listen, ok, refused, vector
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from std_srvs.srv import Trigger
from stream_support import cell, poses
from trajectory_msgs.msg import JointTrajectory

from robocal_interfaces import action, msg, srv
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.tables.read import read_samples
from robocal_ros.nodes.clients.client import Client
from robocal_ros.nodes.clients.launcher import Launcher
from robocal_ros.nodes.ros.messages import seconds_from, trajectory_message
from robocal_ros.nodes.ros.node import LATCHED, WARN
from robocal_ros.simulation.robot import hidden_model

CHAIN = cell().chain
NAMES = list(CHAIN.joint_names)


def plan(q):
    return trajectory_message(NAMES, np.array(q))


def samples_of(client):
    return ok(client.call(srv.GetSamples, "get_samples")).samples


def test_a_kill_in_mid_run_loses_no_acknowledged_sample_and_the_run_resumes(tmp_path):
    settings = {"urdf": URDF, "data_folder": tmp_path, "mode": "request", **FAST}
    with graph() as (launcher, client):
        launcher.start("simulator", time_scale=15, rate=30, orientation_noise=1e-4)
        launcher.start("capture", **settings)
        heard, progress = listen(client, msg.Sample, "samples"), []
        client.start(action.RunPlan, "run_plan", progress.append, poses=plan(poses(200)), target="A")
        client.wait(lambda: len(progress) >= 5 and heard, "five samples", PATIENCE)
        labels = listen(client, String, "tracker/target", latched=True)
        assert client.wait(lambda: labels, "the label, for a bag")[0].data == "A"
        victim = launcher.processes.pop("capture")
        victim.kill()
        victim.wait()
        assert len(read_samples(tmp_path / "robocal/samples.csv", CHAIN)) >= progress[-1].captured
        # Under another name, since DDS remembers the dead node's services for a while.
        names = ("get_samples", "capture_sample", "drop_sample", "clear_samples")
        launcher.start("capture", {name: f"again/{name}" for name in names}, **settings)
        kept = ok(client.call(srv.GetSamples, "again/get_samples")).samples
        assert len(kept) >= progress[-1].captured and all(sample in kept for sample in heard)
        added = ok(client.call(srv.CaptureSample, "again/capture_sample"))
        assert (added.row, added.sample.target, added.sample.has_orientation) == (len(kept) + 1, "A", True)
        ok(client.call(srv.DropSample, "again/drop_sample", row=2))
        assert ok(client.call(srv.GetSamples, "again/get_samples")).samples == [
            kept[0],
            *kept[2:],
            added.sample,
        ]
        ok(client.call(Trigger, "again/clear_samples"))
        assert not ok(client.call(srv.GetSamples, "again/get_samples")).samples
    archived = [len(read_samples(path, CHAIN)) for path in (tmp_path / "robocal/archive").iterdir()]
    assert sorted(archived) == [1, len(kept)]


def test_two_robots_in_two_namespaces_do_not_mix(tmp_path):
    effects = ["compliance", "backlash", "ripple"]
    with (
        graph("left") as (left, client),
        Launcher("right") as right,
        Client("right", patience=PATIENCE) as other,
    ):
        for seed, launcher in enumerate((left, right)):
            launcher.start("simulator", seed=seed, effects=", ".join(effects), time_scale=10, rate=30)
            launcher.start("capture", urdf=URDF, data_folder=tmp_path, mode="request", **FAST)
        clients = list(enumerate((client, other)))
        goals = [
            each.start(action.RunPlan, "run_plan", poses=plan(poses(3 + seed, seed)))
            for seed, each in clients
        ]
        for (seed, each), goal in zip(clients, goals):
            ok(each.finish("run_plan", goal))
            samples = samples_of(each)
            np.testing.assert_allclose([s.positions for s in samples], poses(3 + seed, seed), atol=1e-6)
            visited = make_poses(NAMES, poses(3 + seed, seed), approach=[s.approach for s in samples])
            true = hidden_model(CHAIN, seed, effects=effects).predict(visited)[:, :3, 3]
            assert np.abs([vector(sample.pose.position) for sample in samples] - true).max() < 50e-6
    assert sorted(path.parent.name for path in tmp_path.glob("*/samples.csv")) == ["left", "right"]


class Driver:
    """A best-effort driver of a robot that never moves, which leaves its stamps at zero."""

    def __init__(self, client):
        self.point, self.zeros, self._ticks = (1.0, 2.0, 3.0), False, count()
        self._joints = client.node.create_publisher(JointState, "joint_states", qos_profile_sensor_data)
        self._tracker = client.node.create_publisher(PointStamped, "tracker/point", qos_profile_sensor_data)
        client.node.create_timer(0.02, self._publish)

    def _publish(self):
        self._joints.publish(JointState(name=NAMES))
        self._joints.publish(JointState(name=NAMES[::-1], position=[0.6, 0.5, 0.4, 0.3, 0.2, 0.1]))
        if self.zeros:
            self._joints.publish(JointState(name=NAMES, position=[0.0] * 6))
        x, y, z = np.multiply(self.point, 1 + 1e-6 * np.sin(next(self._ticks)))
        self._tracker.publish(PointStamped(point=Point(x=x, y=y, z=z)))


def test_a_rough_driver_a_lost_beam_and_a_robot_that_does_not_follow(tmp_path):
    with graph() as (launcher, client):
        launcher.start("capture", data_folder=tmp_path, mode="request", enable_motion=True, max_joint_speed=5)
        description = client.node.create_publisher(String, "robot_description", LATCHED)
        description.publish(String(data="/a/path/instead.urdf"))
        diagnosis(client, "capture", lambda status: "path" in status.message)
        refused(client.call(srv.CaptureSample, "capture_sample"), "path")
        description.publish(String(data=cell().robot.text))
        client.wait(lambda: client.call(srv.GetSamples, "get_samples").success, "the robot")
        here = plan([[0.1, 0.2, 0.3, 0.4, 0.5, 0.6]] * 7)
        refused(
            act(client, action.RunPlan, "run_plan", poses=here, timeout=0.2), "no joint states for joint_1"
        )

        client.node.create_publisher(String, "tracker/setup", LATCHED).publish(String(data="north"))
        driver = Driver(client)
        diagnosis(
            client, "capture", lambda status: "zero stamp" in status.message and "north" in str(status.values)
        )
        sample = ok(client.call(srv.CaptureSample, "capture_sample", timeout=PATIENCE)).sample
        np.testing.assert_allclose(
            [*sample.positions, *vector(sample.pose.position)],
            [*here.points[0].positions, 1, 2, 3],
            atol=1e-5,
        )
        assert sample.setup == "north" and abs(seconds_from(sample.stamp) - time.time()) < PATIENCE

        refused(act(client, action.RunPlan, "run_plan", poses=here, timeout=2.0), "No controller listens")
        commands = listen(client, JointTrajectory, "joint_trajectory")
        client.wait(lambda: client.node.count_publishers("joint_trajectory"), "the node's publisher")
        refused(act(client, action.RunPlan, "run_plan", poses=plan(poses(1)), timeout=2.0), "did not arrive")
        driver.point = (0.0, 0.0, 0.0)
        assert diagnosis(client, "capture", lambda status: "beam is lost" in status.message).level == WARN
        lost = refused(act(client, action.RunPlan, "run_plan", poses=here, timeout=1.0), "no valid readings")
        assert (list(lost.missed), lost.captured) == ([1, 2, 3, 4, 5], 0)

        driver.zeros = True
        diagnosis(client, "capture", lambda status: "Two publishers" in status.message)
        commands.clear()
        refused(act(client, action.RunPlan, "run_plan", poses=here), "Two publishers")
        assert commands == [] and len(samples_of(client)) == 1


def test_by_default_nothing_can_move_and_every_node_ends_cleanly(tmp_path, capfd):
    with graph() as (launcher, client):
        for name in ("capture", "identification", "base_frame", "corrector", "simulator"):
            launcher.start(name, urdf=URDF, data_folder=tmp_path, rate=10)
        refused(act(client, action.RunPlan, "run_plan", poses=plan(poses(1))), "enable_motion")
        refused(act(client, action.MoveToPoint, "move_to_point"), "enable_motion")
        for name in launcher.processes:
            diagnosis(client, name, lambda _: True)
        assert client.node.count_publishers("joint_trajectory") == 0
        # Each node gets both signals, the second during its shutdown, as from ros2 launch.
        for process, number in zip([*launcher.processes.values()] * 2, [signal.SIGINT, signal.SIGTERM] * 5):
            process.send_signal(number)
        assert [process.wait(PATIENCE) for process in launcher.processes.values()] == [0] * 5
    assert "Traceback" not in capfd.readouterr().err


@pytest.mark.parametrize(
    ("bad", "words"),
    [
        ({"still_time": -1.0}, "still_time"),
        ({"mode": "often"}, "Choose from"),
        ({"urdf": "none.urdf"}, "no file"),
    ],
)
def test_a_bad_parameter_ends_the_node_with_one_message(tmp_path, capfd, bad, words):
    with graph() as (launcher, _):
        launcher.start("capture", data_folder=tmp_path, **bad)
        assert launcher.processes["capture"].wait(PATIENCE) == 2
    error = capfd.readouterr().err
    assert words in error and "Traceback" not in error
