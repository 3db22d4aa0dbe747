"""Live trackers on tf, in millimetres and on the wrong topic, and frames that outlast their node."""

import numpy as np
import pytest
from geometry_msgs.msg import Point, PoseStamped, TransformStamped
from ros_support import PATIENCE, URDF, diagnosis, graph, listen, ok, refused, vector
from sensor_msgs.msg import JointState
from stream_support import cell
from tf2_msgs.msg import TFMessage
from tf_bag import PENDANT_MAP, rewrite_bag

from robocal_interfaces import srv
from robocal_ros.io.bags.writer import write_simulated_bag
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.kinematics.transforms import apply, from_rotvec, translation
from robocal_ros.nodes.ros.messages import filled, transform_from, transform_message
from robocal_ros.nodes.ros.node import LATCHED, WARN
from robocal_ros.simulation.tracker import random_poses

NAMES = list(cell().chain.joint_names)


def tf(parent, child, pose):
    frame = TransformStamped(child_frame_id=child, transform=transform_message(pose))
    frame.header.frame_id = parent
    return TFMessage(transforms=[frame])


def repeat(client, topic, message):
    publisher = client.node.create_publisher(type(message), topic, 10)
    client.node.create_timer(0.04, lambda: publisher.publish(message))
    return publisher


def test_a_tracker_on_tf_in_millimetres_beside_a_driver_with_pendant_angles(tmp_path):
    (tmp_path / "map.yaml").write_text(PENDANT_MAP)
    source = {"tracker_frame": "cell", "target_frame": "smr", "tracker_unit": "mm"}
    with graph() as (launcher, client):
        stand = from_rotvec([1000, 0, 0], [0, 0, np.pi / 2])
        client.node.create_publisher(TFMessage, "/tf_static", LATCHED).publish(tf("cell", "head", stand))
        launcher.start("capture", urdf=URDF, data_folder=tmp_path, joint_map=tmp_path / "map.yaml", **source)
        repeat(client, "joint_states", JointState(name=NAMES, position=[0.1, 0.2, 0.3, 0.4, 0.5, 0.6]))
        diagnosis(client, "capture", lambda status: "no frame 'smr'" in status.message)
        repeat(client, "/tf", tf("head", "smr", translation([2000, 0, 500])))
        sample = ok(client.call(srv.CaptureSample, "capture_sample", timeout=PATIENCE)).sample
    np.testing.assert_allclose(vector(sample.pose.position), [1, 2, 0.5])
    np.testing.assert_allclose(sample.positions, [0.1, 0.2, 0.5, 0.4, 0.5, 0.6])
    assert not sample.has_orientation


def test_each_reason_for_a_silent_tracker_is_named(tmp_path):
    with graph() as (launcher, client):

        def says(words):
            assert diagnosis(client, "capture", lambda status: words in status.message).level == WARN

        launcher.start("capture", {"tracker/point": "/leica"}, urdf=URDF, data_folder=tmp_path)
        repeat(client, "joint_states", JointState(name=NAMES, position=[0.1] * 6))
        repeat(client, "/tf", tf("head", "smr", translation([2, 0, 0.5])))
        says("If it is on /tf, set tracker_frame and target_frame")
        pose = PoseStamped()
        pose.pose.position.x = 2500.0
        repeat(client, "/leica", pose)
        says("not geometry_msgs/msg/PointStamped. Set tracker_pose:=/leica instead")
        refused(client.call(srv.CaptureSample, "capture_sample", timeout=0.1), "tracker_pose:=/leica")
        repeat(client, "tracker/pose", pose)
        says("tracker_unit:=mm")


def test_a_bag_with_the_tracker_on_tf_is_replayed(tmp_path, robocal):
    truth = cell().truth
    write_simulated_bag(tmp_path / "run", cell().robot, truth, random_poses(truth, 16), rate=20)
    bag = rewrite_bag(tmp_path / "run", tmp_path / "tf", scale=1e3, on_tf=True)
    source = "--tracker-frame", "cell", "--target-frame", "smr", "--tracker-unit", "mm"
    found = robocal(
        "replay", bag, *source, "--data-folder", tmp_path, "--model", "geometric", "--json"
    ).json()
    assert found["samples"] == 16
    poses = random_poses(truth, 16)
    error = load_calibration(found["folder"]).model.predict(poses) - truth.predict(poses)
    assert np.abs(error[:, :3, 3]).max() < 5e-5


def test_a_work_object_comes_back_after_a_kill_and_a_foreign_frame_does_not(tmp_path):
    corners, table = np.eye(3) * 0.2, from_rotvec([1.1, 0, 0.6], [0, 0.1, 0.4])
    points, measured = ([filled(Point, row) for row in rows] for rows in (corners, apply(table, corners)))
    with graph() as (launcher, client):
        launcher.start("base_frame", urdf=URDF, data_folder=tmp_path)
        ok(client.call(srv.FitWorkObject, "fit_work_object", frame="001", points=points, measured=measured))
        (victim := launcher.processes.pop("base_frame")).kill()
        victim.wait()
    with open(tmp_path / "robocal/frames.yaml", "a") as file:
        for name, parent in (("pen", "tool0"), ("jig", "other_base")):
            pose = "{xyz: [0, 0, 1], quaternion_xyzw: [0, 0, 0, 1]}"
            file.write(f"- {{name: {name}, parent: {parent}, pose: {pose}}}\n")
    with graph() as (launcher, client):
        launcher.start("base_frame", urdf=URDF, data_folder=tmp_path)
        assert "jig" in diagnosis(client, "base_frame", lambda status: status.level == WARN).message
        heard = listen(client, TFMessage, "/tf_static", latched=True)
        part, pen = client.wait(lambda: heard, "the frames")[-1].transforms
    names = [(frame.header.frame_id, frame.child_frame_id) for frame in (part, pen)]
    assert names == [("base_link", "001"), ("tool0", "pen")]
    np.testing.assert_allclose(transform_from(part.transform, ""), table, atol=1e-12)


@pytest.mark.parametrize(
    ("remap", "words"),
    [
        ({"robot_description": "/path/robot.urdf"}, "urdf:=FILE"),
        ({"robot_description": "<robot name='a'>\n</robot>"}, "urdf:=FILE"),
        ({"joint_states": "my joints"}, "Set joint_states to a name"),
        ({"tracker/point": "/leica", "tracker/pose": "/leica"}, "Set only the one of its type"),
    ],
)
def test_a_topic_that_cannot_be_used_ends_the_node_with_one_message(tmp_path, capfd, remap, words):
    with graph() as (launcher, _):
        launcher.start("capture", remap, urdf=URDF, data_folder=tmp_path)
        assert launcher.processes["capture"].wait(PATIENCE) == 2
    error = capfd.readouterr().err
    assert words in error and "Traceback" not in error
