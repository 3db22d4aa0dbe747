"""The files of samples that a command reads."""

import argparse

from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.io.tables.runs import SampleFiles

_PER_FILE = {"setup": "the instrument was moved", "target": "the reflector was changed"}


def add_samples(parser: argparse.ArgumentParser, meaning: str) -> None:
    parser.add_argument("samples", metavar="SAMPLES", nargs="+", help=f"{meaning}; several are joined")
    add = parser.add_argument_group("several files").add_argument
    for role, change in _PER_FILE.items():
        add(f"--{role}-per-file", action="store_true", help=f"{change} between the files")


def sample_files(args: argparse.Namespace, calibration: Calibration | None = None) -> SampleFiles:
    """`calibration` is as for `table_options`."""
    per_file = [role for role in _PER_FILE if getattr(args, f"{role}_per_file")]
    options = table_options(args, calibration, reads_points=True)
    return SampleFiles(args.samples, args.points, options, per_file)
