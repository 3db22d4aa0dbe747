"""Flags that say what a driver's and an instrument's messages mean, live or in a bag."""

import argparse
from dataclasses import fields

from robocal_ros.capture.settings import INSTRUMENTS, TRACKER_UNITS, TrackerSource


def add_stream_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("joint states and the instrument's readings").add_argument
    add("--joint-map", metavar="YAML", help="a file with a joint_map, if joint_states holds pendant angles")
    add("--instrument", choices=INSTRUMENTS, help="what measures (default: tracker, or as a bag shows)")
    add("--board", metavar="BOARD", help="read the camera's images, and find this ChArUco board in them")
    add("--instrument-link", metavar="LINK", help="carries the instrument, if neither the base nor the tip")
    add("--tracker-unit", choices=TRACKER_UNITS, help="of the readings' lengths (default: m)")
    for setting in (each for each in fields(TrackerSource) if each.name.endswith("_frame")):
        add("--" + setting.name.replace("_", "-"), metavar="FRAME", help=setting.metadata["help"])


def given_source(args: argparse.Namespace) -> dict[str, str]:
    """The fields of `TrackerSource` that the flags set."""
    return {f.name: value for f in fields(TrackerSource) if (value := getattr(args, f.name))}
