"""What the drivers of a camera and a wire publish while a simulated arm moves, and who tells its contacts."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from robocal_ros.assessment.sensors.camera import CameraView, usual_view
from robocal_ros.calibration.measurements.samples import Poses, last_signs, make_poses, split_branches
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.carrier import Carrier, both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, to_quaternion
from robocal_ros.simulation.camera import CameraRig, camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.rig import Rig, described_carrier
from robocal_ros.simulation.wire import WireRig, wire_rig
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.opencv import library
from robocal_ros.vision.rendering import SIMULATED_CAMERA, render

CAMERA_FRAME = "camera_optical_frame"

_POSE_RATE, _IMAGE_RATE = 15.0, 5.0
"""Hz, at most: of a detector that keeps up with a usual camera, and of pictures that two cores can render."""

_EXPOSURE = 0.01
"""Seconds, as indoors. The picture of a moving board is smeared by its travel in this time."""

_LONGEST_SMEAR = 60
_ENCODER_STEP = 2.5e-5
"""Metres of wire for each count."""


class Event(NamedTuple):
    """A message of a stream's `role`, stamped with entry `tick` of the times that were read."""

    tick: int
    role: str
    value: Any


class SensorStream(ABC):
    """Call `read` with ever later times. `joints` gives those of both branches (N, n) at given times."""

    frame = ""
    roles: tuple[str, ...]
    rate = np.inf
    in_sight: Callable[[Array], Array] | None = None
    """Of joint vectors. Where it is false, nothing is read."""

    def __init__(self, rig: Rig, joints: Callable[[Array], Array], delay: float = 0.0, seed: int = 0) -> None:
        self._rig, self._joints, self._delay = rig, joints, delay
        self._rng = np.random.default_rng([seed, 7])
        self._arm, self._carrier = rig.truth.nominal, described_carrier(rig.truth)
        self._names = both_branches(self._arm, self._carrier).joint_names
        self._q: Array | None = None
        self._approach = np.zeros(len(self._names))
        self._due = -1.0

    def read(self, times: Array, newest_only: bool = False) -> list[Event]:
        """With `newest_only`, readings are dropped as by a driver that cannot keep up."""
        q = self._joints(times - self._delay)
        steps = np.diff(q, axis=0, prepend=q[:1] if self._q is None else self._q)
        approach = last_signs(np.vstack([self._approach, steps]), 1e-9)[1:]
        slots = np.floor(times * min(self.rate, 1e6) + 1e-6)
        ticks = np.flatnonzero(np.diff(slots, prepend=self._due))[-1 if newest_only else 0 :]
        self._q, self._approach, self._due = q[-1:], approach[-1], slots[-1]
        if self.in_sight and len(ticks):
            ticks = ticks[self.in_sight(q[ticks])]
        if not len(ticks):
            return []
        events = self._events(self._poses(q[ticks], approach[ticks]), times[ticks])
        return [event._replace(tick=int(ticks[event.tick])) for event in events]

    def _poses(self, q: Array, approach: Array) -> Poses:
        return split_branches(make_poses(self._names, q, approach=approach), self._arm, self._carrier)

    @abstractmethod
    def _events(self, poses: Poses, times: Array) -> list[Event]:
        """With each pose's own place as its tick."""


class BoardPoseStream(SensorStream):
    """A detector, which says nothing while the board is out of view."""

    frame, roles, rate = CAMERA_FRAME, ("board_pose",), _POSE_RATE
    _rig: CameraRig

    def _events(self, poses: Poses, times: Array) -> list[Event]:
        seen = self._rig.read(poses, self._rng)
        values = np.c_[seen[:, :3, 3], to_quaternion(seen)].tolist()
        return [Event(int(i), "board_pose", values[i]) for i in np.flatnonzero(self._rig.sees(poses))]


class ImageStream(SensorStream):
    frame, roles, rate = CAMERA_FRAME, ("image", "camera_info"), _IMAGE_RATE
    _rig: CameraRig

    def _events(self, poses: Poses, times: Array) -> list[Event]:
        earlier = self._joints(times - self._delay - _EXPOSURE)
        begun = self._rig.camera_from_board(self._poses(earlier, np.zeros_like(earlier)))
        events = []
        for i, (pose, start) in enumerate(zip(self._rig.camera_from_board(poses), begun)):
            image = render(DEFAULT_BOARD, SIMULATED_CAMERA, pose, self._rng, 1 + self._rig.board_scale)
            if min(pose[2, 3], start[2, 3]) > 0:
                image = _smeared(
                    image, np.subtract(*SIMULATED_CAMERA.project(np.array([pose, start])[:, :3, 3]))
                )
            events += [Event(i, "camera_info", SIMULATED_CAMERA), Event(i, "image", image)]
        return events


class WireStream(SensorStream):
    """`anchor` is the index of the one that the wire is fixed to. `row` is for the jumps of its zero."""

    frame, roles = "wire", ("range",)
    anchor, row = 0, 1
    _rig: WireRig

    def _events(self, poses: Poses, times: Array) -> list[Event]:
        poses = replace(poses, rows=np.full(len(poses), self.row))
        counts = np.round(self._rig.read(poses, self._rng, self.anchor) / _ENCODER_STEP)
        return [Event(i, "range", count * _ENCODER_STEP) for i, count in enumerate(counts.tolist())]


class ContactStream(SensorStream):
    """The person who leads the probe, and tells each contact at the time that is put in `planned`."""

    roles = ("contact",)

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.planned: deque[tuple[float, str]] = deque()

    def _events(self, poses: Poses, times: Array) -> list[Event]:
        events = []
        while self.planned and self.planned[0][0] <= times[-1]:
            when, text = self.planned.popleft()
            events.append(Event(int(np.searchsorted(times, when)), "contact", text))
        return events


STREAM_OF: dict[str, type[SensorStream]] = {
    "camera": BoardPoseStream,
    "image": ImageStream,
    "distance": WireStream,
    "contact": ContactStream,
}


def usual_rig(truth: Model, kind: str, seed: int = 0, mount: str = "") -> Rig:
    """For a key of `STREAM_OF`: the equipment where it stands unless told otherwise."""
    if kind == "distance":
        return wire_rig(truth, seed)
    if kind == "contact":
        return contact_rig(truth, seed)
    mount = mount or "hand"
    view = image_view(truth.nominal, mount, described_carrier(truth)) if kind == "image" else None
    return camera_rig(truth, seed, mount, view=view)


def image_view(chain: Chain, mount: str = "hand", carrier: Carrier | None = None) -> CameraView:
    """Where the rendered board and its camera are meant to stand."""
    width, height = DEFAULT_BOARD.size.tolist()
    return usual_view(chain, mount, carrier, (width, height))


def _smeared(image: Array, travel: Array) -> Array:
    width, height = np.abs(travel).clip(1, _LONGEST_SMEAR).round().astype(int).tolist()
    return image if width == height == 1 else library().blur(image, (width, height))
