"""Sort repeated measurements by the point that was visited, and set each beside its commanded pose."""

from dataclasses import replace

import numpy as np

from robocal_ros.assessment.iso9283 import Visits
from robocal_ros.calibration.fitting.folds import pose_numbers
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model, lookup
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.frames.registration import fit_frame
from robocal_ros.kinematics.transforms import Array, from_quaternion, invert, nearest_rotation, rigid

CYCLES = 30
MAX_POINTS = 100
_SAME_POINT = 4e-4
"""Rad or m: above the scatter of a joint's readings at one commanded point, and not much more."""


def as_poses(position: Array, orientation: Array | None) -> tuple[Array, Array]:
    """Poses (N, 4, 4), and which of them have an orientation."""
    xyzw = np.full((len(position), 4), np.nan) if orientation is None else orientation
    turned = np.isfinite(xyzw[:, 0])
    return from_quaternion(position, np.where(turned[:, None], xyzw, [0, 0, 0, 1])), turned


def robot_visits(model: Model, samples: Samples) -> Visits:
    """Rows with the same joints visit one point; the model says where it should be, in the base link."""
    measured, turned = as_poses(samples.position, samples.orientation)
    base_from_instrument = invert(lookup("setup", model.setups, samples.setup))
    commanded = base_from_instrument @ model.predict(samples)
    names = np.char.add("P", _point_numbers(samples.q, commanded[:, :3, 3]).astype(str))
    if len(set(samples.target)) > 1:
        names = np.char.add(np.char.add(names, " "), samples.target)
    return Visits(names, base_from_instrument @ measured, commanded, turned)


def named_visits(names: Array, measured: Array, turned: Array, commanded: dict[str, Array]) -> Visits:
    """Visits that carry their point's name, with the pose commanded for each name."""
    for name in dict.fromkeys(names.tolist()):
        if name not in commanded:
            raise UnknownNameError("commanded point", name, commanded)
    return Visits(names, measured, np.array([commanded[name] for name in names]), turned)


def repeated(visits: Visits) -> tuple[Visits, list[str]]:
    """The visits to points that have two or more, and how these fall short of the standard."""
    names, index, counts = np.unique(visits.name, return_inverse=True, return_counts=True)
    kept = counts >= 2
    if not 0 < kept.sum() <= MAX_POINTS:
        raise InputError(
            f"{kept.sum()} points were visited more than once; the test needs from 1 to {MAX_POINTS}. "
            "Measure the cycle from `robocal plan --pattern iso9283`."
        )
    warnings = []
    if not kept.all():
        warnings.append(f"{len(names) - kept.sum()} points were visited only once, and are left out.")
    if (fewest := counts[kept].min()) < CYCLES:
        warnings.append(f"The standard asks for {CYCLES} visits to each point; one has only {fewest}.")
    rows = kept[index]
    return Visits(*(column[rows] for column in vars(visits).values())), warnings


def mixed_approaches(samples: Samples) -> bool:
    """Whether some joint arrives at some point from both sides."""
    pose = pose_numbers(samples.q, _SAME_POINT)
    up, down = (
        np.array([np.bincount(pose, column) for column in (sign * samples.approach).T > 0])
        for sign in (1, -1)
    )
    return bool(((up > 0) & (down > 0)).any())


def with_fitted_frame(visits: Visits) -> Visits:
    """The measurements moved rigidly onto the commanded points, as closely as they will go."""
    measured, commanded = visits.measured[:, :3, 3], visits.commanded[:, :3, 3]
    spread = np.linalg.svd(commanded - commanded.mean(axis=0), compute_uv=False)
    if len(set(visits.name)) < 3 or spread[1] < 0.01 * spread[0]:
        raise InputError(
            "The instrument's frame cannot be fitted to points on one line. Measure more points, or give "
            "the frame: with --in-base-frame, or with a calibration and without --refit-setup."
        )
    return replace(visits, measured=fit_frame(measured, commanded).transform @ visits.measured)


def with_fitted_mounting(visits: Visits) -> Visits:
    """The measured orientations less their mean turn from the commanded ones, in the target's axes."""
    turns = (invert(visits.measured) @ visits.commanded)[visits.turned, :3, :3]
    return replace(visits, measured=visits.measured @ rigid(nearest_rotation(turns.sum(axis=0)), np.zeros(3)))


def _point_numbers(q: Array, position: Array) -> Array:
    """From 1 in the order of first visit; backwards for the standard cycle, which ends at its centre, P1."""
    pose = pose_numbers(q, _SAME_POINT)
    if pose.max() == 4:
        points = np.array([position[pose == k].mean(axis=0) for k in range(5)])
        if np.argmin(np.linalg.norm(points - points.mean(axis=0), axis=1)) == 4:
            return 5 - pose
    return pose + 1
