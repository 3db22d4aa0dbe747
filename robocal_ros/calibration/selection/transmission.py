"""Find each joint's transmission error in what a fit leaves: a few sharp orders, and a smooth curve.

A gear gives sharp orders. An encoder or a cable gives an error of no particular period, which a sum of
orders would fit where the poses are dense and get wrong elsewhere. A curve of local splines cannot do that.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.model.features import Harmonics, State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection import candidates
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.orders import HIGHEST, LOWEST, Spectrum
from robocal_ros.kinematics.transforms import Array

Order = tuple[int, float]  # joint, cycles a turn
Level = tuple[int, int]  # joint, knots to a turn

_MOST_ROUNDS = 8

_ROUNDS_FOR_ORDERS = 2
"""For this many rounds, a joint that shows another order gets no curve: orders take far fewer parameters."""

_FOLLOWED = 0.35
"""Up to this many cycles a knot, a curve follows an order to within a tenth, and takes its place."""

_FEWEST_POSES = 12
"""A stretch with fewer cannot show an order, whose power is at most twice the number of poses."""

_AGREEMENT_TO_REFINE, _AGREEMENT_IF_LIKELY, _AGREEMENT_TO_BEGIN = 2.0, 3.0, 4.0
"""Deviations needed to refine a curve, and to begin one on a robot with and without other effects."""

_EVIDENCE_TO_REFINE = 3.0
"""Log odds, about 20 to 1, for finer levels that the residuals alone do not show."""


def with_transmission_error(problem: Linear, ripple: Array, curve: Array, likely: bool) -> Linear:
    """The problem with the orders and the levels of curves that stand out from noise, found in rounds.

    `ripple` and `curve` say which joints may have them. They are `likely` if the robot shows other effects.
    """
    first, pose = np.unique(problem.data.pose, return_index=True, return_inverse=True)[1:]
    positions = problem.state.positions[:, first]
    spectra = _spectra(positions, ripple)
    motion = problem.channels[candidates.motion_channels(problem.model.nominal)]
    orders: list[Order] = []
    levels: list[Level] = []
    # With equations to spare, the other effects hardly change meanwhile, and can be held.
    grown = problem.holding_all_but("periodic") if problem.is_overdetermined else problem
    for done in range(_MOST_ROUNDS):
        weighted = grown.left() / grown.component_noise**2
        pulls = [np.bincount(pose, pull) for pull in (motion * weighted).sum(axis=1)]
        new_orders = _new_orders(spectra, pulls, orders, dict(levels), likely or bool(levels))
        may_curve = curve.copy()
        if new_orders and done < _ROUNDS_FOR_ORDERS:
            # The strongest orders also pull on the other joints, so at first every curve waits.
            may_curve[list(dict(new_orders)) if done else slice(None)] = False
        new_levels = [
            (joint, knots)
            for joint in np.flatnonzero(may_curve).tolist()
            for knots in _new_knots(positions[joint], pulls[joint], dict(levels).get(joint, 0), likely)
        ]
        if not new_orders and not new_levels and not (new_levels := _hidden_levels(grown, levels, positions)):
            break
        levels += new_levels
        orders = [(j, k) for j, k in orders + new_orders if k > _FOLLOWED * dict(levels).get(j, 0)]
        grown = _extended(grown, new_levels, orders)
        if orders and (sharper := _sharpened(grown, orders)) != orders:
            grown, orders = _extended(grown, [], sharper), sharper
    effects = _effects(problem.state, sorted(levels), sorted(orders))
    return _significant(problem.plus(effects)) if effects else problem


def _effects(state: State, levels: list[Level], orders: list[Order]) -> list[Effect]:
    curve = [candidates.curve(state, levels)] if levels else []
    return [*curve, candidates.ripple(state, orders)] if orders else curve


def _extended(grown: Linear, levels: list[Level], orders: list[Order]) -> Linear:
    """With these further levels, and with these orders in place of its own."""
    if any(effect.kind == "ripple" for effect in grown.model.effects):
        grown = replace(grown.without("ripple"), tuned=False)
    return grown.plus(_effects(grown.state, levels, orders), tuned=bool(levels))


def _spectra(positions: Array, joints: Array) -> list[Spectrum]:
    """One for each measured stretch of these joints, those with the most poses first."""
    spectra = [
        Spectrum.of(joint, positions[joint], inside)
        for joint in np.flatnonzero(joints).tolist()
        for lower, upper in candidates.stretches(positions[joint])
        if (inside := (lower <= positions[joint]) & (positions[joint] <= upper)).sum() >= _FEWEST_POSES
    ]
    return sorted(spectra, key=lambda spectrum: -len(spectrum.bins))


def _new_orders(
    spectra: list[Spectrum], pulls: list[Array], found: list[Order], finest: dict[int, int], likely: bool
) -> list[Order]:
    """At most one more order for each joint, above those that the `finest` level of its curve follows."""
    trials = 2 * sum(s.unambiguous.sum() * s.orders[1] / s.resolution for s in spectra) + 1
    odds_against = trials / _false_alarms(len(found), likely)
    new: dict[int, float] = {}
    for spectrum in spectra:
        taken = np.array([order for joint, order in found if joint == spectrum.joint])
        is_open = (np.abs(spectrum.orders - taken[:, None]) > spectrum.resolution / 2).all(axis=0)
        is_open &= spectrum.unambiguous & (spectrum.orders > _FOLLOWED * finest.get(spectrum.joint, 0))
        bar = spectrum.bar([order for _, order in found], odds_against)
        if order := spectrum.peak(pulls[spectrum.joint], bar, is_open):
            new.setdefault(spectrum.joint, order)
    return list(new.items())


def _false_alarms(found: int, likely: bool) -> float:
    """How many false orders to put up with in a round.

    A false one does little harm, since its prior shrinks it. But on a robot that shows nothing else
    beyond geometry, the first two must be clear.
    """
    if found > 1 or (likely and found):
        return 0.2
    return 0.05 if likely else 0.002 * 10**found


def _new_knots(positions: Array, pull: Array, finest: int, likely: bool) -> list[int]:
    """The levels beyond the `finest` so far, up to the one at which neighbouring poses agree most."""
    finer = [knots for knots in candidates.resolved_knots(positions) if knots > finest]
    scores = [_agreement(positions * knots / (2 * np.pi), pull) for knots in finer]
    needed = _AGREEMENT_TO_REFINE if finest else _AGREEMENT_IF_LIKELY if likely else _AGREEMENT_TO_BEGIN
    return finer[: int(np.argmax(scores)) + 1] if max(scores, default=0.0) > needed else []


def _hidden_levels(grown: Linear, levels: list[Level], positions: Array) -> list[Level]:
    """The next level of every curve, if the evidence favours them together.

    A fitted curve makes neighbouring residuals disagree, which hides a finer level from `_agreement`.
    """
    finer = [
        (joint, knots)
        for joint, finest in dict(levels).items()
        for knots in candidates.resolved_knots(positions[joint])
        if knots == 2 * finest
    ]
    if not finer:
        return []
    gain = grown.plus([candidates.curve(grown.state, finer)]).solution.evidence - grown.solution.evidence
    return finer if gain > _EVIDENCE_TO_REFINE else []


def _agreement(positions: Array, pull: Array) -> float:
    """The sum of gᵢ gⱼ over the pairs of poses between the same two knots, in its standard deviations."""
    cell, squared = np.unique(np.floor(positions), return_inverse=True)[1], pull**2
    total, squares, fourths = (np.bincount(cell, power) for power in (pull, squared, squared**2))
    spread = np.sqrt(2 * np.maximum(squares**2 - fourths, 0).sum())
    return float((total**2 - squares).sum() / spread) if spread else 0.0


def _sharpened(grown: Linear, found: list[Order]) -> list[Order]:
    """Each order after a Gauss-Newton step, now that the other terms no longer blur its peak.

    It becomes whole unless the data insist on a fraction. The orders are the last effect of `grown`.
    """
    effect, span = grown.model.effects[-1], grown.model.blocks.effects[-1]
    assert isinstance(effect.features, Harmonics)
    noise = grown.component_noise
    left, design, step = grown.left() / noise, grown.design[span], grown.solution.step[span]
    wave = effect.feature // 2
    sharper: list[Order] = []
    for joint, order in found:
        slope = np.zeros_like(left)
        for i in np.flatnonzero((effect.features.joint == joint) & (effect.features.order == order)):
            if np.count_nonzero(pair := wave == i) == 2:
                (sine, cosine), (a, b) = design[pair], step[pair]
                shifted, positions = (a * cosine - b * sine) / noise, grown.state.positions[joint]
                weight = (shifted**2).sum(axis=0) + 1e-300
                slope += shifted * (positions - np.average(positions, weights=weight))
        sigma = 1 / (np.linalg.norm(slope) + 1e-9)
        best = float(np.clip(order + np.clip((slope * left).sum() * sigma**2, -0.5, 0.5), LOWEST, HIGHEST))
        if abs(round(best) - best) < 3.5 * sigma + 0.3 * abs(best - order):
            best = float(round(best) if abs(best - order) > sigma or order % 1 else order)
        else:
            best = round(best, 3) if abs(best - order) > 2 * sigma else order
        sharper.append((joint, order if (joint, best) in (*found, *sharper) else best))
    return sharper


def _significant(problem: Linear) -> Linear:
    """Without the orders that later terms have explained away."""
    if problem.model.effects[-1].kind != "ripple":
        return problem
    first, order = problem.model.blocks.effects[-1].start, problem.model.effects[-1].feature // 2
    squares = problem.solution.step[first:] ** 2 / (problem.solution.root[:, first:] ** 2).sum(axis=0)
    keep = np.r_[np.ones(first, bool), np.bincount(order, squares)[order] > 4]
    return problem if keep.all() else problem.only(keep)
