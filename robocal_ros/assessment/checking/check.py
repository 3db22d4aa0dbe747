"""Say from about ten poses whether a calibration still holds, and if not, what has changed."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import fdtri, softmax

from robocal_ros.assessment.checking.accounts import NOISE_FREEDOM, Account, Inquiry
from robocal_ros.assessment.checking.changes import INSTRUMENT, JOINT, TOOL, Change
from robocal_ros.assessment.checking.mend import mended
from robocal_ros.assessment.validation import Validation, validate
from robocal_ros.calibration.blas_threads import one_blas_thread
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.measurements.kinds import kinds_of, with_own_frames
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.transforms import Array, invert, pose_error
from robocal_ros.words import listed

UNCHANGED, CHANGED, UNCLEAR, UNEXPLAINED = "unchanged", "changed", "unclear", "unexplained"

_FEWEST_EQUATIONS = 15
"""Five positions: a moved instrument and a moved tool take nine numbers, and the rest must test them."""

_MOST_SAMPLES = 100
"""The cost grows with their cube, and a few already show a hundredth of a degree."""

_SURE, _WORTH_NAMING = 0.9, 0.05
"""Probabilities: for a verdict, and for an account beside it."""

_BY_CHANCE = 1e-3
"""How often an account that is right may leave too much."""

_SHOWN = 5.0
"""Standard deviations at which a slip is nearly always named."""

_SMALL_SLIP = {"rad": np.radians(0.05), "m": 2e-4}
"""A check should show this much, which moves the tool by some tenths of a millimetre."""

_ALIKE = 1e-3
"""A column that others match to this share is one of theirs."""


@dataclass(frozen=True)
class Finding:
    """`shift` (m) and `turn` (rad) are sizes. A joint's have a sign, and add to its reported position."""

    kind: str  # "instrument", "tool" or "joint"
    joint: str
    shift: float
    turn: float
    text: str


@dataclass(frozen=True, eq=False)
class Check:
    verdict: str
    findings: tuple[Finding, ...]
    summary: str
    warnings: tuple[str, ...]
    validation: Validation  # of the calibration as it is
    _calibration: Calibration
    _account: Account
    _samples: Samples

    def mended(self) -> Calibration:
        """The calibration with just these findings put right."""
        if self.verdict == UNCHANGED:
            return self._calibration
        if self.verdict != CHANGED:
            raise UntrustedError(f"There is no one thing to mend. {self.summary}")
        remark = f"Mended from {len(self._samples)} samples. {self.summary}"
        return mended(self._calibration, self._account, self._samples, remark)


