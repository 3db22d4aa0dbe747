"""Find the best fit of the arcs in spite of outliers, and of the false minima that short arcs have."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.frames.arcs import (
    LEAST_NOISE,
    Anchor,
    ArcFit,
    Arcs,
    minimise,
    residuals,
    spare,
    weighted_misfit,
)
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import from_rotvec, pose_error, translation


def search(chain: Chain, samples: Samples, arcs: Arcs, anchor: Anchor) -> tuple[ArcFit, bool]:
    """The best fit, and whether a quite different one is nearly as good."""
    fits = [_without_outliers(arcs, anchor, start) for start in _starts(chain, samples, arcs)]
    distances = [np.linalg.norm(residuals(arcs, fit), axis=1) for fit in fits]
    noise = min(fit.noise for fit in fits)
    costs = np.array(
        [
            np.square(np.minimum(distance / noise, 8)).sum()
            + np.square(weighted_misfit(arcs, anchor, fit)[3 * fit.used.sum() :]).sum()
            for fit, distance in zip(fits, distances)
        ]
    )
    frames = np.array([fit.instrument_from_base for fit in fits])
    best = int(np.argmin(costs))
    different = np.linalg.norm(pose_error(frames, frames[best])[:, 3:], axis=1) > 0.1
    return fits[best], bool((different & (costs < costs[best] + 20)).any())


def _starts(chain: Chain, samples: Samples, arcs: Arcs) -> list[ArcFit]:
    """First guesses. A fit of the nominal robot is enough, unless its errors outweigh the arcs' bend.

    Then the reflectors are also tried at the tip, with the robot turned about the points' longest extent.
    """
    swept = samples.take(np.unique(arcs.rows))
    free = _start(first_guess(chain, swept), arcs)
    each = (arcs.measured[arcs.arc == arc] for arc in range(len(free.offsets)))
    bends = sorted(np.linalg.svd(p - p.mean(axis=0), compute_uv=False)[1] / np.sqrt(len(p)) for p in each)
    if bends[-2] > max(10 * np.median(np.linalg.norm(residuals(arcs, free), axis=1)), 3e-3):
        return [free]
    at_tip = _start(first_guess(chain, swept, tip_targets=set(swept.target.tolist())), arcs)
    centre = arcs.measured.mean(axis=0)
    longest = np.linalg.svd(arcs.measured - centre, full_matrices=False)[2][0]
    turns = from_rotvec(centre, np.outer(np.arange(4) * np.pi / 2, longest)) @ translation(-centre)
    return [free, *(replace(at_tip, instrument_from_base=f) for f in turns @ at_tip.instrument_from_base)]


def _start(guess: Model, arcs: Arcs) -> ArcFit:
    offsets = np.array([guess.targets[label][:3, 3] for label in arcs.targets])
    deviations = np.tile(np.eye(4), (len(arcs.base_from_axis), 1, 1))
    return ArcFit(next(iter(guess.setups.values())), deviations, offsets, np.ones(len(arcs.rows), bool), 1e-3)


def _without_outliers(arcs: Arcs, anchor: Anchor, fit: ArcFit) -> ArcFit:
    """Least squares, leaving out gross outliers one size at a time."""
    for _ in range(30):
        fit = minimise(arcs, anchor, fit)
        distance = np.linalg.norm(residuals(arcs, fit), axis=1) * fit.used
        limit = max(5 * np.median(distance[fit.used]), 50 * LEAST_NOISE)
        if distance.max() <= limit or spare(arcs, fit) < 15:
            break
        fit = replace(fit, used=fit.used & (distance <= max(limit, 0.6 * distance.max())))
    return fit
