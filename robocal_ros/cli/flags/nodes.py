"""The flags of the commands that start nodes."""

import argparse
from typing import Any

from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.cli.flags.streams import add_stream_flags, given_source
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import load_board
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.files.text import load_yaml, read_text
from robocal_ros.io.tables.joint_map_file import load_joint_rules
from robocal_ros.io.tables.lengths import read_lengths


def add_node_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--config", metavar="YAML", help="parameters on top of the shipped configuration")
    add_stream_flags(parser)
    parser.add_argument(
        "--mount", choices=MOUNTS, help="where the camera is (default: found from the samples)"
    )
    parser.add_argument("--lengths", metavar="FILE", help="known lengths between contacts")
    parser.add_argument("--data-folder", metavar="FOLDER", help="files are kept in FOLDER/<namespace>")


def configs(args: argparse.Namespace, shipped: str) -> list[Any]:
    """The parameter files, later ones winning."""
    if args.config:
        content = load_yaml(read_text(args.config), args.config)
        nodes = content.values() if isinstance(content, dict) else [None]
        if not all(isinstance(node, dict) for node in nodes):
            raise InputError(
                f"{args.config} is not a ROS parameter file. Start from a copy of config/cell.yaml."
            )
    return [share_path(f"config/{shipped}.yaml"), *filter(None, [args.config])]


def node_parameters(args: argparse.Namespace) -> dict[str, Any]:
    given = {"base_link": args.base, "tip_link": args.tip, "data_folder": args.data_folder}
    given |= {"joint_map": args.joint_map, **given_source(args)}
    given |= {"mount": args.mount, "lengths": args.lengths, "instrument_link": args.instrument_link}
    TrackerSource(**given_source(args))  # One message for a mistake, not one from each node.
    load_joint_rules(args.joint_map)
    if args.board:
        load_board(args.board)
    if args.lengths:
        read_lengths(args.lengths)
    return {name: value for name, value in given.items() if value}
