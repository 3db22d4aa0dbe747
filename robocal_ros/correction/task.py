"""What inverse kinematics is to achieve, and how much it is damped.

The solvers work in scaled units, in which `Task.length` metres count as much as one radian. Damping and
manipulability then mean the same on a robot of any size.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.model.model import Model, bare_model
from robocal_ros.correction.backlash import has_backlash
from robocal_ros.correction.curves import with_curves
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.forward import axis_frames, joint_columns, joint_positions
from robocal_ros.kinematics.transforms import Array

SOLVED = 1e-7
"""A pose error below this ends the iteration."""

SETTLED = 2e-5
"""So does a joint step below this, where damping or a lack of joints leaves an error."""

WATCHED = 0.2
"""A seed with floor²/σ² below this has an exact solution close by, and needs no damping on the way."""

MAX_STEPS = 7


@dataclass(frozen=True, eq=False)
class Task:
    """Bring the frame `tip_from_tool` of `model` to a pose (6 `rows`) or to a position (3)."""

    model: Model
    tip_from_tool: Array
    rows: int

    @cached_property
    def length(self) -> float:
        return self.model.nominal.reach / 2

    @cached_property
    def units(self) -> Array:
        """Radians or metres per scaled unit of each joint."""
        return np.where(self.model.nominal.prismatic, self.length, 1.0)

    @cached_property
    def coupling(self) -> Array | None:
        """(m, n): from scaled joints to the moving joints that follow them. None if those are the same."""
        chain = self.model.nominal
        if not chain.has_mimic and not chain.locked.any():
            return None
        scale = self.units * ~chain.locked  # No step then moves a locked joint.
        return chain.coupling[0] * scale / np.where(chain.slides, self.length, 1.0)[:, None]

    @cached_property
    def has_backlash(self) -> bool:
        return has_backlash(self.model)

    @cached_property
    def on_geometry(self) -> "Task":
        """The same task on the calibrated robot without its effects."""
        return (
            self
            if self.model.is_rigid
            else replace(self, model=replace(self.model.with_effects(()), fallback=None))
        )

    @cached_property
    def on_nominal(self) -> "Task":
        return replace(self, model=bare_model(self.model.nominal))

    @cached_property
    def for_position(self) -> "Task":
        return replace(self, rows=3)

    def tool_poses(self, q: Array, approach: Array | None = None, payload: Array | None = None) -> Array:
        """`base_from_tool` (N, 4, 4)."""
        poses = self.model.tip(q, approach, payload)
        for block in batches(len(q)):
            poses[block] = (poses[block].reshape(-1, 4) @ self.tip_from_tool).reshape(-1, 4, 4)
        return poses

    def tool_frame(self, frames: Array) -> Array:
        """The tool's frame (4, 3, N) from `axis_frames`."""
        return (self.tip_from_tool.T @ frames[-1].reshape(4, -1)).reshape(frames.shape[1:])

    def columns(self, frames: Array, point: Array) -> Array:
        """The scaled Jacobian (n, rows, N) of the tool at `point`."""
        columns = joint_columns(self.model.nominal, frames, point)[:, : self.rows]
        columns[:, :3] /= self.length
        columns[self.model.nominal.prismatic] *= self.length
        columns[self.model.nominal.locked] = 0.0  # No step then moves a locked joint.
        return columns

    @cached_property
    def _singular_values(self) -> Array:
        """Of the nominal robot's Jacobian, in poses spread over its joint ranges."""
        chain = self.model.nominal
        q = np.random.default_rng(0).uniform(*chain.span, (101, len(chain.joint_names)))
        frames = axis_frames(chain, joint_positions(chain, q))
        return np.linalg.svd(self.columns(frames, self.tool_frame(frames)[3]).T, compute_uv=False)

    @cached_property
    def rank(self) -> int:
        """How many directions of the task this arm can control."""
        return int((self._singular_values.max(axis=0) > 1e-3).sum())

    @cached_property
    def usual_manipulability(self) -> float:
        return float(np.median(self._singular_values[:, : self.rank].prod(axis=1))) or 1.0

    @cached_property
    def ridge(self) -> float:
        """Added to J Jᵀ always. It is large where only a calibration's errors give the arm a direction."""
        if self.rank == self.rows:
            return 1e-12
        return 1e-8 if self.rank == len(self.units) else 1e-4

    def condition(self, gram: Array) -> tuple[Array, Array]:
        """Manipulability and `weakness` of J Jᵀ (..., rows, rows), over the directions the arm controls."""
        values = np.maximum(np.linalg.eigvalsh(gram)[..., self.rows - max(self.rank, 1) :], 1e-12)
        return np.sqrt(values.prod(axis=-1)), (1 / values).sum(axis=-1)


def make_task(model: Model, tip_from_tool: Array | None = None, position_only: bool = False) -> Task:
    """The same arguments give the same object, so what it has worked out is kept between calls."""
    return _task(model, None if tip_from_tool is None else tip_from_tool.tobytes(), 3 if position_only else 6)


@lru_cache(maxsize=16)
def _task(model: Model, tool: bytes | None, rows: int) -> Task:
    tip_from_tool = np.eye(4) if tool is None else np.frombuffer(tool).reshape(4, 4)
    require_near_tip("The tool", tip_from_tool[:3, 3], model.nominal)
    return Task(with_curves(model), tip_from_tool, rows)


def squared_damping(share: Any, weakness: Any, floor: Any) -> Any:
    """μ² for μ = (1 − W/W0) √(floor² − σ²), or zero where either factor is not positive.

    `floor` is squared, and `share` is W/W0. `weakness` is Σ 1/σᵢ², a smooth stand-in for 1/σ² of the
    least singular value σ. The second factor spares poses whose manipulability is low though no direction
    is near being lost.
    """
    return abs((share < 1) * (1 - share) ** 2 * (floor * weakness > 1) * (floor - 1 / weakness))


def correction_floor(error: Any, weak_error: Any) -> Any:
    """The squared floor for an `error` of which `weak_error` lies along the arm's weakest direction.

    Along a path, the exact correction changes weak_error/σ² times as fast as σ, and at full stretch it
    may cease to exist once that ratio is about two. Damping begins there, and no earlier.
    """
    return weak_error / 2 + error / 30
