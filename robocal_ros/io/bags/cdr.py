"""Decode the standard messages that capture needs, from their bytes on the wire or in a bag.

Their layout is the same in every ROS 2 release, so no type definitions are needed. Reading only the
fields in use is what lets a Python node follow two streams of 1 kHz.
"""

import struct
from collections import deque
from collections.abc import Callable
from functools import lru_cache

from robocal_ros.capture.readings import (
    JointReading,
    Label,
    Reading,
    TfReading,
    Touch,
    TrackerReading,
    Transform,
)
from robocal_ros.io.bags import sensor_cdr

JOINT_STATE = "sensor_msgs/msg/JointState"
POINT = "geometry_msgs/msg/PointStamped"
POSE = "geometry_msgs/msg/PoseStamped"
STRING = "std_msgs/msg/String"
TF = "tf2_msgs/msg/TFMessage"
IMAGE = "sensor_msgs/msg/Image"
COMPRESSED = "sensor_msgs/msg/CompressedImage"
CAMERA_INFO = "sensor_msgs/msg/CameraInfo"
RANGE = "sensor_msgs/msg/Range"

ROLES = {
    "joint_states": JOINT_STATE,
    "point": POINT,
    "pose": POSE,
    "tf": TF,
    "tf_static": TF,
    "target": STRING,
    "setup": STRING,
    "board_pose": POSE,
    "image": IMAGE,
    "compressed": COMPRESSED,
    "camera_info": CAMERA_INFO,
    "range": RANGE,
    "anchor": STRING,
    "contact": STRING,
}
"""The type of each stream."""

_OF_SENSORS: dict[str, Callable[[float, str, sensor_cdr.Fields], Reading]] = {
    IMAGE: sensor_cdr.image,
    COMPRESSED: sensor_cdr.compressed_image,
    CAMERA_INFO: sensor_cdr.camera_info,
    RANGE: sensor_cdr.wire_length,
}

LONGEST_LABEL = 64


class _Encoding:
    """XCDR2 aligns a double to 4 bytes and not 8, and puts a size before each list of strings or structs.

    Its delimited form also puts a size before each struct.
    """

    def __init__(self, order: str, version: int, delimited: bool) -> None:
        self.order = order
        self.double_alignment = 8 if version == 1 else 4
        self.list_prefix = 0 if version == 1 else 4
        self.struct_prefix = prefix = 4 * delimited
        self.count = struct.Struct(order + "I")
        self.header = struct.Struct(f"{order}{3 * prefix}xiII")  # The message, its Header and its Time.
        self.point = struct.Struct(f"{order}{prefix}x3d")
        self.pose = struct.Struct(f"{order}{2 * prefix}x3d{prefix}x4d")
        self.recent_names: deque[tuple[bytes, tuple[str, ...]]] = deque(maxlen=8)
        """A driver sends the same names in each message, and decoding them would be most of the work."""


_ENCODINGS = {
    (0, kind + little): _Encoding(order, version, delimited)
    for kind, version, delimited in ((0, 1, False), (6, 2, False), (8, 2, True))
    for little, order in enumerate("><")
}
"""By a message's first two bytes. The other kinds are parameter lists, which no ROS message is."""


def decode_reading(role: str, data: bytes) -> Reading | None:
    """The reading in a message of one of the `ROLES`; None if it is malformed or in an unknown encoding."""
    try:
        encoding, kind = _ENCODINGS[data[0], data[1]], ROLES[role]
        if kind == STRING:
            text = _string(encoding, data, 4 + encoding.struct_prefix)[0]
            return _touch(text) if role == "contact" else Label(role, clean_label(text))
        if kind == TF:
            return TfReading(_transforms(encoding, data), static=role == "tf_static")
        stamp, frame, at = _header(encoding, data, 4)
        if kind == JOINT_STATE:
            return JointReading(stamp, *_names_and_positions(encoding, data, at))
        if kind in _OF_SENSORS:
            at = encoding.header.size  # Back to the frame's name: a byte may follow it without padding.
            fields = sensor_cdr.Fields(
                data, at, encoding.order, encoding.double_alignment, encoding.struct_prefix
            )
            return _OF_SENSORS[kind](stamp, clean_label(fields.text()), fields)
        layout = encoding.point if kind == POINT else encoding.pose
        values = layout.unpack_from(data, _aligned(at, encoding.double_alignment))
        return TrackerReading(stamp, _frame(frame), values)
    except (LookupError, struct.error, OverflowError):
        return None


