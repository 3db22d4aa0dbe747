"""Where a calibration expects the robot to be, and how sure it is."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.fitting.design import jacobian
from robocal_ros.calibration.hand_eye import camera_mount
from robocal_ros.calibration.measurements.camera import Camera, sight_axes
from robocal_ros.calibration.measurements.kinds import kind_of_label
from robocal_ros.calibration.measurements.measurement import samples_of
from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import Array, to_quaternion

FRAMES = ("instrument", "base")


def predict(
    calibration: Calibration,
    poses: Poses,
    frame: str = "instrument",
    tool: Array | None = None,
    instrument: str | None = None,
) -> Array:
    """(N, 4, 4): each row's target as its instrument would see it, or the tip link in the base link.

    A camera gives `camera_from_board`. A wire's end and a probe are given in the link that the fixtures stand
    on. A `tool`, as tip_from_tool (4, 4), takes the place of the target or the tip link.
    """
    is_camera = _is_camera(calibration, frame, tool, instrument)
    calibration, poses = _seen_from(calibration, poses, frame, tool, instrument)
    return (
        Camera().reported(View(calibration.model, poses)) if is_camera else calibration.model.predict(poses)
    )


def prediction_sigma(
    calibration: Calibration,
    poses: Poses,
    frame: str = "instrument",
    tool: Array | None = None,
    instrument: str | None = None,
) -> Array:
    """(N, 6): the standard deviation of `predict` along and about that frame's axes.

    It comes from the parameters' uncertainty. What the model leaves unexplained, `noise`, comes on top.
    """
    is_camera = _is_camera(calibration, frame, tool, instrument)
    calibration, poses = _seen_from(calibration, poses, frame, tool, instrument)
    if is_camera:
        return np.vstack([_board_sigma(calibration, poses.take(batch)) for batch in batches(len(poses))])
    covariance = calibration.pose_covariance(poses)
    axes = calibration.model.setup_from_base(poses)[:, :3, :3]
    variances = [((axes @ covariance[:, part, part]) * axes).sum(axis=2) for part in (slice(3), slice(3, 6))]
    return np.sqrt(np.maximum(np.hstack(variances), 0))


def predicted_instrument(calibration: Calibration, instrument: str | None = None) -> str:
    """Of several, a tracker is the default, and then a camera."""
    known = sorted(calibration.instruments, key=lambda name: (name != "tracker", name != Camera.name))
    if instrument and instrument not in known:
        raise UnknownNameError("calibrated instrument", instrument, known)
    return instrument or known[0]


def _is_camera(calibration: Calibration, frame: str, tool: Array | None, instrument: str | None) -> bool:
    """Whether a board's pose is asked for."""
    if frame != "instrument" or predicted_instrument(calibration, instrument) != Camera.name:
        return False
    if tool is not None and camera_mount(calibration) == "hand":
        raise InputError("A camera on the hand sees the tool in one place always. Pass --frame base.")
    return tool is None


def _board_sigma(calibration: Calibration, poses: Poses) -> Array:
    """By the camera's own derivatives, which hold its scale errors too."""
    seen = Camera().reported(View(calibration.model, poses))
    samples = replace(
        samples_of(Camera(), poses, {}), position=seen[:, :3, 3], orientation=to_quaternion(seen)
    )
    spread = np.tensordot(calibration.root, jacobian(calibration.model, samples), 1)
    return np.linalg.norm(np.einsum("prn,nrk->pnk", spread, sight_axes(samples.position)), axis=0)


def _own_labels(calibration: Calibration, frames: Mapping[str, Array], labels: Array, kind: str) -> Array:
    """The model's labels for those of a table. An instrument with one frame needs none."""
    own = [label for label in frames if kind_of_label(label, calibration.instruments) == kind]
    distinct, index = np.unique(labels, return_inverse=True)
    names = [
        own[0]
        if not label and len(own) == 1
        else label
        if label in own or kind == "tracker"
        else f"{kind}:{label}".rstrip(":")
        for label in distinct.tolist()
    ]
    return np.array(names, str)[index]


def _seen_from(
    calibration: Calibration, poses: Poses, frame: str, tool: Array | None, instrument: str | None
) -> tuple[Calibration, Poses]:
    """The robot with an exact target at the tool or the tip; for "base", with its instrument at the base."""
    if frame not in FRAMES:
        raise UnknownNameError("frame", frame, FRAMES)
    model = calibration.model
    poses.require_joints(model.nominal.joint_names)
    if frame == "instrument":
        kind = predicted_instrument(calibration, instrument)
        poses = replace(poses, setup=_own_labels(calibration, model.setups, poses.setup, kind))
        if tool is None:
            return calibration, replace(
                poses, target=_own_labels(calibration, model.targets, poses.target, kind)
            )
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
