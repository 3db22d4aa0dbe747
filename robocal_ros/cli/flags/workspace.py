"""Flags that say where the arm may stand, for `plan` and `map`."""

import argparse
import math

import numpy as np

from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.cli.flags.common import bounded, numbers, whole
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.output.console import note
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.checks import require_metres
from robocal_ros.kinematics.transforms import Array


def add_workspace_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("workspace", "in metres, in the base link").add_argument
    add("--box", metavar="X,Y,Z,X,Y,Z", type=numbers(6), help="two opposite corners that bound the reflector")
    add("--floor", metavar="Z", type=_height, help="the floor's height, or 'none' (default: 0)")
    add(
        "--clearance",
        metavar="M",
        type=bounded(0, 10),
        help="between the links' centre lines; half of it to the floor (default: a tenth of the reach)",
    )
    add("--seed", type=whole(0, 2**32), default=0, help="of the random poses that are tried (default: 0)")


def workspace_from(
    args: argparse.Namespace, chain: Chain, target: Array, known_safe: bool = False
) -> Workspace:
    """Poses that are `known_safe` are held to no floor or clearance but one that the user gave."""
    floor, clearance = (-math.inf, 0.0) if known_safe else (0.0, usual_clearance(chain))
    floor = floor if args.floor is None else args.floor
    clearance = clearance if args.clearance is None else args.clearance
    box = None if args.box is None else np.sort(np.reshape(args.box, (2, 3)), axis=0)
    if box is not None:
        require_metres("--box", box[1] - box[0], 50 * max(chain.reach, 1.0))
    return Workspace(chain, target, box, floor if math.isfinite(floor) else None, clearance)


def read_joints(path: str | None, chain: Chain, args: argparse.Namespace) -> Array | None:
    """The joint vectors of the table that a flag named, if it named one."""
    if not path:
        return None
    table = read_trajectory(path, chain, table_options(args))
    note(*table.notes)
    return table.poses.q


def _height(text: str) -> float:
    return -math.inf if text.lower() == "none" else bounded(-100, 100)(text)