def check(calibration: Calibration, samples: Samples) -> Check:
    """The samples must come from the calibration's instrument, with its `setup` and `target` labels."""
    if other := [kind.name for kind in kinds_of(samples) if kind.name not in calibration.instruments]:
        raise InputError(
            f"These are {other[0]} samples, but the calibration was made from "
            f"{listed(calibration.instruments)} samples. Check with the same instrument, or use "
            "`robocal validate --refit-setup`."
        )
    with one_blas_thread():
        validation = validate(calibration, samples)
        samples = with_own_frames(samples.take(slice(None, None, -(-len(samples) // _MOST_SAMPLES))))
        inquiry = Inquiry(calibration, Observations.of(samples))
        equations = len(inquiry.as_calibrated[0]) * (inquiry.data.pose.max() + 1) // len(samples)
        if equations < _FEWEST_EQUATIONS:
            raise InputError(
                f"Too few samples: they give {equations} different numbers, and a check needs "
                f"{_FEWEST_EQUATIONS}. Measure about ten poses in which every joint differs."
            )
        return _concluded(inquiry, inquiry.accounts(), validation)


def _concluded(inquiry: Inquiry, accounts: list[Account], validation: Validation) -> Check:
    best, samples = accounts[0], inquiry.data.samples
    probability: dict[tuple[Change, ...], float] = {}
    for account, share in zip(accounts, softmax([account.log_odds for account in accounts])):
        probability[account.changes] = probability.get(account.changes, 0.0) + share
    findings = tuple(_finding(inquiry, best, change) for change in best.changes)
    # A further change that is too small to be sure of does not put the sure ones in doubt.
    sure = sum(share for changes, share in probability.items() if {*best.changes} <= {*changes})
    if best.misfit > fdtri(max(best.spare, 1), NOISE_FREEDOM, 1 - _BY_CHANCE):
        verdict, findings = UNEXPLAINED, ()
        summary = (
            "The calibration no longer holds, and no moved instrument, moved tool or slipped joint, nor any "
            "two of them, explains that. Check the samples, and the arm for a bent link or play. Then "
            "calibrate again."
        )
    elif sure < _SURE:
        rivals = [
            " and ".join(map(_name, each)) or "nothing"
            for each, p in probability.items()
            if p > _WORTH_NAMING
        ]
        verdict = UNCLEAR
        summary = (
            f"These poses cannot tell what has changed: {', or '.join(rivals)}. Measure more, spread wider."
        )
    elif findings:
        verdict, summary = CHANGED, " ".join(finding.text for finding in findings)
    else:
        verdict, summary = UNCHANGED, "The robot, the tool and the instrument are as they were calibrated."
    warnings = tuple(_warnings(inquiry, best, validation))
    return Check(verdict, findings, summary, warnings, validation, inquiry.calibration, best, samples)


def _name(change: Change) -> str:
    return change.name or f"the {change.kind}"


def _finding(inquiry: Inquiry, account: Account, change: Change) -> Finding:
    before, after = inquiry.opened[0], account.model
    if change.kind == JOINT:
        (index,) = change.parameters
        slip, slides = float(after.values[index] - before.values[index]), after.parameters[index].unit == "m"
        size = f"{slip * 1e3:+.3f} mm" if slides else f"{np.degrees(slip):+.3f}°"
        text = f"{change.name} has slipped by {size}.{_look_alike(inquiry, change)}"
        return Finding(JOINT, change.name, slip * slides, slip * (not slides), text)
    shift, turn = _frame_change(before, after, change, inquiry.data.samples)
    size = f"{shift * 1e3:.3f} mm" + f" and {np.degrees(turn):.3f}°" * (turn > 1e-9)
    if change.kind == TOOL:
        return Finding(TOOL, "", shift, turn, f"The tool has moved on the flange, or is bent, by {size}.")
    part = kinds_of(inquiry.data.samples)[0].standing_part
    return Finding(
        INSTRUMENT, "", shift, turn, f"{part.capitalize()} has moved against the base, by {size} at the tool."
    )


def _frame_change(before: Model, after: Model, change: Change, samples: Samples) -> tuple[float, float]:
    if change.kind == TOOL:
        errors = np.array([pose_error(after.targets[label], old) for label, old in before.targets.items()])
    else:
        seen = before.predict(samples)
        errors = pose_error(
            after.setup_from_base(samples) @ invert(before.setup_from_base(samples)) @ seen, seen
        )
    shift, turn = np.linalg.norm(errors.reshape(-1, 2, 3), axis=2).max(axis=0).tolist()
    return shift, turn


def _look_alike(inquiry: Inquiry, slip: Change) -> str:
    """The first joint does what a moved instrument can, and the last what a moved tool can."""
    design = inquiry.as_calibrated[1]
    own: Array = design[:, slip.parameters[0]]
    for change, what in zip(inquiry.opened[1], ("The whole robot", "The tool")):
        others = design[:, change.parameters]
        if np.linalg.norm(
            own - others @ np.linalg.lstsq(others, own, rcond=None)[0]
        ) < _ALIKE * np.linalg.norm(own):
            return f" {what}, moved exactly as that joint moves it, would look the same."
    return ""


def _warnings(inquiry: Inquiry, best: Account, validation: Validation) -> Iterator[str]:
    yield from inquiry.calibration.objections
    if best.stray is not None:
        yield f"Row {inquiry.data.samples.rows[best.stray]} was left out as a stray reading."
    if validation.outside_range:
        yield f"{validation.outside_range:.0%} of the poses lie outside the calibrated range, and tell less."
    model, changes = inquiry.opened
    blind = [
        change.name
        for change in changes
        for index in change.parameters[: change.kind == JOINT]
        if np.linalg.norm(inquiry.as_calibrated[1][:, index]) * _SMALL_SLIP[model.parameters[index].unit]
        < _SHOWN
    ]
    if blind:
        yield f"These poses would not show a slip of 0.05° (0.2 mm for a slide) in {listed(blind)}."
