"""Run the nodes as separate processes in a private DDS domain, and talk to them as a user's node would."""

from contextlib import contextmanager

import numpy as np
from diagnostic_msgs.msg import DiagnosticArray
from rclpy.qos import DurabilityPolicy, QoSProfile
from support import shipped_path

from robocal_ros.capture.readings import Sample
from robocal_ros.nodes.clients.client import Client
from robocal_ros.nodes.clients.launcher import Launcher, private_domain
from robocal_ros.nodes.ros.sample_messages import sample_message

URDF = shipped_path("industrial6")
PATIENCE = 120.0
FAST = {"max_joint_speed": 10, "enable_motion": True, "timeout": PATIENCE, "controller": "simulator"}
"""Parameters of a node that drives the simulator."""


@contextmanager
def graph(namespace="robocal"):
    """A launcher and a client. A test may remove a node from `launcher.processes` to end it itself."""
    with (
        private_domain(),
        Launcher(namespace) as launcher,
        Client(namespace, watch=launcher.check, patience=PATIENCE) as client,
    ):
        yield launcher, client


def listen(client, kind, topic, latched=False):
    """A list that fills while the client waits."""
    heard, durability = [], DurabilityPolicy.TRANSIENT_LOCAL if latched else DurabilityPolicy.VOLATILE
    client.node.create_subscription(kind, topic, heard.append, QoSProfile(depth=200, durability=durability))
    return heard


def diagnosis(client, node, accept):
    """The next status of a node that `accept` takes."""
    found, name = [], f"{client.node.get_namespace()}/{node}"

    def hear(array):
        found.extend(status for status in array.status if status.name == name and accept(status))

    subscription = client.node.create_subscription(DiagnosticArray, "/diagnostics", hear, 50)
    status = client.wait(lambda: found, f"a status of {node}", PATIENCE)[0]
    client.node.destroy_subscription(subscription)
    return status


def ok(reply):
    assert reply.success, reply.message
    return reply


def refused(reply, words):
    assert not reply.success
    assert words in reply.message, reply.message
    return reply


def act(client, kind, name, feedback=lambda _: None, /, **fields):
    return client.finish(name, client.start(kind, name, feedback, **fields))


def vector(message):
    return np.array([message.x, message.y, message.z])


def sample_messages(samples):
    rows = zip(samples.q.tolist(), samples.approach.tolist(), samples.position.tolist())
    return [sample_message(samples.joint_names, Sample(0.0, *map(tuple, row))) for row in rows]
