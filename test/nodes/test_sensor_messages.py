"""The decoder of the sensors' messages, against the bytes that rclpy and rosbags make."""

from array import array

import numpy as np
import pytest
from rclpy.serialization import serialize_message
from rosbags.typesys import Stores, get_typestore
from sensor_msgs.msg import CameraInfo, CompressedImage, Image, Range, RegionOfInterest
from std_msgs.msg import Header, String

from robocal_ros.capture.readings import Touch
from robocal_ros.io.bags.cdr import ROLES, decode_reading

FRAMES = ["", "a", "ab", "abc", "abcd", "abcde", "abcdef", "abcdefg"]
"""Every padding that can follow the header."""


def header(frame):
    made = Header(frame_id=frame)
    made.stamp.sec, made.stamp.nanosec = 12, 500_000_000
    return made


def decoded(role, message):
    """From rclpy's bytes. The same message in the other byte order must give the same, and a cut one none."""
    data, store = serialize_message(message), get_typestore(Stores.ROS2_JAZZY)
    swapped = store.serialize_cdr(store.deserialize_cdr(data, ROLES[role]), ROLES[role], little_endian=False)
    reading = decode_reading(role, data)
    assert decode_reading(role, bytes(swapped)) == reading
    assert all(decode_reading(role, data[:end]) is None for end in range(len(data) - 8))
    return reading


@pytest.mark.parametrize("frame", FRAMES)
def test_images(frame):
    pixels = bytes(range(40))
    for encoding in ("rgb8", "mono8", "mono16", "bgr8_xx"):
        layout = {"height": 4, "width": 3, "encoding": encoding, "is_bigendian": 1, "step": 10}
        picture = decoded("image", Image(header=header(frame), data=array("B", pixels), **layout))
        assert picture._asdict() == {"stamp": 12.5, "frame": frame, "data": pixels, **layout}
    packed = CompressedImage(header=header(frame), format="bgr8; jpeg", data=array("B", pixels))
    assert decoded("compressed", packed)[:4] == (12.5, frame, pixels, "")


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize("terms", [0, 5, 8])
def test_camera_info(frame, terms):
    numbers = iter(np.arange(1.0, 50).tolist())
    lists = {name: [next(numbers) for _ in range(n)] for name, n in zip("dkrp", (terms, 9, 9, 12))}
    sizes = {"height": 480, "width": 640, "binning_x": 2, "binning_y": 3, "distortion_model": "plumb_bob"}
    roi = {"x_offset": 5, "y_offset": 6, "height": 7, "width": 8}
    info = decoded(
        "camera_info", CameraInfo(header=header(frame), roi=RegionOfInterest(**roi), **lists, **sizes)
    )
    assert info._asdict() == {**{name: tuple(v) for name, v in lists.items()}, **sizes, "roi": info.roi}
    assert vars(info.roi) == roi


@pytest.mark.parametrize("frame", FRAMES)
def test_a_range_with_and_without_its_variance(frame):
    fields = {"radiation_type": 1, "field_of_view": 0.5, "min_range": 0.25, "max_range": 3.0, "range": 1.125}
    assert decoded("range", Range(header=header(frame), **fields)) == (12.5, frame, (1.125, 0, 0))
    humble = get_typestore(Stores.ROS2_HUMBLE)
    stamped = humble.types["std_msgs/msg/Header"](humble.types["builtin_interfaces/msg/Time"](12, 0), frame)
    data = humble.serialize_cdr(humble.types[ROLES["range"]](stamped, **fields), ROLES["range"])
    assert decode_reading("range", bytes(data)) == (12.0, frame, (1.125, 0, 0))


def test_a_range_beyond_its_limits_is_invalid_unless_it_has_none():
    def length(**fields):
        return decode_reading("range", serialize_message(Range(range=4.0, **fields))).values[0]

    assert np.isnan(length(min_range=0.1, max_range=3.0)) and length() == 4.0


def test_a_contact_is_a_label_with_or_without_its_type():
    texts = ("socket 1", "table, plane", "a,b,sphere")
    assert [decode_reading("contact", serialize_message(String(data=text))) for text in texts] == [
        Touch("socket 1"),
        Touch("table", "plane"),
        Touch("a,b", "sphere"),
    ]
