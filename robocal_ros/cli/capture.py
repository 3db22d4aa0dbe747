"""robocal capture: the sample table found in a bag."""

import argparse
import math
from collections.abc import Callable
from pathlib import Path

from robocal_ros.capture.settings import NUMBERS, CaptureSettings, TrackerSource
from robocal_ros.cli.flags.common import add_bag, add_json, bounded
from robocal_ros.cli.flags.streams import add_stream_flags, given_source
from robocal_ros.cli.output import console as output
from robocal_ros.errors import InputError
from robocal_ros.io.bags.instrument import completed_source
from robocal_ros.io.bags.reader import open_bag
from robocal_ros.io.bags.samples import BagOptions, bag_samples
from robocal_ros.io.bags.to_table import image_table
from robocal_ros.io.bags.topics import bag_robot, find_roles
from robocal_ros.io.files.csv_out import format_samples
from robocal_ros.io.tables.joint_map_file import load_joint_rules

_UNITS = {"joint_tolerance": ("deg", math.pi / 180), "tracker_tolerance": ("mm", 1e-3)}
"""These settings also have a flag in the unit that the other commands use."""


def configure(parser: argparse.ArgumentParser) -> None:
    add_bag(parser)
    parser.add_argument("--out", metavar="FILE", help="write the table here (default: stdout)")
    parser.add_argument(
        "--mode",
        choices=("standstill", "continuous"),
        help="default: standstill, or continuous if the robot hardly stands still",
    )
    for setting in NUMBERS:
        flag, about = "--" + setting.name.replace("_", "-"), setting.metadata
        add = parser.add_mutually_exclusive_group().add_argument
        meaning = f"{about['help']} (default: {setting.default:g})"
        add(flag, metavar=about["unit"].upper(), type=bounded(*about["range"]), help=meaning)
        if setting.name in _UNITS:
            unit, size = _UNITS[setting.name]
            meaning = f"the same in {unit} (default: {getattr(CaptureSettings, setting.name) / size:.2g})"
            in_unit = _in_unit(size, *about["range"])
            add(f"{flag}-{unit}", dest=setting.name, metavar=unit.upper(), type=in_unit, help=meaning)
    add_stream_flags(parser)
    add_json(parser)


def _in_unit(size: float, lowest: float, highest: float) -> Callable[[str], float]:
    return lambda text: size * bounded(lowest / size, highest / size)(text)


def run(args: argparse.Namespace) -> int:
    names = ("mode", *(setting.name for setting in NUMBERS))
    given = {name: value for name in names if (value := getattr(args, name)) is not None}
    settings = CaptureSettings(**given) if given else None
    source, rules = TrackerSource(**given_source(args)), load_joint_rules(args.joint_map)
    with open_bag(args.bag) as bag, output.progress() as progress:
        robot = bag_robot(bag, args.urdf, args.base, args.tip, args.instrument_link)
        source = completed_source(bag, source, args.tracker_topic)
        options = BagOptions(source, rules, carrier=robot.carrier)
        roles = find_roles(bag, robot.all_joint_names, args.joint_topic, args.tracker_topic, source)
        work = bag, robot.chain, settings, roles, progress, options
        if source.kind != "image":
            samples = bag_samples(*work)
            table, count, notes = format_samples(samples), len(samples), list(samples.notes)
        elif args.out:
            table, count, notes = image_table(Path(args.out).parent, *work)
        else:
            raise InputError("The pictures become files beside the table. Name the table with --out.")
    for note in (*notes, f"Found {count} samples."):
        output.note(note)
    if args.out or not args.json:
        output.write_result(table, args.out)
    if args.json:
        output.print_json({"samples": count, "notes": notes, "table": None if args.out else table})
    return 0
