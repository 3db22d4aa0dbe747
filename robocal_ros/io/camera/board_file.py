"""A board's description, as a short spelling or a YAML file."""

import os
from pathlib import Path

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import read_text
from robocal_ros.io.files.typed_fields import load_fields
from robocal_ros.vision.board import SPELLING_HELP, Board, make_board, parse_board

BOARD_FILE = "board.yaml"


def load_board(source: str | Path) -> Board:
    if board := parse_board(str(source)):
        return board
    if not os.path.exists(source):
        raise InputError(f"The board '{str(source)[:200]}' is no file, and is not spelt {SPELLING_HELP}.")
    fields = load_fields(read_text(source), str(source))
    columns, rows = fields.number("columns"), fields.number("rows")
    square, marker = fields.number("square", "m"), fields.number("marker", "m")
    dictionary = fields.name("dictionary", "").strip()
    fields.finish()
    if not (columns and rows and square) or columns % 1 or rows % 1:
        raise fields.error("give 'columns' and 'rows' as counts of squares, and 'square_mm'")
    try:
        return make_board(int(columns), int(rows), square, marker or None, dictionary or None)
    except InputError as error:
        raise InputError(f"{source}: {error}") from error


def board_yaml(board: Board) -> str:
    return (
        "# A ChArUco board. Columns and rows count squares.\n"
        f"columns: {board.columns}\nrows: {board.rows}\n"
        f"square_mm: {board.square * 1e3:.9g}\nmarker_mm: {board.marker * 1e3:.9g}\n"
        f"dictionary: {board.dictionary}\n"
    )
