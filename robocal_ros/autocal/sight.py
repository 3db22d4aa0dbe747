"""Learn where the instrument sees the target, from the poses that gave a sample and those that did not.

The target is seen if three things hold: the line of sight lies in a cone fixed to the riding end, it lies in
a cone fixed to the standing end, and its length lies in an interval. The cones are a reflector's acceptance,
a camera's field of view, or a board's greatest tilt. Neither their axes nor their widths are given.

For each of the three, guesses are drawn that admit every pose that was seen. Gibbs sampling combines them
into accounts that explain the misses. The chance of seeing a pose is the share of accounts that admit it.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from robocal_ros.autocal.site import Site
from robocal_ros.kinematics.transforms import Array

_GUESSES, _ACCOUNTS, _SWEEPS = 2000, 48, 4

_UNEXPLAINED = 0.05
"""The chance of a miss within all three limits, as behind a cable that no model has."""

_NARROWEST = np.radians(8)
"""The half angle that a long lens leaves to a board's centre."""

_FINEST = np.radians(0.5)
"""Of a cone's axis and width: what the first moves can tell."""

_TRACKER_REACH, _CAMERA_REACH = 2.0, 0.3
"""The mean of the logarithm of the ratio by which sight goes beyond the distances at which it is proved."""

_TURNS_ALL_ROUND = 0.8
"""The chance that a tracker follows in any direction, as a laser tracker does and a camera bar does not."""

_MISSES_TO_DOUBT, _PLACES, _ODDS_FOR_ORIGIN = 0.2, 100, 10.0
"""From this share of misses on, the beam's start is sought among this many places, two reaches away."""


@dataclass(frozen=True, eq=False)
class _Limits:
    """K guesses: a view v (N, d) is admitted if `lower <= v @ axes.T <= upper`."""

    axes: Array
    lower: Array
    upper: Array
    weight: Array

    def admit(self, view: Array) -> Array:
        """(N, K)."""
        along = view.reshape(len(view), self.axes.shape[1]) @ self.axes.T
        return (along >= self.lower) & (along <= self.upper)

    def take(self, index: Array) -> "_Limits":
        return _Limits(self.axes[index], self.lower[index], self.upper[index], self.weight[index])


class Sight:
    """`eye` is the standing end. Of the joint vectors `missed`, leave out those that a shape explains."""

    def __init__(self, site: Site, eye: Array, seen: Array, missed: Array, rng: np.random.Generator) -> None:
        self._views = partial(site.views, standing=eye)
        from_riding, from_standing, lengths = self._views(seen)
        guesses = [
            _cones(from_riding, 0.0, rng),
            _cones(from_standing, _TURNS_ALL_ROUND * site.by_tracker, rng),
            _intervals(lengths, _TRACKER_REACH if site.by_tracker else _CAMERA_REACH, rng),
        ]
        admitted = [each.admit(view).astype(float) for each, view in zip(guesses, self._views(missed))]
        picked = [_draw(np.tile(each.weight, (_ACCOUNTS, 1)), rng) for each in guesses]
        for part in [0, 1, 2] * _SWEEPS:
            by_others = np.prod([admitted[k][:, picked[k]] for k in range(3) if k != part], axis=0)
            unexplained = by_others.T @ admitted[part]
            likelihood = _UNEXPLAINED ** (unexplained - unexplained.min(axis=1, keepdims=True))
            picked[part] = _draw(guesses[part].weight * likelihood, rng)
        self._accounts = [each.take(index) for each, index in zip(guesses, picked)]

    def chance(self, q: Array) -> Array:
        """(N,): that the target is seen, if no shape is in the way."""
        riding, standing, length = (k.admit(view) for k, view in zip(self._accounts, self._views(q)))
        return (riding & standing & length).mean(axis=1)


def find_eye(site: Site, seen: Array, missed: Array, unexplained: Array, rng: np.random.Generator) -> Array:
    """Where the beam starts. A tracker that was aligned to the cell has its frame's origin elsewhere, so
    other places compete with the origin by how well a cone on the tip explains the hits and the misses.

    `unexplained` are the misses in which no shape is between the target and the origin.
    """
    if not site.by_tracker or len(missed) < _MISSES_TO_DOUBT * (len(seen) + len(missed)):
        return site.standing

    def evidence(eye: Array, misses: Array) -> float:
        cones = _cones(site.views(seen, eye)[0], 0.0, np.random.default_rng(0))
        return float(cones.weight @ _UNEXPLAINED ** cones.admit(site.views(misses, eye)[0]).sum(axis=0))

    around = rng.normal(size=(_PLACES, 3)) * [1, 1, 0.3] + [0, 0, 0.3]
    places = 2 * site.chain.reach * around / np.linalg.norm(around, axis=1, keepdims=True)
    scores = [evidence(place, missed) for place in places]
    if np.mean(scores) < _ODDS_FOR_ORIGIN * evidence(site.standing, unexplained):
        return site.standing
    return places[np.argmax(scores)]


def _cones(seen: Array, all_round: float, rng: np.random.Generator) -> _Limits:
    """Cones around the directions `seen`. The prior is even in the logarithm of the half angle, with the
    first direction anywhere in the cone. Draws cover all scales, and the weights make up for that.
    """
    centre = seen.mean(axis=0) / np.linalg.norm(seen.mean(axis=0))
    off_centre, slack = np.exp(rng.uniform(np.log(_FINEST), np.log(np.pi), (2, _GUESSES)))
    aside = np.cross(centre, rng.normal(size=(_GUESSES, 3)))
    aside /= np.linalg.norm(aside, axis=1, keepdims=True)
    axes = np.cos(off_centre)[:, None] * centre + np.sin(off_centre)[:, None] * aside
    width = np.maximum(np.arccos((seen @ axes.T).min(axis=0).clip(-1, 1)), _NARROWEST) + slack
    lowest = np.where(width < np.pi, np.cos(width), -1.01)
    weight = off_centre * np.sin(off_centre) * slack / (width * (1 - lowest))
    lowest[0], weight[0] = -1.01, weight.sum() * all_round / (1 - all_round)
    return _Limits(axes, lowest, np.full(_GUESSES, np.inf), weight)


def _intervals(seen: Array, reach: float, rng: np.random.Generator) -> _Limits:
    nearer, further = np.exp(rng.exponential(reach, (2, _GUESSES)))
    return _Limits(np.ones((_GUESSES, 1)), seen.min() / nearer, seen.max() * further, np.ones(_GUESSES))


def _draw(weights: Array, rng: np.random.Generator) -> Array:
    """One index for each row of weights."""
    sums = np.cumsum(weights, axis=1)
    return np.argmax(sums >= rng.random((len(sums), 1)) * sums[:, -1:], axis=1)
