"""Planned against random poses: the forecast error, and the processor time that planning takes."""

from time import process_time

import numpy as np

from robocal_ros.assessment.forecast import Forecast
from robocal_ros.assessment.planning import plan_poses
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot

TARGET, NOISE = np.array([0.05, 0.05, 0.1]), 20e-6


def main() -> None:
    print("| Arm | Poses | Planned (µm) | Random (µm) | Ratio | Time (s) |\n|---|---|---|---|---|---|")
    for name in ("industrial6", "ur_type", "arm7"):
        chain = load_robot(share_path(f"urdf/{name}.urdf")).chain
        workspace = Workspace(chain, TARGET, floor=0.0, clearance=usual_clearance(chain))
        forecast = Forecast(chain, TARGET, workspace.draw(3000, np.random.default_rng(1)), NOISE)
        for count in (15, 60):
            start = process_time()
            plan = plan_poses(workspace, forecast, count)
            seconds, ratio = process_time() - start, plan.error / plan.random_error
            errors = f"{1e6 * plan.error:.1f} | {1e6 * plan.random_error:.1f}"
            print(f"| {name} | {count} | {errors} | {ratio:.2f} | {seconds:.1f} |")


if __name__ == "__main__":
    main()
