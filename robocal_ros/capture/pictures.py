"""Choose the picture of a standstill: neither blurred, nor left over from an earlier pose.

A camera's stamps prove little, so the pictures themselves must show it. The board's corners must lie in
the same place in two pictures from after the joints came to rest, and elsewhere than on the way there.
Corners are looked for only while a sample is wanted.
"""

import math
import zlib
from collections import deque
from dataclasses import dataclass
from typing import Any

import numpy as np

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.finder import BoardFinder
from robocal_ros.capture.readings import Picture, Sample, Shot
from robocal_ros.capture.sensors import CAMERA_LEVER
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.capture.streams import Streams
from robocal_ros.capture.watch import Rest, Watch
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array

_KEPT = 8
"""Pictures that may wait for the joints' stream to catch up: over a second of them."""

_LEAST_CHANGE, _CLEAR_MOVE = 2e-4, 5e-3
"""Moves of the tip (m) that change some pixel, and that shift the corners well beyond the tolerance."""

_IDLE_PERIOD = 1.0
"""Seconds between looks where the robot stays on without a board in view."""

_FEWEST_SHARED = 4
_WAITING = "the camera gave fewer than two pictures after the robot had settled"
_FROZEN = "the camera repeats one picture"


@dataclass(eq=False)
class _Frame:
    time: float
    picture: Picture
    q: Array  # the joints when it came
    checksum: int
    q_when_new: Array  # and when these very pixels first came
    found: Shot | str | None = None  # a text says why there is no board


def shift(first: Array, second: Array) -> float:
    """How far (px, RMS) the corners (C, 2) have moved. An affine fit leaves out most of their noise."""
    shared = ~np.isnan(first + second).any(axis=1)
    if shared.sum() < _FEWEST_SHARED:
        return math.inf
    design = np.c_[first[shared], np.ones(shared.sum())]
    fitted = design @ np.linalg.lstsq(design, (second - first)[shared], rcond=None)[0]
    return float(np.sqrt((fitted**2).sum(axis=1).mean()))


class PictureWatch(Watch):
    noun = "camera"
    longest_stay = 0.0

    def __init__(
        self, branches: Branches, settings: CaptureSettings, streams: Streams, finder: BoardFinder
    ) -> None:
        super().__init__(branches, settings, streams)
        self.finder = finder
        self._noisy = False
        self._frames: deque[_Frame] = deque(maxlen=_KEPT)
        self._elsewhere: _Frame | None = None  # the latest frame from before the robot came here
        self._agreeing: list[_Frame] = []  # the first and the latest of those that show one pose
        self._chosen: Shot | None = None
        self._looked, self._obstacle = -math.inf, _WAITING

    def add(self, picture: Picture, time: float) -> None:
        last = self._frames[-1] if self._frames else None
        if last and time < last.time:
            self._frames.clear()
            self._looked = -math.inf
        elif last and time - last.time < 0.499 * self._settings.still_time:
            return
        q, checksum = self._streams.q_before(time), zlib.crc32(picture.data)
        frame = _Frame(
            time, picture, q, checksum, last.q_when_new if last and last.checksum == checksum else q
        )
        self._frames.append(frame)
        earlier = (
            f for f in reversed(self._frames) if self._was_elsewhere(f.time, time, CAMERA_LEVER, _CLEAR_MOVE)
        )
        self._elsewhere = next(earlier, self._elsewhere)

    def still_since(self, rest: Rest, previous: Sample | None) -> tuple[float, str]:
        earliest = max(self._settled(rest), rest.not_before)
        if self._looked < earliest:
            self._agreeing, self._obstacle = [], _WAITING
        idle = min((rest.now - earliest) / 8, _IDLE_PERIOD) if self._obstacle else 0.0
        fresh = [f for f in self._frames if f.time > self._looked + idle and earliest <= f.time <= rest.now]
        if fresh:
            self._looked = fresh[-1].time
            self._obstacle = self._examine(fresh[-1], rest)
        return (rest.now, self._obstacle) if self._obstacle else (self._agreeing[0].time, "")

    def measure(self, first: float, start: float, end: float) -> dict[str, Any]:
        return {"shot": self._chosen}

    def has_gone(self, candidate: Sample, now: float) -> bool:
        shot = self._agreeing[-1].found if self._agreeing else None
        if not (candidate.shot and isinstance(shot, Shot)):
            return False
        return shift(candidate.shot.corners, shot.corners) > 10 * self._settings.pixel_tolerance

    def _examine(self, frame: _Frame, rest: Rest) -> str:
        """The obstacle, if there is one after this frame."""
        repeats = bool(self._agreeing) and frame.checksum == self._agreeing[-1].checksum
        if self._travel(frame.q_when_new, frame.q) > _LEAST_CHANGE:
            return _FROZEN
        if repeats and self._noisy:  # It adds nothing, and spoils nothing.
            return self._obstacle and _FROZEN
        if isinstance(shot := self._shot(frame), str):
            return shot
        before = self._elsewhere
        moved = before and self._travel(before.q, frame.q) > _CLEAR_MOVE
        if before and moved and self._shows(before, shot, 3 * self._settings.pixel_tolerance):
            self._agreeing = []
            return self._behind(rest)
        if not (self._agreeing and self._shows(self._agreeing[0], shot, self._settings.pixel_tolerance)):
            first, self._agreeing = not self._agreeing, [frame]
            return _WAITING if first else "the board moves in the pictures"
        self._noisy |= not repeats
        self._agreeing, self._chosen = [self._agreeing[0], frame], shot
        return ""

    def _shows(self, frame: _Frame, shot: Shot, tolerance: float) -> bool:
        own = self._shot(frame)
        return isinstance(own, Shot) and shift(own.corners, shot.corners) <= tolerance

    def _shot(self, frame: _Frame) -> Shot | str:
        if frame.found is None:
            try:
                frame.found = self.finder.find(frame.picture)
            except InputError as error:
                frame.found = str(error)[0].lower() + str(error)[1:].rstrip(".")
        return frame.found

    def _travel(self, before: Array, after: Array) -> float:
        return self._branches.travel(before, after, CAMERA_LEVER)
