"""Turn readings into samples. The capture node and the bag reader both feed this one class."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.contacts import Contacts
from robocal_ros.capture.continuous import Continuous
from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.faults import describe_faults
from robocal_ros.capture.finder import BoardFinder
from robocal_ros.capture.pictures import PictureWatch
from robocal_ros.capture.readings import (
    CameraInfo,
    JointReading,
    Label,
    Picture,
    Reading,
    Sample,
    TfReading,
    Touch,
    TrackerReading,
)
from robocal_ros.capture.settings import TRACKER_UNITS, CaptureSettings
from robocal_ros.capture.standstill import Standstills
from robocal_ros.capture.streams import Streams
from robocal_ros.capture.tf_tracker import TfTracker
from robocal_ros.capture.unit_watch import UnitWatch
from robocal_ros.capture.watch import ReadingWatch
from robocal_ros.errors import InputError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap


class Sampler:
    """Feed readings to `add` in order of arrival, and collect the samples with `take`.

    Pictures need a `finder`, and an instrument that moves with the robot needs its `carrier`.
    """

    def __init__(
        self,
        chain: Chain,
        settings: CaptureSettings,
        carrier: Carrier | None = None,
        finder: BoardFinder | None = None,
    ) -> None:
        if carrier and settings.mode == "continuous":
            raise InputError("An instrument that rides on the robot needs standstills. Set another mode.")
        self.chain, self.branches, self.settings = chain, Branches(chain, carrier), settings
        self.streams = streams = Streams(self.branches, self._break_off)
        self._pictures = PictureWatch(self.branches, settings, streams, finder) if finder else None
        watch = self._pictures or ReadingWatch(self.branches, settings, streams)
        self.standstills = Standstills(watch, settings, streams)
        self.continuous = Continuous(chain, settings, streams) if settings.mode == "continuous" else None
        self.contacts = Contacts(settings, streams)
        source = settings.source
        self.kind, self.silent = source.kind, f"the {watch.noun} is silent"
        self.tf = TfTracker(chain, source.tracker_frame, source.target_frame) if source.on_tf else None
        self._scale = TRACKER_UNITS[source.tracker_unit]
        self._units = UnitWatch(chain, source.tracker_unit, streams)
        self._watch_units = self.kind == "tracker" and not carrier
        self._automatic = settings.mode != "request" and self.kind != "contact"
        self.requested = False
        self.answer: Sample | None = None
        self.labels = {"target": "", "setup": "", "anchor": ""}
        self._samples: list[Sample] = []
        self._frame: str | None = None
        self._setup_of_frame: dict[str, str] = {}
        self._next_look = -math.inf

    def map_joints(self, joint_map: JointMap) -> None:
        """The arm's joint readings to come are in a controller's own angles."""
        self.streams.driver = DriverJoints(self.branches, self.branches.whole_map(joint_map))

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
        elif isinstance(reading, Label):
            self.relabel(reading)
        elif isinstance(reading, Touch):
            self._add_touch(reading, arrival)
        elif self._pictures:
            self._add_from_camera(self._pictures, reading, arrival)
        if self.streams.now >= self._next_look:
            self._look_until(self.streams.complete_until)

    def touch(self, touch: Touch) -> None:
        """Make a contact's sample of where the robot has just been still. It also appears in `answer`."""
        self._keep(self.contacts.sample(self.contacts.checked(touch)))
        self.answer = self._samples[-1]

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
        self.labels = {"target": last.target, "setup": last.setup, "anchor": last.anchor}
        if last.instrument == self.kind:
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
        faults = describe_faults(self.streams, self.standstills)
        if self._pictures and self._pictures.finder.fault:
            faults["camera_info"] = self._pictures.finder.fault
        if unit := self._units.finding():
            faults["unit"] = f"{unit[0].upper()}{unit[1:]}."
        return faults

    def timing(self) -> list[str]:
        """What was found out about the instrument's clock."""
        if self.continuous and (delay := self.continuous.delay):
            return [f"The tracker's delay is {delay.seconds * 1e3:.2f} ± {delay.sigma * 1e3:.2f} ms."]
        offset, watch = self.streams.tracker_offset, self.standstills.watch
        notes = [f"The {watch.noun}'s stamps are {-offset:+.2f} s off the robot's, and were shifted."]
        late = f"The camera is at least {watch.lag:.1f} s late, so the robot must rest that much longer."
        return notes * bool(offset) + [late] * bool(watch.lag and watch.noun == "camera")

    def obstacle(self) -> str:
        """Why there is no sample now."""
        if missing := self.streams.missing_joints:
            return f"there are no joint states for {', '.join(missing)}"
        if self.kind == "contact":
            return "no contact was made with the robot at rest"
        if self.streams.tracker_silent:
            return self.tf.obstacle() if self.tf else self.silent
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
        self.streams.add_tracker(reading, arrival, whole_pose=self.kind == "camera")

    def _add_from_camera(self, watch: PictureWatch, reading: Picture | CameraInfo, arrival: float) -> None:
        if isinstance(reading, CameraInfo):
            watch.finder.camera_info = reading
            return
        if reading.frame != self._frame:
            self._enter_frame(reading.frame)
        if (time := self.streams.hear(reading.stamp, arrival)) is not None:
            watch.add(reading, time)

    def _add_touch(self, touch: Touch, arrival: float) -> None:
        """Someone else says that the probe touches: now, and not when the robot is next still."""
        if not touch.contact or self.contacts.repeats(touch):
            return
        if not (self.streams.joints_heard(arrival) and self.contacts.still):
            self.streams.counts["restless_contacts"] += 1
            return
        try:
            self._keep(self.contacts.sample(self.contacts.checked(touch)))
        except InputError:
            self.streams.counts["mistyped_contacts"] += 1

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
        if self._watch_units:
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
        for sample in filter(None, samples):
            anchor = self.labels["anchor"] if sample.instrument == "distance" else ""
            frame = self._frame or "" if sample.instrument in ("camera", "image") else ""
            target, setup = self.labels["target"], self.labels["setup"]
            self._samples.append(replace(sample, target=target, setup=setup, anchor=anchor, frame=frame))
