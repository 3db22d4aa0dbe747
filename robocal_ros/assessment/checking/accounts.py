"""Weigh the accounts of a few fresh samples: nothing has changed, or one or two things have.

The n measured residuals r are whitened by their covariance under the calibration, `noise² I + J Σ Jᵀ`.
A change adds the columns A, with a size s that may be anything from a hair to metres:

    r ~ Student-t(0, I + A diag(s²) Aᵀ, ν)

The evidence is that density, averaged over s. It rewards the account with the fewest parameters that fits.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, product

import numpy as np
from scipy.linalg import solve_triangular
from scipy.special import logsumexp

from robocal_ros.assessment.checking.changes import INSTRUMENT, Change, moved, open_model
from robocal_ros.calibration.fitting.design import jacobian, residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.judging.accuracy import MEASURED
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array, invert, pose_error

NOISE_FREEDOM = 10
"""ν: today's noise may differ from the calibration's as if that had been measured with so many numbers."""

_SIZES = 3e-4 * 10.0 ** np.arange(5)
"""In metres or radians."""

_ODDS = 0.03
"""For each change, and for a stray reading, before the samples are seen."""

_LINEAR, _MOST_STEPS = 1e-3, 15
"""A step (m or rad) that errs by a micrometre when it is taken as linear."""

_QUIETEST = 1e-6
"""No instrument resolves less (m or rad)."""


@dataclass(frozen=True, eq=False)
class Account:
    changes: tuple[Change, ...]
    stray: int | None  # the sample that it takes for a bad reading
    model: Model  # the open model, with these changes fitted
    step: Array  # of their parameters, from the calibration
    root: Array  # the step's covariance is rootᵀ root
    misfit: float  # chi-square for each spare equation
    spare: int
    log_odds: float


@dataclass(frozen=True, eq=False)
class Inquiry:
    """A calibration and fresh samples."""

    calibration: Calibration
    data: Observations

    @cached_property
    def opened(self) -> tuple[Model, list[Change]]:
        return open_model(self.calibration.model, self.data.samples)

    @cached_property
    def _used(self) -> Array:
        """(R, N): the residuals that were measured."""
        layout = self.data.layout
        return layout.expand(self.data.measured & np.isfinite(self._noise)[:, None])

    @cached_property
    def _noise(self) -> Array:
        """(K,), and NaN for a block that the calibration has not measured."""
        c, layout = self.calibration, self.data.layout
        known = {name: each.noise for name, each in c.sensor_residuals.items()}
        known |= {} if c.estimate else {name: (noise,) for name, noise in zip(MEASURED, c.noise)}
        noise = np.full(len(layout.blocks), np.nan)
        for name, own in layout.quantities.items():
            if name in known:
                noise[own] = known[name] if len(known[name]) == own.sum() else max(known[name])
        return np.maximum(noise, _QUIETEST)

    @cached_property
    def _factor(self) -> Array:
        model = replace(self.calibration.model, setups=self._start.setups)
        spread = self.calibration.root @ jacobian(model, self.data.samples)[:, self._used]
        noise = np.broadcast_to(self.data.layout.expand(self._noise)[:, None], self._used.shape)[self._used]
        return np.linalg.cholesky(spread.T @ spread + np.diag(noise**2))

    def _linearised(self, model: Model) -> tuple[Array, Array]:
        """The whitened residuals (n,) and columns (n, P) of frames and geometry."""
        samples = self.data.samples
        design = jacobian(model, samples)[model.blocks.rigid][:, self._used]
        both = solve_triangular(
            self._factor, np.c_[residuals(model, samples)[self._used], design.T], lower=True
        )
        return both[:, 0], both[:, 1:]

    @cached_property
    def as_calibrated(self) -> tuple[Array, Array]:
        return self._linearised(self.opened[0])

    @cached_property
    def _start(self) -> Model:
        """Where to look for an instrument that has moved. A step cannot find one that was carried away."""
        model, samples = self.opened[0], self.data.samples
        found = first_guess(model.nominal, samples).setups
        anew = replace(model, setups={label: found.get(label, old) for label, old in model.setups.items()})
        return min(
            model, anew, key=lambda each: np.median(self.data.layout.length_of(residuals(each, samples)))
        )

    def accounts(self) -> list[Account]:
        """The likeliest first."""
        sets = (chosen for count in range(3) for chosen in combinations(self.opened[1], count))
        found = [account for chosen in sets for account in self._accounts_with(chosen)]
        return sorted(found, key=lambda account: -account.log_odds)

    def _accounts_with(self, changes: tuple[Change, ...]) -> list[Account]:
        """With all samples, and without the one that then fits worst."""
        row = np.broadcast_to(np.arange(len(self.data)), self._used.shape)[self._used]
        whole, left = self._fit(changes, None, np.zeros((len(row), 0)))
        worst = int(np.argmax(np.bincount(row, (self._factor @ left / self._factor.diagonal()) ** 2)))
        freed = solve_triangular(self._factor, np.eye(len(row))[:, row == worst], lower=True)
        return [whole, self._fit(changes, worst, freed)[0]]

    def _fit(self, changes: tuple[Change, ...], stray: int | None, freed: Array) -> tuple[Account, Array]:
        """The account, and the whitened residuals that it leaves. `freed` are the stray sample's columns."""
        index = np.concatenate([np.zeros(0, int), *(change.parameters for change in changes)])
        model, total = self.opened[0], np.zeros(len(self.opened[0].values))
        residual, design = self.as_calibrated
        if any(change.kind == INSTRUMENT for change in changes) and self._start is not model:
            total[: len(model.frame_parameters)] = _frame_steps(model, self._start)
            model = self._start
            residual, design = self._linearised(model)
        for _ in range(_MOST_STEPS):
            columns = np.c_[design[:, index], freed]
            root = np.linalg.inv(np.linalg.qr(np.r_[columns, np.eye(columns.shape[1])], "r")).T
            solution, step = root.T @ (root @ (columns.T @ residual)), np.zeros(len(total))
            step[index] = solution[: len(index)]
            from_calibration = residual + design[:, index] @ total[index]
            model, total, left = moved(model, step), total + step, residual - columns @ solution
            if np.abs(step).max() < _LINEAR:
                break
            residual, design = self._linearised(model)
        widths = [len(change.parameters) for change in changes] + [freed.shape[1]] * (stray is not None)
        log_odds = _evidence(from_calibration, columns, widths) + len(widths) * np.log(_ODDS)
        spare = len(left) - columns.shape[1]
        misfit = float(left @ left / max(spare, 1))
        return Account(
            changes, stray, model, total[index], root[:, : len(index)], misfit, spare, log_odds
        ), left


