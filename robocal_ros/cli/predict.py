"""`robocal predict`: joint values in, the real robot's poses out."""

import argparse

import numpy as np

from robocal_ros.assessment.prediction import FRAMES, predict, predicted_instrument, prediction_sigma
from robocal_ros.calibration.judging.caveats import about_payload, about_range
from robocal_ros.calibration.model.geometry import COMPONENTS
from robocal_ros.cli.flags.common import add_json
from robocal_ros.cli.flags.samples import calibrated_carrier
from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.cli.output.console import note, print_json, write_result
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.storage.frame_files import read_frame
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.kinematics.transforms import to_quaternion

_FRAMELESS = {"distance": "the wire's end", "contact": "the probe"}
"""Instruments that have no frame of their own, and the point that they measure."""


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("calibration", metavar="CAL", help="a calibration folder")
    add("table", metavar="TABLE", help="a table with the joint columns")
    add(
        "--frame",
        choices=FRAMES,
        default="instrument",
        help="the target as the instrument sees it (default), or the tip link in the base link",
    )
    add("--instrument", metavar="KIND", help="whose view, where the calibration has several kinds")
    add("--instrument-link", metavar="LINK", help="the link that carries it (default: the calibration's)")
    add(
        "--tool",
        metavar="FRAME",
        help="predict this tool: x,y,z or x,y,z,qx,qy,qz,qw in the tip link (m), or a `tool --out` file",
    )
    add(
        "--uncertainty",
        action="store_true",
        help="add standard deviations, and whether each pose is outside the calibrated range",
    )
    add("--out", metavar="FILE", help="write the CSV here and not to stdout")
    add_json(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    calibration = load_calibration(args.calibration)
    model = calibration.model
    carrier = calibrated_carrier(calibration, args.instrument_link) if args.frame == "instrument" else None
    instrument = predicted_instrument(calibration, args.instrument)
    options = table_options(args, calibration, carried=bool(carrier))
    table = read_trajectory(args.table, model.nominal, options, carrier)
    poses, tool = table.poses, None if args.tool is None else read_frame(args.tool)
    seen, outside = (
        predict(calibration, poses, args.frame, tool, instrument),
        calibration.range.outside(poses.q),
    )
    columns = dict(zip(("x", "y", "z", "qx", "qy", "qz", "qw"), np.c_[seen[:, :3, 3], to_quaternion(seen)].T))
    if args.uncertainty:
        sigma = prediction_sigma(calibration, poses, args.frame, tool, instrument)
        columns |= dict(zip((f"sigma_{name}" for name in COMPONENTS), sigma.T))
        columns |= {
            "scatter": np.full(len(poses), calibration.noise[0]),
            "outside_range": outside.astype(int),
        }
    note(*table.notes)
    if args.frame == "instrument" and instrument in _FRAMELESS:
        link = carrier.chain.tip if carrier else model.nominal.base
        point = "the tool" if args.tool else _FRAMELESS[instrument]
        note(f"These are poses of {point} in {link}. For {model.nominal.tip} itself, pass --frame base.")
    rows = poses.rows[outside]
    warnings = [*about_range(rows), *about_payload(calibration, poses.payload)]
    code = verdict(calibration.objections, warnings)
    if args.out or not args.json:
        write_result(format_csv(columns), args.out)
    if args.json:
        print_json(
            {
                "columns": columns,
                "outside_rows": rows.tolist(),
                "warnings": [*calibration.objections, *warnings],
            }
        )
    return code
