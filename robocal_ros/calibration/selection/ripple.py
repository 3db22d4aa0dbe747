"""Transmission error at sharp orders k, a sin(k q) + b cos(k q): find them, sharpen them and test them."""

from collections.abc import Sequence

import numpy as np

from robocal_ros.calibration.model.effects.building import effect_of, motion_channels
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.orders import HIGHEST, LOWEST, Spectrum
from robocal_ros.kinematics.transforms import Array

Order = tuple[int, float]  # joint, cycles a turn

_WIDEST_GAP = 0.6
"""Unmeasured travel (rad or m) that parts two stretches: room for a term to fade out and in again."""

_FEWEST_POSES = 12
"""A stretch with fewer cannot show an order, whose power is at most twice the number of poses."""

_FALSE_ALARMS, _FALSE_ALARMS_IF_LIKELY = (0.002, 0.02, 0.2), (0.05, 0.2, 0.2)
"""How many false orders to put up with in a round, once none, one or more have been found.

A false one does little harm, since its prior shrinks it. But on a robot that shows nothing else beyond
geometry, the first two must be clear.
"""

_LONGEST_STEP = 0.5
"""Of an order, in cycles a turn. Further off, a wave is no longer linear in its order."""

_DEVIATIONS_TO_FRACTION, _DOUBT_IN_STEP = 3.5, 0.3
"""An order is whole unless it is this many deviations from that, plus this share of its last step."""

_DEVIATIONS_TO_MOVE, _DECIMALS = 2.0, 3
"""A fractional order stays as it is after a shorter step. A thousandth shifts its phase by 6 mrad a turn."""

_SIGNIFICANT = 4.0
"""The least chi-square of an order's sine and cosine together: twice what noise gives."""


def ripple(state: State, orders: Sequence[Order]) -> Effect:
    """These orders, with an amplitude and a phase for each stretch of the joint's travel that was measured.

    An order found in one stretch is not known well enough to carry its phase across a gap, so it fades there.
    """
    travel = {joint: _stretches(state.positions[joint]) for joint in {joint for joint, _ in orders}}
    waves = [(j, k, i, *ends) for j, k in orders for i, ends in enumerate(travel[j])]
    joint, order, _, lower, upper = map(np.array, zip(*waves))
    own = motion_channels(state.chain)
    entries = [
        (f"ripple.{wave}{k:g}" + f".{stretch + 1}" * (stretch > 0), own[j], 2 * i + w)
        for i, (j, k, stretch, _, _) in enumerate(waves)
        for w, wave in enumerate(("sin", "cos"))
    ]
    features = Harmonics(joint, order, lower, upper, np.zeros(len(entries)))
    return effect_of("ripple", state, features, entries)


def _stretches(positions: Array) -> list[tuple[float, float]]:
    """The lower and upper end of each part of a joint's travel that has positions and no wide gap."""
    ordered = np.sort(positions)
    ends = np.flatnonzero(np.diff(ordered) > _WIDEST_GAP)
    return list(zip(ordered[[0, *(ends + 1)]].tolist(), ordered[[*ends, -1]].tolist()))


def spectra_of(positions: Array, joints: Array) -> list[Spectrum]:
    """One for each measured stretch of these joints, those with the most poses first."""
    spectra = [
        Spectrum.of(joint, positions[joint], inside)
        for joint in np.flatnonzero(joints).tolist()
        for lower, upper in _stretches(positions[joint])
        if (inside := (lower <= positions[joint]) & (positions[joint] <= upper)).sum() >= _FEWEST_POSES
    ]
    return sorted(spectra, key=lambda spectrum: -len(spectrum.bins))


def new_orders(
    spectra: list[Spectrum], pulls: list[Array], found: list[Order], lowest: Array, likely: bool
) -> list[Order]:
    """At most one more order for each joint, above that joint's `lowest`."""
    false_alarms = (_FALSE_ALARMS_IF_LIKELY if likely else _FALSE_ALARMS)[min(len(found), 2)]
    odds_against = (sum(spectrum.trials for spectrum in spectra) + 1) / false_alarms
    new: dict[int, float] = {}
    for spectrum in spectra:
        if spectrum.joint in new or not spectrum.trials:
            continue
        taken = np.array([order for joint, order in found if joint == spectrum.joint])
        is_open = (np.abs(spectrum.orders - taken[:, None]) > spectrum.resolution / 2).all(axis=0)
        is_open &= spectrum.unambiguous & (spectrum.orders > lowest[spectrum.joint])
        bar = spectrum.bar([order for _, order in found], odds_against)
        if order := spectrum.peak(pulls[spectrum.joint], bar, is_open):
            new[spectrum.joint] = order
    return list(new.items())


def sharpened(problem: Linear, found: list[Order]) -> list[Order]:
    """Each order after a Gauss-Newton step, now that the other terms no longer blur its peak."""
    span = problem.spans["ripple"]
    effect, values = problem.model.effects[-1], problem.solution.step[span]
    assert isinstance(effect.features, Harmonics)
    features, wave = effect.features(problem.state)[effect.feature], effect.feature // 2
    noise = problem.component_noise
    motion = problem.channels[motion_channels(problem.model.nominal)] / noise
    weights, pulls = (motion * motion).sum(axis=1), (motion * (problem.left / noise)).sum(axis=1)
    sharper: list[Order] = []
    for joint, order in found:
        # The joint's deflection changes with the order by this. Each stretch's phase is free to follow.
        slope, positions = np.zeros(len(problem.data)), problem.state.positions[joint]
        for i in np.flatnonzero((effect.features.joint == joint) & (effect.features.order == order)):
            if np.count_nonzero(pair := wave == i) == 2:
                (sine, cosine), (a, b) = features[pair], values[pair]
                shifted = a * cosine - b * sine
                if (weight := shifted**2 * weights[joint]).any():
                    slope += shifted * (positions - weight @ positions / weight.sum())
        information = slope**2 @ weights[joint]
        best = (
            _stepped(order, slope @ pulls[joint] / information, information**-0.5) if information else order
        )
        sharper.append((joint, order if (joint, best) in (*found, *sharper) else best))
    return sharper


def _stepped(order: float, step: float, sigma: float) -> float:
    """The order after a step with this deviation. It becomes whole unless the data insist on a fraction."""
    best = float(min(max(order + min(max(step, -_LONGEST_STEP), _LONGEST_STEP), LOWEST), HIGHEST))
    moved = abs(best - order)
    if abs(round(best) - best) < _DEVIATIONS_TO_FRACTION * sigma + _DOUBT_IN_STEP * moved:
        return float(round(best) if moved > sigma or order % 1 else order)
    return round(best, _DECIMALS) if moved > _DEVIATIONS_TO_MOVE * sigma else order


def significant(problem: Linear) -> Array:
    """A mask of all parameters but the orders that later terms have explained away."""
    keep = problem.mask_without()
    if span := problem.spans.get("ripple"):
        solution, wave = problem.solution, problem.model.effects[-1].feature // 2
        squares = solution.step[span] ** 2 / (solution.root[:, span] ** 2).sum(axis=0)
        keep[span] = np.bincount(wave, squares)[wave] > _SIGNIFICANT
    return keep
