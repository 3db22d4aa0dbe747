"""A ChArUco board: a chessboard with a numbered marker in each white square.

Its frame has the origin at the centre, x to the right, y down and z into the board. So a board that faces a
camera upright is not turned in that camera's frame. Corners and markers are numbered row by row.
"""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.opencv import marker_cells

DICTIONARIES = {
    **{f"{bits}x{bits}_{count}": count for bits in (4, 5, 6, 7) for count in (50, 100, 250, 1000)},
    "aruco_original": 1024,
    "apriltag_16h5": 30,
    "apriltag_25h9": 35,
    "apriltag_36h10": 2320,
    "apriltag_36h11": 587,
}
"""OpenCV's, and how many markers each has. Of one size, the shorter ones are the start of the longer."""

_SQUARES = range(4, 41)
"""Along one side. Fewer leave too few corners for a pose."""

_SQUARE_SIZES = (1e-3, 0.5)
"""Metres. Anything else is a mistake in the unit."""

_MARKER_SHARES = (0.4, 0.9)
"""Of a square. A larger marker leaves no white around the corners."""

_USUAL_SHARE = 0.75
_LENGTH = r"(\d+(?:\.\d*)?|\.\d+) *(mm|cm|m)"
_SPELLING = re.compile(rf"(\d{{1,4}}) *[x×] *(\d{{1,4}}): *{_LENGTH}(?:: *{_LENGTH})?(?:: *(\w+_\w+))?")
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0}
SPELLING_HELP = "COLUMNSxROWS:SQUARE[:MARKER][:DICTIONARY], such as 9x6:30mm or 9x6:30mm:22mm:5x5_100"


@dataclass(frozen=True)
class Board:
    """`columns` and `rows` count squares. `square` and `marker` are the lengths (m) of their sides."""

    columns: int
    rows: int
    square: float
    marker: float
    dictionary: str

    def __post_init__(self) -> None:
        if self.columns not in _SQUARES or self.rows not in _SQUARES:
            raise InputError(
                f"A board has {_SQUARES[0]} to {_SQUARES[-1]} squares a side, not {self.columns}x{self.rows}."
            )
        if not _SQUARE_SIZES[0] <= self.square <= _SQUARE_SIZES[1]:
            raise InputError(f"A board's square cannot be {self.square * 1e3:g} mm wide. Check the unit.")
        if not _MARKER_SHARES[0] <= round(self.marker / self.square, 6) <= _MARKER_SHARES[1]:
            raise InputError(
                f"A marker of {self.marker * 1e3:g} mm does not suit a square of {self.square * 1e3:g} mm. "
                f"It must be {_MARKER_SHARES[0]:.0%} to {_MARKER_SHARES[1]:.0%} as wide."
            )
        if self.dictionary not in DICTIONARIES:
            raise UnknownNameError("dictionary", self.dictionary, DICTIONARIES)
        if (needed := self.columns * self.rows // 2) > DICTIONARIES[self.dictionary]:
            raise InputError(
                f"The board has {needed} markers, and {self.dictionary} only "
                f"{DICTIONARIES[self.dictionary]}. Choose a larger dictionary."
            )

    def __str__(self) -> str:
        return f"{self.columns}x{self.rows}:{self.square * 1e3:g}mm:{self.marker * 1e3:g}mm:{self.dictionary}"

    @property
    def size(self) -> Array:
        """Width and height (m)."""
        return self.square * np.array([self.columns, self.rows])

    @cached_property
    def corners(self) -> Array:
        """(C, 3): where four squares meet."""
        row, column = np.mgrid[1 : self.rows, 1 : self.columns].reshape(2, -1)
        return np.c_[np.c_[column, row] * self.square - self.size / 2, np.zeros(len(row))]

    def marker_squares(self, white_first: bool = False) -> Array:
        """(M, 2): each marker's column and row. Before 4.6, OpenCV began an even count of rows with white."""
        row, column = np.indices((self.rows, self.columns)).reshape(2, -1)
        return np.c_[column, row][(row + column) % 2 != white_first]

    def marker_corners(self, white_first: bool = False) -> Array:
        """(M, 4, 2), clockwise from the top left."""
        centres = (self.marker_squares(white_first) + 0.5) * self.square - self.size / 2
        return centres[:, None] + self.marker / 2 * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])

    @cached_property
    def pattern(self) -> tuple[Array, Array, Array]:
        """The print as a grid of uneven cells: their edges along x and along y, and a mask of the black."""
        step = len(marker_cells(self.dictionary, 0)) + 2
        black = np.ones((self.rows * step, self.columns * step), bool)
        for number, (x, y) in enumerate(self.marker_squares() * step):
            black[y : y + step, x : x + step] = np.pad(marker_cells(self.dictionary, number), 1)
        within = np.r_[0, self.square / 2 + np.linspace(-0.5, 0.5, step - 1) * self.marker]
        x, y = (
            np.r_[(self.square * np.arange(count)[:, None] + within).ravel() - length / 2, length / 2]
            for count, length in zip((self.columns, self.rows), self.size)
        )
        return x, y, black


def make_board(
    columns: int, rows: int, square: float, marker: float | None = None, dictionary: str | None = None
) -> Board:
    """By default the markers fill three quarters of a square, and come from the coarsest dictionary."""
    if dictionary is None:
        enough = (name for name, count in DICTIONARIES.items() if count >= columns * rows // 2)
        dictionary = next(enough, "4x4_1000")
    square, marker = round(square, 9), round(_USUAL_SHARE * square if marker is None else marker, 9)
    return Board(columns, rows, square, marker, dictionary.lower().removeprefix("dict_"))


def parse_board(text: str) -> Board | None:
    """None if the text is not of the form in `SPELLING_HELP`."""
    if not (match := _SPELLING.fullmatch(text.strip().lower())):
        return None
    square, marker = (float(match[k]) * _METRES[match[k + 1]] if match[k] else None for k in (3, 5))
    return make_board(int(match[1]), int(match[2]), square or 0.0, marker, match[7])


DEFAULT_BOARD = make_board(9, 6, 0.028)
"""Fits A4 and Letter."""
