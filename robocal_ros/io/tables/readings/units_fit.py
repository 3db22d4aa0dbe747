"""Settle the units of unlabelled samples by which reading fits the nominal robot."""

from collections.abc import Callable
from dataclasses import astuple, dataclass, replace
from itertools import product

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.errors import InputError
from robocal_ros.io.tables.readings.joints import ListedJoints, Units
from robocal_ros.io.tables.readings.misfit import misfit_of
from robocal_ros.io.tables.readings.units import (
    TURN,
    ask_unit,
    is_far,
    note_units,
    seems_too_large,
    units_from_limits,
)
from robocal_ros.kinematics.transforms import Array

PROBE_ROWS = 400

_FITS = 0.1
"""The largest misfit of a reading that fits, as a share of how far its points are spread."""

_LONGEST_TOOL = 3.0
"""Metres by which the measured points may be spread further than the tip."""

_LEAST_TRAVEL = 20.0
"""No camera is nearer to its board, and no wire or rail moves less, than this many millimetres."""


@dataclass(frozen=True)
class Probe:
    """A few hundred of one instrument's samples, in any units."""

    samples: Callable[[Units], Samples]
    instrument: str
    lengths: Array | None  # as written, if they lack a label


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
    joints: ListedJoints,
    probe: Probe,
    doubt: InputError | None = None,
    unless_fitting: Callable[[], None] = lambda: None,
) -> Units:
    """Flags, or else SI if it fits, or else the only reading that does, or else the most plausible one.

    If a `doubt` is given, it is raised unless exactly one reading fits. `unless_fitting` is called before
    other units are tried, and may raise with another cause.
    """
    given, *others = readings = _readings(joints, probe)
    if not others:
        return given
    first = _trial(joints, probe, given)
    if first.convinces and not doubt:
        return given
    unless_fitting()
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
        raise _ask(joints, fitting, _what(probe))
    units = fitting[0] if fitting else _most_plausible(trials)
    _note(joints, units, given, bool(fitting), _what(probe))
    return units


def fits_robot(joints: ListedJoints, probe: Probe, units: Units) -> bool:
    trial = _trial(joints, probe, units)
    return trial.fits and trial.telling


def fits_camera_on_hand(joints: ListedJoints, probe: Probe) -> bool:
    """Whether poses fit far better the other way round, as the board's in a moving camera's frame do."""
    for units in _readings(joints, probe):
        samples = probe.samples(units)
        hand = misfit_of(joints.arm, samples, "camera", "hand")
        if hand.telling and hand.share < _FITS:
            return 3 * hand.share + 1e-3 < misfit_of(joints.arm, samples, "camera", "fixed").share
    return False


def units_without_lengths(joints: ListedJoints) -> Units:
    """For contacts and images. Smaller joint values leave smaller gaps, so no fit can tell their unit."""
    (angle, *angles), (travel, *travels) = _joint_units(joints, may_shrink=False)
    return units_from_limits(joints) if angles or travels else Units(angle, travel)


def _joint_units(joints: ListedJoints, may_shrink: bool) -> tuple[list[str], list[str]]:
    """Without `may_shrink`, a unit in which the robot would hardly move is not among them."""
    angle, length = joints.columns.options.angle_unit, joints.columns.options.length_unit
    turns, slides = (np.nan_to_num(np.abs(joints.values[:, joints.unlabelled(p)])) for p in (False, True))
    degrees, millimetres = (
        (turns > TURN * (not may_shrink)).any(),
        (slides > _LEAST_TRAVEL * (not may_shrink)).any(),
    )
    # A controller's rail and a tracker's points need not share a unit, so the flag is only tried first.
    travels = dict.fromkeys([length or "m", *["m"] * bool(slides.size), *["mm"] * bool(millimetres)])
    return [angle] if angle else ["rad", *["deg"] * bool(degrees)], list(travels)


def _what(probe: Probe) -> str:
    return "distances" if probe.instrument == "distance" else "positions"


def _readings(joints: ListedJoints, probe: Probe) -> list[Units]:
    """The usual combinations that headers and flags leave open, starting with the flags or else SI."""
    tracked, length = probe.instrument == "tracker", joints.columns.options.length_unit
    millimetres = probe.lengths is not None and (tracked or np.abs(probe.lengths).max() > _LEAST_TRAVEL)
    lengths = [length] if length else ["m", *["mm"] * bool(millimetres)]
    return [Units(*units) for units in product(*_joint_units(joints, may_shrink=tracked), lengths)]


def _note(joints: ListedJoints, units: Units, given: Units, fits: bool, what: str) -> None:
    table = joints.columns.table
    changed = {name: unit for name, unit in vars(units).items() if unit != getattr(given, name)}
    reason = (
        "the only reading that fits the robot"
        if fits
        else "the likeliest reading, though none fits the robot"
    )
    note_units(table, Units(**changed), reason, what)
    if changed.get("travel") == "m":
        table.notes.append(f"Read prismatic joints in metres, not as --length-unit says: {reason}.")


def _trial(joints: ListedJoints, probe: Probe, units: Units) -> _Trial:
    samples = probe.samples(units)
    misfit = misfit_of(joints.arm, samples, probe.instrument)
    far = is_far(
        samples.readings["distance"][:, None] if probe.instrument == "distance" else samples.position
    )
    within = not any(seems_too_large(joints, units, prismatic) for prismatic in (False, True))
    return _Trial(units, misfit.spread, misfit.tip_spread, far, misfit.share, within, misfit.telling)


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


def _ask(joints: ListedJoints, fitting: list[Units], what: str) -> InputError:
    table = joints.columns.table
    if len({units.angle for units in fitting}) > 1:
        return ask_unit(table, "joint angles", "--angle-unit", "rad", "deg")
    if len(lengths := dict.fromkeys(units.length for units in fitting)) > 1:
        return ask_unit(table, what, "--length-unit", *lengths)
    return ask_unit(table, "prismatic joints", "--length-unit", "m", "mm")
