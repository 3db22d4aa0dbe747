"""Compare a calibration with samples that it has not seen."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly
from robocal_ros.calibration.judging.accuracy import MEASURED, Accuracy, Errors, by_quantity
from robocal_ros.calibration.judging.diagnosis import diagnose
from robocal_ros.calibration.judging.identifiability import require_enough
from robocal_ros.calibration.judging.verdict import tolerable_error
from robocal_ros.calibration.measurements.first_guess import first_guess, nominal_misfit
from robocal_ros.calibration.measurements.kinds import kinds_of, with_own_frames
from robocal_ros.calibration.measurements.registration import target_rotation
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.transforms import rigid
from robocal_ros.words import listed

_UNEXPECTED = 3.0
"""This many times the expected error is not the luck of the poses."""


@dataclass(frozen=True)
class Validation:
    """`accuracy` counts every sample; `outside_range` is the share of them beyond the calibrated range.

    Only a tracker's samples give an accuracy. Those of other sensors give `residuals`, by quantity.
    """

    accuracy: Accuracy | None
    outside_range: float
    sample_count: int
    problems: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    residuals: Mapping[str, Errors] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)


def validate(calibration: Calibration, samples: Samples, refit_setup: bool = False) -> Validation:
    """With `refit_setup`, the instrument, the targets and the fixtures are first fitted to these samples."""
    model = calibration.model
    samples.require_joints(model.nominal.joint_names)
    if not len(samples):
        raise InputError("There are no samples to validate with. Measure some poses first.")
    samples, warnings = with_own_frames(samples), []
    if refit_setup:
        model = _refitted(model, samples)
    elif new := [kind.name for kind in kinds_of(samples) if kind.name not in calibration.instruments]:
        raise InputError(
            f"These are {new[0]} samples, and the calibration was made from "
            f"{listed(calibration.instruments)} samples. Pass --refit-setup to find the new instrument."
        )
    elif samples.orientation is not None and not samples.kinds and len(calibration.noise) == 1:
        warnings.append(
            "The calibration saw no orientations, so it does not know how the target is turned on the tip. "
            "That one rotation was fitted to these samples; the figure shows changes of orientation."
        )
        model = _turned(model, samples)
    data = Observations.of(samples)
    try:
        errors = by_quantity(data.layout, residuals(model, samples), data.measured)
    except UnknownNameError as error:
        if not samples.kinds:
            raise
        raise InputError(f"{error} To find a new one, pass --refit-setup.") from error
    outside = float(calibration.range.outside(samples.q).mean())
    if outside:
        warnings.append(
            f"{outside:.1%} of the poses lie outside the calibrated range; expect larger errors there."
        )
    problems, units = list(calibration.objections), {name: data.layout.unit(name) for name in errors}
    expected = {name: each.calibrated.mean for name, each in calibration.sensor_residuals.items()}
    expected["position"] = calibration.accuracy.position.mean
    for name in (name for name in errors if units[name] == "m"):
        usual = expected.get(name, expected["position"])
        if errors[name].mean > max(_UNEXPECTED * usual, 1e-6):
            hint = "" if refit_setup else " If the instrument or a reflector has moved, pass --refit-setup."
            problems += _misfit(model, samples) if errors[name].mean > tolerable_error(model.nominal) else []
            what = "error" if name in MEASURED else f"{name} residual"
            warnings.append(
                f"The mean {what} is over three times the {usual * 1e3:.3g} mm that was "
                f"expected.{hint * (not problems)}"
            )
    accuracy = Accuracy.of(errors) if "position" in errors else None
    others = {name: each for name, each in errors.items() if name not in MEASURED}
    return Validation(accuracy, outside, len(samples), tuple(problems), tuple(warnings), others, units)


def _misfit(model: Model, samples: Samples) -> list[str]:
    """Why the samples are not of this robot, wherever the instrument stood."""
    if nominal_misfit(model.nominal, samples) < 2 * tolerable_error(model.nominal):
        return []
    causes = diagnose(model.nominal, samples)
    return causes or ["The samples do not fit this robot. Check the file, and its units and joint map."]


def _refitted(model: Model, samples: Samples) -> Model:
    """The same robot in a cell whose frames and constants are found anew."""
    if model.carrier and samples.carrier and model.carrier.chain.tip == samples.carrier.chain.tip:
        samples = replace(samples, carrier=model.calibrated_carrier)
    frames = model_for(first_guess(model.nominal, samples), "nominal", samples, Choices())[0]
    data = Observations.of(samples)
    require_enough(frames, data, "nominal")
    return fit_robustly(model.in_cell(frames), data, cell_only=True).model


def _turned(model: Model, samples: Samples) -> Model:
    """The model with each target's mean rotation on the tip taken from the samples."""
    tips = model.tip(samples.q, samples.approach, samples.payload)
    seen = model.setup_from_base(samples) @ tips
    targets = {
        label: rigid(
            target_rotation(seen, samples, (samples.target == label) | (len(model.targets) == 1)),
            frame[:3, 3],
        )
        for label, frame in model.targets.items()
        if len(model.targets) == 1 or label in samples.target
    }
    return replace(model, targets={**model.targets, **targets})
