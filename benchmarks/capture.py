"""Capture's speed and accuracy: python benchmarks/capture.py [live] [bag] [delay]

`live` needs ROS and Linux. Times are processor time, set against the length of the recording.
"""

import os
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.io.bags.cdr import decode_reading
from robocal_ros.io.bags.reader import open_bag
from robocal_ros.io.bags.topics import find_roles
from robocal_ros.io.bags.writer import SPEEDS, write_simulated_bag
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.source import load_samples
from robocal_ros.motion.timing import move_time
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import random_poses

URDF = share_path("urdf/industrial6.urdf")
ROBOT = load_robot(URDF)


def record(path, seconds, seed=0, dwell=1.0, effects=(), **options):
    """Write a bag at least this long. Returns its length and its number of poses."""
    truth = hidden_model(ROBOT.chain, seed, effects=effects)
    poses = random_poses(truth, int(seconds), seed)
    pairs = zip(np.vstack([poses.q[:1], poses.q]), poses.q)
    ends = np.cumsum([move_time(ROBOT.chain, *pair, *SPEEDS) + dwell for pair in pairs])
    count = int(np.searchsorted(ends, seconds)) + 1
    write_simulated_bag(path, ROBOT, truth, poses.take(slice(count)), seed=seed, dwell=dwell, **options)
    return ends[count - 1], count


def bag(folder):
    for name in ("long.mcap", "long.db3"):
        seconds, count = record(folder / name, 600, rate=500)
        start = time.process_time()
        samples = load_samples(folder / name, ROBOT.chain)
        ratio = seconds / (time.process_time() - start)
        print(f"{name}: {seconds:.0f} s at 500 Hz, {len(samples)} of {count} poses, {ratio:.0f} x real time")


def delay(folder):
    for effects in ((), ("compliance", "backlash", "periodic", "ripple")):
        errors = []
        for seed in range(10):
            path = folder / f"moving-{seed}-{len(effects)}.mcap"
            record(path, 25, seed, 0.0, effects, rate=100, delay=0.08)
            sampler = Sampler(ROBOT.chain, CaptureSettings("continuous"))
            with open_bag(path) as opened:
                roles = find_roles(opened, ROBOT.chain.joint_names)
                for topic, arrival, data in opened.messages(roles):
                    sampler.add(decode_reading(roles[topic], data), arrival)
            sampler.flush()
            errors.append(abs(sampler.continuous.delay.seconds - 0.08))
        robots = ", ".join(effects) or "geometric errors only"
        print(f"80 ms delay, 10 robots with {robots}: found within {1e3 * max(errors):.3f} ms")


def usage(pid):
    """Processor seconds and resident megabytes of a process."""
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    seconds = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    return np.array([seconds, int(fields[21]) * os.sysconf("SC_PAGE_SIZE") / 2**20])


def live(folder):
    from diagnostic_msgs.msg import DiagnosticArray

    from robocal_interfaces.srv import GetSamples
    from robocal_ros.nodes.clients.client import Client
    from robocal_ros.nodes.clients.launcher import Launcher, private_domain
    from robocal_ros.nodes.sensing.feed import STREAMS

    _, count = record(folder / "fast.mcap", 90, rate=1000)
    with open_bag(folder / "fast.mcap") as opened:
        roles = find_roles(opened, ROBOT.chain.joint_names)
        messages = [(roles[topic], when, data) for topic, when, data in opened.messages(roles)]
    with private_domain(), Launcher("bench", quiet=True) as launcher, Client("bench") as client:
        launcher.start("capture", urdf=URDF, data_folder=folder)
        publishers = {role: client.node.create_publisher(*STREAMS[role], 100) for role in roles.values()}
        client.wait(lambda: all(p.get_subscription_count() for p in publishers.values()), "the capture node")
        client.call(GetSamples, "get_samples")
        pid, start, marks = launcher.processes["capture"].pid, time.monotonic(), []
        for i, (role, when, data) in enumerate(messages):
            time.sleep(max(start + when - messages[0][1] - time.monotonic(), 0))
            publishers[role].publish(data)
            if i in (len(messages) // 6, len(messages) - 1):
                marks.append(np.r_[time.monotonic(), usage(pid)])
        samples, reports = client.call(GetSamples, "get_samples").samples, []
        client.node.create_subscription(DiagnosticArray, "/diagnostics", reports.append, 1)
        client.wait(lambda: len(reports) > 1, "diagnostics")
    values = {entry.key: entry.value for entry in reports[-1].status[0].values}
    heard, (wall, busy, _) = (
        int(values["joint_messages"]) + int(values["tracker_messages"]),
        marks[1] - marks[0],
    )
    print(
        f"live, 2 x 1 kHz: {heard} of {len(messages)} messages, {len(samples)} of {count} poses, "
        f"{busy / wall:.2f} of a core, {marks[0][2]:.1f} MB and {wall:.0f} s later {marks[1][2]:.1f} MB"
    )


if __name__ == "__main__":
    parts = {part.__name__: part for part in (live, bag, delay)}
    for chosen in sys.argv[1:] or parts:
        with TemporaryDirectory() as scratch:
            parts[chosen](Path(scratch))
