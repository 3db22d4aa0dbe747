"""Columns in factors, against the same columns written out."""

import numpy as np
import pytest
from support import simulated

from robocal_ros.calibration.fitting.design import jacobian, scaled_jacobian, state_of
from robocal_ros.calibration.model.effects.catalogue import build
from robocal_ros.calibration.model.effects.learned import learned
from robocal_ros.calibration.model.structure import free_model
from robocal_ros.calibration.selection.curves import curve

BLOCKS = [slice(0, 3), slice(3, 6)]


@pytest.mark.parametrize("seed", range(3))
def test_every_product_is_that_of_the_whole_columns(seed):
    rng = np.random.default_rng(seed)
    chain, truth, samples = simulated("ur_type", 60, seed, orientation_noise=1e-4)
    model = free_model(chain, "geometric", truth.setups, truth.targets, orientation=True)
    state, scale = state_of(model, samples), rng.uniform(0.5, 2, (6, 60))
    effects = [
        curve(state, [(0, 16), (0, 32), (2, 16)]),
        *build(state),
        learned(state, 20, 2),
    ]
    model = model.with_effects(effects)
    columns, whole = scaled_jacobian(model, samples, scale), jacobian(model, samples) * scale
    assert sum(run.channel is not None for run in columns.runs) >= 4
    keep, rows, steps = (
        rng.random(len(whole)) < 0.6,
        rng.permutation(60)[:25],
        rng.normal(size=(2, len(whole))),
    )

    def assert_products(found, a, b):
        expected = [np.einsum("prn,qrn->pq", a[:, block], b[:, block]) for block in BLOCKS]
        np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-7)

    assert_products(columns.squared(BLOCKS), whole, whole)
    assert_products(columns.select(keep).products(columns, BLOCKS), whole[keep], whole)
    assert_products(columns.pull(scale, BLOCKS)[..., None], whole, scale[None])
    some = (whole * scale)[:, :, rows]
    assert_products(columns.take(rows, scale[:, rows]).squared(BLOCKS), some, some)
    np.testing.assert_allclose(columns.times(steps), np.tensordot(steps, whole, 1), atol=1e-9)
