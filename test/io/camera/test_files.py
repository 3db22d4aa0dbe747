import re
import zlib

import cv2
import numpy as np
import pytest
import yaml
from image_support import BOARD, LENS

from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import board_yaml, load_board
from robocal_ros.io.camera.camera_info import camera_info_yaml, load_camera_info
from robocal_ros.vision.board import Board
from robocal_ros.vision.detection import find_corners

FROM_ROS = """image_width: 640
image_height: 480
camera_name: narrow_stereo
camera_matrix:
  rows: 3
  cols: 3
  data: [615.5 ,   0.     , 322.25,
           0.     , 616., 241.5,
           0.     ,   0.     ,   1.     ]
distortion_model: plumb_bob
distortion_coefficients:
  rows: 1
  cols: 5
  data: [0.1, -0.2, 1e-05, 0.002, 0.000000]
"""


def written(folder, text):
    (path := folder / "file.yaml").write_text(text)
    return path


def test_camera_info_is_read_as_ros_writes_and_echoes_it(tmp_path):
    lens = load_camera_info(written(tmp_path, FROM_ROS))
    assert (lens.size, lens.values[:9]) == (
        (640, 480),
        (615.5, 616, 322.25, 241.5, 0.1, -0.2, 1e-5, 0.002, 0),
    )
    assert load_camera_info(written(tmp_path, camera_info_yaml(LENS))) == LENS
    assert load_camera_info(written(tmp_path, yaml.safe_dump(LENS.camera_info()) + "---\n")) == LENS


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("image_width", "wide", "has no 'image_width'"),
        ("640", "640.5", "whole number"),
        ("615.5", "615,5", "no camera matrix"),
        ("615.5", "fx", "must hold numbers"),
        ("plumb_bob", "equidistant", "only plumb_bob"),
        (FROM_ROS, "[1, 2]", "has no 'camera_matrix'"),
    ],
)
def test_bad_camera_info_is_refused(tmp_path, old, new, words):
    with pytest.raises(InputError, match=words):
        load_camera_info(written(tmp_path, FROM_ROS.replace(old, new)))


def test_a_board_is_spelt_or_described(tmp_path):
    board = Board(7, 5, 0.04, 0.031, "5x5_250")
    assert load_board("7X5:4cm:31mm:DICT_5X5_250") == load_board(str(board)) == board
    assert load_board(written(tmp_path, board_yaml(board))) == board
    assert load_board("9x6:0.028m") == BOARD and load_board("14x10:20mm").dictionary == "4x4_100"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9x6:28", "is not spelt"),
        ("9x6:28m", "Check the unit"),
        ("9x2:28mm", "4 to 40 squares"),
        ("9x6:28mm:28mm", "does not suit"),
        ("9x6:28mm:3x3_50", "no dictionary"),
        ("14x10:20mm:4x4_50", "larger dictionary"),
    ],
)
def test_a_bad_board_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        load_board(text)


def test_the_printed_board_has_its_true_size(robocal, tmp_path):
    """The PDF's own filled path, drawn at 4 pixels a millimetre."""
    assert robocal("board", "--out", tmp_path / "b.pdf", "--json").json()["line_mm"] == 250
    assert load_board(tmp_path / "b.yaml") == BOARD
    pdf = (tmp_path / "b.pdf").read_bytes()
    page = np.array(re.search(rb"/MediaBox \[ 0 0 (\S+) (\S+) \]", pdf).groups(), float) * 25.4 / 72
    assert page == pytest.approx([297, 210], abs=0.01)
    drawing = zlib.decompress(re.search(rb"stream\n(.*?)endstream", pdf, re.DOTALL)[1]).decode()
    image = np.full((840, 1188), 255, np.uint8)
    for cell in re.findall(r"(\S+) (\S+) m\s+\S+ \S+ l\s+(\S+) (\S+) l\s+\S+ \S+ l\s+h", drawing)[1:]:
        left, top, right, bottom = np.rint(np.array(cell, float) * 25.4 / 72 * 4).astype(int)
        image[840 - top : 840 - bottom, left:right] = 0
    corners = (find_corners(cv2.blur(image, (3, 3)), BOARD) + 0.5) / 4 - page / 2
    assert corners == pytest.approx(BOARD.corners[:, :2] * 1e3, abs=0.02)


def test_the_board_command_keeps_another_boards_description(robocal, tmp_path):
    assert [robocal("board", "--out", tmp_path / "b.pdf").code for _ in range(2)] == [0, 0]
    other = robocal("board", "--board", "5x7:30mm", "--out", tmp_path / "b.pdf")
    assert other.code == 2 and "would be overwritten" in other.err
    assert "needs 376 x 274 mm" in robocal("board", "--board", "9x6:40mm", "--paper", "A4").err
