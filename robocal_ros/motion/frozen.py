"""Notice joint states that stand still while the controller reports the robot somewhere else."""

import math

import numpy as np

from robocal_ros.errors import RobocalError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_STANDING = 0.3
"""Seconds. Joint states that have not changed at all for this long are not merely late."""

_APART = 0.01
"""Two reports of a joint that differ by more than this (rad or m) cannot both be true."""


class FreezeWatch:
    """A plan from frozen joint states begins with a step, which no cancel is quick enough to stop.

    So what one goal's feedback has shown bars the next, until the joint states change.
    """

    def __init__(self) -> None:
        self._states, self._since, self._belied = np.empty(0), 0.0, ""

    def compare(self, chain: Chain, now: float, states: Array, reported: Array) -> None:
        """Take in the latest joint states (n,), and the joints in the controller's latest feedback."""
        if not np.array_equal(states, self._states):
            self._states, self._since = states.copy(), now
        step = reported - states
        gap = np.abs(step - ~chain.prismatic * math.tau * np.round(step / math.tau))
        belied = now - self._since > _STANDING and gap.max() > _APART
        self._belied = chain.joint_names[int(np.argmax(gap))] if belied else ""

    def require_live(self, states: Array) -> None:
        if self._belied and np.array_equal(states, self._states):
            raise RobocalError(
                "The robot was not moved: the joint states are frozen. In the last goal, the controller had "
                f"{self._belied} somewhere else. Restart the robot's driver, and plan again."
            )
        self._belied = ""
