"""Move the nominal robot's reflector by given offsets, and see whether it gets there by allowed poses."""

from dataclasses import replace

import numpy as np

from robocal_ros.assessment.workspace import Workspace
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.correction.solver import reach
from robocal_ros.correction.task import make_task
from robocal_ros.kinematics.transforms import Array, translation

_ARRIVED = 1e-5


def shifted(workspace: Workspace, q: Array, shifts: Array, keep_orientation: bool) -> tuple[Array, Array]:
    """Joints after straight moves by `shifts` (N, 3) from q, and each move's least manipulability.

    The manipulability is zero for a move that fails to arrive, or breaks a rule of the workspace. Its shapes
    count only at the end: the robot goes there by a joint move, which is checked on its own.
    """
    task = make_task(bare_model(workspace.chain), translation(workspace.target), not keep_orientation)
    start, quality = task.tool_poses(q), np.full(len(q), np.inf)
    q, alive, on_the_way = q.copy(), np.arange(len(q)), replace(workspace, scene=None)
    stages = int(np.clip(np.ceil(np.abs(shifts).max() / (0.04 * workspace.chain.reach)), 2, 25))
    for share in np.linspace(0, 1, stages + 1)[[*range(1, stages + 1), -1]]:
        solution = reach(task, translation(share * shifts[alive]) @ start[alive], q[alive])
        q[alive], quality[alive] = solution.q, np.minimum(quality[alive], solution.manipulability)
        error = np.abs(solution.error).max(axis=1)
        kept = (error < 0.01 * workspace.chain.reach) & on_the_way.allows(solution.q)
        alive, error = alive[kept], error[kept]
        if not len(alive):
            break
    alive = alive[error < _ARRIVED]
    alive = alive[workspace.allows(q[alive])]
    return q, np.where(np.isin(np.arange(len(q)), alive), quality, 0.0)
