"""Where damping makes a correction miss, take the exact joints instead, if they are calm enough."""

import numpy as np

from robocal_ros.calibration.measurements.samples import picked
from robocal_ros.correction.batch import Solution
from robocal_ros.correction.motion import Tolerance, largest_correction
from robocal_ros.correction.solver import error_sizes, solve
from robocal_ros.correction.task import Task
from robocal_ros.kinematics.transforms import Array


def undamp(
    task: Task,
    goals: Array,
    seeds: Array,
    solution: Solution,
    approach: Array | None,
    payload: Array | None,
    tolerance: Tolerance,
) -> None:
    """Change `solution` for each stretch of damped points that misses, and has exact joints throughout.

    Those must stay within the largest correction, and change no faster than the program does. That holds for
    separate targets and for a path that passes a singularity by, and fails for one that runs through it.
    """
    if len(seeds) < 2 or task.rank < task.rows or not (damped := solution.damping > 0).any():
        return
    missed = tolerance.missed(*error_sizes(solution.error))
    stretch = np.cumsum(damped & ~np.r_[False, damped[:-1]]) * damped

    def whole(marked: Array) -> Array:
        return damped & (np.bincount(stretch, marked) > 0)[stretch]

    if not len(tried := np.flatnonzero(whole(missed))):
        return
    sides, loads = picked(tried, approach, payload)
    exact = solve(task, goals[tried], seeds[tried], sides, loads, 0.0)
    change = solution.q - seeds
    change[tried] = exact.q - seeds[tried]
    allowed = largest_correction(task.model.nominal, tolerance.slide, tolerance.turn)
    bad = (np.abs(change) > allowed).any(axis=1)
    bad[tried] |= ~(np.abs(exact.error).max(axis=1) < 1e-6)
    steps, programmed = (
        np.abs(np.diff(values / task.units, axis=0)).max(axis=1) for values in (change, seeds)
    )
    bad |= np.r_[steps > programmed, False] | np.r_[False, steps > programmed]
    # An end that is feasible as it stands must stay so: another trajectory may start from it.
    bad[[0, -1]] |= ~missed[[0, -1]]
    good = ~whole(bad)[tried]
    for column, better in zip(
        (solution.q, solution.error, solution.damping), (exact.q, exact.error, exact.damping)
    ):
        column[tried[good]] = better[good]
