"""Find a board's corners in a grey image, to a fraction of a pixel.

OpenCV finds the markers. The two beside a corner say roughly where it is, and `cornerSubPix` then finds it in
a window that stays clear of them. The centre of the top left pixel is (0, 0), as in `intrinsics.py`.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.board import DICTIONARIES, Board
from robocal_ros.vision.opencv import find_markers, library

LEAST_CORNERS = 8
"""They give the six equations of a pose, and enough beside to check it and the lens."""

_SEARCH_PIXELS = 2_500_000
"""Markers are looked for in a copy of at most this size. OpenCV's thresholds are made for such images."""

_SMALL_MARKER, _RIM, _SHARPENING = 24, 6, 1.5
"""With sides under this many pixels, markers are missed. The closer look goes this many sides beyond those
that were found, and undoes a blur of this many pixels."""

_PAIR_MISFIT = 0.08
"""In squares: two markers that are neighbours on the board fit one homography better than this."""

_WINDOWS = (4, 12)
"""Half the window's side (px): the least that works, and the most that still helps."""

_STRAY = 0.1
"""In squares: a corner that is found this far from where the markers put it is hidden or in glare."""

_FAMILIES = ("4x4_1000", "5x5_1000", "6x6_1000", "7x7_1000", "aruco_original", "apriltag_36h11")
_SOME_MARKERS = 6
"""More than clutter gives."""


class BoardNotFoundError(InputError):
    """The image is sound, but does not show enough of the board."""


def find_corners(image: Array, board: Board) -> Array:
    """(C, 2) pixels of `board.corners`, NaN for those that are not seen."""
    numbers, markers = _markers(image, board.dictionary)
    rough, clear, side = _rough_corners(numbers, markers, board)
    corners, cv2 = np.full_like(rough, np.nan), library()
    stop = (cv2.TERM_CRITERIA_EPS | cv2.TERM_CRITERIA_COUNT, 40, 1e-3)
    for k in np.flatnonzero(side):
        half = int(np.clip(clear[k], *_WINDOWS))
        if min(*rough[k], *(image.shape[::-1] - rough[k])) > half + 3:
            start = np.array(rough[k], np.float32).reshape(1, 1, 2)
            found = cv2.cornerSubPix(image, start.copy(), (half, half), (-1, -1), stop)
            # OpenCV hands back the start where it finds nothing.
            if 0 < np.linalg.norm(found - start) < _STRAY * side[k]:
                corners[k] = found.ravel()
    if not fixes_a_pose(corners, board):
        raise BoardNotFoundError(_why_not(numbers, markers, board))
    return corners


def fixes_a_pose(corners: Array, board: Board) -> bool:
    """Are there enough, with at least two of them off any one row or column?"""
    seen = board.corners[~np.isnan(corners[:, 0])]
    if len(seen) < LEAST_CORNERS:
        return False
    in_line = max(np.unique(along, return_counts=True)[1].max() for along in seen.T[:2])
    return len(seen) - in_line >= 2 and np.linalg.matrix_rank(seen - seen[0], 1e-6) == 2


def other_dictionary(image: Array, board: Board) -> str | None:
    """The dictionary that this image's markers come from, if it is not the board's. It takes a while."""
    counts = {name: len(_markers(image, name)[0]) for name in (board.dictionary, *_FAMILIES)}
    best = max(counts, key=lambda name: counts[name])
    return best if counts[best] >= max(_SOME_MARKERS, 2 * counts[board.dictionary]) else None


def _markers(image: Array, dictionary: str) -> tuple[Array, Array]:
    """From the whole image, and where they are small or few from a closer look, if that finds more."""
    first = numbers, markers = _zoomed(image, dictionary, 1.0)
    sides = np.linalg.norm(markers - np.roll(markers, 1, axis=1), axis=2)
    zoom = min(np.sqrt(_SEARCH_PIXELS / image.size), 1.0)
    if not len(numbers) or (len(numbers) >= _SOME_MARKERS and sides.min() * zoom > _SMALL_MARKER):
        return first
    rim = _RIM * sides.max()
    low, high = (
        (markers.min(axis=(0, 1)) - rim).clip(0).astype(int),
        (markers.max(axis=(0, 1)) + rim).astype(int),
    )
    part, cv2 = image[low[1] : high[1], low[0] : high[0]], library()
    sharp = cv2.addWeighted(part, 2, cv2.GaussianBlur(part, (0, 0), _SHARPENING), -1, 0)
    more, places = _zoomed(sharp, dictionary, 2.0)
    return (more, places + low) if len(more) > len(numbers) else first


