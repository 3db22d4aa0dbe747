"""Record a simulated run with a camera, a wire or contacts as a bag."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.io.bags.cdr import COMPRESSED, STRING
from robocal_ros.io.bags.sensor_messages import TOPICS, sensor_message
from robocal_ros.io.bags.writer import header_at, joint_state, visit, write_bag
from robocal_ros.io.robots.load import Robot
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.transforms import Array
from robocal_ros.simulation.arm import Arm
from robocal_ros.simulation.rig import Rig
from robocal_ros.simulation.sensor_streams import STREAM_OF, ContactStream, Event, SensorStream, WireStream
from robocal_ros.simulation.wire import WireRig
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.opencv import library

_RATE, _DWELL = 50.0, 1.2

_PICTURES_IN_MOTION = 40
"""Ticks between pictures while the robot moves. They give no sample, and rendering is most of the work."""

_JPEG_QUALITY = 95
"""That of image_transport's compressed topics."""


def write_sensor_bag(
    path: str | Path, robot: Robot, rig: Rig, samples: Samples, kind: str, delay: float = 0.0, seed: int = 0
) -> None:
    """The robot rests at each of the samples' poses, which also give the anchors and the contacts.

    `kind` is a key of `STREAM_OF`. The readings are made anew, with the rig's noise.
    """
    joints, q = both_branches(robot.chain, robot.carrier), rig.mechanism.joints(samples)
    arm, dwell = Arm(q[0]), _DWELL + delay
    stream = STREAM_OF[kind](rig, arm.at, delay, seed)

    def messages(types: dict[str, Any]) -> Iterator[tuple[str, float, Any]]:
        yield "/robot_description", 0.0, types[STRING](robot.text)
        if kind == "image":
            yield f"/{TOPICS['board']}", 0.0, types[STRING](str(DEFAULT_BOARD))
        for row, times in enumerate(visit(arm, joints, q, _RATE, dwell)):
            events: dict[int, list[Event]] = {}
            for event in (*_prepare(stream, rig, samples, row, times), *_read(stream, times, dwell)):
                events.setdefault(event.tick, []).append(event)
            for tick, (time, position) in enumerate(zip(times.tolist(), arm.at(times))):
                yield "/joint_states", time, joint_state(types, time, joints.joint_names, position)
                for event in events.get(tick, ()):
                    topic, message = _message(types, header_at(types, time, stream.frame), event)
                    yield topic, time, message

    write_bag(path, messages)


def _prepare(stream: SensorStream, rig: Rig, samples: Samples, row: int, times: Array) -> list[Event]:
    """Plan this row's contact, or hook the wire to its anchor."""
    readings = samples.readings
    if isinstance(stream, ContactStream):
        text = f"{readings['contact'][row]},{readings['contact_type'][row]}"
        stream.planned.append((times[-1] - _DWELL / 4, text))
    if isinstance(stream, WireStream) and isinstance(rig, WireRig):
        label = str(readings["anchor"][row])
        stream.anchor, stream.row = [wire.label for wire in rig.wires].index(label), int(samples.rows[row])
        if label != (readings["anchor"][row - 1] if row else ""):
            return [Event(0, "anchor", label)]
    return []


def _read(stream: SensorStream, times: Array, dwell: float) -> Iterator[Event]:
    moving = len(times) - int(dwell * _RATE) if "image" in stream.roles else 0
    for start in range(0, moving, _PICTURES_IN_MOTION):
        part = times[start : min(start + _PICTURES_IN_MOTION, moving)]
        yield from (event._replace(tick=start + event.tick) for event in stream.read(part, newest_only=True))
    yield from (event._replace(tick=moving + event.tick) for event in stream.read(times[moving:]))


def _message(types: dict[str, Any], header: Any, event: Event) -> tuple[str, Any]:
    if event.role != "image":
        return f"/{TOPICS[event.role]}", sensor_message(types, header, event)
    cv2 = library()
    data = cv2.imencode(".jpg", event.value, [cv2.IMWRITE_JPEG_QUALITY, _JPEG_QUALITY])[1]
    return f"/{TOPICS['image']}/compressed", types[COMPRESSED](
        header, "mono8; jpeg compressed", np.ravel(data)
    )
