"""The part of joint space that the samples covered."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True)
class Bound:
    """An interval of one coordinate: a joint's, or after the joints x, y or z of the tip in the base link."""

    axis: int
    lower: float = -np.inf
    upper: float = np.inf


Region = tuple[Bound, ...]
"""The poses that keep all of these bounds."""


def coordinates(chain: Chain, q: Array) -> Array:
    """(N, n + 3): what a `Bound` can refer to."""
    return np.c_[q, _tips(chain, q)[:, :3, 3]]


def within(region: Region, values: Array) -> Array:
    """Which rows of `coordinates` lie in the region."""
    inside = np.ones(len(values), bool)
    for bound in region:
        inside &= (values[:, bound.axis] >= bound.lower) & (values[:, bound.axis] <= bound.upper)
    return inside


@dataclass(frozen=True, eq=False)
class Range:
    """Boxes around the measured joint vectors: by joint, along their principal `directions` (n, n), and by
    the nine entries of the tip's rotation.

    The last two catch poses whose joints each are in range, but in a combination that was never measured:
    a tilted tool, say, where it always pointed down. The `excluded` regions were measured, but did not fit.
    """

    chain: Chain
    lower: Array
    upper: Array
    directions: Array
    lower_along: Array
    upper_along: Array
    lower_rotation: Array
    upper_rotation: Array
    excluded: tuple[Region, ...] = ()

    @staticmethod
    def of(chain: Chain, q: Array, excluded: tuple[Region, ...] = ()) -> "Range":
        centred = q - q.mean(axis=0)
        directions = np.linalg.eigh(centred.T @ centred)[1].T
        joints, along, rotation = (  # Contiguous columns are faster to reduce.
            (v.min(axis=0), v.max(axis=0))
            for v in map(np.asfortranarray, (q, q @ directions.T, _rotations(chain, q)))
        )
        return Range(chain, *joints, directions, *along, *rotation, excluded)

    def outside(self, q: Array) -> Array:
        """Which joint vectors (N, n) lie beyond a joint's span by 5% of it, beyond another box by half, or in
        an excluded region.
        """
        outside = (
            _beyond(q, self.lower, self.upper, 0.05, 0.01)
            | _beyond(q @ self.directions.T, self.lower_along, self.upper_along, 0.5, 0.01)
            | _beyond(_rotations(self.chain, q), self.lower_rotation, self.upper_rotation, 0.5, 0.1)
        )
        if self.excluded:
            values = coordinates(self.chain, q)
            outside |= np.any([within(region, values) for region in self.excluded], axis=0)
        return outside

    @cached_property
    def fading(self) -> tuple[Array, Array, Array, Array]:
        """The directions (2n, n) along which `nearness` fades, with each one's lower, upper and width."""
        span, along = self.upper - self.lower, self.upper_along - self.lower_along
        return (
            np.vstack([np.eye(len(span)), self.directions]),
            np.r_[self.lower, self.lower_along - along / 4],
            np.r_[self.upper, self.upper_along + along / 4],
            np.r_[np.clip(0.4 * span, 0.05, 0.8), along + 0.05],
        )

    def nearness(self, q: Array) -> Array:
        """1 inside the range, falling smoothly to 0 well outside it."""
        directions, *bounds = self.fading
        return fade(directions @ q.T, *bounds).prod(axis=0)


def describe(region: Region, chain: Chain) -> str:
    """Such as "joint_2 is above 40° and the tip's z is from 100 to 250 mm"."""
    names, words = [*chain.joint_names, *(f"the tip's {axis}" for axis in "xyz")], []
    for bound in region:
        turns = bound.axis < len(chain.joint_names) and not chain.prismatic[bound.axis]
        factor, unit = (180 / np.pi, "°") if turns else (1e3, " mm")
        lower, upper = (f"{round(end * factor, 1) + 0.0:g}" for end in (bound.lower, bound.upper))
        if np.isfinite([bound.lower, bound.upper]).all():
            extent = f"from {lower} to {upper}"
        else:
            extent = f"above {lower}" if np.isfinite(bound.lower) else f"below {upper}"
        words.append(f"{names[bound.axis]} is {extent}{unit}")
    return " and ".join(words)


def fade(values: Array, lower: Array, upper: Array, width: Array | None = None) -> Array:
    """For values (K, N): 1 from `lower` to `upper`, falling smoothly to 0 over a further `width`."""
    width = fade_width(lower, upper) if width is None else width
    beyond = np.clip(np.maximum(lower[:, None] - values, values - upper[:, None]) / width[:, None], 0, 1)
    return 1 - beyond**2 * (3 - 2 * beyond)


def fade_width(lower: Array, upper: Array) -> Array:
    """The default for `fade`: a fifth of the span, and at most 0.3."""
    return np.clip(0.2 * (upper - lower), 1e-3, 0.3)


def _tips(chain: Chain, q: Array) -> Array:
    return np.concatenate([forward_kinematics(chain, part) for part in np.array_split(q, len(q) // 2048 + 1)])


def _rotations(chain: Chain, q: Array) -> Array:
    return _tips(chain, q)[:, :3, :3].reshape(-1, 9)


def _beyond(values: Array, lower: Array, upper: Array, share: float, least: float) -> Array:
    margin = share * (upper - lower) + least
    return ((values < lower - margin) | (values > upper + margin)).any(axis=-1)
