"""`robocal calibrate`: samples and a URDF in, a calibration folder out."""

import argparse
import hashlib
from dataclasses import replace
from pathlib import Path
from textwrap import fill

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.fitting.solver import MAX_ITERATIONS
from robocal_ros.calibration.hand_eye import hand_eyes
from robocal_ros.calibration.model.structure import MODELS
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.common import add_json, add_robot, whole
from robocal_ros.cli.flags.samples import add_samples, add_sensor_flags, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import note, print_json, print_table, progress
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.io.reports import equipment, summary
from robocal_ros.io.reports.figures import Table
from robocal_ros.io.storage.camera_files import HAND_EYE_FILE, saved_name
from robocal_ros.io.storage.folder import check_destination, save_calibration

_WIDTH = 100


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_samples(parser, "a sample table or a bag")
    add_robot(parser, required=False)
    add("--out", metavar="CAL", required=True, help="the calibration folder to write")
    add("--model", choices=MODELS, default="auto", help="what to identify (default: auto)")
    add("--in-base-frame", action="store_true", help="the measurements are in the base link's frame already")
    for flag, effect in (("--fix", "keep at nominal"), ("--free", "add to the model")):
        add(
            flag,
            metavar="NAMES",
            type=_names,
            action="extend",
            default=[],
            help=f"parameters to {effect}, as in 'joint_2.offset,joint_6.*'",
        )
    add("--max-iterations", metavar="N", type=whole(1), default=MAX_ITERATIONS, help="stop the solver early")
    add("--no-report", action="store_true", help="do not write report.html")
    add_json(parser)
    add_sensor_flags(parser)
    add_table_flags(parser)


def _names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",") if name.strip()]


def run(args: argparse.Namespace) -> int:
    check_destination(args.out)
    with progress() as report:
        report("reading", 0.0)
        robot, samples = sample_files(args).load_with_robot(
            args.urdf, args.base, args.tip, report, args.instrument_link
        )
        note(*samples.notes)
        options = {name: getattr(args, name) for name in ("in_base_frame", "fix", "free", "max_iterations")}
        result = calibrate(robot.chain, samples, args.model, progress=report, **options)
        if all(Path(path).is_file() for path in args.samples):
            result = replace(result, inputs={**result.inputs, "samples_sha256": _file_digest(args.samples)})
        report("saving", 0.97)
        folder = save_calibration(args.out, result, robot, report=not args.no_report)
    code = verdict(result.problems, result.warnings)
    if args.json:
        # A program that reads only `warnings` must learn of the problems too.
        remarks = [*result.problems, *result.warnings, *samples.notes]
        print_json(summary.as_json(result) | {"warnings": remarks, "folder": str(folder)})
    else:
        _print(result, folder)
    return code


def _file_digest(paths: list[str]) -> str:
    """Of the files, one after another."""
    digest = hashlib.sha256()
    for path in paths:
        with open(path, "rb") as file:
            while block := file.read(2**20):
                digest.update(block)
    return digest.hexdigest()


def _print(result: Calibration, folder: Path) -> None:
    print(summary.headline(result))
    if result.trusted or not result.estimate:
        _section(summary.accuracy_table(result), after=summary.ASSUMPTIONS * bool(result.estimate))
    _section(summary.residual_table(result), after=summary.NOT_ACCURACY)
    if gains := summary.gain_rows(result):
        _section((["Term", "Lowers the mean error by"], gains))
    elif terms := summary.terms(result):
        print(f"\nTerms beyond geometry: {', '.join(terms)}.")
    elif result.kind not in ("nominal", "geometric", "auto") and result.trusted:
        blocks = result.model.blocks
        rows = summary.parameter_rows(result, slice(blocks.carrier.start, blocks.geometry.stop))
        _section((summary.PARAMETER_HEADER, rows))
    if not result.trusted:
        print(f"\nSaved to {folder}, without a robot.urdf.")
        return
    for camera in (cameras := hand_eyes(result)):
        print("\n" + fill(equipment.hand_eye_title(camera), _WIDTH))
        print_table(*equipment.hand_eye_table(camera))
    _section(equipment.equipment_table(result))
    joint = f", with the camera's joint in {saved_name(folder, HAND_EYE_FILE)}" if cameras else ""
    print(f"\nSaved to {folder}{joint}.")


def _section(table: Table, after: str = "") -> None:
    """Nothing for a table without rows."""
    if table[1]:
        print()
        print_table(*table)
        if after:
            print(fill(after, _WIDTH))
