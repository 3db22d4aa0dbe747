import numpy as np
from support import pinocchio_poses, random_q, shipped, simulated

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.correction.correct import correct
from robocal_ros.correction.motion import Tolerance
from robocal_ros.io.storage.folder import calibrated_urdf


def test_separate_targets_near_a_singularity_are_met_exactly():
    chain, _, samples = simulated()
    calibration, q = calibrate(chain, samples, "geometric"), random_q(chain, 400, seed=5)
    damped, motion = correct(calibration, q, tolerance=Tolerance(1.0, 1.0)), correct(calibration, q)
    rescued = (damped.position_error > 1e-4) & (motion.damping == 0)
    assert rescued.sum() > 0.3 * (damped.position_error > 1e-4).sum() > 0
    robot = shipped("industrial6")
    reached = pinocchio_poses(calibrated_urdf(calibration, robot), chain, motion.q[rescued])
    np.testing.assert_allclose(reached, pinocchio_poses(robot.text, chain, q[rescued]), atol=1e-6)
    assert np.abs(motion.correction[rescued]).max() < Tolerance().turn
