"""`robocal correct`: rewrite a joint trajectory for the real robot."""

import argparse

from robocal_ros.cli.flags.motion import add_motion_flags, deliver, motion_options
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.output.console import note
from robocal_ros.correction.correct import cartesian_targets, correct
from robocal_ros.errors import InputError
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.storage.frame_files import read_frame
from robocal_ros.io.tables.motion_out import format_targets
from robocal_ros.io.tables.rates import find_rates
from robocal_ros.io.tables.read import read_trajectory


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("calibration", metavar="CAL", help="a calibration folder")
    add("trajectory", metavar="TRAJECTORY", help="a table of joint values made for the nominal robot")
    add("--cartesian", action="store_true", help="write tool poses for a controller that takes those")
    add("--real-tool", metavar="FRAME", help="the tool as measured, where it differs from --tool")
    add_motion_flags(parser)


def run(args: argparse.Namespace) -> int:
    if args.cartesian and args.json and not args.out:
        raise InputError("With --json, the Cartesian targets need a file. Name it with --out.")
    calibration, options = load_calibration(args.calibration), motion_options(args)
    trajectory = read_trajectory(args.trajectory, calibration.model.nominal, table_options(args, calibration))
    poses, rates = trajectory.poses, find_rates(trajectory)
    note(*trajectory.notes, *rates.notes)
    motion = correct(
        calibration,
        poses.q,
        time=poses.time,
        velocities=rates.velocities.values if rates.velocities else None,
        accelerations=rates.accelerations.values if rates.accelerations else None,
        real_tool=None if args.real_tool is None else read_frame(args.real_tool),
        payload=poses.payload if args.payload is None else args.payload,
        approach=poses.approach[0],
        **options,
    )
    if poses.q.shape[1] < 6 and args.tool is None and args.real_tool is None:
        note("This arm can put one point in place: the tip link's origin, unless --tool names another.")
    if not args.cartesian:
        return deliver(motion, lambda: trajectory.to_csv(motion.q, rates.cells(motion)), args)
    if poses.q.shape[1] > 6:
        note("A redundant arm reaches these targets only if its controller keeps the programmed posture.")
    return deliver(
        motion, lambda: format_targets(cartesian_targets(motion, options.get("tool")), trajectory), args
    )
