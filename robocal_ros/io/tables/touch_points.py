"""Points for a frame fit: from a point table, or touched by the calibrated robot."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from robocal_ros.calibration.judging.caveats import about_range
from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.frames.registration import match_names
from robocal_ros.io.tables.columns.extras import read_names
from robocal_ros.io.tables.read import Points, TableOptions, has_joints, read_points, read_trajectory
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import Array, apply


@dataclass(frozen=True, eq=False)
class MatchedPoints(Points):
    problems: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def read_matched_points(
    path: str | Path, calibration: Calibration | None, tip_from_tool: Array | None, options: TableOptions
) -> MatchedPoints:
    """A point table; or, with a calibration, the points in the base link that a table of joints touches."""
    if calibration is None and tip_from_tool is not None:
        raise InputError("A tool applies to joint values only. Name the robot's --calibration too.")
    if calibration is None or not has_joints(path, calibration.model.nominal, options):
        return MatchedPoints(**vars(read_points(path, options)))
    model = calibration.model
    table = read_trajectory(path, model.nominal, options)
    tips = model.tip(table.poses.q, table.poses.approach, table.poses.payload)
    problems, warnings = touch_doubts(calibration, table.poses)
    if tip_from_tool is None:
        warnings += (f"No --tool was given, so the origin of {model.nominal.tip} is taken to have touched.",)
    point = np.zeros(3) if tip_from_tool is None else tip_from_tool[:3, 3]
    require_near_tip("The tool", point, model.nominal)
    position = apply(tips, point)
    columns = table.listed.columns
    names, guessed = read_names(columns, bare=True), not columns.optional("name")
    return MatchedPoints(position, None, names, None, table.notes, guessed, problems, warnings)


def matching_order(source: Points, target: Points) -> Array | slice:
    """The order in which to take `target`. Guessed names count only if they match one to one."""
    try:
        return match_names(source.name, target.name)
    except InputError:
        if source.names_guessed or target.names_guessed:
            return slice(None)
        raise


def touch_doubts(calibration: Calibration, poses: Poses) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Problems and warnings about using the robot as a measuring device in these poses."""
    return calibration.objections, tuple(about_range(poses.rows[calibration.range.outside(poses.q)]))
