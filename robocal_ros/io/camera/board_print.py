"""A board as a PDF at true scale, with a line by which to check the print."""

import io

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.board import Board

PAPERS = {
    "a4": (297, 210),
    "a3": (420, 297),
    "a2": (594, 420),
    "a1": (841, 594),
    "a0": (1189, 841),
    "letter": (279.4, 215.9),
    "tabloid": (431.8, 279.4),
}
"""Millimetres, the long side first."""

_MARGINS = np.array([8.0, 17.0])
"""Millimetres beside the board, which printers leave blank; and above and below, with room for the line."""

_LINE_STEP, _LINE_GAP, _TICK = 10, 9.0, 1.5
"""Millimetres: between the line's ticks, from the board to the line, and half a tick."""

_INCH = 25.4


def choose_paper(board: Board, paper: str | None = None) -> tuple[str, Array]:
    """Its name, and its width and height (mm). By default the smallest that fits, or the board's own size."""
    if paper not in (None, *PAPERS):
        raise UnknownNameError("paper", str(paper), PAPERS)
    needed = board.size * 1e3 + 2 * _MARGINS
    for name in [paper] if paper else [name for name in PAPERS if name.startswith("a")]:
        for page in (np.array(PAPERS[name], float), np.array(PAPERS[name][::-1], float)):
            if (page >= needed - 1e-6).all():
                return name, page
    if paper:
        raise InputError(
            f"With its margins the board needs {needed[0]:.0f} x {needed[1]:.0f} mm, which {paper} does not "
            "hold. Choose a larger paper, or smaller squares."
        )
    return "custom", needed


def line_length(board: Board) -> int:
    """Millimetres."""
    return max(int(board.size[0] * 1e3 / _LINE_STEP), 1) * _LINE_STEP


def board_pdf(board: Board, paper: str | None = None) -> bytes:
    from matplotlib import rc_context, rcParamsDefault
    from matplotlib.figure import Figure
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path

    page, length = choose_paper(board, paper)[1], line_length(board)
    edge = board.size[1] * 1e3 / 2 + _LINE_GAP
    # A user's own settings could crop the page, or colour it.
    with rc_context({key: value for key, value in rcParamsDefault.items() if key != "backend"}):
        figure = Figure(figsize=(page[0] / _INCH, page[1] / _INCH))
        axes = figure.add_axes(
            (0, 0, 1, 1), xlim=(-page[0] / 2, page[0] / 2), ylim=(page[1] / 2, -page[1] / 2)
        )
        axes.set_axis_off()
        # As one path, so that no hairline shows between cells.
        cells = Path.make_compound_path_from_polys(_black_cells(board) * 1e3)
        axes.add_patch(PathPatch(cells, facecolor="black", linewidth=0, snap=False))
        ticks = np.arange(0, length + 1, _LINE_STEP) - length / 2
        axes.hlines(edge, ticks[0], ticks[-1], "black", linewidth=0.4)
        axes.vlines(ticks, edge - _TICK, edge + _TICK, "black", linewidth=0.4)
        label = f"--board {board}     Print at 100%: the line below the board is {length} mm long."
        axes.text(0, -edge, label, ha="center", va="center", fontsize=8)
        figure.savefig(out := io.BytesIO(), format="pdf", metadata={"CreationDate": None})
    return out.getvalue()


def _black_cells(board: Board) -> Array:
    """(K, 4, 2): rectangles that cover the black, one for each run of it in a row of the pattern."""
    x, y, black = board.pattern
    changes = np.diff(np.pad(black, ((0, 0), (1, 1))).astype(int), axis=1)
    (row, start), (_, stop) = np.nonzero(changes > 0), np.nonzero(changes < 0)
    return np.stack([x[np.c_[start, stop, stop, start]], y[np.c_[row, row, row + 1, row + 1]]], axis=-1)
