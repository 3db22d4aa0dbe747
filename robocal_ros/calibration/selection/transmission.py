"""Find each joint's transmission error in what a fit leaves: a few sharp orders, and a smooth curve.

A gear gives sharp orders. An encoder or a cable gives an error of no particular period, which a sum of
orders would fit where the poses are dense and get wrong elsewhere. A curve of local splines cannot do that.

Each round looks at the residuals, adds what stands out, and fits again. The orders are the last effect.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.model.effects.building import motion_channels
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection import curves, ripple
from robocal_ros.calibration.selection.curves import Intervals, Level
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.ripple import Order
from robocal_ros.kinematics.transforms import Array

_MOST_ROUNDS = 8
"""A round adds at most one order to a joint, and by then they are too weak to matter."""

_ROUNDS_FOR_ORDERS = 2
"""For this many rounds, a joint that shows another order gets no curve: orders take far fewer parameters."""

_FOLLOWED = 0.35
"""Up to this many cycles a knot, a curve follows an order to within a tenth, and takes its place."""

_EVIDENCE_TO_REFINE = 3.0
"""Log odds, about 20 to 1, for finer levels that the residuals alone do not show."""


def with_transmission_error(problem: Linear, may_ripple: Array, may_curve: Array, likely: bool) -> Linear:
    """The problem with the orders and the levels of curves that stand out from noise.

    The masks say which joints may have them. They are `likely` if the robot shows other effects.
    """
    first, pose = np.unique(problem.data.pose, return_index=True, return_inverse=True)[1:]
    positions = problem.state.positions[:, first]
    spectra = ripple.spectra_of(positions, may_ripple)
    intervals = {joint: Intervals.of(positions[joint]) for joint in np.flatnonzero(may_curve).tolist()}
    motion = problem.channels[motion_channels(problem.model.nominal)]
    orders: list[Order] = []
    levels: list[Level] = []
    finest = np.zeros(len(positions), int)
    # With equations to spare, the other effects hardly change meanwhile, and can be held.
    grown = problem.holding_all_but("periodic") if problem.is_overdetermined else problem
    for done in range(_MOST_ROUNDS):
        weighted = grown.left / grown.component_noise**2
        pulls = [np.bincount(pose, pull) for pull in (motion * weighted).sum(axis=1)]
        new_orders = ripple.new_orders(spectra, pulls, orders, _FOLLOWED * finest, likely or bool(levels))
        new_levels = [
            (joint, knots)
            for joint, each in intervals.items()
            if not _curve_waits(joint, new_orders, done)
            for knots in each.new_levels(pulls[joint], finest[joint], likely)
        ]
        if not new_orders and not new_levels and not (new_levels := _hidden_levels(grown, intervals, finest)):
            break
        levels += new_levels
        for joint, knots in new_levels:
            finest[joint] = knots
        orders = [(joint, order) for joint, order in orders + new_orders if order > _FOLLOWED * finest[joint]]
        grown = _extended(grown, new_levels, orders)
        if orders and (sharper := ripple.sharpened(grown, orders)) != orders:
            grown, orders = _extended(grown, [], sharper), sharper
    effects = _effects(problem.state, sorted(levels), sorted(orders))
    return _freed(problem, effects, grown) if effects else problem


def _curve_waits(joint: int, new_orders: list[Order], done: int) -> bool:
    """The strongest orders also pull on the other joints, so in the first round every curve waits."""
    return done < _ROUNDS_FOR_ORDERS and any(other == joint or not done for other, _ in new_orders)


def _effects(state: State, levels: list[Level], orders: list[Order]) -> list[Effect]:
    curve = [curves.curve(state, levels)] if levels else []
    return [*curve, ripple.ripple(state, orders)] if orders else curve


def _extended(grown: Linear, levels: list[Level], orders: list[Order]) -> Linear:
    """With these further levels, and with these orders in place of its own."""
    without = grown.only(grown.mask_without("ripple"))
    return without.plus(_effects(grown.state, levels, orders), tuned=bool(levels))


def _hidden_levels(grown: Linear, intervals: dict[int, Intervals], finest: Array) -> list[Level]:
    """The next level of every curve, if the evidence favours them together.

    A fitted curve makes neighbouring residuals disagree, which hides a finer level from `new_levels`.
    """
    finer = [(j, knots) for j, each in intervals.items() for knots in each.of_level if knots == 2 * finest[j]]
    if not finer:
        return []
    gain = grown.plus([curves.curve(grown.state, finer)]).solution.evidence - grown.solution.evidence
    return finer if gain > _EVIDENCE_TO_REFINE else []


def _freed(problem: Linear, effects: list[Effect], grown: Linear) -> Linear:
    """The problem with these effects and nothing held. Its tuning starts where that of the rounds ended."""
    found = {parameter.name: size for parameter, size in zip(grown.model.parameters, grown.solution.prior)}
    whole = problem.plus(effects)
    prior = [found.get(parameter.name, size) for parameter, size in zip(whole.model.parameters, whole.prior)]
    return replace(whole, prior=np.array(prior), noise=grown.solution.noise, known=None)
