"""`robocal convert`: the same robot in another convention."""

import argparse

from robocal_ros.cli.flags.common import add_json
from robocal_ros.cli.output.console import note, print_json, write_result
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.errors import InputError
from robocal_ros.io.robots.convention_reader import CONVENTIONS
from robocal_ros.io.robots.convention_source import Source, load_source
from robocal_ros.io.robots.convention_writer import format_table, format_ur
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.dh import dh_table, parallel_warning
from robocal_ros.kinematics.ur import ur_kinematics
from robocal_ros.kinematics.urdf_writer import chain_urdf

_NEGLIGIBLE = 1e-8
"""Metres or radians: what the rounded angles in a vendor's URDF leave."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "source",
        metavar="SOURCE",
        help="a URDF or xacro file, a table (YAML or CSV), UR kinematics or a calibration",
    )
    parser.add_argument("--to", required=True, choices=("urdf", *CONVENTIONS, "ur"))
    parser.add_argument("--base", metavar="LINK", help="first link of a URDF's chain (default: the root)")
    parser.add_argument("--tip", metavar="LINK", help="last link of a URDF's chain, where it is ambiguous")
    parser.add_argument("--mm-deg", action="store_true", help="write a table in millimetres and degrees")
    parser.add_argument("--out", metavar="FILE", help="write the result here instead of to stdout")
    add_json(parser)


def run(args: argparse.Namespace) -> int:
    if args.mm_deg and args.to not in CONVENTIONS:
        raise InputError(f"--to {args.to} is always in metres and radians. Leave out --mm-deg.")
    source = load_source(args.source, args.base or None, args.tip or None)
    text, warnings = _convert(source, args.to, args.mm_deg)
    warnings = [*source.warnings, *warnings]
    if source.instrument_link and not (args.to == "urdf" and source.urdf):
        warnings.append(
            f"This is the arm alone. For the branch to {source.instrument_link}, convert the calibration's "
            f"robot.urdf with --tip {source.instrument_link}."
        )
    if args.out or not args.json:
        write_result(text, args.out)
    if args.json:
        print_json({"convention": args.to, "text": text, "warnings": warnings, "problems": source.problems})
    return verdict(source.problems, warnings)


def _convert(source: Source, to: str, mm_deg: bool) -> tuple[str, list[str]]:
    chain = source.chain
    if to == "urdf":
        return source.urdf or chain_urdf(chain), []
    if to == "ur":
        arm = ur_kinematics(chain)
        note(f"In UR's description, {arm.base} is `{arm.base_as}` and {arm.tip} is `tool0`.")
        off = f"{arm.tip} is {arm.tip_error:.1e} m or rad off the last axis, which the file omits."
        return format_ur(arm), [off] if arm.tip_error > _NEGLIGIBLE else []
    return format_table(chain, to, mm_deg), _dh_warnings(chain) if to in ("dh", "mdh") else []


def _dh_warnings(chain: Chain) -> list[str]:
    if not (warning := parallel_warning(chain)):
        return []
    longest = max(abs(row["d"]) for row in dh_table(chain, "dh").rows)
    effect = f"d reaches {longest:.4g} m, so keep every digit"
    if longest <= chain.reach:
        effect = "this table is exact, but the least tilt between them would change it wholly"
    return [f"{warning}: {effect}. Hayati's form (--to hayati) has no such trouble."]
