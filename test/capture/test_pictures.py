"""Rendered pictures of a robot that stops and goes, handed over late, frozen, spoilt or not at all."""

from functools import cache

import numpy as np
import pytest
from stream_support import CYCLE, MOVE, START, cell, sensor_events, visiting

from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.capture.finder import BoardFinder
from robocal_ros.capture.readings import CameraInfo, Picture
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import CaptureSettings, TrackerSource
from robocal_ros.simulation.sensor_streams import ImageStream, usual_rig
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.rendering import SIMULATED_CAMERA

COUNT = 4
SETTINGS = CaptureSettings(source=TrackerSource(board=str(DEFAULT_BOARD)))
WHOLE = type("Roi", (), dict.fromkeys(("x_offset", "y_offset", "height", "width"), 0))
INFO = CameraInfo(**SIMULATED_CAMERA.camera_info(), binning_x=0, binning_y=0, roi=WHOLE)


@cache
def run():
    rig = usual_rig(cell().truth, "image")
    q = rig.poses(COUNT).q
    arm, times = visiting(q, start=rig.poses(1, seed=1).q[0]), np.arange(0, COUNT * CYCLE, 0.02)
    frames = [(times[e.tick], e.value) for e in ImageStream(rig, arm.at).read(times) if e.role == "image"]
    return rig, q, arm, frames


@cache
def at_the_start():
    """Two pictures of where the robot stood before the run."""
    rig, _, arm, _ = run()
    return [e.value for e in ImageStream(rig, arm.at).read(np.array([-0.4, -0.2])) if e.role == "image"]


class Remembering(BoardFinder):
    """The real search, made once for each picture of this module."""

    found = {}  # noqa: RUF012

    def find(self, picture):
        key = id(picture.data), self.camera_info and self.camera_info.width
        if key not in self.found:
            self.found[key] = super().find(picture), picture
        return self.found[key][0]


def capture(change=lambda time, image: [(time, image)], arrives=0.0, info=INFO, finder=Remembering):
    """`change` gives the stamps and pixels that replace each frame. They come `arrives` after their stamp."""
    _, _, arm, frames = run()
    readings = [(0.0, info)]
    for time, image in (new for frame in frames for new in change(*frame)):
        picture = Picture(START + time, "eye", image, "mono8", 960, 1280, 0, 1280)
        readings.append((time + arrives, picture))
    sampler = Sampler(cell().chain, SETTINGS, finder=finder(DEFAULT_BOARD))
    for arrival, reading in sensor_events(arm, COUNT * CYCLE, readings):
        sampler.add(reading, arrival)
    sampler.flush()
    return sampler, sampler.take()


def poses_of(rows):
    """Which pose each sample is of. Its corners must be where the true camera sees them at its joints."""
    rig, q, _, _ = run()
    for row in rows:
        pose = rig.camera_from_board(make_poses(cell().chain.joint_names, [row.q]))[0]
        expected = SIMULATED_CAMERA.project(DEFAULT_BOARD.corners @ pose[:3, :3].T + pose[:3, 3])
        assert np.nanmean(np.linalg.norm(row.shot.corners - expected, axis=1)) < 0.5
    return [int(np.abs(q - row.q).sum(axis=1).argmin()) for row in rows]


def test_each_standstill_gives_one_picture_with_its_frame_and_lens():
    sampler, rows = capture()
    assert poses_of(rows) == [0, 1, 2, 3]
    assert {(row.instrument, row.frame, row.shot.intrinsics) for row in rows} == {
        ("image", "eye", SIMULATED_CAMERA)
    }
    assert sampler.faults() == {}


@pytest.mark.parametrize("delay", [0.2, 0.5, 0.8, 1.1, 1.4, 1.8, 2.2, 2.5, 3.0])
@pytest.mark.parametrize("stamps", ["of exposure", "of arrival"])
def test_a_late_picture_is_never_paired_with_new_joints(delay, stamps):
    shift, arrives = (0.0, delay) if stamps == "of exposure" else (delay, 0.0)
    waiting = [(shift - 0.2 * k, at_the_start()[k % 2]) for k in range(round(delay * 5), 0, -1)]
    first = run()[3][0][1]
    _, rows = capture(lambda time, image: [*waiting * (image is first), (time + shift, image)], arrives)
    found = poses_of(rows)
    assert delay > 0.5 or found == [0, 1, 2, 3]


def test_a_camera_that_freezes_just_before_the_stop_gives_no_sample_there():
    frames = run()[3]
    since = CYCLE + MOVE - 0.15
    last = next(image for time, image in reversed(frames) if time <= since)
    sampler, rows = capture(lambda time, image: [(time, last if since < time < 2 * CYCLE else image)])
    assert poses_of(rows) == [0, 2, 3]
    assert "at 1, the camera repeats one picture" in sampler.faults()["missed_standstills"]


def test_a_hidden_board_and_a_broken_picture_cost_only_their_own_samples():
    blank = [np.full((960, 1280), grey, np.uint8) for grey in (90, 91)]

    def spoil(time, image):
        return [(time, {1: blank[round(time * 5) % 2], 2: image[:100]}.get(int(time // CYCLE), image))]

    sampler, rows = capture(spoil)
    assert poses_of(rows) == [0, 3]
    fault = sampler.faults()["missed_standstills"]
    assert fault.startswith("2 standstills") and "board" in fault and "cut short" in fault


def test_a_camera_info_of_another_size_is_named_and_costs_no_picture():
    sampler, rows = capture(info=INFO._replace(width=640, height=480), finder=BoardFinder)
    assert poses_of(rows) == [0, 1, 2, 3]
    assert not any(row.shot.intrinsics for row in rows)
    assert "is for 640x480 pixels, but the pictures have 1280x960" in sampler.faults()["camera_info"]


def test_rectified_pictures_take_the_projection_matrix_and_no_distortion():
    finder = BoardFinder(DEFAULT_BOARD, "/camera/image_rect_color")
    finder.camera_info = INFO._replace(p=(1000.0, 0, 640, 0, 0, 1001, 480, 0, 0, 0, 1, 0))
    image = next(image for time, image in run()[3] if time > MOVE + 0.5)
    shot = finder.find(Picture(0.0, "", image, "mono8", 960, 1280, 0, 1280))
    assert shot.intrinsics.values == (1000, 1001, 640, 480, *[0] * 8)
