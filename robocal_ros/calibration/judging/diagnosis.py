"""When samples do not fit the robot, try the usual mistakes and name those that explain them.

A mistake may show in a few rows only, as a coupling does where its joint seldom moves. So every row has a
say, also those that a fit would drop as outliers.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.solver import Fit, fit
from robocal_ros.calibration.judging.mistakes import usual_mistakes
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import layout_of, split
from robocal_ros.calibration.measurements.measurement import Mistake
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

SUSPICIOUS = 0.005
"""A nominal robot that misses the samples by this share of its reach is worth a closer look."""

PLAUSIBLE = 0.015
"""A poor arm's nominal model may still miss by this share of its reach."""

ORIENTATION_LEVER = 0.2
"""The share of the reach at which an error of orientation is counted as a length."""

_CLEARLY = 3.0
"""How many times smaller an error must get to be explained, or larger than the median to stand out."""

_SURELY = 10.0
"""The same against a calibrated robot, where few rows are judged and a chance match must be ruled out."""

_OF_SPREAD = 0.2
"""An error of this share of the points' spread is no fit, however small a unit has made it."""

_USUAL_SPREAD = 0.4
"""The spread of the tool's places as a share of the reach, where the joints vary by a radian."""

_WORTHWHILE, _WORTH_ANOTHER, _ALIKE = 0.95, 0.5, 1.2
"""Ratios of misfits: to go on undoing mistakes, to go on once they are explained, and to call two a tie."""

_RESTING = 4e-3
"""A joint that varies by less (rad or m) is at rest."""

_TIGHTER = 1.5
"""By this factor the scatter of all rows must fall: the mistake then made most of their squared error."""

_ROWS_REFITTED = 500
_MOST_MISTAKES = 3
_MOST_SETUPS = 4
_FEWEST_ROWS = 6
_ROWS_TRIED = 30
"""Of those that stand out; with the rows that stand for the rest, this bounds the cost of a trial."""


def diagnose(chain: Chain, samples: Samples, in_base_frame: bool = False) -> list[str]:
    """One message for each mistake, if undoing up to three makes the nominal robot fit; else none."""
    labels, counts = np.unique(samples.setup, return_counts=True)
    order = np.argsort(-counts, kind="stable")
    tried = 0
    for label in labels[order][counts[order] >= _FEWEST_ROWS]:
        part = split(samples.take(samples.setup == label))[0][2]  # No two kinds share a setup.
        errors = _errors(first_guess(chain, part, in_base_frame), part)
        typical, suspicious = np.median(errors), SUSPICIOUS * chain.reach
        trials = [
            np.full(len(part), typical > suspicious),
            errors > max(_CLEARLY * typical, PLAUSIBLE * chain.reach),
        ]
        for suspects in (rows for rows in trials if rows.any()):
            if messages := _search(chain, part, suspects, in_base_frame):
                where = f" This shows in setup '{label}'." * (len(labels) > 1)
                return [*messages[:-1], messages[-1] + where]
        if (tried := tried + bool(np.any(trials))) == _MOST_SETUPS:
            break
    return []


def explain_outliers(robust: Fit) -> list[str]:
    """The mistake that leaves the kept rows as they are, and whose undoing brings the outliers back.

    This sees what is too small to show against the nominal robot. A joint that rests in the kept rows may be
    off by any constant, which the fit has taken up; so mistakes are undone about the kept rows' median.
    """
    if not robust.outliers.any():
        return []
    samples, chain = robust.data.samples, robust.model.nominal
    kept = samples.take(_evenly(~robust.outliers, 4 * _ROWS_TRIED))
    out = samples.take(_evenly(robust.outliers, _ROWS_TRIED))
    before, found = _errors(robust.model, out), []
    for mistake in usual_mistakes(chain, samples):
        change = mistake.undo(kept).q - kept.q
        offset = np.median(change, axis=0)
        if np.abs(change - offset).max() > _RESTING:
            continue
        if not (moved := np.abs((q := mistake.undo(out).q - offset) - out.q).max(axis=1) > _RESTING).any():
            continue
        after = _errors(robust.model, replace(out, q=q))
        if np.median((before / (after + 1e-12))[moved]) > _SURELY:
            found.append((float(np.median(after[moved])), moved, mistake))
    if not found:
        return []
    left, moved, best = min(found, key=lambda entry: (-entry[1].sum(), entry[0]))
    return [
        f"Likely cause: {best.cause}. {best.remedy}. Undone, the error in "
        f"{name_rows(out.rows[moved], most_runs=6)} falls from {np.median(before[moved]) * 1e3:.3g} to "
        f"{left * 1e3:.2f} mm."
    ]


