"""The linear relation between a controller's joint values and the URDF's.

    q = matrix @ listed + offset

`listed` (..., n) holds what a table or a driver gives, in SI units and in the order of the chain's joints.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class JointMap:
    matrix: Array
    offset: Array

    @cached_property
    def is_identity(self) -> bool:
        return np.array_equal(self.matrix, np.eye(len(self.offset))) and not self.offset.any()

    def to_urdf(self, listed: Array) -> Array:
        return listed @ self.matrix.T + self.offset

    def to_table(self, q: Array) -> Array:
        return self.rates_to_table(q - self.offset)

    def rates_to_urdf(self, rates: Array) -> Array:
        """Velocities, accelerations and differences take no offset."""
        return rates @ self.matrix.T

    def rates_to_table(self, rates: Array) -> Array:
        return rates @ np.linalg.inv(self.matrix).T

    def approach(self, listed: Array) -> Array:
        """Directions of the last moves in the URDF's joints; NaN for coupled joints, where they differ."""
        alone = np.count_nonzero(self.matrix, axis=1) == 1
        source = np.argmax(np.abs(self.matrix), axis=1)
        return np.where(alone, listed[:, source] * np.sign(self.matrix.sum(axis=1)), np.nan)
