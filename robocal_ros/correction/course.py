"""How a correction unfolds in time: from where the robot stands, across backlash, and without a jolt."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.correction.backlash import approach_along, play, smoothed
from robocal_ros.correction.blend import Blend, blend_out, first_point
from robocal_ros.correction.task import Task
from robocal_ros.correction.timing import STILL, Timing
from robocal_ros.kinematics.transforms import Array

BLEND_SHARE = 0.12
BACKLASH_SHARE = 0.06
"""The shares of the plan's peak acceleration that each may add.

Backlash counts twice where a joint crosses it and comes straight back. That leaves 0.06 of the default 0.3
for the geometry, which adds a few hundredths away from singularities.
"""


@dataclass(frozen=True, eq=False)
class Course:
    """The planned joints `q` (N, n) with their timing.

    `start` (n,) is where the robot stands, if that is known, and `first` where the result must begin.
    """

    task: Task
    q: Array
    timing: Timing | None = None
    start: Array | None = None
    first: Array | None = None

    @cached_property
    def peak(self) -> float:
        """The plan's largest scaled acceleration."""
        return float(self.timing.peak_accelerations(self.q, self.task.units).max()) if self.timing else 0.0

    def starting_at(self, start: Array, nominal: Array) -> "Course":
        """For a robot at the joints `start`. A plan may begin at those, or at their `nominal` joints."""
        assert self.timing
        measured_gap, nominal_gap = (float(np.abs(self.q[0] - here).max()) for here in (start, nominal))
        first = first_point(self.timing, self.q[0], (measured_gap, nominal_gap), start)
        return replace(self, start=start, first=first)

    def approach(self, corrected: Array, side: Array | None) -> Array:
        """The directions of approach (N, n) along roughly `corrected` joints, beginning at `side`."""
        blend = self._blend(corrected)
        way = corrected + blend.positions if blend else corrected
        sides = approach_along(np.vstack([way[0] if self.start is None else self.start, way]), side)[1:]
        if self.timing is None or len(self.q) < 3:
            return sides
        resting = self.timing.resting(self.q)
        resting[: blend.end if blend else 0] = False
        lost = play(self.task.model, self.q[0]) / self.task.units
        return smoothed(sides, self.timing.time, resting, lost, self._budget(BACKLASH_SHARE))

    def finish(self, corrected: Array) -> tuple[Array, Timing | None, int]:
        """The joints to command, their timing, and how many points the blend covers."""
        if self.timing is None:
            return corrected, None, 0
        correction, resting = corrected - self.q, self.timing.resting(self.q)
        # Where the correction changes between two points of a pause, the arm does not stand after all.
        paused = resting[1:] & resting[:-1] & (np.abs(np.diff(self.q, axis=0)).max(axis=1) < STILL)
        drifts = paused & np.diff(correction, axis=0).any(axis=1)
        resting[1:-1] &= ~(drifts[1:] | drifts[:-1])
        correction = self.timing.denoised(correction, resting)
        corrected, timing = self.q + correction, self.timing.corrected(correction, resting)
        if not (blend := self._blend(corrected)):
            return corrected, timing, 0
        q = corrected + blend.positions
        q[0] = self.first
        return q, timing.plus(blend.velocities, blend.accelerations), blend.end

    def _blend(self, corrected: Array) -> Blend | None:
        if self.timing is None or self.first is None:
            return None
        offset = self.first - corrected[0]
        return blend_out(self.timing.time, offset, self.task.units, self._budget(BLEND_SHARE))

    def _budget(self, share: float) -> float:
        return share * max(self.peak, STILL)
