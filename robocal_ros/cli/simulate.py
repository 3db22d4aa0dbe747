"""`robocal simulate`: samples, or a bag, from a robot with seeded hidden errors."""

import argparse
import math

from robocal_ros.assessment.sensors.names import instruments_in
from robocal_ros.cli import simulate_sensors
from robocal_ros.cli.flags.common import add_robot, bounded, numbers, whole
from robocal_ros.cli.flags.stations import add_station_flags, refuse_idle_flags
from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.cli.output.console import note, write_result
from robocal_ros.errors import InputError
from robocal_ros.io.files.csv_out import format_samples
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.limits import MAX_FRAMES, MAX_ROWS
from robocal_ros.simulation.robot import EFFECTS, hidden_model
from robocal_ros.simulation.tracker import TrackerRig, measure, random_poses, run_seed, with_labels


def configure(parser: argparse.ArgumentParser) -> None:
    add_robot(parser)
    add = parser.add_argument
    add(
        "--count",
        metavar="N",
        type=whole(1, MAX_ROWS),
        default=200,
        help="random poses to measure (default: 200)",
    )
    add("--poses", metavar="TABLE", nargs="+", help="measure these joint vectors instead")
    add("--seed", type=whole(0), default=0, help="chooses the hidden errors and the cell")
    add(
        "--run",
        metavar="N",
        type=whole(0),
        default=0,
        dest="run_number",
        help="another N gives fresh poses and noise on the same robot",
    )
    add("--out", metavar="FILE", help="write the table here and not to stdout")
    add("--bag", metavar="PATH", help="write a bag instead: a folder, or a file ending in .mcap or .db3")
    add = parser.add_argument_group("the robot").add_argument
    add("--length-error-mm", type=bounded(0, 1e3), default=1.0, help="of each origin, per axis (default: 1)")
    add("--angle-error-deg", type=bounded(0, 45), default=0.1, help="of each origin, per axis (default: 0.1)")
    add("--effects", metavar="NAMES", type=_effects, default=(), help=f"all, or some of {','.join(EFFECTS)}")
    add = parser.add_argument_group("the tracker").add_argument
    add("--noise-mm", type=bounded(0, 1e3), help="per axis (default: 0.02, or the sensor's usual)")
    add("--orientation-noise-deg", type=bounded(0, 45), help="measure full poses, with this noise")
    add(
        "--outliers",
        metavar="SHARE",
        type=bounded(0, 1),
        default=0.0,
        help="of rows that are off by 1 to 300 mm",
    )
    add("--targets", metavar="N", type=whole(1, MAX_FRAMES // 2), default=1, help="reflectors")
    add("--setups", metavar="N", type=whole(1, MAX_FRAMES // 2), default=1, help="tracker positions")
    add(
        "--target-offset",
        metavar="X,Y,Z",
        type=numbers(3),
        help="of the first reflector, or a hook or probe, in the tip link",
    )
    add("--in-base-frame", action="store_true", help="measure in the base link's frame")
    add(
        "--delay",
        metavar="S",
        type=bounded(0, 1),
        default=0.0,
        help="in a bag, how late the instrument's stamps are",
    )
    add_station_flags(parser)
    simulate_sensors.add_fault_flags(parser)
    add_table_flags(parser)


def _effects(text: str) -> tuple[str, ...]:
    return EFFECTS if text == "all" else tuple(name.strip() for name in text.split(",") if name.strip())


def run(args: argparse.Namespace) -> int:
    if args.bag and args.out:
        raise InputError("Give either --out for a table or --bag for a bag, not both.")
    instruments = instruments_in(args.instrument)
    refuse_idle_flags(args, instruments, simulate_sensors.ONLY_FOR)
    robot = load_robot(args.urdf, args.base, args.tip, args.instrument_link)
    cell = {
        name: getattr(args, name)
        for name in ("effects", "targets", "setups", "in_base_frame", "target_offset")
    }
    errors = {"length": args.length_error_mm / 1e3, "angle": math.radians(args.angle_error_deg)}
    truth = hidden_model(robot.chain, args.seed, **errors, **cell, carrier=robot.carrier)
    seed = run_seed(args.seed, args.run_number)
    if instruments != ("tracker",) or robot.carrier or len(args.poses or ()) > 1:
        rigs = simulate_sensors.rigs_from(args, robot, truth, instruments)
        write = simulate_sensors.write_bag if args.bag else simulate_sensors.write_table
        write(args, robot, rigs, seed, "images" in instruments)
        return 0
    if args.poses:
        table = read_trajectory(args.poses[0], robot.chain, table_options(args))
        poses = with_labels(truth, table.poses.take(~table.via))
        note(*table.notes)
    else:
        poses = random_poses(truth, args.count, seed)
    turns = None if args.orientation_noise_deg is None else math.radians(args.orientation_noise_deg)
    tracker = {
        "noise": TrackerRig.noise if args.noise_mm is None else args.noise_mm / 1e3,
        "orientation_noise": turns,
        "outliers": args.outliers,
        "seed": seed,
    }
    if args.bag:
        from robocal_ros.io.bags.writer import write_simulated_bag

        write_simulated_bag(args.bag, robot, truth, poses, delay=args.delay, **tracker)
    else:
        write_result(format_samples(measure(truth, poses, **tracker)), args.out)
    return 0
