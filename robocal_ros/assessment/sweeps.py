"""Poses that move one joint at a time, from which `robocal base-frame` finds the base link."""

import numpy as np

from robocal_ros.assessment.clearance import skeleton
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array

_STEPS = 91  # Checked poses over a joint's range.
_SHORTEST = 0.05  # Share of its range below which a sweep is useless.
_AMONG_SHAPES = 40  # Centres that are tried where each pose costs a collision check.


def plan_sweeps(workspace: Workspace, centres: Array, joints: int, count: int) -> Array:
    """`count` poses for each of the first `joints` joints, through the best one of the `centres`."""
    centres = centres[:_AMONG_SHAPES] if workspace.scene else centres
    arcs = [_free_arcs(workspace, centres, joint) for joint in range(joints)]
    quality = np.min([score for _, score in arcs], axis=0)
    for best in np.argsort(-quality)[: np.count_nonzero(quality)]:
        q = np.tile(centres[best], (joints, count, 1))
        for joint, (ends, _) in enumerate(arcs):
            q[joint, :, joint] = np.linspace(ends[best, 0], ends[best, 1], count)
        if workspace.allows(np.concatenate(q)).all():
            return np.concatenate(q)
    raise UntrustedError(
        f"No pose was found from which each of the first {joints} joints can sweep {_SHORTEST:.0%} of its "
        "range. Relax the box, the floor, the clearance or the reflector's acceptance angle."
    )


def _free_arcs(workspace: Workspace, centres: Array, joint: int) -> tuple[Array, Array]:
    """The ends (N, 2) of the allowed stretch around each centre, and how well it would fix the axis."""
    lower, upper = workspace.bounds
    grid = np.linspace(lower[joint], upper[joint], _STEPS)
    q = np.repeat(centres[:, None], _STEPS, axis=1)
    q[:, :, joint] = grid
    blocked = ~workspace.allows(np.concatenate(q)).reshape(len(q), _STEPS)
    index, below = np.arange(_STEPS), grid < centres[:, joint, None]
    first = np.where(blocked & below, index + 1, 0).max(axis=1)
    last = np.where(blocked & ~below, index - 1, _STEPS - 1).min(axis=1)
    inside = (index >= first[:, None]) & (index <= last[:, None])
    path = skeleton(workspace.chain, np.concatenate(q), workspace.target)[0][-1].T.reshape(len(q), _STEPS, 3)
    weight = inside[:, :, None] / np.maximum(inside.sum(axis=1), 1)[:, None, None]
    offsets = (path - (weight * path).sum(axis=1, keepdims=True)) * np.sqrt(weight)
    # A line fixes its direction by its length; an arc fixes its plane by its height above the chord.
    spread = np.linalg.svd(offsets, compute_uv=False)[:, 0 if workspace.chain.prismatic[joint] else 1]
    ends = grid[np.clip([first, last], 0, _STEPS - 1)].T
    return ends, np.where(last - first >= _SHORTEST * _STEPS, spread + 1e-9, 0.0)
