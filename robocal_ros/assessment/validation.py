"""Compare a calibration with samples that it has not seen."""

from dataclasses import dataclass, replace

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly
from robocal_ros.calibration.judging.accuracy import Accuracy, by_quantity
from robocal_ros.calibration.judging.diagnosis import diagnose
from robocal_ros.calibration.judging.identifiability import require_enough
from robocal_ros.calibration.judging.verdict import tolerable_error
from robocal_ros.calibration.measurements.first_guess import first_guess, nominal_misfit
from robocal_ros.calibration.measurements.registration import target_rotation
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model, lookup
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import rigid


@dataclass(frozen=True)
class Validation:
    """`accuracy` counts every sample; `outside_range` is the share of them beyond the calibrated range."""

    accuracy: Accuracy
    outside_range: float
    sample_count: int
    problems: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def validate(calibration: Calibration, samples: Samples, refit_setup: bool = False) -> Validation:
    """With `refit_setup`, the instrument frames and reflector offsets are first fitted to these samples."""
    model = calibration.model
    samples.require_joints(model.nominal.joint_names)
    if not len(samples):
        raise InputError("There are no samples to validate with. Measure some poses first.")
    warnings = []
    if refit_setup:
        model = _refitted(model, samples)
    elif samples.orientation is not None and len(calibration.noise) == 1:
        warnings.append(
            "The calibration saw no orientations, so it does not know how the target is turned on the tip. "
            "That one rotation was fitted to these samples; the figure shows changes of orientation."
        )
        model = _turned(model, samples)
    data = Observations.of(samples)
    accuracy = Accuracy.of(by_quantity(data.layout, residuals(model, samples), data.measured))
    outside = float(calibration.range.outside(samples.q).mean())
    if outside:
        warnings.append(
            f"{outside:.1%} of the poses lie outside the calibrated range; expect larger errors there."
        )
    problems = list(calibration.objections)
    if accuracy.position.mean > max(3 * calibration.accuracy.position.mean, 1e-6):
        expected = calibration.accuracy.position.mean * 1e3
        hint = "" if refit_setup else " If the instrument or a reflector has moved, pass --refit-setup."
        problems += _misfit(model, samples) if accuracy.position.mean > tolerable_error(model.nominal) else []
        warnings.append(
            f"The mean error is over three times the {expected:.3g} mm that was "
            f"expected.{hint * (not problems)}"
        )
    return Validation(accuracy, outside, len(samples), tuple(problems), tuple(warnings))


def _misfit(model: Model, samples: Samples) -> list[str]:
    """Why the samples are not of this robot, wherever the instrument stood."""
    if nominal_misfit(model.nominal, samples) < 2 * tolerable_error(model.nominal):
        return []
    causes = diagnose(model.nominal, samples)
    return causes or ["The samples do not fit this robot. Check the file, and its units and joint map."]


def _refitted(model: Model, samples: Samples) -> Model:
    """The same robot in a cell whose frames are found anew."""
    frames = model_for(first_guess(model.nominal, samples), "nominal", samples, Choices())[0]
    data = Observations.of(samples)
    require_enough(frames, data, "nominal")
    return fit_robustly(model.in_cell(frames), data, cell_only=True).model


def _turned(model: Model, samples: Samples) -> Model:
    """The model with each target's mean rotation on the tip taken from the samples."""
    tips = model.tip(samples.q, samples.approach, samples.payload)
    seen = lookup("setup", model.setups, samples.setup) @ tips
    targets = {
        label: rigid(
            target_rotation(seen, samples, (samples.target == label) | (len(model.targets) == 1)),
            frame[:3, 3],
        )
        for label, frame in model.targets.items()
    }
    return replace(model, targets=targets)
