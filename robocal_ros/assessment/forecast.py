"""The prediction error that a geometric calibration from given poses would leave.

With the information `M = I + Σ DᵀD` of the measured poses, in units of noise and prior, and the mean
`W = DᵀD` of the poses that matter, the mean squared position error is `noise² trace(W M⁻¹)`.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.structure import free_model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, translation


class Expectation(ABC):
    """What follows from D and W, whatever measures."""

    noise: float

    @abstractmethod
    def design(self, q: Array) -> Array:
        """D, (P, R, N)."""

    @property
    @abstractmethod
    def weight(self) -> Array:
        """W, (P, P)."""

    def error(self, q: Array) -> float:
        """The expected RMS position error (m) over the task, after measuring at q."""
        root = covariance_root(information(self.design(q)))
        return self.noise * float(np.sqrt(np.trace(root.T @ self.weight @ root)))

    def gains(self, known: Array, designs: Array) -> Array:
        """By how much each pose of `designs` would lower `trace(W M⁻¹)`, given the information `known`.

        This is Woodbury's identity, in a basis in which M is the identity and W is diagonal.
        """
        root = covariance_root(known)
        weights, turn = np.linalg.eigh(root.T @ self.weight @ root)
        e = np.tensordot((root @ turn).T, designs, 1)
        spread = np.einsum("pan,pbn->nab", e, e) + np.eye(e.shape[1])
        useful = np.einsum("pan,pbn->nab", e * weights[:, None, None], e)
        return np.trace(np.linalg.solve(spread, useful), axis1=1, axis2=2)


@dataclass(frozen=True, eq=False)
class Forecast(Expectation):
    """For one reflector at `target` (tip link), and errors that matter at the joint vectors `task`.

    Noise is per axis, in m and rad; without `orientation_noise` only positions are measured.
    """

    chain: Chain
    target: Array
    task: Array
    noise: float
    orientation_noise: float | None = None

    @cached_property
    def model(self) -> Model:
        frames = {"": np.eye(4)}, {"": translation(self.target)}
        return free_model(self.chain, "geometric", *frames, self.orientation_noise is not None)

    def design(self, q: Array) -> Array:
        """D, (P, 3 or 6, N)."""
        noise = np.repeat([self.noise] + ([self.orientation_noise] if self.orientation_noise else []), 3)
        prior = np.array([parameter.prior for parameter in self.model.parameters])
        poses = make_poses(self.chain.joint_names, q)
        return columns(self.model, poses, len(noise)) * (prior[:, None] / noise)[:, :, None]

    @cached_property
    def weight(self) -> Array:
        return information(self.design(self.task)[:, :3]) / len(self.task)


def information(design: Array) -> Array:
    flat = design.reshape(len(design), -1)
    return flat @ flat.T


def covariance_root(known: Array) -> Array:
    """L with `L Lᵀ = (I + known)⁻¹`."""
    values, vectors = np.linalg.eigh(known)
    return vectors / np.sqrt(1 + values.clip(0))