def explain_scatter(robust: Fit) -> list[str]:
    """The mistake in a minority of the rows that the geometry has bent to take in, at the cost of its fit."""
    chain, data = robust.model.nominal, robust.data.take(_evenly(~robust.outliers, _ROWS_REFITTED))
    samples, noise = data.samples, robust.length_noise
    if not (np.median(np.abs(samples.q - np.median(samples.q, axis=0)), axis=0) < _RESTING).any():
        return []  # Without a joint that mostly rests, a mistake shows in most rows.
    found = []
    for mistake in usual_mistakes(chain, samples):
        change = mistake.undo(samples).q - samples.q
        change -= np.median(change, axis=0)
        if not 0 < (np.abs(change).max(axis=1) > _RESTING).mean() < 0.5:
            continue
        undone = replace(samples, q=samples.q + change)
        # A mistake that moves the target by little more than the scatter could pass for any model error.
        shift = data.layout.length_of(residuals(robust.model, undone) - residuals(robust.model, samples))
        if _SURELY * noise < shift.max() < PLAUSIBLE * chain.reach:
            found.append((fit(robust.model, replace(data, samples=undone)).length_noise, mistake))
    left, best = min(found, key=lambda entry: entry[0], default=(np.inf, None))
    if best is None or left > noise / _TIGHTER:
        return []
    alike = [mistake for scatter, mistake in found if mistake is not best and scatter < _ALIKE * left]
    return [
        f"Likely cause: {best.cause}. {best.remedy}.{_alternatives(alike[:2])} Undone, the calibrated "
        f"robot's scatter falls from {noise * 1e3:.3g} to {left * 1e3:.3g} mm."
    ]


def mistake_in(model: Model, samples: Samples, rows: Array) -> Mistake | None:
    """The mistake that only the `rows` (a mask) have, as where two tables were joined or a line was lost."""
    index = _evenly(rows, _ROWS_TRIED)
    near = _with_neighbours(index, samples)
    part, index, mistakes = (
        samples.take(near),
        np.searchsorted(near, index),
        usual_mistakes(model.nominal, samples),
    )
    before = _errors(model, part.take(index))
    gains = [np.median(before / (_errors(model, m.undo(part).take(index)) + 1e-12)) for m in mistakes]
    return mistakes[int(np.argmax(gains))] if max(gains) > _SURELY else None


@dataclass(frozen=True)
class _Misfit:
    """How the nominal robot misses the samples. Shares are of the points' spread, which no unit shrinks."""

    score: float  # a share: the geometric mean over the rows, in which the suspects have half the weight
    share: float  # the suspects' median
    metres: float  # the same as a length
    overall: float  # the median of all rows, in metres


