"""Drivers that wrap their angles, or report the pendant's."""

import numpy as np
import pytest
from stream_support import capture, cell, changed, mismatch, poses, stop_and_go
from support import shipped

from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.readings import JointReading
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.io.tables.joint_map import JointRule, build_joint_map

FANUC = {"joint_2": JointRule(offset=-np.pi / 2), "joint_3": JointRule(coupling={"joint_2": 1})}


def wrapped(values):
    return np.angle(np.exp(1j * np.array(values)))


def wrap(_, reading):
    return [reading._replace(positions=tuple(wrapped(reading.positions)))]


@pytest.mark.parametrize("seed", range(3))
def test_a_wrapped_walk_of_many_turns_comes_back_whole(seed):
    walk = np.cumsum(np.random.default_rng(seed).uniform(-0.5, 0.7, (300, 6)), axis=0)
    driver = DriverJoints(cell().chain)
    found = [driver.add(range(6), row, 0.05 * i) for i, row in enumerate(wrapped(walk).tolist())]
    np.testing.assert_allclose(found, walk, atol=1e-9)


@pytest.mark.parametrize(("before", "after", "seconds"), [(-3.0, 3.0, 2.0), (6.0, 0.0, 0.01), (-2, 2, 0.01)])
def test_a_move_in_a_silence_and_a_leap_are_no_wraps(before, after, seconds):
    driver = DriverJoints(cell().chain)
    driver.add([5], [before], 0.0)
    assert driver.add([5], [after], seconds) == [after]


def test_a_slide_is_never_unwrapped():
    chain = shipped("scara").chain
    driver, slide = DriverJoints(chain), [int(np.argmax(chain.prismatic))]
    driver.add(slide, [-3.1], 0.0)
    assert driver.add(slide, [3.1], 0.01) == [3.1]


def test_samples_beyond_the_seam_have_the_true_angle_and_approach():
    q = poses(4)
    q[:, 5] = 2.5, 3.6, 2.8, 4.0
    _, rows = capture(changed(stop_and_go(q), JointReading, wrap))
    np.testing.assert_allclose([row.q for row in rows], q, atol=1e-9)
    assert [row.approach[5] for row in rows] == [-1, 1, -1, 1]


def test_a_joint_that_flickers_at_the_seam_is_still_and_no_conflict():
    q, rng = poses(3), np.random.default_rng(0)
    q[:, 5] = 2.5, np.pi, 2.5

    def noisy(time, reading):
        return wrap(time, reading._replace(positions=reading.positions + rng.normal(0, 1e-6, 6)))

    sampler, rows = capture(changed(stop_and_go(q), JointReading, noisy))
    np.testing.assert_allclose([row.q for row in rows], q, atol=1e-5)
    assert not sampler.faults()


def test_pendant_angles_are_mapped_though_split_over_messages_and_mixed_with_zeros():
    def pendant(_, reading):
        j = list(reading.positions)
        j[1] += np.pi / 2
        j[2] -= j[1]
        parts = [(reading.names[2:], j[2:]), (reading.names[:2], j[:2]), (reading.names[2:], [0.0] * 4)]
        return [JointReading(reading.stamp, names, tuple(values)) for names, values in parts]

    sampler = Sampler(cell().chain, CaptureSettings())
    sampler.map_joints(build_joint_map(FANUC, cell().chain))
    for arrival, reading in changed(stop_and_go(poses(4)), JointReading, pendant):
        sampler.add(reading, arrival)
    sampler.flush()
    rows = sampler.take()
    np.testing.assert_allclose([row.q for row in rows], poses(4), atol=1e-9)
    assert mismatch(rows).max() < 5e-5


def test_commands_go_on_from_the_reported_angles_and_come_back():
    chain = cell().chain
    driver = DriverJoints(chain, build_joint_map(FANUC, chain))
    for time, last in enumerate((3.1, -3.1)):
        q = driver.update(("rail", *chain.joint_names), (9, 0.1, 0.2, 0.3, 0.4, 0.5, last), 0.01 * time)
    np.testing.assert_allclose(q, [0.1, 0.2 - np.pi / 2, 0.5, 0.4, 0.5, 2 * np.pi - 3.1])
    path = q + np.outer([0, 1], [0, 0.1, 0, 0, 0, -0.2])
    listed = [[0.1, 0.2, 0.3, 0.4, 0.5, -3.1], [0.1, 0.3, 0.2, 0.4, 0.5, -3.3]]
    np.testing.assert_allclose(driver.to_driver(path), listed)
    np.testing.assert_allclose(driver.from_driver(np.array(listed)), path)
