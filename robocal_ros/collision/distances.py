"""Lower bounds on the distance between two parts a and b, in many poses `a_from_b` (N, 4, 4).

For any unit direction n, `min n·b − max n·a` over their points is a lower bound. Three steps each cost
about thirty times the one before, and are taken only where the bound so far is too low to be of use:

1. n along each edge of the two bounding boxes;
2. n between the nearest points of the convex hulls, by FCL's GJK. That iteration may overstate a
   distance, so only its direction is used;
3. FCL's exact distance between the triangles, or zero if one part is inside the other.
"""

from functools import cached_property
from typing import Any

import numpy as np

from robocal_ros.collision.parts import Part
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, apply, invert

INSTALL = "Install it with: pip install python-fcl trimesh pycollada (the extra robocal_ros[collision])."

_PIECES = 16
"""Of a mesh, that are looked for inside another. One drawn from CAD may have a piece for every screw."""


def library() -> Any:
    try:
        import fcl
    except ImportError as error:
        raise InputError(f"Checking collisions needs the library python-fcl ({error}). {INSTALL}") from error
    return fcl


def box_gaps(a_from_b: Array, half_a: Array, half_b: Array) -> Array:
    """Step 1. The half edges are (3,) or (N, 3)."""
    rotation, shift = a_from_b[:, :3, :3], a_from_b[:, :3, 3]
    spread = np.abs(rotation)
    along_a = np.abs(shift) - half_a - (spread @ half_b[..., None])[..., 0]
    along_b = np.abs(shift[:, None] @ rotation)[:, 0] - half_b - (half_a[..., None, :] @ spread)[:, 0]
    # The gaps along one box's three axes are at right angles, so they add up as squares.
    return np.sqrt(np.maximum(*((gaps.clip(0) ** 2).sum(axis=1) for gaps in (along_a, along_b))))


class Collider:
    """A part as FCL holds it. The objects keep their last pose, so only one thread may use them."""

    def __init__(self, part: Part) -> None:
        self.part, self._fcl = part, library()

    @cached_property
    def mesh(self) -> Any:
        solid, model = self.part.solid, self._fcl.BVHModel()
        model.beginModel(len(solid.faces), len(solid.vertices))
        model.addSubModel(solid.vertices, solid.faces)
        model.endModel()
        return self._fcl.CollisionObject(model)

    @cached_property
    def hull(self) -> Any:
        hull = self.part.solid.hull
        faces = np.column_stack([np.full(len(hull.faces), 3), hull.faces])
        return self._fcl.CollisionObject(self._fcl.Convex(hull.vertices, len(faces), faces.ravel()))

    def hull_gaps(self, other: "Collider", own_from_other: Array) -> Array:
        """Step 2."""
        fcl, directions = self._fcl, np.zeros((len(own_from_other), 3))
        request = fcl.DistanceRequest(enable_nearest_points=True)
        self.hull.setTransform(fcl.Transform())
        for direction, pose in zip(directions, own_from_other):
            other.hull.setTransform(fcl.Transform(pose[:3, :3], pose[:3, 3]))
            if fcl.distance(self.hull, other.hull, request, result := fcl.DistanceResult()) > 0:
                direction[:] = result.nearest_points[1] - result.nearest_points[0]
        directions /= np.maximum(np.linalg.norm(directions, axis=1, keepdims=True), 1e-12)
        turned = (directions[:, None] @ own_from_other[:, :3, :3])[:, 0]
        near = (turned @ other.part.solid.hull.vertices.T).min(axis=1)
        far = (directions @ self.part.solid.hull.vertices.T).max(axis=1)
        return np.nan_to_num(near + (directions * own_from_other[:, :3, 3]).sum(axis=1) - far)

    def distance(self, other: "Collider", own_from_other: Array, may_be_inside: bool = True) -> float:
        """Step 3, for one pose."""
        fcl, a, b = self._fcl, self.part, other.part
        self.mesh.setTransform(fcl.Transform())
        other.mesh.setTransform(fcl.Transform(own_from_other[:3, :3], own_from_other[:3, 3]))
        if fcl.collide(self.mesh, other.mesh):
            return 0.0
        if may_be_inside and (
            a.contains(apply(own_from_other, b.solid.piece_points[:_PIECES]))
            or b.contains(apply(invert(own_from_other), a.solid.piece_points[:_PIECES]))
        ):
            return 0.0
        return max(float(fcl.distance(self.mesh, other.mesh)), 0.0)

    def gaps(self, other: "Collider", own_from_other: Array, exact_below: float) -> Array:
        """(N,): lower bounds, which are the distances themselves where those are under `exact_below`."""
        gaps = box_gaps(own_from_other, self.part.half, other.part.half)
        if len(near := np.flatnonzero(gaps < exact_below)):
            gaps[near] = self.refine(other, own_from_other[near], gaps[near], exact_below)
        return gaps

    def refine(
        self, other: "Collider", own_from_other: Array, gaps: Array, exact_below: float, inside: bool = True
    ) -> Array:
        """Steps 2 and 3, given step 1's `gaps`. Without `inside`, only the surfaces count."""
        gaps = np.maximum(gaps, self.hull_gaps(other, own_from_other))
        for i in np.flatnonzero(gaps < exact_below):
            gaps[i] = self.distance(other, own_from_other[i], inside and gaps[i] <= 0)
        return gaps
