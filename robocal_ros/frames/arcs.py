"""Fit the base frame and the swept axes to all arcs at once.

    measured = instrument_from_base @ deviation of the arc's axis @ FK(q) @ the arc's own reflector offset

The first axis may not deviate from nominal, the second by what is usual for a robot, later ones freely. So
the frame rests on the first two axes, and later ones only step in for what those leave open. Because the
joint values are used, a short arc or a reflector on the axis needs no special case: it tells what it can.
"""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.geometry import priors
from robocal_ros.frames.sweeps import Sweep
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, forward_kinematics, joint_positions, to_matrices
from robocal_ros.kinematics.transforms import Array, apply, exp_twist, invert, skew

ACROSS = [0, 1, 3, 4]
"""The components of a twist that move an axis, in its own frame."""

_FREEDOM = (1e-3, 1.0, 100.0)
LEAST_NOISE = 1e-7
_ANCHORED, _ANYWHERE = (
    1e-5,
    1e3,
)  # Deviations (m) of a reflector offset that is known, and of one that is not.


@dataclass(frozen=True, eq=False)
class Arcs:
    """N points on A arcs about K axes. The parameters are the base's twist, 4 an axis, then 3 an arc."""

    rows: Array  # (N,) indices into the samples
    arc: Array  # (N,)
    axis: Array  # (N,)
    measured: Array  # (N, 3)
    targets: Array  # (A,) reflector labels
    base_from_axis: Array  # (K, 4, 4) nominal, z along the axis
    axis_from_tip: Array  # (N, 4, 4) nominal
    tolerance: Array  # (K, 4): how far a real robot's axes usually are from nominal
    freedom: Array  # (K, 4): how far the fit lets them deviate


@dataclass(frozen=True, eq=False)
class Anchor:
    """One `arc`'s reflector is taken to be at `offset` along these `directions` (U, 3) of the tip link."""

    arc: int
    directions: Array
    offset: Array


@dataclass(frozen=True, eq=False)
class ArcFit:
    instrument_from_base: Array
    deviations: Array  # (K, 4, 4) in each axis's frame
    offsets: Array  # (A, 3) in the tip link
    used: Array  # (N,) false for an outlier
    noise: float


def collect_arcs(chain: Chain, samples: Samples, sweeps: list[Sweep]) -> Arcs:
    arcs = [(k, arc) for k, sweep in enumerate(sweeps) for arc in sweep.arcs]
    rows = np.concatenate([arc for _, arc in arcs])
    arc = np.repeat(np.arange(len(arcs)), [len(arc) for _, arc in arcs])
    axis, joints = np.array([k for k, _ in arcs])[arc], np.array([sweep.joint for sweep in sweeps])
    frames = axis_frames(chain, joint_positions(chain, samples.q[[sweep.arcs[0][0] for sweep in sweeps]]))
    base_from_axis = to_matrices(frames[joints, :, :, np.arange(len(joints))].transpose(1, 2, 0))
    usual, lever = priors(chain), np.linalg.norm(base_from_axis[:, :3, 3] - frames[0, 3, :, 0], axis=1)
    shift = np.hypot(max(usual.length, 1e-3), usual.angle * lever)
    tolerance = np.sqrt(joints + 1)[:, None] * np.c_[shift, shift, np.full((len(joints), 2), usual.angle)]
    freedom = tolerance * np.take(_FREEDOM, np.arange(len(joints)), mode="clip")[:, None]
    freedom[chain.slides[joints], :2] = 1e-6  # A slide has a direction, but no place.
    tips = invert(base_from_axis)[axis] @ forward_kinematics(chain, samples.q[rows])
    targets, freedom = samples.target[[arc[0] for _, arc in arcs]], np.minimum(freedom, 0.2)
    return Arcs(rows, arc, axis, samples.position[rows], targets, base_from_axis, tips, tolerance, freedom)


def points(arcs: Arcs, fit: ArcFit) -> Array:
    """Each reflector position (N, 3) in the frame of its fitted axis."""
    return apply(arcs.axis_from_tip, fit.offsets[arcs.arc])


def residuals(arcs: Arcs, fit: ArcFit) -> Array:
    """Measured less fitted (N, 3), in base axes."""
    fitted = apply((arcs.base_from_axis @ fit.deviations)[arcs.axis], points(arcs, fit))
    return apply(invert(fit.instrument_from_base), arcs.measured) - fitted


