"""What the commands ask of a running cell."""

import math
from collections.abc import Iterable
from typing import Any

from rcl_interfaces.srv import GetParameters
from rclpy.duration import Duration
from rclpy.node import NodeNameNonExistentError
from sensor_msgs.msg import JointState
from std_msgs.msg import String

from robocal_interfaces import action, srv
from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot, load_robot, parse_robot
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.clients.client import Client, succeeded
from robocal_ros.nodes.ros.messages import positions_from, trajectory_message
from robocal_ros.nodes.ros.node import LATCHED
from robocal_ros.progress import Progress


def cell_robot(client: Client) -> Robot:
    """The robot of the capture node, found as that node finds it."""
    reply = client.call(GetParameters, "capture/get_parameters", names=["urdf", "base_link", "tip_link"])
    urdf, base, tip = (value.string_value or None for value in reply.values)
    if urdf:
        try:
            return load_robot(urdf, base, tip)
        except InputError as error:
            raise InputError(f"{error} That is the capture node's file; name a copy with --urdf.") from error
    robot = parse_robot(_description(client), base, tip)
    client.wait(
        lambda: client.call(srv.GetSamples, "get_samples").success, "the capture node to load its robot"
    )
    return robot


def _description(client: Client) -> str:
    """The topic may be remapped, so take the URDF from any on which the capture node expects latched text."""
    heard: list[String] = []
    listening: set[str] = set()

    def urdf() -> str | None:
        for topic in _latched_texts(client) - listening:
            listening.add(topic)
            client.node.create_subscription(String, topic, heard.append, LATCHED)
        return next((message.data for message in heard if "<robot" in message.data), None)

    return client.wait(urdf, "the capture node's robot_description (or give --urdf)")


def _latched_texts(client: Client) -> set[str]:
    node = client.node
    try:
        topics = node.get_subscriber_names_and_types_by_node("capture", node.get_namespace())
    except NodeNameNonExistentError:  # A node may answer before discovery has described it.
        return set()
    return {
        topic
        for topic, types in topics
        if "std_msgs/msg/String" in types
        for each in node.get_subscriptions_info_by_topic(topic)
        if each.qos_profile.durability == LATCHED.durability
    }


def run_plan(
    client: Client,
    poses: Poses,
    progress: Progress,
    target: str = "",
    setup: str = "",
    via: Iterable[bool] = (),
) -> Any:
    """The result of run_plan. `via` marks the poses that are passed without a sample."""

    def feedback(state: Any) -> None:
        progress(f"pose {state.done} of {state.total}, {state.captured} captured", state.done / state.total)

    plan = trajectory_message(poses.joint_names, poses.q)
    rows = [row for row, passed in enumerate(via, 1) if passed]
    goal = client.start(
        action.RunPlan, "run_plan", feedback, poses=plan, target=target, setup=setup, via=rows
    )
    return client.finish("run_plan", goal)


def calibrate_cell(client: Client, progress: Progress, **fields: Any) -> Any:
    """The result of calibrate_cell."""

    def feedback(state: Any) -> None:
        error = "" if math.isnan(state.error) else f", about {state.error * 1e3:.3f} mm"
        progress(f"{state.stage}: {state.samples} samples{error}", state.done / max(state.total, 1))

    goal = client.start(action.CalibrateCell, "calibrate_cell", feedback, **fields)
    return client.finish("calibrate_cell", goal)


def announce_anchor(client: Client, labels: Array | None) -> None:
    """Tell the capture node which anchor a plan's column names, if it names one."""
    anchors = set() if labels is None else set(labels.tolist()) - {""}
    if len(anchors) > 1:
        raise InputError("The plan has several anchors, and the wire is on one. Send a plan for each.")
    if anchors:
        publisher = client.node.create_publisher(String, "wire/anchor", LATCHED)
        client.wait(publisher.get_subscription_count, "a capture node with instrument:=distance")
        publisher.publish(String(data=anchors.pop()))
        client.wait(lambda: publisher.wait_for_all_acked(Duration(seconds=0.1)), "the anchor to arrive")


def identify(client: Client) -> Any:
    return succeeded(client.call(srv.Identify, "identify"))


def fit_base_frame(client: Client) -> Any:
    return succeeded(client.call(srv.FitBaseFrame, "fit_base_frame"))


def correct_trajectory(client: Client, poses: Poses) -> tuple[Array, str]:
    """The corrected joints and the corrector's message, once a calibration has reached it."""
    names, state = poses.joint_names, JointState(name=poses.joint_names, position=poses.q[0].tolist())
    client.wait(lambda: client.call(srv.ComputeFK, "compute_fk", joints=state).success, "a calibration")
    given = trajectory_message(names, poses.q, poses.time)
    reply = succeeded(client.call(srv.CorrectTrajectory, "correct_trajectory", trajectory=given))
    return positions_from(names, reply.trajectory, "The reply"), reply.message
