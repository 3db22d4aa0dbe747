"""The corrector's view of the real joints, which it also publishes as `nominal_joint_states`."""

import time
from collections import deque

import numpy as np
from rclpy.qos import QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import JointState

from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.streams import SILENCE
from robocal_ros.correction.backlash import approach_along
from robocal_ros.correction.blend import SAME_POINT
from robocal_ros.correction.correct import nominal_joints
from robocal_ros.correction.stream import Stand
from robocal_ros.correction.task import make_task
from robocal_ros.correction.timing import STILL
from robocal_ros.errors import RobocalError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_VALUE
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.calibration_messages import ActiveCalibration
from robocal_ros.nodes.ros.inbox import Inbox
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.waiting import steady_timer

_DEPTH = 1000
_PERIODS = {True: 0.02, False: 0.1}
"""Seconds between two batches, with and without a listener. Each waking costs about a millisecond."""

_REST_TIME = 0.1
"""A robot that has kept its place for this many seconds is at rest."""


class RealJoints:
    def __init__(self, node: RobocalNode, chain: Chain, calibration: ActiveCalibration) -> None:
        self._joint_map = parameters.joint_map(node, chain)
        self._node, self._names, self._calibration = node, chain.joint_names, calibration
        self._driver = DriverJoints(chain, self._joint_map)
        self._recent: deque[tuple[float, Stand]] = deque(maxlen=_DEPTH)
        qos = QoSProfile(depth=_DEPTH, reliability=ReliabilityPolicy.BEST_EFFORT)
        self._inbox = Inbox(node, JointState, "joint_states", qos, raw=False)
        self._publisher = node.create_publisher(JointState, "nominal_joint_states", 100)
        self._timer = steady_timer(node, _PERIODS[False], self.pump)

    def stand(self) -> Stand | None:
        """Where the robot is, unless the joint states are silent."""
        self.pump()
        return self._recent[-1][1] if self._recent and time.time() - self._recent[-1][0] < SILENCE else None

    def start_of(self, first: Array) -> Stand | None:
        """The stand that a plan with this first point may have been made from.

        A moving robot lags behind its commands, so then only a copy of a recent joint state counts.
        """
        if (latest := self.stand()) is None:
            return None
        now = self._recent[-1][0]
        ages, stands = zip(*((now - when, stand) for when, stand in self._recent if now - when < SILENCE))
        q = np.array([stand.q for stand in stands])
        if np.ptp(q[np.array(ages) <= _REST_TIME], axis=0).max() <= SAME_POINT:
            return latest
        gaps = np.abs(q - first).max(axis=1)
        return stands[int(np.argmin(gaps))] if gaps.min() < STILL else None

    def pump(self) -> None:
        """Process what has arrived."""
        heard, arrivals, rows = [], [], []
        for received, state in self._inbox.take():
            if len(state.name) != len(state.position):
                continue
            arrival = received * 1e-9 or time.time()
            if own := any(name in self._names for name in state.name):
                q = self._driver.update(state.name, state.position, arrival)
                if not (np.abs(q) < MAX_VALUE).all():
                    continue
                arrivals.append(arrival)
                rows.append(q)
            heard.append((state, own))
        stands = self._follow(np.array(rows)) if rows else []
        self._recent.extend(zip(arrivals, stands))
        listened = self._publisher.get_subscription_count() > 0
        self._timer.timer_period_ns = round(1e9 * _PERIODS[listened])
        if listened and heard:
            self._publish(heard, stands)

    def _follow(self, q: Array) -> list[Stand]:
        before = self._recent[-1][1] if self._recent else Stand(q[0])
        return list(map(Stand, q, approach_along(np.vstack([before.q, q]), before.approach)[1:]))

    def _publish(self, heard: list[tuple[JointState, bool]], stands: list[Stand]) -> None:
        """Each message again, with the chain's joints replaced. Without a calibration there are none."""
        try:
            model = self._calibration.get().model
        except RobocalError:
            return
        nominal: deque[Array] = deque()
        if stands:
            q, sides = np.array([stand.q for stand in stands]), np.array([stand.approach for stand in stands])
            loads = np.full(len(q), parameters.payload(self._node))
            nominal.extend(nominal_joints(make_task(model), q, sides, loads))
        for state, own in heard:
            if own:
                self._replace(state, nominal.popleft())
            self._publisher.publish(state)

    def _replace(self, state: JointState, q: Array) -> None:
        joints = [joint for joint, name in enumerate(self._names) if name in state.name]
        places = [state.name.index(self._names[joint]) for joint in joints]
        np.frombuffer(state.position)[places] = q[joints]
        if self._joint_map.is_identity:
            return
        del state.effort[:]
        if len(joints) == len(q) and len(state.velocity) == len(state.name):
            velocity = np.frombuffer(state.velocity)
            velocity[places] = self._joint_map.rates_to_urdf(velocity[places])
        else:
            del state.velocity[:]