def gains(arcs: Arcs, anchor: Anchor, fit: ArcFit) -> tuple[Array, Array, Array]:
    """How the parameters move (P, ·): with the noise, the axes' usual errors, and the anchor's offset."""
    gain = np.linalg.pinv(_jacobian(arcs, anchor, fit), rcond=1e-14)
    noise, axes, anchored, _ = np.split(
        gain, np.cumsum([3 * fit.used.sum(), arcs.freedom.size, len(anchor.directions)]), axis=1
    )
    return noise, axes * (arcs.tolerance / arcs.freedom).ravel(), anchored / _ANCHORED


def spare(arcs: Arcs, fit: ArcFit) -> int:
    """Degrees of freedom left for estimating the noise."""
    return int(3 * fit.used.sum() - 4 * len(fit.deviations) - fit.offsets.size)


def minimise(arcs: Arcs, anchor: Anchor, fit: ArcFit) -> ArcFit:
    """Gauss-Newton with step halving, and the noise estimated on the way."""
    for _ in range(60):
        jacobian, misfit = _jacobian(arcs, anchor, fit), weighted_misfit(arcs, anchor, fit)
        step = np.linalg.lstsq(jacobian, misfit, rcond=1e-14)[0]
        settled = np.linalg.norm(jacobian @ step) < 1e-2
        for _ in range(10):
            moved = _moved(fit, step)
            if np.linalg.norm(weighted_misfit(arcs, anchor, moved)) <= np.linalg.norm(misfit):
                break
            step /= 2
        squares = np.square(residuals(arcs, moved)[fit.used]).sum()
        fit = replace(moved, noise=max(float(np.sqrt(squares / max(spare(arcs, fit), 1))), LEAST_NOISE))
        if settled and fit.noise > 0.9 * moved.noise:
            break
    return fit


def _moved(fit: ArcFit, step: Array) -> ArcFit:
    twists, end = np.zeros((len(fit.deviations), 6)), 6 + 4 * len(fit.deviations)
    twists[:, ACROSS] = step[6:end].reshape(-1, 4)
    return replace(
        fit,
        instrument_from_base=fit.instrument_from_base @ exp_twist(step[:6]),
        deviations=fit.deviations @ exp_twist(twists),
        offsets=fit.offsets + step[end:].reshape(-1, 3),
    )


def weighted_misfit(arcs: Arcs, anchor: Anchor, fit: ArcFit) -> Array:
    """The points' residuals, then those of the priors, each in units of its own deviation."""
    deviations = fit.deviations[:, [0, 1, 1, 0], [3, 3, 2, 2]] * [1, 1, -1, 1]
    return np.concatenate(
        [
            residuals(arcs, fit)[fit.used].ravel() / fit.noise,
            -(deviations / arcs.freedom).ravel(),
            anchor.directions @ (anchor.offset - fit.offsets[anchor.arc]) / _ANCHORED,
            -fit.offsets.ravel() / _ANYWHERE,
        ]
    )


def _jacobian(arcs: Arcs, anchor: Anchor, fit: ArcFit) -> Array:
    local, frames = points(arcs, fit), (arcs.base_from_axis @ fit.deviations)[arcs.axis]
    index, first = np.arange(len(local)), 6 + arcs.freedom.size
    by_axis = np.zeros((len(local), 3, len(fit.deviations), 4))
    by_axis[index, :, arcs.axis] = frames[:, :3, :3] @ _by_twist(local)[:, :, ACROSS]
    by_offset = np.zeros((len(local), 3, len(fit.offsets), 3))
    by_offset[index, :, arcs.arc] = frames[:, :3, :3] @ arcs.axis_from_tip[:, :3, :3]
    parts = [
        _by_twist(apply(frames, local)),
        by_axis.reshape(len(local), 3, -1),
        by_offset.reshape(len(local), 3, -1),
    ]
    data, unit = np.concatenate(parts, axis=2)[fit.used], np.eye(first + fit.offsets.size)
    return np.vstack(
        [
            data.reshape(-1, len(unit)) / fit.noise,
            unit[6:first] / arcs.freedom.reshape(-1, 1),
            anchor.directions @ unit[first + 3 * anchor.arc :][:3] / _ANCHORED,
            unit[first:] / _ANYWHERE,
        ]
    )


def _by_twist(places: Array) -> Array:
    """(N, 3, 6): how points move with a twist of their frame."""
    return np.concatenate([np.broadcast_to(np.eye(3), (len(places), 3, 3)), -skew(places)], axis=2)
