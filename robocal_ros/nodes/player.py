"""Play a bag to the capture node in simulated time, then have it calibrated and saved."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import fields
from functools import partial
from typing import Any

from builtin_interfaces.msg import Time
from rcl_interfaces.srv import GetParameters
from rclpy.duration import Duration
from rosgraph_msgs.msg import Clock
from std_msgs.msg import String
from std_srvs.srv import Trigger

from robocal_interfaces import srv
from robocal_ros.capture.finder import RECTIFIED
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.io.bags.reader import Bag, open_bag
from robocal_ros.io.bags.topics import bag_robot, find_roles
from robocal_ros.io.robots.load import Robot
from robocal_ros.nodes.clients.client import Client, succeeded
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.messages import time_message
from robocal_ros.nodes.ros.node import LATCHED
from robocal_ros.nodes.sensing.topics import STATIC_TF, STREAMS
from robocal_ros.progress import Progress

_TRIES = 10
_BATCH = 200
_CLOCK_STEP = 0.02


def replay(
    client: Client,
    bag: Bag,
    robot: Robot,
    topics: Sequence[str | None],
    model: str,
    progress: Progress = lambda *_: None,
) -> tuple[Any, Any]:
    """The replies of get_samples and identify. The earlier run of the capture node is archived first.

    `topics` names the joints' and the instrument's, where the bag has several.
    """
    names = [setting.name for setting in fields(TrackerSource)]
    values = client.call(GetParameters, "capture/get_parameters", names=names).values
    source = TrackerSource(*(value.string_value for value in values))
    joint_topic, tracker_topic = topics
    roles = find_roles(bag, robot.all_joint_names, joint_topic, tracker_topic, source)
    if any(RECTIFIED in topic for topic in roles):  # The node hears another name, and cannot tell.
        roles = {topic: role for topic, role in roles.items() if role != "camera_info"}
    client.node.create_publisher(String, "robot_description", LATCHED).publish(String(data=robot.text))
    for _ in range(_TRIES):  # Each call waits a little for the robot to arrive.
        if (cleared := client.call(Trigger, "clear_samples")).success:
            break
    else:
        raise InputError(cleared.message)
    _play(client, bag, roles, progress)
    captured = succeeded(client.call(srv.GetSamples, "get_samples"))
    if not captured.samples:
        raise InputError(
            f"The bag gave no samples; `robocal capture {bag.path}` says why. {captured.message}"
        )
    progress("calibrating", 1.0)
    return captured, client.call(srv.Identify, "identify", model=model)


def _play(client: Client, bag: Bag, roles: Mapping[str, str], progress: Progress) -> None:
    """As fast as the capture node reads: after each batch, it must answer a request."""
    clock = client.node.create_publisher(Clock, "/clock", 10)
    latched = {"tf_static": STATIC_TF} if "tf_static" in roles.values() else {}
    latched |= {"target": LATCHED, "setup": LATCHED} | (
        {"anchor": LATCHED} if "range" in roles.values() else {}
    )
    qos = {role: _BATCH for role in roles.values() if role not in latched} | latched
    publishers = {role: client.node.create_publisher(*STREAMS[role], depth) for role, depth in qos.items()}
    for publisher in (clock, *publishers.values()):
        client.wait(publisher.get_subscription_count, f"a listener on {publisher.topic_name}")
    # The node may not know these publishers yet. It does once it acknowledges the ones that were made last.
    for role in latched:
        publishers[role].publish(STREAMS[role][0]())
    for role in latched:
        acknowledged = partial(publishers[role].wait_for_all_acked, Duration(seconds=0.1))
        client.wait(acknowledged, f"the listener on {publishers[role].topic_name}")
    client.call(GetParameters, "capture/get_parameters")
    total, now = sum(bag.counts[topic] for topic in roles), 0.0
    for count, (topic, recorded, data) in enumerate(bag.messages(roles), 1):
        if abs(recorded - now) >= _CLOCK_STEP:
            clock.publish(Clock(clock=time_message(Time, now := recorded)))
        publisher, is_picture = publishers[roles[topic]], roles[topic] in ("image", "compressed")
        publisher.publish(bytes(data))
        if is_picture or count % _BATCH == 0 or count == total:
            client.call(GetParameters, "capture/get_parameters")
            progress("playing the bag", count / total)


def main(stop: list[int]) -> None:
    with (
        Client("robocal_replay", stop, name="player", ros_args=sys.argv) as client,
        suppress(KeyboardInterrupt),
    ):

        def given(name: str, meaning: str) -> str | None:
            return parameters.text(client.node, name, "", meaning) or None

        path, model = given("bag", "the bag to play"), given("model", "as --model of robocal calibrate")
        urdf = given("urdf", "URDF, xacro or DH table; empty takes the bag's robot_description")
        links = given("base_link", "first link of the chain"), given("tip_link", "last link of the chain")
        carrier = given("instrument_link", "carries the instrument, if neither base nor tip")
        topics = [given(name, "where the bag has several") for name in ("joint_topic", "tracker_topic")]
        if path is None:
            raise InputError("Name the bag with the parameter bag.")
        with open_bag(path) as bag:
            robot = bag_robot(bag, urdf, *links, carrier)
            captured, result = replay(client, bag, robot, topics, model or "")
        print(*bag.notes, captured.message, succeeded(result).message, f"Saved in {result.folder}", sep="\n")
