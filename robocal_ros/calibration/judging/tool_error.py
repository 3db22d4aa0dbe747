"""The error of the tool that a model is expected to have, where no instrument has measured it.

Robots are drawn from the rival accounts of the samples, each with errors of its joints that no model holds.
A model is compared with each of them as a tracker would compare it: at the tip link, in poses that were not
measured, after the tracker's frame and the reflector's offset are fitted.
"""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.judging.accuracy import Accuracy, Errors
from robocal_ros.calibration.judging.rivals import Rivals
from robocal_ros.calibration.measurements.samples import Poses, make_poses
from robocal_ros.calibration.model.model import Model, bare_model
from robocal_ros.calibration.model.parameters import FrameParameter
from robocal_ros.calibration.result import Estimate
from robocal_ros.calibration.selection.candidates import motion_channels
from robocal_ros.kinematics.forward import frame_motions
from robocal_ros.kinematics.transforms import Array, pose_error

POSES = 100
"""For a mean that is good to some 5%."""

_DRAWS = 300
"""Robots, of which the worst hundredth decides whether a model may do harm."""


@dataclass(frozen=True, eq=False)
class ToolError:
    """What takes the place of a tracker's figures in a calibration."""

    noise: Array  # per axis: the position (m) that the model misses
    accuracies: tuple[Accuracy, Accuracy, Accuracy]  # of the nominal robot, the URDF and the full model
    urdf_model: Model
    estimate: Estimate
    refusal: str | None


@dataclass(frozen=True, eq=False)
class LikelyRobots:
    """D robots at N poses, as displacements (D, 6, N) of the tip from `tips` (N, 4, 4), in base axes."""

    poses: Poses
    tips: Array
    displacement: Array
    frames: Array  # (12, 6, N): what a tracker's frame and a reflector could take up
    missed: float  # per axis (m), by the joints' errors alone

    @staticmethod
    def of(rivals: Rivals, q: Array, payload: float | None) -> "LikelyRobots":
        rng, chain = np.random.default_rng(0), rivals.model.nominal
        poses = make_poses(chain.joint_names, q, approach=rng.choice([-1.0, 1.0], q.shape), payload=payload)
        frames = tuple(FrameParameter(kind, "", k) for kind in ("setup", "target") for k in range(6))
        robot = rivals.model.in_cell(replace(bare_model(chain), frame_parameters=frames, values=np.zeros(12)))
        design = columns(robot, poses, 6)
        counts = np.diff(np.round(np.cumsum(np.r_[0, rivals.probability]) * _DRAWS).astype(int))
        steps = np.vstack([each.draws(count, rng) for each, count in zip(rivals.accounts, counts) if count])
        displacement = np.tensordot(steps[:, rivals.model.blocks.cell.stop :], design[12:], 1)
        axes = robot.frames(q)
        by_joint = (
            frame_motions(axes, axes[-1, 3], 6)[motion_channels(chain)] * rivals.joint_noise[:, None, None]
        )
        displacement += np.einsum(
            "djn,jkn->dkn", rng.normal(size=(len(steps), len(by_joint), len(q))), by_joint
        )
        missed = float(np.sqrt((by_joint[:, :3] ** 2).sum(axis=0).mean()))
        return LikelyRobots(poses, robot.tip(q), displacement, design[:12], missed)

    def errors(self, model: Model) -> Array:
        """(D, 2, N): the lengths of the model's errors of position and of orientation, against each robot."""
        poses = self.poses
        left = self.displacement - pose_error(model.tip(poses.q, poses.approach, poses.payload), self.tips).T
        # Positions place the tracker and the reflector; orientations then say how the target is turned.
        for frames, part in ((self.frames[:9], slice(3)), (self.frames[9:], slice(3, 6))):
            taken = left[:, part].reshape(len(left), -1) @ np.linalg.pinv(
                frames[:, part].reshape(len(frames), -1), 1e-6
            )
            left = left - np.tensordot(taken, frames, 1)
        return np.linalg.norm(left.reshape(len(left), 2, 3, -1), axis=2)

    def mean_errors(self, model: Model) -> Array:
        """(D,) of position."""
        return self.errors(model)[:, 0].mean(axis=1)

    def accuracy(self, model: Model, with_orientation: bool) -> Accuracy:
        """Each figure is the median over the robots."""
        errors = self.errors(model)
        figures = np.median(
            [errors.mean(axis=2), np.sqrt((errors**2).mean(axis=2)), errors.max(axis=2)], axis=1
        )
        return Accuracy(*(Errors(*part.tolist()) for part in figures.T[: 1 + with_orientation]))
