"""The live joint states of a node that commands the robot."""

import time
from collections.abc import Callable

from rclpy.qos import QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import JointState

from robocal_ros.capture.readings import JointReading
from robocal_ros.io.bags.cdr import decode_reading
from robocal_ros.kinematics.chain import Chain
from robocal_ros.motion.present import PresentJoints, State
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.inbox import Inbox
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.waiting import steady_timer

_QOS = QoSProfile(depth=5000, reliability=ReliabilityPolicy.BEST_EFFORT)


class JointStates:
    """It listens for as long as the node runs, so that no turn of a wrapped angle is missed.

    `on_state`, if set, is given each new state.
    """

    def __init__(self, node: RobocalNode, chain: Chain) -> None:
        self.present = PresentJoints(chain, parameters.joint_map(node, chain))
        self.on_state: Callable[[State], None] | None = None
        self._inbox = Inbox(node, JointState, "joint_states", _QOS)
        steady_timer(node, 0.1, self.pump)

    def pump(self) -> None:
        """Process what has arrived."""
        for received, message in self._inbox.take():
            reading = decode_reading("joint_states", message)
            if isinstance(reading, JointReading):
                state = self.present.add(reading, received * 1e-9 or time.time())
                if state and self.on_state:
                    self.on_state(state)
