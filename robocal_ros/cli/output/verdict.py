"""How a command ends when its result may not be fit for use."""

import sys
from collections.abc import Sequence

from robocal_ros.cli.output.console import warn
from robocal_ros.errors import UntrustedError


def verdict(problems: Sequence[str], warnings: Sequence[str]) -> int:
    """Print both to stderr, and return the exit code."""
    for warning in warnings:
        warn(warning)
    for problem in problems:
        print(f"error: {problem}", file=sys.stderr)
    return UntrustedError.exit_code if problems else 0
