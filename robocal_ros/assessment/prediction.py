"""Where a calibration expects the robot to be, and how sure it is."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import Array

FRAMES = ("instrument", "base")


def predict(
    calibration: Calibration, poses: Poses, frame: str = "instrument", tool: Array | None = None
) -> Array:
    """(N, 4, 4): each row's target as its instrument would see it, or the tip link in the base link.

    A `tool`, as tip_from_tool (4, 4), takes the place of the target or the tip link.
    """
    calibration, poses = _seen_from(calibration, poses, frame, tool)
    return calibration.model.predict(poses)


def prediction_sigma(
    calibration: Calibration, poses: Poses, frame: str = "instrument", tool: Array | None = None
) -> Array:
    """(N, 6): the standard deviation of `predict` along and about that frame's axes.

    It comes from the parameters' uncertainty. What the model leaves unexplained, `noise`, comes on top.
    """
    calibration, poses = _seen_from(calibration, poses, frame, tool)
    covariance = calibration.pose_covariance(poses)
    axes = calibration.model.setup_from_base(poses)[:, :3, :3]
    variances = [((axes @ covariance[:, part, part]) * axes).sum(axis=2) for part in (slice(3), slice(3, 6))]
    return np.sqrt(np.maximum(np.hstack(variances), 0))


def _seen_from(
    calibration: Calibration, poses: Poses, frame: str, tool: Array | None
) -> tuple[Calibration, Poses]:
    """The robot with an exact target at the tool or the tip; for "base", with its instrument at the base."""
    if frame not in FRAMES:
        raise UnknownNameError("frame", frame, FRAMES)
    model = calibration.model
    poses.require_joints(model.nominal.joint_names)
    if frame == "instrument" and tool is None:
        return calibration, poses
    tool = np.eye(4) if tool is None else tool
    require_near_tip("The tool", tool[:3, 3], model.nominal)
    unlabelled = np.full(len(poses), "")
    poses = replace(poses, target=unlabelled)
    if frame == "base":
        robot = model.in_cell(replace(bare_model(model.nominal), targets={"": tool}))
        root = calibration.root[:, model.blocks.cell.stop :]
        return replace(calibration, model=robot, root=root), replace(poses, setup=unlabelled)
    uncertain = np.ones(len(model.values), bool)
    uncertain[model.blocks.frames] = [free.kind == "setup" for free in model.frame_parameters]
    return replace(
        calibration, model=replace(model, targets={"": tool}), root=calibration.root * uncertain
    ), poses
