"""Every shape as a triangle mesh, for which distances are exact. Vertices are (V, 3), in metres.

A round shape becomes a polyhedron around it, about 1% of its radius wider, so no distance is overstated.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import ConvexHull

from robocal_ros.kinematics.transforms import Array, apply, rigid
from robocal_ros.kinematics.tree import Box, Cylinder, Sphere

CORNERS = np.array([[x, y, z] for x in (-1.0, 1.0) for y in (-1.0, 1.0) for z in (-1.0, 1.0)])

_THINNEST = 1e-5
"""Metres. A sheet or a wire of no thickness gets this much, so that it has faces."""

_CYLINDER_SIDES, _SPHERE_POINTS = 24, 400
"""Each keeps the polyhedron within about 1% of the radius."""


@dataclass(frozen=True, eq=False)
class Solid:
    """`faces` (F, 3) index the vertices, anticlockwise as seen from outside."""

    vertices: Array
    faces: Array

    def moved(self, transform: Array) -> "Solid":
        return Solid(apply(transform, self.vertices), self.faces)

    def scaled(self, scale: Array) -> "Solid":
        """A mirror image keeps its outside."""
        return Solid(self.vertices * scale, self.faces[:, ::-1] if np.prod(scale) < 0 else self.faces)

    @cached_property
    def hull(self) -> "Solid":
        return convex(self.vertices)

    def bounding_box(self) -> tuple[Array, Array]:
        """Pose and half edges of the smaller of two boxes: along the solid's own or its principal axes."""
        points = self.hull.vertices
        principal = np.linalg.eigh(np.cov(points.T))[1]
        principal[:, 0] *= np.sign(np.linalg.det(principal))
        axes = min(np.eye(3), principal, key=lambda axes: np.prod(np.ptp(points @ axes, axis=0) + _THINNEST))
        low, high = (self.vertices @ axes).min(axis=0), (self.vertices @ axes).max(axis=0)
        return rigid(axes, axes @ (low + high) / 2), (high - low) / 2

    def part_with(self, faces: Array) -> "Solid":
        """Only the faces that this mask picks."""
        used, renumbered = np.unique(self.faces[faces], return_inverse=True)
        return Solid(self.vertices[used], renumbered.reshape(-1, 3))

    @cached_property
    def volume(self) -> float:
        """Zero for a surface with holes."""
        return float(np.linalg.det((self.vertices - self.vertices[0])[self.faces]).sum() / 6) * self._closed

    @cached_property
    def pieces(self) -> Array:
        """For each vertex, the number of its connected piece."""
        return connected_components(self._edges, directed=False)[1]

    @cached_property
    def piece_points(self) -> Array:
        """One vertex of each piece."""
        return self.vertices[np.unique(self.pieces, return_index=True)[1]]

    def contains(self, point: Array) -> bool:
        """Whether the surface winds around the point, by the sum of its triangles' solid angles.

        A surface with holes, such as a fence, has no inside.
        """
        if not self._closed:
            return False
        corners = (self.vertices - point)[self.faces.T]
        a, b, c = corners / np.maximum(np.linalg.norm(corners, axis=2, keepdims=True), 1e-300)
        half_angles = np.arctan2((a * np.cross(b, c)).sum(axis=1), 1 + (a * b + b * c + c * a).sum(axis=1))
        return bool(half_angles.sum() > np.pi)

    @cached_property
    def _edges(self) -> coo_matrix:
        ends = self.faces.ravel(), np.roll(self.faces, 1, axis=1).ravel()
        return coo_matrix((np.ones(self.faces.size), ends), (len(self.vertices),) * 2)

    @cached_property
    def _closed(self) -> bool:
        """Each edge is run through as often in one direction as in the other."""
        return not (self._edges - self._edges.T).count_nonzero()


def convex(points: Array) -> Solid:
    """The convex hull. Qhull joggles its input, so flat and repeated points do no harm."""
    points = np.tile(points, (2, 1)) if len(points) < 4 else points
    hull = ConvexHull(points, qhull_options="QJ")
    a, b, c = points[hull.simplices.T]
    outward = (np.cross(b - a, c - a) * hull.equations[:, :3]).sum(axis=1) >= 0
    faces = np.where(outward[:, None], hull.simplices, hull.simplices[:, ::-1])
    used, faces = np.unique(faces, return_inverse=True)
    return Solid(points[used], faces.reshape(-1, 3))


def primitive(shape: Box | Cylinder | Sphere) -> Solid:
    if isinstance(shape, Box):
        return convex(CORNERS * np.maximum(shape.size, _THINNEST) / 2)
    radius = max(shape.radius, _THINNEST)
    if isinstance(shape, Sphere):
        return _unit_sphere().scaled(np.full(3, radius))
    angles = np.linspace(0, 2 * np.pi, _CYLINDER_SIDES, endpoint=False)
    ring = np.column_stack([np.cos(angles), np.sin(angles), 0 * angles]) * radius / np.cos(angles[1] / 2)
    end = np.array([0, 0, max(shape.length, _THINNEST) / 2])
    return convex(np.vstack([ring - end, ring + end]))


def rod(start: Array, end: Array, radius: float) -> Solid:
    """All points within `radius` of a line segment."""
    ball = _unit_sphere().vertices * radius
    return convex(np.vstack([start + ball, end + ball]))


@cache
def _unit_sphere() -> Solid:
    """Points on a Fibonacci spiral, moved out until no face cuts the sphere."""
    index = np.arange(_SPHERE_POINTS) + 0.5
    z, angles = 1 - 2 * index / _SPHERE_POINTS, np.pi * (1 + np.sqrt(5)) * index
    points = np.column_stack([np.sqrt(1 - z**2) * np.cos(angles), np.sqrt(1 - z**2) * np.sin(angles), z])
    return convex(points / -ConvexHull(points).equations[:, 3].max())
