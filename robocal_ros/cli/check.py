"""`robocal check`: what has changed since the calibration, from about ten poses."""

import argparse
from pathlib import Path

import numpy as np

from robocal_ros.assessment.checking.check import CHANGED, UNCHANGED, check
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.common import add_json
from robocal_ros.cli.flags.samples import add_samples, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import note, print_json
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.io.robots.load import Robot, load_robot
from robocal_ros.io.storage.folder import URDF, check_destination, load_calibration, save_calibration


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("calibration", metavar="CAL", help="a calibration folder")
    add_samples(parser, "about ten fresh poses, as a sample table or a bag")
    parser.add_argument("--mend", action="store_true", help="put right what has changed, and keep the rest")
    parser.add_argument("--out", metavar="CAL", help="the folder for the mended calibration")
    add_json(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    if args.mend != bool(args.out):
        raise InputError("--mend and --out go together: name the folder for the mended calibration.")
    calibration = load_calibration(args.calibration)
    if args.mend:
        check_destination(args.out)
    samples = sample_files(args, calibration).load(calibration.model.nominal)
    note(*samples.notes)
    result, folder = check(calibration, samples), None
    if args.mend and result.verdict in (CHANGED, UNCHANGED):
        folder = save_calibration(args.out, result.mended(), _robot(Path(args.calibration), calibration))
    verdict((), result.warnings)
    if args.json:
        findings = [
            {"kind": f.kind, "joint": f.joint, "mm": f.shift * 1e3, "deg": np.degrees(f.turn), "text": f.text}
            for f in result.findings
        ]
        measured = result.validation.accuracy
        print_json(
            {"verdict": result.verdict, "summary": result.summary, "findings": findings}
            | (measured.in_mm_and_degrees() if measured else {})
            | {"warnings": [*result.warnings, *samples.notes], "folder": folder and str(folder)}
        )
    else:
        print(result.summary)
        if folder or result.verdict == CHANGED:
            print(f"Saved to {folder}." if folder else "To put just that right, add --mend --out FOLDER.")
    holds = calibration.trusted and (folder or result.verdict == UNCHANGED)
    return 0 if holds else UntrustedError.exit_code


def _robot(path: Path, calibration: Calibration) -> Robot:
    """The calibration's own URDF, which is patched once more."""
    urdf, chain = (path if path.is_dir() else path.parent) / URDF, calibration.model.nominal
    if not urdf.exists():
        raise InputError(f"There is no {urdf} to mend. Name the whole folder of a trusted calibration.")
    return load_robot(urdf, chain.base, chain.tip)
