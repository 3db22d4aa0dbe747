"""Solve A x = b, for a symmetric positive definite A (P, P), through its lower factor L with A = L Lᵀ."""

import numpy as np
from scipy.linalg import blas, lapack

from robocal_ros.kinematics.transforms import Array

_JITTERS = (1e-14, 1e-11, 1e-8, 1e-5)
"""Shares of the diagonal that are added in turn, until rounding errors no longer stop the factoring."""

_SMALL = 64
"""Up to this size, LAPACK inverts a factor as fast as products of its halves do."""


def factor(matrix: Array, damping: float = 0.0, known: Array | None = None) -> Array:
    """L, with the diagonal of A raised by the share `damping`. `known` is L's upper left corner."""
    if known is not None and len(known) > _SMALL and (whole := _completed(matrix, known)) is not None:
        return whole
    for jitter in _JITTERS:
        damped = matrix.copy()
        damped.flat[:: len(matrix) + 1] *= 1 + damping + jitter
        lower, failed = lapack.dpotrf(damped.T, lower=True, overwrite_a=True)
        if not failed:
            return lower
    raise np.linalg.LinAlgError("The normal equations are not finite.")


def _completed(matrix: Array, known: Array) -> Array | None:
    """None if rounding errors stop it."""
    count, lower = len(known), np.zeros(matrix.shape, order="F")
    lower[:count, :count] = known
    if count == len(matrix):
        return lower
    below = lower[count:, :count] = blas.dtrsm(1.0, known, matrix[count:, :count], side=1, lower=1, trans_a=1)
    lower[count:, count:], failed = lapack.dpotrf(matrix[count:, count:] - below @ below.T, lower=True)
    return None if failed else lower


def solve(matrix: Array, vector: Array, damping: float = 0.0) -> Array:
    return substitute(factor(matrix, damping), vector)


def forward(lower: Array, vector: Array) -> Array:
    """L⁻¹ b."""
    return blas.dtrsv(lower, vector, lower=True)


def substitute(lower: Array, vector: Array) -> Array:
    """x, for one b (P,) or for several (P, M)."""
    if not len(lower):
        return vector
    if vector.ndim > 1:
        return lapack.dpotrs(lower, vector, lower=True)[0]
    return blas.dtrsv(lower, forward(lower, vector), lower=True, trans=1)


def substitute_some(lower: Array, vector: Array, keep: Array) -> Array:
    """x when only the unknowns that `keep` picks may differ from zero. Quick if the others come late."""
    if keep.all():
        return substitute(lower, vector)
    first, half = int(np.argmin(keep)), forward(lower, vector)
    rows = lower[first:, first:][keep[first:]]
    half[first:] = rows.T @ solve(rows @ rows.T, rows @ half[first:])
    return blas.dtrsv(lower, half, lower=True, trans=1) * keep


def invert(lower: Array) -> Array:
    """L⁻¹. By halves, since products of matrices run much faster than LAPACK's triangular inverse."""
    if len(lower) <= _SMALL:
        return lapack.dtrtri(lower, lower=True)[0] if len(lower) else lower
    half, inverse = len(lower) // 2, np.zeros(lower.shape, order="F")
    first = inverse[:half, :half] = invert(lower[:half, :half])
    second = inverse[half:, half:] = invert(lower[half:, half:])
    shared = blas.dtrmm(1.0, first, lower[half:, :half], side=1, lower=True)
    inverse[half:, :half] = blas.dtrmm(-1.0, second, shared, lower=True, overwrite_b=True)
    return inverse


def squared(root: Array) -> Array:
    """Wᵀ W, for a lower triangular W."""
    if not len(root):
        return root
    half = lapack.dlauum(root, lower=True)[0]
    whole = half + half.T
    np.fill_diagonal(whole, half.diagonal())
    return whole
