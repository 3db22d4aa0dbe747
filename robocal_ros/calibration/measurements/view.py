"""Where a model puts the target in N poses: what a kind of measurement compares its readings with."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.model.model import Model, lookup
from robocal_ros.calibration.once import once
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.forward import to_matrices
from robocal_ros.kinematics.transforms import Array, apply


@dataclass(frozen=True, eq=False)
class View:
    """Each part is computed when it is first asked for. Most kinds need `position` or `pose` alone."""

    model: Model
    poses: Poses

    @property
    def constants(self) -> dict[str, float]:
        return self.model.constant_values

    def of_fixture(self, kind: str, label: str, names: Sequence[str]) -> Array:
        """These constants, of the anchor or contact (`kind`) with this label."""
        if not all(name in self.constants for name in names):
            owners = (name.rpartition(".")[0] for name in self.constants if name.startswith(f"{kind}:"))
            raise UnknownNameError(
                f"calibrated {kind}", label, sorted({owner.partition(":")[2] for owner in owners})
            )
        return np.array([self.constants[name] for name in names])

    @once
    def position(self) -> Array:
        """(N, 3): the target in its setup's frame."""
        return apply(self.setup_from_base, self.in_base.T)

    @once
    def pose(self) -> Array:
        """`setup_from_target` (N, 4, 4)."""
        return self.setup_from_base @ to_matrices(self.frames[-1]) @ self.tip_from_target

    @once
    def frames(self) -> Array:
        """The arm's `axis_frames` (m + 1, 4, 3, N)."""
        return self.model.frames(self.poses.q, self.poses.approach, self.poses.payload)

    @once
    def tip_from_target(self) -> Array:
        return lookup("target", self.model.targets, self.poses.target)

    @once
    def setup_from_base(self) -> Array:
        return self.model.setup_from_base(self.poses)

    @once
    def in_base(self) -> Array:
        """(3, N): the target in the base link."""
        return np.einsum("kan,nk->an", self.frames[-1], self.tip_from_target[:, :, 3])
