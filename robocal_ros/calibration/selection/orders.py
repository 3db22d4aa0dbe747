"""Find the sharp orders of one joint's transmission error in the periodogram of what a fit leaves.

A pose's pull on a joint is g = (∂p/∂q)ᵀ r / σ², for residual r and noise σ. The power of order k is
2 |Σ g exp(i k q)|² / Σ g², which under noise alone is chi-square with two degrees of freedom.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft

from robocal_ros.kinematics.transforms import Array

LOWEST, HIGHEST = 3, 420
"""Cycles a turn: from just above `periodic`, to beyond twice the largest usual ratio of a gear."""

_BINS_PER_TURN = 2048
"""About five to a cycle of the highest order, which then loses an eighth of its power."""

_OVERSAMPLING, _FEWEST_TURNS, _MOST_TURNS = 4, 2, 32
"""The transform spans this many times the travel, in whole turns, so that no peak falls between orders."""

_TAIL = 0.1
"""The share of the positions at each end that the resolution ignores: a few far ones add little."""

_SHORTEST_SPAN = 1e-3
"""Keeps the resolution finite for a joint that stands still (rad or m)."""

_ALIASED = 0.5
"""Positions that repeat with this share of the power at some order are a grid, and alias from half of it."""

_FEW_POSITIONS, _POSITIONS_PER_CYCLE = 60, 4
"""Up to the first number of different positions, each cycle of an order needs the second."""

_SHARP, _NEIGHBOURHOOD = 6, 8
"""A sharp order has this many times the mean power of the orders on each side of it, out to 8 times the
resolution. The top of a hump has about 4 times."""

_POWER_FOR_FRACTION = 3.0
"""What a fractional order must gain over the nearest whole one. Noise gives that once in twelve times."""

_EQUALLY_LIKELY = 10
"""Orders up to this are taken as equally likely, and higher ones as less so in proportion."""

_LOWEST_GEAR, _KIN, _ODDS_AGAINST_KIN = 20, (0.5, 1.0, 2.0), 25
"""Joints often share a type of gear. So the multiples of an order above the first number, once found, need
only beat these odds for each of them."""

_LEAST_POWER = 5.0
"""Of any order. Below this, fitting it costs about as much as it gains."""


@dataclass(frozen=True, eq=False)
class Spectrum:
    """Fourier sums over unevenly spaced positions of one joint, by binning them finely."""

    joint: int
    poses: Array  # a mask of those in this stretch of the joint's travel
    bins: Array
    size: int
    orders: Array
    resolution: float  # the least difference between two orders that can be told apart

    @staticmethod
    def of(joint: int, positions: Array, poses: Array) -> "Spectrum":
        positions = positions[poses]
        travel = (positions - positions.min()) / (2 * np.pi)
        turns = int(np.clip(np.ceil(_OVERSAMPLING * travel.max()), _FEWEST_TURNS, _MOST_TURNS))
        bins = np.round(travel * _BINS_PER_TURN).astype(int)
        size, orders = turns * _BINS_PER_TURN, np.arange(HIGHEST * turns + 2) / turns
        lower, upper = np.interp([_TAIL, 1 - _TAIL], np.linspace(0, 1, len(positions)), np.sort(positions))
        span = max(float(upper - lower) / (1 - 2 * _TAIL), _SHORTEST_SPAN)
        return Spectrum(joint, poses, bins % size, size, orders, 2 * np.pi / span)

    def _power(self, values: Array) -> Array:
        sums = fft.rfft(np.bincount(self.bins, values, self.size))[: len(self.orders)]
        return sums.real**2 + sums.imag**2

    @cached_property
    def unambiguous(self) -> Array:
        """The orders that these positions can tell apart. A grid of positions aliases the higher ones."""
        window = self._power(np.full(len(self.bins), 1 / len(self.bins)))
        aliases = self.orders[(window > _ALIASED) & (self.orders > 2 * self.resolution)]
        count = np.count_nonzero(np.bincount(self.bins // 2))
        sampled = HIGHEST if count > _FEW_POSITIONS else count * self.resolution / _POSITIONS_PER_CYCLE
        highest = min(sampled, *aliases[:1] / 2, HIGHEST)
        return (self.orders >= max(LOWEST, self.resolution)) & (self.orders <= highest)

    @cached_property
    def trials(self) -> float:
        """How many independent chances noise has to make a peak: two for each resolved order."""
        return float(2 * self.unambiguous.sum() * self.orders[1] / self.resolution)

    def peak(self, pull: Array, bar: Array, open_orders: Array) -> float | None:
        """The strongest of the open orders, if it passes the bar and stands out from its neighbours."""
        pull = pull[self.poses]
        power = 2 * self._power(pull) / (pull @ pull or 1.0)
        best = int(np.argmax(np.where(open_orders, power - bar, -np.inf)))
        if not open_orders[best] or power[best] < bar[best]:
            return None
        return self._refined(power, best, open_orders) if self._is_sharp(power, best) else None

    def _is_sharp(self, power: Array, best: int) -> bool:
        """Whether a peak is an order of its own, and not the top of a broad hump."""
        offset = (self.orders - self.orders[best]) / self.resolution
        sides = [power[(side > 1) & (side < _NEIGHBOURHOOD)] for side in (offset, -offset)]
        return all(power[best] > _SHARP * side.mean() for side in sides if len(side))

    def _refined(self, power: Array, best: int, open_orders: Array) -> float:
        """The top of a parabola through the peak, or the nearest whole order, as gears give."""
        below, peak, above = power[best - 1 : best + 2]
        bend = below - 2 * peak + above
        shift = float(np.clip((below - above) / (2 * bend), -0.5, 0.5)) if bend < 0 else 0.0
        top, whole = peak - (below - above) * shift / 4, round(round(self.orders[best]) / self.orders[1])
        if open_orders[whole] and top - power[whole] < _POWER_FOR_FRACTION:
            return float(self.orders[whole])
        return round(float(self.orders[best] + shift * self.orders[1]), 2)

    def bar(self, found: list[float], odds_against: float) -> Array:
        """The power that each order must reach. Low orders are likelier, as are the kin of those found."""
        odds = odds_against * np.log(HIGHEST / LOWEST) / HIGHEST * np.maximum(self.orders, _EQUALLY_LIKELY)
        kin = [order * multiple for order in found if order > _LOWEST_GEAR for multiple in _KIN]
        places = list({round(order / self.orders[1]) for order in kin if order <= HIGHEST})
        odds[places] = np.minimum(odds[places], _ODDS_AGAINST_KIN * len(places))
        return np.maximum(2 * np.log(odds), _LEAST_POWER)
