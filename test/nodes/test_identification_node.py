"""What the identification node publishes, and what the corrector makes of it."""

from dataclasses import replace

import numpy as np
from ros_support import URDF, diagnosis, graph, listen, ok, refused, sample_messages
from sensor_msgs.msg import JointState
from stream_support import cell
from trajectory_msgs.msg import JointTrajectory

from robocal_interfaces import msg, srv
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.nodes.ros.calibration_messages import calibration_message
from robocal_ros.nodes.ros.messages import trajectory_message
from robocal_ros.nodes.ros.node import ERROR, LATCHED
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

CHAIN, TRUTH = cell().chain, cell().truth
SAMPLES = measure(TRUTH, random_poses(TRUTH, 40))


def test_only_trusted_results_are_published_and_the_active_one_survives_a_restart(tmp_path):
    flipped = replace(SAMPLES, q=SAMPLES.q * [1, -1, 1, 1, 1, 1])
    with graph() as (launcher, client):
        launcher.start("identification", urdf=URDF, data_folder=tmp_path)
        published = listen(client, msg.Calibration, "calibration", True)
        refused(client.call(srv.Validate, "validate"), "no active calibration")
        wrong = client.call(srv.Identify, "identify", samples=sample_messages(flipped), name="wrong")
        assert not refused(wrong, "not to be trusted").calibration.yaml
        refused(client.call(srv.SelectCalibration, "load_calibration", name="wrong"), "not to be trusted")
        for name, model in (("good", "geometric"), ("coarse", "offsets")):
            ok(
                client.call(
                    srv.Identify, "identify", samples=sample_messages(SAMPLES), name=name, model=model
                )
            )
        assert (
            ok(client.call(srv.SelectCalibration, "get_calibration", name="good")).calibration.model
            == "geometric"
        )
        assert ok(client.call(srv.SelectCalibration, "get_calibration")).calibration.name == "coarse"
        ok(client.call(srv.SelectCalibration, "load_calibration", name="good"))
        client.wait(lambda: len(published) >= 2 and published[-1].name == "good", "the loaded calibration")
        assert "wrong" not in [message.name for message in published]
    with graph() as (launcher, client):
        launcher.start("identification", urdf=URDF, data_folder=tmp_path)
        restored = listen(client, msg.Calibration, "calibration", True)
        assert client.wait(lambda: restored, "the restored calibration")[0].yaml == published[-1].yaml


def test_the_node_answers_while_it_calibrates(tmp_path):
    many = sample_messages(measure(TRUTH, random_poses(TRUTH, 3000)))
    with graph() as (launcher, client):
        launcher.start("identification", urdf=URDF, data_folder=tmp_path)
        refused(client.call(srv.SelectCalibration, "get_calibration"), "no active calibration")
        slow, second = (client.send(srv.Identify, "identify", samples=rows) for rows in (many, many[:40]))
        refused(client.call(srv.SelectCalibration, "get_calibration"), "no active calibration")
        refused(client.wait(second.result, "the second request"), "being computed")
        assert not slow.done()
        ok(client.wait(slow.result, "the calibration", 300))


def test_the_corrector_inverts_every_effect_and_uses_no_unfit_calibration(tmp_path):
    truth = hidden_model(CHAIN, 3, effects=["compliance", "backlash", "periodic"], in_base_frame=True)
    geometric = calibrate(CHAIN, SAMPLES, "geometric")
    exact = replace(geometric, model=truth, root=np.eye(len(truth.values)))
    path = np.linspace([0, 0, -0.3, 0, 0.6, 0], [0.5, 0.4, 0.2, -0.5, 1.1, 0.5], 30)
    with graph() as (launcher, client):
        launcher.start("corrector", urdf=URDF)
        launcher.start(
            "identification",
            {"calibration": "unused"},
            data_folder=tmp_path,
            urdf=save_calibration(
                tmp_path / "robocal/calibrations/old", geometric, cell().robot, report=False
            )
            / "robot.urdf",
        )
        refused(client.call(srv.SelectCalibration, "load_calibration", name="old"), "count twice")
        source, out = (
            client.node.create_publisher(JointTrajectory, "trajectory_in", 10),
            listen(client, JointTrajectory, "trajectory_out"),
        )
        client.wait(
            lambda: source.get_subscription_count() and client.node.count_publishers("trajectory_out"),
            "the filter",
        )
        source.publish(trajectory_message(CHAIN.joint_names, path[:3]))
        diagnosis(
            client, "corrector", lambda status: status.level == ERROR and "no calibration" in status.message
        )

        calibrations = client.node.create_publisher(msg.Calibration, "calibration", LATCHED)
        calibrations.publish(calibration_message("exact", exact))
        diagnosis(client, "corrector", lambda status: "exact" in str(status.values))
        source.publish(trajectory_message(CHAIN.joint_names, path))
        (forwarded,) = client.wait(lambda: out, "the corrected trajectory")
        q = np.array([point.positions for point in forwarded.points])
        reached = truth.tip(q, make_poses(CHAIN.joint_names, q).approach)
        assert np.abs(reached - forward_kinematics(CHAIN, path))[3:].max() < 2e-6
        assert np.abs(truth.with_effects([]).tip(q) - reached).max() > 1e-4

        joints = JointState(name=CHAIN.joint_names, position=path[0].tolist())
        doubtful = calibration_message("doubtful", replace(geometric, problems=("A sign is flipped.",)))
        for message, words in (
            (doubtful, "A sign is flipped"),
            (msg.Calibration(yaml="{"), "not valid YAML"),
        ):
            calibrations.publish(message)
            diagnosis(client, "corrector", lambda status, words=words: words in status.message)
            refused(client.call(srv.ComputeFK, "compute_fk", joints=joints), words)


def test_a_check_names_a_slip_and_mends_it_only_when_asked(tmp_path):
    poses = random_poses(TRUTH, 10, seed=5)
    slipped = sample_messages(
        replace(measure(TRUTH, replace(poses, q=poses.q + 1e-3 * np.eye(6)[2])), q=poses.q)
    )
    with graph() as (launcher, client):
        launcher.start("identification", urdf=URDF, data_folder=tmp_path)
        ok(
            client.call(
                srv.Identify, "identify", samples=sample_messages(SAMPLES), model="geometric", name="old"
            )
        )
        told = ok(client.call(srv.CheckCalibration, "check", samples=slipped))
        assert told.verdict == "changed" and told.findings[0].startswith("joint_3 has slipped by +0.05")
        assert ok(client.call(srv.SelectCalibration, "get_calibration")).calibration.name == "old"
        ok(client.call(srv.CheckCalibration, "check", samples=slipped, mend=True, name="new"))
        assert ok(client.call(srv.SelectCalibration, "get_calibration")).calibration.name == "new"
        assert ok(client.call(srv.CheckCalibration, "check", samples=slipped)).verdict == "unchanged"
