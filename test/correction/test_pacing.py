from types import SimpleNamespace

import numpy as np
import pytest
from plan_support import peak, spline

from robocal_ros.correction.pacing import RAMP, paced


def timed(q, speed):
    return SimpleNamespace(q=q, **vars(paced(q, speed)))


@pytest.mark.parametrize("seed", range(20))
def test_any_path_keeps_to_the_speeds_and_ends_at_rest(seed):
    rng = np.random.default_rng(seed)
    steps = rng.normal(size=(rng.integers(2, 40), 3)).cumsum(axis=0) * 10 ** rng.uniform(-4, -1)
    steps *= rng.choice([0, 0.1, 1, 1, 1], (len(steps), 1))
    speed = rng.uniform(0.05, 1, 3)
    result = timed(steps.cumsum(axis=0), speed)
    assert np.diff(result.time).min() > 1e-4 and not result.velocities[[0, -1]].any()
    assert (np.abs(spline(result)(np.linspace(0, result.time[-1], 5000), 1)) <= speed).all()


def test_a_dense_line_ramps_up_and_cruises():
    result = timed(np.linspace([0, 0], [1, 0.5], 500), np.full(2, 0.25))
    assert result.time[-1] == pytest.approx(4 + RAMP, rel=0.02)
    assert peak(result) < 1.5 * 0.25 / RAMP


def test_corners_are_not_cut():
    result = timed(np.array([[0.0, 0], [1, 0], [2, 1]]), np.ones(2))
    x, y = spline(result)(np.linspace(0, result.time[-1], 200)).T
    np.testing.assert_allclose(y, np.maximum(x - 1, 0), atol=1e-12)
