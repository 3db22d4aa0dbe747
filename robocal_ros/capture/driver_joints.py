"""Turn the joint values that a driver reports into the URDF's, and back.

    q = joint_map.matrix @ (reported + 2π turns) + joint_map.offset

`turns` undoes a driver's wrap at ±π. All arrays are (..., n), in the order of the chain's joints.
"""

import math
from collections.abc import Sequence

import numpy as np

from robocal_ros.capture.branches import Branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.transforms import Array

_SEAM = math.pi + 1e-3
"""A driver that wraps reports nothing beyond this, allowing for its rounding."""

_NEAR_SEAM = 1.0
"""A joint that crosses ±π moves less than this (rad) between two messages: 10 rad/s at 10 Hz."""

_TOO_SOON = 0.3
"""No joint goes the long way round, over 5 rad, in this many seconds."""


def crosses_seam(before: float, after: float) -> bool:
    """Whether two reported angles lie close together on opposite sides of ±π."""
    return abs(after - before) > math.tau - _NEAR_SEAM and max(abs(before), abs(after)) <= _SEAM


class DriverJoints:
    """`reported` holds each joint's latest value as it came, and `turns` the whole turns added to it.

    A joint's first value is taken as it is: nothing in it says how many turns were taken off.
    """

    def __init__(self, chain: Chain | Branches, joint_map: JointMap | None = None) -> None:
        count = len(chain.joint_names)
        self.reported = [math.nan] * count
        self.turns = [0] * count
        self._slides = chain.prismatic.tolist()
        self._wraps = [False] * count
        self._times = [-math.inf] * count
        self._index = {name: joint for joint, name in enumerate(chain.joint_names)}
        self.joint_map = joint_map or JointMap(np.eye(count), np.zeros(count))

    @property
    def q(self) -> Array:
        """The latest URDF values; NaN for a joint that has not been heard, or is coupled to such a one."""
        listed = np.array(self.reported) + math.tau * np.array(self.turns)
        unheard = np.isnan(listed)
        q = self.joint_map.to_urdf(np.where(unheard, 0.0, listed))
        if unheard.any():
            q[self.joint_map.matrix[:, unheard].any(axis=1)] = np.nan
        return q

    def to_driver(self, q: Array) -> Array:
        """URDF values as the driver's, on the turn that it reports now.

        The present `q` gives `reported`, and a path from there has no jump, though it may go beyond ±π.
        """
        return self.joint_map.to_table(q) - math.tau * np.array(self.turns)

    def from_driver(self, listed: Array) -> Array:
        """The inverse of `to_driver`."""
        return self.joint_map.to_urdf(listed + math.tau * np.array(self.turns))

    def update(self, names: Sequence[str], positions: Sequence[float], time: float) -> Array:
        """Take in a joint state and return `q`. Other joints, and values that are not finite, are ignored."""
        pairs = zip(names, positions) if len(names) == len(positions) else ()
        own = {self._index[name]: x for name, x in pairs if name in self._index and math.isfinite(x)}
        self.add(list(own), list(own.values()), time)
        return self.q

    def add(self, joints: Sequence[int], positions: Sequence[float], time: float) -> list[float]:
        """The URDF's values of these joints; NaN for one whose coupled joint has not been heard yet."""
        reported, turns, times, half_turn = self.reported, self.turns, self._times, math.pi
        for joint, position in zip(joints, positions):
            if abs(position - reported[joint]) > half_turn and self._is_wrap(joint, position, time):
                self._wraps[joint] = True
                turns[joint] -= round((position - reported[joint]) / math.tau)
            reported[joint] = position
            times[joint] = time
        if not self.joint_map.is_identity:
            return self.q[list(joints)].tolist()
        return (
            [reported[joint] + math.tau * turns[joint] for joint in joints] if any(turns) else list(positions)
        )

    def _is_wrap(self, joint: int, position: float, time: float) -> bool:
        """After a silence the joint may really have gone the long way, unless its driver is known to wrap."""
        if self._slides[joint]:
            return False
        soon = abs(time - self._times[joint]) < _TOO_SOON
        return self._wraps[joint] or (soon and crosses_seam(self.reported[joint], position))
