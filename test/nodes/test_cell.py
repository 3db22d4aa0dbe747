"""One simulated cell, from its first sample to a corrected move, through every service and action."""

import ast
import re
import subprocess
import sys
from types import SimpleNamespace
from urllib.parse import urljoin
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml
from geometry_msgs.msg import Point, TransformStamped, Vector3
from rcl_interfaces.srv import DescribeParameters, ListParameters, SetParameters
from rclpy.parameter import Parameter
from ros_support import FAST, PATIENCE, act, diagnosis, graph, listen, ok, refused, sample_messages, vector
from sensor_msgs.msg import JointState
from std_msgs.msg import String
from stream_support import cell as known
from stream_support import poses
from support import ROOT, pinocchio_poses
from tf2_msgs.msg import TFMessage
from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

from robocal_interfaces import action, msg, srv
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.correction.follow import inverse_kinematics
from robocal_ros.io.storage.calibration_file import from_yaml
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import apply, from_rotvec, invert, pose_error, translation
from robocal_ros.nodes.clients.launcher import NODES
from robocal_ros.nodes.ros.messages import (
    filled,
    pose_message,
    trajectory_message,
    transform_from,
    transform_message,
)
from robocal_ros.nodes.ros.node import ERROR, LATCHED
from robocal_ros.nodes.sensing.topics import STREAMS
from robocal_ros.simulation.tracker import measure

CHAIN, TRUTH = known().chain, known().truth
NAMES = list(CHAIN.joint_names)
HOME = np.array([0.1, 0.2, -0.2, 0.3, 0.7, 0.1])
SWEEPS = np.vstack([HOME + np.outer(np.linspace(-0.9, 0.9, 4), axis) for axis in np.eye(6)[:2]])
PLAN = np.vstack([SWEEPS, 1.3 * poses(24)])
PATH = np.linspace(HOME, HOME + 0.1, 5)
REFLECTOR = TRUTH.targets[""]


def trajectory(q, times=None):
    return trajectory_message(NAMES, np.array(q), times)


def state(q):
    return JointState(name=NAMES[::-1], position=list(q[::-1]))


def points(rows):
    return [filled(Point, row) for row in rows]


