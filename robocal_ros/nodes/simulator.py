"""The simulator node: an arm with hidden errors behind a strict controller, and what measures it."""

import math
import time
from collections.abc import Callable

import numpy as np
from builtin_interfaces.msg import Time
from geometry_msgs.msg import Point, PointStamped, Pose, PoseStamped, Quaternion
from rcl_interfaces.msg import ParameterDescriptor
from sensor_msgs.msg import JointState
from std_msgs.msg import Header, String

from robocal_ros.calibration.model.model import Model
from robocal_ros.capture.branches import Branches
from robocal_ros.errors import InputError
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.motion.simulated_controller import ControllerServer
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.messages import filled, time_message
from robocal_ros.nodes.ros.node import LATCHED, OK, WARN, RobocalNode, Status
from robocal_ros.nodes.ros.process import run_node
from robocal_ros.nodes.ros.waiting import steady_timer
from robocal_ros.nodes.sensing.simulated_sensors import SimulatedSensor
from robocal_ros.simulation.controller import FAULTS, SimulatedController
from robocal_ros.simulation.robot import EFFECTS, hidden_model
from robocal_ros.simulation.sight import set_up_tracker
from robocal_ros.simulation.stream import TrackerFaults, TrackerStream

_LONGEST_STEP = 0.05
"""After a stall, simulated time goes on by at most this much real time, so that listeners can keep up."""


