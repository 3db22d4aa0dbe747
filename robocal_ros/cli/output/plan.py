"""Hand over a plan: its table or JSON, its picture and markers, and what was and was not checked."""

import argparse
from typing import Any

import numpy as np

from robocal_ros.assessment.plan_view import view_of
from robocal_ros.assessment.route import SPEEDS, Route, duration
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.cli.flags.common import add_json, bounded
from robocal_ros.cli.output.console import note, print_json, warn, write_result
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.reports.plan_markers import plan_markers
from robocal_ros.io.reports.plan_plot import plan_figure
from robocal_ros.io.reports.plots import save_figure
from robocal_ros.io.tables.trajectory import VIA
from robocal_ros.kinematics.transforms import Array

UNCHECKED = (
    "The planner does not know the cell's obstacles, the tool's shape or the cables, and does not check the "
    "moves between poses. Try the plan in a simulator or at low speed first."
)
_NO_START = "The move to the first row was not checked. For that, give the robot's present joints as --start."

_AT_A_ROW, _AT_A_POSE = 0.4, 0.4
"""Seconds that the nodes take to see the robot at rest and start a move, and to take a sample."""


def add_plan_output(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", metavar="FILE", help="write the poses here instead of to stdout")
    add_json(parser)
    add("--plot", metavar="FILE", help="draw the plan among its obstacles, as .png, .svg or .pdf")
    add("--markers", metavar="FILE", help="write a MarkerArray for RViz, as YAML")
    for flag, unit, speed in zip(("joint", "slide"), ("rad/s", "m/s"), SPEEDS):
        meaning = f"as the nodes' parameter, in {unit}, for the expected duration (default: {speed:g})"
        add(f"--max-{flag}-speed", metavar="V", type=bounded(1e-4, 10), default=speed, help=meaning)


def deliver_plan(
    args: argparse.Namespace, workspace: Workspace, route: Route, figures: dict[str, Any], urdf: str
) -> None:
    chain, start = workspace.chain, np.array(args.start) if args.start else None
    seconds = seconds_of(args, workspace, route, start)
    summary = summarise(workspace, route, seconds)
    draw(args, workspace, route, start, summary, urdf)
    warnings = cautions(workspace, start)
    if args.out or not args.json:
        via = {VIA: route.via.astype(int)} if route.via.any() else {}
        write_result(format_csv(dict(zip(chain.joint_names, route.q.T)) | via), args.out)
    if args.json:
        rows = {"joint_names": chain.joint_names, "poses": route.q, "via": np.flatnonzero(route.via) + 1}
        checked = {"collisions_checked": bool(workspace.scene), "warnings": warnings}
        print_json({**rows, **figures, "duration_s": seconds, **checked})
    note(summary)
    if not workspace.tracker:
        note("Whether the tracker sees the reflector was not checked. For that, give --tracker X,Y,Z.")
    note_missing_shapes(args, workspace)
    for warning in warnings:
        warn(warning)


def seconds_of(args: argparse.Namespace, workspace: Workspace, route: Route, start: Array | None) -> float:
    travel = duration(workspace.chain, route.q, start, (args.max_joint_speed, args.max_slide_speed))
    return travel + _AT_A_ROW * len(route.q) + _AT_A_POSE * int(np.count_nonzero(~route.via))


def cautions(workspace: Workspace, start: Array | None) -> list[str]:
    return [UNCHECKED] if not workspace.scene else [_NO_START] if start is None else []


def note_missing_shapes(args: argparse.Namespace, workspace: Workspace) -> None:
    if not (workspace.scene or args.no_collisions):
        note("The URDF has no collision shapes. Add them, or give the obstacles as boxes with --obstacle.")


def summarise(workspace: Workspace, route: Route, seconds: float) -> str:
    detours = int(route.via.sum())
    rows = f"{len(route.q) - detours} poses" + (
        f" and {detours} detour row{'s' * (detours > 1)}" * (detours > 0)
    )
    time = f"{seconds / 60:.0f} min" if seconds >= 120 else f"{seconds:.0f} s"
    scene = workspace.scene
    return f"{rows} take about {time}." + (
        f" All moves keep {1e3 * scene.clearance:g} mm clear." if scene else ""
    )


def draw(
    args: argparse.Namespace, workspace: Workspace, route: Route, start: Array | None, title: str, urdf: str
) -> None:
    tracker = workspace.tracker.position if workspace.tracker else None
    view = view_of(workspace.chain, workspace.scene, route, workspace.target, start, tracker)
    if args.plot:
        save_figure(plan_figure(view, title), args.plot)
    if args.markers:
        import yaml

        write_file(
            args.markers, yaml.safe_dump({"markers": plan_markers(view, urdf)}, default_flow_style=True)
        )
