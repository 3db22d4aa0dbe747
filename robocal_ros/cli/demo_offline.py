"""The demo without ROS: measure a simulated robot, calibrate it, and correct a path."""

from pathlib import Path

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.cli.output.console import print_table, progress, warn
from robocal_ros.correction.correct import correct
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.storage.folder import REPORT, check_destination, save_calibration
from robocal_ros.simulation.demo import PathErrors, demo_path, path_errors
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

_POSES = 150


def run_offline(out: str | Path, seed: int = 0) -> tuple[PathErrors, Path]:
    """Save a calibration folder at `out`. Returns the true errors along the demo path, and the folder."""
    check_destination(out)
    robot = load_robot(share_path("urdf/industrial6.urdf"))
    truth = hidden_model(robot.chain, seed)
    samples = measure(truth, random_poses(truth, _POSES, seed), seed=seed)
    with progress() as report:
        calibration = calibrate(robot.chain, samples, progress=report)
    folder = save_calibration(out, calibration, robot)
    path = demo_path(robot.chain)
    motion = correct(calibration, path.q, time=path.time).require_feasible()
    for warning in motion.warnings:
        warn(warning)
    return path_errors(truth, calibration.model, path.q, motion.q), folder


def print_result(errors: PathErrors, folder: str | Path, point: str = "reflector") -> None:
    print(f"True error of the simulated {point} along a path of {len(errors.before)} points:")
    rows = (("before calibration", errors.before), ("after calibration", errors.after))
    print_table(
        ("", "mean", "max"),
        [(name, f"{1e3 * e.mean():.3f} mm", f"{1e3 * e.max():.3f} mm") for name, e in rows],
    )
    print(f"The error fell {errors.improvement:.0f}-fold. The report is {Path(folder) / REPORT}.")
