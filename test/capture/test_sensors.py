"""Standstills of board poses and of a wire, and contacts that someone tells."""

from functools import cache

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from stream_support import CYCLE, MOVE, START, capture, cell, poses, sensor_events, visiting

from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.capture.readings import JointReading, Label, Touch, TrackerReading
from robocal_ros.capture.settings import CaptureSettings, TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import to_quaternion
from robocal_ros.simulation.sensor_streams import WireStream, usual_rig

COUNT = 12
NAMES = cell().chain.joint_names


@cache
def camera():
    rig = usual_rig(cell().truth, "camera")
    return rig, rig.poses(COUNT).q


def board_poses(rate, delay=0.0, flips=0.0):
    """With a real camera's noise: 0.35 mm across the line of sight, 2.8 mm along it, and 0.3°."""
    (rig, q), rng = camera(), np.random.default_rng(1)
    arm, times = visiting(q, start=q[-1]), np.arange(0, COUNT * CYCLE, 1 / rate)
    at = make_poses(NAMES, arm.at(times - delay))
    seen = rig.camera_from_board(at)
    sight = seen[:, :3, 3] / np.linalg.norm(seen[:, :3, 3], axis=1, keepdims=True)
    position = (
        seen[:, :3, 3] + rng.normal(0, 3.5e-4, sight.shape) + sight * rng.normal(0, 2.8e-3, (len(at), 1))
    )
    turn = rng.normal(0, np.radians(0.3), sight.shape) + [0.5, 0, 0] * (rng.random((len(at), 1)) < flips)
    xyzw = (Rotation.from_rotvec(turn) * Rotation.from_quat(to_quaternion(seen))).as_quat()
    values = np.c_[position, xyzw * rng.choice([-1, 1], (len(at), 1))]
    readings = [(t, TrackerReading(START + t, "eye", tuple(v))) for t, v in zip(times, values.tolist())]
    visible = [reading for reading, sees in zip(readings, rig.sees(at)) if sees]
    return capture(sensor_events(arm, COUNT * CYCLE, visible), source=TrackerSource(instrument="camera"))[1]


def errors(rows):
    """Distance and angle of each sample from the true pose at its joints."""
    true = camera()[0].camera_from_board(make_poses(NAMES, [row.q for row in rows]))
    turns = Rotation.from_quat([row.orientation for row in rows]).inv() * Rotation.from_matrix(
        true[:, :3, :3]
    )
    return np.linalg.norm([row.position for row in rows] - true[:, :3, 3], axis=1), turns.magnitude()


@pytest.mark.parametrize("rate", [5, 10, 30])
def test_noisy_board_poses_give_a_sample_at_each_standstill_and_flips_are_left_out(rate):
    rows = board_poses(rate, flips=0.1)
    assert len(rows) == COUNT
    assert {(row.instrument, row.frame) for row in rows} == {("camera", "eye")}
    distance, angle = errors(rows)
    assert distance.mean() < 2.8e-3 / 2 and angle.max() < np.radians(0.7)


@pytest.mark.parametrize("delay", [0.3, 0.6, 1.0, 1.5, 2.0, 2.5])
def test_a_late_board_pose_is_never_paired_with_new_joints(delay):
    rows = board_poses(15, delay)
    assert delay > 0.6 or len(rows) == COUNT
    assert not rows or errors(rows)[0].max() < 6e-3


def test_a_wire_is_averaged_under_its_anchor_and_an_invalid_length_is_counted():
    rig = usual_rig(cell().truth, "distance")
    q = rig.poses(COUNT).q
    arm, times = visiting(q), np.arange(0, COUNT * CYCLE, 0.02)
    readings = [(5 * CYCLE + 0.1, Label("anchor", "B"))]
    for tick, _, length in WireStream(rig, arm.at, delay=0.05).read(times):
        values = (np.nan if tick % 100 == 7 else length, 0.0, 0.0)
        readings.append((times[tick], TrackerReading(START + times[tick], "wire", values)))
    source = TrackerSource(instrument="distance")
    sampler, rows = capture(sensor_events(arm, COUNT * CYCLE, readings), source=source)
    assert [row.anchor for row in rows] == [""] * 5 + ["B"] * 7
    true = np.mean([rig.read(make_poses(NAMES, q), np.random.default_rng(i)) for i in range(50)], axis=0)
    np.testing.assert_allclose([row.distance for row in rows], true, atol=3e-5)
    assert sampler.faults()["lost_beam"].startswith("15 wire lengths")


def test_a_contact_counts_only_if_the_robot_rests_when_it_is_told():
    q, rng = poses(4), np.random.default_rng(0)
    told = [
        (MOVE + 0.8, Touch("a", "plane")),
        (MOVE + 0.9, Touch("a", "plane")),  # Twice.
        (CYCLE + MOVE / 2, Touch("b")),  # On the way.
        (2 * CYCLE + MOVE + 0.8, Touch("a")),
        (3 * CYCLE + MOVE + 0.8, Touch("a", "sphere")),
    ]
    trembling = [
        (when, each._replace(positions=tuple(each.positions + 3e-4 * np.sin(50 * when) * rng.random(6))))
        if isinstance(each, JointReading)
        else (when, each)
        for when, each in sensor_events(visiting(q), 4 * CYCLE, told)
    ]
    sampler, rows = capture(trembling, source=TrackerSource(instrument="contact"))
    assert [(row.contact, row.contact_type) for row in rows] == [("a", "plane")] * 2
    np.testing.assert_allclose([row.q for row in rows], q[[0, 2]], atol=1e-4)
    assert set(sampler.faults()) == {"restless_contacts", "mistyped_contacts"}


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ({"instrument": "image"}, "name the board"),
        ({"instrument": "distance", "board": "9x6:28mm"}, "for a camera's images"),
        ({"instrument": "distance", "tracker_frame": "a", "target_frame": "b"}, "tf has poses"),
        ({"instrument": "sonar"}, "Choose from"),
        ({"instrument": "camera"}, "Only a tracker can be sampled in motion"),
    ],
)
def test_settings_that_cannot_work_are_refused(source, words):
    with pytest.raises(InputError, match=words):
        CaptureSettings("continuous", source=TrackerSource(**source))
