import numpy as np
import pytest
from scipy.stats import multivariate_normal

from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.normal import Normal, posterior
from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.calibration.measurements.tracker import ORIENTATION, POSITION


@pytest.mark.parametrize("size", [0, 1, 64, 65, 201])
def test_the_posterior_is_that_of_the_textbook(size):
    rng, count, noise = np.random.default_rng(size), 80, np.array([0.5, 2.0])
    design, residual = rng.normal(size=(size, 6, count)), rng.normal(size=(6, count))
    prior, sigma = rng.uniform(0.1, 1, size), np.repeat(noise, 3 * count)
    found = posterior(
        Normal.of(Columns.dense(design), residual, np.ones((2, count)), Layout((POSITION, ORIENTATION))),
        np.zeros(size),
        prior,
        noise,
    )
    a, r = design.reshape(size, 6 * count).T, residual.ravel()
    covariance = np.linalg.inv((a.T / sigma**2) @ a + np.diag(prior**-2))
    np.testing.assert_allclose(found.covariance, covariance, atol=1e-12)
    np.testing.assert_allclose(found.step, covariance @ a.T @ (r / sigma**2), atol=1e-10)
    assert not np.triu(found.root, 1).any()
    marginal = multivariate_normal(cov=np.diag(sigma**2) + (a * prior**2) @ a.T).logpdf(r)
    assert found.evidence == pytest.approx(marginal + len(r) * np.log(2 * np.pi) / 2)
