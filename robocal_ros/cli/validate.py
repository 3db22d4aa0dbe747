"""`robocal validate`: the error of a calibration on fresh samples."""

import argparse

from robocal_ros.assessment.validation import validate
from robocal_ros.cli.flags.common import add_json_output
from robocal_ros.cli.flags.samples import add_samples, add_sensor_flags, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import deliver_json, note, print_table
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.io.reports.summary import error_table
from robocal_ros.io.storage.folder import load_calibration


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("calibration", metavar="CAL", help="a calibration folder")
    add_samples(parser, "a sample table or a bag that the calibration has not seen")
    parser.add_argument(
        "--refit-setup",
        action="store_true",
        help="the instrument or the reflectors have moved: find them again",
    )
    add_json_output(parser)
    add_sensor_flags(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    calibration = load_calibration(args.calibration)
    samples = sample_files(args).load(calibration.model.nominal)
    note(*samples.notes)
    result = validate(calibration, samples, args.refit_setup)
    code = verdict(result.problems, result.warnings)
    counts = {"outside_range": result.outside_range, "samples": result.sample_count}
    summary = {
        **(result.accuracy.in_mm_and_degrees() if result.accuracy else {}),
        **counts,
        "warnings": [*result.problems, *result.warnings, *samples.notes],
    }
    deliver_json(summary, args)
    if result.accuracy and not args.json:
        rows = {
            f"These {result.sample_count} samples": result.accuracy,
            "Expected (cross-validated)": calibration.accuracy,
        }
        print_table(*error_table("Error", rows))
    return code
