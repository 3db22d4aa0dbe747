"""The instrument's half of a standstill: are its readings still, and what is their value?"""

from abc import ABC, abstractmethod
from itertools import islice
from typing import Any, NamedTuple

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.clock import JUMP
from robocal_ros.capture.readings import Sample
from robocal_ros.capture.sensors import sensor_for
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.capture.stale import StaleWatch
from robocal_ros.capture.stillness import is_still
from robocal_ros.capture.streams import Streams
from robocal_ros.kinematics.transforms import Array

_LONGEST_LATENCY = 2.0
"""Seconds. Stamps that are older than this on arrival come from another clock."""

_LONGEST_LAG = 4.0
"""Seconds; half of what the streams remember."""


class Rest(NamedTuple):
    """The joints have been still from `since` to `now`. Only readings from `not_before` on may be used."""

    since: float
    now: float
    not_before: float


class Watch(ABC):
    noun: str
    longest_stay = 2.0
    """Seconds after which more readings do not make a better sample."""

    def __init__(self, branches: Branches, settings: CaptureSettings, streams: Streams) -> None:
        self._branches, self._settings, self._streams = branches, settings, streams
        self.lag = 0.0
        """Seconds for which a camera was seen to go on showing the pose before."""

    @abstractmethod
    def still_since(self, rest: Rest, previous: Sample | None) -> tuple[float, str]:
        """The start of the readings that show a standstill now, or else the obstacle.

        `previous` is a sample of an earlier pose, which the readings must differ from.
        """

    @abstractmethod
    def measure(self, first: float, start: float, end: float) -> dict[str, Any]:
        """The fields of a `Sample` for a stay from `first` on, whose best part is from `start` to `end`."""

    @abstractmethod
    def has_gone(self, candidate: Sample, now: float) -> bool:
        """Whether the readings have moved on without the joints, which shows that they are very late."""

    def _settled(self, rest: Rest) -> float:
        """When a camera shows the robot at rest, be its stamps those of exposure or of arrival."""
        offset = self._streams.tracker_offset
        latency = offset if 0 < offset < _LONGEST_LATENCY else 0.0
        return rest.since + self._settings.still_time + max(latency, self.lag)

    def _was_elsewhere(self, time: float, now: float, lever: float, distance: float) -> bool:
        """Whether a reading of that time must differ from one of now, even if its clock is a little slow."""
        then = self._streams.q_before(min(time + JUMP / 2, now))
        return self._branches.travel(then, self._streams.q_before(now), lever) > distance

    def _behind(self, rest: Rest) -> str:
        self.lag = min(max(self.lag, rest.now - rest.since), _LONGEST_LAG)
        return f"the {self.noun} still shows the previous pose"


class ReadingWatch(Watch):
    """For a sensor whose readings are numbers."""

    def __init__(self, branches: Branches, settings: CaptureSettings, streams: Streams) -> None:
        super().__init__(branches, settings, streams)
        self._sensor = sensor_for(settings)
        self._stale = StaleWatch(branches, self._sensor, streams)
        self.noun = self._sensor.noun
        self._on_the_way: tuple[float, list[Array]] = (0.0, [])  # for the rest that began at that time

    def still_since(self, rest: Rest, previous: Sample | None) -> tuple[float, str]:
        """A slow or triggered sensor cannot show that it is still, so its readings count once the joints
        have been still for the still time.
        """
        sensor, now, still_time = self._sensor, rest.now, self._settings.still_time
        period = self._streams.tracker_period
        slow = period > still_time / 2
        if sensor.late:
            start = max(self._settled(rest), now - max(still_time, (sensor.fewest + 2) * period))
        else:
            start = rest.since + still_time if slow else now - still_time
        earliest = max(start, rest.not_before, now - self._settings.memory / 2)
        times, rows = self._streams.tracker.between(earliest, now)
        if len(times) < sensor.fewest or (now if slow else times[-1]) - times[0] < still_time / 2:
            return now, f"the {self.noun} gives {'too few' if sensor.late else 'no'} valid readings"
        rows = rows[sensor.usual(rows)]
        if len(rows) < sensor.fewest or not is_still(sensor.comparable(rows), sensor.tolerance):
            return now, f"the {self.noun}'s readings are not still"
        if self._stale.is_frozen(rows[:, :3], now):
            return now, f"the {self.noun}'s reading is frozen"
        if self._stale.is_behind(rows, previous, now) or (sensor.late and self._shown_on_the_way(rows, rest)):
            return now, self._behind(rest)
        return times[0], ""

    def _shown_on_the_way(self, rows: Array, rest: Rest) -> bool:
        """Whether the sensor read the same before the robot came here, and so shows an earlier rest."""
        sensor = self._sensor
        if self._on_the_way[0] != rest.since:
            times, earlier = self._streams.tracker.between(rest.since - _LONGEST_LATENCY, rest.since)
            away = (
                row
                for time, row in zip(times[::-1], earlier[::-1])
                if self._was_elsewhere(time, rest.now, sensor.lever, sensor.clear_move)
            )
            self._on_the_way = rest.since, list(islice(away, sensor.fewest))
        return any(sensor.distance(rows, row) < 4 * sensor.tolerance for row in self._on_the_way[1])

    def measure(self, first: float, start: float, end: float) -> dict[str, Any]:
        """A camera's stay begins late, and its noise is worth averaging over all of it."""
        times, rows = self._streams.tracker.between(first, end)
        rows = rows if self._sensor.late else rows[times >= min(start, times[-1])]
        self._stale.learn(rows[:, :3])
        return self._sensor.average(rows)

    def has_gone(self, candidate: Sample, now: float) -> bool:
        sensor, still_time = self._sensor, self._settings.still_time
        start, end = (now - still_time, now) if sensor.late else (now - 2 * still_time, now - still_time)
        later = self._streams.tracker.between(start, end)[1]
        if len(later) < sensor.fewest or start <= candidate.time:
            return False
        return sensor.gap(later, candidate) > min(100 * sensor.tolerance, 0.01)
