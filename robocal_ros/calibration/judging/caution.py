"""Without a tracker, a smaller residual may mean a worse robot. Move only what the samples pin down.

A model is safe at some poses if its error there exceeds the nominal robot's for next to none of the robots
that could have given the samples.

1. `auto` takes the best model that is safe in the calibrated range.
2. The URDF gets the share of its geometry that is best, and safe, in all of joint space.
3. If the model itself is not safe there, it fades to that URDF beyond the range.
4. If no safe model is left, `auto` leaves the robot nominal, and a model that the user has named is refused.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly
from robocal_ros.calibration.fitting.solver import Fit, fit
from robocal_ros.calibration.judging.rivals import Rivals
from robocal_ros.calibration.judging.tool_error import LikelyRobots, ToolError, poses_anywhere, poses_within
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.catalogue import LASTING
from robocal_ros.calibration.model.geometry import Geometry
from robocal_ros.calibration.model.model import Fallback, Model
from robocal_ros.calibration.result import Estimate
from robocal_ros.calibration.selection.automatic import Outcome

_TRACKED_POSES = 20
"""Beside other sensors, a tracker needs this many poses to state the accuracy."""

_HARM, _RISK = 1.05, 0.01
"""A model is unsafe if its error is this many times the nominal robot's, for this share of the robots."""

_CLEAR_GAIN = 0.9
"""A model replaces the nominal robot if it leaves this share of the error."""

_SOME_GAIN = 0.97
"""The same for a rival against the selected model. A smaller gain may be the luck of the draws."""

_WORTH_TRYING = 0.05
"""The probability from which a rival is tried."""

_SHARES = (1.0, 0.5, 0.25, 0.0)
"""Of the geometry's corrections, for the URDF."""

_MEASURE_MORE = "measure more poses, in more of the workspace and with the tool turned in more ways."
_FADES = (
    "The correction holds in the calibrated range alone, and fades beyond it. A URDF cannot do that, so "
    "robot.urdf has only as much of it as is safe everywhere. Use `robocal correct` or the corrector node, "
    f"or {_MEASURE_MORE}"
)
_LEFT_NOMINAL = (
    "The robot is left as its URDF has it: these samples show no error of it that they can pin down. The "
    f"frames are fitted. To calibrate the robot too, {_MEASURE_MORE}"
)
_REFUSED = (
    "The samples pin down too little of the robot: the {} model could make it worse than its URDF. Use "
    f"--model auto, which moves only what they show, or {_MEASURE_MORE}"
)


def is_measured(data: Observations) -> bool:
    """Whether an instrument has measured the tool itself, so that its error need not be estimated."""
    parts = split(data.samples)
    tracked = sum(len(np.unique(data.pose[rows])) for kind, rows, _ in parts if kind.measures_tool)
    return tracked >= (_TRACKED_POSES if len(parts) > 1 else 1)


@dataclass(frozen=True, eq=False)
class _Trial:
    """Models set against the nominal robot, at one set of poses."""

    robots: LikelyRobots
    nominal: Model

    @cached_property
    def untouched(self) -> np.ndarray:
        return self.robots.mean_errors(self.nominal, wary=True)

    def cost(self, model: Model) -> float:
        """The expected error against the nominal robot's, or infinity if the model is not safe.

        What no model holds is left out. It adds to both errors, so guessing it too high would hide harm.
        """
        errors = self.robots.mean_errors(model, wary=True)
        is_safe = np.mean(errors > _HARM * self.untouched) <= _RISK
        return float(errors.mean() / self.untouched.mean()) if is_safe else np.inf


def cautious_choice(
    kind: str, outcome: Outcome, geometric: Fit, whole: Fit, nominal: Fit
) -> tuple[Outcome, ToolError]:
    """`geometric` is the outcome's geometry fitted alone, and `whole` has every geometric parameter."""
    rivals, samples = Rivals.of(whole, outcome.fit), outcome.fit.data.samples.take(~outcome.fit.outliers)
    covered = Range.of(nominal.model.nominal, samples.q)
    in_range, anywhere = (
        _Trial(LikelyRobots.of(rivals, poses), nominal.model)
        for poses in (poses_within(covered, samples), poses_anywhere(covered.chain, samples))
    )
    if kind == "auto" and geometric is whole:
        outcome = _best(outcome, rivals, in_range)
    model = in_urdf = outcome.fit.model
    if not model.is_rigid or np.isinf(anywhere.cost(model)):
        in_urdf = min(_geometries(model, geometric.model), key=anywhere.cost)
    if np.isinf(anywhere.cost(model)):
        model = replace(model, fallback=Fallback(in_range.robots.aligned(in_urdf, model), covered))
        outcome = replace(outcome, fit=replace(outcome.fit, model=model), notes=(*outcome.notes, _FADES))
    cost = in_range.cost(model) if np.isfinite(anywhere.cost(model)) else np.inf
    if kind == "auto" and cost > _CLEAR_GAIN:
        outcome = _outcome(fit(nominal.model, outcome.fit.data, prior=rivals.likeliest_cell), _LEFT_NOMINAL)
        model = in_urdf = outcome.fit.model
    if in_urdf is not model:
        in_urdf = _in_its_own_cell(in_urdf, outcome.fit.data)
    refusals = (_REFUSED.format(kind),) if kind != "auto" and np.isinf(cost) else ()
    turned = any(each.sees_orientation(part).any() for each, _, part in split(samples))
    before, of_urdf, after = (
        in_range.robots.accuracy(each, turned) for each in (nominal.model, in_urdf, model)
    )
    estimate = Estimate(
        *(float(np.median(anywhere.robots.mean_errors(each))) for each in (nominal.model, model))
    )
    return outcome, ToolError(
        np.array([in_range.robots.missed]), (before, of_urdf, after), in_urdf, estimate, refusals
    )


def _best(selected: Outcome, rivals: Rivals, in_range: _Trial) -> Outcome:
    """Of the rivals, only those can be taken whose effects hold beyond the range, and need no fallback."""
    best, least = None, _SOME_GAIN * in_range.cost(selected.fit.model)
    for k in np.argsort(-rivals.probability):
        # An unlikely account is tried only while none is safe: it may be one that moves less.
        if rivals.probability[k] < _WORTH_TRYING and np.isfinite(least):
            break
        rival = rivals.accounts[k]
        if (
            all(e.kind in LASTING for e in rival.model.effects)
            and (cost := in_range.cost(rival.model)) < least
        ):
            best, least = rival, cost
    return _outcome(fit(best.model, selected.fit.data, prior=best.solution.prior)) if best else selected


def _in_its_own_cell(model: Model, data: Observations) -> Model:
    """With its frames fitted again, so that a camera's joint suits the URDF that it is put into."""
    held = replace(
        model,
        carrier=model.calibrated_carrier,
        carrier_geometry=Geometry(),
        values=np.delete(model.values, model.blocks.carrier),
    )
    return fit_robustly(held, data, cell_only=True).model


def _outcome(final: Fit, *notes: str) -> Outcome:
    return Outcome(final, cross_validate(final), np.ones(len(final.data), bool), {}, notes)


def _geometries(model: Model, alone: Model) -> Iterator[Model]:
    """Fitted alone, the geometry bends to mimic the effects; the model's own does not."""
    for source in (alone, replace(model.with_effects([]), fallback=None)):
        for share in _SHARES:
            values = source.values.copy()
            values[source.blocks.geometry] *= share
            yield replace(source, values=values)
