"""The demo's path, and how far a simulated robot truly is from it."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class PathErrors:
    """The reflector's true distance (m) from each intended point, without and with correction."""

    before: Array
    after: Array

    @property
    def improvement(self) -> float:
        return float(self.before.mean() / self.after.mean())


def demo_path(chain: Chain, count: int = 200, seconds: float = 10.0) -> Poses:
    """A closed loop of the nominal robot that moves every joint, off the singular middle of its range."""
    lower, upper = chain.span
    time = np.linspace(0, seconds, count)
    phase = 2 * np.pi * time[:, None] / seconds + np.arange(len(lower))
    return make_poses(chain.joint_names, lower + (upper - lower) * (0.72 + 0.08 * np.sin(phase)), time=time)


def path_errors(truth: Model, calibrated: Model, programmed: Array, corrected: Array) -> PathErrors:
    """Compare, in the tracker's frame, where the first reflector goes with where the program means it to.

    The intention is the nominal robot's path, placed by the calibrated tracker and reflector frames.
    """
    chain, setup, target = truth.nominal, next(iter(calibrated.setups)), next(iter(calibrated.targets))
    intended = calibrated.setups[setup] @ forward_kinematics(chain, programmed) @ calibrated.targets[target]

    def distance(q: Array) -> Array:
        reached = truth.predict(make_poses(chain.joint_names, q, setup=setup, target=target))
        return np.linalg.norm((reached - intended)[:, :3, 3], axis=1)

    return PathErrors(distance(programmed), distance(corrected))
