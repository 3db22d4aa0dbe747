"""Normal equations with Gaussian priors, and the noise and prior sizes that the data make most likely.

    (Σₖ JₖᵀJₖ / noiseₖ² + diag(prior⁻²)) step = Σₖ Jₖᵀrₖ / noiseₖ² − values / prior²

for P parameters and the K blocks of the residual. The evidence is the likelihood of the residuals with the
parameters integrated out; MacKay's updates climb it.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from robocal_ros.calibration.fitting import cholesky
from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.kinematics.transforms import Array

NOISE_FLOOR = 1e-9
"""Keeps exact samples from dividing by zero."""

_MOST_UPDATES = 12
"""Priors that are still moving after so many are shrinking towards zero, where they change nothing."""

_SETTLED, _SETTLED_FOR_EACH = 0.1, 0.003
"""Tuning ends when the log evidence changes by less than the first, plus the second for each parameter."""

_ROUNDING = 1e-15
"""The share of a sum of squares that is lost when another as large is taken from it."""

_PROBES = 32
"""Random vectors that estimate how many parameters a block determines: 100 to within about 2."""


@dataclass(frozen=True, eq=False)
class Normal:
    """`JᵀJ`, `Jᵀr`, `rᵀr` and the number of equations, for each block of the residual."""

    matrix: Array  # (K, P, P)
    vector: Array  # (K, P)
    squares: Array  # (K,)
    count: Array  # (K,)
    layout: Layout

    @staticmethod
    def of(design: Columns, residual: Array, share: Array, layout: Layout) -> "Normal":
        """From weighted columns and residuals (R, N); `share` (K, N) counts the samples."""
        matrix, vector = design.squared(layout.slices), design.pull(residual, layout.slices)
        return Normal.around(matrix, vector, residual, share, layout)

    @staticmethod
    def around(matrix: Array, vector: Array, residual: Array, share: Array, layout: Layout) -> "Normal":
        """The same, where the products are already summed."""
        count = layout.sizes * share.sum(axis=1) * layout.is_estimated
        return Normal(matrix, vector, layout.total(residual * residual).sum(axis=1), count, layout)

    def select(self, keep: Array) -> "Normal":
        count = np.count_nonzero(keep)
        if keep[:count].all():
            return replace(self, matrix=self.matrix[:, :count, :count], vector=self.vector[:, :count])
        matrix = self.matrix.compress(keep, 1).compress(keep, 2)
        return replace(self, matrix=matrix, vector=self.vector[:, keep])

    @property
    def length_equations(self) -> float:
        """The number of equations in metres, which are what mostly determines the robot."""
        return float(self.count @ self.layout.is_length)

    def length_noise(self, noise: Array) -> float:
        """The one noise level (m) at which those equations would tell as much as they do."""
        count = self.count * self.layout.is_length + 1e-100
        return float(np.sqrt(count.sum() / (count @ noise**-2)))

    def weighted(self, noise: Array) -> tuple[Array, Array]:
        """`JᵀJ` and `Jᵀr` of all blocks together, each over its noise."""
        weights = noise**-2
        return np.einsum("k,kij->ij", weights, self.matrix), weights @ self.vector

    def system(self, values: Array, prior: Array, noise: Array) -> tuple[Array, Array]:
        """A and b of `A step = b`, for a step from `values` under a prior centred on zero."""
        matrix, vector = self.weighted(noise)
        matrix.flat[:: len(prior) + 1] += prior**-2
        return matrix, vector - values / prior**2

    def left(self, step: Array) -> Array:
        """The sums of squares that a step leaves."""
        left = self.squares + (self.matrix @ step - 2 * self.vector) @ step
        return np.maximum(left, _ROUNDING * self.squares)


@dataclass(frozen=True, eq=False)
class Posterior:
    """The solution of normal equations under one prior and noise level."""

    prior: Array
    noise: Array  # (K,) per axis
    step: Array
    factor: Array  # Cholesky's, of the inverse of the covariance
    left: Array  # (K,) the sums of squares that the step leaves
    evidence: float  # log marginal likelihood, up to a constant

    @cached_property
    def root(self) -> Array:
        """The covariance is rootᵀ root."""
        return cholesky.invert(self.factor)

    @property
    def covariance(self) -> Array:
        return cholesky.squared(self.root)

    @cached_property
    def determined(self) -> Array:
        """How far each parameter is set by the data (1) and not by the prior (0)."""
        return np.clip(1 - np.einsum("ij,ij->j", self.root, self.root) / self.prior**2, 0, 1)


def posterior(
    normal: Normal, values: Array, prior: Array, noise: Array, known: Array | None = None
) -> Posterior:
    """`known` is the factor of the first few parameters alone, under the same prior and noise."""
    matrix, vector = normal.system(values, prior, noise)
    factor = cholesky.factor(matrix, known=known)
    step = cholesky.substitute(factor, vector)
    left = normal.left(step)
    cost = left @ noise**-2 + (((values + step) / prior) ** 2).sum()
    evidence = -np.log(factor.diagonal() * prior).sum() - normal.count @ np.log(noise) - cost / 2
    return Posterior(prior, noise, step, factor, left, float(evidence))


def tune(
    normal: Normal, values: Array, groups: Groups, prior: Array, noise: Array, known: Array | None = None
) -> Posterior:
    """Solve with the noise and the prior sizes that maximise the evidence, starting from those given."""
    best = posterior(normal, values, prior, noise, known)
    for _ in range(_MOST_UPDATES):
        noise = _likeliest_noise(normal, best)
        prior = groups.updated(values + best.step, best.determined, normal.length_equations)
        last, best = best, posterior(normal, values, prior, noise)
        if abs(best.evidence - last.evidence) < _SETTLED + _SETTLED_FOR_EACH * len(values):
            break
    return best


def _likeliest_noise(normal: Normal, solution: Posterior) -> Array:
    """(K,): from what each block leaves in its spare equations.

    With less than one to spare, the present level makes up the rest. Otherwise the noise of a small block
    that the model can pass through would run to zero, and that block would overrule all others.
    """
    spare = (normal.count - _used_up(normal, solution)).clip(0)
    missing = (1 - spare).clip(0)
    variance = (solution.left + missing * solution.noise**2) / (spare + missing)
    return np.where(normal.layout.is_estimated, np.sqrt(variance).clip(NOISE_FLOOR), 1.0)


def _used_up(normal: Normal, solution: Posterior) -> Array:
    """(K,): each block uses up as many of its equations as it determines parameters, trace(Σ JₖᵀJₖ) / σₖ²."""
    total, root = solution.determined.sum(), solution.root
    if len(normal.matrix) == 1 or not total:
        return np.full(len(normal.matrix), total)
    if len(root) > 4 * _PROBES:
        root = _signs(len(root)) @ root
    traces = ((root @ normal.matrix) * root).sum(axis=(1, 2)).clip(0) / solution.noise**2
    return total * traces / (traces.sum() or 1.0)


@lru_cache(maxsize=8)
def _signs(count: int) -> Array:
    return np.random.default_rng(0).choice([-1.0, 1.0], (count, _PROBES)).T
