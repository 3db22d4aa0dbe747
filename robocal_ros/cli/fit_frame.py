"""`robocal fit-frame`: a work object from matched points."""

import argparse

import numpy as np

from robocal_ros.cli.flags.common import add_json_output
from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.cli.output.console import deliver_json, note
from robocal_ros.cli.output.frames import print_residuals, print_transform, print_uncertainty, uncertainty
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.frames.registration import fit_frame
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.storage.frame_files import read_frame
from robocal_ros.io.tables.touch_points import matching_order, read_matched_points
from robocal_ros.kinematics.transforms import to_dict


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", metavar="FROM", help="a point table, such as points in the work object's own frame")
    add("target", metavar="TO", help="the same points in another frame, or the joints that touched them")
    add("--calibration", metavar="CAL", help="a calibration folder, for a table of joint values")
    add(
        "--tool",
        metavar="FRAME",
        help="the point that touched: x,y,z in the tip link (m), or a `tool --out` file",
    )
    add_json_output(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    calibration = load_calibration(args.calibration) if args.calibration else None
    tool = None if args.tool is None else read_frame(args.tool)
    source, target = (
        read_matched_points(path, calibration, tool, table_options(args, calibration))
        for path in (args.source, args.target)
    )
    note(*source.notes, *target.notes)
    fit = fit_frame(source.position, target.position[matching_order(source, target)])
    problems = (*dict.fromkeys(source.problems + target.problems), *fit.problems)
    warnings = source.warnings + target.warnings + fit.warnings
    summary = {
        "transform": to_dict(fit.transform),
        "rms_mm": 1e3 * fit.rms,
        "residuals_mm": 1e3 * np.linalg.norm(fit.residuals, axis=1),
        "uncertainty": uncertainty(fit.covariance),
        "scale": fit.scale,
        "problems": problems,
        "warnings": warnings,
    }
    deliver_json(summary, args)
    if not args.json:
        print_transform(
            f"From {args.source} to {args.target}, with {1e3 * fit.rms:.3f} mm RMS left:", fit.transform
        )
        print_uncertainty("Uncertainty (1σ)", fit.covariance)
        print_residuals(fit.residuals, None if source.name is None else source.name.tolist())
    return verdict(problems, warnings)
