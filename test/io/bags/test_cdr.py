from functools import cache
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from rosbags.typesys import Stores, get_typestore

from robocal_ros.capture.readings import JointReading, Label, TfReading, TrackerReading, Transform
from robocal_ros.io.bags.cdr import JOINT_STATE, POINT, POSE, STRING, TF, decode_reading

names = st.text("abcü_/1", max_size=9)
floats = st.floats(allow_nan=False)


@cache
def store():
    return get_typestore(Stores.ROS2_JAZZY)


def make(kind, *fields):
    return store().types[kind](*fields)


def header(frame):
    return make("std_msgs/msg/Header", make("builtin_interfaces/msg/Time", 12, 500_000_000), frame)


def encoded(message, little):
    return bytes(store().serialize_cdr(message, message.__msgtype__, little_endian=little))


@given(
    names, st.lists(names, max_size=8), st.lists(floats, max_size=8), st.booleans(), st.binary(max_size=12)
)
def test_joint_states_as_rosbags_writes_them_even_with_stray_bytes(frame, joints, positions, little, stray):
    message = make(JOINT_STATE, header(frame), joints, np.array(positions), np.array([np.nan]), np.zeros(0))
    found = decode_reading("joint_states", encoded(message, little) + stray)
    assert found == JointReading(12.5, tuple(joints), tuple(positions))


@given(names, st.tuples(*[floats] * 7), st.booleans())
def test_points_poses_and_labels(frame, values, little):
    point = make("geometry_msgs/msg/Point", *values[:3])
    pose = make("geometry_msgs/msg/Pose", point, make("geometry_msgs/msg/Quaternion", *values[3:]))
    as_point, as_pose = make(POINT, header(frame), point), make(POSE, header(frame), pose)
    assert decode_reading("point", encoded(as_point, little)) == TrackerReading(12.5, frame, values[:3])
    assert decode_reading("pose", encoded(as_pose, little)) == TrackerReading(12.5, frame, values)
    assert decode_reading("target", encoded(make(STRING, f" {frame}\n"), little)) == Label("target", frame)


@given(st.lists(st.tuples(names, names, st.tuples(*[floats] * 7)), max_size=4), st.booleans())
def test_transforms(rows, little):
    def stamped(parent, child, values):
        parts = (
            make("geometry_msgs/msg/Vector3", *values[:3]),
            make("geometry_msgs/msg/Quaternion", *values[3:]),
        )
        transform = make("geometry_msgs/msg/Transform", *parts)
        return make("geometry_msgs/msg/TransformStamped", header(parent), child, transform)

    data = encoded(make(TF, [stamped(*row) for row in rows]), little)
    expected = tuple(Transform(12.5, a.lstrip("/"), b.lstrip("/"), values) for a, b, values in rows)
    assert decode_reading("tf", data) == TfReading(expected, static=False)
    assert decode_reading("tf_static", data) == TfReading(expected, static=True)


POSE_VALUES = (1, 2, 3, 0, 0, 0, 1)
WRITTEN = {
    "joint_states": JointReading(12.5, ("a", "bcde"), (1, 2)),
    "point": TrackerReading(12.5, "cell", POSE_VALUES[:3]),
    "pose": TrackerReading(12.5, "cell", POSE_VALUES),
    "tf": TfReading(tuple(Transform(12.5, "cell", child, POSE_VALUES) for child in ("a", "bcde"))),
    "target": Label("target", "T1"),
}
XCDR2 = [
    (line.split()[0], bytes.fromhex(line.split()[1]))
    for line in Path(__file__).with_name("xcdr2.txt").read_text().splitlines()[1:]
]


@pytest.mark.parametrize(("role", "data"), XCDR2, ids=[f"{role}-{data[1]}" for role, data in XCDR2])
def test_xcdr2_as_fast_cdr_writes_it_and_cut_short(role, data):
    assert decode_reading(role, data) == WRITTEN[role]
    needed = len(data) - 8 * (role == "joint_states")  # Velocities and efforts are not read.
    assert {decode_reading(role, data[:end]) for end in range(needed)} == {None}


@pytest.mark.parametrize("kind", [b"\0\2", b"\0\3", b"\0\x0a", b"\0\x0b", b"\0\4", b"\1\1"])
def test_parameter_lists_and_unknown_encodings_are_not_guessed_at(kind):
    assert {decode_reading(role, kind + data[2:]) for role, data in XCDR2} == {None}


@given(st.integers(0, 2**16), st.binary(min_size=1, max_size=4), st.booleans())
def test_damage_changes_only_the_field_that_it_hits(at, damage, little):
    values, order = np.array([1.0, 2.0, 3.0]), "<" if little else ">"
    data = bytearray(encoded(make(POINT, header("lab"), make("geometry_msgs/msg/Point", *values)), little))
    at = 4 + at % (len(data) - 7)
    data[at : at + len(damage)] = damage
    found, length = decode_reading("point", bytes(data)), int(np.frombuffer(data, order + "u4", 1, 12)[0])
    if length > 4:  # The frame's name now runs into the point.
        assert found is None
    else:
        np.testing.assert_array_equal(found.values, np.frombuffer(data, order + "f8", 3, 20))
        seconds, nanoseconds = np.frombuffer(data, f"{order}i4,{order}u4", 1, 4)[0].item()
        assert found.stamp == pytest.approx(seconds + nanoseconds / 1e9)


def test_a_message_cut_short_is_none():
    data = encoded(make(JOINT_STATE, header(""), ["a", "b"], np.ones(2), np.zeros(0), np.zeros(0)), True)
    assert {decode_reading("joint_states", data[:end]) for end in range(len(data) - 8)} == {None}
