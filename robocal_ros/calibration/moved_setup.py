"""Notice an instrument that was moved in mid-run without a new `setup` label."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.design import residuals
from robocal_ros.calibration.first_guess import first_guess
from robocal_ros.calibration.identifiability import is_enough
from robocal_ros.calibration.observations import Observations
from robocal_ros.calibration.robust import fit_robustly, with_physics
from robocal_ros.calibration.solver import Fit
from robocal_ros.calibration.structure import Choices, model_for
from robocal_ros.kinematics.forward import cross
from robocal_ros.kinematics.transforms import Array

_FEWEST_POSES = 5
_CLEARLY = 2.5
"""How many times smaller the error must get with a second instrument frame."""


def find_move(joined: Fit, misfits: bool) -> str | None:
    """A message that names the row, if a second instrument frame from there on explains the residuals."""
    samples = joined.data.samples
    for label in joined.model.setups:
        rows = np.flatnonzero(samples.setup == label)
        if len(rows) < 2 * _FEWEST_POSES:
            continue
        for cut in dict.fromkeys(_suspects(joined, rows, misfits)):
            if found := _confirm(joined, rows, int(np.clip(cut, _FEWEST_POSES, len(rows) - _FEWEST_POSES))):
                row, size = found
                return (
                    f"Likely cause: the tracker was moved before row {row}, by about {size * 1e3:.3g} mm at "
                    "the robot. Add a `setup` column that changes there."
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
        if gain > 0.3 * len(rows):
            yield cut
    label = joined.data.samples.setup[rows[0]]
    residual = joined.model.setups[label][:3, :3] @ (joined.residual[:3, rows] * ~joined.outliers[rows])
    lever = joined.data.samples.position[rows] - joined.data.samples.position[rows].mean(axis=0)
    cut, gain = _change_point(np.vstack([residual, cross(lever.T, residual)]))
    if misfits or gain > max(0.25 * len(rows), 15):
        yield cut
    if misfits:
        yield len(rows) // 2


def _confirm(joined: Fit, rows: Array, cut: int) -> tuple[int, float] | None:
    """The first data row after the move and the move's size, if a cut near this one fits clearly better."""
    samples = joined.data.samples
    old = str(samples.setup[rows[0]])
    new = max(joined.model.setups, key=len) + "+"
    split = replace(samples, setup=np.where(np.isin(np.arange(len(samples)), rows[cut:]), new, samples.setup))
    data = Observations.of(split)
    model = model_for(first_guess(joined.model.nominal, split), "geometric", split, Choices())[0]
    if not is_enough(model, data):
        return None
    parted, part = fit_robustly(model, data, max_iterations=12), samples.take(rows)

    def lengths(label: str) -> Array:
        left = residuals(parted.model, replace(part, setup=np.full(len(rows), label)))
        return np.linalg.norm(left[:3], axis=0) + 1e-7

    # Sag or backlash can set one part of a run apart as well, so the test must also pass with them.
    for with_effects in (False, True):
        if with_effects:
            joined, parted = with_physics(joined), with_physics(parted)
        as_old, as_new = lengths(old), lengths(new)
        cut = int(np.argmin(np.cumsum(np.log(as_old / as_new))[:-1])) + 1
        shorter = rows[:cut] if cut < len(rows) / 2 else rows[cut:]
        before = np.median(np.linalg.norm(joined.residual[:3, shorter], axis=0))
        after = max(np.median(as_old[:cut]), np.median(as_new[cut:]))
        if len(np.unique(data.pose[shorter])) < _FEWEST_POSES or before < _CLEARLY * after:
            return None
    return int(part.rows[cut]), float(np.median(as_old[cut:]))
