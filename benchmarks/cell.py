"""Unattended runs in simulated cells with obstacles. The hidden robot and Pinocchio are the judges.

    python benchmarks/cell.py [goal] [meshes] [effects] [aligned] [unreachable] [cameras]

Minutes are the robot's, at the nodes' default speed, with 1 s for a sample and 10 s for a miss.
"""

import os
import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from robocal_ros.errors import RobocalError

sys.path.insert(0, str(Path(__file__).parents[1] / "test"))
from autocal_support import CameraCell, TrackerCell
from cell_support import vendor_cell, vendor_folder


def row(name: str, cells: Iterable[Any], goal: float, budget: float = 0.0, **judge: Any) -> None:
    stops: Counter[str] = Counter()
    figures, touching = [], 0
    for cell in cells:
        try:
            outcome = cell.run(goal=goal, budget=budget)
        except RobocalError as error:
            stops["refused"] += 1
            print(f"Seed {cell.seed}: {error}", file=sys.stderr)
            continue
        stops[outcome.stopped_by if outcome.active else "failed proof"] += 1
        if outcome.limit:
            print(f"Seed {cell.seed}: {outcome.limit[:80]}", file=sys.stderr)
        with TemporaryDirectory() as folder:
            touching += len(cell.contacts(Path(folder), **judge))
        true, journal = cell.true_error(outcome.calibration, cell.judged_poses()), cell.kept
        missed = 100 * len(journal.missed) / len(journal.visits)
        figures.append([len(journal.seen()), missed, cell.now / 60, 1e3 * outcome.proof.error, 1e3 * true])
    ends = zip(np.min(figures, axis=0), np.max(figures, axis=0), (0, 0, 0, 3, 3))
    spans = " | ".join(f"{low:.{digits}f}–{high:.{digits}f}" for low, high, digits in ends)
    ended = ", ".join(f"{count} {why}" for why, count in stops.most_common())
    print(f"| {name} | {goal * 1e3:g} | {ended} | {spans} | {touching} |", flush=True)


def goal() -> None:
    row("Tracker", map(TrackerCell, range(20)), 5e-5)


def meshes() -> None:
    os.environ["ROS_PACKAGE_PATH"] = str(folder := vendor_folder("ur5_robot"))
    cells = (TrackerCell(seed, vendor_cell("ur5_robot", seed, 0.65)) for seed in range(2))
    row("A UR5 with its meshes", cells, 5e-5, packages=[folder])


def effects() -> None:
    cells = (TrackerCell(seed, effects=["compliance", "backlash", "ripple"]) for seed in range(4))
    row("With compliance, backlash and ripple, and 2 h", cells, 5e-5, 7200)


def aligned() -> None:
    cells = [TrackerCell(seed) for seed in range(4)]
    for cell in cells:
        cell.truth = replace(cell.truth, setups={"": np.eye(4)})
    row("A tracker that reports in the robot's base frame", cells, 5e-5)


def unreachable() -> None:
    row("A goal below the noise", map(TrackerCell, range(5)), 1e-5)


def cameras() -> None:
    for mount, name in (("hand", "A camera on the hand"), ("fixed", "A fixed camera")):
        row(name, (CameraCell(seed, mount) for seed in range(4)), 6e-4)


def main() -> None:
    parts = {part.__name__: part for part in (goal, meshes, effects, aligned, unreachable, cameras)}
    print("| Cell | Goal (mm) | Stop | Samples | % missed | Minutes | Stated (mm) | True (mm) | Contacts |")
    print("|---" * 9 + "|")
    for name in sys.argv[1:] or parts:
        parts[name]()


if __name__ == "__main__":
    main()
