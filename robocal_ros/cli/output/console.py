"""Results go to stdout; notes, warnings and progress go to stderr."""

import argparse
import io
import json
import math
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from robocal_ros.io.files.atomic import write_file
from robocal_ros.progress import Progress


def note(*messages: str) -> None:
    for message in messages:
        print(f"note: {message}", file=sys.stderr)


def warn(message: str) -> None:
    print(f"warning: {message}", file=sys.stderr)


def print_json(result: Mapping[str, Any]) -> None:
    """One JSON object. Arrays become lists, and numbers that are not finite become null."""
    print(json.dumps(_plain(result)))


def deliver_json(result: Mapping[str, Any], args: argparse.Namespace) -> None:
    """Write the object to the file of `--out`, and print it for `--json`."""
    if args.out:
        write_file(args.out, json.dumps(_plain(result), indent=2) + "\n")
    if args.json:
        print_json(result)


def _plain(value: Any) -> Any:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def write_result(text: str, path: str | None) -> None:
    """Write to the file that `--out` named, or else to stdout. Both get UTF-8, whatever the locale."""
    if path:
        write_file(path, text)
        return
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    sys.stdout.write(text)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A table for people: names on the left, figures on the right."""
    from rich import box
    from rich.console import Console
    from rich.table import Table

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for i, title in enumerate(header):
        table.add_column(title, justify="right" if i else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    width = None if sys.stdout.isatty() else 200
    Console(markup=False, emoji=False, highlight=False, width=width).print(table)


@contextmanager
def progress() -> Iterator[Progress]:
    """Yield `report(stage, share_done)`: a bar on a terminal, a line per stage of long work elsewhere."""
    if not sys.stderr.isatty():
        yield _stage_lines()
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=1.0)
        yield lambda stage, done: bar.update(task, description=stage, completed=done)


def _stage_lines(quiet_seconds: float = 2.0) -> Progress:
    from time import monotonic

    last = monotonic()

    def report(stage: str, done: float) -> None:
        nonlocal last
        if done < 1 and monotonic() - last > quiet_seconds:
            last = monotonic()
            print(f"{done:4.0%} {stage}", file=sys.stderr)

    return report
