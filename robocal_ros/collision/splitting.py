"""Cut a mesh of a whole cell into compact chunks. Its one hull would hold the arm, and so bound nothing."""

import heapq
from itertools import count

import numpy as np
from scipy.spatial import ConvexHull

from robocal_ros.collision.solids import Solid
from robocal_ros.kinematics.transforms import Array

_MOST_CHUNKS = 64
"""Each one is paired with every shape of the arm."""

_LARGE, _COMPACT = 0.5, 0.2
"""In reaches: a mesh shorter than the first stays whole, as does a chunk with the volume of such a cube."""

_FULL = 0.7
"""A mesh that fills this share of its hull is described well by it."""


def split_obstacle(solid: Solid, reach: float, robot: Array) -> list[Solid]:
    """Chunks with all the solid's triangles. `robot` is a point of the arm, in the solid's frame.

    The bulkiest chunk is halved again and again: between its connected pieces, or else through its one piece.
    """
    if np.ptp(solid.vertices, axis=0).max() < _LARGE * reach:
        return [solid]
    if solid.volume > _FULL * _hull_volume(solid) and not solid.contains(robot):
        return [solid]
    order, chunks = count(), [(-np.inf, -1, solid)]
    while len(chunks) < _MOST_CHUNKS and -chunks[0][0] > (_COMPACT * reach) ** 3:
        for half in _halves(heapq.heappop(chunks)[2]):
            volume = _hull_volume(half) if len(half.faces) > 1 else 0.0
            heapq.heappush(chunks, (-volume, next(order), half))
    return [chunk for _, _, chunk in chunks]


def _halves(solid: Solid) -> list[Solid]:
    centres, piece = solid.vertices[solid.faces].mean(axis=1), solid.pieces[solid.faces[:, 0]]
    middles = np.column_stack([np.bincount(piece, x) / np.bincount(piece) for x in centres.T])[piece]
    spans = [points[:, np.ptp(points, axis=0).argmax()] for points in (middles, centres)]
    along = next((x for x in spans if np.ptp(x) > 1e-6), np.arange(len(centres)))
    low = along <= (along.min() + along.max()) / 2
    return [solid.part_with(faces) for faces in (low, ~low) if faces.any()]


def _hull_volume(solid: Solid) -> float:
    return float(ConvexHull(np.tile(solid.hull.vertices, (2, 1)), qhull_options="QJ").volume)
