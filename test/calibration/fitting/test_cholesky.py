"""The short cuts, against NumPy's plain solutions."""

import numpy as np
import pytest

from robocal_ros.calibration.fitting import cholesky


def system(size):
    rng = np.random.default_rng(size)
    design = rng.normal(size=(size, 2 * size))
    return design @ design.T, rng.normal(size=size)


@pytest.mark.parametrize("known", [0, 70, 149, 150])
def test_a_known_corner_gives_the_same_factor(known):
    matrix, _ = system(150)
    whole = np.linalg.cholesky(matrix)
    np.testing.assert_allclose(cholesky.factor(matrix, known=whole[:known, :known]), whole, atol=1e-10)


@pytest.mark.parametrize("dropped", [[], [0], [29], [10, 11, 25], range(20, 30)])
def test_some_unknowns_are_solved_as_if_the_others_were_absent(dropped):
    matrix, vector = system(30)
    keep, expected = ~np.isin(np.arange(30), dropped), np.zeros(30)
    expected[keep] = np.linalg.solve(matrix[keep][:, keep], vector[keep])
    np.testing.assert_allclose(
        cholesky.substitute_some(cholesky.factor(matrix), vector, keep), expected, atol=1e-12
    )