def _search(chain: Chain, samples: Samples, suspects: Array, in_base_frame: bool) -> list[str]:
    """Undo the most telling mistake, and again, until the `suspects` (a mask) fit along with the others."""
    where = "" if suspects.all() else f" in {name_rows(samples.rows[suspects], most_runs=6)}"
    rows = np.union1d(
        _some_runs(samples), _with_neighbours(_evenly(suspects, _ROWS_TRIED * bool(where)), samples)
    )
    samples, suspects = samples.take(rows), suspects[rows]
    original = left = _misfit(chain, samples, suspects, in_base_frame)

    def explained(misfit: _Misfit) -> bool:
        return (
            misfit.share < min(original.share / _CLEARLY, _OF_SPREAD)
            and max(misfit.metres, misfit.overall) < PLAUSIBLE * chain.reach
            and (not where or misfit.overall < _ALIKE * original.overall + SUSPICIOUS * chain.reach / _SURELY)
        )

    if in_base_frame and explained(_misfit(chain, samples, suspects, False)):
        return ["The samples are not in the robot's base frame. Leave out --in-base-frame."]
    mistakes, messages = usual_mistakes(chain, samples), []
    for _ in range(_MOST_MISTAKES):
        misfits = [_misfit(chain, mistake.undo(samples), suspects, in_base_frame) for mistake in mistakes]
        ranked = sorted(zip(misfits, mistakes), key=lambda pair: pair[0].score)
        least, best = ranked[0]
        if least.score > (_WORTH_ANOTHER if explained(left) else _WORTHWHILE) * left.score:
            break
        samples, left = best.undo(samples), least
        alike = [m for misfit, m in ranked[1:3] if misfit.score < _ALIKE * least.score and explained(misfit)]
        messages.append(f"Likely cause: {best.cause}. {best.remedy}.{_alternatives(alike)}")
    if not messages or not explained(left):
        return []
    proof = (
        f" Undone, the nominal robot's error{where} falls from {original.metres * 1e3:.0f} to "
        f"{left.metres * 1e3:.2f} mm."
    )
    return [*messages[:-1], messages[-1] + proof]


def _alternatives(mistakes: Sequence[Mistake]) -> str:
    return "".join(f" This would fit as well: {mistake.cause}." for mistake in mistakes)


def _errors(model: Model, samples: Samples) -> Array:
    """(N,) in metres."""
    left, layout = residuals(model, samples), layout_of(samples)
    return layout.length_of(left) + ORIENTATION_LEVER * model.nominal.reach * layout.length_of(left, "rad")


def _misfit(chain: Chain, samples: Samples, suspects: Array, in_base_frame: bool) -> _Misfit:
    errors = _errors(first_guess(chain, samples, in_base_frame), samples)
    spread = _spread_of(chain, samples)
    logs, metres = np.log(errors / spread + SUSPICIOUS / _SURELY), float(np.median(errors[suspects]))
    score = float(np.exp((logs.mean() + logs[suspects].mean()) / 2))
    return _Misfit(score, metres / spread, metres, float(np.median(errors)))


def _spread_of(chain: Chain, samples: Samples) -> float:
    """The size (m) of what was measured: in the readings' own unit, if they are the target's places.

    Otherwise it is how far the joints move the arm, so that a trial which freezes them explains nothing.
    """
    if not split(samples)[0][0].measures_tool:
        return chain.reach * _USUAL_SPREAD * min(float(samples.q.std(axis=0).mean()), 1.0) + 1e-12
    return (
        float(np.median(np.linalg.norm(samples.position - np.median(samples.position, axis=0), axis=1)))
        + 1e-12
    )


def _evenly(mask: Array, most: int) -> Array:
    """The indices of at most this many of the mask's rows, evenly spaced."""
    rows = np.flatnonzero(mask)
    return rows[np.linspace(0, len(rows) - 1, min(len(rows), most)).astype(int)]


def _with_neighbours(index: Array, samples: Samples) -> Array:
    """With the rows from which a shift could have taken their joint values."""
    reach = len(np.unique(samples.target))
    return np.unique(np.clip(index[:, None] + np.arange(-reach, reach + 1), 0, len(samples) - 1))


def _some_runs(samples: Samples) -> Array:
    """The indices of a few stretches of consecutive rows."""
    length = 15 * min(len(np.unique(samples.target)), 5)
    starts = np.linspace(0, max(len(samples) - length, 0), 6).astype(int)
    return np.unique(np.minimum(starts[:, None] + np.arange(length), len(samples) - 1))
