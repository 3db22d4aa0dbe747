"""Error statistics, and the cross-validation that keeps them honest."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from robocal_ros.calibration.fitting.normal import Normal, solve
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True)
class Errors:
    mean: float
    rms: float
    max: float

    @staticmethod
    def of(residual: Array) -> "Errors":
        """Of the lengths of residuals (3, N)."""
        lengths = np.linalg.norm(residual, axis=0)
        return Errors(float(lengths.mean()), float(np.sqrt((lengths**2).mean())), float(lengths.max()))

    def scaled(self, factor: float) -> dict[str, float]:
        return {key: value * factor for key, value in vars(self).items()}


@dataclass(frozen=True)
class Accuracy:
    """Position errors in m, and orientation errors in rad where orientation was measured."""

    position: Errors
    orientation: Errors | None = None

    @staticmethod
    def of(residual: Array, counted: Array) -> "Accuracy":
        """Of residuals (3 K, N), over the rows that the masks `counted` (K, N) pick."""
        parts = zip(residual.reshape(len(counted), 3, -1), counted)
        return Accuracy(*(Errors.of(part[:, rows]) for part, rows in parts if rows.any()))

    def in_mm_and_degrees(self) -> dict[str, dict[str, float] | None]:
        orientation = self.orientation.scaled(180 / np.pi) if self.orientation else None
        return {"position_mm": self.position.scaled(1e3), "orientation_deg": orientation}


def fold_normals(design: Array, residual: Array, share: Array, fold: Array) -> dict[int, Normal]:
    """The normal equations of each fold, from weighted columns and residuals."""
    rows = {int(k): np.flatnonzero(fold == k) for k in np.unique(fold)}
    return {k: Normal.of(design.take(i, axis=2), residual[:, i], share[:, i]) for k, i in rows.items()}


def fold_steps(normals: dict[int, Normal], values: Array, prior: Array, noise: Array) -> dict[int, Array]:
    """For each fold, the step that all the other folds ask for."""
    total = reduce(Normal.__add__, normals.values())
    matrix, vector = total.system(values, prior, noise)
    shares = {k: normal.weighted(noise) for k, normal in normals.items()}
    return {k: solve(matrix - own, vector - pull) for k, (own, pull) in shares.items()}


def held_out(design: Array, residual: Array, fold: Array, steps: dict[int, Array]) -> Array:
    """Each row's residual after the step that was found without its fold."""
    table = np.zeros((max(steps) + 1, len(design)))
    table[list(steps)] = list(steps.values())
    return residual - np.take_along_axis(np.tensordot(table, design, 1), fold[None, None], axis=0)[0]


def cross_validate(fit: Fit) -> Array:
    """(3 K, N): each sample's residual under the model fitted without its fold.

    The model is linear in so small a change, so each fold needs only its own `JᵀJ` and `Jᵀr`.
    """
    data = fit.data
    normals: dict[int, Normal] = {}
    for block, design in data.design(fit.model):
        scale = data.scale[:, block]
        parts = fold_normals(
            design * scale, fit.residual[:, block] * scale, data.share[:, block], data.fold[block]
        )
        normals |= {k: normals[k] + part if k in normals else part for k, part in parts.items()}
    steps = fold_steps(normals, fit.model.values, fit.solution.prior, fit.solution.noise)
    # A single block, which is the usual case, is still at hand.
    again = [(block, design)] if design.shape[2] == len(data) else data.design(fit.model)
    return np.hstack([held_out(part, fit.residual[:, b], data.fold[b], steps) for b, part in again])
