"""Tell a sensor that is still from one whose reading only stands: frozen, or not yet caught up."""

import numpy as np

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.readings import Sample
from robocal_ros.capture.sensors import Sensor
from robocal_ros.capture.stillness import changes
from robocal_ros.capture.streams import Streams
from robocal_ros.kinematics.transforms import Array


class StaleWatch:
    """Its methods take the points (N, 3), or whole rows, of a stretch in which the sensor seems still."""

    def __init__(self, branches: Branches, sensor: Sensor, streams: Streams) -> None:
        self._branches, self._sensor, self._streams = branches, sensor, streams
        self._noisy = False
        self._frozen_at = np.full(3, np.nan)

    def learn(self, points: Array) -> None:
        """Note whether good readings differ from one another."""
        self._noisy |= len(points) > 5 and changes(points).mean() > 0.8

    def is_frozen(self, points: Array, now: float) -> bool:
        """One value throughout, from a sensor known to be noisy, or since before the robot stopped."""
        if len(points) < 3 or changes(points).any():
            return False
        if self._noisy or np.array_equal(points[0], self._frozen_at):
            return True
        times, rows = self._streams.tracker.between(-np.inf, now)
        last_change = times[np.flatnonzero(np.append(True, changes(rows[:, :3])))[-1]]
        if self._travel(self._streams.q_before(min(last_change + 0.1, now)), now) > self._sensor.least_change:
            self._frozen_at = points[0]
        return np.array_equal(points[0], self._frozen_at)

    def is_behind(self, rows: Array, previous: Sample | None, now: float) -> bool:
        """The tip has moved since the previous sample, and the reading has not."""
        if previous is None:
            return False
        unmoved = self._sensor.gap(rows, previous) < 4 * self._sensor.tolerance
        return unmoved and self._travel(np.array(previous.q), now) > self._sensor.clear_move

    def _travel(self, q: Array, now: float) -> float:
        return self._branches.travel(q, self._streams.q_before(now), self._sensor.lever)
