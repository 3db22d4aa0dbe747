"""Choose the effects and their priors from the data, on the problem linearised about the geometric fit.

1. Fit all the physical effects together. The evidence (marginal likelihood) sets the size of each prior.
2. Add the transmission error that stands out in what is left, and then a learned residual if that gains.
3. Drop the effects that the evidence does not support.
4. Drop the doubtful ones that do not lower the cross-validated error.
5. Keep the rest only if both the evidence and cross-validation prefer it to geometry alone.
"""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.normal import inverse_root
from robocal_ros.calibration.model.features import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.model.structure import Choices
from robocal_ros.calibration.selection import candidates
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.transmission import with_transmission_error
from robocal_ros.kinematics.transforms import Array

_EVIDENCE_FOR_ANY = 10.0
_EVIDENCE_FOR_EACH = 2.0
_BEYOND_DOUBT = 30.0
"""Log odds needed to go beyond geometry at all, to try one effect, and to keep it untried."""


_IDLE = 0.15
"""A parameter is idle if the data remove less than this share of its prior variance. Dropping those
changes the cross-validated error of real arms by under 0.2%."""

_NEGLIGIBLE_GAIN, _CLEAR_GAIN = 0.002, 0.01
"""Shares of the held-out error: too little to keep an effect for, and enough to overrule the evidence."""

_EVIDENCE_FOR_LIKELY = 4.0
"""With these log odds for the other effects, the robot is likely to have transmission error too."""

_EVIDENCE_FOR_LEARNED = 0.003
"""Log odds for each equation that the small learned residual must bring: about 0.3% of the error."""

_EXHAUSTED = 0.9
"""A model that uses up this share of the equations passes through the noise, and can no longer measure it."""


@dataclass(frozen=True, eq=False)
class CandidateEffects:
    """What there is to choose from. It depends on the poses alone, not on what was measured at them."""

    effects: list[Effect]
    ripple: Array  # which joints may have high orders
    curve: Array  # which may have a smooth curve
    learned: list[Effect]  # a small one as a probe, then those of full size

    @staticmethod
    def of(state: State, choices: Choices) -> "CandidateEffects":
        def allowed(kind: str) -> Array:
            return np.array([not choices.fixes(f"{joint.name}.{kind}") for joint in state.chain.moving])

        effects = (e.select(allowed(e.kind)[e.channel // 6]) for e in candidates.build(state))
        centres = int(np.clip(len(state.q) // 10, 80, 160))
        shapes = ((30, 2.0), (centres, 1.3), (centres, 3.0)) if len(state.q) >= 40 else ()
        learned = [candidates.learned(state, *shape) for shape in shapes if allowed("learned").all()]
        return CandidateEffects(
            [effect for effect in effects if effect.parameters], allowed("ripple"), allowed("curve"), learned
        )


def select(geometric: Linear, offered: CandidateEffects) -> Linear:
    """The problem with those effects that earn their place."""
    problem = geometric.plus(offered.effects)
    likely = problem.solution.evidence > geometric.solution.evidence + _EVIDENCE_FOR_LIKELY
    problem = with_transmission_error(problem, offered.ripple, offered.curve, likely)
    problem, odds = _drop_unsupported(_with_learned(_drop_idle(problem), offered.learned))
    if not _is_supported(problem, geometric):
        return geometric
    score, keep = _drop_unhelpful(problem, odds)
    score, prior = _rescale_priors(problem, keep, score)
    problem = replace(problem.only(keep), prior=prior[keep], tuned=False)
    return problem if score < _score(geometric) and _is_supported(problem, geometric) else geometric


def _is_supported(problem: Linear, geometric: Linear) -> bool:
    exhausted = problem.solution.determined.sum() > _EXHAUSTED * problem.normal.count.sum()
    return not exhausted and problem.solution.evidence > geometric.solution.evidence + _EVIDENCE_FOR_ANY


def _score(problem: Linear, prior: Array | None = None, keep: Array | None = None) -> float:
    """The logarithm of the mean held-out error, averaged over the residual's components."""
    layout, means = problem.data.layout, problem.cross_validated(prior, keep).mean(axis=1)
    return float(np.average(np.log(means + 1e-300), weights=layout.sizes * layout.is_estimated))


def _drop_unsupported(problem: Linear) -> tuple[Linear, dict[str, float]]:
    """Drop the effect with the least evidence while that is too little; give the log odds of those left.

    The odds are the Savage-Dickey ratio of the prior to the posterior at zero.
    """
    solution = problem.solution
    mean = solution.step / solution.prior
    covariance = solution.covariance / np.outer(solution.prior, solution.prior)
    spans = {effect.kind: span for effect, span in zip(problem.model.effects, problem.model.blocks.effects)}
    dropped: list[str] = []
    while True:
        roots = {kind: inverse_root(covariance[span, span]) for kind, span in spans.items()}
        odds = {
            k: ((w @ mean[spans[k]]) ** 2).sum() / 2 - np.log(w.diagonal()).sum() for k, w in roots.items()
        }
        if min(odds.values(), default=np.inf) > _EVIDENCE_FOR_EACH:
            return problem.without(*dropped), odds
        dropped.append(min(odds, key=odds.__getitem__))
        root, span = roots[dropped[-1]], spans.pop(dropped[-1])
        shared = root @ covariance[span]
        mean, covariance = mean - shared.T @ (root @ mean[span]), covariance - shared.T @ shared


def _drop_idle(problem: Linear) -> Linear:
    """Without those of the many splines and wobble terms that the data hardly move from zero."""
    keep = problem.mask_without("curve", "wobble") | (problem.solution.determined > _IDLE)
    return problem if keep.all() else replace(problem.only(keep), tuned=False)


def _drop_unhelpful(problem: Linear, odds: dict[str, float]) -> tuple[float, Array]:
    """The score and the parameters left after dropping each doubtful effect that hardly lowers the error."""
    best, keep = _score(problem), problem.mask_without()
    for kind in sorted((k for k in odds if odds[k] < _BEYOND_DOUBT or k == "learned"), key=odds.__getitem__):
        fewer = keep & problem.mask_without(kind)
        if (without := _score(problem, keep=fewer)) <= best + _NEGLIGIBLE_GAIN:
            best, keep = without, fewer
    return best, keep


def _rescale_priors(problem: Linear, keep: Array, score: float) -> tuple[float, Array]:
    """The score and the priors, with those of the effects halved or doubled if that is clearly better."""
    of_effects = np.arange(len(keep)) >= problem.model.blocks.rigid.stop
    for factor in () if problem.is_overdetermined else (0.5, 2.0):
        prior = problem.solution.prior * np.where(of_effects, factor, 1.0)
        if (other := _score(problem, prior, keep)) < score - _CLEAR_GAIN:
            return other, prior
    return score, problem.solution.prior


def _with_learned(problem: Linear, learned: list[Effect]) -> Linear:
    """The learned residual is large and slow, so it is tried only if a small one promises a clear gain."""

    def plus(effect: Effect, tuned: bool = True) -> Linear:
        size = problem.normal.length_noise(problem.solution.noise)
        return problem.plus([effect], np.full(len(effect.parameters), size), tuned)

    needed = problem.solution.evidence + max(
        _EVIDENCE_FOR_EACH, _EVIDENCE_FOR_LEARNED * problem.normal.length_equations
    )
    if not learned or plus(learned[0], tuned=False).solution.evidence < needed:
        return problem
    return max(map(plus, learned[1:]), key=lambda trial: trial.solution.evidence)
