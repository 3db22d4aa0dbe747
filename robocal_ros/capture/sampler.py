"""Turn readings into samples. The capture node and the bag reader both feed this one class."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from robocal_ros.capture.continuous import Continuous
from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.readings import JointReading, Label, Reading, Sample, TfReading, TrackerReading
from robocal_ros.capture.settings import TRACKER_UNITS, CaptureSettings
from robocal_ros.capture.standstill import Standstills
from robocal_ros.capture.streams import Streams
from robocal_ros.capture.tf_tracker import TfTracker
from robocal_ros.capture.unit_watch import UnitWatch
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap

TRACKER_SILENT = "the tracker is silent"

_FAULTS = {
    "malformed": "{} messages could not be decoded and were skipped.",
    "unusable_joints": "{} joint messages had no usable positions and were skipped.",
    "unstamped_joints": "Joint messages have a zero stamp, so their arrival time is used.",
    "unstamped_tracker": "Tracker messages have a zero stamp, so their arrival time is used.",
    "lost_beam": "{} tracker readings were zero or not finite, as when the beam is lost.",
    "time_jumps": "Time jumped {} times, as when a bag loops; the streams were paired afresh each time.",
    "missed_standstills": "{} standstills gave no sample: the tracker was silent, frozen or not still.",
    "unpaired_seconds": "{} s of motion gave no samples, because it did not reveal the tracker's delay.",
    "conflicts": "Two publishers give the same joints different values ({} times). Stop the second one, "
    "often a joint_state_publisher; no sample is taken from its zeros.",
}


class Sampler:
    """Feed readings to `add` in order of arrival, and collect the samples with `take`."""

    def __init__(self, chain: Chain, settings: CaptureSettings) -> None:
        self.chain = chain
        self.streams = Streams(chain, self._break_off)
        self.standstills = Standstills(chain, settings, self.streams)
        self.continuous = Continuous(chain, settings, self.streams) if settings.mode == "continuous" else None
        source = settings.source
        self.tf = TfTracker(chain, source.tracker_frame, source.target_frame) if source.on_tf else None
        self._scale = TRACKER_UNITS[source.tracker_unit]
        self._units = UnitWatch(chain, source.tracker_unit, self.streams)
        self._automatic = settings.mode != "request"
        self.requested = False
        self.answer: Sample | None = None
        self.labels = {"target": "", "setup": ""}
        self._samples: list[Sample] = []
        self._frame: str | None = None
        self._setup_of_frame: dict[str, str] = {}
        self._next_look = -math.inf

    def map_joints(self, joint_map: JointMap) -> None:
        """The joint readings to come are in a controller's own angles."""
        self.streams.driver = DriverJoints(self.chain, joint_map)

    def add(self, reading: Reading | None, arrival: float) -> None:
        """None stands for a message that could not be decoded."""
        if reading is None:
            self.streams.counts["malformed"] += 1
        elif isinstance(reading, JointReading):
            self.streams.add_joints(reading, arrival)
        elif isinstance(reading, TrackerReading):
            self._add_tracker(reading, arrival)
        elif isinstance(reading, TfReading):
            for found in self.tf.add(reading, arrival) if self.tf else ():
                self.add(found, arrival)
        else:
            self.relabel(reading)
        if self.streams.now >= self._next_look:
            self._look_until(self.streams.complete_until)

    def take(self) -> list[Sample]:
        """The samples made since the last call."""
        samples, self._samples = self._samples, []
        return samples

    def request(self) -> None:
        """Make one sample from readings yet to come. It also appears in `answer`."""
        self.standstills.restart(self.streams.now)
        self.requested, self.answer = True, None

    @contextmanager
    def on_request_only(self) -> Iterator[None]:
        automatic, self._automatic = self._automatic, False
        try:
            yield
        finally:
            self._automatic = automatic

    def resume(self, last: Sample) -> None:
        """Go on from an earlier run's last sample: keep its labels, and do not take it again."""
        self.labels = {"target": last.target, "setup": last.setup}
        self.standstills.resume(last)

    def relabel(self, label: Label) -> None:
        if self.labels[label.column] != label.text:
            self._break_off()
            self.standstills.restart(self.streams.now)
            self.labels[label.column] = label.text

    def flush(self) -> None:
        """Make the samples that are only waiting for more readings."""
        if not self.requested:
            self._look_until(self.streams.joints_until)
            self._keep(self.standstills.finish())
        if self.continuous:
            self._keep(*self.continuous.finish(self.streams.joints_until))

    def faults(self) -> dict[str, str]:
        """What has gone wrong so far, by kind."""
        counts = {**self.streams.counts, "conflicts": self.streams.conflicts}
        faults = {kind: text.format(counts[kind]) for kind, text in _FAULTS.items() if counts.get(kind)}
        if unit := self._units.finding():
            faults["unit"] = f"{unit[0].upper()}{unit[1:]}."
        return faults

    def timing(self) -> list[str]:
        """What was found out about the tracker's clock."""
        if self.continuous and (delay := self.continuous.delay):
            return [f"The tracker's delay is {delay.seconds * 1e3:.2f} ± {delay.sigma * 1e3:.2f} ms."]
        offset = self.streams.tracker_offset
        return (
            [f"The tracker's stamps are {-offset:+.2f} s off the robot's, and were shifted."]
            if offset
            else []
        )

    def obstacle(self) -> str:
        """Why there is no sample now."""
        if missing := self.streams.missing_joints:
            return f"there are no joint states for {', '.join(missing)}"
        if self.streams.tracker_silent:
            return self.tf.obstacle() if self.tf else TRACKER_SILENT
        if unit := self._units.finding():
            return unit
        if self.continuous and not self.requested:
            return "the motion has not revealed the tracker's delay"
        if self.streams.conflicts and self.standstills.moving:
            return "two publishers give the same joints different values"
        return self.standstills.obstacle or "the streams stopped or were not still for long enough"

    def _add_tracker(self, reading: TrackerReading, arrival: float) -> None:
        if reading.frame != self._frame and any(reading.values[:3]):
            self._enter_frame(reading.frame)
        if self._scale != 1:
            point = (self._scale * value for value in reading.values[:3])
            reading = reading._replace(values=(*point, *reading.values[3:]))
        self.streams.add_tracker(reading, arrival)

    def _enter_frame(self, frame: str) -> None:
        """Readings in another frame are from another instrument position."""
        if self._frame is not None:
            self._setup_of_frame[self._frame] = self.labels["setup"]
            self.relabel(Label("setup", self._setup_of_frame.pop(frame, frame)))
        self._frame = frame

    def _break_off(self) -> None:
        """What comes next does not continue what came before."""
        self.flush()
        self.standstills.restart(-math.inf)
        if self.continuous:
            self.continuous.restart()
        self._next_look = -math.inf

    def _look_until(self, end: float) -> None:
        gap = self.standstills.memory / 2
        if self.streams.now - end > gap:  # A joint is missing.
            self._keep(self.standstills.finish())
            self.streams.forget(self.streams.now - (self.continuous or self.standstills).memory)
        if end == -math.inf:
            return
        if end - self._next_look > gap:  # The first look, or one after a silence.
            self._keep(self.standstills.finish())
            self._next_look = end
        while self._next_look <= end:
            self._look(self._next_look)
            self._next_look += self.standstills.step

    def _look(self, now: float) -> None:
        self._units.look(now)
        if self.requested or (self._automatic and not self.continuous):
            self._keep(sample := self.standstills.look(now, hurry=self.requested))
            if sample and self.requested:
                self.requested, self.answer = False, self._samples[-1]
        else:
            self.standstills.look_away()
        if self.continuous:
            self._keep(*self.continuous.look(now))
        self.streams.forget(now - (self.continuous or self.standstills).memory)

    def _keep(self, *samples: Sample | None) -> None:
        target, setup = self.labels["target"], self.labels["setup"]
        self._samples += [replace(sample, target=target, setup=setup) for sample in samples if sample]
