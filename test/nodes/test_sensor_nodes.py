"""Cameras, a wire and contacts through the real nodes."""

import math
import re
from array import array

import numpy as np
from geometry_msgs.msg import TransformStamped
from rclpy.qos import qos_profile_sensor_data
from ros_support import FAST, PATIENCE, URDF, act, diagnosis, graph, listen, ok, refused
from sensor_msgs.msg import CompressedImage, JointState
from std_msgs.msg import String
from std_srvs.srv import Trigger
from stream_support import cell
from tf2_msgs.msg import TFMessage
from urdf_text import joint

from robocal_interfaces import action, msg, srv
from robocal_ros.calibration.hand_eye import hand_eyes
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.source import load_samples
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.kinematics.transforms import from_rotvec
from robocal_ros.nodes.clients.requests import announce_anchor
from robocal_ros.nodes.ros.messages import trajectory_message, transform_from, transform_message
from robocal_ros.nodes.ros.node import LATCHED, OK, WARN
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.sensor_streams import usual_rig
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.decoding import to_png
from robocal_ros.vision.rendering import SIMULATED_CAMERA, render

CHAIN = cell().chain
NAMES = list(CHAIN.joint_names)
TRUTH = hidden_model(CHAIN, 0)
"""The simulator's, by default."""


def repeat(client, topic, message, qos=10):
    """`message` is called for each one."""
    publisher = client.node.create_publisher(type(message()), topic, qos)
    client.node.create_timer(0.05, lambda: publisher.publish(message()))


def static_frames(client):
    """(parent, child) and the transform of all that has come on /tf_static, as a function."""
    heard = listen(client, TFMessage, "/tf_static", latched=True)
    return lambda: {
        (frame.header.frame_id, frame.child_frame_id): transform_from(frame.transform, "tf")
        for message in heard
        for frame in message.transforms
    }


def fix(client, parent, child, pose):
    frame = TransformStamped(child_frame_id=child, transform=transform_message(pose))
    frame.header.frame_id = parent
    client.node.create_publisher(TFMessage, "/tf_static", LATCHED).publish(TFMessage(transforms=[frame]))


def test_board_poses_give_a_calibration_and_a_hand_eye_frame_that_has_one_parent(tmp_path):
    rig, link_from_optical = usual_rig(TRUTH, "camera"), from_rotvec([0.02, 0, 0.01], [-1.2, 1.2, -1.2])
    given = {"urdf": URDF, "data_folder": tmp_path, "instrument": "camera", **FAST}
    with graph() as (launcher, client):
        fix(client, "camera_link", "camera_optical_frame", link_from_optical)
        frames = static_frames(client)
        for name in ("simulator", "capture", "identification", "base_frame", "corrector"):
            launcher.start(name, time_scale=10, camera_frame="camera_optical_frame", **given)
        plan = trajectory_message(NAMES, rig.poses(30).q)
        assert ok(act(client, action.RunPlan, "run_plan", poses=plan)).captured == 30
        found = ok(client.call(srv.Identify, "identify"))
        checked = ok(client.call(srv.Validate, "validate"))
        client.wait(lambda: (CHAIN.tip, "camera_link") in frames(), "the camera's tree")
        assert diagnosis(client, "base_frame", lambda status: "frames around" in status.message).level == OK
        refused(client.call(srv.FitBaseFrame, "fit_base_frame"), "of a tracker")
        refused(act(client, action.MoveToPoint, "move_to_point"), "needs a tracker")
        tree = frames()

    assert sorted(child for _, child in tree) == [
        "camera_link",
        "camera_optical_frame",
        "robocal/calibrated_camera",
    ]
    tip_from_camera = tree[CHAIN.tip, "robocal/calibrated_camera"]
    np.testing.assert_allclose(tree[CHAIN.tip, "camera_link"] @ link_from_optical, tip_from_camera, atol=1e-9)
    np.testing.assert_allclose(tip_from_camera, rig.view.tip_from_target, atol=8e-3)  # The tip is off too.
    assert "is estimated at" in found.message and "not the robot's accuracy" in checked.message
    assert math.isnan(found.calibration.accuracy.position_mean) and math.isnan(checked.accuracy.position_mean)
    assert 0 < found.calibration.estimated_error.position_mean < 1.5e-3
    assert {each.quantity for each in checked.residuals} == {"board position", "board orientation"}

    with graph() as (launcher, client):  # After a restart, with the camera joined to the robot by another.
        fix(client, CHAIN.tip, "camera_optical_frame", np.eye(4))
        frames = static_frames(client)
        launcher.start("identification", camera_frame="camera_optical_frame", **given)
        assert diagnosis(client, "identification", lambda status: "joined to" in status.message).level == WARN
        client.wait(lambda: len(frames()) > 1, "the camera's frame")
        assert sorted(child for _, child in frames()) == ["camera_optical_frame", "robocal/calibrated_camera"]


