"""run_plan against the strict simulator: its modes, its faults, and every way for a move to end."""

import json
import time
from contextlib import contextmanager
from importlib.metadata import files

import numpy as np
import pytest
from action_msgs.msg import GoalStatus
from control_msgs.action import FollowJointTrajectory
from ros_support import FAST, PATIENCE, URDF, act, diagnosis, graph, listen, ok, refused
from sensor_msgs.msg import JointState
from std_msgs.msg import Float64, String
from support import continuous_wrist, shipped
from trajectory_msgs.msg import JointTrajectory

from robocal_interfaces import action, srv
from robocal_ros.nodes.ros.messages import seconds_from, trajectory_message

CHAIN = shipped("industrial6").chain
NAMES, HOME = list(CHAIN.joint_names), np.mean(CHAIN.span, axis=0)
BY = {"action": "simulator", "topic": ""}


class Cell:
    """A simulator and a capture node, with the simulator's switches and its true joints."""

    def __init__(self, launcher, client):
        self.launcher, self.client = launcher, client
        self.truth = listen(client, JointState, "simulator/true_joint_states")
        self._slider = client.node.create_publisher(Float64, "simulator/speed_scaling", 10)
        self._faults = client.node.create_publisher(String, "simulator/faults", 10)
        self.wait(lambda: self.truth and self._slider.get_subscription_count())
        self.wait(self._faults.get_subscription_count)

    def wait(self, condition):
        return self.client.wait(condition, "the simulated robot", PATIENCE)

    def slide(self, share):
        self._slider.publish(Float64(data=float(share)))

    def fault(self, names):
        self._faults.publish(String(data=names))

    @property
    def q(self):
        return np.array(self.truth[-1].position[:6])

    def rest(self):
        count = len(self.truth) + 10
        self.wait(lambda: len(self.truth) > count and self.truth[-1].position == self.truth[-10].position)

    def start(self, *q, **fields):
        return self.client.start(
            action.RunPlan, "run_plan", poses=trajectory_message(NAMES, np.array(q)), **fields
        )

    def finish(self, goal):
        return self.client.finish("run_plan", goal)

    def counts(self):
        diagnosis(self.client, "simulator", lambda _: True)
        return {v.key: float(v.value) for v in diagnosis(self.client, "simulator", lambda _: True).values}

    def fastest(self):
        """By finite differences of the true joints."""
        times = np.array([seconds_from(state.header.stamp) for state in self.truth])
        return np.abs(np.diff([state.position for state in self.truth], axis=0).T / np.diff(times)).max()


@contextmanager
def cell_with(folder, urdf=URDF, simulator=None, **capture):
    with graph() as (launcher, client):
        launcher.start("simulator", urdf=urdf, **{"rate": 30, **(simulator or {})})
        launcher.start("capture", urdf=urdf, data_folder=folder, mode="request", **{**FAST, **capture})
        yield Cell(launcher, client)


def test_the_action_has_the_type_hash_of_a_jazzy_controller():
    (path,) = [file for file in files("robocal_interfaces") if file.name == "FollowJointTrajectory.json"]
    hashes = {each["type_name"]: each["hash_string"] for each in json.loads(path.read_text())["type_hashes"]}
    expected = "RIHS01_738ebcb7a2d7cfa42f9f1001cc99ce3a4383d1cfe508015d9be8485e4b1c66f6"
    assert hashes["control_msgs/action/FollowJointTrajectory"] == expected


@pytest.mark.parametrize(
    ("by", "driver"),
    [
        ("action", {"action_only": True, "faults": "wrapped"}),
        ("action", {"action_only": True}),
        ("action", {}),
        ("topic", {"faults": "wrapped"}),
    ],
)
def test_a_plan_crosses_pi_with_the_slider_at_a_fifth_and_an_extra_axis(tmp_path, by, driver):
    (urdf := tmp_path / "arm.urdf").write_text(continuous_wrist())
    plan = HOME + np.array([[0.1, 0, 0, 0, 0.3, turn] for turn in (2.9, 3.5, -0.5, -3.6)])
    simulator = {"speed_scaling": 0.2, "extra_axis": "rail", "time_scale": 12, "rate": 15, **driver}
    with cell_with(tmp_path, urdf, simulator, controller=BY[by], max_joint_speed=3) as cell:
        assert ok(cell.finish(cell.start(*plan))).captured == len(plan)
        samples = ok(cell.client.call(srv.GetSamples, "get_samples")).samples
        np.testing.assert_allclose([sample.positions for sample in samples], plan, atol=1e-6)
        np.testing.assert_allclose([state.position[6] for state in cell.truth], 0.4, atol=1e-12)
        assert 0.2 < cell.fastest() <= 0.2 * 3


