"""A whole robot: every link, with the joint that carries it, its mass and its collision shapes.

A link's frame is its joint's frame: `parent_from_link = joint.origin @ motion(joint.axis, position)`.
Lengths are in metres. Primitive shapes are centred on their own frame.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.chain import Joint
from robocal_ros.kinematics.transforms import Array, apply


@dataclass(frozen=True)
class Box:
    """`size` holds the full edge lengths along x, y and z."""

    size: tuple[float, float, float]


@dataclass(frozen=True)
class Cylinder:
    """Its axis is z."""

    radius: float
    length: float


@dataclass(frozen=True)
class Sphere:
    radius: float


@dataclass(frozen=True)
class Mesh:
    """`filename` is as the URDF gives it, often `package://...`. `scale` multiplies x, y and z."""

    filename: str
    scale: tuple[float, float, float]


Shape = Box | Cylinder | Sphere | Mesh


@dataclass(frozen=True, eq=False)
class Collision:
    shape: Shape
    link_from_shape: Array


@dataclass(frozen=True, eq=False)
class Link:
    """`joint` joins the link to its parent; a root has none. The mass is the link's own, in its frame.

    Unlike in a `Chain`, a joint may be floating or planar, may mimic a mimic joint, and carries no mass.
    """

    name: str
    joint: Joint | None
    mass: float
    centre_of_mass: Array
    collisions: tuple[Collision, ...]


@dataclass(frozen=True, eq=False)
class Tree:
    name: str
    links: Mapping[str, Link]

    @cached_property
    def joints(self) -> dict[str, Joint]:
        return {link.joint.name: link.joint for link in self.links.values() if link.joint}

    @cached_property
    def below(self) -> dict[str, list[Joint]]:
        """For each link, the joints whose parent it is."""
        below: dict[str, list[Joint]] = {link: [] for link in self.links}
        for joint in self.joints.values():
            below[joint.parent].append(joint)
        return below

    @cached_property
    def roots(self) -> list[str]:
        return [name for name, link in self.links.items() if link.joint is None]

    def path(self, link: str) -> list[Joint]:
        """The joints from the root to a link."""
        if link not in self.links:
            raise UnknownNameError("link", link, self.links)
        joints = []
        while joint := self.links[link].joint:
            joints.append(joint)
            link = joint.parent
        return joints[::-1]

    def descend(self, link: str, without: Joint | None = None) -> Iterator[Joint]:
        """The joints beyond a link, each after its parent, leaving out one branch."""
        waiting = self.below[link][::-1]
        while waiting:
            if (joint := waiting.pop()) is not without:
                yield joint
                waiting += self.below[joint.child][::-1]

    def lumped_mass(self, link: str, without: Joint | None = None) -> tuple[float, Array]:
        """Mass and centre of mass of a link and its branches but one, with their joints at zero."""
        link_from = {link: np.eye(4)}
        for joint in self.descend(link, without):
            link_from[joint.child] = link_from[joint.parent] @ joint.origin
        total, moment = 0.0, np.zeros(3)
        for name, transform in link_from.items():
            if mass := self.links[name].mass:
                total += mass
                moment += mass * apply(transform, self.links[name].centre_of_mass)
        return total, moment / (total or 1.0)