def _zoomed(image: Array, dictionary: str, zoom: float) -> tuple[Array, Array]:
    """The markers that are seen once: a second board or a mirror shows a number twice."""
    cv2, size = library(), np.array(image.shape[::-1])
    zoom = min(np.sqrt(_SEARCH_PIXELS / image.size), zoom)
    new = np.ceil(size * zoom).astype(int)
    copy = cv2.resize(image, new.tolist(), interpolation=cv2.INTER_CUBIC if zoom > 1 else cv2.INTER_AREA)
    numbers, markers = find_markers(copy, dictionary)
    once = np.bincount(numbers)[numbers] == 1
    return numbers[once], (markers[once] + 0.5) * size / new - 0.5


def _rough_corners(numbers: Array, markers: Array, board: Board) -> tuple[Array, Array, Array]:
    """Each corner's place (C, 2), its distance from the markers, and a square's side (px; 0 if unseen)."""
    layouts = (False, True) if board.rows % 2 == 0 else (False,)
    trials = [_by_neighbours(numbers, markers, board, white_first) for white_first in layouts]
    return max(trials, key=lambda trial: np.count_nonzero(trial[2]))


def _by_neighbours(
    numbers: Array, markers: Array, board: Board, white_first: bool
) -> tuple[Array, Array, Array]:
    cv2, places = library(), board.marker_corners(white_first)
    seen = dict(zip(numbers.tolist(), markers))
    rough, (clear, side) = np.zeros((len(board.corners), 2)), np.zeros((2, len(board.corners)))
    distances = np.linalg.norm(board.corners[:, None, :2] - places.mean(axis=1), axis=2)
    for k, pair in enumerate(np.argsort(distances, axis=1)[:, :2].tolist()):
        if not all(number in seen for number in pair):
            continue
        around = (places[pair].reshape(8, 2) - board.corners[k, :2]) / board.square
        pixels = np.concatenate([seen[number] for number in pair])
        if (homography := cv2.findHomography(around, pixels)[0]) is None:
            continue
        fitted = cv2.perspectiveTransform(around[None], homography)[0]
        centre = homography[:2, 2] / homography[2, 2]
        square = np.linalg.norm(pixels[[1, 3]] - pixels[0], axis=1).mean() * board.square / board.marker
        if np.linalg.norm(fitted - pixels, axis=1).max() < _PAIR_MISFIT * square + 1:
            rough[k], clear[k], side[k] = centre, np.abs(pixels - centre).max(axis=1).min() - 2, square
    return rough, clear, side


def _why_not(numbers: Array, markers: Array, board: Board) -> str:
    if len(numbers) < _SOME_MARKERS:
        return (
            f"The board was not found: {len(numbers)} markers of {board.dictionary} are seen. Bring it into "
            "view, near enough, lit and in focus."
        )
    turned = replace(board, columns=board.rows, rows=board.columns)
    as_given, swapped = (int((_rough_corners(numbers, markers, b)[2] > 0).sum()) for b in (board, turned))
    if swapped >= max(LEAST_CORNERS, 2 * as_given):
        return f"The board was not found: its columns and rows are swapped. It is {turned}."
    if len(numbers) >= 2 * _SOME_MARKERS and as_given < LEAST_CORNERS / 2:
        count = min(DICTIONARIES[board.dictionary], len(board.marker_squares()))
        return (
            f"The board was not found: markers are seen, but not laid out as the {count} of {board}. Count "
            "the squares, not the corners, and measure a square and a marker."
        )
    return (
        f"The board was not found: too little of it is seen. It takes {LEAST_CORNERS} corners, not in a line."
    )
