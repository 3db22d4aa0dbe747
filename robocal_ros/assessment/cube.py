"""The ISO 9283 test cycle: a cube's centre, and four points on one of its diagonal planes."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from robocal_ros.assessment.reaching import shifted
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array

POINTS = 0.4 * np.array([[0, 0, 0], [1, 1, 1], [1, -1, 1], [-1, -1, -1], [-1, 1, -1]])
"""P1 to P5, from the cube's centre, in sides of the cube along the base axes."""

_TRIED = 20
"""Cubes of one size whose moves are checked for obstacles."""


@dataclass(frozen=True, eq=False)
class Cube:
    """`q` (5, n) puts the reflector at P1 to P5."""

    side: float
    q: Array

    def cycles(self, count: int) -> Array:
        """P5 down to P1, again and again, so that each point is always approached from the same side."""
        return np.tile(self.q[::-1], (count, 1))


def find_cube(workspace: Workspace, centres: Array, side: float | None = None) -> Cube:
    """The largest cube, or one of this `side`, around the reflector at one of the poses `centres`.

    An arm of six or more joints keeps the tool's orientation at all five points. Among obstacles, a cube
    whose cycle needs no detour is preferred to a larger one that does.
    """
    chain = workspace.chain
    sides = [side] if side else np.round(chain.reach * np.geomspace(0.6, 0.05, 16), 2).clip(0.01).tolist()
    blocked = []
    for size in sides:
        seeds, shifts = np.repeat(centres, 4, axis=0), np.tile(size * POINTS[1:], (len(centres), 1))
        q, quality = shifted(workspace, seeds, shifts, keep_orientation=len(chain.joint_names) >= 6)
        worst = quality.reshape(-1, 4).min(axis=1)
        for best in np.argsort(-worst, kind="stable")[: min(np.count_nonzero(worst), _TRIED)]:
            cube, scene = Cube(size, np.vstack([centres[best], q[4 * best : 4 * best + 4]])), workspace.scene
            if not scene or all(scene.connects(a, b) for a, b in pairwise(cube.cycles(2)[:6])):
                return cube
            blocked.append(cube)
    if blocked:
        return blocked[0]
    raise UntrustedError(
        f"No cube with a side of {sides[-1]:g} m was found whose five points the arm can reach within the "
        "rules. Choose a smaller --side or another --start, or relax a rule."
    )
