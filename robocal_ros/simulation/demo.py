"""The demo's path, and how far a simulated robot truly is from it."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.tour import short_tour
from robocal_ros.calibration.measurements.samples import Poses, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, invert
from robocal_ros.simulation.camera import CameraRig
from robocal_ros.simulation.sensor_streams import image_view

_LOOP = 0.15
"""Radians by which each joint swings along the camera's path."""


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


def camera_plan(chain: Chain, count: int, seed: int) -> Poses:
    """Poses in which the nominal robot has the board in view, in a short order. Nothing hidden is used."""
    q = image_view(chain).draw(Mechanism.nominal(chain), count, np.random.default_rng(seed))
    return make_poses(chain.joint_names, q[short_tour(chain, q)])


def camera_path(plan: Poses, count: int = 200, seconds: float = 10.0) -> Poses:
    """A closed loop that moves every joint, within the range that the plan's poses calibrate.

    It lies around the pose that is farthest from the ends of that range, among those with a bent wrist.
    """
    lower, upper = plan.q.min(axis=0), plan.q.max(axis=0)
    room = (np.minimum(plan.q - lower, upper - plan.q) / (upper - lower)).min(axis=1)
    centre = plan.q[np.argmax(room * (np.abs(np.sin(plan.q[:, -2])) > 2 * _LOOP))]
    time = np.linspace(0, seconds, count)
    phase = 2 * np.pi * time[:, None] / seconds + np.arange(len(lower))
    return make_poses(plan.joint_names, centre + _LOOP * np.sin(phase), time=time)


def camera_path_errors(rig: CameraRig, calibrated: Model, programmed: Array, corrected: Array) -> PathErrors:
    """The same as `path_errors` for a camera on the hand: where it truly is, as seen from the board."""
    chain = calibrated.nominal
    intended = (
        calibrated.setups["camera"] @ forward_kinematics(chain, programmed) @ calibrated.targets["camera"]
    )

    def distance(q: Array) -> Array:
        reached = invert(rig.camera_from_board(make_poses(chain.joint_names, q)))
        return np.linalg.norm((reached - intended)[:, :3, 3], axis=1)

    return PathErrors(distance(programmed), distance(corrected))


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