@pytest.fixture(scope="module")
def cell(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cell")
    with graph() as (launcher, client):
        for name in NODES[3::-1]:  # Before the simulator, from which they get their robot.
            launcher.start(name, data_folder=folder, **FAST)
        early = client.call(srv.CorrectTrajectory, "correct_trajectory", trajectory=trajectory(PATH))
        launcher.start("simulator", seed=1, time_scale=15, rate=30, delay=0.05, dropouts=0.03)
        diagnosis(client, "capture", lambda status: any(value.key == "samples" for value in status.values))
        progress, heard = [], listen(client, msg.Sample, "samples")
        ran = ok(act(client, action.RunPlan, "run_plan", progress.append, poses=trajectory(PLAN)))
        identified = ok(client.call(srv.Identify, "identify", name="first", model="geometric"))
        diagnosis(client, "corrector", lambda status: status.values)
        diagnosis(client, "base_frame", lambda status: status.values)
        calibration = from_yaml(identified.calibration.yaml)
        yield SimpleNamespace(**locals())


def seen(cell, q):
    """base_from_reflector of the true robot, in the base link as the calibration placed it."""
    return invert(cell.calibration.model.setups[""]) @ TRUTH.setups[""] @ TRUTH.tip(np.array(q)) @ REFLECTOR


def distance(a, b):
    return np.linalg.norm((a - b)[..., :3, 3], axis=-1).max()


def reflector(cell):
    return translation(cell.calibration.model.targets[""][:3, 3])


def test_the_plan_was_measured_pose_by_pose(cell):
    assert (cell.ran.captured, list(cell.ran.missed)) == (len(PLAN), [])
    assert (cell.progress[-1].total, cell.progress[-1].done - cell.progress[-2].done) == (len(PLAN), 1)
    samples = ok(cell.client.call(srv.GetSamples, "get_samples")).samples
    q = np.array([sample.positions for sample in samples])
    first = np.abs(q - PLAN[0]).max(axis=1).argmin()
    np.testing.assert_allclose(q[first:][: len(PLAN)], PLAN, atol=1e-6)
    true = TRUTH.predict(make_poses(NAMES, q))[:, :3, 3]
    assert np.abs([vector(sample.pose.position) for sample in samples] - true).max() < 60e-6
    assert samples[first + 5] in cell.heard


def test_the_calibration_is_saved_published_and_true(cell):
    client, message = cell.client, cell.identified.calibration
    topic, urdf = (
        listen(client, msg.Calibration, "calibration", True),
        listen(client, String, "calibrated_description", True),
    )
    client.wait(lambda: topic and urdf, "the latched topics")
    assert (
        topic[0].yaml
        == message.yaml
        == ok(client.call(srv.SelectCalibration, "get_calibration")).calibration.yaml
    )
    folder = cell.folder / "robocal/calibrations/first"
    assert (cell.identified.folder, urdf[0].data) == (str(folder), (folder / "robot.urdf").read_text())
    fresh = make_poses(NAMES, poses(50, seed=5))
    assert distance(load_calibration(folder).model.predict(fresh), TRUTH.predict(fresh)) < 1e-4
    assert message.accuracy.position_mean < 1e-4 < 1e-3 < message.nominal_accuracy.position_mean
    offset = next(p for p in message.parameters if p.name == "joint_2.offset")
    assert (offset.joint, offset.unit) == ("joint_2", "rad") and 0 < offset.sigma < 1e-3


def test_validate_the_captured_samples_or_those_given(cell):
    assert ok(cell.client.call(srv.Validate, "validate")).accuracy.position_max < 1e-4
    moved = measure(TRUTH, make_poses(NAMES, poses(20, seed=2)))
    moved.position[:, 0] += 0.5
    given = sample_messages(moved)
    assert ok(
        cell.client.call(srv.Validate, "validate", samples=given)
    ).accuracy.position_mean == pytest.approx(0.5, abs=1e-3)
    assert (
        ok(cell.client.call(srv.Validate, "validate", samples=given, refit_setup=True)).accuracy.position_mean
        < 1e-4
    )


def test_the_corrector_brings_the_true_robot_to_the_intended_poses(cell):
    refused(cell.early, "no calibration")
    reply = ok(cell.client.call(srv.CorrectTrajectory, "correct_trajectory", trajectory=trajectory(PATH)))
    intended = pinocchio_poses(known().robot.text, CHAIN, PATH) @ reflector(cell)
    assert distance(seen(cell, PATH), intended) > 1e-3
    assert distance(seen(cell, [point.positions for point in reply.trajectory.points]), intended) < 1e-4
    assert all(reply.feasibility.feasible) and not any(reply.feasibility.outside_range)


def test_a_program_follows_its_work_object(cell):
    shift = from_rotvec([0.01, -0.02, 0.005], [0, 0, 0.01])
    reply = cell.client.call(
        srv.CorrectTrajectory,
        "correct_trajectory",
        trajectory=trajectory(PATH),
        real_object=transform_message(shift),
    )
    q = [point.positions for point in ok(reply).trajectory.points]
    assert distance(seen(cell, q), shift @ forward_kinematics(CHAIN, PATH) @ reflector(cell)) < 1e-4


def test_poses_outside_the_calibrated_range_are_flagged(cell):
    far = HOME + np.eye(6)[0] * 2.7
    reply = ok(
        cell.client.call(srv.CorrectTrajectory, "correct_trajectory", trajectory=trajectory([HOME, far]))
    )
    assert list(reply.feasibility.outside_range) == [False, True]
    assert "Outside the calibrated range" in reply.message
    assert ok(cell.client.call(srv.ComputeFK, "compute_fk", joints=state(far))).outside_range


def test_forward_and_inverse_kinematics_and_a_path(cell):
    client, tool = cell.client, transform_message(reflector(cell))
    pose = transform_from(
        ok(client.call(srv.ComputeFK, "compute_fk", joints=state(HOME), tool=tool)).pose, ""
    )
    assert distance(pose, seen(cell, [HOME])) < 1e-4
    solved = ok(
        client.call(srv.ComputeIK, "compute_ik", pose=pose_message(pose), seed=state(HOME + 0.2), tool=tool)
    )
    np.testing.assert_allclose(solved.joints.position, HOME, atol=1e-5)
    line = [pose_message(pose), pose_message(translation([0, 0.1, 0]) @ pose)]
    followed = ok(
        client.call(
            srv.FollowPath,
            "follow_path",
            path=line,
            times=[1.0, 3.0],
            start=state(HOME),
            tool=tool,
            step=0.0251,
        )
    )
    along = translation(np.outer(np.linspace(0, 0.1, 5), [0, 1, 0])) @ pose
    assert distance(seen(cell, [point.positions for point in followed.trajectory.points]), along) < 1e-4
    assert followed.trajectory.points[2].time_from_start.sec == 2
    beyond = client.call(
        srv.ComputeIK, "compute_ik", pose=pose_message(translation([9, 0, 0])), seed=state(HOME)
    )
    assert (
        list(refused(beyond, "out of reach").feasibility.feasible) == [False] and not beyond.joints.position
    )


def test_move_to_point_closes_the_loop_in_bounded_steps(cell):
    client, steps = cell.client, []
    ok(act(client, action.RunPlan, "run_plan", poses=trajectory([HOME])))
    point = TRUTH.predict(make_poses(NAMES, [HOME]))[0, :3, 3] + [0.08, -0.06, 0.05]
    refused(act(client, action.MoveToPoint, "move_to_point", point=filled(Point, point + 5)), "Start nearer")
    result = ok(
        act(
            client,
            action.MoveToPoint,
            "move_to_point",
            steps.append,
            point=filled(Point, point),
            tolerance=5e-5,
        )
    )
    assert result.error < 5e-5 and 3 <= result.moves <= 6
    assert -np.diff([step.error for step in steps]).min() < 0.0505
    there = ok(client.call(srv.CaptureSample, "capture_sample")).sample
    assert np.linalg.norm(TRUTH.predict(make_poses(NAMES, [there.positions]))[0, :3, 3] - point) < 1e-4
    assert np.abs(pose_error(*TRUTH.tip(np.array([HOME, there.positions])))[3:]).max() < 1e-3


def test_the_frames_are_fitted_and_hang_below_the_robot(cell):
    client, heard = cell.client, listen(cell.client, TFMessage, "/tf_static", True)
    base = transform_from(ok(client.call(srv.FitBaseFrame, "fit_base_frame")).base_in_instrument, "")
    assert np.abs(pose_error(base, TRUTH.setups[""])).max() < 0.01
    corners, table = (
        np.array([[0, 0, 0], [0.2, 0, 0], [0, 0.1, 0], [0.2, 0.1, 0.05]]),
        from_rotvec([1.1, 0, 0.6], [0, 0, 0.4]),
    )
    fitted = client.call(
        srv.FitWorkObject,
        "fit_work_object",
        points=points(corners),
        measured=points(apply(base @ table, corners)),
        in_instrument_frame=True,
    )
    np.testing.assert_allclose(transform_from(ok(fitted).object_in_base, ""), table, atol=1e-9)

    tool = translation([0.01, -0.02, 0.15])
    here = cell.calibration.model.tip(HOME[None])[0] @ tool

    def touches(goals):
        return trajectory(
            [
                inverse_kinematics(cell.calibration, goal, HOME, tool=tool).require_feasible().q[0]
                for goal in goals
            ]
        )

    turns = [
        here @ from_rotvec([0, 0, 0], turn) for turn in [[0, 0, 0], [0.3, 0, 0], [0, 0.3, 0], [0, -0.2, 0.3]]
    ]
    found = ok(client.call(srv.FitTool, "fit_tool", touches=touches(turns))).tool
    np.testing.assert_allclose(vector(found), tool[:3, 3], atol=1e-5)
    probed = touches(translation(corners) @ here)
    part = ok(
        client.call(
            srv.FitWorkObject,
            "fit_work_object",
            frame="part",
            points=points(corners),
            touches=probed,
            tool=found,
        )
    )
    np.testing.assert_allclose(transform_from(part.object_in_base, ""), translation(here[:3, 3]), atol=1e-4)
    client.wait(lambda: heard and len(heard[-1].transforms) == 4, "all four frames in one message")
    assert {frame.child_frame_id: frame.header.frame_id for frame in heard[-1].transforms} == {
        "robocal/tracker": "base_link",
        "robocal/work_object": "base_link",
        "part": "base_link",
        "robocal/tool": "tool0",
    }

    theirs = [TransformStamped(child_frame_id=child) for child in ("part", "base_link")]
    for frame in theirs:
        frame.header.frame_id = "world"
    client.node.create_publisher(TFMessage, "/tf_static", LATCHED).publish(TFMessage(transforms=theirs))
    assert "part" in diagnosis(client, "base_frame", lambda status: status.level == ERROR).message
    for name in ("part", "world", "link_3", "robocal/tool"):
        taken = client.call(
            srv.FitWorkObject, "fit_work_object", frame=name, points=points(corners), measured=points(corners)
        )
        refused(taken, "tf tree already")


def named(*rows, names=NAMES):
    return JointTrajectory(joint_names=names, points=[JointTrajectoryPoint(positions=row) for row in rows])


BAD_TRAJECTORIES = [
    (JointTrajectory(), "lacks the joints"),
    (named(), "no points"),
    (named([0.0] * 5), "5 values for 6"),
    (named([np.nan] * 6), "not finite"),
    (named([1e300] * 6), "not finite"),
    (named([0.0] * 7, names=[*NAMES, NAMES[0]]), "twice"),
    (named([0.0] * 6, names=["x"] * 2000), "limit"),
]
BAD_POSE = pose_message(np.eye(4))
BAD_POSE.orientation.w = 0.0
LONE = msg.Sample(joint_names=NAMES, positions=[0.0] * 6)
BAD_REQUESTS = [
    *(
        (srv.CorrectTrajectory, "correct_trajectory", {"trajectory": bad}, words)
        for bad, words in BAD_TRAJECTORIES
    ),
    *((srv.FitTool, "fit_tool", {"touches": bad}, words) for bad, words in BAD_TRAJECTORIES),
    (
        srv.CorrectTrajectory,
        "correct_trajectory",
        {"trajectory": trajectory(PATH, -np.arange(5.0))},
        "backwards",
    ),
    (srv.CaptureSample, "capture_sample", {"timeout": np.nan}, "timeout"),
    (srv.CaptureSample, "capture_sample", {"target": "x" * 5000}, "limit"),
    (srv.DropSample, "drop_sample", {"row": 2**32 - 1}, "no sample"),
    (srv.Identify, "identify", {"samples": [msg.Sample()]}, "lacks the joints"),
    (srv.Identify, "identify", {"samples": [LONE]}, "poses"),
    (srv.Identify, "identify", {"model": "best"}, "Choose from"),
    (srv.Identify, "identify", {"fix": ["nothing"]}, "Choose from"),
    (srv.Identify, "identify", {"name": "../escape"}, "cannot name"),
    (srv.Identify, "identify", {"name": "first"}, "already"),
    (
        srv.Validate,
        "validate",
        {"samples": [msg.Sample(joint_names=NAMES, positions=[np.inf] * 6)]},
        "not finite",
    ),
    (srv.SelectCalibration, "get_calibration", {"name": str(ROOT)}, "cannot name"),
    (srv.SelectCalibration, "load_calibration", {"name": "second"}, "Choose from: first"),
    (srv.FitBaseFrame, "fit_base_frame", {"samples": [LONE]}, "sweep"),
    (srv.FitBaseFrame, "fit_base_frame", {"setup": "roof"}, "Choose from"),
    (srv.FitBaseFrame, "fit_base_frame", {"target_offset": [0.1]}, "target_offset"),
    (srv.FitBaseFrame, "fit_base_frame", {"target_offset": [0.0, 0.0, 150.0]}, "The target offset"),
    (srv.FitWorkObject, "fit_work_object", {}, "either"),
    (srv.FitWorkObject, "fit_work_object", {"points": [Point()] * 3, "measured": [Point()] * 3}, "collinear"),
    (
        srv.FitWorkObject,
        "fit_work_object",
        {"points": points(np.eye(3)), "measured": points(1e3 * np.eye(3))},
        "scale",
    ),
    (
        srv.FitWorkObject,
        "fit_work_object",
        {"frame": "a b", "points": points(np.eye(3)), "measured": points(np.eye(3))},
        "cannot name",
    ),
    (
        srv.FitWorkObject,
        "fit_work_object",
        {"touches": trajectory(PATH), "tool": Vector3(x=np.nan)},
        "not finite",
    ),
    (srv.FollowPath, "follow_path", {}, "empty"),
    (srv.FollowPath, "follow_path", {"times": [0.0] * 200_001}, "limit"),
    (
        srv.FollowPath,
        "follow_path",
        {"path": [pose_message(np.eye(4))], "start": state(HOME), "step": -1.0},
        "positive",
    ),
    (srv.ComputeFK, "compute_fk", {}, "lacks the joints"),
    (srv.ComputeIK, "compute_ik", {"pose": BAD_POSE, "seed": state(HOME)}, "quaternion"),
]


@pytest.mark.parametrize(("kind", "name", "fields", "words"), BAD_REQUESTS, ids=[r[1] for r in BAD_REQUESTS])
def test_a_malformed_request_gets_its_reason(cell, kind, name, fields, words):
    refused(cell.client.call(kind, name, **fields), words)


def test_a_malformed_goal_gets_its_reason(cell):
    for bad, words in [*BAD_TRAJECTORIES, (trajectory([HOME, np.degrees(HOME)]), "Pose 2")]:
        refused(act(cell.client, action.RunPlan, "run_plan", poses=bad), words)
    for fields, words in [
        ({"point": Point(x=np.inf)}, "not finite"),
        ({"tolerance": -1.0}, "tolerance"),
        ({"target": "B"}, "Choose from"),
    ]:
        refused(act(cell.client, action.MoveToPoint, "move_to_point", **fields), words)


@pytest.mark.parametrize("node", NODES)
def test_parameters_are_described_and_only_the_payload_can_change(cell, node):
    client = cell.client
    names = set(client.call(ListParameters, f"{node}/list_parameters").result.names)
    names -= {"use_sim_time", "start_type_description_service"}
    for about in client.call(
        DescribeParameters, f"{node}/describe_parameters", names=sorted(names)
    ).descriptors:
        assert about.description and about.read_only == (about.name != "payload")
        assert bool(about.floating_point_range) == about.dynamic_typing
    changes = [
        Parameter(*change).to_parameter_msg()
        for change in [("urdf", None, "other.urdf"), ("payload", None, -1), ("payload", None, 0)]
    ]
    results = client.call(SetParameters, f"{node}/set_parameters", parameters=changes).results
    assert [result.successful for result in results] == [False, False, "payload" in names]


def test_launch_and_config_files_name_only_what_exists(cell):
    declared = {n: set(cell.client.call(ListParameters, f"{n}/list_parameters").result.names) for n in NODES}
    declared["/**"] = declared["capture"] & declared["corrector"]
    for file in (ROOT / "config").glob("*.yaml"):
        for key, content in yaml.safe_load(file.read_text()).items():
            assert set(content["ros__parameters"]) <= declared[key.removeprefix("/**/")]
    topics = {name for name, _ in cell.client.node.get_topic_names_and_types()}
    topics |= {urljoin("/robocal/", topic) for _, topic in STREAMS.values()}  # Those of the other sensors.
    for file in (ROOT / "launch").glob("*.xml"):
        tree = ElementTree.parse(file)
        for node in tree.iterfind(".//node[@pkg='robocal_ros']"):
            if node.get("exec") != "player":  # test_commands.py runs it with its parameters.
                assert {p.get("name") for p in node.iterfind("param[@name]")} <= declared[node.get("exec")]
        assert {urljoin("/robocal/", remap.get("from")) for remap in tree.iter("set_remap")} <= topics


def test_the_client_example_in_the_docs(cell):
    code = re.search(r"```python\n(.*?)```", (ROOT / "docs/ros.md").read_text(), re.DOTALL)[1]
    printed = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, timeout=PATIENCE, check=True
    ).stdout
    q = [ast.literal_eval(printed.splitlines()[-1])]
    assert (
        distance(
            seen(cell, q), forward_kinematics(CHAIN, [[0.1, 0.2, -0.2, 0.3, 0.7, 0.1]]) @ reflector(cell)
        )
        < 1e-4
    )
