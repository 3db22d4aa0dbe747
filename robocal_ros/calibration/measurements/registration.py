"""Find the instrument frames and reflector offsets on the nominal robot, with nothing to start from.

With R = base_from_instrument's rotation, each sample says `R y + x − R_tip t = p_tip`. For a given R this
is linear in x and t, so the least cost is a quadratic form in R's entries. That form is searched over a
grid of all rotations and then polished, which also works for flat or otherwise degenerate data.
"""

from collections.abc import Collection
from functools import cache

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import lookup
from robocal_ros.kinematics.transforms import Array, exp_twist, invert, nearest_rotation, rigid, skew

_GENERATORS = skew(np.eye(3))

_MOST_REWEIGHTINGS = 8
_STILL_SHRINKING = 0.8
"""Rows are weighted anew while that lowers the median distance to this share."""

_GRID, _POLISHED, _POLISHING_STEPS = 1000, 12, 12
"""A thousand rotations leave gaps of about 15°, which Gauss-Newton closes from the best few."""


def register(
    tips: Array, samples: Samples, in_base_frame: bool = False, at_tip: Collection[str] = ()
) -> tuple[dict[str, Array], dict[str, Array]]:
    """The setups and the targets, for `base_from_tip` (N, 4, 4). Those `at_tip` have no offset."""
    setups: dict[str, Array] = {}
    offsets = {label: np.zeros(3) for label in at_tip if label in samples.target}
    labels, counts = np.unique(samples.setup, return_counts=True)
    # A setup with few samples borrows the reflector offsets that larger ones have found.
    for label in labels[np.argsort(-counts, kind="stable")]:
        rows = samples.setup == label
        base_from_instrument, found = _fit_setup(tips[rows], samples.take(rows), offsets, in_base_frame)
        setups[str(label)], offsets = invert(base_from_instrument), offsets | found
    setups = dict(sorted(setups.items()))
    seen = lookup("setup", setups, samples.setup) @ tips
    targets = {
        label: rigid(target_rotation(seen, samples, samples.target == label), offsets[label])
        for label in sorted(offsets)
    }
    return setups, targets


def _fit_setup(
    tips: Array, samples: Samples, known: dict[str, Array], in_base_frame: bool
) -> tuple[Array, dict[str, Array]]:
    """`base_from_instrument` and the offsets that are not `known`, by reweighted least squares."""
    new = [str(label) for label in np.unique(samples.target) if label not in known]
    centre = np.zeros(3) if in_base_frame else np.median(samples.position, axis=0)
    points, goal = samples.position - centre, tips[:, :3, 3].copy()
    for label, offset in known.items():
        goal += (samples.target == label)[:, None] * (tips[:, :3, :3] @ offset)
    # Each residual is `design @ (R's entries, 1, x, offsets)`.
    design = np.concatenate(
        [
            np.einsum("ij,nk->nijk", np.eye(3), points).reshape(-1, 3, 9),
            -goal[:, :, None],
            np.broadcast_to(np.eye(3) * (not in_base_frame), (len(points), 3, 3)),
            *(-tips[:, :3, :3] * (samples.target == label)[:, None, None] for label in new),
        ],
        axis=2,
    )
    ridge = np.diag(np.r_[np.full(3, 1e-12), np.full(3 * len(new), 1e-8 * len(points))])
    distance, rotation = np.linalg.norm(points - np.median(points, axis=0), axis=1), np.eye(3)
    for attempt in range(_MOST_REWEIGHTINGS):
        scale = 2 * np.median(distance) + 1e-9
        weighted = (design / (1 + (distance / scale) ** 2)[:, None, None] ** 0.75).reshape(
            -1, design.shape[2]
        )
        gram = weighted.T @ weighted
        linear = -np.linalg.solve(gram[10:, 10:] + ridge, gram[10:, :10])
        if not in_base_frame:
            rotation = _best_rotation(
                gram[:10, :10] + gram[:10, 10:] @ linear, rotation if attempt > 1 else None
            )
        entries = np.append(rotation, 1.0)
        rest = linear @ entries
        distance = np.linalg.norm(design @ np.r_[entries, rest], axis=1)
        if attempt and 2 * np.median(distance) > _STILL_SHRINKING * scale:
            break
    return rigid(rotation, rest[:3] - rotation @ centre), dict(zip(new, rest[3:].reshape(-1, 3)))


@cache
def _rotation_grid() -> Array:
    matrices = Rotation.from_quat(np.random.default_rng(0).normal(size=(_GRID, 4))).as_matrix()
    return np.c_[matrices.reshape(-1, 9), np.ones(len(matrices))]


def _best_rotation(form: Array, start: Array | None) -> Array:
    """The rotation that minimises `v @ form @ v`, with v its nine entries and a one."""
    grid = _rotation_grid()
    best = grid[np.argsort(((grid @ form) * grid).sum(axis=1))[:_POLISHED], :9] if start is None else start
    rotations = best.reshape(-1, 3, 3)
    damping = (1e-9 * np.trace(form[:9, :9]) + 1e-30) * np.eye(3)
    for _ in range(_POLISHING_STEPS):
        slope = (_GENERATORS @ rotations[:, None]).reshape(-1, 3, 9)
        gradient = rotations.reshape(-1, 9) @ form[:9, :9] + form[9, :9]
        curvature = slope @ form[:9, :9] @ slope.transpose(0, 2, 1) + damping
        step = -np.linalg.solve(curvature, slope @ gradient[:, :, None])[:, :, 0].clip(-0.5, 0.5)
        rotations = exp_twist(np.c_[0 * step, step])[:, :3, :3] @ rotations
        if np.abs(step).max() < 1e-4:
            break
    entries = np.c_[rotations.reshape(-1, 9), np.ones(len(rotations))]
    return rotations[np.argmin(((entries @ form) * entries).sum(axis=1))]


def target_rotation(instrument_from_tip: Array, samples: Samples, rows: Array) -> Array:
    """How the target that these `rows` measure is turned on the tip; not at all if none of them tells."""
    if samples.orientation is None or not (rows := rows & np.isfinite(samples.orientation[:, 0])).any():
        return np.eye(3)
    measured = Rotation.from_quat(samples.orientation[rows]).as_matrix()
    return nearest_rotation(
        np.median(instrument_from_tip[rows, :3, :3].transpose(0, 2, 1) @ measured, axis=0)
    )
