"""What a tracker's driver publishes while it watches a simulated arm."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.measurements.samples import last_signs, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.transforms import Array
from robocal_ros.simulation.arm import Arm
from robocal_ros.simulation.controller import SimulatedController
from robocal_ros.simulation.sight import TrackerSight
from robocal_ros.simulation.tracker import measure

_LOSS = 0.25
"""Seconds for which the beam stays lost."""

_SEARCH = 1.0
"""Seconds that the tracker needs to find a reflector that has come back into sight."""


@dataclass(frozen=True)
class TrackerFaults:
    noise: float = 20e-6  # m per axis
    orientation_noise: float | None = None  # rad per axis; None measures positions only
    delay: float = 0.0  # s by which a reading is older than its stamp
    dropouts: float = 0.0  # share of the time in which the beam is lost, and the reading is 0 0 0


class TrackerStream:
    """Call `read` with ever later times: the true pose depends on the direction of each joint's last move."""

    def __init__(
        self,
        truth: Model,
        arm: Arm | SimulatedController,
        faults: TrackerFaults,
        seed: int,
        sight: TrackerSight | None = None,
    ) -> None:
        self._sight, self._last_hidden = sight, -np.inf
        self._truth, self._arm, self._faults = truth, arm, faults
        self._rng = np.random.default_rng([seed, 3])
        self._lost = self._rng.random(9973) < faults.dropouts
        self._q: Array | None = None
        self._approach = np.zeros(len(truth.nominal.joint_names))

    def read(self, times: Array, target: str = "", setup: str = "") -> Array:
        """Readings stamped with these times: x, y, z, and xyzw if orientation is measured."""
        q, faults = self._arm.at(times - self._faults.delay), self._faults
        poses = make_poses(
            self._truth.nominal.joint_names, q, approach=self._signs(q), target=target, setup=setup
        )
        seed = int(self._rng.integers(2**31))
        seen = measure(
            self._truth, poses, noise=faults.noise, orientation_noise=faults.orientation_noise, seed=seed
        )
        seen.position[self._lost[(times // _LOSS).astype(int) % len(self._lost)]] = 0.0
        if self._sight:
            hidden = np.maximum.accumulate(np.where(self._sight.sees(q), self._last_hidden, times))
            seen.position[times - hidden < _SEARCH], self._last_hidden = 0.0, hidden[-1]
        return seen.position if seen.orientation is None else np.hstack([seen.position, seen.orientation])

    def _signs(self, q: Array) -> Array:
        step = np.diff(q, axis=0, prepend=q[:1] if self._q is None else self._q)
        approach = last_signs(np.vstack([self._approach, step]), 1e-9)[1:]
        self._q, self._approach = q[-1:], approach[-1]
        return approach
