"""Flags and value types that several commands share."""

import argparse
import math
from collections.abc import Callable


def add_robot(parser: argparse.ArgumentParser, required: bool = True) -> None:
    """`--urdf`, `--base` and `--tip`, for `load_robot(args.urdf, args.base, args.tip)`."""
    parser.add_argument(
        "--urdf",
        required=required,
        help="the nominal robot: a URDF or xacro file, a DH table (YAML or CSV) or UR kinematics",
    )
    parser.add_argument("--base", metavar="LINK", help="first link of the chain (default: the root)")
    parser.add_argument("--tip", metavar="LINK", help="last link of the chain, where it is ambiguous")


def add_bag(parser: argparse.ArgumentParser) -> None:
    """The bag, its robot and its topics."""
    parser.add_argument("bag", metavar="BAG", help="a bag's folder, or one .mcap or .db3 file")
    add_robot(parser, required=False)
    parser.add_argument("--joint-topic", metavar="TOPIC", help="where the bag has several")
    parser.add_argument(
        "--tracker-topic", "--instrument-topic", metavar="TOPIC", help="where the bag has several"
    )


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as one JSON object")


def add_json_output(parser: argparse.ArgumentParser) -> None:
    """`--json` and `--out`, for `deliver_json`."""
    add_json(parser)
    parser.add_argument("--out", metavar="FILE", help="write that JSON object to a file")


def numbers(*counts: int) -> Callable[[str], tuple[float, ...]]:
    """The type of a comma-separated list with one of these lengths, or of any length."""

    def parse(text: str) -> tuple[float, ...]:
        values = tuple(bounded(-math.inf)(word) for word in text.replace(",", " ").split())
        if not values or (counts and len(values) not in counts):
            wanted = " or ".join(map(str, counts)) or "some"
            raise argparse.ArgumentTypeError(f"expected {wanted} numbers separated by commas, not '{text}'")
        return values

    return parse


def bounded(lowest: float, highest: float = math.inf) -> Callable[[str], float]:
    """The type of a finite number from `lowest` to `highest`."""

    def parse(text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise argparse.ArgumentTypeError(f"'{text}' is not a finite number")
        if not lowest <= value <= highest:
            raise argparse.ArgumentTypeError(f"{text} is outside the range {lowest:g} to {highest:g}")
        return value

    return parse


def whole(lowest: int, highest: float = math.inf) -> Callable[[str], int]:
    """The type of a whole number from `lowest` to `highest`."""

    def parse(text: str) -> int:
        value = bounded(lowest, highest)(text)
        if not value.is_integer():
            raise argparse.ArgumentTypeError(f"'{text}' is not a whole number")
        return int(value)

    return parse
