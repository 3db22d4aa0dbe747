"""A result in a sentence or two. Only what a tracker has measured is called the robot's error outright."""

import math

from robocal_ros.assessment.validation import Validation
from robocal_ros.calibration.result import Calibration


def summary(calibration: Calibration) -> str:
    before, after = (a.position.mean * 1e3 for a in (calibration.nominal_accuracy, calibration.accuracy))
    if calibration.estimate:
        error = (
            f"No tracker measured the tool. Its mean error in the calibrated range is estimated at "
            f"{after:.3f} mm, and the nominal robot's at {before:.3f} mm."
        )
    else:
        error = f"The cross-validated mean error is {after:.3f} mm; the nominal robot's is {before:.3f} mm."
    residuals = {
        name: (each.calibrated.mean, each.unit) for name, each in calibration.sensor_residuals.items()
    }
    return error + _residuals("cross-validated mean", residuals)


def validation_summary(result: Validation) -> str:
    if result.accuracy is None:
        error = f"No tracker measured the tool in these {result.sample_count} samples."
    else:
        which = "the tracker's" if result.residuals else result.sample_count
        error = f"The mean error of {which} samples is {result.accuracy.position.mean * 1e3:.3f} mm."
    residuals = {name: (each.mean, result.units[name]) for name, each in result.residuals.items()}
    return error + _residuals("mean", residuals)


def _residuals(kind: str, means: dict[str, tuple[float, str]]) -> str:
    if not means:
        return ""
    figures = ", ".join(f"{name} {_figure(*mean)}" for name, mean in means.items())
    return f" The sensors' {kind} residuals, which are not the robot's accuracy: {figures}."


def _figure(value: float, unit: str) -> str:
    if unit == "rad":
        return f"{math.degrees(value):.3f}°"
    return f"{value * 1e3:.3f} mm" if unit == "m" else f"{value:.3f} {unit}"
