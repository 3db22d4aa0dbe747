"""`features.Splines` for one pose: those of one joint on one channel add up to one piecewise cubic."""

import math
from bisect import bisect
from collections.abc import Sequence

import numpy as np

from robocal_ros.calibration.model import features
from robocal_ros.correction.single.terms import (
    Pose,
    Term,
    joined,
)
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


def splines_term(chain: Chain, group: Sequence[features.Splines], gain: Array) -> Term:
    joint, knots, knot = joined(group, "joint", "knots", "knot")
    curves, channels = [], []
    for j in np.unique(joint).tolist():
        own, wraps = joint == j, not chain.slides[j]
        ends, middles, cubics = _pieces(knots[own], knot[own], wraps)
        for channel in np.flatnonzero(gain[:, own].any(axis=1)):
            pieces = np.c_[middles, (cubics @ gain[channel, own]).T]
            curves.append((j, wraps, ends.tolist(), pieces.tolist()))
            channels.append(channel)

    def values(pose: Pose) -> list[float]:
        found = []
        for j, wraps, ends, pieces in curves:
            turns = pose.positions[j] / math.tau % 1 if wraps else pose.positions[j] / math.tau
            middle, a, b, c, d = pieces[bisect(ends, turns)]
            x = turns - middle
            found.append(a + x * (b + x * (c + x * d)))
        return found

    return Term(values, np.eye(len(gain))[:, channels])


def _pieces(knots: Array, knot: Array, wraps: bool) -> tuple[Array, Array, Array]:
    """In turns: the ends (K,) between pieces, their middles (K + 1,), and the F splines' Taylor series
    about those (4, K + 1, F).
    """
    reach = knots / 2 if wraps else np.inf
    ends = (knot + np.clip(np.arange(-2, 3)[:, None], -reach, reach)) / knots
    ends = np.unique(ends % 1 if wraps else ends)
    outermost = (0.0, 1.0) if wraps else (ends[0] - 1, ends[-1] + 1)
    middles = (np.r_[outermost[0], ends] + np.r_[ends, outermost[1]]) / 2
    away = middles[:, None] - knot / knots
    away = (away - np.rint(away) * wraps) * knots
    outer, inner = np.maximum(2 - np.abs(away), 0), np.maximum(1 - np.abs(away), 0)
    slope = np.where(away < 0, knots, -knots)
    series = [
        outer**3 / 4 - inner**3,
        3 * slope * (outer**2 / 4 - inner**2),
        3 * slope**2 * (outer / 4 - inner),
        slope**3 * ((outer > 0) / 4 - (inner > 0)),
    ]
    return ends, middles, np.array(series)
