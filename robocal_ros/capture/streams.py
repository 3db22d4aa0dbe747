"""Clean the joints' and the instrument's streams, and hold their recent past on one time axis.

The axis is the clock of the first publisher of the chain's joints, for as long as it publishes.
Whatever the instrument is, its stream is called `tracker` here.
"""

import math
from collections import Counter, deque
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.clock import JUMP, StreamClock
from robocal_ros.capture.conflict import ConflictWatch
from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.readings import JointReading, TrackerReading
from robocal_ros.capture.series import JointSeries, Series
from robocal_ros.capture.stillness import is_still
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_VALUE

SILENCE = 1.0
"""A stream that has said nothing for this many seconds is not waited for."""

_NO_ORIENTATION = (math.nan,) * 4


class Streams:
    """`counts` tallies messages and faults. `before_reset` is called while the past is still there."""

    def __init__(self, chain: Chain | Branches, before_reset: Callable[[], None]) -> None:
        self.joint_names = chain.joint_names
        self.driver = DriverJoints(chain)
        self.counts: Counter[str] = Counter()
        self._before_reset = before_reset
        self._watches: dict[tuple[int, ...], ConflictWatch] = {}
        self._clear()

    def _clear(self) -> None:
        self.joints = [JointSeries() for _ in self.joint_names]
        self.tracker = Series(7)
        self.now = -math.inf
        """The latest stamp of the reference."""
        self.tracker_heard = -math.inf
        """The time of the tracker's latest message, valid or not."""
        self._arrival = -math.inf
        self._reference: tuple[int, ...] = ()
        self._clocks: dict[object, StreamClock] = {}
        self._intervals: deque[float] = deque(maxlen=5)
        self._pose_heard = -math.inf

    def add_joints(self, reading: JointReading, arrival: float) -> None:
        self.counts["joint_messages"] += 1
        joints, places = _match(self.joint_names, reading.names)
        if not joints:
            return
        whole = len(reading.positions) == len(reading.names)
        positions = [reading.positions[place] for place in places] if whole else [math.nan]
        if not sum(map(abs, positions)) < MAX_VALUE:
            self.counts["unusable_joints"] += 1
            return
        watch = self._watches.get(joints) or self._watches.setdefault(joints, ConflictWatch())
        if not watch.admits(positions, arrival):
            return
        stamp = self._stamp(reading.stamp, arrival, "unstamped_joints")
        if self._reference and joints != self._reference and arrival - self._arrival > 2 * SILENCE:
            self._reset("new_references")
        own_axis = joints == self._reference or not self._reference
        time = self._advance(joints, stamp, arrival) if own_axis else self._align(joints, stamp, arrival)
        if time is not None:
            for joint, position in zip(joints, self.driver.add(joints, positions, time)):
                if position == position:
                    self.joints[joint].add(time, position)

    def add_tracker(self, reading: TrackerReading, arrival: float, whole_pose: bool = False) -> None:
        """Where a driver publishes both, its poses are used and its points are not."""
        is_pose = len(reading.values) > 3
        if not is_pose and self.now - self._pose_heard < SILENCE:
            self.counts["tracker_messages"] += 1
            return
        time = self.hear(reading.stamp, arrival)
        if is_pose:
            self._pose_heard = self.now
        if time is None:
            return
        orientation = _orientation(reading.values[3:], needed=whole_pose)
        if 0 < sum(map(abs, reading.values[:3])) < MAX_VALUE and orientation:
            self.tracker.append(time, reading.values[:3] + orientation)
        else:
            self.counts["lost_beam"] += 1

    def hear(self, stamp: float, arrival: float) -> float | None:
        """The time of an instrument's message; None if it repeats, or there are no joints to pair it with."""
        self.counts["tracker_messages"] += 1
        if not self._reference:
            return None
        time = self._align("tracker", self._stamp(stamp, arrival, "unstamped_tracker"), arrival)
        if time is None or time > self.now + 5 * SILENCE:
            return None
        self._intervals.append(time - self.tracker_heard)
        self.tracker_heard = time
        return time

    def _stamp(self, stamp: float, arrival: float, fault: str) -> float:
        if stamp:
            return stamp
        self.counts[fault] += 1
        return arrival

    def _advance(self, joints: tuple[int, ...], stamp: float, arrival: float) -> float | None:
        if stamp < self.now - JUMP:
            self._reset("time_jumps")
        if stamp <= self.now:
            return None
        self._reference, self.now, self._arrival = joints, stamp, arrival
        return stamp

    def _align(self, stream: object, stamp: float, arrival: float) -> float | None:
        reference = self.now + max(arrival - self._arrival, 0.0)
        clock = self._clocks.get(stream)
        if clock is None:
            clock = self._clocks[stream] = StreamClock()
            clock.align(stamp, reference)
        elif stamp != clock.stamp and clock.jumps(stamp, reference):
            self._reset("time_jumps")
            return None
        return clock.advance(stamp)

    def _reset(self, cause: str) -> None:
        self.counts[cause] += 1
        self._before_reset()
        self._clear()

    def forget(self, before: float) -> None:
        for series in (*self.joints, self.tracker):
            series.forget(before)

    @property
    def joints_until(self) -> float:
        """The time up to which every joint is known."""
        return min([series.latest for series in self.joints])

    @property
    def complete_until(self) -> float:
        """The time up to which nothing more is expected from either stream."""
        joints = self.joints_until
        return min(joints, max(self.tracker_heard, joints - SILENCE))

    @property
    def tracker_silent(self) -> bool:
        return self.tracker_heard < self.now - SILENCE

    @property
    def tracker_period(self) -> float:
        return sorted(self._intervals)[(len(self._intervals) - 1) // 2] if self._intervals else math.inf

    @property
    def tracker_offset(self) -> float:
        """What is added to the tracker's stamps."""
        return self._clocks["tracker"].offset if "tracker" in self._clocks else 0.0

    @property
    def conflicts(self) -> int:
        return sum(watch.count for watch in self._watches.values() if watch.certain)

    @property
    def missing_joints(self) -> list[str]:
        """The joints that were never heard of, or have fallen silent while others go on."""
        since = self.now - SILENCE
        return [name for name, series in zip(self.joint_names, self.joints) if not series.latest > since]

    @property
    def q(self) -> Array:
        """The latest joint positions."""
        return np.array([series.position for series in self.joints])

    def q_before(self, time: float) -> Array:
        """The last joint positions heard by then; NaN where there are none."""
        rows = [series.around(time, time)[1] for series in self.joints]
        return np.array([row[0, 0] if len(row) else np.nan for row in rows])

    def joints_heard(self, arrival: float) -> bool:
        """Whether joint states were still coming at this time of arrival."""
        return arrival - self._arrival < SILENCE

    def joints_still(self, start: float, end: float, tolerance: float) -> bool:
        for series in self.joints:
            times, rows = series.around(start, end)
            heard = len(times) > 1 and start - SILENCE < times[0] <= start and times[-1] < end + SILENCE
            if not (heard and is_still(rows[:, :1], tolerance)):
                return False
        return True

    def mean_joints(self, start: float, end: float) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """The mean positions over that time, and the signs of approach."""
        joints = [series.around(start, end)[1] for series in self.joints]
        return tuple(float(j[:, 0].mean()) for j in joints), tuple(float(j[-1, 1]) for j in joints)

    def joints_at(self, times: Array) -> tuple[Array, Array]:
        """Interpolated positions (N, n), NaN outside the data and in its gaps, and the approach signs."""
        q, approach = np.full((2, len(times), len(self.joints)), np.nan)
        for j, series in enumerate(self.joints):
            known, rows = series.around(times.min(), times.max())
            if len(known) > 1:
                after = np.searchsorted(known, times).clip(1, len(known) - 1)
                covered = known[after] - known[after - 1] < JUMP
                q[covered, j] = np.interp(times[covered], known, rows[:, 0], np.nan, np.nan)
                approach[:, j] = rows[after - 1, 1]
        return q, approach


@lru_cache(maxsize=64)
def _match(chain_names: tuple[str, ...], names: tuple[str, ...]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """Which of the chain's joints a message has, and at which places."""
    joints = tuple(j for j, name in enumerate(chain_names) if name in names)
    return joints, tuple(names.index(chain_names[j]) for j in joints)


def _orientation(xyzw: tuple[float, ...], needed: bool) -> tuple[float, ...]:
    """Drivers that measure no orientation leave it at zero or at the identity. Empty if it is `needed`."""
    unit = abs(math.hypot(*xyzw) - 1) < 0.01
    if needed:
        return xyzw if unit else ()
    return xyzw if unit and any(xyzw[:3]) else _NO_ORIENTATION