def test_a_joint_may_make_over_half_a_turn_between_two_feedbacks(tmp_path):
    plan = HOME + np.outer([0.6, -0.6], np.eye(6)[0] + 10 * np.eye(6)[5])
    with cell_with(tmp_path, simulator={"time_scale": 100, "rate": 10}, max_joint_speed=7) as cell:
        assert ok(cell.finish(cell.start(*plan))).captured == len(plan)


def test_a_move_may_take_many_times_the_timeout_while_it_makes_progress(tmp_path):
    with cell_with(
        tmp_path, simulator={"speed_scaling": 0.2}, controller="", max_joint_speed=1, timeout=2
    ) as cell:
        cell.wait(lambda: cell.client.node.count_publishers("joint_trajectory"))
        diagnosis(cell.client, "capture", lambda status: status.message.startswith("0 samples"))
        assert ok(cell.finish(cell.start(HOME + 0.6))).captured == 1


@pytest.mark.parametrize("by", BY)
def test_no_fault_cancel_or_time_out_leads_to_a_command_over_the_speed_limit(tmp_path, by):
    rng, limit, stopped_short = np.random.default_rng(len(by)), 0.5, 0
    faults = [*rng.permutation(["frozen", "silent", "zeros", "doubled", "", "", ""]), "frozen"]
    with cell_with(tmp_path, controller=BY[by], max_joint_speed=limit) as cell:
        cell.fault("wrapped")
        for trial, fault in enumerate(faults):
            cell.slide(rng.choice([1.0, 0.5]))
            start = cell.q
            goal = start + rng.uniform(-0.3, 0.3, 6) + 0.5 * np.eye(6)[0] * (-1) ** trial
            begun = rng.uniform(0.05, 0.5) * np.abs(goal - start).max()
            while np.abs(cell.q - start).max() < begun:  # For a while, the last fault bars a start.
                handle = cell.start(goal, timeout=1.5)
                ended = handle.get_result_async()
                cell.wait(lambda: ended.done() or np.abs(cell.q - start).max() >= begun)  # noqa: B023
            cell.fault(f"wrapped, {fault}")
            if trial % 2:
                cell.slide(0.0 if not fault else 1.0)
            else:
                time.sleep(rng.uniform(0, 0.3))
                handle.cancel_goal_async()
            result = cell.wait(ended.result).result
            assert not result.success or fault == "doubled", (fault, result.message)
            cell.slide(1.0)
            cell.rest()
            cell.fault("wrapped")
            cell.rest()
            stopped_short += np.abs(cell.q - goal).max() > 0.01
        counts = cell.counts()
        assert counts["refusals"] == 0 and counts["commands"] >= len(faults)
        assert limit / 2 < counts["peak_speed"] <= limit and cell.fastest() <= limit
        assert stopped_short >= (4 if by == "action" else 1)


@pytest.mark.parametrize("by", BY)
def test_joint_states_that_were_false_from_the_start_are_caught_at_the_first_sign(tmp_path, by):
    with cell_with(tmp_path, controller=BY[by], max_joint_speed=1) as cell:
        cell.fault("frozen")
        others = cell.client.node.create_publisher(JointTrajectory, "joint_trajectory", 10)
        cell.wait(others.get_subscription_count)
        others.publish(trajectory_message(NAMES, HOME[None] + 0.5, np.array([1.0])))
        cell.wait(lambda: np.allclose(cell.q, HOME + 0.5))
        diagnosis(cell.client, "capture", lambda status: "0 samples" in status.message)
        result = cell.finish(cell.start(HOME + 0.1 * np.eye(6)[0], timeout=3.0))
        cell.rest()
        if by == "action":
            refused(result, "somewhere else than joint_states")
            assert np.abs(cell.q - HOME).min() > 0.3
        else:
            refused(result, "No stop was sent")
        assert cell.counts()["commands"] == 2


