"""The joints between an instrument's link and the tip, and inverse kinematics for any goal.

    link_from_tip = base_from_link(carrier's joints)⁻¹ @ base_from_tip(arm's joints)

A joint vector holds the arm's joints, and then those that move the carrier alone. Without a carrier the
link is the base.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.assessment.workspace import Workspace
from robocal_ros.calibration.measurements.samples import Poses, make_poses
from robocal_ros.calibration.model.model import Model, bare_model
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, invert

Misfit = Callable[[Array], Array]
"""From `link_from_tip` (..., N, 4, 4) to what should be zero (..., N, R), in units of reach or radians."""

_NUDGE = 1e-7
_LEAST_DAMPING = 1e-10


@dataclass(frozen=True, eq=False)
class Mechanism:
    """Of the robot that `model` describes, nominal or true. The model's setups and targets play no part."""

    model: Model
    described: Carrier | None = None  # the carrier as the URDF has it, if the model's is another

    @classmethod
    def nominal(cls, chain: Chain, carrier: Carrier | None = None) -> "Mechanism":
        return cls(replace(bare_model(chain), carrier=carrier))

    @property
    def chain(self) -> Chain:
        return self.model.nominal

    @cached_property
    def joint_names(self) -> tuple[str, ...]:
        return self.listing.joint_names

    @cached_property
    def bounds(self) -> tuple[Array, Array]:
        return Workspace(self.listing).bounds

    @cached_property
    def listing(self) -> Chain:
        """A chain with all the joints and the arm's tip, for their limits and for a collision scene.

        Its forward kinematics mean nothing if there is a carrier.
        """
        arm, names = self.chain, {joint.name for joint in self.chain.joints}
        own = [joint for joint in self._chains[-1].joints if joint.name not in names]
        moving = [i for i, joint in enumerate(own) if joint.kind != "fixed"]
        if not moving:
            return arm
        first, back = (
            replace(own[moving[0]], origin=np.eye(4)),
            Joint("", "fixed", arm.tip, arm.tip, np.eye(4)),
        )
        return replace(arm, joints=(*arm.joints, first, *own[moving[0] + 1 :], back))

    def anywhere(self, count: int, rng: np.random.Generator) -> Array:
        return rng.uniform(*self.bounds, (count, len(self.joint_names)))

    def arm(self, joints: Array) -> Array:
        return joints[:, : len(self.chain.joint_names)]

    def poses(self, joints: Array) -> Poses:
        poses = make_poses(self.chain.joint_names, self.arm(joints))
        if not self.model.carrier:
            return poses
        return replace(
            poses, carrier=self.described or self.model.carrier, carrier_q=joints[:, self._of_carrier]
        )

    def joints(self, poses: Poses) -> Array:
        return (
            np.c_[poses.q, self.model.carrier_joints(poses)][:, self._first]
            if self.model.carrier
            else poses.q
        )

    def base_from_link(self, joints: Array) -> Array:
        if not self.model.carrier:
            return np.broadcast_to(np.eye(4), (len(joints), 4, 4))
        return forward_kinematics(self.model.linearised_carrier[0], joints[:, self._of_carrier])

    def tips(self, joints: Array, approach: Array | None = None) -> Array:
        """`link_from_tip` (N, 4, 4)."""
        tips = self.model.tip(self.arm(joints), approach)
        return invert(self.base_from_link(joints)) @ tips if self.model.carrier else tips

    def solve(
        self,
        misfit: Misfit,
        seeds: Array,
        steps: int = 10,
        approach: Array | None = None,
        bounds: tuple[Array, Array] | None = None,
    ) -> Array:
        """Levenberg-Marquardt from each seed, damped by the squared misfit. The caller checks the result."""
        (lower, upper), joints, size = bounds or self.bounds, seeds, seeds.shape[1]
        nudges = np.vstack([np.zeros(size), _NUDGE * np.eye(size)])[:, None]
        sides = None if approach is None else np.tile(approach, (size + 1, 1))
        for _ in range(steps if len(seeds) else 0):
            tips = self.tips((joints + nudges).reshape(-1, size), sides)
            left = misfit(tips.reshape(size + 1, -1, 4, 4))
            slopes, left = ((left[1:] - left[0]) / _NUDGE).transpose(1, 0, 2), left[0, :, :, None]
            downhill = -(slopes @ left)[:, :, 0]
            slopes[((joints <= lower) & (downhill < 0)) | ((joints >= upper) & (downhill > 0))] = 0.0
            damping = 0.1 * (left * left).sum(axis=1, keepdims=True) + _LEAST_DAMPING
            normal = slopes @ slopes.transpose(0, 2, 1) + damping * np.eye(size)
            joints = np.clip(joints - np.linalg.solve(normal, slopes @ left)[:, :, 0], lower, upper)
        return joints

    @property
    def _chains(self) -> list[Chain]:
        return [self.chain, *([self.model.carrier.chain] if self.model.carrier else [])]

    @cached_property
    def _first(self) -> list[int]:
        """Each joint's place among the arm's and the carrier's together, which may repeat it."""
        names = [name for chain in self._chains for name in chain.joint_names]
        return [names.index(name) for name in self.joint_names]

    @cached_property
    def _of_carrier(self) -> list[int]:
        return [self.joint_names.index(name) for name in self._chains[-1].joint_names]
