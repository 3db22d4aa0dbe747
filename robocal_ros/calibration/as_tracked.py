"""Any calibration as if a tracker at the base had made it, for the uses that speak of a reflector's error.

What all poses share, a shift of the base or of the reflector, is no error to a tracker, whose frames take it
up. So for robot parameters with columns A and frames with columns F, the frames follow as −A F⁺.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import FrameParameter
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array, translation

_POSES, _DRAWS = 200, 2000

_FEWEST_POSES = 20
"""At fewer, the frames would take up much of the robot's own error."""

_UNSEEN = 1e-4
"""Against the largest, the singular value of a frame's component that the poses do not show."""


def is_tracked(calibration: Calibration) -> bool:
    """Whether all its frames are those of reflectors, and of trackers that stand still against the base."""
    return calibration.instruments == ("tracker",) and not calibration.model.carrier


def as_tracked(
    calibration: Calibration, point: Array, label: str = "", q: Array | None = None
) -> Calibration:
    """With one setup, the base link itself, and one target: `label`, at `point` in the tip link.

    The frames are fitted at the poses `q` if those are enough, and else all over the calibrated range.
    """
    model, covered = calibration.model, calibration.range
    frames = (
        *(FrameParameter("setup", "", k) for k in range(6)),
        *(FrameParameter("target", label, k) for k in range(3)),
    )
    values = np.r_[np.zeros(6), point]
    robot = model.in_cell(
        Model(model.nominal, {"": np.eye(4)}, {label: translation(point)}, frames, values=values)
    )
    if q is None or len(q) < _FEWEST_POSES:
        q = np.random.default_rng(0).uniform(covered.lower, covered.upper, (_DRAWS, len(covered.lower)))
        q = q[np.argsort(covered.outside(q), kind="stable")]
    design = columns(robot, make_poses(model.nominal.joint_names, q[:_POSES])).reshape(len(robot.values), -1)
    root = calibration.root[:, model.blocks.cell.stop :]
    following = -root @ design[len(frames) :] @ np.linalg.pinv(design[: len(frames)], _UNSEEN)
    return replace(calibration, model=robot, root=np.c_[following, root], instruments=("tracker",))
