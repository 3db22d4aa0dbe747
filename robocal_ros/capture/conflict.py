"""Notice a second publisher of the same joints, such as a joint_state_publisher left running."""

import math

from robocal_ros.capture.driver_joints import crosses_seam

_LEAP = 0.02
"""No joint moves this far (rad or m) and straight back within two messages."""

_PATIENCE = 1.0
_CERTAIN = 3


class ConflictWatch:
    """Watches the messages that carry one set of joints. `count` is how often two sources alternated."""

    def __init__(self) -> None:
        self.count = 0
        self._last: list[float] = []
        self._last_arrival = 0.0
        self._before_leap: list[float] = []
        self._leap = 0.0

    @property
    def certain(self) -> bool:
        return self.count >= _CERTAIN

    def admits(self, positions: list[float], arrival: float) -> bool:
        """False for zeros that the robot did not move to.

        Zeros that last, and that never alternated with anything, are the robot's after all.
        """
        step = _distance(positions, self._last)
        if self._leap and _distance(positions, self._before_leap) < self._leap / 10:
            self.count += 1
        self._before_leap, self._leap = self._last, step if step > _LEAP else 0.0
        if self._leap and not any(positions) and (self.certain or arrival - self._last_arrival < _PATIENCE):
            return False
        self._last, self._last_arrival = positions, arrival
        return True


def _distance(a: list[float], b: list[float]) -> float:
    """A joint that stands at ±π and is reported now on one side, now on the other, has not leapt."""
    steps = [abs(x - y) for x, y in zip(a, b)]
    if (largest := max(steps, default=0.0)) < math.pi:
        return largest
    return max(abs(math.tau - step) if crosses_seam(x, y) else step for step, x, y in zip(steps, a, b))
