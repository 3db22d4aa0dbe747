"""Flags that say what a driver's and a tracker's messages mean, live or in a bag."""

import argparse
from dataclasses import fields

from robocal_ros.capture.settings import TRACKER_UNITS, TrackerSource


def add_stream_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("joint states and tracker readings").add_argument
    add("--joint-map", metavar="YAML", help="a file with a joint_map, if joint_states holds pendant angles")
    add("--tracker-unit", choices=TRACKER_UNITS, help="of the tracker's readings (default: m)")
    for setting in fields(TrackerSource)[1:]:
        add("--" + setting.name.replace("_", "-"), metavar="FRAME", help=setting.metadata["help"])


def given_source(args: argparse.Namespace) -> dict[str, str]:
    """The fields of `TrackerSource` that the flags set."""
    return {f.name: value for f in fields(TrackerSource) if (value := getattr(args, f.name))}
