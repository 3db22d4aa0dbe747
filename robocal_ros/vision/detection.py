"""Find a board's corners in a grey image, to a fraction of a pixel.

OpenCV finds the markers. The two beside a corner say roughly where it is, and `saddles.py` then places it.
The centre of the top left pixel is (0, 0), as in `intrinsics.py`.
"""

from dataclasses import replace

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.board import DICTIONARIES, Board
from robocal_ros.vision.opencv import find_markers, library
from robocal_ros.vision.saddles import refine

LEAST_CORNERS = 8
"""They give the six equations of a pose, and enough beside to check it and the lens."""

_SEARCH_PIXELS = 2_500_000
"""Markers are looked for in a copy of at most this size. OpenCV's thresholds are made for such images."""

_SMALL_MARKER, _RIM, _SHARPENING = 24, 6, 1.5
"""With sides under this many pixels, markers are missed. The closer look goes this many sides beyond those
that were found, and undoes a blur of this many pixels."""

_PAIR_MISFIT = 0.08
"""In squares: two markers that are neighbours on the board fit one homography better than this."""

_AGREEING = 0.8
"""The share of those pairs that must fit. On a board with other columns, a few rows of them do by chance."""

_INTO_MARKER = 0.07
"""The share of a marker that a corner's window covers: less than the black border of any."""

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
    maps, side = _rough_corners(numbers, markers, board)
    corners = np.full((len(side), 2), np.nan)
    if (near := side > 0).any():
        share = board.marker / board.square
        found = refine(image, maps[near], (1 - share) / 2 + _INTO_MARKER * share)
        found[np.linalg.norm(found - maps[near, :2, 2], axis=1) > _STRAY * side[near]] = np.nan
        corners[near] = found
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


def _rough_corners(numbers: Array, markers: Array, board: Board) -> tuple[Array, Array]:
    """At each corner, the homography (C, 3, 3) from squares to pixels, and a square's side (0: unseen)."""
    layouts = (False, True) if board.rows % 2 == 0 else (False,)
    trials = [_by_neighbours(numbers, markers, board, white_first) for white_first in layouts]
    return max(trials, key=lambda trial: np.count_nonzero(trial[1]))


def _by_neighbours(numbers: Array, markers: Array, board: Board, white_first: bool) -> tuple[Array, Array]:
    cv2, places = library(), board.marker_corners(white_first)
    seen = dict(zip(numbers.tolist(), markers))
    maps, side = np.zeros((len(board.corners), 3, 3)), np.zeros(len(board.corners))
    distances = np.linalg.norm(board.corners[:, None, :2] - places.mean(axis=1), axis=2)
    pairs = enumerate(np.argsort(distances, axis=1)[:, :2].tolist())
    for k, pair in (in_view := [(k, pair) for k, pair in pairs if all(number in seen for number in pair)]):
        around = (places[pair].reshape(8, 2) - board.corners[k, :2]) / board.square
        pixels = np.concatenate([seen[number] for number in pair])
        if (homography := cv2.findHomography(around, pixels)[0]) is None:
            continue
        fitted = cv2.perspectiveTransform(around[None], homography)[0]
        square = np.linalg.norm(pixels[[1, 3]] - pixels[0], axis=1).mean() * board.square / board.marker
        if np.linalg.norm(fitted - pixels, axis=1).max() < _PAIR_MISFIT * square + 1:
            maps[k], side[k] = homography, square
    return maps, side * (np.count_nonzero(side) >= _AGREEING * len(in_view))


def _why_not(numbers: Array, markers: Array, board: Board) -> str:
    if len(numbers) < _SOME_MARKERS:
        return (
            f"The board was not found: {len(numbers)} markers of {board.dictionary} are seen. Bring it into "
            "view, near enough, lit and in focus."
        )
    turned = replace(board, columns=board.rows, rows=board.columns)
    as_given, swapped = (int((_rough_corners(numbers, markers, b)[1] > 0).sum()) for b in (board, turned))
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
