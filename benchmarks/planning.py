"""The forecast error of planned and random poses, and planning among obstacles, as Pinocchio judges it.

    python benchmarks/planning.py [forecast] [cells] [vendors]

Times are processor times. The cells and the judge are those of the tests.
"""

import io
import json
import os
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from typing import Any

import numpy as np

from robocal_ros.assessment.forecast import Forecast
from robocal_ros.assessment.planning import plan_poses
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.cli.main import main as robocal
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot

sys.path.insert(0, str(Path(__file__).parents[1] / "test"))
from cell_support import Judge, cell_urdf, vendor_cell, vendor_folder

TARGET, NOISE = np.array([0.05, 0.05, 0.1]), 20e-6
CELLS, UPRIGHT = 20, [0, -0.3, -1.0, 0, 0, 0]

VENDORS = {"ur5_robot": 0.65, "ur10e_robot": 0.9, "abb_irb120_3_58": 0.5, "abb_irb4600_40_255": 1.8}
"""Each with the size of its cell, as a share of industrial6's."""


def forecast(_: Path) -> None:
    print("| Arm | Poses | Planned (µm) | Random (µm) | Ratio | Time (s) |\n|---|---|---|---|---|---|")
    for name in ("industrial6", "ur_type", "arm7"):
        chain = load_robot(share_path(f"urdf/{name}.urdf")).chain
        workspace = Workspace(chain, TARGET, floor=0.0, clearance=usual_clearance(chain))
        expected = Forecast(chain, TARGET, workspace.draw(3000, np.random.default_rng(1)), NOISE)
        for count in (15, 60):
            start = process_time()
            plan = plan_poses(workspace, expected, count)
            seconds, ratio = process_time() - start, plan.error / plan.random_error
            errors = f"{1e6 * plan.error:.1f} | {1e6 * plan.random_error:.1f}"
            print(f"| {name} | {count} | {errors} | {ratio:.2f} | {seconds:.1f} |")


def plan(urdf: Path, *words: str) -> tuple[dict[str, Any], float]:
    """The JSON of `robocal plan` for 60 poses, and the time of the whole command."""
    words = (
        "plan",
        "--urdf",
        str(urdf),
        "--tip",
        "tool0",
        "--target-offset",
        "0.05,0.05,0.1",
        "--json",
        *words,
    )
    start = process_time()
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as messages:
        if robocal(list(words)):
            raise SystemExit(messages.getvalue())
    return json.loads(out.getvalue()), process_time() - start


def compare(name: str, urdf: Path, start: list[float], packages: list[Path]) -> None:
    """One row: the plan that ignores the shapes, against the one that does not."""
    blind, blind_seconds = plan(urdf, "--no-collisions")
    checked, seconds = plan(urdf, *[f"--start={','.join(map(str, start))}"] * bool(start))
    judge, rows = (
        Judge(urdf, checked["joint_names"], packages),
        np.array([start] * bool(start) + checked["poses"]),
    )
    name += "".join(f", but for {a} and {b}" for a, b in judge.allow_permanent_contacts())
    before, after = judge.contacts(np.array(blind["poses"])), judge.contacts(rows, step=0.001)
    hits = f"{len(before)} | {len(after)} of {len(rows) - 1}"
    errors = " | ".join(f"{1e3 * each['predicted_rms_mm']:.1f}" for each in (blind, checked))
    print(f"| {name} | {hits} | {errors} | {seconds:.1f} | {seconds / blind_seconds:.1f} |", flush=True)


def heading() -> None:
    print("| Cell | Contacts unchecked | Contacts | Unchecked (µm) | Forecast (µm) | Time (s) | Ratio |")
    print("|---" * 7 + "|")


def cells(urdf: Path) -> None:
    heading()
    for seed in range(CELLS):
        urdf.write_text(cell_urdf(seed))
        compare(f"seed {seed}", urdf, UPRIGHT, [])


def vendors(urdf: Path) -> None:
    heading()
    for name, size in VENDORS.items():
        os.environ["ROS_PACKAGE_PATH"] = str(folder := vendor_folder(name))
        urdf.write_text(vendor_cell(name, 0, size))
        compare(name, urdf, [], [folder])


def main() -> None:
    parts = {part.__name__: part for part in (forecast, cells, vendors)}
    with TemporaryDirectory() as folder:
        for name in sys.argv[1:] or parts:
            parts[name](Path(folder, "cell.urdf"))


if __name__ == "__main__":
    main()
