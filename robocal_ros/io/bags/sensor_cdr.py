"""Decode the messages of a camera and a wire. They come at most some hundred times a second."""

import math
import struct
from types import SimpleNamespace
from typing import Any

from robocal_ros.capture.readings import CameraInfo, Picture, TrackerReading


class Fields:
    """Reads one field after another, from `at` on. A message that is cut short raises `struct.error`."""

    def __init__(self, data: bytes, at: int, order: str, double_alignment: int, struct_prefix: int) -> None:
        self._data, self._at, self._order = data, at, order
        self._double_alignment, self._struct_prefix = double_alignment, struct_prefix

    def take(self, code: str, count: int = 1) -> tuple[Any, ...]:
        size = struct.calcsize(code)
        self._at += (4 - self._at) % min(size, self._double_alignment) if count else 0
        values = struct.unpack_from(f"{self._order}{count}{code}", self._data, self._at)
        self._at += size * count
        return values

    def block(self) -> memoryview:
        (count,) = self.take("I")
        start, self._at = self._at, self._at + count
        if self._at > len(self._data):
            raise struct.error("the data is cut short")
        return memoryview(self._data)[start : self._at]

    def text(self) -> str:
        return bytes(self.block()[:-1]).decode(errors="replace")

    def enter_struct(self) -> None:
        self.take("I", self._struct_prefix // 4)


def wire_length(stamp: float, frame: str, fields: Fields) -> TrackerReading:
    """A Range. Its last field, `variance`, came after Humble and is not read."""
    fields.take("B")
    _, least, most, length = fields.take("f", 4)
    valid = least <= length <= most or not least < most
    return TrackerReading(stamp, frame, (length if valid else math.nan, 0.0, 0.0))


def image(stamp: float, frame: str, fields: Fields) -> Picture:
    height, width = fields.take("I", 2)
    encoding, (is_bigendian,), (step,) = fields.text(), fields.take("B"), fields.take("I")
    return Picture(stamp, frame, fields.block(), encoding or "none", height, width, is_bigendian, step)


def compressed_image(stamp: float, frame: str, fields: Fields) -> Picture:
    fields.text()  # The file says its format itself.
    return Picture(stamp, frame, fields.block())


def camera_info(stamp: float, frame: str, fields: Fields) -> CameraInfo:
    (height, width), model = fields.take("I", 2), fields.text()
    d = fields.take("d", *fields.take("I"))
    k, r, p = (fields.take("d", count) for count in (9, 9, 12))
    binning_x, binning_y = fields.take("I", 2)
    fields.enter_struct()
    roi = SimpleNamespace(**dict(zip(("x_offset", "y_offset", "height", "width"), fields.take("I", 4))))
    return CameraInfo(height, width, model, d, k, r, p, binning_x, binning_y, roi)
