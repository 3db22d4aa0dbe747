"""`robocal base-frame`: the base link in the instrument's frame, from joint sweeps."""

import argparse
import math
from typing import Any

from robocal_ros.cli.flags.common import add_json_output, add_robot, numbers
from robocal_ros.cli.flags.samples import add_samples, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.output.console import deliver_json, note, print_table
from robocal_ros.cli.output.frames import as_flag, print_transform, print_uncertainty, uncertainty
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.frames.base_frame import BaseFrame, fit_base_frame
from robocal_ros.frames.swept_axis import Axis
from robocal_ros.kinematics.transforms import to_dict


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_samples(parser, "a table or a bag in which the first two joints are swept, one at a time")
    add_robot(parser, required=False)
    add("--setup", metavar="LABEL", help="which instrument position, where there are several")
    add(
        "--target-offset",
        metavar="X,Y,Z",
        type=numbers(3),
        help="the reflector in the tip link (m), for a SCARA's height",
    )
    add_json_output(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    robot, samples = sample_files(args).load_with_robot(args.urdf, args.base, args.tip)
    note(*samples.notes)
    frame = fit_base_frame(robot.chain, samples, setup=args.setup, target_offset=args.target_offset)
    summary = {
        "base_in_instrument": to_dict(frame.instrument_from_base),
        "uncertainty": uncertainty(frame.covariance),
        "measurement_uncertainty": uncertainty(frame.measurement_covariance),
        "axes": [_entry(axis) for axis in frame.axes],
        "outliers": frame.outliers,
        "problems": frame.problems,
        "warnings": frame.warnings,
    }
    deliver_json(summary, args)
    if not args.json:
        _print(robot.chain.base, frame)
    return verdict(frame.problems, frame.warnings)


def _entry(axis: Axis) -> dict[str, Any]:
    return {
        "joint": axis.joint,
        "point": axis.point,
        "direction": axis.direction,
        "radius_mm": 1e3 * axis.radius,
        "rms_mm": 1e3 * axis.rms,
        "shift_mm": 1e3 * axis.shift,
        "tilt_deg": math.degrees(axis.tilt),
        "tilt_sigma_deg": math.degrees(axis.tilt_sigma),
    }


def _print(base: str, frame: BaseFrame) -> None:
    print_transform(f"{base} in the instrument's frame:", frame.instrument_from_base)
    print_uncertainty("Uncertainty (1σ) from the measurement", frame.measurement_covariance)
    print_uncertainty("With a robot's usual build tolerances", frame.covariance)
    print("\nThe axes; shift and tilt are from nominal:")
    rows = []
    for axis in frame.axes:
        radius, rms, shift, tilt, sigma = (f"{value:.3f}" for value in list(_entry(axis).values())[3:])
        rows.append((axis.joint, as_flag(axis.direction, 4), radius, rms, shift, f"{tilt} ± {sigma}"))
    print_table(("joint", "direction", "radius mm", "rms mm", "shift mm", "tilt °"), rows)
