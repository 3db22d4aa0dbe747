"""A contact made by hand: someone says that the probe touches, and the joints alone make the sample."""

from collections.abc import Callable, Sequence

import numpy as np

from robocal_ros.calibration.measurements.fixtures import SHAPES
from robocal_ros.capture.readings import Sample, Touch
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.capture.streams import Streams
from robocal_ros.errors import InputError, UnknownNameError


class Contacts:
    """A hand is not as steady as a brake. But the probe touches all the while, so the mean pose does too."""

    def __init__(self, settings: CaptureSettings, streams: Streams) -> None:
        self._settings, self._streams = settings, streams
        self._made: list[Sample] = []
        self.earlier: Callable[[], Sequence[Sample]] = lambda: self._made
        """The run's samples. Whoever keeps them, and may drop some, replaces this."""
        self._last: Sample | None = None

    def checked(self, touch: Touch) -> Touch:
        """With its type, which is that of the label's earlier samples."""
        known = next((each.contact_type for each in self.earlier() if each.contact == touch.contact), None)
        kind = touch.contact_type or known or "point"
        if kind not in SHAPES:
            raise UnknownNameError("contact_type", kind, SHAPES)
        if known not in (None, kind):
            raise InputError(f"The contact '{touch.contact}' is a {known}. Give the {kind} another label.")
        return Touch(touch.contact, kind)

    @property
    def still(self) -> bool:
        streams, settings = self._streams, self._settings
        end = streams.joints_until
        return not streams.missing_joints and streams.joints_still(
            end - settings.still_time, end, settings.contact_tolerance
        )

    def repeats(self, touch: Touch) -> bool:
        """Whether this only tells of the sample just taken, as the node's own announcement does."""
        last = self._last
        if last is None or last.contact != touch.contact:
            return False
        soon = abs(self._streams.joints_until - last.time) < 2 * self._settings.still_time
        return soon or bool(np.abs(self._streams.q - last.q).max() < self._settings.contact_tolerance)

    def sample(self, touch: Touch) -> Sample:
        """From the joints of the still time that ends now."""
        end = self._streams.joints_until
        start = end - self._settings.still_time
        q, approach = self._streams.mean_joints(start, end)
        self._last = Sample(
            (start + end) / 2,
            q,
            approach,
            instrument="contact",
            contact=touch.contact,
            contact_type=touch.contact_type,
        )
        self._made.append(self._last)
        return self._last
