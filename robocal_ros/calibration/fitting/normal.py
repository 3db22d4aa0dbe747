"""Normal equations with Gaussian priors, and the noise and prior sizes that the data make most likely.

    (Σₖ JₖᵀJₖ / noiseₖ² + diag(prior⁻²)) step = Σₖ Jₖᵀrₖ / noiseₖ² − values / prior²

for P parameters and the K blocks of the residual. The evidence is the likelihood of the residuals with the
parameters integrated out; MacKay's updates climb it.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg import blas, lapack

from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.kinematics.transforms import Array

NOISE_FLOOR = 1e-9
"""Keeps exact samples from dividing by zero."""

_MOST_UPDATES = 12
_SETTLED, _SETTLED_FOR_EACH = 0.1, 0.003
"""Tuning ends when the log evidence changes by less than the first, plus the second for each parameter."""


@dataclass(frozen=True, eq=False)
class Normal:
    """`JᵀJ`, `Jᵀr`, `rᵀr` and the number of equations, for each block of the residual."""

    matrix: Array  # (K, P, P)
    vector: Array  # (K, P)
    squares: Array  # (K,)
    count: Array  # (K,)
    layout: Layout

    @staticmethod
    def of(design: Array, residual: Array, share: Array, layout: Layout) -> "Normal":
        """From weighted columns (P, R, N) and residuals (R, N); `share` (K, N) counts the samples."""
        flat = [residual[part].ravel() for part in layout.slices]
        parts = [design[:, part].reshape(len(design), len(r)) for part, r in zip(layout.slices, flat)]
        matrix, vector = np.array([a @ a.T for a in parts]), np.array([a @ r for a, r in zip(parts, flat)])
        count = layout.sizes * share.sum(axis=1) * layout.is_estimated
        return Normal(matrix, vector, np.array([r @ r for r in flat]), count, layout)

    def __add__(self, other: "Normal") -> "Normal":
        sums = (
            getattr(self, name) + getattr(other, name) for name in ("matrix", "vector", "squares", "count")
        )
        return Normal(*sums, self.layout)  # type: ignore[call-arg]

    def select(self, keep: Array) -> "Normal":
        return replace(
            self, matrix=self.matrix.compress(keep, 1).compress(keep, 2), vector=self.vector[:, keep]
        )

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
        matrix = weights[0] * self.matrix[0]  # For so few blocks, a loop is faster than a product.
        for weight, other in zip(weights[1:], self.matrix[1:]):
            matrix += weight * other
        return matrix, weights @ self.vector

    def system(self, values: Array, prior: Array, noise: Array) -> tuple[Array, Array]:
        """A and b of `A step = b`, for a step from `values` under a prior centred on zero."""
        matrix, vector = self.weighted(noise)
        matrix.flat[:: len(prior) + 1] += prior**-2
        return matrix, vector - values / prior**2

    def left(self, step: Array) -> Array:
        """The sums of squares that a step leaves."""
        return np.maximum(self.squares + (self.matrix @ step - 2 * self.vector) @ step, 1e-15 * self.squares)


def _factor(matrix: Array, damping: float = 0.0) -> Array:
    """The Cholesky factor, after the least damping that lets rounding errors through."""
    for jitter in (1e-14, 1e-11, 1e-8, 1e-5):
        damped = matrix.copy()
        damped.flat[:: len(matrix) + 1] *= 1 + damping + jitter
        factor, failed = lapack.dpotrf(damped.T, lower=True, overwrite_a=True)
        if not failed:
            return factor
    raise np.linalg.LinAlgError("The normal equations are not finite.")


def solve(matrix: Array, vector: Array, damping: float = 0.0) -> Array:
    return _substituted(_factor(matrix, damping), vector)


def _substituted(factor: Array, vector: Array) -> Array:
    return lapack.dpotrs(factor, vector, lower=True)[0] if len(factor) else vector


def inverse_root(matrix: Array) -> Array:
    """Lower triangular W with `Wᵀ W` the inverse of `matrix`."""
    return _inverse(_factor(matrix))


def _inverse(lower: Array) -> Array:
    """By halves, since products of matrices run much faster than LAPACK's triangular inverse."""
    if len(lower) <= 64:
        return lapack.dtrtri(lower, lower=True)[0] if len(lower) else lower
    half, inverse = len(lower) // 2, np.zeros_like(lower)
    first = inverse[:half, :half] = _inverse(lower[:half, :half])
    second = inverse[half:, half:] = _inverse(lower[half:, half:])
    shared = blas.dtrmm(1.0, first, lower[half:, :half], side=1, lower=True)
    inverse[half:, :half] = blas.dtrmm(-1.0, second, shared, lower=True, overwrite_b=True)
    return inverse


@dataclass(frozen=True, eq=False)
class Posterior:
    """The solution of normal equations under one prior and noise level."""

    prior: Array
    noise: Array  # (K,) per axis
    step: Array
    factor: Array  # Cholesky's, of the inverse of the covariance
    evidence: float  # log marginal likelihood, up to a constant

    @cached_property
    def root(self) -> Array:
        """The covariance is rootᵀ root."""
        return _inverse(self.factor)

    @property
    def covariance(self) -> Array:
        return self.root.T @ self.root

    @property
    def determined(self) -> Array:
        """How far each parameter is set by the data (1) and not by the prior (0)."""
        return np.clip(1 - np.einsum("ij,ij->j", self.root, self.root) / self.prior**2, 0, 1)


def posterior(normal: Normal, values: Array, prior: Array, noise: Array) -> Posterior:
    matrix, vector = normal.system(values, prior, noise)
    factor = _factor(matrix)
    step = _substituted(factor, vector)
    cost = normal.left(step) @ noise**-2 + (((values + step) / prior) ** 2).sum()
    evidence = -np.log(factor.diagonal() * prior).sum() - normal.count @ np.log(noise) - cost / 2
    return Posterior(prior, noise, step, factor, float(evidence))


def tune(
    normal: Normal,
    values: Array,
    groups: Groups,
    prior: Array,
    noise: Array,
) -> Posterior:
    """Solve with the noise and the prior sizes that maximise the evidence, starting from those given."""
    best = posterior(normal, values, prior, noise)
    for _ in range(_MOST_UPDATES):
        determined = best.determined
        # Each block uses up as many of its equations as it determines parameters; the first takes the rest.
        used = [((best.root @ m) * best.root).sum() / s**2 for m, s in zip(normal.matrix[1:], best.noise[1:])]
        spare = np.maximum(normal.count - np.r_[determined.sum() - sum(used), used], 1.0)
        noise = np.sqrt(normal.left(best.step) / spare).clip(NOISE_FLOOR)
        noise = np.where(normal.layout.is_estimated, noise, 1.0)
        prior = groups.updated(values + best.step, determined, normal.length_equations)
        last, best = best, posterior(normal, values, prior, noise)
        if abs(best.evidence - last.evidence) < _SETTLED + _SETTLED_FOR_EACH * len(values):
            break
    return best
