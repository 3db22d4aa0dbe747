"""`robocal follow`: turn a Cartesian path into joints."""

import argparse
import math

from robocal_ros.cli.flags.common import bounded, numbers
from robocal_ros.cli.flags.motion import add_motion_flags, deliver, motion_options
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.output.console import note, progress
from robocal_ros.correction.follow import follow
from robocal_ros.correction.tracking import Feedback
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.tables.motion_out import format_joints, typed_joints
from robocal_ros.io.tables.read import read_points
from robocal_ros.kinematics.transforms import from_quaternion


def configure(parser: argparse.ArgumentParser) -> None:
    add, number, usual = parser.add_argument, bounded(-math.inf), Feedback()
    add("calibration", metavar="CAL", help="a calibration folder")
    add("path", metavar="PATH", help="a table of x,y,z in the base link, and optionally qx,qy,qz,qw and time")
    add(
        "--start",
        metavar="Q",
        type=numbers(),
        required=True,
        help="joint values near the first point, as 0,0.5,...",
    )
    add("--step-mm", metavar="X", type=bounded(1e-3), help="add points, so that none are further apart")
    add_motion_flags(parser)
    add = parser.add_argument_group("the loop", "these matter only near singularities").add_argument
    add("--gain", metavar="K", type=number, default=usual.gain, help="between 0 and 2 (default: %(default)s)")
    add(
        "--damping",
        metavar="MU0",
        type=number,
        default=usual.damping,
        help="at a singularity (default: %(default)s)",
    )
    add(
        "--manipulability",
        metavar="W0",
        type=number,
        help="no damping above this (default: the arm's median)",
    )


def run(args: argparse.Namespace) -> int:
    feedback = Feedback(args.gain, args.damping, args.manipulability)
    calibration, options = load_calibration(args.calibration), motion_options(args)
    table = table_options(args, calibration)
    start, points = typed_joints(args.start, calibration.model.nominal, table), read_points(args.path, table)
    note(*points.notes)
    if points.orientation is None and not args.position_only:
        note("The path has no orientations, so only positions are followed.")
        options["position_only"] = True
    path = from_quaternion(
        points.position, (0, 0, 0, 1) if points.orientation is None else points.orientation
    )
    with progress() as report:
        motion = follow(
            calibration,
            path,
            start,
            time=points.time,
            step=args.step_mm and args.step_mm * 1e-3,
            payload=args.payload,
            feedback=feedback,
            progress=report,
            **options,
        )
    return deliver(motion, lambda: format_joints(motion, table), args)
