"""Choose the effects and their priors from the data, on the problem linearised about the geometric fit.

1. Fit all the physical effects together. The evidence (marginal likelihood) sets the size of each prior.
2. Add the transmission error that stands out in what is left, and then a learned residual if that gains.
3. Drop the effects that the evidence does not support.
4. Drop the doubtful ones that do not lower the cross-validated error.
5. Keep the rest only if both the evidence and cross-validation prefer it to geometry alone.

Evidence is in log odds throughout: 2 is about 7 to 1, and 10 is 22,000 to 1.
"""

import numpy as np

from robocal_ros.calibration.fitting import cholesky
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.offer import Offer
from robocal_ros.calibration.selection.ripple import significant
from robocal_ros.calibration.selection.transmission import with_transmission_error
from robocal_ros.calibration.selection.trials import Trials
from robocal_ros.kinematics.transforms import Array

_EVIDENCE_FOR_ANY = 10.0
"""To go beyond geometry at all. With so many effects on offer, noise alone often gains a little."""

_EVIDENCE_FOR_EACH = 2.0
"""For one effect to be cross-validated. This is low, since cross-validation has the last word."""

_BEYOND_DOUBT = 30.0
"""For one effect to be kept without cross-validation."""

_EVIDENCE_FOR_LIKELY = 4.0
"""With this much for the other effects, the robot is likely to have transmission error too."""

_EVIDENCE_FOR_LEARNED = 0.003
"""What the small learned residual must bring for each equation: about 0.3% of the error."""

_IDLE = 0.15
"""A parameter is idle if the data remove less than this share of its prior variance. Dropping those
changes the cross-validated error of real arms by under 0.2%."""

_NEGLIGIBLE_GAIN, _CLEAR_GAIN = 0.002, 0.01
"""Shares of the held-out error: too little to keep an effect for, and enough to overrule the evidence."""

_PRIOR_FACTORS = (0.5, 2.0)
"""The evidence takes the model for true. Where it is not, a prior this far off may predict better."""

_EXHAUSTED = 0.9
"""A model that uses up this share of the equations passes through the noise, and can no longer measure it."""


def select(geometric: Linear, offer: Offer) -> Linear:
    """The problem with those effects that earn their place."""
    problem = geometric.plus(offer.effects)
    likely = problem.solution.evidence > geometric.solution.evidence + _EVIDENCE_FOR_LIKELY
    problem = with_transmission_error(problem, offer.ripple, offer.curve, likely)
    problem = _with_learned(_drop_idle(problem), offer.learned)
    problem, odds = _drop_unsupported(problem)
    if not _is_supported(problem, geometric):
        return geometric
    problem, score = _cross_validated(problem, odds)
    plain = Trials.of(geometric)
    predicts_better = score < plain.score(plain.steps(geometric.mask_without()))
    return problem if predicts_better and _is_supported(problem, geometric) else geometric


def _is_supported(problem: Linear, geometric: Linear) -> bool:
    most = _EXHAUSTED * problem.normal.count.sum()
    exhausted = len(problem.design) > most and problem.solution.determined.sum() > most
    return not exhausted and problem.solution.evidence > geometric.solution.evidence + _EVIDENCE_FOR_ANY


def _drop_idle(problem: Linear) -> Linear:
    """Without those of the many splines, wobble terms and orders that the data hardly move from zero."""
    moved = problem.mask_without("curve", "wobble") | (problem.solution.determined > _IDLE)
    return problem.only(moved & significant(problem))


def _with_learned(problem: Linear, learned: list[Effect]) -> Linear:
    """The learned residual is large and slow, so it is tried only if a small one promises a clear gain."""
    if not learned:
        return problem

    def plus(effect: Effect, tuned: bool = True) -> Linear:
        size = problem.normal.length_noise(problem.solution.noise)
        return problem.plus([effect], np.full(len(effect.parameters), size), tuned)

    small, *full = learned
    needed = max(_EVIDENCE_FOR_EACH, _EVIDENCE_FOR_LEARNED * problem.normal.length_equations)
    if plus(small, tuned=False).solution.evidence < problem.solution.evidence + needed:
        return problem
    return max(map(plus, full), key=lambda trial: trial.solution.evidence)


def _drop_unsupported(problem: Linear) -> tuple[Linear, dict[str, float]]:
    """Drop the effect with the least evidence while that is too little; give the evidence of those left."""
    solution, spans = problem.solution, problem.spans
    mean = solution.step / solution.prior
    covariance = cholesky.squared(solution.root / solution.prior)
    dropped: list[str] = []
    while True:
        odds = {kind: _odds(mean[span], covariance[span, span]) for kind, span in spans.items()}
        if min(odds.values(), default=np.inf) > _EVIDENCE_FOR_EACH:
            return problem.only(problem.mask_without(*dropped), tuned=not problem.is_overdetermined), odds
        dropped.append(min(odds, key=odds.__getitem__))
        # What is known of the other effects, given that this one is zero.
        span = spans.pop(dropped[-1])
        root = cholesky.invert(cholesky.factor(covariance[span, span]))
        shared = root @ covariance[span]
        mean -= shared.T @ (root @ mean[span])
        covariance -= shared.T @ shared


def _odds(mean: Array, covariance: Array) -> float:
    """The Savage-Dickey log ratio of the prior to the posterior at zero, in units of the prior."""
    factor = cholesky.factor(covariance)
    return float((cholesky.forward(factor, mean) ** 2).sum() / 2 + np.log(factor.diagonal()).sum())


def _cross_validated(problem: Linear, odds: dict[str, float]) -> tuple[Linear, float]:
    """The problem without each doubtful effect that hardly lowers the held-out error, and its score."""
    doubtful = sorted((k for k in odds if odds[k] < _BEYOND_DOUBT or k == "learned"), key=odds.__getitem__)
    trials, keep = Trials.of(problem, doubtful), problem.mask_without()
    score = trials.score(trials.steps(keep))
    for kind in doubtful:
        fewer = keep & problem.mask_without(kind)
        if (without := trials.score(trials.steps(fewer))) <= score + _NEGLIGIBLE_GAIN:
            score, keep = without, fewer
    if not problem.is_overdetermined and (better := _rescaled(trials, keep, score)):
        return problem.under(better.prior).only(keep), better.score(better.steps(keep))
    return problem.only(keep), score


def _rescaled(trials: Trials, keep: Array, score: float) -> Trials | None:
    """With the priors of the effects halved or doubled, if that is clearly better."""
    effects, steps = ~trials.problem.mask_without(*trials.problem.spans), trials.steps(keep)
    slopes = trials.slopes(steps, keep, effects)
    for factor in _PRIOR_FACTORS:
        # The slope shows where to look, for far less than a new prior costs.
        if trials.score(steps + np.log(factor) * slopes) < score - _CLEAR_GAIN / 2:
            other = trials.under(trials.prior * np.where(effects, factor, 1.0))
            if other.score(other.steps(keep)) < score - _CLEAR_GAIN:
                return other
    return None
