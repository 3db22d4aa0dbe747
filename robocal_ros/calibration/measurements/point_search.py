"""Find a point on the tool from a fixture that it touches or is tied to, with nothing to start from.

With the offset t, the point is at `p_tip + R_tip t`, and the fixture then follows in closed form. So only
t is searched (variable projection), from a few starts, and stray samples are weighted down in rounds.
"""

from collections.abc import Callable, Collection, Sequence

import numpy as np

from robocal_ros.kinematics.transforms import Array, translation

Misfit = Callable[[Array, Array], Array]
"""From the points (N, 3) and their weights (N,) to what the best fixtures leave (N, components)."""

_STARTS = 0.15 * np.array([[0, 0, 0], [0, 0, 1], [1, 0, 0], [0, 1, 0], [0, 0, -1]])
"""Metres: the tip itself, and a usual tool along each axis."""

_PULL = 0.02
"""Each metre of offset counts as this much misfit in one sample, so that an unobservable one stays zero."""

_NEAR = 0.02
"""Metres. Further starts are needless once one fits this well, or two end this close together."""

_STRAY = 3.0
"""A sample with this many times the median misfit gets half the weight."""

_MOST_ROUNDS, _MOST_STEPS, _STILL_SHRINKING = 4, 12, 0.9
"""Rounds and steps go on while each lowers the misfit to this share. The solver does the rest."""

_NUDGE, _SETTLED = 1e-6, 1e-4


def find_points(
    tips: Array, labels: Array, misfit: Misfit, at_tip: Collection[str] = (), hint: Array | None = None
) -> tuple[dict[str, Array], Array, Array]:
    """`tip_from_target` for each label, and each sample's point (N, 3) and weight (N,).

    `hint` is an offset to try first.
    """
    names, index = np.unique(labels, return_inverse=True)
    free = ~np.isin(names, list(at_tip))[:, None]

    def points(offsets: Array) -> Array:
        return tips[:, :3, 3] + np.einsum(
            "nak,nk->na", tips[:, :3, :3], (offsets.reshape(-1, 3) * free)[index]
        )

    def refined(offsets: Array, weight: Array) -> tuple[float, Array, Array]:
        """The median misfit, the offsets, and the weights for the next round."""
        offsets = _minimise(lambda t: (misfit(points(t), weight) * weight[:, None]).ravel(), offsets)
        left = np.linalg.norm(misfit(points(offsets), weight), axis=1)
        return float(np.median(left)), offsets, 1 / (1 + (left / (_STRAY * np.median(left) + 1e-9)) ** 2)

    found: list[tuple[float, Array, Array]] = []
    for start in _STARTS if hint is None else (hint, *_STARTS):
        found.append(refined(np.tile(start, len(names)), np.ones(len(tips))))
        agrees = any(np.abs(other - found[-1][1]).max() < _NEAR for _, other, _ in found[:-1])
        if found[-1][0] < _NEAR or agrees:
            break
    left, offsets, weight = min(found, key=lambda entry: entry[0])
    for _ in range(_MOST_ROUNDS):
        last, (left, offsets, weight) = left, refined(offsets, weight)
        if left > _STILL_SHRINKING * last:
            break
    targets = dict(zip(names.tolist(), translation(offsets.reshape(-1, 3) * free)))
    return targets, points(offsets), weight


def _minimise(misfit: Callable[[Array], Array], start: Array) -> Array:
    """Gauss-Newton on differences, with steps halved until they help."""

    def residual(offsets: Array) -> Array:
        return np.r_[misfit(offsets), _PULL * offsets]

    offsets, left = start, residual(start)
    for _ in range(_MOST_STEPS):
        slope = np.array([residual(offsets + nudge) - left for nudge in _NUDGE * np.eye(len(start))]) / _NUDGE
        step = -np.linalg.lstsq(slope.T, left, rcond=None)[0]
        while np.abs(step).max() > _SETTLED and (trial := residual(offsets + step)) @ trial > left @ left:
            step /= 2
        if np.abs(step).max() <= _SETTLED:
            break
        offsets, left, last = offsets + step, trial, left
        if left @ left > _STILL_SHRINKING * (last @ last):
            break
    return offsets


def steadiest_point(groups: Sequence[Array]) -> Array:
    """The offset that moves least within each group of `base_from_tip` (N, 4, 4), as about a pivot."""
    moves = np.concatenate([(tips - tips.mean(axis=0))[:, :3] for tips in groups]).reshape(-1, 4)
    return np.linalg.lstsq(np.r_[moves[:, :3], _PULL * np.eye(3)], np.r_[-moves[:, 3], 0, 0, 0], rcond=None)[
        0
    ]


def weighted_solve(design: Array, goal: Array, weight: Array) -> Array:
    return np.linalg.lstsq(design * weight[:, None], goal * weight, rcond=1e-9)[0]


def fixture_names(labels: Array, setups: Array) -> Array:
    """A fixture in a further `setup` is another fixture: "socket@2" for the setup "contact:2"."""
    if (setups == setups[0]).all() and ":" not in setups[0]:
        return labels
    places = np.char.partition(setups, ":")[:, 2]
    return np.where(places == "", labels, np.char.add(np.char.add(labels, "@"), places))
