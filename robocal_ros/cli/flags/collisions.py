"""The flags that say what a plan must not hit."""

import argparse
import math
from dataclasses import replace
from typing import Any

import numpy as np

from robocal_ros.assessment.workspace import Workspace
from robocal_ros.cli.flags.common import bounded, numbers
from robocal_ros.cli.output.console import note
from robocal_ros.collision.scene import CLEARANCE, MOVE_CLEARANCE
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.robots.scene import check_boxes, load_scene


def add_collision_flags(parser: argparse.ArgumentParser, for_nodes: bool = False) -> None:
    """The nodes have a clearance of their own, and read the joints beside the chain from the robot."""
    add = parser.add_argument_group("collisions", "the URDF's collision shapes are always read").add_argument
    add(
        "--obstacle",
        metavar="X,Y,Z,X,Y,Z",
        type=numbers(6),
        action="append",
        help="a further box, by two opposite corners in the base link, in m; may be repeated",
    )
    add("--srdf", metavar="FILE", help="the pairs of links that may touch")
    add(
        "--collision-clearance",
        metavar="M",
        type=bounded(0, 0.5),
        help=f"between the shapes' surfaces (default: {MOVE_CLEARANCE if for_nodes else CLEARANCE:g})",
    )
    if not for_nodes:
        add(
            "--hold",
            metavar="JOINT=VALUE",
            type=_joint_value,
            action="append",
            help="where a joint beside the chain stands, in rad or m (default: 0); may be repeated",
        )
    add(
        "--no-collisions", action="store_true", help="ignore the URDF's shapes, and leave the moves unchecked"
    )


def collision_parameters(args: argparse.Namespace) -> dict[str, Any]:
    """The nodes' parameters for the flags that were given."""
    _given(args)
    boxes = check_boxes(np.array(args.obstacle or []), "--obstacle")
    values = {
        "obstacles": "; ".join(",".join(map(str, box.ravel())) for box in boxes) or None,
        "srdf": args.srdf,
        "collision_clearance": args.collision_clearance,
        "check_collisions": False if args.no_collisions else None,
    }
    return {name: value for name, value in values.items() if value is not None}


def with_scene(args: argparse.Namespace, robot: Robot, workspace: Workspace) -> Workspace:
    """The workspace with the robot's shapes and the obstacles, if there are any."""
    given = _given(args)
    if args.no_collisions:
        return workspace
    boxes = check_boxes(np.array(args.obstacle or []), "--obstacle")
    clearance = CLEARANCE if args.collision_clearance is None else args.collision_clearance
    held = dict(args.hold or [])
    try:
        scene = load_scene(robot, boxes, args.srdf or "", clearance, workspace.floor, workspace.target, held)
    except InputError as error:
        if given:
            raise
        raise InputError(f"{error} Or plan without the shapes, and unchecked: --no-collisions.") from error
    if scene:
        note(*scene.notes)
    elif given:
        raise InputError(f"{given[0]} needs collision shapes in the URDF, or an --obstacle.")
    return replace(workspace, scene=scene)


def _given(args: argparse.Namespace) -> list[str]:
    """The flags that shape the check, none of which goes with --no-collisions."""
    flags = ("obstacle", "srdf", "collision_clearance", "hold")
    given = [f"--{flag.replace('_', '-')}" for flag in flags if getattr(args, flag, None) is not None]
    if given and args.no_collisions:
        raise InputError(f"--no-collisions leaves {given[0]} without effect. Give only one of them.")
    return given


def _joint_value(text: str) -> tuple[str, float]:
    name, equals, value = text.rpartition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"expected a joint and its value, such as rail=0.5, not '{text}'")
    return name.strip(), bounded(-math.inf)(value)
