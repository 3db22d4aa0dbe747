"""How the readings of a tracker, a camera and a wire differ when they are compared and averaged.

A reading is a row (x, y, z, qx, qy, qz, qw), with NaN for a missing orientation. A wire's length is its x.
"""

from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.camera import sight_axes
from robocal_ros.capture.readings import Sample
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.capture.stillness import mean_orientation
from robocal_ros.kinematics.transforms import Array

CAMERA_LEVER = 0.3
"""Metres from a camera to its board, at which a turn of the tip is counted."""

_DEPTH_NOISE = 8.0
"""A board's pose is this much noisier along the line of sight than across it: 2.8 against 0.35 mm."""

_TURN_AS_LENGTH = 0.03
"""Metres for each radian, so that a tolerance of 0.5 mm allows a board's pose 1° of noise."""

_LEAST_FLIP = np.radians(2)
_FLIP_OVER_NOISE = 4.0


class Sensor:
    """A tracker. The other sensors say how they differ from it."""

    noun = "tracker"
    fewest = 1
    """Readings that make a sample."""
    late = False
    """Whether its readings may show the robot well before their stamps."""
    lever = 0.0
    """Metres from the tip at which its turn must show in a reading."""
    least_change = 2e-4
    """A move of the tip (m) that changes some digit of a reading."""
    clear_move = 2e-3
    """A move of the tip (m) that changes a reading by much more than the tolerance."""

    def __init__(self, tolerance: float) -> None:
        self.tolerance = tolerance

    def comparable(self, rows: Array) -> Array:
        """(N, k) lengths, each with about the same noise."""
        return rows[:, :3]

    def usual(self, rows: Array) -> Array:
        """(N,): which readings of a standstill count."""
        return np.ones(len(rows), bool)

    def average(self, rows: Array) -> dict[str, Any]:
        """The fields of a `Sample`."""
        rows = rows[self.usual(rows)]
        position = tuple(rows[:, :3].mean(axis=0).tolist())
        return {"position": position, "orientation": mean_orientation(rows[:, 3:])}

    def distance(self, rows: Array, row: Array) -> float:
        values = self.comparable(np.vstack([row, rows]))
        return float(np.linalg.norm(np.median(values[1:], axis=0) - values[0]))

    def gap(self, rows: Array, sample: Sample) -> float:
        """How far the readings lie from a sample of this sensor."""
        return self.distance(rows, np.array([*sample.position, *(sample.orientation or (np.nan,) * 4)]))


class BoardPoses(Sensor):
    noun = "camera"
    fewest = 3
    late = True
    lever = CAMERA_LEVER
    clear_move = 0.03

    def comparable(self, rows: Array) -> Array:
        axes = sight_axes(rows[:1, :3])[0, :3, :3] / np.array([[1.0], [1.0], [_DEPTH_NOISE]])
        turns = (Rotation.from_quat(rows[:, 3:]) * Rotation.from_quat(rows[0, 3:]).inv()).as_rotvec()
        return np.c_[rows[:, :3] @ axes.T, _TURN_AS_LENGTH * turns]

    def usual(self, rows: Array) -> Array:
        """A flat board has two poses that fit its picture, and a detector flips between them."""
        angles = 2 * np.arccos(np.abs(rows[:, 3:] @ rows[:, 3:].T).clip(0, 1))
        from_centre = angles[np.argmin(angles.sum(axis=1))]
        noise = np.quantile(from_centre, 0.5, method="lower")
        return from_centre <= max(_FLIP_OVER_NOISE * noise, _LEAST_FLIP)


class Wire(Sensor):
    """A move across the wire hardly changes its length, and an encoder counts in steps."""

    noun = "wire"
    least_change = 5e-3
    clear_move = 0.02

    def average(self, rows: Array) -> dict[str, Any]:
        return {"distance": float(rows[:, 0].mean())}

    def gap(self, rows: Array, sample: Sample) -> float:
        return abs(float(np.median(rows[:, 0])) - (sample.distance or 0.0))


def sensor_for(settings: CaptureSettings) -> Sensor:
    if settings.source.kind == "camera":
        return BoardPoses(settings.camera_tolerance)
    if settings.source.kind == "distance":
        return Wire(settings.wire_tolerance)
    return Sensor(settings.tracker_tolerance)
