"""Record a simulated calibration run as a bag."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import JOINT_STATE, POINT, POSE, STRING
from robocal_ros.io.bags.reader import require_rosbags
from robocal_ros.io.files.atomic import write_error
from robocal_ros.io.robots.load import Robot
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.timing import move_time
from robocal_ros.simulation.arm import Arm
from robocal_ros.simulation.stream import TrackerFaults, TrackerStream
from robocal_ros.simulation.tracker import measure

_EPOCH = 1_700_000_000
SPEEDS = 2.0, 0.5


def write_simulated_bag(
    path: str | Path,
    robot: Robot,
    truth: Model,
    poses: Poses,
    *,
    noise: float = 20e-6,
    orientation_noise: float | None = None,
    outliers: float = 0.0,
    seed: int = 0,
    rate: float = 50.0,
    dwell: float = 1.0,
    delay: float = 0.0,
    dropouts: float = 0.0,
) -> None:
    """The robot visits the poses and rests `dwell` seconds at each; both streams run at `rate` Hz.

    `path` becomes an mcap bag's folder, or one storage file if it ends in .mcap or .db3.
    """
    arm = Arm(poses.q[0])
    tracker = TrackerStream(truth, arm, TrackerFaults(noise, orientation_noise, delay, dropouts), seed)
    wrong = measure(truth, poses, noise=0.0, outliers=outliers, seed=seed).position
    slips = wrong - truth.predict(poses)[:, :3, 3]

    def messages(types: dict[str, Any]) -> Iterator[tuple[str, float, Any]]:
        yield "/robot_description", 0.0, types[STRING](robot.text)
        labels = {"target": "", "setup": ""}
        for i, times in enumerate(visit(arm, truth.nominal, poses.q, rate, dwell)):
            for column, old in labels.items():
                labels[column] = str(getattr(poses, column)[i])
                if labels[column] != old:
                    yield f"/tracker/{column}", times[0], types[STRING](labels[column])
            readings = tracker.read(times, **labels)
            readings[readings[:, :3].any(axis=1), :3] += slips[i]
            for time, q, reading in zip(times.tolist(), arm.at(times), readings.tolist()):
                yield from _pair(types, time, poses.joint_names, q, reading)

    write_bag(path, messages)


def visit(arm: Arm, chain: Chain, q: Array, rate: float, dwell: float) -> Iterator[Array]:
    """Send the arm to each pose in turn, and give the times of that move and its rest."""
    tick = 0
    for start, goal in zip(np.vstack([q[:1], q]), q):
        duration = move_time(chain, start, goal, *SPEEDS)
        arm.follow(tick / rate, np.array([duration]), goal[None], 0 * goal[None])
        count = int(np.ceil((duration + dwell) * rate))
        yield (tick + np.arange(count)) / rate
        tick += count


def _pair(
    types: dict[str, Any], time: float, names: tuple[str, ...], q: Array, reading: list[float]
) -> Iterator[tuple[str, float, Any]]:
    header, point = header_at(types, time, "tracker"), types["geometry_msgs/msg/Point"](*reading[:3])
    yield "/joint_states", time, joint_state(types, time, names, q)
    if len(reading) == 3:
        yield "/tracker/point", time, types[POINT](header, point)
    else:
        pose = types["geometry_msgs/msg/Pose"](point, types["geometry_msgs/msg/Quaternion"](*reading[3:]))
        yield "/tracker/pose", time, types[POSE](header, pose)


def header_at(types: dict[str, Any], time: float, frame: str) -> Any:
    stamp = types["builtin_interfaces/msg/Time"](*divmod(_nanoseconds(time), 10**9))
    return types["std_msgs/msg/Header"](stamp, frame)


def joint_state(types: dict[str, Any], time: float, names: tuple[str, ...], q: Array) -> Any:
    return types[JOINT_STATE](header_at(types, time, ""), list(names), q, q[:0], q[:0])


def _nanoseconds(time: float) -> int:
    return _EPOCH * 10**9 + round(time * 1e9)


def write_bag(path: str | Path, messages: Any) -> None:
    """Beside `path` first, so that it appears whole or not at all."""
    require_rosbags()
    from rosbags.rosbag2 import StoragePlugin, Writer
    from rosbags.typesys import Stores, get_typestore

    path = Path(path)
    if path.exists():
        raise InputError(f"{path} exists, and a bag is never overwritten. Remove it, or choose another path.")
    store, connections = get_typestore(Stores.ROS2_JAZZY), {}
    storage = StoragePlugin.SQLITE3 if path.suffix == ".db3" else StoragePlugin.MCAP
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".robocal-", dir=path.parent) as scratch:
            staged = Path(scratch, path.name)
            with Writer(staged, version=8, storage_plugin=storage) as writer:
                for topic, time, message in messages(store.types):
                    kind = message.__msgtype__
                    if topic not in connections:
                        offered = [_latched()] if kind == STRING and topic != "/contact" else []
                        connections[topic] = writer.add_connection(
                            topic, kind, typestore=store, offered_qos_profiles=offered
                        )
                    writer.write(connections[topic], _nanoseconds(time), store.serialize_cdr(message, kind))
            one_file = path.suffix in (".mcap", ".db3")
            (next(staged.glob(f"*{path.suffix}")) if one_file else staged).rename(path)
    except OSError as error:
        raise write_error(path, error) from error


def _latched() -> Any:
    from rosbags import interfaces as qos

    never = qos.QosTime(0, 0)
    reliable, kept = qos.QosReliability.RELIABLE, qos.QosDurability.TRANSIENT_LOCAL
    alive = qos.QosLiveliness.AUTOMATIC
    return qos.Qos(qos.QosHistory.KEEP_LAST, 1, reliable, kept, never, never, alive, never, False)
