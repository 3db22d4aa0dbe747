"""An argument parser that drops no value in silence, as argparse does with a repeated flag."""

import argparse
import sys
from typing import Any


class Parser(argparse.ArgumentParser):
    """Where a flag takes one value, the last counts and a warning names the one that it replaces.

    Scripts override their defaults this way, so it is no error. Groups and sub-commands inherit the rule.
    """

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.given: set[argparse.Action] = set()
        for name in (None, "store"):
            self.register("action", name, _StoreLast)

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        self.given.clear()
        return super().parse_known_args(args, namespace)


def warn_replaced(flag: str, earlier: object, later: object, advice: str = "") -> None:
    message = f"{flag} is given twice, but takes one value: {later} is used, and {earlier} is not. {advice}"
    print(f"warning: {message.strip()}", file=sys.stderr)


class _StoreLast(argparse.Action):
    def __call__(
        self, parser: Any, namespace: argparse.Namespace, values: Any, flag: str | None = None
    ) -> None:
        if self in parser.given and (earlier := getattr(namespace, self.dest)) != values:
            warn_replaced(str(flag), earlier, values)
        parser.given.add(self)
        setattr(namespace, self.dest, values)
