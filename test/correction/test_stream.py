import numpy as np
from motion_support import cell, gaps, loop, with_model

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