def _frame_steps(model: Model, other: Model) -> list[float]:
    """For each frame parameter, how far `other`'s setup lies from `model`'s."""
    steps = {
        label: pose_error(invert(old) @ other.setups[label], np.eye(4)) for label, old in model.setups.items()
    }
    return [
        steps[free.label][free.component] if free.kind == "setup" else 0.0 for free in model.frame_parameters
    ]


def _evidence(residual: Array, columns: Array, widths: list[int]) -> float:
    """The log density, up to a constant. Each group of `widths` columns has a size of its own."""
    sizes = np.repeat(np.array(list(product(_SIZES, repeat=len(widths)))), np.array(widths, int), axis=1)
    scaled = columns * sizes[:, None]
    system = scaled.transpose(0, 2, 1) @ scaled + np.eye(columns.shape[1])
    solution = np.linalg.solve(system, (residual @ scaled)[:, :, None])
    squares = ((residual - (scaled @ solution)[:, :, 0]) ** 2).sum(axis=1) + (solution**2).sum(axis=(1, 2))
    logs = -np.linalg.slogdet(system)[1] / 2 - (NOISE_FREEDOM + len(residual)) / 2 * np.log1p(
        squares / NOISE_FREEDOM
    )
    return float(logsumexp(logs) - np.log(len(logs)))
