"""Samples from wherever they are: a table or a bag."""

from pathlib import Path

from robocal_ros.calibration.measurements.camera import camera_samples
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.io.bags.instrument import completed_source
from robocal_ros.io.bags.reader import Bag, is_bag, open_bag
from robocal_ros.io.bags.samples import BagOptions, bag_samples
from robocal_ros.io.bags.topics import bag_robot
from robocal_ros.io.camera.camera_info import load_camera_info
from robocal_ros.io.robots.load import Robot, load_robot
from robocal_ros.io.tables.read import TableOptions, read_samples
from robocal_ros.io.tables.readings.images import FIT
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.progress import Progress


def load_measurements(
    path: str | Path,
    urdf: str | None,
    base: str | None = None,
    tip: str | None = None,
    options: TableOptions | None = None,
    progress: Progress | None = None,
    instrument_link: str | None = None,
) -> tuple[Robot, Samples]:
    """The robot and its samples. Only a bag can do without `urdf`, by its robot_description."""
    if is_bag(path):
        with open_bag(path) as bag:
            robot = bag_robot(bag, urdf, base, tip, instrument_link)
            return robot, _bag_samples(bag, robot.chain, robot.carrier, options, progress)
    if not urdf:
        raise InputError(
            f"{path} is not a bag, so it does not describe the robot. Name the robot with --urdf."
        )
    robot = load_robot(urdf, base, tip, instrument_link)
    return robot, read_samples(path, robot.chain, options, robot.carrier)


def load_samples(
    path: str | Path, chain: Chain, options: TableOptions | None = None, carrier: Carrier | None = None
) -> Samples:
    """The samples of a known chain."""
    if not is_bag(path):
        return read_samples(path, chain, options, carrier)
    with open_bag(path) as bag:
        return _bag_samples(bag, chain, carrier, options)


def _bag_samples(
    bag: Bag,
    chain: Chain,
    carrier: Carrier | None,
    options: TableOptions | None,
    progress: Progress | None = None,
) -> Samples:
    options = options or TableOptions()
    if options.columns or options.sheet or options.points or options.orientation or options.orientation_unit:
        raise InputError(
            "Of the options for tables, a bag takes only the length unit, the angle unit and the joint map. "
            f"Leave out the others, or first make a table: robocal capture {bag.path} --out samples.csv"
        )
    given = TrackerSource(
        options.length_unit or "m", instrument=options.instrument or "tracker", board=str(options.board or "")
    )
    meaning = BagOptions(
        given if options.instrument == "tracker" else completed_source(bag, given),
        options.joint_map,
        options.angle_unit or "rad",
        carrier,
        options.mount,
        load_camera_info(options.camera_info) if options.camera_info and options.camera_info != FIT else None,
        use_camera_info=options.camera_info is None,
    )
    samples = bag_samples(bag, chain, progress=progress, options=meaning)
    expected = options.camera_expected and not options.instrument and samples.orientation is not None
    return camera_samples(samples, options.mount) if expected and not samples.kinds else samples
