"""Measure a simulated robot as a laser tracker would."""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses, Samples, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array, from_rotvec, to_quaternion
from robocal_ros.simulation.rig import Rig


def run_seed(seed: int, run: int) -> int:
    """The seed for the poses and the noise of one more run on the robot that `seed` made."""
    return seed + (run << 32)


def random_poses(truth: Model, count: int, seed: int = 0) -> Poses:
    """Poses drawn evenly within the joint limits, labelled as `with_labels` does."""
    chain = truth.nominal
    q = np.random.default_rng([seed, 1]).uniform(*chain.span, (count, len(chain.joint_names)))
    return with_labels(truth, make_poses(chain.joint_names, q))


def with_labels(truth: Model, poses: Poses) -> Poses:
    """The poses with the robot's reflectors taking turns, and its tracker positions one after another."""
    index = np.arange(len(poses))
    targets = np.array(list(truth.targets))
    setups = np.array(list(truth.setups))
    return replace(
        poses, target=targets[index % len(targets)], setup=setups[index * len(setups) // len(poses)]
    )


def measure(
    truth: Model,
    poses: Poses,
    *,
    noise: float = 20e-6,
    orientation_noise: float | None = None,
    outliers: float = 0.0,
    seed: int = 0,
) -> Samples:
    """Samples with Gaussian noise per axis (m, rad); orientations only if `orientation_noise` is given.

    A share `outliers` of the rows is off by 1 to 300 mm, evenly on a logarithmic scale.
    """
    rng, count = np.random.default_rng([seed, 2]), len(poses)
    seen = truth.predict(poses)
    position = seen[:, :3, 3] + rng.normal(0, noise, (count, 3))
    bad = rng.permutation(count)[: round(outliers * count)]
    direction = rng.normal(size=(len(bad), 3))
    position[bad] += (
        direction * (1e-3 * 300 ** rng.random(len(bad)) / np.linalg.norm(direction, axis=1))[:, None]
    )
    orientation = None
    if orientation_noise is not None:
        orientation = to_quaternion(
            from_rotvec(np.zeros(3), rng.normal(0, orientation_noise, (count, 3))) @ seen
        )
    columns = {name: getattr(poses, name) for name in Poses.__dataclass_fields__}
    return Samples(**columns, position=position, orientation=orientation, sigma=None)


@dataclass(frozen=True, eq=False)
class TrackerRig(Rig):
    """A tracker among other instruments. It sees its reflector in every pose."""

    noise: float = 20e-6
    orientation_noise: float | None = None

    def samples(self, count: int, seed: int = 0, outliers: float = 0.0) -> Samples:
        span = self.mechanism.listing.span
        joints = np.random.default_rng([seed, 1]).uniform(*span, (count, len(span[0])))
        return self.measure(self.mechanism.poses(joints), seed, outliers)

    def measure(
        self, poses: Poses, seed: int = 0, outliers: float = 0.0, labels: Array | None = None
    ) -> Samples:
        poses, turns = with_labels(self.truth, poses), self.orientation_noise
        return measure(
            self.truth, poses, noise=self.noise, orientation_noise=turns, outliers=outliers, seed=seed
        )
