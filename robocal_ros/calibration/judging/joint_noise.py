"""Split what a fit leaves into the robot's part and the sensor's.

What a model misses of an arm is mostly in its joints' angles. That part of a residual follows the levers of
each pose, and the sensor's part does not. With Jᵢ (R,) the change of the reading with joint i,

    cov(residual) = Σᵢ sᵢ² Jᵢ Jᵢᵀ + diag(noise²).

The logarithms of s and of the noise are found by Fisher scoring, under Gaussian priors.
"""

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.measurements.kinds import kinds_of
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_USUAL = 6e-5
"""What geometry and a few effects leave of an industrial arm's joint (rad), or of a slide's half reach."""

_BETWEEN_ARMS, _BETWEEN_JOINTS, _BETWEEN_SENSORS = 1.5, 0.4, 1.0
"""Standard deviations of those logarithms."""

_MOST_SAMPLES, _MOST_STEPS, _SETTLED = 400, 20, 0.02


def joint_noise(chain: Chain, data: Observations, residual: Array, by_joint: Array) -> Array:
    """s (m,), from residuals (R, N) and their derivatives by the moving joints (m, R, N)."""
    layout, joints = data.layout, len(by_joint)
    rows = np.flatnonzero(data.weight > 0)
    rows = rows[:: len(rows) // _MOST_SAMPLES + 1]
    blocks = np.flatnonzero((layout.levers(1.0) > 0) & data.measured[:, rows].any(axis=1))
    member = layout.expand(np.eye(len(layout.blocks))[:, blocks])  # (R, blocks)
    used = member.any(axis=1)
    measured = layout.expand(data.measured)[used][:, rows].T
    left, levers = residual[used][:, rows].T * measured, by_joint[:, used][:, :, rows].transpose(0, 2, 1)
    of_blocks = member[used].T[:, None, :, None] * measured[:, :, None] * np.eye(used.sum())
    parts = np.concatenate([levers[..., None] * levers[..., None, :], of_blocks])  # (C, N, R, R)

    seen = np.sqrt((left**2).sum(axis=0) @ member[used] / (measured.sum(axis=0) @ member[used])) + 1e-8
    usual = np.array([kind.usual_noise for kind in kinds_of(data.samples) for _ in kind.blocks])[blocks]
    mean = np.log(
        np.r_[
            _USUAL * np.where(chain.slides, chain.reach / 2, 1.0),
            np.where(layout.is_length[blocks], usual, seen),
        ]
    )
    covariance = np.diag(
        np.r_[np.full(joints, _BETWEEN_JOINTS**2), np.full(len(blocks), _BETWEEN_SENSORS**2)]
    )
    covariance[:joints, :joints] += _BETWEEN_ARMS**2
    precision, logs = np.linalg.inv(covariance), np.r_[mean[:joints], np.log(seen) - 0.5]
    for _ in range(_MOST_STEPS):
        scaled = parts * np.exp(2 * logs)[:, None, None, None]
        inverse = np.linalg.inv(scaled.sum(axis=0) + (~measured[:, :, None] + 1e-20) * np.eye(used.sum()))
        shares, pull = inverse @ scaled, (inverse @ left[:, :, None])[:, :, 0]
        slope = np.einsum("cnij,nij->c", scaled, pull[:, :, None] * pull[:, None, :] - inverse)
        flat = shares.reshape(len(logs), -1)
        information = 2 * flat @ shares.swapaxes(2, 3).reshape(len(logs), -1).T
        step = np.linalg.solve(information + precision, slope - precision @ (logs - mean))
        logs = logs + step / max(np.abs(step).max(), 1.0)
        if np.abs(step[:joints]).max() < _SETTLED:
            break
    return np.exp(logs[:joints])
