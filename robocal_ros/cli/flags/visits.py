"""The visits that `robocal iso9283` judges, and the poses that were commanded for them."""

import argparse
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from robocal_ros.assessment import visits as sorting
from robocal_ros.assessment.baseline import uncalibrated
from robocal_ros.assessment.iso9283 import Visits
from robocal_ros.calibration.as_tracked import as_tracked
from robocal_ros.calibration.judging.caveats import about_range
from robocal_ros.calibration.measurements.kinds import kind_of_label, require_tracker
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.samples import sample_files
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.errors import InputError
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.tables.read import read_points
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import pose_error, translation


@dataclass(frozen=True, eq=False)
class PoseTest:
    """The same visits against each source of commanded poses; the last is the one under test."""

    subject: str
    basis: str
    visits: dict[str, Visits]
    fit_frame: bool
    fit_mounting: bool
    notes: Sequence[str]
    warnings: Sequence[str] = ()
    problems: Sequence[str] = ()
    expected: float = np.inf  # m; a larger error suggests that the cell has changed


def load_test(args: argparse.Namespace) -> PoseTest:
    if sum(map(bool, (args.calibration, args.commanded, args.urdf))) > 1:
        raise InputError("Give only one of --calibration, --commanded and --urdf.")
    if args.in_base_frame and args.refit_setup:
        raise InputError("Give --in-base-frame or --refit-setup, not both.")
    if not (args.calibration or args.commanded):
        return _nominal(args)
    calibration = load_calibration(args.calibration) if args.calibration else None
    knows_reflector = not calibration or _has_standing_tracker(calibration)
    if args.in_base_frame or (args.target_offset and knows_reflector) or args.base or args.tip:
        raise InputError(
            "--in-base-frame, --target-offset, --base and --tip go with --urdf only. Leave them out."
        )
    return _calibrated(args, calibration) if calibration else _listed(args)


def _has_standing_tracker(calibration: Calibration) -> bool:
    return "tracker" in calibration.instruments and not calibration.model.carrier


def _calibrated(args: argparse.Namespace, calibration: Calibration) -> PoseTest:
    samples = sample_files(args, calibration).load(calibration.model.nominal)
    require_tracker(samples, "ISO 9283")
    if not _has_standing_tracker(calibration):
        if not (args.refit_setup and args.target_offset):
            raise InputError(
                "This calibration knows no tracker that stands in the cell, and no reflector. Pass "
                "--refit-setup, and the reflector's place in the tip link with --target-offset."
            )
        require_near_tip("--target-offset", args.target_offset, calibration.model.nominal)
        calibration = as_tracked(calibration, np.array(args.target_offset), _require_one("target", samples))
        calibration = replace(calibration, noise=calibration.noise[:1])
    model = calibration.model
    if args.refit_setup:  # Any calibrated setup serves as a start.
        _require_one("setup", samples)
        setup = next(s for s in model.setups if kind_of_label(s, calibration.instruments) == "tracker")
        samples = replace(samples, setup=np.full(len(samples), setup))
    models = {"nominal": uncalibrated(calibration), "calibrated": model}
    outside = samples.rows[calibration.range.outside(samples.q)]
    warnings = [*_approach_warnings(samples), *about_range(outside)]
    return PoseTest(
        model.nominal.name,
        "The commanded poses are the calibrated model's at the recorded joints. 'Nominal' takes them from "
        "the uncalibrated robot instead, placed where it fits best, with the same reflector.",
        {label: sorting.robot_visits(each, samples) for label, each in models.items()},
        fit_frame=args.refit_setup,
        fit_mounting=len(calibration.noise) == 1,
        notes=samples.notes,
        warnings=warnings,
        problems=calibration.objections,
        expected=3 * calibration.accuracy.position.max,
    )


def _nominal(args: argparse.Namespace) -> PoseTest:
    robot, samples = sample_files(args).load_with_robot(args.urdf, args.base, args.tip)
    require_tracker(samples, "ISO 9283")
    require_near_tip("--target-offset", args.target_offset, robot.chain)
    frames = {_require_one("setup", samples): np.eye(4)}
    target = {_require_one("target", samples): translation(args.target_offset or np.zeros(3))}
    visits = sorting.robot_visits(Model(robot.chain, frames, target), samples)
    warnings = _approach_warnings(samples)
    turning = np.abs(pose_error(visits.commanded, visits.commanded[0])[:, 3:]).max() > 0.01
    if not args.target_offset and (turning or args.in_base_frame):
        warnings.append(
            f"The reflector is taken to be at the origin of {robot.chain.tip}. If not, give --target-offset."
        )
    basis = "The commanded poses are the nominal robot's at the recorded joints."
    return PoseTest(
        robot.chain.name, basis, {"nominal": visits}, not args.in_base_frame, True, samples.notes, warnings
    )


def _listed(args: argparse.Namespace) -> PoseTest:
    path, *others = args.samples
    if others:
        raise InputError("--commanded takes one table of visits. Put the rows of all into one.")
    options = table_options(args)
    seen, wanted = read_points(path, options), read_points(args.commanded, options)
    if seen.name is None or wanted.name is None or len(set(wanted.name)) < len(wanted.name):
        raise InputError(f"Both tables need a 'name' column, and {args.commanded} one row for each name.")
    measured, turned = sorting.as_poses(
        seen.position, None if wanted.orientation is None else seen.orientation
    )
    commanded = dict(zip(wanted.name.tolist(), sorting.as_poses(wanted.position, wanted.orientation)[0]))
    visits = {"measured": sorting.named_visits(seen.name, measured, turned, commanded)}
    basis = f"The commanded poses are those in {Path(args.commanded).name}."
    return PoseTest(Path(path).name, basis, visits, args.refit_setup, False, (*seen.notes, *wanted.notes))


def _require_one(column: str, samples: Samples) -> str:
    first, *others = dict.fromkeys(getattr(samples, column).tolist())
    if others:
        raise InputError(
            f"The samples have several values of '{column}', whose frames are unknown. Keep one."
        )
    return str(first)


def _approach_warnings(samples: Samples) -> list[str]:
    mixed = "Some point was approached from different sides, so backlash counts as poor repeatability."
    return [mixed] if sorting.mixed_approaches(samples) else []
