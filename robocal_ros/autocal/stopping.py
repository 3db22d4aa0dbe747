"""When to stop measuring. Errors are mean position errors, in metres."""

from collections.abc import Mapping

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

_SAMPLES_TO_FIT, _SAMPLES_TO_STOP, _SAMPLES_TO_GIVE_UP = 0.9, 1.5, 3.0
"""For each geometric parameter. The first samples lie close together, and effects show only in many."""

_WORTHWHILE = 0.9
"""Measuring goes on while twice the samples leave less than this share of the error."""

_RECENT = 12
"""The latest poses, which set the pace."""


def enough_to_fit(site: Site) -> bool:
    return len(site.samples) >= _SAMPLES_TO_FIT * len(site.model.values)


def error_everywhere(site: Site, calibration: Calibration, task: Array) -> float:
    """What to expect at the joint vectors `task`, seen or not. With a camera, it is the fit's estimate."""
    if calibration.estimate:
        return calibration.accuracy.position.mean
    variance = np.einsum("nkk->n", calibration.pose_covariance(site.poses(task))[:, :3, :3])
    return MEAN_PER_RMS * float(np.sqrt(variance + 3 * calibration.noise[0] ** 2).mean())


def reason_to_stop(site: Site, errors: Mapping[int, float], goal: float) -> str:
    """GOAL, PLATEAU or "". `errors` are those to expect, by the number of samples."""
    count, parameters = len(site.samples), len(site.model.values)
    if count not in errors or count < _SAMPLES_TO_STOP * parameters:
        return ""
    earlier = [errors[n] for n in sorted(errors) if 2 * n <= count]
    if count >= _SAMPLES_TO_GIVE_UP * parameters and earlier and errors[count] > _WORTHWHILE * earlier[-1]:
        return PLATEAU
    # No proof can refute a camera's estimate, so one low by luck must not end the run.
    latest = [errors[n] for n in sorted(errors)[-1 if site.by_tracker else -2 :]]
    return GOAL if _HEADROOM * max(latest) <= goal else ""


def seconds_per_sample(journal: Journal) -> float:
    """With the time lost on poses that were not seen. The first, short moves do not count."""
    recent = [visit for visit in journal.visits if visit.stage != FINDING][-_RECENT:]
    return sum(visit.seconds for visit in recent) / max(sum(v.stamp is not None for v in recent), 1)
