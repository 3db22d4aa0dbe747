"""What must not meet: the URDF's shapes, extra boxes, the floor, and rods for links without one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.solids import CORNERS, Solid, convex, primitive, rod
from robocal_ros.collision.splitting import split_obstacle
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, apply, invert, translation
from robocal_ros.kinematics.tree import Box, Mesh

ROD_RADIUS = 0.04
"""Of the reach: about half the thickness of an industrial arm's forearm."""

TARGET_RADIUS = 0.02
"""Metres: a 1.5 inch reflector."""

_SHORTEST_LINK = 1e-3
"""Metres. Joints nearer to each other than this share a place, and need no link between them."""

_FLOOR_SIZE = 10.0
"""In reaches, to each side of the arm's first joint and downwards."""

Kind = Literal["shape", "box", "floor", "rod"]


@dataclass(frozen=True, eq=False)
class Part:
    """`solid` is in the frame of its bounding box, with half edges `half`. A shape is named by its link."""

    name: str
    kind: Kind
    body: int
    body_from_part: Array
    solid: Solid
    half: Array

    @classmethod
    def of(cls, name: str, kind: Kind, body: int, body_from_solid: Array, solid: Solid) -> "Part":
        solid_from_part, half = solid.bounding_box()
        return cls(
            name, kind, body, body_from_solid @ solid_from_part, solid.moved(invert(solid_from_part)), half
        )

    def poses(self, frames: Array) -> Array:
        """base_from_part (N, 4, 4), for the linkage's frames."""
        return frames[self.body] @ self.body_from_part

    def contains(self, points: Array) -> bool:
        """Whether any of these points, in the part's frame, is inside."""
        return any(map(self.solid.contains, points[(np.abs(points) <= self.half).all(axis=1)]))


def shape_parts(linkage: Linkage, read_mesh: Callable[[Mesh], Solid]) -> Iterator[Part]:
    for name, link in linkage.tree.links.items():
        if link.collisions and name not in linkage.places:
            raise InputError(
                f"Link '{name}' has a collision shape, but no joints lead from it to the robot, so its place "
                "is unknown. Join it to the root link by a fixed joint."
            )
        for collision in link.collisions:
            (body, body_from_link), shape = linkage.places[name], collision.shape
            pose, chain = body_from_link @ collision.link_from_shape, linkage.chain
            solids = [read_mesh(shape) if isinstance(shape, Mesh) else primitive(shape)]
            if isinstance(shape, Mesh) and not body:
                solids = split_obstacle(solids[0], chain.reach, apply(invert(pose), chain.links[0, :3, 3]))
            yield from (Part.of(name, "shape", body, pose, solid) for solid in solids)


def box_part(name: str, corners: Array) -> Part:
    """`corners` (2, 3) are opposite ones, in the base link."""
    size = np.abs(corners[1] - corners[0])
    return Part.of(name, "box", 0, translation(corners.mean(axis=0)), primitive(Box(tuple(size))))


def floor_part(linkage: Linkage, height: float) -> Part:
    chain = linkage.chain
    travel = np.abs(chain.span).max(axis=0)[chain.prismatic].sum()
    size = _FLOOR_SIZE * chain.reach + travel + abs(height)
    centre = [*chain.links[0, :2, 3], height - size]
    return Part.of("the floor", "floor", 0, translation(centre), convex(CORNERS * size))


def missing_links(linkage: Linkage, shapes: list[Part]) -> Iterator[Part]:
    """For each body of the chain with a length but no shape, a rod up to the next joint or the tip."""
    chain, shaped = linkage.chain, {part.body for part in shapes}
    for joint, link in zip(chain.moving, chain.links[1:]):
        body, end = linkage.places[joint.child][0], link[:3, 3]
        if body not in shaped and np.linalg.norm(end) > _SHORTEST_LINK:
            yield Part.of(
                joint.child, "rod", body, np.eye(4), rod(np.zeros(3), end, ROD_RADIUS * chain.reach)
            )


def target_part(linkage: Linkage, target: Array) -> Part:
    """The reflector at `target` in the tip link, and its holder."""
    body, body_from_tip = linkage.places[linkage.chain.tip]
    ends = apply(body_from_tip, np.array([np.zeros(3), target]))
    return Part.of("the target", "rod", body, np.eye(4), rod(ends[0], ends[1], TARGET_RADIUS))
