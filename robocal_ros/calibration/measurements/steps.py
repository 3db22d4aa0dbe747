"""Find where a one-component reading jumps by a constant, although the fit has bent to hide it.

With the residual r, the columns J and the prior, P takes a vector to what a linear fit leaves of it.
A further column s, which is 1 from some sample on, would lower the squared residual by (sᵀ P r)² / sᵀ P s.
The best one is taken, again and again. A single sample is a candidate too, so that an outlier is no jump.
"""

from typing import TYPE_CHECKING

import numpy as np

from robocal_ros.calibration.fitting.design import jacobian
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.solver import Fit

_SIGNIFICANT = 36.0
"""In chi-square: six standard deviations, which the best of many candidates does not reach by chance."""

_LARGE = 2.5
"""A jump must be this many times the scatter that is left. Drift and the robot's own errors make less."""

_MOST_TAKEN, _MOST_SAMPLES = 25, 20_000
_SHORTEST = 3
"""Samples between two jumps; fewer are outliers."""


def find_steps(fit: "Fit", rows: Array, labels: Array) -> list[tuple[int, float]]:
    """The first sample after each jump among `rows` (a mask), and its size. Each label has its own."""
    index = np.flatnonzero(rows)[:_MOST_SAMPLES]
    index = index[np.argsort(labels[index], kind="stable")]
    group = np.unique(labels[index], return_inverse=True)[1]
    start, stop = np.searchsorted(group, group), np.searchsorted(group, group, "right")
    own = np.flatnonzero(fit.data.layout.expand(fit.data.measured[:, index[0]]))[0]
    design = jacobian(fit.model, fit.data.samples.take(index))[:, own]
    reading = fit.residual[own, index] + fit.model.values @ design
    # Loose priors, whatever the fit has tuned them to in order to take the jumps in.
    noise = np.median(np.abs(fit.residual[own, index])) + 1e-9
    ridge = np.diag([0.1 * noise / parameter.prior for parameter in fit.model.parameters])
    basis = np.linalg.qr(np.r_[design.T, ridge])[0]
    left, count, place = np.r_[reading, np.zeros(len(ridge))], len(index), np.arange(len(index))
    is_inner, spare = (
        (place - start >= _SHORTEST) & (stop - place >= _SHORTEST),
        count - (basis[:count] ** 2).sum(),
    )
    taken: list[tuple[int, bool]] = []
    columns = []

    def from_here(values: Array) -> Array:
        tail = np.r_[np.cumsum(values[:count][::-1], axis=0)[::-1], values[:1] * 0]
        return tail[:count] - tail[stop]

    goal, first = left, basis
    while len(taken) < min(_MOST_TAKEN, spare / 4):
        left = left - basis @ (basis.T @ left)
        steps = from_here(left) ** 2 / np.maximum(stop - place - (from_here(basis) ** 2).sum(axis=1), 1e-3)
        spikes = left[:count] ** 2 / np.maximum(1 - (basis[:count] ** 2).sum(axis=1), 1e-3)
        best = int(np.argmax(np.r_[steps * is_inner, spikes]))
        at, is_step = best % count, best < count
        if (steps if is_step else spikes)[at] < _worthwhile(left[:count], spare - len(taken)):
            break
        column = np.zeros(len(left))
        column[at : stop[at] if is_step else at + 1] = 1.0
        taken.append((at, is_step))
        columns.append(column)
        column = column - basis @ (basis.T @ column)
        basis = np.c_[basis, column / (np.linalg.norm(column) + 1e-300)]
    if not any(is_step for _, is_step in taken):
        return []
    added = np.array(columns).T - first @ (first.T @ np.array(columns).T)
    covariance = np.linalg.pinv(added.T @ added)
    sizes, scatter = covariance @ added.T @ goal, np.linalg.norm(left[:count]) / np.sqrt(spare - len(taken))
    bar = scatter * np.maximum(np.sqrt(_SIGNIFICANT * covariance.diagonal()), _LARGE) + 1e-6
    found = zip(taken, sizes.tolist(), np.abs(sizes) > bar)
    return sorted((int(index[at]), size) for (at, is_step), size, clear in found if is_step and clear)


def _worthwhile(left: Array, spare: float) -> float:
    """The gain for which a candidate is taken on trial. Jumps that are yet to be found swell the scatter."""
    return float(left @ left / spare * _SIGNIFICANT / 4 + 1e-14)
