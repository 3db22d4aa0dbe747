"""The simulator node's camera, wire, or person who makes contacts."""

from array import array
from collections.abc import Callable
from functools import partial

import numpy as np
from geometry_msgs.msg import Point, Pose, Quaternion
from sensor_msgs.msg import RegionOfInterest
from std_msgs.msg import Header

from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.calibration.model.model import Model
from robocal_ros.capture.settings import INSTRUMENTS
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import ROLES
from robocal_ros.io.bags.sensor_messages import sensor_message
from robocal_ros.io.camera.board_file import load_board
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.sensing.topics import STREAMS
from robocal_ros.simulation.camera import CameraRig
from robocal_ros.simulation.contact import ContactRig
from robocal_ros.simulation.controller import SimulatedController
from robocal_ros.simulation.sensor_streams import STREAM_OF, ContactStream, Event, usual_rig
from robocal_ros.simulation.sight import board_in_sight, pose_in_view
from robocal_ros.vision.board import DEFAULT_BOARD

_TYPES = {ROLES[role]: kind for role, (kind, _) in STREAMS.items() if role in ROLES}
_TYPES |= {f"geometry_msgs/msg/{kind.__name__}": kind for kind in (Point, Pose, Quaternion)}
_TYPES |= {"sensor_msgs/msg/RegionOfInterest": RegionOfInterest}

_LEADING, _HOLDING = 1.5, 1.0
"""Seconds in which the probe is led to a fixture, and held there. The contact is told half way."""

_ROOM = 0.06
"""Metres around the arm at the start, for its first moves."""

_PATIENCE = 2.0
"""Seconds after a listener is first seen, by when it has found this node's joint states too."""


class SimulatedSensor:
    """Call `start` once the robot is known, unless `kind` is the tracker."""

    def __init__(self, node: RobocalNode) -> None:
        self._node = node
        instrument = parameters.text(node, "instrument", "tracker", "what is simulated", INSTRUMENTS)
        board = parameters.text(node, "board", "", f"{DEFAULT_BOARD}, for rendered images of it")
        if board and str(load_board(board)) != str(DEFAULT_BOARD):
            raise InputError(f"The simulator has only the board {DEFAULT_BOARD}. Set board to that.")
        self.kind = "image" if board else instrument
        self._mount = parameters.text(node, "mount", "", "of the camera; empty is hand", ("", *MOUNTS))
        self._count = int(parameters.number(node, "contacts", 90, 1, 10_000, "how many a hand makes"))
        self.values: dict[str, object] = {}
        """For the diagnostics."""

    def start(self, truth: Model, controller: SimulatedController, delay: float, seed: int) -> None:
        rig, self._controller = usual_rig(truth, self.kind, seed, self._mount), controller
        self._rig = rig
        self._stream = STREAM_OF[self.kind](rig, controller.at, delay, seed)
        self._publishers = {
            role: self._node.create_publisher(*STREAMS[role], 30) for role in self._stream.roles
        }
        self._touches: list[tuple[Array, str]] = []
        self._next_touch = np.inf
        if isinstance(rig, ContactRig):
            samples = rig.samples(self._count, seed)
            texts = map(",".join, zip(samples.readings["contact"], samples.readings["contact_type"]))
            self._touches = list(zip(rig.mechanism.joints(samples), texts))
            self.values = {f"length {each.a},{each.b}": each.length for each in rig.lengths}

    def stand_among(self, robot: Robot, boxes: Array, seed: int) -> None:
        """Let the cell's shapes hide the board, and put the arm where they do not."""
        if isinstance(rig := self._rig, CameraRig) and not robot.carrier:
            target = rig.view.target
            self._stream.in_sight = partial(board_in_sight, rig, load_scene(robot, boxes))
            roomy = load_scene(robot, boxes, clearance=_ROOM, floor=0.0, target=target)
            self._controller.lead(-1.0, 0.5, pose_in_view(rig, roomy, seed))

    def step(self, times: Array) -> Callable[[int, Header], None]:
        """Take the readings of these times. The result publishes those of one, after its joints."""
        heard = any(publisher.get_subscription_count() for publisher in self._publishers.values())
        if isinstance(self._stream, ContactStream) and heard:
            self._lead(self._stream, float(times[-1]))
        events: dict[int, list[Event]] = {}
        for event in self._stream.read(times, newest_only=self.kind == "image") if heard else ():
            events.setdefault(event.tick, []).append(event)

        def publish(tick: int, header: Header) -> None:
            header = Header(stamp=header.stamp, frame_id=self._stream.frame)
            for event in events.get(tick, ()):
                self._publishers[event.role].publish(sensor_message(_TYPES, header, event, _sequence))

        return publish

    def _lead(self, stream: ContactStream, now: float) -> None:
        if np.isinf(self._next_touch):
            self._next_touch = now + _PATIENCE
        if self._touches and now >= self._next_touch:
            q, text = self._touches.pop(0)
            self._controller.lead(now, _LEADING, q)
            stream.planned.append((now + _LEADING + _HOLDING / 2, text))
            self._next_touch = now + _LEADING + _HOLDING


def _sequence(values: Array) -> "array[float]":
    return array(values.dtype.char, values.tobytes())
