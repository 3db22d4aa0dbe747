"""The `auto` model: select effects, fit them, and measure the accuracy on poses that selection never saw."""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.fallback import with_fallback
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.outliers import FULL_WEIGHT_LIMIT, OUTLIER_LIMIT, distances
from robocal_ros.calibration.fitting.robust import fit_robustly
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.measurements.kinds import kinds_of
from robocal_ros.calibration.model.effects.catalogue import TITLES
from robocal_ros.calibration.model.structure import Choices
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.mounting import find_down, is_better_mounted
from robocal_ros.calibration.selection.nested import nested_held_out
from robocal_ros.calibration.selection.offer import Offer
from robocal_ros.calibration.selection.search import select
from robocal_ros.calibration.selection.trials import Trials, mean_error
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress

_MOST_EQUATIONS = 24_000
"""Beyond about this many, effects are selected on a random share of the poses, and then fitted on all."""

_WORTH_THINNING = 1.3
"""The poses that are left over state the accuracy, so they must be a fair share."""

_TINY = 1e-100
"""Keeps a ratio finite where a block has no rows."""

_SUSPECT = 30
"""An outlier within this many standard deviations of the geometric fit may be an effect's doing."""


@dataclass(frozen=True, eq=False)
class Outcome:
    fit: Fit
    held_out: Array  # (R, N) residuals
    unseen: Array  # (N,) the rows whose residuals neither the fit nor the selection has seen
    gains: dict[str, float]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class _Choice:
    fit: Fit  # to the samples that it was made on
    offer: Offer
    gains: dict[str, float]
    error: float  # cross-validated, but flattered by the choice
    notes: tuple[str, ...]


def fit_automatically(geometric: Fit, choices: Choices, progress: Progress) -> Outcome:
    """The fit with the effects that earn their place, or `geometric` itself if that predicts as well."""
    plain = Outcome(geometric, cross_validate(geometric), np.ones(len(geometric.data), bool), {})
    richer = _with_effects(geometric, choices, progress)
    return richer if richer and _predicts_better(richer, plain) else plain


def _with_effects(geometric: Fit, choices: Choices, progress: Progress) -> Outcome | None:
    data, rows = _with_suspects(geometric), _MOST_EQUATIONS // geometric.data.layout.size
    chosen = data.some_poses(rows) if len(data) > _WORTH_THINNING * rows else np.ones(len(data), bool)
    if not (choice := _choose(geometric, data.take(chosen), choices, progress)):
        return None
    final = choice.fit
    if chosen.all():
        held_out, unseen = (
            nested_held_out(geometric, final.data, choice.offer, choice.error, progress),
            chosen,
        )
    else:
        progress("fitting all samples", 0.4)
        final = fit_robustly(final.model, data, prior=final.solution.prior)
        progress("cross-validating", 0.8)
        held_out, unseen = cross_validate(final), ~chosen
    final = replace(final, model=with_fallback(final, geometric, chosen, choice.offer))
    return Outcome(final, _no_better_than(final, held_out), unseen, choice.gains, choice.notes)


def _no_better_than(final: Fit, held_out: Array) -> Array:
    """The folds judge the method, not this fit. If it misses its own samples by more, that counts."""
    layout = final.data.layout
    own, others = (
        (layout.lengths(each) * final.data.share).sum(axis=1) for each in (final.residual, held_out)
    )
    return np.where(layout.expand(own > others)[:, None], final.residual, held_out)


def _choose(geometric: Fit, data: Observations, choices: Choices, progress: Progress) -> _Choice | None:
    """Outliers that took part in the choice have blurred it, so it is then made once more without them."""
    for attempt in range(2):
        progress("choosing terms", 0.1 + 0.1 * attempt)
        problem = Linear.of(geometric.model, data, geometric.solution.noise)
        offer, selected, notes = _select_with_mounting(problem, choices)
        if not selected.model.effects:
            return None
        final = fit_robustly(selected.solved, data, prior=selected.solution.prior)
        blurred, data = data.weight[final.outliers].any(), final.data
        if not blurred:
            break
    return _Choice(final, offer, *_gains(selected), notes)


def _predicts_better(richer: Outcome, plain: Outcome) -> bool:
    """Whether the mean held-out error is lower in the lengths, and in all blocks together.

    Both are judged on the rows that either fit kept, so that neither can win by dropping rows.
    """
    if plain.fit.converged and not richer.fit.converged:
        return False
    layout = plain.fit.data.layout
    counted = (richer.fit.data.share + plain.fit.data.share > 0) & richer.unseen
    new, old = ((layout.lengths(each.held_out) * counted).sum(axis=1) + _TINY for each in (richer, plain))
    change = np.log(new / old) * layout.sizes * counted.any(axis=1)
    return bool(change @ layout.is_length < 0 and change @ layout.is_estimated < 0)


def _with_suspects(geometric: Fit) -> Observations:
    """The milder outliers get a small weight back: a term that is yet to be found may explain them."""
    distance = distances(geometric.model, geometric.data, geometric.residual)
    heard = geometric.outliers & (distance < _SUSPECT)
    return replace(
        geometric.data,
        weight=np.where(
            heard, (FULL_WEIGHT_LIMIT / np.maximum(distance, OUTLIER_LIMIT)) ** 2, geometric.data.weight
        ),
    )


def _select_with_mounting(problem: Linear, choices: Choices) -> tuple[Offer, Linear, tuple[str, ...]]:
    """Select for the URDF's direction of gravity, and for another that the sag hints at; keep the better."""
    # A shift that may be any function of the joints would take in a fixture's or a lens's errors too.
    if not all(kind.measures_tool for kind in kinds_of(problem.data.samples)):
        choices = replace(choices, fix=(*choices.fix, "*.learned"))
    chain, offer = problem.state.chain, Offer.of(problem.state, choices)
    selected, down = select(problem, offer), find_down(problem)
    if not np.allclose(down, chain.down):
        other_offer = Offer.of(replace(problem.state, chain=replace(chain, down=down)), choices)
        other = select(problem, other_offer)
        if is_better_mounted(other, selected):
            direction = ", ".join(f"{x:.2f}" for x in down)
            note = (
                f"The arm sags as if gravity pulled along ({direction}) in {chain.base}, not as the "
                "URDF has it. That was used."
            )
            return other_offer, other, (note,)
    return offer, selected, ()


def _gains(selected: Linear) -> tuple[dict[str, float], float]:
    """By how much the cross-validated mean error falls as each effect joins those before it, and to what."""
    kinds = [kind for kind in TITLES if kind in selected.spans]
    trials = Trials.of(selected, kinds[::-1])
    steps = (trials.steps(selected.mask_without(*kinds[i:])) for i in range(len(kinds) + 1))
    errors = [mean_error(selected.data, trials.held_out(each)) for each in steps]
    return dict(zip(kinds, (-np.diff(errors)).tolist())), errors[-1]
