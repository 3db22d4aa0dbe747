"""Publish frames on /tf_static as new leaves of the tree, never as a second parent of anything."""

import re

import numpy as np
from geometry_msgs.msg import Transform, TransformStamped
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from tf2_msgs.msg import TFMessage

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.kinematics.xml_tree import parse_xml
from robocal_ros.nodes.ros.inbox import Inbox
from robocal_ros.nodes.ros.messages import transform_from, transform_message
from robocal_ros.nodes.ros.node import LATCHED, RobocalNode

_MOST_FRAMES = 256


class StaticFrames:
    def __init__(self, node: RobocalNode) -> None:
        self.own: dict[str, TransformStamped] = {}
        self.contested: list[str] = []
        self._node = node
        self._links: set[str | None] = set()
        self._sent: set[tuple[str, int, int]] = set()
        self._parents: dict[str, str] = {}  # As others publish them.
        self._fixed: dict[str, Transform] = {}  # Those of them on /tf_static.
        self._publisher = node.create_publisher(TFMessage, "/tf_static", LATCHED)
        static = QoSProfile(depth=1000, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        moving = QoSProfile(depth=50, reliability=ReliabilityPolicy.BEST_EFFORT)
        self._inboxes = [
            Inbox(node, TFMessage, *each, raw=False) for each in (("/tf_static", static), ("/tf", moving))
        ]

    def reserve_links(self, urdf: str) -> None:
        self._links = {link.get("name") for link in parse_xml(urdf).iterfind("link")}

    def in_namespace(self, name: str) -> str:
        return f"{self._node.get_namespace()}/{name}".lstrip("/")

    def publish(self, parent: str, child: str, parent_from_child: Array) -> None:
        self._check(parent, child)
        frame = TransformStamped(child_frame_id=child, transform=transform_message(parent_from_child))
        frame.header.frame_id, frame.header.stamp = parent, self._node.get_clock().now().to_msg()
        self.own[child] = frame
        self._sent.add(_identity(frame))
        self._send()

    def withdraw(self) -> None:
        """Late listeners get none of the frames. tf has no way to make the others forget one."""
        if self.own:
            self.own = {}
            self._send()

    def root_of(self, frame: str) -> tuple[str, Array]:
        """The highest frame that others have fixed this one to, and `root_from_frame`."""
        below, pose = [], np.eye(4)
        while frame in self._fixed and frame not in below:
            below.append(frame)
            frame, pose = self._parents[frame], transform_from(self._fixed[frame], "/tf_static") @ pose
        return frame, pose

    def listen(self) -> None:
        """Learn of others' frames, and give up any of our own that someone else now publishes."""
        for inbox in self._inboxes:
            for _, message in inbox.take():
                for frame in (each for each in message.transforms if _identity(each) not in self._sent):
                    child = frame.child_frame_id.lstrip("/")
                    self._parents[child] = frame.header.frame_id.lstrip("/")
                    if inbox is self._inboxes[0]:
                        self._fixed[child] = frame.transform
        if lost := sorted(self.own.keys() & self._parents.keys()):
            self.contested += lost
            self.own = {child: frame for child, frame in self.own.items() if child not in lost}
            self._send()

    def _send(self) -> None:
        """A late listener gets only the last message, so each has all frames."""
        self._publisher.publish(TFMessage(transforms=list(self.own.values())))

    def _check(self, parent: str, child: str) -> None:
        if not re.fullmatch(r"\w[\w./-]{0,199}", child):
            raise InputError(f"{child[:80]!r} cannot name a frame. Use letters, digits, '_', '-' and '/'.")
        self.listen()
        above = [parent]
        while (higher := self._parents.get(above[-1])) and higher not in above:
            above.append(higher)
        elsewhere = child in self.own and self.own[child].header.frame_id != parent
        if child in self._links or child in self._parents or child in above or elsewhere:
            raise InputError(
                f"The frame '{child}' has its place in the tf tree already. Choose another name."
            )
        if child not in self.own and len(self.own) >= _MOST_FRAMES:
            raise InputError(f"The node publishes its limit of {_MOST_FRAMES} frames. Use a name again.")


def _identity(frame: TransformStamped) -> tuple[str, int, int]:
    return frame.child_frame_id, frame.header.stamp.sec, frame.header.stamp.nanosec
