import sys
from dataclasses import replace

import cv2
import numpy as np
import pytest
from image_support import BOARD, LENS, projected

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import from_rotvec, pose_error
from robocal_ros.vision.board import parse_board
from robocal_ros.vision.detection import BoardNotFoundError, find_corners, other_dictionary
from robocal_ros.vision.pose import board_pose
from robocal_ros.vision.rendering import render

NEAR = from_rotvec([0.02, 0.01, 0.45], [0.3, -0.2, 0.5])


def image_at(pose, **options):
    return render(BOARD, LENS, pose, np.random.default_rng(0), **options)


def drawn_by_opencv(board, legacy=False, side=96):
    codes = cv2.aruco.getPredefinedDictionary(getattr(cv2.aruco, f"DICT_{board.dictionary.upper()}"))
    size = board.columns * side, board.rows * side
    if not hasattr(cv2.aruco, "CharucoDetector"):  # OpenCV 4.6
        drawn = cv2.aruco.CharucoBoard_create(board.columns, board.rows, 4, 3, codes).draw(size)
    else:
        own = cv2.aruco.CharucoBoard((board.columns, board.rows), 4, 3, codes)
        own.setLegacyPattern(legacy)
        drawn = own.generateImage(size)
    return np.pad(drawn, side, constant_values=255)


@pytest.mark.parametrize("legacy", [False, True])
@pytest.mark.parametrize("spelling", ["9x6:20mm", "5x7:20mm:5x5_100", "8x8:20mm:apriltag_36h11"])
def test_corners_of_opencvs_own_boards_lie_between_pixels(spelling, legacy):
    board = parse_board(spelling)
    expected = (board.corners[:, :2] + board.size / 2) / board.square * 96 + 95.5
    assert find_corners(drawn_by_opencv(board, legacy), board) == pytest.approx(expected, abs=0.03)


def test_a_large_image_loses_no_accuracy():
    expected = (BOARD.corners[:, :2] + BOARD.size / 2) / BOARD.square * 320 + 319.5
    assert find_corners(drawn_by_opencv(BOARD, side=320), BOARD) == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(
    "pose",
    [
        NEAR,
        from_rotvec([0, 0, 0.5], [0, 0, 0]),
        from_rotvec([0.1, -0.1, 0.3], [0.2, 0.3, 2.4]),
        from_rotvec([-0.35, 0.2, 1.0], [0.5, 0.1, -1.0]),
    ],
)
def test_rendered_corners_are_found_where_opencv_projects_them(pose):
    corners = find_corners(image_at(pose, flaws=0), BOARD)
    miss = corners - projected([pose])[0]
    assert np.nanmax(np.abs(miss)) < 0.1 and np.abs(np.nanmean(miss, axis=0)).max() < 0.02
    assert np.abs(pose_error(board_pose(corners, BOARD, LENS), pose)).max() < 2e-3


def test_a_rendered_board_has_flaws_and_its_scale():
    corners = find_corners(image_at(NEAR, scale=1.01), BOARD)
    miss = np.linalg.norm(corners - projected([NEAR], points=1.01 * BOARD.corners)[0], axis=1)
    assert 0.05 < miss.mean() < 0.3


def test_hidden_corners_are_left_out():
    image, true = image_at(NEAR, flaws=0), projected([NEAR])[0]
    for x, y in true[[9, 20]].astype(int):
        image[y - 3 : y + 12, x - 2 : x + 14] = 255
    miss = np.linalg.norm(find_corners(image, BOARD) - true, axis=1)
    assert np.isnan(miss[[9, 20]]).all() and np.isnan(miss).sum() < 10 and np.nanmax(miss) < 0.1


@pytest.mark.parametrize(
    ("pose", "board", "words"),
    [
        (from_rotvec([0, 0, -1], [0, 0, 0]), BOARD, "0 markers"),
        (from_rotvec([0, 0, 0.5], [3, 0, 0]), BOARD, "0 markers"),
        (from_rotvec([0, 0.245, 0.5], [0, 0, 0]), BOARD, "too little of it"),
        (NEAR, replace(BOARD, columns=6, rows=9), "swapped. It is 9x6"),
        (NEAR, replace(BOARD, columns=8, rows=5), "Count the squares"),
    ],
)
def test_a_board_that_is_not_found_is_explained(pose, board, words):
    with pytest.raises(BoardNotFoundError, match=words):
        find_corners(image_at(pose), board)


def test_no_other_count_of_columns_is_taken_for_the_board():
    image = image_at(NEAR)
    for columns in (4, 5, 6, 7, 8, 10, 11, 12):
        for rows in (5, 6, 7):
            with pytest.raises(BoardNotFoundError):
                find_corners(image, replace(BOARD, columns=columns, rows=rows))


def test_the_right_dictionary_is_named():
    assert other_dictionary(image_at(NEAR), replace(BOARD, dictionary="5x5_100")) == "4x4_1000"
    assert other_dictionary(image_at(NEAR), BOARD) is None


def test_without_opencv_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "cv2", None)
    with pytest.raises(InputError, match=r"robocal_ros\[camera\].*python3-opencv"):
        find_corners(np.zeros((9, 9), np.uint8), BOARD)
