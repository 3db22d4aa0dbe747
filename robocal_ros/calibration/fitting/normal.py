"""Normal equations with Gaussian priors, and the noise and prior sizes that the data make most likely."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import blas, lapack

from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.kinematics.transforms import Array

NOISE_FLOOR = 1e-9


@dataclass(frozen=True, eq=False)
class Normal:
    """`JᵀJ`, `Jᵀr`, `rᵀr` and the number of equations, for positions and, if measured, orientations."""

    matrix: Array  # (K, P, P)
    vector: Array  # (K, P)
    squares: Array  # (K,)
    count: Array  # (K,)

    @staticmethod
    def of(design: Array, residual: Array, share: Array) -> "Normal":
        """From weighted columns (P, 3 K, N) and residuals (3 K, N); `share` (K, N) counts the rows."""
        flat = residual.reshape(len(share), -1)
        parts = [design[:, 3 * k : 3 * k + 3].reshape(len(design), flat.shape[1]) for k in range(len(flat))]
        matrix, vector = np.array([a @ a.T for a in parts]), np.array([a @ r for a, r in zip(parts, flat)])
        return Normal(matrix, vector, (flat * flat).sum(axis=1), 3 * share.sum(axis=1))

    def __add__(self, other: "Normal") -> "Normal":
        return Normal(*(a + b for a, b in zip(vars(self).values(), vars(other).values())))

    def select(self, keep: Array) -> "Normal":
        return Normal(
            self.matrix.compress(keep, 1).compress(keep, 2), self.vector[:, keep], self.squares, self.count
        )

    def weighted(self, noise: Array) -> tuple[Array, Array]:
        """`JᵀJ` and `Jᵀr` of all kinds together, each over its noise."""
        weights = noise**-2
        matrix = weights[0] * self.matrix[0]  # For one or two kinds, a loop is faster than a product.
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
    for _ in range(12):
        determined = best.determined
        used = np.array([determined.sum()])
        if len(noise) > 1:
            turning = ((best.root @ normal.matrix[1]) * best.root).sum() / best.noise[1] ** 2
            used = np.array([used[0] - turning, turning])
        noise = np.sqrt(normal.left(best.step) / np.maximum(normal.count - used, 1.0)).clip(NOISE_FLOOR)
        prior = groups.updated(values + best.step, determined, normal.count[0])
        last, best = best, posterior(normal, values, prior, noise)
        if abs(best.evidence - last.evidence) < 0.1 + 0.003 * len(values):
            break
    return best
