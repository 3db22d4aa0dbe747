"""The error of the tool that a model is expected to have, where no instrument has measured it.

Robots are drawn from the rival accounts of the samples, each with errors of its joints that no model holds.
A model is compared with each of them as a tracker would compare it: at the target, in poses that were not
measured, after the tracker's frame and the reflector's offset are fitted.
"""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.judging.accuracy import Accuracy, Errors
from robocal_ros.calibration.judging.rivals import Rivals
from robocal_ros.calibration.measurements.samples import Poses, Samples, make_poses
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.building import motion_channels
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import FrameParameter
from robocal_ros.calibration.result import Estimate
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import frame_motions
from robocal_ros.kinematics.transforms import Array, from_rotvec, invert, pose_error, translation

_POSES = 100
"""For a mean that is good to some 5%."""

_ALIGNING_LEVER = 0.05
"""Metres. So short a lever leaves the positions to decide all that they can."""

_UNSEEN = 1e-4
"""Against the largest, the singular value of a frame's component that the poses do not show."""

_WARY = 1.3
"""Real noise is neither even nor Gaussian, so harm is judged with this many times the posterior's spread."""

_DRAWS = 300
"""Robots, of which the worst hundredth decides whether a model may do harm."""


@dataclass(frozen=True, eq=False)
class ToolError:
    """What takes the place of a tracker's figures in a calibration."""

    noise: Array  # per axis: the position (m) that the model misses
    accuracies: tuple[Accuracy, Accuracy, Accuracy]  # of the nominal robot, the URDF and the full model
    urdf_model: Model
    estimate: Estimate
    refusals: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class LikelyRobots:
    """D robots at N poses, as displacements (D, 6, N) of the tool from `tools` (N, 4, 4), in base axes."""

    poses: Poses
    tool: Array  # tip_from_tool: at the target, in the tip's axes
    tools: Array
    likely: Array
    wary: Array  # with more doubt, and without the errors that no model holds
    frames: Array  # (12, 6, N): what a tracker's frame and a reflector could take up
    missed: float  # per axis (m), by the joints' errors alone

    @staticmethod
    def of(rivals: Rivals, poses: Poses) -> "LikelyRobots":
        rng, chain, q = np.random.default_rng(0), rivals.model.nominal, poses.q
        tool = translation(next(iter(rivals.model.targets.values()))[:3, 3])
        frames = tuple(FrameParameter(kind, "", k) for kind in ("setup", "target") for k in range(6))
        robot = rivals.model.in_cell(Model(chain, {"": np.eye(4)}, {"": tool}, frames, values=np.zeros(12)))
        design = columns(robot, poses, 6)
        counts = np.diff(np.round(np.cumsum(np.r_[0, rivals.probability]) * _DRAWS).astype(int))
        steps = np.repeat([each.step for each in rivals.accounts], counts, axis=0)
        deviations = np.vstack([each.deviations(count, rng) for each, count in zip(rivals.accounts, counts)])
        expected, doubt = (
            np.tensordot(each[:, rivals.model.blocks.cell.stop :], design[12:], 1)
            for each in (steps, deviations)
        )
        tools = robot.predict(poses)
        by_joint = (
            frame_motions(robot.frames(q), tools[:, :3, 3].T, 6)[motion_channels(chain)]
            * rivals.joint_noise[:, None, None]
        )
        unmodelled = np.einsum("djn,jkn->dkn", rng.normal(size=(len(steps), len(by_joint), len(q))), by_joint)
        missed = float(np.sqrt((by_joint[:, :3] ** 2).sum(axis=0).mean()))
        return LikelyRobots(
            poses, tool, tools, expected + doubt + unmodelled, expected + _WARY * doubt, design[:12], missed
        )

    def _displacement_of(self, model: Model) -> Array:
        poses = self.poses
        return pose_error(model.tip(poses.q, poses.approach, poses.payload) @ self.tool, self.tools).T

    def aligned(self, plain: Model, full: Model) -> Model:
        """`plain` with the base and tip frames that put it where `full` is, as a `Fallback` needs it."""
        weight = np.repeat([1.0, _ALIGNING_LEVER], 3)[:, None]
        gap = (self._displacement_of(full) - self._displacement_of(plain)) * weight
        step = gap.ravel() @ np.linalg.pinv((self.frames * weight).reshape(12, -1), _UNSEEN)
        base, at_tool = (from_rotvec(twist[:3], twist[3:]) for twist in step.reshape(2, 6))
        return plain.in_cell(Model(plain.nominal, {"": base}, {"": self.tool @ at_tool @ invert(self.tool)}))

    def errors(self, model: Model, wary: bool = False) -> Array:
        """(D, 2, N): the lengths of the model's errors of position and of orientation, against each robot."""
        left = (self.wary if wary else self.likely) - self._displacement_of(model)
        # Positions place the tracker and the reflector; orientations then say how the target is turned.
        for frames, part in ((self.frames[:9], slice(3)), (self.frames[9:], slice(3, 6))):
            taken = left[:, part].reshape(len(left), -1) @ np.linalg.pinv(
                frames[:, part].reshape(len(frames), -1), _UNSEEN
            )
            left = left - np.tensordot(taken, frames, 1)
        return np.linalg.norm(left.reshape(len(left), 2, 3, -1), axis=2)

    def mean_errors(self, model: Model, wary: bool = False) -> Array:
        """(D,) of position."""
        return self.errors(model, wary)[:, 0].mean(axis=1)

    def accuracy(self, model: Model, with_orientation: bool) -> Accuracy:
        """Each figure is the median over the robots."""
        errors = self.errors(model)
        figures = np.median(
            [errors.mean(axis=2), np.sqrt((errors**2).mean(axis=2)), errors.max(axis=2)], axis=1
        )
        return Accuracy(*(Errors(*part.tolist()) for part in figures.T[: 1 + with_orientation]))


def poses_anywhere(chain: Chain, samples: Samples) -> Poses:
    return _poses(np.random.default_rng(0).uniform(*chain.span, (_POSES, samples.q.shape[1])), samples)


def poses_within(covered: Range, samples: Samples) -> Poses:
    """Fresh poses in the range, with the mean and the covariance of the samples' joints."""
    mixes = np.random.default_rng(0).normal(size=(10 * _POSES, samples.q.shape[1]))
    centred = samples.q - (mean := samples.q.mean(axis=0))
    q = (
        mean + mixes @ np.linalg.qr(centred / np.sqrt(len(centred)), "r")
        if len(centred) >= len(mean)
        else samples.q
    )
    return _poses(q[np.argsort(covered.outside(q), kind="stable")[:_POSES]], samples)


def _poses(q: Array, samples: Samples) -> Poses:
    approach = np.random.default_rng(0).choice([-1.0, 1.0], q.shape)
    payload = None if samples.payload is None else np.median(samples.payload)
    return make_poses(samples.joint_names, q, approach=approach, payload=payload)
