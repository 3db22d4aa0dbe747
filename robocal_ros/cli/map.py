"""`robocal map`: the error over the workspace, before and after calibration."""

import argparse
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from robocal_ros.assessment.error_map import QUANTITIES, ErrorMap, error_map
from robocal_ros.assessment.placement import Place, best_places
from robocal_ros.assessment.workspace import Workspace, summarise
from robocal_ros.calibration.as_tracked import as_tracked, is_tracked
from robocal_ros.calibration.judging.accuracy import Errors
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.common import add_json, bounded, numbers
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.flags.workspace import add_workspace_flags, read_joints, workspace_from
from robocal_ros.cli.output.console import note, print_json, print_table
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.errors import InputError, UnknownNameError, UntrustedError
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.reports.map_plot import map_figure
from robocal_ros.io.reports.plots import save_figure
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.kinematics.checks import require_metres
from robocal_ros.kinematics.transforms import Array

_POSES = 30_000
_LABELS = ("position before (mm)", "orientation before (°)", "position after (mm)", "orientation after (°)")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("calibration", metavar="CAL", help="a calibration folder")
    add("--out", metavar="FILE", help="write the map as a table of cells")
    add("--plot", metavar="FILE", help="draw the map, as .png, .svg or .pdf")
    add(
        "--task-box",
        metavar="X,Y,Z",
        type=numbers(3),
        help="find the best place for a box of these sides, in m",
    )
    add(
        "--cell", metavar="M", type=bounded(0.005, 20), help="the side of a cell (default: by the map's size)"
    )
    add("--target", metavar="LABEL", help="which reflector to follow (default: the first)")
    add("--poses", metavar="TABLE", help="map these joint values instead of the whole workspace")
    add("--payload", metavar="KG", type=bounded(0, 1e4), help="for a calibration that knows payloads")
    add(
        "--beyond-range", action="store_true", help="map the whole joint ranges, not only the calibrated part"
    )
    add_json(parser)
    add_workspace_flags(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    calibration = load_calibration(args.calibration)
    chain, targets = calibration.model.nominal, calibration.model.targets
    label = next(iter(targets)) if args.target is None else args.target
    if label not in targets:
        raise UnknownNameError("calibrated target", label, targets)
    size = np.array(args.task_box or np.zeros(3))
    require_metres("--task-box", size, 10 * chain.reach)
    if size.min() < 0:
        raise InputError("--task-box takes the three sides of the box, none of them negative.")
    workspace = workspace_from(args, chain, targets[label][:3, 3], known_safe=bool(args.poses))
    if not (args.beyond_range or args.poses):
        workspace = replace(workspace, within=calibration.range)
    q = _poses(args, workspace)
    if not is_tracked(calibration):
        calibration = as_tracked(calibration, targets[label][:3, 3], label, q)
    errors = error_map(calibration, q, label, args.payload)
    places = best_places(workspace, errors, size) if args.task_box else {}
    cell = args.cell or errors.usual_cell()
    if args.plot:
        save_figure(map_figure(errors, cell, places, size), args.plot)
    if args.out:
        write_file(args.out, _cell_table(errors, cell))
    result = _result(calibration, errors, places)
    if args.json:
        print_json(result)
    else:
        _print(result)
    return verdict(result["problems"], result["warnings"])


def _poses(args: argparse.Namespace, workspace: Workspace) -> Array:
    rng, given = np.random.default_rng(args.seed), read_joints(args.poses, workspace.chain, args)
    if given is None:
        return workspace.draw(_POSES, rng)
    q = rng.permutation(given)[: 10 * _POSES]
    objections = workspace.objections(q)
    if not (allowed := objections == "").any():
        raise UntrustedError(f"No pose of {args.poses} is left to map: {summarise(objections)}.")
    if not allowed.all():
        note(f"Not all poses are mapped: {summarise(objections)}.")
    return q[allowed]


def _cell_table(errors: ErrorMap, cell: float) -> str:
    index, counts, rms = errors.cells(cell)
    centres = np.round((index + 0.5) * cell, 9)
    return format_csv(dict(zip("xyz", centres.T)) | {"poses": counts} | dict(zip(QUANTITIES, rms.T)))


def _result(calibration: Calibration, errors: ErrorMap, places: Mapping[str, Place]) -> dict[str, Any]:
    figures = {name: vars(Errors.of(column[None])) for name, column in zip(QUANTITIES, errors.errors.T)}
    expected, warnings = calibration.accuracy.position.scaled(1e3), []
    if outside := float(calibration.range.outside(errors.q).mean()):
        warnings.append(f"{outside:.1%} of the map lies outside the calibrated range, and is extrapolated.")
    if figures["after_mm"]["rms"] > 2 * expected["rms"]:
        warnings.append(
            "These poses are far less certain than the measured ones: many must be unlike any of those. "
            "Measure more varied poses, or map only those that you use, with --poses."
        )
    best = {when: {"centre": p.centre, **dict(zip(QUANTITIES, p.errors))} for when, p in places.items()}
    return figures | {
        "cross_validated_mm": None if calibration.estimate else expected,
        "estimated_mm": expected if calibration.estimate else None,
        "best_place": best,
        "outside_range": outside,
        "warnings": warnings,
        "problems": calibration.objections,
    }


def _print(result: Mapping[str, Any]) -> None:
    rows = (
        [label, *(f"{value:.4f}" for value in result[name].values())]
        for label, name in zip(_LABELS, QUANTITIES)
    )
    print_table(["", "mean", "rms", "max"], rows)
    basis = "estimated" if result["estimated_mm"] else "cross-validated"
    expected = result["estimated_mm"] or result["cross_validated_mm"]
    print(
        "\n'After' is the uncertainty of the calibrated model. Noise and what the model omits come on "
        f"top:\nthe {basis} RMS error was {expected['rms']:.4f} mm."
    )
    for when, place in result["best_place"].items():
        centre = ", ".join(f"{value:.3f}" for value in place["centre"])
        print(f"Best place {when} calibration: centre at {centre} m, {place[f'{when}_mm']:.4f} mm RMS.")
