"""Flags that say how to read a table."""

import argparse
from dataclasses import replace

from robocal_ros.calibration.result import Calibration
from robocal_ros.cli.flags.parser import warn_replaced
from robocal_ros.cli.output.console import note
from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS, LENGTH_UNITS
from robocal_ros.io.tables.options import ORIENTATIONS, TableOptions, load_table_options
from robocal_ros.words import listed

_PLAIN = ("length_unit", "angle_unit", "orientation", "orientation_unit", "sheet")


def add_table_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "reading tables", "needed only where a message asks for them"
    ).add_argument
    add(
        "--length-unit",
        choices=LENGTH_UNITS,
        help="of positions and prismatic joints whose headers give none",
    )
    add("--angle-unit", choices=ANGLE_UNITS, help="of joint angles whose headers give none")
    add("--orientation", metavar="FORMAT", type=str.lower, help=ORIENTATIONS)
    add("--orientation-unit", choices=ANGLE_UNITS, help="of Euler angles and rotation vectors")
    add(
        "--column",
        metavar="MEANING=COLUMNS",
        type=_column,
        action="append",
        default=[],
        help="by header or by number from 1, as in joints=1-6 or position=mx,my,mz; may be repeated",
    )
    add("--sheet", metavar="NAME", help="the sheet of an xlsx workbook, or the variable of a .mat file")
    add(
        "--points",
        metavar="TABLE",
        action="append",
        default=[],
        help="the measurements, where the sample table holds only joints; once for each table or reflector",
    )
    add("--no-joint-map", action="store_true", help="the table holds the URDF's own joint values")
    add("--table-config", metavar="YAML", help="a file with these options and a joint map; flags outrank it")


def table_options(
    args: argparse.Namespace,
    calibration: Calibration | None = None,
    reads_points: bool = False,
    carried: bool = False,
) -> TableOptions:
    """Give the `calibration` that the table's joints are for, so that a forgotten joint map is noticed.

    Unless the instrument's branch is read too (`carried`), the map's entries for it are left out.
    """
    if args.points and not reads_points:
        note(f"{listed(args.points)} is not read: --points goes with samples only.")
    columns: dict[str, list[str]] = {}
    for meaning, references in args.column:
        if (earlier := columns.get(meaning, references)) != references:
            several = "Several reflectors need a name each, as in position.left." * (meaning == "position")
            warn_replaced(f"--column {meaning}", ",".join(earlier), ",".join(references), several)
        columns[meaning] = references
    options = load_table_options(args.table_config) if args.table_config else TableOptions()
    if args.no_joint_map:
        options = replace(options, joint_map={})
    elif calibration and calibration.mapped and not options.joint_map:
        raise InputError(
            "This calibration's samples were read through a joint map. Pass it with --table-config, "
            "or pass --no-joint-map if this table holds the URDF's own joint values."
        )
    if calibration and (carrier := calibration.model.carrier) and not carried:
        unread = set(carrier.chain.joint_names) - set(calibration.model.nominal.joint_names)
        options = replace(options, joint_map={k: v for k, v in options.joint_map.items() if k not in unread})
    flags = {name: value for name in _PLAIN if (value := getattr(args, name))}
    return replace(options, columns={**options.columns, **columns}, **flags)


def _column(text: str) -> tuple[str, list[str]]:
    meaning, _, columns = text.partition("=")
    if not meaning.strip() or not columns.strip():
        raise argparse.ArgumentTypeError(f"expected MEANING=COLUMNS, as in position=mx,my,mz, not '{text}'")
    return meaning.strip(), columns.split(",")
