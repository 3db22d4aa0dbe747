"""Subscribe to a camera's pictures as its driver publishes them."""

import math
import time
from typing import Any

from rclpy.node import Node
from rclpy.qos import QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import CompressedImage, Image

from robocal_ros.io.bags.cdr import COMPRESSED, IMAGE
from robocal_ros.nodes.ros.inbox import Inbox

_ROLES = {IMAGE: ("image", Image), COMPRESSED: ("compressed", CompressedImage)}
_DEPTH = 60
_LOOK_PERIOD = 0.25


class PictureInbox:
    """One topic serves both types. A picture is many packets, and without repair most are lost, so the
    subscription is reliable wherever the driver is.
    """

    def __init__(self, node: Node, topic: str) -> None:
        self._node, self._topic = node, topic
        self._inbox: Inbox | None = None
        self._offer: tuple[str, ReliabilityPolicy] | None = None
        self._looked = -math.inf

    def take(self, now: int) -> list[tuple[int, str, Any]]:
        """Arrival, role and bytes of each picture that waits."""
        if time.monotonic() - self._looked > _LOOK_PERIOD:
            self._looked = time.monotonic()
            self._follow_driver()
        if not (self._inbox and self._offer):
            return []
        return [(when, _ROLES[self._offer[0]][0], data) for when, data in self._inbox.take(now)]

    def close(self) -> None:
        if self._inbox:
            self._inbox.close()

    def _follow_driver(self) -> None:
        drivers = self._node.get_publishers_info_by_topic(self._node.resolve_topic_name(self._topic))
        if not (drivers := [driver for driver in drivers if driver.topic_type in _ROLES]):
            return
        reliable = all(driver.qos_profile.reliability == ReliabilityPolicy.RELIABLE for driver in drivers)
        offer = (
            drivers[0].topic_type,
            ReliabilityPolicy.RELIABLE if reliable else ReliabilityPolicy.BEST_EFFORT,
        )
        if offer != self._offer:
            self.close()
            qos = QoSProfile(depth=_DEPTH, reliability=offer[1])
            self._offer, self._inbox = offer, Inbox(self._node, _ROLES[offer[0]][1], self._topic, qos)
