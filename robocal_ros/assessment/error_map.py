"""Error over the workspace: what the uncalibrated robot misses by, and what stays uncertain afterwards."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.assessment.baseline import uncalibrated
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array, invert, pose_error

QUANTITIES = ("before_mm", "before_deg", "after_mm", "after_deg")
_SCALES = np.array([1e3, 180 / np.pi] * 2)


@dataclass(frozen=True, eq=False)
class ErrorMap:
    """One entry for each pose. `errors` is (N, 4), in the order and the units of `QUANTITIES`.

    Before is the distance and angle from the nominal to the calibrated pose of the reflector. After is
    the RMS error of the calibrated pose that the parameters' uncertainty implies.
    """

    q: Array
    position: Array
    errors: Array

    def cells(self, size: float, axes: tuple[int, ...] = (0, 1, 2)) -> tuple[Array, Array, Array]:
        """On a grid over these base axes: each occupied cell's index, count of poses and RMS errors."""
        index, cell, counts = np.unique(
            np.floor(self.position[:, axes] / size).astype(int),
            axis=0,
            return_inverse=True,
            return_counts=True,
        )
        squares = np.column_stack([np.bincount(cell.ravel(), column**2) for column in self.errors.T])
        return index, counts, np.sqrt(squares / counts[:, None])

    def usual_cell(self) -> float:
        """A round cell size that gives the longest side of the map 12 to 32 cells."""
        longest = max(float(np.ptp(self.position, axis=0).max()), 1e-3)
        sizes = np.outer(10.0 ** np.arange(-5, 4), [1, 2, 5]).ravel()
        return float(sizes[np.searchsorted(sizes, longest / 32)])


def error_map(calibration: Calibration, q: Array, target: str, payload: float | None = None) -> ErrorMap:
    """The errors of the reflector labelled `target`, with backlash at its middle."""
    model = calibration.model
    # Of several instrument positions, the first ties the base link to the cell.
    setup, instrument_from_base = next(iter(model.setups.items()))
    poses = make_poses(
        model.nominal.joint_names, q, approach=np.zeros(q.shape), target=target, setup=setup, payload=payload
    )
    real, nominal = (
        invert(instrument_from_base) @ m.predict(poses) for m in (model, uncalibrated(calibration))
    )
    variances = np.einsum("naa->na", calibration.pose_covariance(poses))
    squares = np.hstack([pose_error(real, nominal) ** 2, variances]).reshape(-1, 4, 3).sum(axis=2)
    return ErrorMap(q, real[:, :3, 3], np.sqrt(squares) * _SCALES)
