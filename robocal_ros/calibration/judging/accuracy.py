"""Error statistics."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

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
