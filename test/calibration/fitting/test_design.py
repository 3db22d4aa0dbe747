"""The analytic columns, against finite differences and against the identities between them."""

from dataclasses import replace

import numpy as np
import pytest
from support import SHIPPED, simulated

from robocal_ros.calibration.fitting.design import columns, residuals
from robocal_ros.calibration.model.effects.catalogue import build
from robocal_ros.calibration.model.effects.learned import learned
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.structure import free_model
from robocal_ros.kinematics.forward import frame_motions
from robocal_ros.kinematics.transforms import from_rotvec, to_quaternion


@pytest.mark.parametrize("name", SHIPPED)
def test_every_column_agrees_with_finite_differences(name):
    chain, truth, samples = simulated(name, 12, robot={"targets": 2, "setups": 2})
    model = free_model(chain, "geometric", truth.setups, truth.targets, orientation=True)
    model = model.moved(np.random.default_rng(0).normal(0, 0.03, len(model.values)))
    samples = replace(samples, payload=np.arange(12.0))
    state = State(chain, samples.q, samples.approach, samples.payload)
    model = model.with_effects([*build(state), learned(state, 4, 2.0)])
    seen = model.predict(samples)
    samples = replace(samples, position=seen[:, :3, 3], orientation=to_quaternion(seen))
    for i, column in enumerate(columns(model, samples, 6)):
        step = 1e-8 * np.eye(len(model.values))[i]
        numeric = -residuals(model.moved(step), samples) / 1e-8
        np.testing.assert_allclose(
            column, numeric, atol=1e-5 * max(np.abs(column).max(), 1), err_msg=model.parameters[i].name
        )


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("prismatic", [False, True])
def test_dependent_columns_in_standard_dh_frames(seed, prismatic):
    rng = np.random.default_rng(seed)
    theta, d, a, alpha = rng.normal(size=4)
    before = from_rotvec(rng.normal(size=3), rng.normal(size=3))
    after = before @ from_rotvec([0, 0, d], [0, 0, theta]) @ from_rotvec([a, 0, 0], [alpha, 0, 0])
    frames = np.array([before[:3].T, after[:3].T])[..., None]
    (x0, y0, z0, _, _, rz0), (x, y, z, _, ry, rz) = frame_motions(frames, rng.normal(size=(3, 1)), 6).reshape(
        2, 6, 6
    )
    sin, cos = np.sin(alpha), np.cos(alpha)
    if prismatic:  # Theta is then a constant, so these hold at every pose.
        across = cos * y - sin * z
        np.testing.assert_allclose(x0, np.cos(theta) * x - np.sin(theta) * across, atol=1e-12)
        np.testing.assert_allclose(y0, np.sin(theta) * x + np.cos(theta) * across, atol=1e-12)
    np.testing.assert_allclose(z0, sin * y + cos * z, atol=1e-12)
    np.testing.assert_allclose(rz0, a * cos * y - a * sin * z + sin * ry + cos * rz, atol=1e-12)