def decode_string(data: bytes) -> str:
    """The text of a String; empty if the message cannot be decoded."""
    try:
        encoding = _ENCODINGS[data[0], data[1]]
        return _string(encoding, data, 4 + encoding.struct_prefix)[0]
    except (LookupError, struct.error):
        return ""


def clean_label(text: str) -> str:
    """A label that fits one cell of a table."""
    return "".join(filter(str.isprintable, text[:LONGEST_LABEL])).strip()


def _touch(text: str) -> Touch:
    """From "label" or "label,type", as the two cells of a table."""
    label, comma, kind = text.rpartition(",")
    return Touch(clean_label(label), clean_label(kind)) if comma else Touch(clean_label(text))


def _aligned(at: int, size: int) -> int:
    """Fields are aligned from the end of the four-byte encapsulation header."""
    return at + (4 - at) % size


def _string(encoding: _Encoding, data: bytes, at: int) -> tuple[str, int]:
    """The text, and where the next field of four bytes may start."""
    end = at + 4 + encoding.count.unpack_from(data, at)[0]
    if end > len(data):
        raise struct.error("the text is cut short")
    return data[at + 4 : end - 1].decode(errors="replace"), _aligned(end, 4)


def _header(encoding: _Encoding, data: bytes, at: int) -> tuple[float, bytes, int]:
    """The stamp and frame_id of a struct that begins with a Header, and where its next field may start."""
    seconds, nanoseconds, length = encoding.header.unpack_from(data, at)
    at += encoding.header.size
    if encoding.struct_prefix and encoding.count.unpack_from(data, at - 16) != (8,):
        raise struct.error("the stamp is not delimited as its message is")
    return seconds + nanoseconds * 1e-9, data[at : at + length - 1], _aligned(at + length, 4)


def _transforms(encoding: _Encoding, data: bytes) -> tuple[Transform, ...]:
    at = 4 + encoding.struct_prefix + encoding.list_prefix
    (count,) = encoding.count.unpack_from(data, at)
    at, found = at + 4, []
    for _ in range(count):
        stamp, parent, at = _header(encoding, data, at)
        child, at = _string(encoding, data, at)
        at = _aligned(at, encoding.double_alignment)
        pose = encoding.pose.unpack_from(data, at)
        found.append(Transform(stamp, parent.decode(errors="replace").lstrip("/"), child.lstrip("/"), pose))
        at += encoding.pose.size
    return tuple(found)


def _names_and_positions(
    encoding: _Encoding, data: bytes, at: int
) -> tuple[tuple[str, ...], tuple[float, ...]]:
    at += encoding.list_prefix
    for block, names in encoding.recent_names:  # noqa: B007
        if data.startswith(block, at):
            break
    else:
        block, names = _read_names(encoding, data, at)
        encoding.recent_names.appendleft((block, names))
    at += len(block)
    (count,) = encoding.count.unpack_from(data, at)
    at = _aligned(at + 4, encoding.double_alignment)
    return names, struct.unpack_from(f"{encoding.order}{count}d", data, at) if count else ()


def _read_names(encoding: _Encoding, data: bytes, start: int) -> tuple[bytes, tuple[str, ...]]:
    """The bytes that a list of names takes up, and the names."""
    at, names = start + 4, []
    for _ in range(encoding.count.unpack_from(data, start)[0]):
        name, at = _string(encoding, data, at)
        names.append(name)
    encoding.count.unpack_from(data, at)  # The list is whole only if something follows it.
    return data[start:at], tuple(names)


@lru_cache(maxsize=16)
def _frame(name: bytes) -> str:
    return clean_label(name.decode(errors="replace"))
