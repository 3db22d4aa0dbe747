"""Closed-loop inverse kinematics: each point of a dense path is solved from the joints of the one before."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from robocal_ros.correction.path import advance
from robocal_ros.correction.single.rigid import kernel
from robocal_ros.correction.single.solve import solve_one, tool_error
from robocal_ros.correction.task import SOLVED, Task
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, invert, pose_error
from robocal_ros.progress import Progress

STEP = 0.004
"""The longest scaled step of the loop."""

_CATCH_UP = 2.5 * STEP
"""The most that a step may cover when the loop is behind."""

_STRIDE = 0.03


@dataclass(frozen=True)
class Feedback:
    """The loop's gain K, its damping μ0 at a singularity, and the manipulability W0 at which that ends.

    An error e left by one step is (1 − K) e after the next, so the loop is stable for 0 < K < 2. W0 is by
    default the arm's median manipulability.
    """

    gain: float = 1.0
    damping: float = 0.05
    manipulability: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.gain < 2:
            raise InputError(
                f"The loop is unstable with a gain of {self.gain:g}. Choose one between 0 and 2."
            )
        if not 0 < self.damping <= 1:
            raise InputError(f"The damping must be above 0 and at most 1, not {self.damping:g}.")
        if self.manipulability is not None and not 0 < self.manipulability < math.inf:
            raise InputError(f"The manipulability threshold must be positive, not {self.manipulability:g}.")


class Track(NamedTuple):
    q: Array  # (N, n)
    damping: Array  # (N,)
    aims: Array  # (N, 4, 4) the goals, but near the tool wherever the loop fell far behind


def track(task: Task, goals: Array, start: Array, feedback: Feedback, progress: Progress | None) -> Track:
    """Joints along `goals`, which lie at most `STEP` apart."""
    q, damping, aims = np.empty((len(goals), len(start))), np.zeros(len(goals)), goals.copy()
    q[0] = clear = converge(task, goals[0], start, repeats=1)
    tool_from_base, lag = kernel(task)(q[0])[0], 0.0
    pull = _pull(task, start) if len(start) > task.rank else None
    # What an arm with too few joints cannot do is no lag, and must not slow it down.
    longest = _CATCH_UP if task.rank == task.rows else math.inf
    for i, goal in enumerate(goals):
        if i:
            distance = tool_error(task, tool_from_base.dot(goal))[1]
            seed = q[i - 1] if pull is None else q[i - 1] + pull(q[i - 1]) * min(abs(distance - lag), STEP)
            if damping[i - 1]:
                seed = _leaning(seed, clear, min(lag, STEP) / 2)
            if lag > 10 * SOLVED and (feedback.gain != 1 or distance > longest):
                goal = _fed_back(task, invert(tool_from_base), goals[i - 1 : i + 1], feedback.gain, longest)
            # Damping that grows with the lag keeps the loop stable where the goal runs out of reach.
            floor = feedback.damping**2 + min(lag, longest)
            q[i], _, tool_from_base, _, damping[i] = solve_one(
                task, kernel(task), goal, seed, floor, feedback.manipulability
            )
            clear = clear if damping[i] else q[i]
        lag = tool_error(task, tool_from_base.dot(goals[i]))[1]
        if lag > 2 * longest:
            aims[i] = _aim(task, invert(tool_from_base), goals[i], 2 * longest)
        if progress and i % 2000 == 1999:
            progress("following the path", i / len(goals))
    return Track(q, damping, aims)


def _fed_back(task: Task, pose: Array, goals: Array, gain: float, longest: float) -> Array:
    """Where one step should lead: along the path between two `goals`, plus `gain` times the error left."""
    left, ahead = pose_error(goals, pose)
    return advance(pose, _at_most(task, ahead + (gain - 1) * left, longest))


def _leaning(q: Array, clear: Array, step: float) -> Array:
    """`q` moved by `step` towards the last undamped joints.

    An elbow that is pulled straight would otherwise be slow to bend again, and might bend the other way.
    """
    return q + (clear - q) * step / max(float(np.linalg.norm(clear - q)), 0.1)


def _aim(task: Task, pose: Array, goal: Array, near: float) -> Array:
    """The goal's position and its orientation if they are `near`; the further they are, the less of them."""
    change = pose_error(goal, pose).reshape(2, 3)
    sizes = np.linalg.norm(change, axis=1, keepdims=True) / [[task.length], [1.0]]
    return advance(pose, (change * (near / np.maximum(sizes, near)) ** 2).ravel())


def _at_most(task: Task, change: Array, size: float) -> Array:
    """A `pose_error`, shortened to this scaled size if it is longer."""
    scaled = math.hypot(*(change[:3] / task.length), *change[3 : task.rows])
    return change if scaled <= size else change * (size / scaled)


def converge(task: Task, goal: Array, q: Array, repeats: int) -> Array:
    """Walk from `q` straight towards a goal at any distance, then solve for it up to `repeats` times."""
    pose = kernel(task).pose(q)
    for _ in range(400):
        change = pose_error(goal, pose)
        stride = _at_most(task, change, _STRIDE)
        step = solve_one(task, kernel(task), advance(pose, stride), q)
        moved, q, pose = np.abs(step.q - q).max(), step.q, invert(step.tool_from_base)
        repeats -= stride is change
        if not repeats or moved < SOLVED:
            break
    return q


def _pull(task: Task, start: Array) -> Callable[[Array], Array]:
    """A redundant arm's wish, per unit of path: back to `start`, and far more strongly away from limits.

    It only shifts the seed. The solver returns the nearest joints that meet the task, so just the part
    that leaves the tool in place remains.
    """
    lower, upper, _ = task.model.nominal.limits
    margin = np.clip(0.1 * (upper - lower), 1e-6, 0.35 * task.units)

    def pull(q: Array) -> Array:
        depth = (np.maximum(lower + margin - q, 0) - np.maximum(q - upper + margin, 0)) / margin
        depth = np.clip(depth, -1, 1)
        return 2 * (start - q) + 80 * margin * depth * np.abs(depth)

    return pull