def test_compressed_pictures_from_a_best_effort_driver_outlast_the_node(tmp_path):
    rng, small = np.random.default_rng(0), SIMULATED_CAMERA
    board = [
        to_png(render(DEFAULT_BOARD, small, from_rotvec([0, 0, 0.5], [0.3, 0, 0]), rng) & 0xF0)
        for _ in range(3)
    ]
    shown = [b"no picture"]
    given = {"urdf": URDF, "data_folder": tmp_path, "board": str(DEFAULT_BOARD), "mode": "request"}

    def picture():
        shown.append(shown.pop(0))
        return CompressedImage(format="png", data=array("B", shown[0]))

    with graph() as (launcher, client):
        launcher.start("capture", **given)
        repeat(client, "joint_states", lambda: JointState(name=NAMES, position=[0.1] * 6))
        repeat(client, "/eye/compressed", lambda: CompressedImage())
        diagnosis(client, "capture", lambda status: "camera_image:=/eye/compressed" in status.message)
        repeat(client, "camera/image", picture, qos_profile_sensor_data)
        diagnosis(client, "capture", lambda status: status.level == OK or "silent" not in status.message)
        client.wait(
            lambda: "cannot be read" in client.call(srv.CaptureSample, "capture_sample", timeout=1.5).message,
            "why not",
        )
        shown[:] = board
        first = ok(client.call(srv.CaptureSample, "capture_sample", timeout=PATIENCE)).sample
        (victim := launcher.processes.pop("capture")).kill()
        victim.wait()
    with graph() as (launcher, client):
        launcher.start("capture", **given)
        assert list(ok(client.call(srv.GetSamples, "get_samples")).samples) == [first]
        launcher.start("identification", urdf=URDF, data_folder=tmp_path)
        first.image = "/etc/../" + str(tmp_path.parent / "images" / "other.png")
        refused(client.call(srv.Identify, "identify", samples=[first]), "not in this node's data folder")


def test_contacts_by_service_and_by_a_simulated_hand_calibrate_with_their_lengths(tmp_path):
    given = {"urdf": URDF, "data_folder": tmp_path, "instrument": "contact"}
    lengths = [
        msg.Length(contact_a=each.a, contact_b=each.b, length=each.length, sigma=each.sigma)
        for each in usual_rig(TRUTH, "contact").lengths
    ]
    with graph() as (launcher, client):
        launcher.start("capture", **given)
        launcher.start("identification", **given)
        ok(client.call(srv.GetSamples, "get_samples"))
        launcher.start("simulator", time_scale=20, contacts=60, **given)
        diagnosis(
            client, "capture", lambda status: int(status.values[0].value) >= 58 if status.values else False
        )
        found = ok(client.call(srv.Identify, "identify", lengths=lengths))
        refused(client.call(srv.Identify, "identify", lengths=[msg.Length(contact_b="b")]), "be positive")
    assert list(found.calibration.instruments) == ["contact"]
    assert (
        found.calibration.estimated_error.position_mean
        < found.calibration.nominal_estimated_error.position_mean / 2
    )

    with graph() as (launcher, client):
        launcher.start("capture", **given)
        repeat(client, "joint_states", lambda: JointState(name=NAMES, position=[0.1] * 6))
        ok(client.call(Trigger, "clear_samples"))
        told = listen(client, String, "contact")

        def touch(**fields):
            return client.call(srv.CaptureSample, "capture_sample", timeout=PATIENCE, **fields)

        refused(touch(), "with the contact that is touched")
        refused(touch(contact="table", contact_type="cone"), "Choose from")
        ok(touch(contact="table", contact_type="plane"))
        refused(touch(contact="table", contact_type="point"), "is a plane")
        assert ok(touch(contact="table")).sample.contact_type == "plane"
        assert client.wait(lambda: told, "the announcement")[0].data == "table,plane"
        assert len(ok(client.call(srv.GetSamples, "get_samples")).samples) == 2


