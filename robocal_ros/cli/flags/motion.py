"""The flags and the output that `correct` and `follow` share."""

import argparse
import math
from collections.abc import Callable
from typing import Any

from robocal_ros.cli.flags.common import add_json, bounded
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import note, print_json, write_result
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.correction.motion import Motion, Tolerance
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.reports.motion_plot import plot_motion
from robocal_ros.io.storage.frame_files import read_frame
from robocal_ros.io.tables.motion_out import feasibility_columns, format_feasibility

_LIMITS = {
    "position": ("tolerance_mm", 1e-3, "how far the tool may miss a point"),
    "orientation": ("tolerance_deg", math.pi / 180, "the same for its orientation"),
    "turn": ("max_correction_deg", math.pi / 180, "the largest correction of a revolute joint"),
    "slide": ("max_correction_mm", 1e-3, "the same for a prismatic joint"),
    "roughness": ("max_roughness", 1.0, "the factor by which correcting may raise the peak acceleration"),
}


def add_motion_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="FILE", help="write the trajectory here and not to stdout")
    add("--position-only", action="store_true", help="leave the tool's orientation free")
    add("--payload", metavar="KG", type=bounded(0), help="the load at the tip (default: as calibrated)")
    add_json(parser)
    about = "x,y,z or x,y,z,qx,qy,qz,qw in metres, or a file written by `fit-frame --json` or `tool --json`"
    add = parser.add_argument_group("frames", about).add_argument
    add("--tool", metavar="FRAME", help="the tool in the tip link")
    add("--virtual-object", metavar="FRAME", help="the work object in the base link, as programmed")
    add("--real-object", metavar="FRAME", help="the work object in the base link, as measured")
    add = parser.add_argument_group("feasibility").add_argument
    for field, (name, unit, meaning) in _LIMITS.items():
        default = getattr(Tolerance(), field) / unit
        flag, words = f"--{name.replace('_', '-')}", f"{meaning} (default: {default:g})"
        add(flag, metavar="X", type=bounded(1e-6), default=default, help=words)
    add(
        "--feasibility", metavar="FILE", help="write each point's error, manipulability, damping and breaches"
    )
    add("--plot", metavar="FILE", help="plot deviation and manipulability along the path: png, svg or pdf")
    add("--force", action="store_true", help="write the trajectory even if it is not feasible; still exit 3")
    add_table_flags(parser)


def motion_options(args: argparse.Namespace) -> dict[str, Any]:
    """Keywords for `correct` and `follow`."""
    frames = {
        name: read_frame(text)
        for name in ("tool", "virtual_object", "real_object")
        if (text := getattr(args, name)) is not None
    }
    tolerance = Tolerance(**{field: getattr(args, name) * unit for field, (name, unit, _) in _LIMITS.items()})
    return {**frames, "tolerance": tolerance, "position_only": args.position_only}


def deliver(motion: Motion, table: Callable[[], str], args: argparse.Namespace) -> int:
    """Write what was asked for, the trajectory only if it is feasible or forced. Returns the exit code."""
    if args.plot:
        plot_motion(motion, args.plot)
    if args.feasibility:
        write_file(args.feasibility, format_feasibility(motion))
    given = motion.feasible or args.force
    if given and (args.out or not args.json):
        write_result(table(), args.out)
    problems, warnings = motion.problems, motion.warnings
    if args.json:
        print_json(
            {
                "feasible": motion.feasible,
                "problems": problems,
                "warnings": warnings,
                "joint_names": motion.calibration.model.nominal.joint_names,
                "joints": motion.q if given else None,
                "time": motion.time,
                "points": feasibility_columns(motion),
            }
        )
    code = verdict(problems, warnings)
    if not given:
        note("No trajectory was written. --force writes it all the same, and --plot shows where it fails.")
    elif not code:
        note(f"On the calibrated model, the tool is within {motion.deviation()} of every point.")
    return code
