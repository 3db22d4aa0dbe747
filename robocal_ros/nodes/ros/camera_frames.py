"""The hand-eye transform on /tf_static.

It goes out as a new leaf, `<namespace>/calibrated_camera`. The driver's own frame nearly always
has a parent, so it is joined to the robot only on request, and then by the root of the driver's tree.
The transform is the one that goes with the calibrated URDF, since tf gets the links from that.
"""

import math
import time

from robocal_ros.calibration.hand_eye import HandEye, hand_eyes
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot
from robocal_ros.kinematics.transforms import invert
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.static_frames import StaticFrames

_DISCOVERY = 3.0
"""Seconds of listening before a frame is taken to have no parent. A listener never forgets a wrong one."""


class CameraFrames:
    def __init__(self, node: RobocalNode) -> None:
        self._node = node
        self._drivers = parameters.text(
            node, "camera_frame", "", "the frame of the camera's pictures, to join its tf tree to the robot"
        ).lstrip("/")
        self._frames: StaticFrames | None = None
        self._since = 0.0
        self._eyes: list[HandEye] = []
        self._joined = ""
        self.trouble = ""

    def show(self, calibration: Calibration, robot: Robot) -> None:
        """Publish this calibration's cameras, in place of the last one's."""
        self._eyes, self._joined, self.trouble = hand_eyes(calibration), "", ""
        if self._frames is None and self._eyes:
            self._frames, self._since = StaticFrames(self._node), time.monotonic()
            self._frames.reserve_links(robot.text)
        if self._frames:
            self._frames.withdraw()
            try:
                for eye in self._eyes:
                    self._frames.publish(eye.parent, self._frames.in_namespace(eye.child), eye.pose_in_urdf)
            except InputError as error:
                self.trouble = f"The hand-eye transform was not published. {error}"
        self.update()

    def update(self) -> None:
        """Call this now and then: the driver may start later."""
        if not self._frames:
            return
        self._frames.listen()
        waited = time.monotonic() - self._since > _DISCOVERY
        if not (self._drivers and self._eyes and waited) or self._joined in self._frames.own:
            return
        eye = self._eyes[-1]
        try:
            root, root_from_camera = self._frames.root_of(self._drivers)
            self._frames.publish(eye.parent, root, eye.pose_in_urdf @ invert(root_from_camera))
            self._joined, self.trouble = root, ""
        except InputError:
            self.trouble = (
                f"The camera_frame '{self._drivers}' is joined to the robot already, or hangs from a frame "
                f"that moves, and was left as it is. Use '{self._frames.in_namespace(eye.child)}', or take "
                "the camera out of the URDF and of any static publisher."
            )

    def describe(self, seen: str) -> list[str]:
        """`seen` is the frame that the camera's messages name."""
        if self.trouble or not (self._frames and self._eyes):
            return [self.trouble] if self.trouble else []
        told = [
            f"The camera is on /tf_static as {self._frames.in_namespace(eye.child)}, a child of "
            f"{eye.parent}, with a standard deviation of up to {max(eye.sigma[:3]) * 1e3:.2g} mm and "
            f"{math.degrees(max(eye.sigma[3:])):.2g}°."
            + " The poses have left a part of it undetermined."
            * bool(eye.undetermined)
            for eye in self._eyes
        ]
        hint = f"To join the driver's frames to the robot too, set camera_frame:={seen}."
        return told + [hint] * bool(seen and not self._drivers)

    def published(self) -> dict[str, str]:
        """Each frame's parent."""
        return (
            {child: frame.header.frame_id for child, frame in self._frames.own.items()}
            if self._frames
            else {}
        )
