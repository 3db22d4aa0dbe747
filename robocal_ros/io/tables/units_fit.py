"""Settle the units of unlabelled samples by which reading fits the nominal robot."""

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace
from itertools import product

import numpy as np

from robocal_ros.calibration.measurements.first_guess import nominal_misfit
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.errors import InputError
from robocal_ros.io.tables.joints import ListedJoints, Units
from robocal_ros.io.tables.units import ask_unit, is_far, note_units, seems_too_large
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_FRAMES

_FITS = 0.1
"""The largest misfit of a reading that fits, as a share of how far its points are spread."""

_LONGEST_TOOL = 3.0
"""Metres by which the measured points may be spread further than the tip."""


@dataclass(frozen=True)
class _Trial:
    units: Units
    spread: float  # Of the measured points.
    tip_spread: float
    far: bool
    misfit: float  # As a share of `spread`.
    within_limits: bool
    telling: bool  # Whether there are too many samples for a wrong reading to fit by chance.

    @property
    def sized(self) -> bool:
        return 0.1 * self.tip_spread < self.spread < self.tip_spread + _LONGEST_TOOL

    @property
    def fits(self) -> bool:
        return self.sized and self.misfit < _FITS

    @property
    def convinces(self) -> bool:
        """Whether no other reading needs to be tried."""
        plausible = self.sized and self.within_limits and not self.far
        return plausible and (self.misfit < _FITS / 4 or not self.telling)


def units_from_fit(
    joints: ListedJoints, probe: Callable[[Units], Samples], lengths_open: bool, doubt: InputError | None
) -> Units:
    """Flags, or else SI if it fits, or else the only reading that does, or else the most plausible one.

    `probe` gives a few hundred of the samples in any units. `lengths_open` says that positions lack a label.
    If a `doubt` is given, it is raised unless exactly one reading fits.
    """
    given, *others = readings = _readings(joints, lengths_open)
    if not others:
        return given
    first = _trial(joints, probe, given)
    if first.convinces and not doubt:
        return given
    trials = [first, *(_trial(joints, probe, units) for units in others)]
    if first.far and first.telling and not any(trial.fits for trial in trials):
        rare = [
            replace(u, length=unit) for u in readings if u.length != given.length for unit in ("in", "cm")
        ]
        trials += [_trial(joints, probe, units) for units in rare]
    fitting = _best(trials)
    if doubt and len(fitting) != 1:
        raise doubt
    if len(fitting) > 1 and fitting[0] != given:
        raise _ask(joints, fitting)
    units = fitting[0] if fitting else _most_plausible(trials)
    _note(joints, units, given, fits=bool(fitting))
    return units


def fits_robot(joints: ListedJoints, probe: Callable[[Units], Samples], units: Units) -> bool:
    trial = _trial(joints, probe, units)
    return trial.fits and trial.telling


def _readings(joints: ListedJoints, lengths_open: bool) -> list[Units]:
    """The usual combinations that headers and flags leave open, starting with the flags or else SI."""
    angle, length = joints.columns.options.angle_unit, joints.columns.options.length_unit
    angles = [angle] if angle else ["rad", "deg"] if joints.unlabelled(prismatic=False).any() else ["rad"]
    lengths = [length] if length else ["m", "mm"] if lengths_open else ["m"]
    # A controller's rail and a tracker's points need not share a unit, so the flag is only tried first.
    travels = dict.fromkeys([length or "m", *["m", "mm"] * bool(joints.unlabelled(prismatic=True).any())])
    return [Units(*units) for units in product(angles, travels, lengths)]


def _note(joints: ListedJoints, units: Units, given: Units, fits: bool) -> None:
    table = joints.columns.table
    changed = {name: unit for name, unit in vars(units).items() if unit != getattr(given, name)}
    reason = (
        "the only reading that fits the robot"
        if fits
        else "the likeliest reading, though none fits the robot"
    )
    note_units(table, Units(**changed), reason)
    if changed.get("travel") == "m":
        table.notes.append(f"Read prismatic joints in metres, not as --length-unit says: {reason}.")


def _trial(joints: ListedJoints, probe: Callable[[Units], Samples], units: Units) -> _Trial:
    samples = probe(units)
    groups = np.unique(np.c_[samples.setup, samples.target], axis=0, return_inverse=True)[1].ravel()
    spread = _spread(samples.position, groups)
    tip_spread = _spread(forward_kinematics(joints.chain, samples.q)[:, :3, 3], groups)
    frames = len(set(samples.setup)) + len(set(samples.target))
    comparable = (
        spread > 0 and frames <= MAX_FRAMES and np.abs(np.c_[samples.q, samples.position]).max() < 1e9
    )
    misfit = nominal_misfit(joints.chain, samples) / spread if comparable else np.inf
    within = not any(seems_too_large(joints, units, prismatic) for prismatic in (False, True))
    return _Trial(
        units, spread, tip_spread, is_far(samples.position), misfit, within, len(samples) > 2 * frames + 1
    )


def _spread(points: Array, groups: Array) -> float:
    """How far points lie from the middle of their group. Outliers and a much-visited pose do not sway it."""
    offsets = [points[groups == g] - np.median(points[groups == g], axis=0) for g in range(groups.max() + 1)]
    return float(np.quantile(np.linalg.norm(np.concatenate(offsets), axis=1), 0.7))


def _best(trials: list[_Trial]) -> list[Units]:
    """The readings that fit, without those that another beats clearly."""
    fitting = [trial for trial in trials if trial.fits]
    fitting = [trial for trial in fitting if trial.within_limits] or fitting
    fitting = [trial for trial in fitting if not trial.far] or fitting
    least = min((trial.misfit for trial in fitting), default=0.0)
    return [trial.units for trial in fitting if trial.misfit < 3 * least + 1e-3]


def _most_plausible(trials: list[_Trial]) -> Units:
    """By size alone, so that the calibration can go on to name what is wrong. The first trial is favoured."""
    first = trials[0]

    def oddness(trial: _Trial) -> tuple[bool, float]:
        changes = sum(unit != usual for unit, usual in zip(astuple(trial.units), astuple(first.units)))
        mismatch = abs(np.log((trial.spread + 0.005) / (trial.tip_spread + 0.005)))
        return not trial.within_limits, mismatch + 1.5 * changes + 4 * trial.far

    lengths = (first.units.length, "mm") if first.far else (first.units.length,)
    return min((trial for trial in trials if trial.units.length in lengths), key=oddness).units


def _ask(joints: ListedJoints, fitting: list[Units]) -> InputError:
    table = joints.columns.table
    if len({units.angle for units in fitting}) > 1:
        return ask_unit(table, "joint angles", "--angle-unit", "rad", "deg")
    if len(lengths := dict.fromkeys(units.length for units in fitting)) > 1:
        return ask_unit(table, "positions", "--length-unit", *lengths)
    return ask_unit(table, "prismatic joints", "--length-unit", "m", "mm")
