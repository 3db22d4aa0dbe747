"""Notice an instrument that was moved in mid-run without a new `setup` label."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.design import jacobian, residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly, with_physics
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.judging.identifiability import is_enough
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import FrameParameter
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.kinematics.transforms import Array

_FEWEST_POSES = 5
_CLEARLY = 2.5
"""How many times smaller the error must get with a second instrument frame."""

_OUTLIER_STEP, _PULL_STEP, _LEAST_STEP = 0.3, 0.25, 15.0
"""The chi-square that makes a cut worth a trial fit: for each row, of the outliers and of the pull on the
frame; and of the pull in all, which noise alone seldom reaches."""

_TRIAL_ITERATIONS = 12

_STILL_OFF = 0.15
"""The share of the shorter part's rows that may fit only the other part's frame, by chance."""


def find_move(joined: Fit, misfits: bool) -> str | None:
    """A message that names the row, if a second instrument frame from there on explains the residuals."""
    samples = joined.data.samples
    for label in joined.model.setups:
        rows = np.flatnonzero(samples.setup == label)
        kind = split(samples.take(rows))[0][0]
        if len(rows) < 2 * _FEWEST_POSES or not kind.has_setup:
            continue
        for cut in dict.fromkeys(_suspects(joined, rows, misfits)):
            if found := _confirm(joined, rows, int(np.clip(cut, _FEWEST_POSES, len(rows) - _FEWEST_POSES))):
                row, size = found
                return (
                    f"Likely cause: {kind.standing_part} was moved before row {row}, by about "
                    f"{size * 1e3:.3g} mm at the robot. Add a `setup` column that changes there."
                )
    return None


def _change_point(series: Array) -> tuple[int, float]:
    """Where the means of the series (K, N) change most, and by what chi-square."""
    count = series.shape[1]
    centred = series - series.mean(axis=1, keepdims=True)
    sums = np.cumsum(centred / (centred.std(axis=1, keepdims=True) + 1e-300), axis=1)[:, :-1]
    before = np.arange(1, count)
    gain = (sums**2).sum(axis=0) * count / (before * (count - before))
    return int(np.argmax(gain)) + 1, float(gain.max())


def _suspects(joined: Fit, rows: Array, misfits: bool) -> Iterator[int]:
    """Cuts worth a trial fit: where outliers begin or end, and where the pull on the frame turns."""
    if joined.outliers[rows].sum() >= _FEWEST_POSES:
        cut, gain = _change_point(joined.outliers[None, rows] * 1.0)
        if gain > _OUTLIER_STEP * len(rows):
            yield cut
    cut, gain = _change_point(_pulls(joined, rows))
    if misfits or gain > max(_PULL_STEP * len(rows), _LEAST_STEP):
        yield cut
    if misfits:
        yield len(rows) // 2


def _pulls(joined: Fit, rows: Array) -> Array:
    """(6, rows): how each sample pulls its setup, along six directions that the samples tell apart."""
    model, data = joined.model, joined.data.take(rows)
    free = tuple(FrameParameter("setup", str(data.samples.setup[0]), k) for k in range(6))
    cell = Model(model.nominal, model.setups, model.targets, free, values=np.zeros(6))
    cell = replace(cell, settings=model.constant_values, carrier=model.carrier)
    is_length = data.layout.expand(data.layout.is_length)
    design = jacobian(cell, data.samples)[:, is_length]
    directions = np.linalg.qr(design.reshape(6, -1).T)[0].T.reshape(design.shape)
    return (directions * joined.residual[is_length][:, rows] * ~joined.outliers[rows]).sum(axis=1)


def _confirm(joined: Fit, rows: Array, cut: int) -> tuple[int, float] | None:
    """The first data row after the move and the move's size, if a cut near this one fits clearly better."""
    samples = joined.data.samples
    old = str(samples.setup[rows[0]])
    new = max(joined.model.setups, key=len) + "+"
    relabelled = replace(
        samples, setup=np.where(np.isin(np.arange(len(samples)), rows[cut:]), new, samples.setup)
    )
    data = Observations.of(relabelled)
    model = model_for(first_guess(joined.model.nominal, relabelled), "geometric", relabelled, Choices())[0]
    if not is_enough(model, data):
        return None
    parted, part = fit_robustly(model, data, max_iterations=_TRIAL_ITERATIONS), samples.take(rows)

    def lengths(label: str) -> Array:
        left = residuals(parted.model, replace(part, setup=np.full(len(rows), label)))
        return data.layout.length_of(left) + 1e-7

    # Sag or backlash can set one part of a run apart as well, so the test must also pass with them.
    for with_effects in (False, True):
        if with_effects:
            joined, parted = with_physics(joined), with_physics(parted)
        as_old, as_new = lengths(old), lengths(new)
        cut = int(np.argmin(np.cumsum(np.log(as_old / as_new))[:-1])) + 1
        shorter = rows[:cut] if cut < len(rows) / 2 else rows[cut:]
        before = np.median(data.layout.length_of(joined.residual[:, shorter]))
        after = max(np.median(as_old[:cut]), np.median(as_new[cut:]))
        if len(np.unique(data.pose[shorter])) < _FEWEST_POSES or before < _CLEARLY * after:
            return None
    # A block of bad rows near either end of the run is no move: the rows beyond it fit the other frame.
    ratio = np.r_[as_old[:cut] / as_new[:cut], as_new[cut:] / as_old[cut:]]
    if np.mean(ratio[np.isin(rows, shorter)] > _CLEARLY) > _STILL_OFF:
        return None
    return int(part.rows[cut]), float(np.median(as_old[cut:]))
