"""The `robocal` entry point. A command is a module with `configure(parser)` and `run(args) -> int`."""

import argparse
import codecs
import importlib
import io
import os
import re
import sys
from collections.abc import Sequence

from robocal_ros.cli.flags.parser import Parser
from robocal_ros.errors import RobocalError

COMMANDS = {
    "demo": "calibrate a simulated cell and correct a path",
    "calibrate": "identify the real robot from a sample table or a bag",
    "predict": "the poses that a calibration expects at given joint values",
    "validate": "compare a calibration with fresh samples",
    "check": "say from about ten poses what has changed, and mend it",
    "base-frame": "find the base link in the instrument's frame from joint sweeps",
    "fit-frame": "fit a work object to matched points",
    "tool": "find the tool centre point from poses that touch one point",
    "correct": "rewrite a joint trajectory for the real robot",
    "follow": "turn a Cartesian path into joints",
    "capture": "extract the sample table from a bag",
    "convert": "write a robot as URDF, DH, Hayati, exponentials or UR kinematics",
    "board": "write a ChArUco board to print",
    "plan": "choose the poses to measure",
    "map": "map the error over the workspace",
    "iso9283": "pose accuracy and repeatability from repeated visits",
    "simulate": "make samples from a robot with hidden errors",
    "cell": "calibrate a cell unattended, start its ROS nodes, or send them a plan",
    "replay": "play a bag to the ROS nodes and calibrate from it",
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command. Exit 0: done. 2: bad input. 3: computed, but not trusted or not feasible."""
    argv = list(sys.argv[1:] if argv is None else argv)
    _print_any_character()
    try:
        args = _parser(argv[0] if argv else "").parse_args(_join_negative_lists(argv))
        code: int = args.run(args)
        sys.stdout.flush()
        return code
    except RobocalError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_code
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:  # The reader of stdout left, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


def _print_any_character() -> None:
    """In an ASCII locale print UTF-8, which extends it. In others, escape what the locale lacks."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = "utf-8" if codecs.lookup(stream.encoding).name == "ascii" else stream.encoding
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _parser(chosen: str) -> argparse.ArgumentParser:
    """Only the chosen command is imported, so that each starts fast."""
    parser = Parser(prog="robocal", description="Calibrate a robot arm and correct its motion.")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        # Without abbreviations, a flag added later cannot break a script.
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name == chosen:
            module = importlib.import_module(f"robocal_ros.cli.{name.replace('-', '_')}")
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser


def _join_negative_lists(argv: list[str]) -> list[str]:
    """Turn `--start -1,2` into `--start=-1,2`; argparse would take the list for a flag."""
    joined: list[str] = []
    for word in argv:
        if joined and re.fullmatch(r"--[\w-]+", joined[-1]) and re.match(r"-\.?\d", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
