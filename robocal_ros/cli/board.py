"""`robocal board`: a ChArUco board to print, and its description."""

import argparse
from pathlib import Path

from robocal_ros.cli.flags.common import add_json
from robocal_ros.cli.output.console import print_json
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import board_yaml, load_board
from robocal_ros.io.camera.board_print import PAPERS, board_pdf, choose_paper, line_length
from robocal_ros.io.files.atomic import write_files
from robocal_ros.vision.board import DEFAULT_BOARD, SPELLING_HELP, Board


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--board",
        metavar="BOARD",
        default=str(DEFAULT_BOARD),
        help=f"a YAML file, or {SPELLING_HELP} (default: {DEFAULT_BOARD})",
    )
    parser.add_argument(
        "--paper", type=str.lower, choices=PAPERS, help="default: the smallest A size that fits"
    )
    parser.add_argument(
        "--out", metavar="FILE", default="board.pdf", help="the PDF; its description goes beside it, as .yaml"
    )
    add_json(parser)


def run(args: argparse.Namespace) -> int:
    board, pdf = load_board(args.board), Path(args.out)
    if pdf.suffix.lower() != ".pdf":
        raise InputError(f"The board is a PDF, which keeps its size. End --out in .pdf, not '{pdf.name}'.")
    description, (paper, page) = pdf.with_suffix(".yaml"), choose_paper(board, args.paper)
    files: dict[str, str | bytes] = {pdf.name: board_pdf(board, args.paper)}
    if not description.exists():
        files[description.name] = board_yaml(board)
    elif not _describes(description, board):  # Images of the earlier board may depend on it.
        raise InputError(
            f"{description} would be overwritten, and is not this board's. Choose another --out."
        )
    write_files(pdf.parent, files)
    if args.json:
        names = {"board": str(board), "pdf": str(pdf), "description": str(description), "paper": paper}
        print_json({**names, "page_mm": page, "size_mm": 1e3 * board.size, "line_mm": line_length(board)})
    else:
        print(f"Wrote {pdf}: the board {board}, on {paper} paper ({page[0]:.0f} x {page[1]:.0f} mm).")
        print(
            f"Print it at 100%, check that its line is {line_length(board)} mm, and glue it to a flat plate."
        )
        print(f"Then calibrate with --board {description}.")
    return 0


def _describes(path: Path, board: Board) -> bool:
    try:
        return load_board(path) == board
    except InputError:
        return False