class Simulator(RobocalNode):
    def __init__(self) -> None:
        super().__init__("simulator")

        def number(name: str, default: float, lowest: float, highest: float, meaning: str) -> float:
            return parameters.number(self, name, default, lowest, highest, meaning)

        self._seed = int(number("seed", 0, 0, 2**31, "picks the hidden errors and the noise"))
        self._length = number("length_error", 1e-3, 0, 0.1, "hidden error of each joint origin per axis, m")
        self._angle = number("angle_error", math.radians(0.1), 0, 0.1, "the same for its rotation, rad")
        effects = parameters.text(self, "effects", "", f"hidden effects, with commas: {', '.join(EFFECTS)}")
        self._effects = effects.replace(",", " ").split()
        noise = number("noise", 20e-6, 0, 0.01, "of the tracker per axis, m")
        turn_noise = number("orientation_noise", 0.0, 0, 0.1, "rad; above 0, poses go to tracker/pose")
        delay = number("delay", 0.0, 0, 5, "s by which a reading is older than its stamp")
        dropouts = number("dropouts", 0.0, 0, 1, "share of the time in which the beam is lost")
        self._faults = TrackerFaults(noise, turn_noise or None, delay, dropouts)
        self._acceptance = number(
            "acceptance", 0.0, 0, math.pi, "the reflector's cone, rad; 0 is always seen"
        )
        meaning = "start where the camera sees the board, and let shapes hide it"
        self._board_in_view = parameters.flag(self, "board_in_view", False, meaning)
        self._obstacles = parameters.obstacles(self)
        self._rate = number("rate", 50.0, 1, 5000, "of both streams, Hz")
        self._scale = number("time_scale", 1.0, 0.01, 100, "how much faster than real time the stamps run")
        self._slider = number("speed_scaling", 1.0, 0, 1, "the pendant's speed slider at the start")
        self._action_only = parameters.flag(self, "action_only", False, "no topic, and MotoROS2's rules")
        self._extra_axis = parameters.text(
            self, "extra_axis", "", "name of a further joint of the controller"
        )
        self._driver_faults = parameters.text(self, "faults", "", f"of the joint states: {', '.join(FAULTS)}")
        self._joints = self.create_publisher(JointState, "joint_states", 100)
        self._true_joints = self.create_publisher(JointState, "~/true_joint_states", 100)
        kind, topic = (PoseStamped, "tracker/pose") if turn_noise else (PointStamped, "tracker/point")
        self._sensor = SimulatedSensor(self)
        if self._sensor.kind == "tracker":
            self._tracker = self.create_publisher(kind, topic, 100)
        self._description = self.create_publisher(String, "robot_description", LATCHED)
        self._frame = f"{self.get_namespace()}/tracker".lstrip("/")
        self._epoch, self._now, self._ticks, self._stepped = time.time(), 0.0, 0, time.monotonic()
        self.find_robot(fallback=str(share_path("urdf/industrial6.urdf")))

    def on_robot(self, robot: Robot) -> None:
        truth = hidden_model(
            robot.chain,
            self._seed,
            length=self._length,
            angle=self._angle,
            effects=self._effects,
            carrier=robot.carrier,
        )
        joint_map = Branches(robot.chain, robot.carrier).whole_map(parameters.joint_map(self, robot.chain))
        joints = both_branches(robot.chain, robot.carrier)
        self._controller = SimulatedController(joints, self._extra_axis, self._action_only, joint_map)
        self._controller.set_faults(0.0, self._driver_faults.replace(",", " ").split())
        self._controller.arm.set_rate(0.0, self._slider)
        if not self._action_only:
            about = ParameterDescriptor(description="the joints that a trajectory must name", read_only=True)
            self.declare_parameter("joints", list(self._controller.joint_names), about, ignore_override=True)
        self._server = ControllerServer(
            self, self._controller, lambda: self._now, self._epoch, self._action_only
        )
        if self._sensor.kind == "tracker":
            self._start_tracker(robot, truth)
        else:
            self._sensor.start(truth, self._controller, self._faults.delay, self._seed)
            if self._board_in_view:
                self._sensor.stand_among(robot, self._obstacles, self._seed)
        self._description.publish(String(data=robot.text))
        self._stepped = time.monotonic()
        steady_timer(self, 0.02, self._step)

    def _start_tracker(self, robot: Robot, truth: Model) -> None:
        if robot.carrier:
            raise InputError(
                "The simulated tracker stands still. Set another instrument, or no instrument_link."
            )
        sight = None
        if self._acceptance:
            scene, start = load_scene(robot, self._obstacles), self._controller.at(np.zeros(1))[0]
            sight = set_up_tracker(truth, scene, start, self._acceptance, self._seed)
        seen = sight.truth if sight else truth
        self._stream = TrackerStream(seen, self._controller, self._faults, self._seed, sight)

    def status(self) -> Status:
        message, refused = f"Simulating {self.robot.chain.name}.", self._server.refused
        values = {"readings": self._ticks, **self._server.counts, **self._sensor.values}
        return WARN if refused else OK, refused or message, values

    def _step(self) -> None:
        before, self._stepped = self._stepped, time.monotonic()
        self._now += min(self._stepped - before, _LONGEST_STEP if self._scale > 1 else 1.0) * self._scale
        times = np.arange(self._ticks, math.ceil(self._now * self._rate)) / self._rate
        if not len(times):
            return
        self._ticks += len(times)
        publish = self._track(times) if self._sensor.kind == "tracker" else self._sensor.step(times)
        for tick, when in enumerate(times):
            header = Header(stamp=time_message(Time, self._epoch + when), frame_id=self._frame)
            self._publish_joints(when, header.stamp)
            publish(tick, header)

    def _track(self, times: Array) -> Callable[[int, Header], None]:
        readings = self._stream.read(times)

        def publish(tick: int, header: Header) -> None:
            point, turn = filled(Point, readings[tick, :3]), readings[tick, 3:]
            if len(turn):
                pose = Pose(position=point, orientation=filled(Quaternion, turn))
                self._tracker.publish(PoseStamped(header=header, pose=pose))
            else:
                self._tracker.publish(PointStamped(header=header, point=point))

        return publish

    def _publish_joints(self, when: float, stamp: Time) -> None:
        joints = JointState(header=Header(stamp=stamp), name=self._controller.joint_names)
        for q in self._controller.reports(when):
            joints.position = q.tolist()
            self._joints.publish(joints)
        if self._true_joints.get_subscription_count():
            joints.position = self._controller.arm.at(np.array([when]))[0].tolist()
            self._true_joints.publish(joints)


def main(stop: list[int]) -> None:
    run_node(Simulator, stop)
