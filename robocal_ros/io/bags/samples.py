"""The sample table in a bag: its streams go through the same sampler as those of a live cell."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.capture.branches import Branches
from robocal_ros.capture.finder import BoardFinder
from robocal_ros.capture.readings import JointReading, Sample
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings, TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import decode_reading
from robocal_ros.io.bags.reader import Bag
from robocal_ros.io.bags.topics import find_roles
from robocal_ros.io.camera.board_file import load_board
from robocal_ros.io.captured import captured_samples, from_shots
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS
from robocal_ros.io.tables.joint_map import JointRule, build_joint_map
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.progress import Progress
from robocal_ros.vision.board import Board
from robocal_ros.vision.intrinsics import Intrinsics

_FEW_STANDSTILLS = 4


def _without_pixels(sample: Sample) -> Sample:
    return replace(sample, shot=replace(sample.shot, grey=None)) if sample.shot else sample


@dataclass(frozen=True)
class BagOptions:
    """What a bag's messages mean, where they depart from ROS's conventions.

    `keep` is given each sample as it is made, so that no more than one picture is held.
    """

    source: TrackerSource = field(default_factory=TrackerSource)
    joint_map: Mapping[str, JointRule] = field(default_factory=dict)
    angle_unit: str = "rad"
    carrier: Carrier | None = None
    mount: str | None = None
    intrinsics: Intrinsics | None = None
    use_camera_info: bool = True
    keep: Callable[[Sample], Sample] = _without_pixels

    @property
    def board(self) -> Board | None:
        return load_board(self.source.board) if self.source.board else None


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
    rows, notes = bag_rows(bag, chain, settings, roles, progress, options)
    read_images = from_shots(options.board, options.intrinsics)
    samples = captured_samples(Branches(chain, options.carrier), rows, read_images, options.mount)
    return replace(samples, notes=(*notes, *samples.notes), mapped=bool(options.joint_map))


def bag_rows(
    bag: Bag,
    chain: Chain,
    settings: CaptureSettings | None,
    roles: Mapping[str, str] | None,
    progress: Progress | None,
    options: BagOptions,
) -> tuple[list[Sample], list[str]]:
    """At least one row, and notes on the streams."""
    roles = roles or find_roles(bag, Branches(chain, options.carrier).joint_names, source=options.source)
    roles = {topic: role for topic, role in roles.items() if role != "camera_info" or options.use_camera_info}
    notes = [f"Read {', '.join(roles)}."]
    sampler, rows = _sample(bag, chain, settings or CaptureSettings(), options, roles, progress)
    stops = len(rows) + sampler.streams.counts["missed_standstills"]
    can_move = options.source.kind == "tracker" and not options.carrier
    if settings is None and stops < _FEW_STANDSTILLS and can_move:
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
    return rows, notes


def _sample(
    bag: Bag,
    chain: Chain,
    settings: CaptureSettings,
    options: BagOptions,
    roles: Mapping[str, str],
    progress: Progress | None,
) -> tuple[Sampler, list[Sample]]:
    pictures = next((topic for topic, role in roles.items() if role in ("image", "compressed")), "")
    finder = BoardFinder(board, pictures) if (board := options.board) else None
    sampler = Sampler(chain, replace(settings, source=options.source), options.carrier, finder)
    sampler.map_joints(build_joint_map(options.joint_map, chain))
    radians, joints = ANGLE_UNITS[options.angle_unit], sampler.branches
    scales = {name: radians for name, slides in zip(joints.joint_names, joints.prismatic) if not slides}
    total, rows = sum(bag.counts[topic] for topic in roles), list[Sample]()
    for count, (topic, arrival, data) in enumerate(bag.messages(roles)):
        reading = decode_reading(roles[topic], data)
        if radians != 1 and isinstance(reading, JointReading):
            scaled = (scales.get(name, 1.0) * value for name, value in zip(reading.names, reading.positions))
            reading = reading._replace(positions=tuple(scaled))
        sampler.add(reading, arrival)
        if count % (100 if finder else 20_000) == 0:
            rows += map(options.keep, sampler.take())
            if progress:
                progress("reading the bag", count / total)
    sampler.flush()
    sampler.standstills.count_miss()
    return sampler, [*rows, *map(options.keep, sampler.take())]