@pytest.mark.parametrize(("by", "how"), [("topic", "cancel"), ("topic", "signal"), ("action", "signal")])
def test_a_slow_move_is_stopped_on_its_way_and_has_the_robot_until_then(tmp_path, by, how):
    with cell_with(tmp_path, controller=BY[by], max_joint_speed=0.02) as cell:
        cell.launcher.start("corrector", urdf=URDF, data_folder=tmp_path, **FAST)
        diagnosis(cell.client, "corrector", lambda _: True)
        goal = cell.start(HOME + np.eye(6)[0] * 0.5)
        cell.wait(lambda: cell.q[0] > HOME[0] + 1e-3)
        refused(cell.finish(cell.start(HOME)), "Another request")
        refused(act(cell.client, action.MoveToPoint, "move_to_point"), "using the robot (run_plan)")
        if how == "cancel":
            goal.cancel_goal_async()
            refused(cell.finish(goal), "Cancelled")
            cell.wait(lambda: goal.status == GoalStatus.STATUS_CANCELED)
        else:
            process = cell.launcher.processes.pop("capture")
            process.terminate()
            assert process.wait(PATIENCE) == 0
        cell.rest()
        path = np.array([state.position[0] for state in cell.truth]) - HOME[0]
        assert path[-1] < 0.4 and path.max() - path[-1] < 1e-4 and cell.fastest() <= 0.02


def test_a_goal_that_the_topic_replaces_succeeds_elsewhere_as_on_the_real_controller(tmp_path):
    with cell_with(tmp_path) as cell:
        others, feedback = cell.client.node.create_publisher(JointTrajectory, "joint_trajectory", 10), []
        cell.wait(others.get_subscription_count)
        slow = trajectory_message(NAMES, HOME[None] + 0.5, np.array([600.0]))
        name = "simulator/follow_joint_trajectory"
        ended = cell.client.start(
            FollowJointTrajectory, name, feedback.append, trajectory=slow
        ).get_result_async()
        cell.wait(lambda: len(feedback) > 3)
        others.publish(trajectory_message(NAMES, HOME[None] - 0.1, np.array([0.5])))
        assert cell.wait(ended.result).status == GoalStatus.STATUS_SUCCEEDED
        cell.rest()
        np.testing.assert_allclose(cell.q, HOME - 0.1)
        assert np.diff([seconds_from(each.header.stamp) for each in feedback]).min() > 0.049


def test_a_driver_with_pendant_angles_is_commanded_in_them(tmp_path):
    (rules := tmp_path / "map.yaml").write_text("joint_map: {joint_3: {coupling: {joint_2: 1}}}")
    goal = HOME + np.array([0, 0.3, -0.2, 0, 0.4, 0])
    with cell_with(tmp_path, simulator={"joint_map": rules, "time_scale": 5}, joint_map=rules) as cell:
        ok(cell.finish(cell.start(goal)))
        (sample,) = ok(cell.client.call(srv.GetSamples, "get_samples")).samples
        np.testing.assert_allclose(sample.positions, goal, atol=1e-9)
        assert cell.q[2] == pytest.approx(goal[2] - goal[1])


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"controller": "elsewhere"}, "No controller offers the action /robocal/elsewhere/"),
        ({"controller_joints": "joint_1, joint_2"}, "does not have joint_3"),
        ({"controller_joints": ", ".join([*NAMES, "rail"])}, "also has rail"),
    ],
)
def test_a_wrong_controller_is_named(tmp_path, settings, words):
    with cell_with(tmp_path, **settings) as cell:
        diagnosis(cell.client, "capture", lambda status: status.message.startswith("0 samples"))
        refused(cell.finish(cell.start(HOME + 0.1, timeout=3.0)), words)
