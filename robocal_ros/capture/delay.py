"""How late is the tracker? Find the shift in time at which its readings best fit the moving robot."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.fitting.design import columns, residuals
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.samples import make_poses, make_samples
from robocal_ros.calibration.model.structure import free_model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array

LONGEST = 0.6
"""Delays are searched up to this many seconds, either way."""

_FEWEST = 40
_STEP = 0.02


@dataclass(frozen=True)
class Delay:
    """A reading stamped t shows the robot at `t − seconds`."""

    seconds: float
    sigma: float


def estimate_delay(
    chain: Chain, times: Array, points: Array, joints_at: Callable[[Array], Array]
) -> Delay | None:
    """The delay of `points`, or None if the motion does not reveal it. `joints_at` is NaN where unknown."""
    shifts = np.arange(-LONGEST, LONGEST + _STEP / 2, _STEP)
    q = joints_at((times - shifts[:, None]).ravel()).reshape(len(shifts), len(times), -1)
    known = np.isfinite(q).all(axis=(0, 2))
    if known.sum() < _FEWEST or np.ptp(points[known], axis=0).max() < 0.01:
        return None
    best = int(np.argmin([_affine_misfit(chain, shifted[known], points[known]) for shifted in q]))
    if best in (0, len(shifts) - 1):
        return None
    return _refine(chain, times[known], points[known], joints_at, float(shifts[best]))


def _affine_misfit(chain: Chain, q: Array, points: Array) -> float:
    """Wherever the tracker and the reflector are, a point is linear in the entries of the tip's pose."""
    design = forward_kinematics(chain, q).reshape(len(q), 16)
    fitted = design @ np.linalg.lstsq(design, points, rcond=1e-6)[0]
    return float(np.median(np.linalg.norm(points - fitted, axis=1)))


def _refine(
    chain: Chain, times: Array, points: Array, joints_at: Callable[[Array], Array], seconds: float
) -> Delay | None:
    """Gauss-Newton on the delay together with the geometry, whose errors would otherwise bias it."""
    names, sigma = chain.joint_names, np.inf
    guess = first_guess(chain, make_samples(names, joints_at(times - seconds), points))
    model = free_model(chain, "geometric", guess.setups, guess.targets, orientation=False)
    prior = np.array([parameter.prior for parameter in model.parameters] + [1.0])
    weight, noise = np.ones(len(times)), 1e-3
    for _ in range(6):
        q = [joints_at(times - seconds + shift) for shift in (0.0, -_STEP / 2, _STEP / 2)]
        if not np.isfinite(q).all():
            return None
        samples = make_samples(names, q[0], points)
        before, after = (model.predict(make_poses(names, side))[:, :3, 3] for side in q[1:])
        by_delay = (before - after) @ model.setups[""][:3, :3] / _STEP
        design = np.concatenate([columns(model, samples), by_delay.T[None]])
        residual = residuals(model, samples)
        flat = (design * weight / noise).reshape(len(design), -1)
        covariance = np.linalg.inv(flat @ flat.T + np.diag(prior**-2.0))
        step = covariance @ (flat @ (residual * weight / noise).ravel() - np.r_[model.values, 0] / prior**2)
        distance = np.linalg.norm(residual - np.tensordot(step, design, 1), axis=0)
        noise = max(float(np.median(distance)) / 1.5, 1e-6)
        weight = 1 / np.hypot(1, distance / (5 * noise))
        model, seconds, sigma = model.moved(step[:-1]), seconds + step[-1], np.sqrt(covariance[-1, -1])
    return Delay(float(seconds), float(sigma))
