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
"""Cycles a turn."""

_BINS_PER_TURN = 2048

_SHARP, _NEIGHBOURHOOD = 6, 8
"""A sharp order has this many times the mean power of the orders on each side of it, out to 8 times the
resolution. The top of a hump has about 4 times."""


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
        turns = int(np.clip(np.ceil(4 * np.ptp(positions) / (2 * np.pi)), 2, 32))
        bins = np.round((positions - positions.min()) * _BINS_PER_TURN / (2 * np.pi)).astype(int)
        size, orders = turns * _BINS_PER_TURN, np.arange(HIGHEST * turns + 2) / turns
        # From the quantiles, since a few far positions add little resolution.
        span = max(float(np.ptp(np.quantile(positions, [0.1, 0.9]))) / 0.8, 1e-3)
        return Spectrum(joint, poses, bins % size, size, orders, 2 * np.pi / span)

    def _power(self, values: Array) -> Array:
        return np.abs(fft.rfft(np.bincount(self.bins, values, self.size))[: len(self.orders)]) ** 2

    @cached_property
    def unambiguous(self) -> Array:
        """The orders that these positions can tell apart. A grid of positions aliases the higher ones."""
        window = self._power(np.full(len(self.bins), 1 / len(self.bins)))
        aliases = self.orders[(window > 0.5) & (self.orders > 2 * self.resolution)]
        levels = len(np.unique(self.bins // 2))
        highest = min(HIGHEST if levels > 60 else levels * self.resolution / 4, *aliases[:1] / 2, HIGHEST)
        return (self.orders >= max(LOWEST, self.resolution)) & (self.orders <= highest)

    def peak(self, pull: Array, bar: Array, open_orders: Array) -> float | None:
        """The strongest of the open orders, if it passes the bar and stands out from its neighbours."""
        pull = pull[self.poses]
        power = 2 * self._power(pull) / (pull @ pull + 1e-300)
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
        """Gears give whole orders; a fraction is kept only where the data insist on it."""
        below, peak, above = power[best - 1 : best + 2]
        bend = below - 2 * peak + above
        shift = float(np.clip(0.5 * (below - above) / bend, -0.5, 0.5)) if bend < 0 else 0.0
        whole = round(round(self.orders[best]) / self.orders[1])
        if open_orders[whole] and peak - 0.25 * (below - above) * shift - power[whole] < 3:
            return float(self.orders[whole])
        return round(float(self.orders[best] + shift * self.orders[1]), 2)

    def bar(self, found: list[float], odds_against: float) -> Array:
        """The power that each order must reach.

        Low orders are likelier than high ones, and so are those `found`, and their halves and doubles.
        """
        odds = odds_against * np.maximum(self.orders, 10) * np.log(HIGHEST / LOWEST) / HIGHEST
        kin = np.outer([order for order in found if order > 20], [0.5, 1, 2])
        kin = np.unique(np.round(kin[kin <= HIGHEST] / self.orders[1]).astype(int))
        odds[kin] = np.minimum(odds[kin], 25 * len(kin))
        return np.maximum(2 * np.log(odds), 5)
