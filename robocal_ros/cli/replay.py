"""robocal replay: play a bag through the capture and identification nodes, as replay.launch.xml does."""

import argparse

from robocal_ros.calibration.model.structure import MODELS
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.cli.flags.common import add_bag, add_json
from robocal_ros.cli.flags.nodes import add_node_flags, configs, node_parameters
from robocal_ros.cli.flags.streams import given_source
from robocal_ros.cli.output import console as output
from robocal_ros.io.bags.instrument import completed_source
from robocal_ros.io.bags.reader import open_bag
from robocal_ros.io.bags.topics import bag_robot
from robocal_ros.io.storage.folder import check_destination
from robocal_ros.io.storage.shelf import copy_calibration
from robocal_ros.nodes.clients.launcher import Launcher, private_domain, require_ros
from robocal_ros.signals import stop_signals

_NAMESPACE = "robocal_replay"


def configure(parser: argparse.ArgumentParser) -> None:
    add_bag(parser)
    parser.add_argument("--out", metavar="CAL", help="copy the calibration from the data folder to here")
    parser.add_argument("--model", choices=MODELS, default="auto", help="as for robocal calibrate")
    add_node_flags(parser)
    add_json(parser)


def run(args: argparse.Namespace) -> int:
    require_ros()
    from robocal_ros.nodes.clients.client import Client, succeeded
    from robocal_ros.nodes.player import replay

    if args.out:
        check_destination(args.out)
    with open_bag(args.bag) as bag, private_domain(), stop_signals() as stop:
        robot = bag_robot(bag, args.urdf, args.base, args.tip, args.instrument_link)
        values = node_parameters(args)
        if args.instrument or not args.config:  # Otherwise the file says what measures.
            source = completed_source(bag, TrackerSource(**given_source(args)), args.tracker_topic)
            values |= {"instrument": source.instrument, "board": source.board}
        topics = args.joint_topic, args.tracker_topic
        with Launcher(_NAMESPACE, configs(args, "cell"), quiet=True) as launcher:
            launcher.start("capture", use_sim_time=True, **values)
            launcher.start("identification", **values)
            with Client(_NAMESPACE, stop, launcher.check) as client, output.progress() as progress:
                captured, result = replay(client, bag, robot, topics, args.model, progress)
    for note in (*bag.notes, captured.message):
        output.note(note)
    succeeded(result)
    if args.out:
        copy_calibration(result.folder, args.out)
        result.folder = args.out
    if args.json:
        figures = {"samples": len(captured.samples), "outliers": result.outliers, "folder": result.folder}
        output.print_json(
            {"model": result.calibration.model, "warnings": result.calibration.warnings, **figures}
        )
    else:
        print(f"{result.message}\nSaved in {result.folder}")
    return 0
