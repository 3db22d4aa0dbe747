"""`robocal tool`: the tool centre point from poses that touch one point."""

import argparse

import numpy as np

from robocal_ros.calibration.model.model import bare_model
from robocal_ros.cli.flags.common import add_json_output, add_robot
from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.cli.output.console import deliver_json, note
from robocal_ros.cli.output.frames import as_flag, print_residuals
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.errors import InputError
from robocal_ros.frames.tool import fit_tool
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.io.tables.touch_points import touch_doubts


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("table", metavar="TABLE", help="the joint values of three or more touches")
    parser.add_argument("--calibration", metavar="CAL", help="a calibration folder, in place of --urdf")
    add_robot(parser, required=False)
    add_json_output(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    if bool(args.urdf) == bool(args.calibration) or (args.calibration and (args.base or args.tip)):
        raise InputError(
            "Name the robot with either --urdf or --calibration; --base and --tip go with --urdf."
        )
    calibration = load_calibration(args.calibration) if args.calibration else None
    model = calibration.model if calibration else bare_model(load_robot(args.urdf, args.base, args.tip).chain)
    table = read_trajectory(args.table, model.nominal, table_options(args, calibration))
    note(*table.notes)
    fit = fit_tool(model.tip(table.poses.q, table.poses.approach, table.poses.payload))
    problems, warnings = touch_doubts(calibration, table.poses) if calibration else ((), ())
    problems, warnings = problems + fit.problems, warnings + fit.warnings
    summary = {
        "xyz": fit.xyz,
        "rms_mm": 1e3 * fit.rms,
        "residuals_mm": 1e3 * np.linalg.norm(fit.residuals, axis=1),
        "uncertainty": {"position_mm": 1e3 * fit.sigma},
        "point": fit.point,
        "problems": problems,
        "warnings": warnings,
    }
    deliver_json(summary, args)
    if not args.json:
        print(f"Tool centre point in {model.nominal.tip} (m): {as_flag(fit.xyz, 6)}")
        print(f"Uncertainty (1σ): {as_flag(1e3 * fit.sigma, 3)} mm")
        print(f"It touched {as_flag(fit.point, 6)} in {model.nominal.base}, to {1e3 * fit.rms:.3f} mm RMS.")
        print_residuals(fit.residuals)
    return verdict(problems, warnings)
