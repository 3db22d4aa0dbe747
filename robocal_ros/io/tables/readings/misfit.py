"""How well the nominal robot explains a few samples of each instrument, as a share of how much they vary."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.first_guess import nominal_misfit, nominal_tips
from robocal_ros.calibration.measurements.hand_eye import solve_frames
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, from_quaternion, invert
from robocal_ros.limits import MAX_FRAMES

_LEVER = 0.2
"""Metres by which a unit change in the entries of a rotation matrix counts, in a pose's spread."""


@dataclass(frozen=True)
class Misfit:
    spread: float  # of the readings (m)
    tip_spread: float
    share: float  # of `spread`
    telling: bool  # whether there are too many samples for a wrong reading to fit by chance


def misfit_of(chain: Chain, samples: Samples, instrument: str, mount: str | None = None) -> Misfit:
    """A camera's is that of the better mount, unless one is given."""
    if instrument == "camera" and mount is None:
        return min((misfit_of(chain, samples, instrument, m) for m in ("hand", "fixed")), key=_share)
    labels = np.c_[samples.setup, samples.target, samples.readings.get("anchor", samples.setup)]
    groups = np.unique(labels, axis=0, return_inverse=True)[1].ravel()
    frames, tips = len(set(samples.setup)) + len(set(samples.target)), nominal_tips(chain, samples)
    if instrument == "camera":
        assert samples.orientation is not None
        seen = from_quaternion(samples.position, samples.orientation)
        seen = invert(seen) if mount == "hand" else seen
        readings, moves, needed = _entries(seen), _entries(tips), frames + 1
    elif instrument == "distance":  # Each anchor has four unknowns, and a sample one equation.
        readings, moves, needed = samples.readings["distance"][:, None], tips[:, :3, 3], 8 * groups.max() + 14
    else:
        readings, moves, needed = samples.position, tips[:, :3, 3], 2 * frames + 1
    spread, share = _spread(readings, groups), np.inf
    few = max(frames, (groups.max() + 1) * (instrument == "distance")) <= MAX_FRAMES
    if spread > 0 and few and np.abs(np.c_[samples.every_joint, readings]).max() < 1e9:
        left = (
            solve_frames(tips, seen, samples)[2] if instrument == "camera" else nominal_misfit(chain, samples)
        )
        share = left / spread
    return Misfit(spread, _spread(moves, groups), share, len(samples) > needed)


def _share(misfit: Misfit) -> float:
    return misfit.share


def _entries(poses: Array) -> Array:
    return np.c_[poses[:, :3, 3], _LEVER * poses[:, :3, :3].reshape(-1, 9)]


def _spread(points: Array, groups: Array) -> float:
    """How far points lie from the middle of their group. Outliers and a much-visited pose do not sway it."""
    offsets = [points[groups == g] - np.median(points[groups == g], axis=0) for g in range(groups.max() + 1)]
    return float(np.quantile(np.linalg.norm(np.concatenate(offsets), axis=1), 0.7))
