"""Choose further poses where the model is least sure.

With the designs D (P, r, N) of the measured poses in units of noise and prior, the parameters' covariance is
`C = (I + Σ D Dᵀ)⁻¹`. With the design G of the target's position all over the workspace, the mean squared
error there is `trace(Gᵀ C G)`. A pose lowers it by `trace((I + Dᵀ C D)⁻¹ Bᵀ B)`, where `B = Gᵀ C D`.
Unlike a plan made beforehand, this has the effects that the latest fit has found.
"""

from collections.abc import Callable

import numpy as np

from robocal_ros.assessment.forecast import information
from robocal_ros.assessment.planning import SPACING
from robocal_ros.autocal.site import Site
from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.measurements.kinds import kinds_of
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, apply

_NOISE_LEVER = 0.15
"""Metres: the usual ratio of an instrument's noise of position to that of orientation."""

_TRIES_PER_POSE = 6
"""A search for a way to a pose is costly, so no more than this many fail for each pose that is wanted."""


class Uncertainty:
    """Of the errors at the joint vectors `task`, and what each of the `candidates` would take from them."""

    def __init__(self, site: Site, calibration: Calibration | None, task: Array, candidates: Array) -> None:
        model = site.model.with_effects(calibration.model.effects if calibration else ())
        prior = np.array([parameter.prior for parameter in model.parameters])[:, None, None]
        noise = (
            calibration.noise[0] if calibration and site.by_tracker else kinds_of(site.samples)[0].usual_noise
        )
        known, self._design = (
            _design(site, model, q) * prior / max(noise, 1e-6) for q in (site.samples.q, candidates)
        )
        weight = (columns(model, site.poses(task)) * prior).reshape(len(prior), -1)
        if not site.by_tracker:  # Where the camera and the board are is no error of the robot.
            frames = weight[model.blocks.frames]
            weight = weight - weight @ np.linalg.pinv(frames, 1e-6) @ frames
        values, vectors = np.linalg.eigh(information(known))
        covariance = (vectors / (1 + values.clip(0))) @ vectors.T
        self._spread = np.tensordot(covariance, self._design, 1)  # C D
        self._effect = np.tensordot(np.linalg.qr(weight.T, "r"), self._spread, 1)  # B

    def gains(self) -> Array:
        rows = self._design.shape[1]
        doubt = np.eye(rows) + np.einsum("pan,pbn->nab", self._design, self._spread)
        useful = np.einsum("pan,pbn->nab", self._effect, self._effect)
        return np.trace(np.linalg.solve(doubt, useful), axis1=1, axis2=2)

    def add(self, pose: int) -> None:
        """Take this candidate as measured."""
        shared = np.tensordot(self._spread[:, :, pose].T, self._design, 1)
        change = np.tensordot(np.linalg.inv(np.eye(len(shared)) + shared[:, :, pose]), shared, 1)
        self._effect -= np.tensordot(self._effect[:, :, pose], change, 1)
        self._spread -= np.tensordot(self._spread[:, :, pose], change, 1)


def _design(site: Site, model: Model, q: Array) -> Array:
    """A camera on the hand measures the board, so its turn counts with the lever to there."""
    turned = kinds_of(site.samples)[0].sees_orientation(site.samples).any()
    design = columns(model, site.poses(q), 6 if turned else 3)
    if site.camera_rides:
        lever = site.standing - apply(forward_kinematics(site.chain, q), site.riding)
        design[:, :3] += np.cross(design[:, 3:], lever.T[None], axis=1)
    design[:, 3:] *= _NOISE_LEVER
    return design


def choose(
    candidates: Array,
    count: int,
    visited: Array,
    reachable: Callable[[Array], bool],
    uncertainty: Uncertainty | None = None,
    chance: Array | float = 1.0,
) -> Array:
    """Up to `count` candidates, apart from each other and from those `visited` while there are such.

    Without an `uncertainty` they are taken as they come, so that they are a fair sample. With one, each
    candidate's gain counts by its `chance` of being seen.
    """
    extent = np.maximum(np.ptp(candidates, axis=0), 1e-9)

    def near(q: Array) -> Array:
        return (np.abs(candidates - q) / extent).max(axis=1) < SPACING

    crowded, untried = np.any([near(q) for q in visited], axis=0), np.ones(len(candidates), bool)
    chosen: list[int] = []
    gains = chance * uncertainty.gains() if uncertainty else np.zeros(len(candidates))
    for _ in range(min(count * (1 + _TRIES_PER_POSE), len(candidates))):
        options = np.flatnonzero(untried & ~crowded if (untried & ~crowded).any() else untried)
        best = int(options[np.argmax(gains[options])])
        untried[best] = False
        if reachable(candidates[best]):
            chosen.append(best)
            crowded |= near(candidates[best])
            if len(chosen) == count:
                break
            if uncertainty:
                uncertainty.add(best)
                gains = chance * uncertainty.gains()
    return candidates[chosen]
