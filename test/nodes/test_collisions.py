"""run_plan and move_to_point among obstacles, against the simulator. Pinocchio judges the true motion."""

import time
from contextlib import contextmanager

import numpy as np
from cell_support import Judge, collision, fixture, shaped_arm, with_fixtures
from geometry_msgs.msg import Point
from ros_support import FAST, PATIENCE, act, diagnosis, graph, listen, ok, refused
from sensor_msgs.msg import JointState
from support import pinocchio_poses, shipped
from visualization_msgs.msg import Marker, MarkerArray

from robocal_interfaces import action, srv
from robocal_ros.nodes.ros.messages import filled, trajectory_message

ARM = shipped("industrial6")
HOME = np.mean(ARM.chain.span, axis=0)
CABLE = fixture("cable", (0.6 * np.cos(0.8), 0.6 * np.sin(0.8), 1), '<cylinder radius="0.001" length="3"/>')
NEAR, BEYOND = (np.r_[turn, HOME[1:]] for turn in (0.2, 1.6))
AROUND = [np.array([turn, -0.5, -0.9, 0, 0, 0]) for turn in (0.2, 1.6)]
SLIDE = '<axis xyz="0 0 1"/><limit lower="-9" upper="1" effort="1" velocity="1"/></joint>'


@contextmanager
def cell(folder, text, *nodes, **parameters):
    (urdf := folder / "cell.urdf").write_text(text)
    with graph() as (launcher, client):
        launcher.start("simulator", urdf=urdf, tip_link="tool0", rate=30, time_scale=5)
        for node in nodes:
            launcher.start(
                node, urdf=urdf, tip_link="tool0", data_folder=folder, mode="request", **FAST, **parameters
            )
        truth = listen(client, JointState, "simulator/true_joint_states")
        client.wait(lambda: truth, "the simulator", PATIENCE)
        yield client, lambda: np.array([state.position[:6] for state in truth])


def run(client, *q, **fields):
    return act(
        client, action.RunPlan, "run_plan", poses=trajectory_message(ARM.joint_names, np.array(q)), **fields
    )


def test_a_plan_is_checked_whole_from_where_the_robot_stands(tmp_path):
    with cell(tmp_path, with_fixtures(shaped_arm(), CABLE), "capture") as (client, path):
        markers = listen(client, MarkerArray, "plan_markers", latched=True)
        assert "cable" in refused(run(client, NEAR, BEYOND), "from pose 1 to pose 2").message
        refused(run(client, BEYOND), "from where it stands to pose 1")
        refused(run(client, NEAR, via=[2]), "via must name")
        assert not np.ptp(path(), axis=0).any()
        result = ok(run(client, NEAR, *AROUND, BEYOND, via=[2, 3]))
        assert (result.captured, result.message) == (2, "Captured 2 of 2 poses.")
        refused(run(client, NEAR), "from where it stands to pose 1")  # It passed before, from elsewhere.
        np.testing.assert_allclose(path()[-1], BEYOND, atol=0.01)
        judge = Judge(tmp_path / "cell.urdf", ARM.joint_names)
        assert not judge.contacts(path()) and judge.contacts([NEAR, BEYOND])
        shown = {marker.ns: marker for array in markers for marker in array.markers}
        assert (shown["obstacles"].type, len(shown["detours"].points)) == (Marker.CYLINDER, 2)


def test_move_to_point_stops_short_of_a_box(tmp_path):
    bent = np.array([0, 0.2, 0.1, 0, 0.8, 0])
    flange = pinocchio_poses(ARM.text, ARM.chain, bent)[0, :3, 3]
    wall = np.array([[0.8, 0.2, 0], [1.5, 0.201, 2]])
    nodes, obstacles = ("capture", "identification", "corrector"), ",".join(map(str, wall.ravel()))
    with cell(tmp_path, shaped_arm(), *nodes, obstacles=obstacles) as (client, path):
        turns = np.random.default_rng(0).uniform(-0.4, 0.4, (20, 6)) - [0.7, 0, 0, 0, 0, 0]
        ok(run(client, *HOME + turns, bent))
        ok(client.call(srv.Identify, "identify", model="geometric"))
        diagnosis(client, "corrector", lambda status: status.values)
        point = filled(Point, flange + np.array([0.05, 0.35, 0]))
        result = act(client, action.MoveToPoint, "move_to_point", point=point, in_base_frame=True)
        assert refused(result, "obstacle 1").moves >= 1
        assert not Judge(tmp_path / "cell.urdf", ARM.joint_names, boxes=wall).contacts(path())


def test_a_door_is_where_its_joint_states_say(tmp_path):
    door = fixture("door", (0.6, 0.1, 3), '<box size="0.3 0.002 2"/>').replace("</joint>", SLIDE)
    text, slide = with_fixtures(shaped_arm(), door.replace("fixed", "prismatic")), [0.0, 0.0]
    with cell(tmp_path, text, "capture") as (client, _):
        publisher = client.node.create_publisher(JointState, "joint_states", 10)
        client.wait(publisher.get_subscription_count, "the capture node", PATIENCE)

        def publish():
            slide[0] += slide[1]
            publisher.publish(JointState(name=["door_mount"], position=slide[:1]))

        client.node.create_timer(0.05, publish)
        ok(run(client, NEAR - np.eye(6)[0]))
        slide[1] = -0.01
        ready = time.monotonic() + 0.5
        client.wait(lambda: time.monotonic() > ready, "the door to move", PATIENCE)
        refused(run(client, BEYOND), "door_mount carries a shape, and is not at rest")
        slide[:] = -2.0, 0.0
        assert "door" in refused(run(client, BEYOND), "from where it stands").message


def test_a_missing_mesh_stops_motion_but_not_capture_unless_the_check_is_turned_off(tmp_path):
    mesh = collision("0 0 0", "0 0 0", '<mesh filename="package://gone/tool.stl"/>')
    text = ARM.text.replace('<link name="tool0"/>', f'<link name="tool0">{mesh}</link>')
    with cell(tmp_path, text, "capture") as (client, path):
        assert "check_collisions to false" in refused(run(client, NEAR), "package 'gone'").message
        ok(client.call(srv.CaptureSample, "capture_sample"))
        assert not np.ptp(path(), axis=0).any()
    with cell(tmp_path, text, "capture", check_collisions=False) as (client, path):
        ok(run(client, NEAR))
