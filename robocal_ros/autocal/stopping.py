"""When to stop measuring. Errors are mean position errors, in metres."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from robocal_ros.autocal.journal import FINDING, Journal
from robocal_ros.autocal.site import Site
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array

GOAL, PLATEAU, TIME = "goal", "plateau", "time"

MEAN_PER_RMS = 0.92
"""Of the length of a Gaussian vector with three equal components."""

_HEADROOM = 1.12
"""The proof asks for the goal beyond its own doubt, which is about this factor."""

FIT, _STOP, REPEAT, _SETTLE, _GIVE_UP = 0.9, 1.5, 2.5, 3.0, 8.0
"""Samples for each geometric parameter, from which a run fits, may reach its goal, repeats poses, may be at
its floor, and may give up on errors that it cannot explain. A gear's ripple shows only in many samples."""

_WORTHWHILE = 0.9
"""Measuring goes on while it can leave less than this share of the error."""

_ONLY_SCATTER = 1.25
"""What the model leaves may be this many times the scatter, which is known roughly, and hide nothing."""


@dataclass(frozen=True, eq=False)
class State:
    """What is known after a round. There is a calibration once the samples give a trusted one.

    `everywhere` is its error in the workspace, and `scatter` the RMS error of a single visit.
    """

    site: Site
    calibration: Calibration | None = None
    everywhere: float = np.inf
    scatter: float | None = None


def has_samples_to(step: float, site: Site) -> bool:
    return len(site.samples) >= step * len(site.model.values)


def error_floor(calibration: Calibration) -> float:
    """What this model would leave if its parameters were exact."""
    return MEAN_PER_RMS * float(np.sqrt(3) * calibration.noise[0])


def error_everywhere(site: Site, calibration: Calibration, task: Array) -> float:
    """What to expect at the joint vectors `task`, seen or not. With a camera, it is the fit's estimate."""
    if calibration.estimate:
        return calibration.accuracy.position.mean
    variance = np.einsum("nkk->n", calibration.pose_covariance(site.poses(task))[:, :3, :3])
    return float(np.sqrt(MEAN_PER_RMS**2 * variance + error_floor(calibration) ** 2).mean())


def reason_to_stop(state: State, errors: Mapping[int, float], goal: float) -> str:
    """GOAL, PLATEAU or "". `errors` are those to expect, by the number of samples, up to the present."""
    site = state.site
    if _at_floor(state, errors[max(errors)]) or _stalled(site, errors):
        return PLATEAU
    # No proof can refute a camera's estimate, so one that is low by luck must not end the run.
    hoped = state.everywhere if site.by_tracker else max(errors[count] for count in sorted(errors)[-2:])
    return GOAL if has_samples_to(_STOP, site) and _HEADROOM * hoped <= goal else ""


def _at_floor(state: State, error: float) -> bool:
    """The parameters are known, and what the model leaves is no more than the scatter of repeats."""
    if not (state.calibration and state.scatter and has_samples_to(_SETTLE, state.site)):
        return False
    floor = error_floor(state.calibration)
    return _WORTHWHILE * error <= floor <= _ONLY_SCATTER * MEAN_PER_RMS * state.scatter


def _stalled(site: Site, errors: Mapping[int, float]) -> bool:
    """Twice the samples have not helped. A camera shows no fine effects, so it need not wait for them."""
    count = max(errors)
    earlier = [errors[each] for each in sorted(errors) if 2 * each <= count]
    is_ample = has_samples_to(_GIVE_UP if site.by_tracker else _SETTLE, site)
    return is_ample and bool(earlier) and errors[count] > _WORTHWHILE * earlier[-1]


def seconds_for(count: int, journal: Journal) -> float:
    """For `count` samples at the slowest pace so far, with the misses. A long round has shorter moves than
    the proof, so the latest pace would promise too much. The first, short moves do not count.
    """
    visits = [visit for visit in journal.visits if visit.stage != FINDING]
    seen = np.array([visit.stamp is not None for visit in visits], bool)
    times = np.r_[0.0, np.cumsum([visit.seconds for visit in visits])[seen]]
    window = min(count, len(times) - 1)
    return float((times[window:] - times[:-window]).max()) * count / window if window else 0.0
