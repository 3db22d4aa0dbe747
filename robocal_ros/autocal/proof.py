"""Judge a calibration by poses that it was not fitted to, and say what limits it. Errors are means, in m."""

from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from robocal_ros.autocal.stopping import MEAN_PER_RMS, error_floor
from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.measurements.kinds import layout_of, with_own_frames
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array

POSES, FEWEST_POSES = 20, 10
"""For a mean that is good to a tenth, and the least that counts where time runs out."""

_CONFIDENCE = 0.9
"""That the true mean error is within the goal, where the goal is said to be reached."""

_SURPRISE = 2.0
"""Fresh poses that miss by this many times what was expected show a wrong fit, or a cell that moved."""


@dataclass(frozen=True)
class Proof:
    """With a tracker, `error` is measured on the fresh poses, give or take `doubt`, and `everywhere` is
    what to expect in the whole workspace. With a camera both are the fit's estimate.
    """

    poses: int
    error: float
    doubt: float
    everywhere: float
    objection: str  # why the calibration must not be used, or ""

    def meets(self, goal: float) -> bool:
        return not self.objection and max(self.error + self.doubt, self.everywhere) <= goal


def prove(calibration: Calibration, fresh: Samples, everywhere: float) -> Proof:
    left = _lengths(calibration, fresh)
    if calibration.estimate:
        return Proof(len(fresh), everywhere, 0.0, everywhere, _sensor_objection(calibration, left))
    errors, objection = left["position"], ""
    error, nominal = float(errors.mean()), calibration.nominal_accuracy.position.mean
    doubt = float(stdtrit(len(errors) - 1, _CONFIDENCE) * errors.std(ddof=1) / np.sqrt(len(errors)))
    if error > _SURPRISE * (expected := max(calibration.accuracy.position.mean, everywhere)):
        objection = f"Fresh poses miss by {mm(error)}, where the fit expected {mm(expected)}."
    elif error - 2 * doubt > nominal:
        objection = f"Fresh poses miss by {mm(error)}, which is more than the nominal robot's {mm(nominal)}."
    return Proof(len(fresh), error, doubt, everywhere, objection)


def _sensor_objection(calibration: Calibration, left: dict[str, Array]) -> str:
    """By the median, since a camera flips a board's pose now and then."""
    for name, known in calibration.sensor_residuals.items():
        if (ratio := np.median(left[name]) / known.calibrated.mean) > _SURPRISE:
            return f"On fresh poses the {name} residual is {ratio:.2g} times that of the fit."
    return ""


def _lengths(calibration: Calibration, samples: Samples) -> dict[str, Array]:
    layout, left = layout_of(samples), residuals(calibration.model, with_own_frames(samples))
    return {name: np.linalg.norm(left[layout.expand(own)], axis=0) for name, own in layout.quantities.items()}


def limit(calibration: Calibration, proof: Proof, scatter: float | None) -> str:
    """The largest part of the error. `scatter` is the RMS error of a single visit, if poses were repeated."""
    error = max(proof.error, proof.everywhere)
    floor = min(error_floor(calibration), error)
    unsure = np.sqrt(error**2 - floor**2)
    if calibration.estimate:
        parts = {
            "errors of the joints that the model does not hold, an estimated {}": floor,
            "what the camera's views leave open, an estimated {}. More poses help slowly; a larger board, "
            "a nearer or finer camera, or views from more sides help more": unsure,
        }
    elif scatter is None:
        parts = {"the instrument's noise and errors that the model does not hold, {} together": floor}
    else:
        chance = min(MEAN_PER_RMS * scatter, floor)
        parts = {
            "the scatter between visits of one pose, {}: the instrument's noise and the robot's "
            "repeatability. No calibration removes it. A longer still_time averages the noise": chance,
            "errors that repeat at each pose but that the model does not hold, {}. A smaller box or smaller "
            "ranges leave less of them": np.sqrt(floor**2 - chance**2),
        }
    if not calibration.estimate:
        parts[
            "too few poses, or too few directions from which the target is seen, {}. Allow more time, or "
            "move the instrument to where it sees more"
        ] = unsure
    text, size = max(parts.items(), key=lambda part: part[1])
    return f"The error is limited by {text.format(mm(size))}."


def mm(length: float) -> str:
    return f"{length * 1e3:.3f} mm"
