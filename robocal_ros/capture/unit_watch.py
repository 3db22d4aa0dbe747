"""Notice a tracker whose readings are in another unit than the one that was set.

    ratio = |move of the reading| / |move of the nominal tip|

is near 1 in the right unit, wherever the tracker stands, and near 1000 for millimetres taken as metres.
"""

import math
from collections import deque
from statistics import median

import numpy as np

from robocal_ros.capture.settings import TRACKER_UNITS
from robocal_ros.capture.streams import Streams
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array

_PERIOD = 1.0
"""Seconds between comparisons."""

_SHORTEST_MOVE = 0.05
"""As a share of the robot's reach; far above the noise and the robot's errors."""

_LEVER = 0.2
"""A move counts if it is longer than what its turn gives a reflector this share of the reach off the tip."""

_FEWEST_MOVES, _MOST_MOVES = 3, 15
"""The median of these withstands a late reading, a wild one, or a tracker that was moved."""

_CLEARLY_OFF = 10.0
"""No reflector's offset explains a ratio beyond this. The calibration finds smaller errors of scale."""

_FARTHEST = 200.0
"""Metres; laser trackers reach about 80. Before the robot has moved, this is the only sign."""


class UnitWatch:
    def __init__(self, chain: Chain, unit: str, streams: Streams) -> None:
        self._chain, self._unit, self._streams = chain, unit, streams
        self._reach = chain.reach
        self._ratios: deque[float] = deque(maxlen=_MOST_MOVES)
        self._anchor: tuple[Array, Array] | None = None  # The tip's pose and the reading, at one time.
        self._looked = -math.inf
        self._distance = 0.0

    def look(self, now: float) -> None:
        if abs(now - self._looked) < _PERIOD:
            return
        times, rows = self._streams.tracker.between(now - _PERIOD, now)
        if not len(times) or np.isnan(q := self._streams.q_before(times[-1])).any():
            return
        tip, point = forward_kinematics(self._chain, q[None])[0], rows[-1, :3]
        self._looked, self._distance = now, math.hypot(*point)
        old_tip, old_point = self._anchor = self._anchor or (tip, point)
        move = math.dist(tip[:3, 3], old_tip[:3, 3])
        if move > _SHORTEST_MOVE * self._reach:
            turn = np.linalg.norm(tip[:3, :3] - old_tip[:3, :3]) / math.sqrt(2)  # 2 sin(angle / 2)
            if move > _LEVER * self._reach * turn and (seen := math.dist(point, old_point)):
                self._ratios.append(seen / move)
            self._anchor = tip, point

    def finding(self) -> str:
        """The cause and the fix, without a full stop; empty if the unit seems right."""
        if len(self._ratios) < _FEWEST_MOVES:
            if self._distance > _FARTHEST and self._unit == "m":
                far = f"the tracker's readings lie over {_FARTHEST:g} m away"
                return f"{far}, as if they were in millimetres. {_fix('mm')}"
            return ""
        size = TRACKER_UNITS[self._unit] / median(self._ratios)
        unit = min(_NAMES, key=lambda name: abs(math.log(TRACKER_UNITS[name] / size)))
        if 1 / _CLEARLY_OFF < TRACKER_UNITS[unit] / TRACKER_UNITS[self._unit] < _CLEARLY_OFF:
            return ""
        return f"the tracker's moves show that its readings are in {_NAMES[unit]}. {_fix(unit)}"


_NAMES = {"m": "metres", "mm": "millimetres", "cm": "centimetres", "in": "inches"}


def _fix(unit: str) -> str:
    return f"Set tracker_unit:={unit} or --tracker-unit {unit}; robocal calibrate takes --length-unit {unit}"
