"""Without a tracker, a smaller residual may mean a worse robot. Move only what the samples pin down.

A model is safe if its error over all joint space exceeds the nominal robot's for next to none of the robots
that could have given the samples. `auto` takes the best safe model, which may be the nominal robot. A model
that the user has named is refused if it is not safe.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import Fit, fit
from robocal_ros.calibration.judging.accuracy import cross_validate
from robocal_ros.calibration.judging.rivals import Rival, Rivals
from robocal_ros.calibration.judging.tool_error import POSES, LikelyRobots, ToolError
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Estimate
from robocal_ros.calibration.selection.automatic import Outcome
from robocal_ros.calibration.selection.candidates import LASTING
from robocal_ros.kinematics.transforms import Array

_TRACKED_POSES = 20
"""Beside other sensors, a tracker needs this many poses to state the accuracy."""

_HARM, _RISK = 1.05, 0.01
"""A model is unsafe if its error is this many times the nominal robot's, for this share of the robots."""

_CLEAR_GAIN = 0.9
"""A rival replaces the selected model only if it is expected to leave this share of the error."""

_WORTH_TRYING = 0.1
"""The probability from which a rival is tried."""

_LEFT_NOMINAL = (
    "The robot is left as its URDF has it: these samples show no error of it that they can pin down, and a "
    "correction could make it worse elsewhere. The frames are fitted. To calibrate the robot too, measure "
    "more poses, in more of the workspace and with the tool turned in more ways."
)


def is_measured(data: Observations) -> bool:
    """Whether an instrument has measured the tool itself, so that its error need not be estimated."""
    parts = split(data.samples)
    tracked = sum(len(np.unique(data.pose[rows])) for kind, rows, _ in parts if kind.measures_tool)
    return tracked >= (_TRACKED_POSES if len(parts) > 1 else 1)


def cautious_choice(
    kind: str, outcome: Outcome, geometric: Fit, whole: Fit, nominal: Fit, may_choose: bool
) -> tuple[Outcome, ToolError]:
    """`geometric` is the outcome's geometry fitted alone, and `whole` has every geometric parameter."""
    rivals, samples = Rivals.of(whole, outcome.fit), outcome.fit.data.samples
    chain, rng = nominal.model.nominal, np.random.default_rng(0)
    payload = None if samples.payload is None else float(np.median(samples.payload))
    anywhere = LikelyRobots.of(rivals, rng.uniform(*chain.span, (POSES, samples.q.shape[1])), payload)
    untouched, refusal = anywhere.mean_errors(nominal.model), None

    def cost(model: Model) -> float:
        """The expected error, or infinity if the model is not safe."""
        errors = anywhere.mean_errors(model)
        return float(errors.mean()) if np.mean(errors > _HARM * untouched) <= _RISK else np.inf

    if may_choose:
        outcome = _best(outcome, rivals, nominal, cost)
    elif np.isinf(cost(outcome.fit.model)):
        refusal = (
            f"The samples pin down too little of the robot: the {kind} model could make it worse than its "
            "URDF, away from the measured poses. Use --model auto, which moves only what they show, or "
            "measure in more of the workspace and with the tool turned in more ways."
        )
    model = outcome.fit.model
    in_urdf: Sequence[Model] = (
        geometric.model,
        replace(model.with_effects([]), fallback=None),
        nominal.model,
    )
    urdf_model = min(in_urdf, key=cost) if model.effects else model
    in_range = LikelyRobots.of(
        rivals, _poses_within(Range.of(chain, samples.q[~outcome.fit.outliers]), rng), payload
    )
    turned = any(each.sees_orientation(part).any() for each, _, part in split(samples))
    before, of_urdf, after = (in_range.accuracy(each, turned) for each in (nominal.model, urdf_model, model))
    estimate = Estimate(float(np.median(untouched)), float(np.median(anywhere.mean_errors(model))))
    return outcome, ToolError(
        np.array([in_range.missed]), (before, of_urdf, after), urdf_model, estimate, refusal
    )


def _best(selected: Outcome, rivals: Rivals, nominal: Fit, cost: Callable[[Model], float]) -> Outcome:
    chosen = {effect.kind for effect in selected.fit.model.effects}

    def may_replace(rival: Rival, probability: float) -> bool:
        """Only effects that hold beyond the measured range can do without a fallback."""
        return probability > _WORTH_TRYING and {effect.kind for effect in rival.model.effects} <= {*LASTING}

    tried = [rival for rival, p in zip(rivals.accounts, rivals.probability) if may_replace(rival, p)]
    costs = [_CLEAR_GAIN * cost(selected.fit.model), *(cost(rival.model) for rival in tried)]
    best, data = int(np.argmin(costs)), selected.fit.data
    if min(costs) / (_CLEAR_GAIN if best == 0 else 1) > _CLEAR_GAIN * cost(nominal.model):
        final, notes = fit(nominal.model, data), (_LEFT_NOMINAL,)
    elif best:
        final, notes = fit(tried[best - 1].model, data, prior=tried[best - 1].solution.prior), ()
    else:
        return selected
    gains = {
        kind: gain
        for kind, gain in selected.gains.items()
        if kind in chosen & {e.kind for e in final.model.effects}
    }
    return Outcome(final, cross_validate(final), np.ones(len(data), bool), gains, notes)


def _poses_within(covered: Range, rng: np.random.Generator) -> Array:
    q = rng.uniform(covered.lower, covered.upper, (5 * POSES, len(covered.lower)))
    return q[np.argsort(covered.outside(q), kind="stable")[:POSES]]
