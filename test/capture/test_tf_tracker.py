"""Readings from tf, against products of 4x4 matrices, and trackers in other units."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from stream_support import CYCLE, capture, cell, changed, mismatch, poses, stop_and_go

from robocal_ros.capture.readings import Label, TfReading, TrackerReading, Transform
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.capture.tf_tracker import TfTracker
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import from_quaternion, from_rotvec, translation

ON_TF = TrackerSource(tracker_frame="tracker", target_frame="smr")


def tf(time, parent, child, pose, static=False):
    values = (*pose[:3, 3].tolist(), *Rotation.from_matrix(pose[:3, :3]).as_quat().tolist())
    return TfReading((Transform(time, parent, child, values),), static)


def matrix(reading):
    return from_quaternion(reading.values[:3], reading.values[3:])


def onto_tf(_, reading):
    return [TfReading((Transform(reading.stamp, "tracker", "smr", (*reading.values, 0, 0, 0, 1)[:7]),))]


@pytest.mark.parametrize("seed", range(10))
def test_any_two_frames_of_a_random_tree(seed):
    rng = np.random.default_rng(seed)
    parents, world = [None, *(rng.integers(i) for i in range(1, 8))], [np.eye(4)]
    a, b = rng.choice(np.arange(1, 8), 2, replace=False)
    moving, tracker, messages = max(a, b), TfTracker(cell().chain, f"/f{a}", f"f{b}"), []
    for i in range(1, 8):
        pose = from_rotvec(*rng.normal(size=(2, 3)))
        world.append(world[parents[i]] @ pose)
        messages.append(tf(5.0, f"f{parents[i]}", f"f{i}", pose, static=i != moving))
    (reading,) = [r for m in sorted(messages, key=lambda m: not m.static) for r in tracker.add(m, 0.0)]
    assert reading[:2] == (5.0, f"f{a}")
    np.testing.assert_allclose(matrix(reading), np.linalg.inv(world[a]) @ world[b], atol=1e-12)


def test_two_moving_bodies_are_paired_in_time_and_a_slowly_repeated_offset_delays_nothing():
    def base(time):
        return from_rotvec([1 + time, 0, 0], [0, 0, 0.5 * time])

    def marker(time):
        return from_rotvec([0, 2, time], [0.1 + time, 0, 0])

    tip = translation([0, 0, 0.1])
    events = [tf(t, "world", "base", base(t)) for t in np.arange(1, 3, 0.02)]
    events += [tf(t, "world", "marker", marker(t)) for t in np.arange(1.005, 3, 0.01)]
    events += [tf(t, "marker", "tip", tip) for t in (1.1, 2.1)]
    tracker = TfTracker(cell().chain, "base", "tip")
    found = [(e, r) for e in sorted(events, key=lambda e: e.transforms[0].stamp) for r in tracker.add(e, 0)]
    assert len(found) > 150
    for event, reading in found:
        time = reading.stamp
        assert event.transforms[0].stamp - time < 0.021
        np.testing.assert_allclose(matrix(reading), np.linalg.inv(base(time)) @ marker(time) @ tip, atol=1e-6)


def test_behind_a_static_transform_a_point_gains_no_orientation_and_a_lost_beam_no_position():
    tracker = TfTracker(cell().chain, "cell", "smr")
    tracker.add(tf(0, "cell", "tracker", from_rotvec([1, 0, 0], [0, 0, np.pi / 2]), static=True), 0)
    points = [[0, 0, 0], [2, 0, 0], [0, 0, 0], [np.nan, 0, 0], [3, 0, 0]]
    found = [
        tracker.add(tf(1 + i, "tracker", "smr", translation(p)), 0)[0].values for i, p in enumerate(points)
    ]
    np.testing.assert_allclose(found, [[0, 0, 0], [1, 2, 0], [0, 0, 0], [0, 0, 0], [1, 3, 0]], atol=1e-12)


def test_a_static_transform_that_changes_starts_a_new_setup_or_target():
    tracker, one, two = TfTracker(cell().chain, "cell", "tip"), translation([1, 0, 0]), translation([2, 0, 0])
    for message in (
        tf(0, "cell", "head", one, True),
        tf(0, "probe", "tip", one, True),
        tf(1, "head", "probe", one),
    ):
        tracker.add(message, 0)
    assert tracker.add(tf(2, "cell", "head", one, True), 0) == []
    assert tracker.add(tf(2, "cell", "head", two, True), 0) == [Label("setup", "cell_2")]
    assert tracker.add(tf(2, "probe", "tip", two, True), 0) == [Label("target", "tip_2")]


@pytest.mark.parametrize(
    ("frames", "words"),
    [
        (("tracker", "smrr"), "no frame 'smrr'. Choose from: base_link, link_1, smr, stand, tracker"),
        (("tracker", "link_1"), "separate tf trees"),
        (("base_link", "link_1"), "the robot's own joints"),
        (("stand", "tracker"), "only static"),
    ],
)
def test_frames_that_measure_nothing_give_no_reading_and_the_reason(frames, words):
    tracker, pose = TfTracker(cell().chain, *frames), translation([1, 2, 3])
    messages = [
        tf(1, "stand", "tracker", pose, True),
        tf(1, "tracker", "smr", pose),
        tf(1, "base_link", "link_1", pose),
    ]
    assert [reading for message in messages for reading in tracker.add(message, 0)] == []
    assert words in tracker.obstacle()


def test_one_frame_alone_is_refused():
    for frames in (("a", ""), ("", "a"), ("a", "/a")):
        with pytest.raises(InputError, match="two frames"):
            TrackerSource("m", *frames)


def test_tf_gives_the_samples_of_the_topic():
    events = stop_and_go(poses(4), dropouts=0.05)
    rows = capture(changed(events, TrackerReading, onto_tf), source=ON_TF)[1]
    assert len(rows) == 4 and rows == capture(events)[1]


def scaled(events, factor):
    return changed(
        events, TrackerReading, lambda _, r: [r._replace(values=tuple(factor * v for v in r.values))]
    )


@pytest.mark.parametrize(("unit", "factor"), [("mm", 1e3), ("in", 1 / 0.0254), ("cm", 100)])
def test_another_unit_is_named_and_the_advice_works(unit, factor):
    events = scaled(stop_and_go(poses(6), rate=50), factor)
    assert f"tracker_unit:={unit} " in capture(events)[0].faults()["unit"]
    sampler, rows = capture(events, source=TrackerSource(unit))
    assert len(rows) == 6 and mismatch(rows).max() < 5e-5 and not sampler.faults()


def test_millimetres_are_suspected_before_the_robot_moves_and_metres_are_told_from_them():
    events = stop_and_go(poses(6), rate=50)
    resting = [event for event in events if 1 < event[0] - events[0][0] < CYCLE]
    assert "as if they were in millimetres" in capture(scaled(resting, 1e3))[0].obstacle()
    assert "are in metres" in capture(events, source=TrackerSource("mm"))[0].faults()["unit"]
    far = changed(
        events, TrackerReading, lambda _, r: [r._replace(values=(r.values[0] + 5e3, *r.values[1:]))]
    )
    assert not capture(far)[0].faults()
