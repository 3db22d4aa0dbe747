"""The files of samples that a command reads."""

import argparse
from dataclasses import replace

from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.output.console import note
from robocal_ros.errors import InputError
from robocal_ros.io.tables.options import INSTRUMENTS
from robocal_ros.io.tables.runs import SampleFiles
from robocal_ros.kinematics.carrier import Carrier

_PER_FILE = {"setup": "the instrument was moved", "target": "the reflector was changed"}
_ALSO_CALLED = {"wire": "distance", "images": "image"}  # as by `robocal simulate`
_OF_SENSORS = ("instrument", "mount", "lengths", "board", "camera_info")


def add_samples(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument("samples", metavar="SAMPLES", nargs="+", help=f"{meaning}; several are joined")
    add = parser.add_argument_group("several files").add_argument
    for role, change in _PER_FILE.items():
        add(f"--{role}-per-file", action="store_true", help=f"{change} between the files")


def add_sensor_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("without a tracker").add_argument
    add(
        "--instrument",
        choices=INSTRUMENTS,
        type=lambda name: _ALSO_CALLED.get(name, name),
        help="what measured, where the columns do not tell: camera for board poses",
    )
    add("--mount", choices=MOUNTS, help="where the camera is (default: found from the samples)")
    add(
        "--lengths", metavar="FILE", help="known lengths between contacts: contact_a,contact_b,length[,sigma]"
    )
    add(
        "--instrument-link",
        metavar="LINK",
        help="the link that carries the instrument, if not the base or the tip",
    )
    add("--board", metavar="BOARD", help="the board in the images: its YAML file, or such as 9x6:28mm")
    add(
        "--camera-info",
        metavar="YAML",
        help="the camera's intrinsics in ROS's format, or `fit` (default: those beside the table, or fit)",
    )


def sample_files(args: argparse.Namespace, calibration: Calibration | None = None) -> SampleFiles:
    """`calibration` is as for `table_options`."""
    per_file = [role for role in _PER_FILE if getattr(args, f"{role}_per_file")]
    options = table_options(args, calibration, reads_points=True)
    flags = {name: value for name in _OF_SENSORS if (value := getattr(args, name, None))}
    return SampleFiles(args.samples, args.points, replace(options, **flags), per_file)


def calibrated_carrier(calibration: Calibration, link: str | None) -> Carrier | None:
    """A calibration knows its instrument's link, so a flag can only agree with it."""
    carrier = calibration.model.carrier
    if link and carrier and link != carrier.chain.tip:
        raise InputError(
            f"The calibration's instrument is on {carrier.chain.tip}, not on {link}. "
            "Leave out --instrument-link."
        )
    if link and not carrier:
        note(f"The calibration's instrument has no branch of its own, so the link {link} is not used.")
    return carrier
