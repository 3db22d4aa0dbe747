"""Hand over a plan for sensors: a table for each run, and what the user must do and know."""

import argparse
from pathlib import Path
from typing import Any

import numpy as np

from robocal_ros.assessment.sensors.contact import Fixture
from robocal_ros.assessment.sensors.planning import Run, SensorPlan
from robocal_ros.assessment.sensors.wire import Wire
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.cli.output.console import note, print_json, warn, write_result
from robocal_ros.cli.output.plan import cautions, draw, note_missing_shapes, seconds_of, summarise
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.tables.trajectory import VIA
from robocal_ros.kinematics.transforms import Array

_HOOK_ON = (
    "Move the robot to a wire's first row by hand, and hook the wire on there: the way to that row may "
    "break it. Take the wire off before any other move."
)
_NOT_CANDIDATES = "The detour rows are not among the candidates, and so are not known to be safe."
_TWO_BRANCHES = (
    "The plan moves both branches together, and is checked only for that. run_plan moves the arm alone, so "
    "use a program of your own that moves all the table's joints."
)
_BY_HAND = (
    "Contacts are made by hand, and their table is a guide. Its rows stop {:g} mm short of the fixture, "
    "and run_plan refuses it. From each labelled row, guide the probe in and call capture_sample."
)


def deliver_runs(
    args: argparse.Namespace,
    workspace: Workspace,
    plan: SensorPlan,
    urdf: str,
    assumed: str,
    two_branches: bool,
) -> None:
    """`assumed` holds the flags for the places that were not given."""
    start, runs = np.array(args.start) if args.start else None, []
    for run in plan.runs:
        own = args if len(plan.runs) == 1 else _named_for(run, args)
        seconds = seconds_of(args, workspace, run.route, start)
        summary = summarise(workspace, run.route, seconds)
        draw(own, workspace, run.route, start, summary, urdf)
        if args.out or not args.json:
            write_result(
                format_csv(dict(zip(workspace.chain.joint_names, run.route.q.T)) | _columns(run)), own.out
            )
        note(summary if len(plan.runs) == 1 else f"{own.out or run.name}: {summary}")
        runs.append(_as_json(run, seconds))
    first = [run.stations[0] for run in plan.runs]
    warnings = [
        *([f"These places are made up. For a real cell, give your own: {assumed}"] if assumed else []),
        *cautions(workspace, start),
        *([_TWO_BRANCHES] if two_branches else []),
        *([_NOT_CANDIDATES] if args.candidates and any(run.route.via.any() for run in plan.runs) else []),
        *([_HOOK_ON] if start is None and any(isinstance(each, Wire) for each in first) else []),
        *(_BY_HAND.format(1e3 * each.stand_off) for each in first if isinstance(each, Fixture)),
    ]
    if args.json:
        errors = {"predicted": plan.error, "random": plan.random_error, "nominal": plan.nominal_error}
        figures = {f"{name}_rms_mm": 1e3 * error for name, error in errors.items()}
        checked = {"collisions_checked": bool(workspace.scene), "warnings": warnings}
        print_json({"joint_names": workspace.chain.joint_names, "runs": runs, **figures, **checked})
    if start is not None and len(plan.runs) > 1:
        note("Each run begins at --start. Return there, and change the equipment, between them.")
    note_missing_shapes(args, workspace)
    for warning in warnings:
        warn(warning)


def _named_for(run: Run, args: argparse.Namespace) -> argparse.Namespace:
    """With the run's name in each file's: plan_camera.csv for plan.csv."""
    paths = {flag: Path(path) for flag in ("out", "plot", "markers") if (path := getattr(args, flag))}
    named = {flag: str(path.parent / f"{path.stem}_{run.name}{path.suffix}") for flag, path in paths.items()}
    return argparse.Namespace(**{**vars(args), **named})


def _columns(run: Run) -> dict[str, Array]:
    """A guide to contacts must not pass for samples: all rows are detours, and no column is `contact`."""
    first, via = run.stations[0], run.route.via

    def by_row(values: list[str]) -> Array:
        return np.where(via, "", np.array(values)[run.route.index])

    columns = {"instrument": np.full(len(via), _instrument(run))}
    if isinstance(first, Wire) and first.label:
        columns["anchor"] = np.full(len(via), first.label)
    if fixtures := [each for each in run.stations if isinstance(each, Fixture)]:
        columns["fixture"] = by_row([each.label for each in fixtures])
        columns["fixture_type"] = by_row([each.type for each in fixtures])
        via = np.ones(len(via), bool)
    return columns | ({VIA: via.astype(int)} if via.any() else {})


def _instrument(run: Run) -> str:
    first = run.stations[0]
    return "distance" if isinstance(first, Wire) else "contact" if isinstance(first, Fixture) else run.name


def _as_json(run: Run, seconds: float) -> dict[str, Any]:
    columns = _columns(run)
    via = np.flatnonzero(columns.get(VIA, [])) + 1
    touches = {"fixture": columns["fixture"], "touches": run.readings} if "fixture" in columns else {}
    head = {"name": run.name, "instrument": _instrument(run)}
    return {**head, "poses": run.route.q, "via": via, **touches, "duration_s": seconds}
