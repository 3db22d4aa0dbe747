"""A finished calibration: the model, how sure it is, and how it was judged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.judging.accuracy import Accuracy, Errors
from robocal_ros.calibration.measurements.kinds import layout_of
from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Residuals:
    """Each sample's cross-validated residual (R, N) on the nominal and on the calibrated robot."""

    samples: Samples
    before: Array
    after: Array
    outlier: Array

    @property
    def layout(self) -> Layout:
        return layout_of(self.samples)


@dataclass(frozen=True)
class SensorResidual:
    """How far a sensor's readings lie from the model, cross-validated. This is not the robot's accuracy."""

    unit: str
    nominal: Errors
    calibrated: Errors
    noise: tuple[float, ...]  # per axis, of each of the quantity's blocks


@dataclass(frozen=True)
class Estimate:
    """What is expected of the tool where no tracker has measured it: the mean errors over all joint space."""

    nominal: float
    calibrated: float


@dataclass(frozen=True, eq=False)
class Calibration:
    """Accuracies are cross-validated by pose, and leave out the outliers that do not cluster.

    With an `estimate`, no instrument has measured the tool itself, and the accuracies are estimates too.
    """

    kind: str
    model: Model
    root: Array  # lower triangular; the covariance of `model.values` is rootᵀ root
    noise: Array  # what the model leaves, per axis: position (m) and, if measured, orientation (rad)
    range: Range
    accuracy: Accuracy
    nominal_accuracy: Accuracy
    urdf_model: Model  # the best fit of geometry alone, which is all that a URDF can hold
    urdf_accuracy: Accuracy
    sample_count: int
    pose_count: int
    iterations: int
    rank: int
    payloads: tuple[float, float] = (0.0, 0.0)  # the least and the most in the samples
    mapped: bool = False  # the samples' joints went through a joint map
    outliers: tuple[int, ...] = ()  # data rows, counted from 1, each once
    eliminated: tuple[str, ...] = ()  # no measurement could tell these from other parameters
    undetermined: tuple[str, ...] = ()  # these poses could not
    gains: Mapping[str, float] = field(
        default_factory=dict
    )  # by how much (m) each effect lowered the mean error
    problems: tuple[str, ...] = ()  # why it is not to be trusted
    warnings: tuple[str, ...] = ()
    advice: tuple[str, ...] = ()
    inputs: Mapping[str, str] = field(default_factory=dict)  # SHA-256 hashes
    residuals: Residuals | None = None  # for the report; not stored
    setup_accuracy: Mapping[str, Accuracy] = field(default_factory=dict)  # where there are several setups
    instruments: tuple[str, ...] = ("tracker",)  # the kinds of measurement
    sensor_residuals: Mapping[str, SensorResidual] = field(default_factory=dict)  # by quantity
    estimate: Estimate | None = None

    @property
    def trusted(self) -> bool:
        return not self.problems

    @property
    def objections(self) -> tuple[str, ...]:
        """The problems, as warnings for whoever goes on to use the calibration."""
        return tuple(f"The calibration is not to be trusted. {problem}" for problem in self.problems)

    @property
    def urdf_chain(self) -> Chain:
        return self.urdf_model.chain

    @cached_property
    def covariance(self) -> Array:
        return self.root.T @ self.root

    @cached_property
    def sigma(self) -> Array:
        return np.linalg.norm(self.root, axis=0)

    def pose_covariance(self, poses: Poses) -> Array:
        """(N, 6, 6): of each row's target in base axes, from the parameters' uncertainty alone."""
        out = np.empty((len(poses), 6, 6))
        for batch in batches(len(poses)):
            spread = np.ascontiguousarray(
                np.tensordot(self.root, columns(self.model, poses.take(batch), 6), 1).T
            )
            out[batch] = spread @ spread.transpose(0, 2, 1)
        return out
