"""The sample table in a bag: its streams go through the same sampler as those of a live cell."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.capture.readings import JointReading, Sample, to_samples
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings, TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import decode_reading
from robocal_ros.io.bags.reader import Bag
from robocal_ros.io.bags.topics import find_roles
from robocal_ros.io.tables.headers import ANGLE_UNITS
from robocal_ros.io.tables.joint_map import JointRule, build_joint_map
from robocal_ros.kinematics.chain import Chain
from robocal_ros.progress import Progress

_FEW_STANDSTILLS = 4


@dataclass(frozen=True)
class BagOptions:
    """What a bag's messages mean, where they depart from ROS's conventions."""

    source: TrackerSource = field(default_factory=TrackerSource)
    joint_map: Mapping[str, JointRule] = field(default_factory=dict)
    angle_unit: str = "rad"


def bag_samples(
    bag: Bag,
    chain: Chain,
    settings: CaptureSettings | None = None,
    roles: Mapping[str, str] | None = None,
    progress: Progress | None = None,
    options: BagOptions | None = None,
) -> Samples:
    """One sample per standstill. Without `settings`, a robot that never stops is sampled continuously."""
    options = options or BagOptions()
    roles = roles or find_roles(bag, chain.joint_names, on_tf=options.source.on_tf)
    notes = [f"Read {', '.join(roles)}."]
    sampler, rows = _sample(bag, chain, settings or CaptureSettings(), options, roles, progress)
    stops = len(rows) + sampler.streams.counts["missed_standstills"]
    if settings is None and stops < _FEW_STANDSTILLS:
        moving, more = _sample(bag, chain, CaptureSettings("continuous"), options, roles, progress)
        if more:
            notes.append("The robot hardly stands still, so the samples were taken in motion.")
            sampler, rows = moving, more
    faults = sampler.faults()
    if not rows and "unit" in faults:
        raise InputError(f"The bag {bag.path} gives no samples. {faults['unit']}")
    notes += bag.notes + list(faults.values()) + sampler.timing()
    if not rows:
        raise InputError(" ".join([f"The bag {bag.path} gives no samples: {sampler.obstacle()}.", *notes]))
    return replace(to_samples(chain.joint_names, rows, notes), mapped=bool(options.joint_map))


def _sample(
    bag: Bag,
    chain: Chain,
    settings: CaptureSettings,
    options: BagOptions,
    roles: Mapping[str, str],
    progress: Progress | None,
) -> tuple[Sampler, list[Sample]]:
    sampler = Sampler(chain, replace(settings, source=options.source))
    sampler.map_joints(build_joint_map(options.joint_map, chain))
    radians = ANGLE_UNITS[options.angle_unit]
    scales = {name: radians for name, slides in zip(chain.joint_names, chain.prismatic) if not slides}
    total = sum(bag.counts[topic] for topic in roles)
    for count, (topic, arrival, data) in enumerate(bag.messages(roles)):
        reading = decode_reading(roles[topic], data)
        if radians != 1 and isinstance(reading, JointReading):
            scaled = (scales.get(name, 1.0) * value for name, value in zip(reading.names, reading.positions))
            reading = reading._replace(positions=tuple(scaled))
        sampler.add(reading, arrival)
        if progress and count % 20_000 == 0:
            progress("reading the bag", count / total)
    sampler.flush()
    return sampler, sampler.take()
