"""Error statistics, and the cross-validation that keeps them honest."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce

import numpy as np

from robocal_ros.calibration.fitting.normal import Normal, solve
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.kinematics.transforms import Array

MEASURED = ("position", "orientation")
"""The quantities that are the tool's own error."""


@dataclass(frozen=True)
class Errors:
    mean: float
    rms: float
    max: float

    @staticmethod
    def of(residual: Array) -> "Errors":
        """Of the lengths of residuals (components, N)."""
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
    def of(errors: Mapping[str, Errors]) -> "Accuracy":
        """From `by_quantity` of samples that measure the tool itself."""
        return Accuracy(errors["position"], errors.get("orientation"))

    def in_mm_and_degrees(self) -> dict[str, dict[str, float] | None]:
        orientation = self.orientation.scaled(180 / np.pi) if self.orientation else None
        return {"position_mm": self.position.scaled(1e3), "orientation_deg": orientation}


def by_quantity(layout: Layout, residual: Array, counted: Array) -> dict[str, Errors]:
    """The statistics of residuals (R, N), over the samples that `counted` (K, N) picks for each block."""
    return {
        name: Errors.of(residual[layout.expand(own)][:, rows])
        for name, own in layout.quantities.items()
        if (rows := counted[own].any(axis=0)).any()
    }


def fold_normals(
    design: Array, residual: Array, share: Array, fold: Array, layout: Layout
) -> dict[int, Normal]:
    """The normal equations of each fold, from weighted columns and residuals."""
    rows = {int(k): np.flatnonzero(fold == k) for k in np.unique(fold)}
    return {
        k: Normal.of(design.take(i, axis=2), residual[:, i], share[:, i], layout) for k, i in rows.items()
    }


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
    """(R, N): each sample's residual under the model fitted without its fold.

    The model is linear in so small a change, so each fold needs only its own `JᵀJ` and `Jᵀr`.
    """
    data = fit.data
    normals: dict[int, Normal] = {}
    for batch, design in data.design(fit.model):
        scale = data.scale[:, batch]
        parts = fold_normals(
            design * scale,
            fit.residual[:, batch] * scale,
            data.share[:, batch],
            data.fold[batch],
            data.layout,
        )
        normals |= {k: normals[k] + part if k in normals else part for k, part in parts.items()}
    steps = fold_steps(normals, fit.model.values, fit.solution.prior, fit.solution.noise)
    # A single batch, which is the usual case, is still at hand.
    again = [(batch, design)] if design.shape[2] == len(data) else data.design(fit.model)
    return np.hstack([held_out(part, fit.residual[:, b], data.fold[b], steps) for b, part in again])
