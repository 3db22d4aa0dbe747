"""How residuals are laid out: an array (R, N) of R components for N samples, in K blocks.

A block is a few components that share one noise level, which the fit estimates. Where kinds of measurement
are mixed, each has its own blocks, and they are zero in the others' samples.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np
from scipy.special import gammaincinv

from robocal_ros.kinematics.transforms import Array

KNOWN_NOISE = "σ"
"""The unit of a block that is already divided by its noise. It is neither estimated nor judged."""


@dataclass(frozen=True)
class Block:
    """Blocks of one `quantity` are reported together. A `relative` one grows with the robot's size."""

    quantity: str
    size: int
    unit: str  # m, rad, px or KNOWN_NOISE
    relative: bool = False


def median_length(size: Array) -> Array:
    """The median length of a vector of this many standard normal components."""
    return np.sqrt(2 * gammaincinv(size / 2, 0.5))


@dataclass(frozen=True)
class Layout:
    blocks: tuple[Block, ...]

    @cached_property
    def sizes(self) -> Array:
        return np.array([block.size for block in self.blocks])

    @cached_property
    def size(self) -> int:
        return int(self.sizes.sum())

    @cached_property
    def slices(self) -> list[slice]:
        return [slice(*ends) for ends in pairwise(accumulate(self.sizes.tolist(), initial=0))]

    @cached_property
    def is_length(self) -> Array:
        return np.array([block.unit == "m" for block in self.blocks])

    @cached_property
    def is_estimated(self) -> Array:
        """Which blocks have a noise level to estimate."""
        return np.array([block.unit != KNOWN_NOISE for block in self.blocks])

    @cached_property
    def quantities(self) -> dict[str, Array]:
        """For each quantity that is reported, a mask of its blocks."""
        names = np.array([block.quantity for block in self.blocks])
        return {name: names == name for name in dict.fromkeys(names[self.is_estimated].tolist())}

    def unit(self, quantity: str) -> str:
        return next(block.unit for block in self.blocks if block.quantity == quantity)

    def levers(self, arm: float) -> Array:
        """(K,): the factors that make lengths of the blocks, with an angle acting on this arm (m)."""
        return np.array([{"m": 1.0, "rad": arm}.get(block.unit, 0.0) for block in self.blocks])

    def expand(self, by_block: Array) -> Array:
        """From (K, ...) to (R, ...)."""
        return np.repeat(by_block, self.sizes, axis=0)

    def total(self, by_component: Array) -> Array:
        """From (R, ...) to each block's sum (K, ...)."""
        return np.array([by_component[part].sum(axis=0) for part in self.slices])

    def lengths(self, residual: Array) -> Array:
        """(K, N): the length of each block."""
        return np.sqrt(self.total(residual * residual))

    def length_of(self, residual: Array, unit: str = "m") -> Array:
        """(N,): the length of all components in this unit."""
        chosen = self.expand(np.array([block.unit == unit for block in self.blocks]))
        return np.linalg.norm(residual[chosen], axis=0)
