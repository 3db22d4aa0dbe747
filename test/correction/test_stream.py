import numpy as np
import pytest
from motion_support import cell, gaps, loop, with_model
from support import random_q

from robocal_ros.correction.motion import Tolerance
from robocal_ros.correction.stream import Stand, correct_targets, stand_at
from robocal_ros.simulation.robot import hidden_model


def test_targets_get_the_same_joints_however_they_are_batched():
    arm, q = cell("industrial6"), loop("industrial6", 400)[:140]
    truth = hidden_model(arm.chain, 3, effects=["backlash"])
    calibration, before, parts = with_model("industrial6", truth), Stand(q[0]), []
    whole = correct_targets(calibration, q, before, 0.0, Tolerance())
    for batch in np.split(q, [1, 2, 9, 30, 31, 64, 100]):
        parts.append(correct_targets(calibration, batch, before, 0.0, Tolerance()))
        before = stand_at(parts[-1])
    np.testing.assert_allclose(np.vstack([part.q for part in parts]), whole.q, atol=1e-6)
    assert gaps(truth.tip(whole.q[-1:], np.sign(q[-1:] - q[-2])), arm.nominal(q[-1:]))[0] < 1e-6
    for _ in range(10):
        before = stand_at(correct_targets(calibration, q[-1:], before, 0.0, Tolerance()))
    np.testing.assert_allclose(before.q, whole.q[-1], atol=1e-6)


@pytest.mark.parametrize("name", ["ur_type", "industrial6", "arm7", "scara"])
def test_the_correction_before_is_a_guess_that_changes_no_answer(name):
    """Nor near singularities, nor after a jump that makes it a bad guess."""
    arm, rng = cell(name), np.random.default_rng(0)
    calibration = with_model(name, hidden_model(arm.chain, 3, effects=["backlash", "periodic"]))
    q = random_q(arm.chain, 240)
    q[:120, -2] = rng.normal(0, 0.05, 120)
    before, damped = Stand(q[0]), 0
    for target in q.repeat(2, axis=0) + rng.normal(0, 1e-3, (480, q.shape[1])):
        warm, cold = (
            correct_targets(calibration, target[None], stand, 0.0, Tolerance())
            for stand in (before, before._replace(correction=None))
        )
        np.testing.assert_allclose(warm.q, cold.q, atol=3e-6, rtol=0)
        assert (warm.damping > 0) == (cold.damping > 0) and warm.feasible == cold.feasible
        before, damped = stand_at(warm), damped + (cold.damping[0] > 0)
    assert q.shape[1] != 6 or 50 < damped < 400
