"""How much the tool turned in some poses, which is what shows a point's offset on it.

An offset along the tool's direction t moves with R t. If R t is the same in all poses, a shift of the fixture
does as well. Its RMS deviation is √(1 − |R̄ t|²), for the mean rotation matrix R̄, and is least along R̄'s
first singular vector.
"""

import numpy as np

from robocal_ros.calibration.measurements.view import View
from robocal_ros.kinematics.transforms import Array


def least_turn(view: View) -> float:
    """The RMS angle (rad) by which the tool's steadiest direction turns against the setup."""
    return least_turn_of(view.pose)


def least_turn_of(poses: Array) -> float:
    steadiest = np.linalg.norm(poses[:, :3, :3].mean(axis=0), 2)
    return float(np.sqrt(max(1 - steadiest**2, 0.0)))
