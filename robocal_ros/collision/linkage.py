"""Where every link of a URDF is, for a chain's joint vectors q (N, n).

Links that cannot move against each other form a body. Body 0 is all that stands still, in the base link.
Every other body hangs on a joint that q drives, in the chain or as a mimic beside it:

    base_from_body = base_from_parent @ origin @ motion(axis, coupling · q + offset)

A point at distance r from a joint's axis moves at r times the joint's rate, and with a slide at its rate.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.transforms import Array, from_rotvec, invert, skew, translation
from robocal_ros.kinematics.tree import Tree

_TURNS = ("revolute", "continuous")


@dataclass(frozen=True, eq=False)
class Body:
    """`origin` is the joint's frame in the parent body."""

    joint: Joint
    parent: int
    origin: Array
    coupling: Array
    offset: float

    @property
    def slides(self) -> bool:
        return self.joint.kind == "prismatic"


class Linkage:
    """Joints that q does not drive stand at their value in `held`, or else as near to zero as they can.

    `places` gives each link's body and `body_from_link`. `assumed` has the joints that `held` lacks.
    """

    def __init__(self, tree: Tree, chain: Chain, held: Mapping[str, float]) -> None:
        self.tree, self.chain, self._held = tree, chain, held
        others = [name for name in free_joints(tree) if name not in chain.joint_names]
        for name in held.keys() - others:
            raise UnknownNameError("joint beside the chain", name, others)
        self._placing = placing_joints(tree, chain)
        self.assumed: dict[str, float] = {}
        self.bodies: dict[int, Body] = {}
        to_base = tree.path(chain.base)
        root, root_from_base = to_base[0].parent if to_base else chain.base, np.eye(4)
        for joint in to_base:
            root_from_base = root_from_base @ joint.origin @ _motion(joint, self._drive(joint)[1])
        self.places = {root: (0, invert(root_from_base))}
        for joint in tree.descend(root):
            self._attach(joint)

    def frames(self, q: Array) -> Array:
        """base_from_body, (B, N, 4, 4)."""
        frames = np.empty((len(self.bodies) + 1, len(q), 4, 4))
        frames[0] = np.eye(4)
        for index, body in self.bodies.items():
            position, generator = (q @ body.coupling + body.offset)[:, None, None], np.zeros((4, 4))
            if body.slides:
                generator[:3, 3] = body.joint.axis
                motion = position * generator
            else:
                generator[:3, :3] = skew(body.joint.axis)
                motion = np.sin(position) * generator + (1 - np.cos(position)) * (generator @ generator)
            frames[index] = frames[body.parent] @ (body.origin + body.origin @ motion)
        return frames

    def link_poses(self, link: str, frames: Array) -> Array:
        """base_from_link, (N, 4, 4)."""
        body, body_from_link = self.places[link]
        return frames[body] @ body_from_link

    def carriers(self, body: int) -> list[int]:
        """A body and those above it, short of body 0."""
        return [body, *self.carriers(self.bodies[body].parent)] if body else []

    def levers(self, body: int, points: Array) -> Array:
        """(B,): the most that these points of a body move per unit of each body's joint, slides at zero."""
        levers, radius = np.zeros(len(self.bodies) + 1), 0.0
        for index in self.carriers(body):
            carrier = self.bodies[index]
            axis = carrier.joint.axis
            along = points @ axis
            across = np.linalg.norm(points - along[:, None] * axis, axis=1)
            levers[index] = 1.0 if carrier.slides else across.max() + radius
            # However this joint turns, the points stay in a ball about a point of its axis.
            middle = (along.min() + along.max()) / 2
            radius += np.hypot(across, along - middle).max()
            points = (carrier.origin[:3, :3] @ (middle * axis) + carrier.origin[:3, 3])[None]
        return levers

    def travels(self, start: Array, goal: Array) -> tuple[Array, Array]:
        """For a straight move, (B,) each: how far each joint travels, and how far out each slide gets."""
        travel, extension = np.zeros((2, len(self.bodies) + 1))
        for index, body in self.bodies.items():
            ends = start @ body.coupling + body.offset, goal @ body.coupling + body.offset
            travel[index], extension[index] = abs(ends[1] - ends[0]), body.slides * max(map(abs, ends))
        return travel, extension

    def _attach(self, joint: Joint) -> None:
        parent, parent_from_link = self.places[joint.parent]
        origin, (coupling, offset) = parent_from_link @ joint.origin, self._drive(joint)
        if coupling.any():
            index = len(self.bodies) + 1
            self.bodies[index] = Body(joint, parent, origin, coupling, offset)
            self.places[joint.child] = index, np.eye(4)
        else:
            self.places[joint.child] = parent, origin @ _motion(joint, offset)

    def _drive(self, joint: Joint, followers: tuple[str, ...] = ()) -> tuple[Array, float]:
        """A joint's position is `coupling · q + offset`."""
        coupling = np.array([name == joint.name for name in self.chain.joint_names], float)
        if coupling.any() or joint.kind == "fixed":
            return coupling, 0.0
        if rule := joint.mimic:
            if rule.joint not in self.tree.joints or joint.name in followers:
                raise InputError(
                    f"Joint '{joint.name}' mimics '{rule.joint}', which is not a joint that moves by itself. "
                    "Correct its <mimic> tag."
                )
            coupling, offset = self._drive(self.tree.joints[rule.joint], (*followers, joint.name))
            return rule.multiplier * coupling, rule.multiplier * offset + rule.offset
        if joint.name in self._held:
            return coupling, self._held[joint.name]
        position = min(max(0.0, joint.lower), joint.upper)
        if joint.name in self._placing:
            self.assumed[joint.name] = position
        return coupling, position


def free_joints(tree: Tree) -> list[str]:
    """The joints that have one position of their own."""
    return [name for name, j in tree.joints.items() if j.kind in (*_TURNS, "prismatic") and not j.mimic]


def placing_joints(tree: Tree, chain: Chain) -> list[str]:
    """The free joints beside the chain that change where a collision shape is in the base link."""
    to_base = set(tree.path(chain.base))
    between = {
        j for link in tree.links.values() if link.collisions for j in to_base ^ set(tree.path(link.name))
    }
    names = {joint.name for joint in between}
    while leaders := {j.mimic.joint for j in tree.joints.values() if j.mimic and j.name in names} - names:
        names |= leaders
    return [name for name in free_joints(tree) if name in names and name not in chain.joint_names]


def _motion(joint: Joint, position: float) -> Array:
    if joint.kind in _TURNS:
        return from_rotvec(np.zeros(3), joint.axis * position)
    return translation(joint.axis * position)
