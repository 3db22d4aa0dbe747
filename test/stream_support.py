"""A recorded run of a simulated cell as a list of events, for tests to spoil."""

from functools import cache
from types import SimpleNamespace

import numpy as np
from support import shipped

from robocal_ros.capture.readings import JointReading, TrackerReading, to_samples
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.simulation.arm import Arm
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.stream import TrackerFaults, TrackerStream

START = 1000.0
MOVE, CYCLE = 1.0, 2.5


@cache
def cell():
    robot = shipped("industrial6")
    return SimpleNamespace(robot=robot, chain=robot.chain, truth=hidden_model(robot.chain, 1))


def poses(count, seed=0):
    return np.random.default_rng(seed).uniform(-0.9, 0.9, (count, 6))


def record(arm, seconds, rate, **faults):
    """(arrival, reading) pairs of both streams."""
    times = np.arange(0, seconds, 1 / rate)
    seen = TrackerStream(cell().truth, arm, TrackerFaults(**faults), 0).read(times)
    events = []
    for time, q, values in zip((START + times).tolist(), arm.at(times).tolist(), seen.tolist()):
        events.append((time, JointReading(time, cell().chain.joint_names, tuple(q))))
        events.append((time, TrackerReading(time, "tracker", tuple(values))))
    return events


def visiting(q, start=None):
    """Pose i is reached at `i * CYCLE + MOVE` seconds, and left at the end of its cycle."""
    arm = Arm(q[0] + 0.3 if start is None else start)
    for i, goal in enumerate(q):
        arm.follow(i * CYCLE, np.array([MOVE]), goal[None], 0 * goal[None])
    return arm


def stop_and_go(q, rate=100, **faults):
    return record(visiting(q), len(q) * CYCLE, rate, **faults)


def sensor_events(arm, seconds, readings):
    """The arm's joint states, and among them these readings, each with its second of arrival."""
    times = np.arange(0, seconds, 0.02).tolist()
    names, rows = cell().chain.joint_names, arm.at(np.array(times)).tolist()
    joints = [(time, JointReading(START + time, names, tuple(q))) for time, q in zip(times, rows)]
    return sorted(((START + time, each) for time, each in joints + readings), key=lambda event: event[0])


def wander(seconds, rate=100, seed=0, **faults):
    """Motion that never stops."""
    q = poses(int(seconds / 2) + 2, seed)
    arm = Arm(q[0])
    arm.follow(0.0, 2.0 * np.arange(1, len(q)), q[1:], np.gradient(q, 2.0, axis=0)[1:] + 0.1)
    return record(arm, seconds, rate, **faults)


def changed(events, kind, change):
    """`change(seconds, reading)` gives the readings that replace each one of this kind."""
    return [
        (arrival, new)
        for arrival, reading in events
        for new in (change(arrival - START, reading) if isinstance(reading, kind) else [reading])
    ]


def capture(events, **settings):
    sampler = Sampler(cell().chain, CaptureSettings(**settings))
    for arrival, reading in events:
        sampler.add(reading, arrival)
    sampler.flush()
    return sampler, sampler.take()


def mismatch(rows):
    """How far each sample's point is from where the true robot is at the sample's joints."""
    samples = to_samples(cell().chain.joint_names, rows)
    seen = cell().truth.setups[""] @ cell().truth.tip(samples.q) @ cell().truth.targets[""]
    return np.linalg.norm(seen[:, :3, 3] - samples.position, axis=1)
