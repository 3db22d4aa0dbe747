"""The corrector node under two streams at once: single points for the filter, and joint states.

    python benchmarks/stream.py DATA/ur10_ipa_random --beside ../other

It needs ROS and Linux, and stays in a private domain on this machine. The node has the set's `auto`
calibration. A delay runs by the clock from just before a message is published to when the middleware has the
answer for this process. A commit without `nominal_joint_states` answers none of the joint states.
"""

import time
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from checkouts import checkouts, parser

ROUTES = {"trajectory_in": "trajectory_out", "joint_states": "nominal_joint_states"}
WARM_UP = 1.0
"""Seconds of the streams that come first and do not count."""

SILENCE = 3.0
"""After so many seconds without an answer, the rest are lost."""


def plumbing(folder, name):
    """A module of the nodes. Older commits have them all in one folder."""
    nested = find_spec(f"robocal_ros.nodes.{folder}")
    return import_module(f"robocal_ros.nodes.{folder}.{name}" if nested else f"robocal_ros.nodes.{name}")


def swinging(calibration, q, times):
    """Each joint swings by 0.2 rad about the pose, among `q`, at which the arm is furthest from singular."""
    import robocal_ros as rc

    centre = q[np.argmax(rc.correct(calibration, q).manipulability)]
    return centre + 0.2 * np.sin(times[:, None] * np.linspace(1, 3, len(centre)))


def serialised(names, path):
    """For each topic, its type and its messages, which carry their number as their stamp."""
    from rclpy.serialization import serialize_message
    from sensor_msgs.msg import JointState
    from trajectory_msgs.msg import JointTrajectory, JointTrajectoryPoint

    point, state = JointTrajectoryPoint(), JointState(name=names)
    trajectory, targets, states = JointTrajectory(joint_names=names, points=[point]), [], []
    point.time_from_start.nanosec = 2_000_000
    for number, row in enumerate(path.tolist()):
        point.positions = state.position = row
        trajectory.header.stamp.nanosec = state.header.stamp.nanosec = number
        targets.append(serialize_message(trajectory))
        states.append(serialize_message(state))
    return {"trajectory_in": (JointTrajectory, targets), "joint_states": (JointState, states)}


def processor_seconds(pid):
    """How long the process's threads have run, and how long they have waited for a core."""
    threads = Path(f"/proc/{pid}/task").glob("*/schedstat")
    return 1e-9 * np.sum([list(map(int, thread.read_text().split()[:2])) for thread in threads], axis=0)


def send(publishers, streams, inboxes, rate):
    """Each message's delay in seconds, by topic; NaN if it got no answer."""
    count = len(streams["trajectory_in"][1])
    sent, answered = ({topic: np.full(count, np.nan) for topic in ROUTES} for _ in range(2))

    def collect():
        heard = [(topic, *answer) for topic, inbox in inboxes.items() for answer in inbox.take()]
        for topic, arrival, data in heard:
            answered[topic][int.from_bytes(data[8:12], "little")] = arrival * 1e-9  # The stamp's nanosec.
        return heard

    start = time.monotonic()
    for number in range(count):
        time.sleep(max(start + number / rate - time.monotonic(), 0))
        for topic, (_, messages) in streams.items():
            sent[topic][number] = time.time()
            publishers[topic].publish(messages[number])
        if number % 10 == 0:
            collect()
    last = time.monotonic()
    while time.monotonic() - last < SILENCE and any(np.isnan(times[-1]) for times in answered.values()):
        time.sleep(0.05)
        last = time.monotonic() if collect() else last
    return {topic: answered[topic] - sent[topic] for topic in ROUTES}


def measure(folder, data, rate, seconds):
    from rclpy.qos import DurabilityPolicy, QoSProfile
    from sensor_msgs.msg import JointState

    import robocal_ros as rc
    from robocal_interfaces import msg, srv

    launching, clients = plumbing("clients", "launcher"), plumbing("clients", "client")
    robot, calibration = rc.load_robot(data / "robot.urdf"), rc.load_calibration(folder)
    names, times = list(robot.joint_names), np.arange(round((WARM_UP + seconds) * rate)) / rate
    path = swinging(calibration, rc.load_samples(data / "test.csv", robot).q, times)
    streams = serialised(names, path)
    with (
        launching.private_domain(),
        launching.Launcher("bench", quiet=True) as launcher,
        clients.Client("bench", watch=launcher.check) as client,
    ):
        launcher.start("corrector", urdf=data / "robot.urdf")
        node, latched = client.node, QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        message = plumbing("ros", "calibration_messages").calibration_message("bench", calibration)
        node.create_publisher(msg.Calibration, "calibration", latched).publish(message)
        publishers = {topic: node.create_publisher(kind, topic, 100) for topic, (kind, _) in streams.items()}
        inboxes = {
            topic: plumbing("ros", "inbox").Inbox(node, kind, ROUTES[topic], QoSProfile(depth=5000))
            for topic, (kind, _) in streams.items()
        }
        home = JointState(name=names, position=path[0].tolist())
        client.wait(lambda: client.call(srv.ComputeFK, "compute_fk", joints=home).success, "the corrector")
        client.wait(publishers["trajectory_in"].get_subscription_count, "the filter")
        pid = launcher.processes["corrector"].pid
        before, start = processor_seconds(pid), time.monotonic()
        delays = send(publishers, streams, inboxes, rate)
        busy = (processor_seconds(pid) - before) / (time.monotonic() - start)
    return {topic: values[times >= WARM_UP] for topic, values in delays.items()}, busy


def report(title, delays, busy):
    print(f"{title}: the node takes {busy[0]:.2f} of a core, and waits for one {busy[1]:.0%} of the time")
    for topic, values in delays.items():
        answered = 1e3 * values[~np.isnan(values)]
        line = f"  {ROUTES[topic]:21}{len(values) - len(answered):6,} of {len(values):,} lost"
        if len(answered):
            line += "; delay: median {:.2f} ms, 99% within {:.1f} ms, at most {:.1f} ms".format(
                *np.percentile(answered, [50, 99, 100])
            )
        print(line, flush=True)


if __name__ == "__main__":
    flags = parser(__doc__)
    flags.add_argument("--rate", type=float, default=500.0, help="messages a second on each topic")
    flags.add_argument("--seconds", type=float, default=60.0, help="for this commit; the rest get at most 10")
    options = flags.parse_args()
    with checkouts(options) as (this, *others):
        runs = [("this", this, this, options.seconds)]
        for other in others:
            short = min(options.seconds, 10)
            runs += [("this, on the other's file", this, other, short), ("other", other, other, short)]
        for title, runner, maker, seconds in runs:
            report(title, *runner.run(measure, maker.calibration(), runner.data, options.rate, seconds))
