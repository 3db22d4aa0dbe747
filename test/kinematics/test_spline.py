import numpy as np
import pytest
from scipy.interpolate import BPoly

from robocal_ros.kinematics.spline import controller_spline, segment_peaks


@pytest.mark.parametrize("given", [1, 2, 3])
def test_lines_cubics_and_quintics_match_scipys_hermite_polynomials(given):
    rng = np.random.default_rng(given)
    times, values = np.cumsum(rng.uniform(0.01, 2, 6)), rng.normal(size=(3, 6, 2))
    spline = controller_spline(times, *values[:given])
    expected = BPoly.from_derivatives(times, values[:given].transpose(1, 0, 2))
    at = np.linspace(times[0], times[-1], 20001)
    for order in range(3):
        np.testing.assert_allclose(spline(at, order), expected(at, order), atol=1e-8)
    np.testing.assert_allclose(
        segment_peaks(spline, 1).max(axis=0), abs(expected(at, 1)).max(axis=0), rtol=0.02
    )


def test_a_point_without_velocities_makes_its_two_segments_straight():
    spline = controller_spline(np.arange(4.0), np.arange(4.0)[:, None], np.array([[0], [np.nan], [0], [0]]))
    np.testing.assert_allclose(spline([0.25, 1.25, 2.25])[:, 0], [0.25, 1.25, 2 + 3 / 16 - 2 / 64])
