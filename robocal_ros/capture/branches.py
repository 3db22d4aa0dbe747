"""The joints that a sample records: the arm's, and those that carry the instrument."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import block_diag

from robocal_ros.kinematics.carrier import Carrier, both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.transforms import Array, invert


@dataclass(frozen=True, eq=False)
class Branches:
    """A vector q (n,) has the arm's joints, and then those that only the carrier has."""

    arm: Chain
    carrier: Carrier | None = None

    @cached_property
    def _both(self) -> Chain:
        return both_branches(self.arm, self.carrier)

    @property
    def joint_names(self) -> tuple[str, ...]:
        return self._both.joint_names

    @property
    def prismatic(self) -> Array:
        return self._both.prismatic

    def of_arm(self, q: Array) -> Array:
        return q[..., : len(self.arm.joint_names)]

    def of_carrier(self, q: Array) -> Array:
        assert self.carrier
        return q[..., [self.joint_names.index(name) for name in self.carrier.chain.joint_names]]

    def link_from_tip(self, q: Array) -> Array:
        """(N, 4, 4): the nominal tip in the instrument's link, which without a carrier is the base."""
        tips = forward_kinematics(self.arm, self.of_arm(q))
        if not (self.carrier and self.carrier.chain.joint_names):
            return tips
        return invert(forward_kinematics(self.carrier.chain, self.of_carrier(q))) @ tips

    def travel(self, before: Array, after: Array, lever: float = 0.0) -> float:
        """How far (m) the tip moves against the instrument's link; a turn counts at `lever` from it."""
        first, second = self.link_from_tip(np.array([before, after]))
        turn = np.linalg.norm(second[:3, :3] - first[:3, :3]) / np.sqrt(2)  # 2 sin(angle / 2)
        return float(np.linalg.norm(second[:3, 3] - first[:3, 3]) + lever * turn)

    def whole_map(self, of_arm: JointMap) -> JointMap:
        """The carrier's own joints are taken as they come."""
        more = len(self.joint_names) - len(of_arm.offset)
        return JointMap(block_diag(of_arm.matrix, np.eye(more)), np.r_[of_arm.offset, np.zeros(more)])
