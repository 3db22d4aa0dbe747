"""Find where the joints and the instrument are both still, and make one sample of each such stay."""

import math
from collections import Counter

import numpy as np

from robocal_ros.capture.readings import Sample
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.capture.streams import Streams
from robocal_ros.capture.watch import Rest, Watch

_MOVING = "the joints are not still"
_MOST_REASONS = 20


class Standstills:
    """Call `look` every `step` seconds of stream time. `obstacle` says why there is no sample now."""

    def __init__(self, watch: Watch, settings: CaptureSettings, streams: Streams) -> None:
        self.watch, self._settings, self._streams = watch, settings, streams
        self.step = settings.still_time / 4
        self.memory = settings.memory
        self.obstacle = _MOVING
        self.misses: Counter[str] = Counter()
        """How many standstills each obstacle has cost."""
        self._previous: Sample | None = None
        self.restart(-math.inf)

    def restart(self, not_before: float) -> None:
        """Allow a new sample where the robot stands, from readings after this time."""
        self._not_before = not_before
        self._joints_since = math.inf
        self._stay: tuple[float, float] | None = None
        self._candidate: Sample | None = None
        self._taken = self._missed = False

    def resume(self, last: Sample) -> None:
        self._previous, self._taken = last, True

    @property
    def moving(self) -> bool:
        return self.obstacle == _MOVING

    def look(self, now: float, hurry: bool) -> Sample | None:
        """A sample if the robot leaves now, or has stayed long enough: with `hurry`, twice the still time.

        A swinging arm looks still at each turn, so a short stay is only a candidate until the robot leaves.
        """
        still_time = self._settings.still_time
        if self._taken and self._has_left(self._previous, now):
            self._taken = False
        if not self._streams.joints_still(now - still_time, now, self._settings.joint_tolerance):
            self.count_miss()
            self._end_stay()
            self._joints_since, self.obstacle = math.inf, _MOVING
        elif not self._taken:
            self._joints_since = min(self._joints_since, now - still_time)
            self._watch_instrument(now)
        enough = 2 * still_time if hurry else max(self.watch.longest_stay, 2 * still_time)
        if (self._stay and now - self._stay[0] >= enough) or self._has_left(self._candidate, now):
            return self.finish()
        return None

    def count_miss(self) -> None:
        """The present standstill is over. Note it if it has given no sample."""
        self._streams.counts["missed_standstills"] += self._missed
        if self._missed and (self.obstacle in self.misses or len(self.misses) < _MOST_REASONS):
            self.misses[self.obstacle] += 1
        self._missed = False

    def look_away(self) -> None:
        """Call this instead of `look` while no sample is wanted."""
        self._stay, self._candidate, self._joints_since = None, None, math.inf

    def finish(self) -> Sample | None:
        """The best sample of the present pose, without waiting for a better one."""
        self._end_stay()
        sample, self._candidate = self._candidate, None
        if sample:
            self.resume(sample)
        return sample

    def _watch_instrument(self, now: float) -> None:
        rest = Rest(self._joints_since, now, self._not_before)
        start, self.obstacle = self.watch.still_since(rest, None if self._stay else self._previous)
        if not self.obstacle:
            self._stay, self._missed = (self._stay[0] if self._stay else start, now), False
            return
        self._end_stay()
        if self._candidate and self.watch.has_gone(self._candidate, now):
            self._candidate = None
        self._missed = not self._candidate and now - self._joints_since > 1.5 * self._settings.still_time

    def _end_stay(self) -> None:
        """The later half of a stay is the most settled; in its last step, a move may have begun."""
        if self._stay is None:
            return
        (first, end), self._stay = self._stay, None
        end = max(end - self.step, min(end, first + self._settings.still_time))
        start = max(first, end - max(self._settings.still_time, (end - first) / 2))
        self._candidate = Sample(
            float(start + end) / 2,
            *self._streams.mean_joints(start, end),
            instrument=self._settings.source.kind,
            **self.watch.measure(first, start, end),
        )

    def _has_left(self, sample: Sample | None, now: float) -> bool:
        return bool(
            sample
            and (np.abs(self._streams.q_before(now) - sample.q) > 20 * self._settings.joint_tolerance).any()
        )
