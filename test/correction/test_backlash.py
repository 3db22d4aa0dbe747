import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from motion_support import cell, gaps, largest_step, loop, with_model

from robocal_ros.calibration.measurements.samples import approach_from_order
from robocal_ros.correction.backlash import CROSSING, approach_along
from robocal_ros.correction.correct import correct
from robocal_ros.simulation.robot import hidden_model


def test_a_reversal_is_a_ramp_and_a_pause_keeps_the_side():
    q = CROSSING * np.array([[0, 1, 1, 0.75, 0.5, 0.5, 0, -5]]).T
    np.testing.assert_allclose(approach_along(q)[:, 0], [0, 1, 1, 0.5, 0, 0, -1, -1], atol=1e-12)


@given(st.lists(st.floats(-0.01, 0.01), min_size=3, max_size=12))
def test_sampling_and_splitting_a_path_change_nothing(corners):
    q = np.array(corners)[:, None]
    fine = np.interp(np.arange(7 * len(q) - 6) / 7, np.arange(len(q)), corners)[:, None]
    whole = approach_along(q)
    np.testing.assert_allclose(approach_along(fine)[::7], whole, atol=1e-9)
    np.testing.assert_allclose(approach_along(q[1:], whole[1]), whole[1:], atol=1e-9)


def test_backlash_is_taken_out_without_a_jump():
    arm, q = cell("industrial6"), loop("industrial6", 2000)
    truth = hidden_model(arm.chain, 3, effects=["backlash"])
    motion, plain = (correct(with_model("industrial6", m), q) for m in (truth, truth.with_effects(())))
    taken_out, play = motion.q - plain.q, truth.values[-6:]
    np.testing.assert_allclose(np.ptp(taken_out, axis=0), play, rtol=0.01)
    assert largest_step(taken_out / play) < 0.2
    sides, some = approach_from_order(motion.q), slice(20, None, 10)
    before, after = (gaps(truth.tip(m.q, sides)[some], arm.nominal(q[some]))[0] for m in (plain, motion))
    assert np.median(after) < 1e-6 and after.mean() < 0.25 * before.mean()
