"""Whether a beam between two points passes all parts. Points are (N, 3), in the base link."""

import numpy as np

from robocal_ros.collision.distances import Collider, library
from robocal_ros.kinematics.transforms import Array, apply, basis_along, invert

BEAM_RADIUS = 0.01
"""Metres that the beam's centre keeps from every shape: its own width, and a roughly known target."""

_FREE_END = 3 * BEAM_RADIUS
"""Metres at each end that are not checked, since a target and an instrument sit on something."""


def unobstructed(colliders: list[Collider], frames: Array, targets: Array, eyes: Array) -> Array:
    """(N,). A part that has an end of the beam inside it is that target's or that instrument's housing."""
    free = np.ones(len(targets), bool)
    for collider in colliders:
        part = collider.part
        part_from_base = invert(part.poses(frames))
        starts, ends = apply(part_from_base, targets), apply(part_from_base, eyes)
        for i in np.flatnonzero(free & _crosses_box(starts, ends, part.half + BEAM_RADIUS)):
            free[i] = not _hits(collider, starts[i], ends[i]) or part.contains(np.array([starts[i], ends[i]]))
    return free


def _crosses_box(starts: Array, ends: Array, half: Array) -> Array:
    """The segment is within all three pairs of faces at some one time."""
    step = np.where(np.abs(ends - starts) < 1e-12, 1e-12, ends - starts)
    times = np.sort([(-half - starts) / step, (half - starts) / step], axis=0)
    return times[0].max(axis=1).clip(0) <= times[1].min(axis=1).clip(None, 1)


def _hits(collider: Collider, start: Array, end: Array) -> bool:
    fcl, length = library(), float(np.linalg.norm(end - start))
    if length <= 2 * _FREE_END:
        return False
    pose = fcl.Transform(basis_along((end - start) / length), (start + end) / 2)
    beam = fcl.CollisionObject(fcl.Capsule(BEAM_RADIUS, length - 2 * _FREE_END), pose)
    collider.mesh.setTransform(fcl.Transform())
    return bool(fcl.collide(collider.mesh, beam))
