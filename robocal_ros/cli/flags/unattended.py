"""The flags of `robocal cell --auto`."""

import argparse
import math
from typing import Any

from robocal_ros.cli.flags.common import bounded, numbers
from robocal_ros.errors import InputError

_FLAGS = ("goal_mm", "minutes", "range", "box", "name", "start_over")


def add_unattended_flags(parser: argparse.ArgumentParser) -> None:
    about = "with --sim or --enable-motion it starts the nodes too; else it uses those that are running"
    add = parser.add_argument_group("calibrate unattended", about).add_argument
    add("--auto", action="store_true", help="find the instrument, measure, fit, prove, and make it active")
    meaning = "the mean position error to reach (default: as small as further poses make it)"
    add("--goal-mm", metavar="MM", type=bounded(1e-4, 10), help=meaning)
    add("--minutes", metavar="MIN", type=bounded(0.01, 1440), help="the time budget (default: 60)")
    meaning = "a joint's safe range in rad or m; without collision shapes, give one for every joint"
    add("--range", metavar="JOINT=LOW,HIGH", type=_joint_range, action="append", help=meaning)
    meaning = "two opposite corners that bound the target, in m in the base link"
    add("--box", metavar="X,Y,Z,X,Y,Z", type=numbers(6), help=meaning)
    add("--name", help="of the calibration (default: the date and time)")
    add("--start-over", action="store_true", help="do not go on with an unfinished run")


def check_unattended_flags(args: argparse.Namespace) -> None:
    given = [flag for flag in _FLAGS if getattr(args, flag)]
    if given and not args.auto:
        raise InputError(f"--{given[0].replace('_', '-')} needs --auto.")
    manual = [flag for flag in ("run_plan", "identify", "target", "setup") if getattr(args, flag)]
    if manual and args.auto:
        raise InputError(f"--auto leaves no place for --{manual[0].replace('_', '-')}. Give one of them.")


def goal_fields(args: argparse.Namespace) -> dict[str, Any]:
    """Of the action calibrate_cell."""
    names, lower, upper = map(list, zip(*args.range)) if args.range else ([], [], [])
    return {
        "goal": (args.goal_mm or 0.0) / 1e3,
        "time_budget": (args.minutes or 0.0) * 60,
        "joint_names": names,
        "lower": lower,
        "upper": upper,
        "within": list(args.box or ()),
        "name": args.name or "",
        "start_over": args.start_over,
    }


def _joint_range(text: str) -> tuple[str, float, float]:
    name, equals, ends = text.rpartition("=")
    if not equals or ends.count(",") != 1:
        raise argparse.ArgumentTypeError(f"expected a joint and two ends, such as joint_1=-1,1, not '{text}'")
    low, high = map(bounded(-math.inf), ends.split(","))
    return name.strip(), low, high
