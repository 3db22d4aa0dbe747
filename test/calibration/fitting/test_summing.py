"""Sums that are reused, against sums that are made afresh."""

from dataclasses import replace

import numpy as np
import pytest
from support import simulated

from robocal_ros.calibration.fitting import summing
from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly, with_physics
from robocal_ros.calibration.fitting.solver import fit
from robocal_ros.calibration.fitting.summing import Sums
from robocal_ros.calibration.model.structure import free_model


@pytest.fixture(scope="module")
def geometric():
    robot = {"effects": ["compliance", "backlash"]}
    chain, truth, samples = simulated("ur_type", 300, robot=robot, orientation_noise=1e-4, outliers=0.03)
    model = free_model(chain, "geometric", truth.setups, truth.targets, orientation=True)
    return fit_robustly(model, Observations.of(samples))


@pytest.mark.parametrize("many", [100, 1000])
def test_reweighted_sums_are_those_of_the_new_weights(geometric, monkeypatch, many):
    monkeypatch.setattr(summing, "_MANY_SAMPLES", many)
    last = with_physics(geometric)
    model, count = last.model, len(last.model.values)
    data = replace(last.data, weight=np.where(np.arange(300) % 7, last.data.weight, np.arange(300) % 2 / 2))
    first = Sums.of(model, last.data, last.residual, count)
    reused = first.again(model.moved(np.zeros(count)), data, last.residual, np.zeros(count))
    assert reused.model is model and bool(reused.shares) == (many < 300)
    fresh = Sums.of(model, data, last.residual, count)
    np.testing.assert_allclose(reused.normal.matrix, fresh.normal.matrix, atol=1e-7)
    np.testing.assert_allclose(reused.normal.vector, fresh.normal.vector, atol=1e-10)
    np.testing.assert_allclose(
        cross_validate(replace(last, data=data, sums=reused)),
        cross_validate(replace(last, data=data, sums=replace(fresh, shares=None))),
        atol=1e-9,
    )


@pytest.mark.parametrize("many", [100, 1000])
def test_a_held_out_residual_is_that_of_a_fit_without_its_fold(geometric, monkeypatch, many):
    monkeypatch.setattr(summing, "_MANY_SAMPLES", many)
    whole = with_physics(geometric)
    own = (whole.data.fold == 3) & ~whole.outliers
    without = fit(whole.model, whole.data.take(whole.data.fold != 3), prior=whole.solution.prior)
    expected = residuals(without.model, whole.data.samples.take(own))
    change = np.abs(expected - whole.residual[:, own]).mean()
    assert np.abs(cross_validate(whole)[:, own] - expected).mean() < 0.05 * change
