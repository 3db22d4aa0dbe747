"""`robocal validate`: the error of a calibration on fresh samples."""

import argparse
from dataclasses import replace
from pathlib import Path

from robocal_ros.assessment.validation import Validation, validate
from robocal_ros.calibration.measurements.kinds import kinds_of, split
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.common import add_json_output
from robocal_ros.cli.flags.samples import add_samples, add_sensor_flags, calibrated_carrier, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import deliver_json, note, print_table
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.errors import InputError
from robocal_ros.io.reports.figures import error_table, residual_key, residual_rows, shown_unit
from robocal_ros.io.reports.summary import NOT_ACCURACY
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.storage.folder import URDF, load_calibration
from robocal_ros.io.tables.runs import SampleFiles


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("calibration", metavar="CAL", help="a calibration folder")
    add_samples(parser, "a sample table or a bag that the calibration has not seen")
    parser.add_argument(
        "--refit-setup",
        action="store_true",
        help="the instrument, the reflectors or the fixtures are new or have moved: find them again",
    )
    add_json_output(parser)
    add_sensor_flags(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    calibration = load_calibration(args.calibration)
    samples = _samples(args, calibration)
    note(*samples.notes)
    result = validate(calibration, samples, args.refit_setup)
    code = verdict(result.problems, result.warnings)
    summary = {
        **(
            result.accuracy.in_mm_and_degrees()
            if result.accuracy
            else dict.fromkeys(("position_mm", "orientation_deg"))
        ),
        "residuals": {
            residual_key(name, result.units[name]): errors.scaled(shown_unit(result.units[name])[0])
            for name, errors in result.residuals.items()
        },
        "outside_range": result.outside_range,
        "samples": result.sample_count,
        "warnings": [*result.problems, *result.warnings, *samples.notes],
    }
    deliver_json(summary, args)
    if not args.json:
        _print(calibration, result, samples)
    return code


def _samples(args: argparse.Namespace, calibration: Calibration) -> Samples:
    """Of the calibration's own instrument, on its link. With --refit-setup, poses are a tracker's."""
    files, model = sample_files(args), calibration.model
    if not args.refit_setup:
        expected = "camera" in calibration.instruments and "tracker" not in calibration.instruments
        files = replace(files, options=replace(files.options, camera_expected=expected))
        return files.load(model.nominal, calibrated_carrier(calibration, args.instrument_link))
    if args.instrument_link and not (model.carrier and model.carrier.chain.tip == args.instrument_link):
        urdf = Path(args.calibration) / URDF
        return files.load(
            model.nominal,
            load_robot(urdf, model.nominal.base, model.nominal.tip, args.instrument_link).carrier,
        )
    if args.instrument_link or not model.carrier:
        return files.load(model.nominal, model.carrier)
    return _carried_or_standing(files, calibration)


def _carried_or_standing(files: SampleFiles, calibration: Calibration) -> Samples:
    """An instrument of another kind, or a tracker without the carrier's joints, stands on the base."""
    model = calibration.model
    try:
        samples = files.load(model.nominal, model.carrier)
    except InputError:
        samples = files.load(model.nominal)
        if any(kind.name in calibration.instruments for kind in samples.kinds):
            raise
        return samples
    is_known = any(kind.name in calibration.instruments for kind in kinds_of(samples))
    return samples if is_known else files.load(model.nominal)


def _print(calibration: Calibration, result: Validation, samples: Samples) -> None:
    if result.accuracy:
        count = sum(len(part) for kind, _, part in split(samples) if kind.measures_tool)
        basis = "estimated" if calibration.estimate else "cross-validated"
        rows = {f"These {count} samples": result.accuracy, f"Expected ({basis})": calibration.accuracy}
        print_table(*error_table("Error", rows))
    lines = []
    for name, errors in result.residuals.items():
        expected = calibration.sensor_residuals.get(name)
        cases = {"these samples": errors} | ({"expected": expected.calibrated} if expected else {})
        lines += residual_rows(name, result.units[name], cases)
    if lines:
        print(end="\n" * bool(result.accuracy))
        print_table(["Residual", "Mean", "RMS", "Max", "Unit"], lines)
        print(NOT_ACCURACY)