def test_a_wire_is_captured_under_its_anchor(tmp_path):
    rig = usual_rig(TRUTH, "distance")
    q = rig.poses(2).q
    with graph() as (launcher, client):
        for name in ("simulator", "capture"):
            launcher.start(
                name,
                urdf=URDF,
                data_folder=tmp_path,
                instrument="distance",
                time_scale=5,
                mode="request",
                **FAST,
            )
        announce_anchor(client, np.array(["A", "A"]))
        ok(act(client, action.RunPlan, "run_plan", poses=trajectory_message(NAMES, q)))
        ok(client.call(srv.CaptureSample, "capture_sample", anchor="B"))
        rows = ok(client.call(srv.GetSamples, "get_samples")).samples
    assert [(row.instrument, row.anchor) for row in rows] == [("distance", "A")] * 2 + [("distance", "B")]
    true = rig.read(make_poses(NAMES, q[[0, 1, 1]]), np.random.default_rng(0))
    np.testing.assert_allclose([row.distance for row in rows], true, atol=2e-4)


def test_a_bag_of_a_camera_on_a_head_is_replayed_with_the_joints_of_both_branches(tmp_path, robocal):
    neck = '<origin xyz="2 0 0.8" rpy="0 0 3.14"/><axis xyz="0 0 1"/>'
    eye = '<origin xyz="0.1 0 0" rpy="-1.57 0 -1.57"/>'
    head = joint("base_link", "neck", inside=neck, name="pan") + joint("neck", "eye", "fixed", eye)
    (urdf := tmp_path / "head.urdf").write_text(cell().robot.text.replace("</robot>", head + "</robot>"))
    links, bag = ("--tip", "tool0", "--instrument-link", "eye"), tmp_path / "run"
    made = robocal(
        "simulate",
        "--urdf",
        urdf,
        *links,
        "--instrument",
        "camera",
        "--mount",
        "fixed",
        "--count",
        20,
        "--bag",
        bag,
    )
    assert made.code == 0, made.err
    found = robocal("replay", bag, *links, "--data-folder", tmp_path, "--model", "geometric", "--json").json()
    assert found["samples"] == 20
    (camera,) = hand_eyes(load_calibration(found["folder"]))
    assert (camera.mount, camera.parent) == ("fixed", "eye")
    robot = load_robot(urdf, tip="tool0", instrument_link="eye")
    live, read = (
        load_samples(path, robot.chain, carrier=robot.carrier)
        for path in (tmp_path / "robocal_replay/samples.csv", bag)
    )
    np.testing.assert_allclose(live.every_joint, read.every_joint, atol=1e-5)
    assert np.ptp(live.carrier_q) > 0.1


def test_the_demo_goes_from_rendered_images_to_a_corrected_path(tmp_path, robocal):
    printed = robocal("demo", "--instrument", "camera", "--out", tmp_path / "cal").out
    assert "Starting the ROS nodes" in printed and "is estimated at" in printed
    before, after = (
        float(re.search(rf"{when} calibration\W+([\d.]+)", printed)[1]) for when in ("before", "after")
    )
    assert after < min(0.6, before / 3)
