"""Find the rows of a sample table in which one joint moved alone, in whatever order they come."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

HELD = 1e-3
"""A joint whose values lie this close together (rad or m) was held."""

LEAST_TRAVEL = 0.01
MAX_ARCS = 8
MAX_POINTS = 500


@dataclass(frozen=True, eq=False)
class Sweep:
    """Arcs about one axis. They may differ in the reflector and in later joints, but not in earlier ones."""

    joint: int  # among the chain's moving joints
    arcs: tuple[Array, ...]  # indices into the samples


def find_sweeps(chain: Chain, samples: Samples) -> list[Sweep]:
    """For each joint that was swept, its widest arc and the others about the same axis, from the base out."""
    target = np.unique(samples.target, return_inverse=True)[1]
    levels = np.column_stack([*map(_levels, samples.q.T), target])
    sweeps, coupling = [], chain.coupling[0]
    for column, driven in enumerate(coupling.T):
        joints = np.flatnonzero(driven)
        if len(joints) > 1 or not (arcs := _arcs(levels, column, samples.q[:, column])):
            continue  # A joint that another mimics moves the reflector about two axes at once.
        before = samples.q[[arc[0] for arc in arcs]] @ coupling[: joints[0]].T
        same = np.flatnonzero((np.abs(before - before[0]) < 2 * HELD).all(axis=1))[:MAX_ARCS]
        sweeps.append(Sweep(int(joints[0]), tuple(_thinned(arcs[i]) for i in same)))
    return sorted(sweeps, key=lambda sweep: sweep.joint)


def _levels(values: Array) -> Array:
    """A label for each value, the same for values within `HELD`.

    Gaps part the values. A run with no gap is cut into steps, one of them centred on its median, which is
    the held value if the joint was held at all.
    """
    order = np.argsort(values)
    ordered = values[order]
    gap = np.diff(ordered, prepend=-np.inf) > HELD
    starts, run = np.flatnonzero(gap), np.cumsum(gap) - 1
    medians = ordered[(starts + np.append(starts[1:], len(values))) // 2]
    step = np.round((ordered - medians[run]) / (2 * HELD))
    labels = np.empty(len(values), int)
    labels[order] = np.cumsum(gap | (np.diff(step, prepend=0) != 0))
    return labels


def _arcs(levels: Array, column: int, values: Array) -> list[Array]:
    """Groups of rows that differ in this column alone and take three or more values there, best first."""
    others = np.delete(levels, column, axis=1)
    order = np.lexsort([values, *others.T])
    starts = np.flatnonzero(np.diff(others[order], axis=0, prepend=-1).any(axis=1))
    ends = np.append(starts[1:], len(order))
    changes = np.cumsum(np.diff(levels[order, column], prepend=-1) != 0)
    travel = values[order[ends - 1]] - values[order[starts]]
    found = np.flatnonzero((changes[ends - 1] - changes[starts] >= 2) & (travel > LEAST_TRAVEL))
    merit = travel[found] * np.sqrt(ends - starts)[found]
    return [order[starts[i] : ends[i]] for i in found[np.argsort(-merit, kind="stable")]]


def _thinned(arc: Array) -> Array:
    return arc[np.linspace(0, len(arc) - 1, min(len(arc), MAX_POINTS)).round().astype(int)]
