"""A serial chain: the joints between two links of a robot.

    base_from_tip = origin_1 @ motion_1(p_1) @ ... @ origin_k @ motion_k(p_k),    p = C q + c

Each origin is parent_from_joint (4, 4). A motion turns about the joint's axis or slides along it, and is
the identity for a fixed joint. q (n,) holds the independent joints, and p (m,) all that move.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from robocal_ros.kinematics.transforms import Array, basis_along, rigid

JOINT_KINDS = ("revolute", "continuous", "prismatic", "fixed")

_USUAL_TRAVEL = 1.0
"""Metres: how far a slide without limits is drawn to either side, and the most that one adds to `reach`."""

_LEAST_REACH = 0.05
"""Metres. A gimbal has no length of its own, but its errors still need a scale."""


@dataclass(frozen=True)
class Mimic:
    """This joint stands at `multiplier * q[joint] + offset`."""

    joint: str
    multiplier: float = 1.0
    offset: float = 0.0


@dataclass(frozen=True, eq=False)
class Joint:
    """A URDF joint: `origin`, then motion about or along the unit `axis` in the child's frame.

    `mass` and `centre_of_mass` describe the child link together with all that hangs from it outside
    the chain. `lower` and `upper` include the soft limits, and are equal if the joint is locked.
    Limits that the URDF does not give are infinite.
    """

    name: str
    kind: str
    parent: str
    child: str
    origin: Array
    axis: Array = field(default_factory=lambda: np.array([0.0, 0.0, 1.0]))
    lower: float = -np.inf
    upper: float = np.inf
    velocity: float = np.inf
    mimic: Mimic | None = None
    mass: float = 0.0
    centre_of_mass: Array = field(default_factory=lambda: np.zeros(3))


@dataclass(frozen=True, eq=False)
class Chain:
    """The joints from the base link to the tip link, fixed ones included.

    A joint vector q has n entries, ordered as `joint_names`. It drives the m `moving` joints; m and n
    differ only where a joint mimics another. `down` is the direction of gravity in the base link.
    """

    name: str
    joints: tuple[Joint, ...]
    down: Array = field(default_factory=lambda: np.array([0.0, 0.0, -1.0]))

    @property
    def base(self) -> str:
        return self.joints[0].parent

    @property
    def tip(self) -> str:
        return self.joints[-1].child

    @cached_property
    def moving(self) -> tuple[Joint, ...]:
        return tuple(joint for joint in self.joints if joint.kind != "fixed")

    @cached_property
    def joint_names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(joint.mimic.joint if joint.mimic else joint.name for joint in self.moving))

    @cached_property
    def coupling(self) -> tuple[Array, Array]:
        """(C, c), with the moving joints at `C q + c`."""
        matrix, offset = np.zeros((len(self.moving), len(self.joint_names))), np.zeros(len(self.moving))
        for i, joint in enumerate(self.moving):
            rule = joint.mimic or Mimic(joint.name)
            matrix[i, self.joint_names.index(rule.joint)], offset[i] = rule.multiplier, rule.offset
        return matrix, offset

    @cached_property
    def has_mimic(self) -> bool:
        return any(joint.mimic for joint in self.moving)

    @cached_property
    def slides(self) -> Array:
        """Which of the m moving joints are prismatic."""
        return np.array([joint.kind == "prismatic" for joint in self.moving])

    @cached_property
    def prismatic(self) -> Array:
        """Which of the n entries of q are lengths."""
        return self.slides[np.argmax(np.abs(self.coupling[0]), axis=0)]

    @cached_property
    def limits(self) -> tuple[Array, Array, Array]:
        """Lower, upper and velocity limits of q, such that every moving joint keeps its own."""
        lower, upper, velocity = np.array([[-np.inf], [np.inf], [np.inf]]).repeat(len(self.joint_names), 1)
        for joint, row, offset in zip(self.moving, *self.coupling):
            for k in np.flatnonzero(row):
                low, high = sorted([(joint.lower - offset) / row[k], (joint.upper - offset) / row[k]])
                lower[k], upper[k] = max(lower[k], low), min(upper[k], high)
                velocity[k] = min(velocity[k], joint.velocity / abs(row[k]))
        return lower, upper, velocity

    @cached_property
    def locked(self) -> Array:
        """Which of the n entries of q may take one value only."""
        return self.limits[0] >= self.limits[1]

    @cached_property
    def span(self) -> tuple[Array, Array]:
        """Finite lower and upper bounds to draw poses from: the limits, cut to one turn or two metres."""
        lower, upper, _ = self.limits
        half = np.where(self.prismatic, np.where(np.isfinite(upper - lower), np.inf, _USUAL_TRAVEL), np.pi)
        half = np.minimum(half, (upper - lower) / 2)
        centre = np.clip(0.0, lower + half, upper - half)
        return centre - half, centre + half

    @cached_property
    def links(self) -> Array:
        """(m + 1, 4, 4): base to the first moving joint, each child link to the next, the last to the tip."""
        links = [np.eye(4)]
        for joint in self.joints:
            links[-1] = links[-1] @ joint.origin
            if joint.kind != "fixed":
                links.append(np.eye(4))
        return np.array(links)

    @cached_property
    def bases(self) -> Array:
        """(m + 1, 4, 4): each joint's axis frame (z along the axis) in its URDF frame; then the identity."""
        return rigid(np.array([*(basis_along(joint.axis) for joint in self.moving), np.eye(3)]), np.zeros(3))

    @cached_property
    def axis_links(self) -> Array:
        """`links` between axis frames, in which every joint moves about or along z."""
        before = np.concatenate([np.eye(4)[None], self.bases[:-1]])
        return np.swapaxes(before, 1, 2) @ self.links @ self.bases

    @cached_property
    def reach(self) -> float:
        """The robot's size in metres: link lengths after the first joint, plus prismatic travel."""
        lower, upper = self.span
        travel = np.minimum(upper - lower, _USUAL_TRAVEL)[self.prismatic].sum()
        return max(float(np.linalg.norm(self.links[1:, :3, 3], axis=1).sum() + travel), _LEAST_REACH)

    def with_origins(self, origins: Mapping[str, Array]) -> "Chain":
        """This chain with the named joints' origins replaced."""
        joints = (replace(j, origin=origins[j.name]) if j.name in origins else j for j in self.joints)
        changed = replace(self, joints=tuple(joints))
        # A solver makes a chain at every step; hand on what does not depend on the origins.
        vars(changed).update(bases=self.bases, slides=self.slides, has_mimic=self.has_mimic)
        return changed
