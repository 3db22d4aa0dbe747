"""Pictures in the log of a run."""

from dataclasses import replace

import numpy as np
import pytest

from robocal_ros.capture.readings import Sample, Shot
from robocal_ros.errors import InputError
from robocal_ros.io.camera.camera_info import load_camera_info
from robocal_ros.io.storage.sample_log import SampleLog
from robocal_ros.vision.board import DEFAULT_BOARD, make_board
from robocal_ros.vision.decoding import from_compressed
from robocal_ros.vision.intrinsics import Intrinsics

LENS = Intrinsics(40, 30, (50.0, 50.0, 20.0, 15.0, *[0.0] * 8))


def sample(grey, lens=LENS, size=(40, 30)):
    shot = Shot(np.full(size[::-1], grey, np.uint8), size, np.zeros((40, 2)), lens)
    return Sample(float(grey), (0.1,), (1.0,), instrument="image", frame="eye", shot=shot)


def greys(table):
    """Of the pictures that a table names."""
    names = [line.rpartition(",")[2] for line in table.read_text().splitlines()[1:]]
    return [from_compressed((table.parent / name).read_bytes())[0, 0] for name in names]


def test_pictures_outlast_a_restart_and_follow_their_rows_to_the_archive(tmp_path):
    log = SampleLog(tmp_path, ["a"], DEFAULT_BOARD)
    log.append([sample(1), sample(2), sample(3)])
    log.close()
    log = SampleLog(tmp_path, ["a"], DEFAULT_BOARD)
    dropped = log.remove([1])
    assert (greys(log.path), greys(dropped), len(log.images.names())) == ([1, 3], [2], 2)
    assert load_camera_info(dropped.parent / "camera_info.yaml") == LENS
    log.close()
    log = SampleLog(tmp_path, ["another_robot"], DEFAULT_BOARD)
    assert sorted(greys(table) for table in tmp_path.glob("archive/*/samples.csv")) == [[1, 3], [2]]
    log.append([sample(4, lens=None)])
    assert not log.images.camera_info.exists()
    log.close()


def test_a_picture_of_another_size_lens_or_board_is_refused_and_the_run_is_kept(tmp_path):
    log = SampleLog(tmp_path, ["a"], DEFAULT_BOARD)
    log.append([sample(1)])
    zoomed = replace(LENS, values=(80.0, 80.0, *LENS.values[2:]))
    for other, words in (
        (sample(2, size=(20, 15)), "40x30 pixels, and not 20x15"),
        (sample(2, zoomed), "CameraInfo"),
    ):
        with pytest.raises(InputError, match=words):
            log.append([other])
    log.close()
    log = SampleLog(tmp_path, ["a"], make_board(7, 5, 0.03))
    with pytest.raises(InputError, match="show the board 9x6"):
        log.append([sample(2)])
    assert greys(log.path) == [1]
    log.close()
