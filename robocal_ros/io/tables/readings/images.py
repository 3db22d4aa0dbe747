"""Samples from the image files that a table names."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import BOARD_FILE, load_board
from robocal_ros.io.camera.camera_info import CAMERA_INFO_FILE, load_camera_info
from robocal_ros.io.camera.images import read_image_samples
from robocal_ros.io.tables.options import TableOptions
from robocal_ros.vision.board import SPELLING_HELP

FIT = "fit"
"""In place of a file of intrinsics."""


def image_samples(poses: Poses, folder: Path, files: Sequence[str], options: TableOptions) -> Samples:
    """One of `files`, which lie in `folder`, for each pose. What `options` lacks is looked for there too."""
    board, lens, notes = options.board or folder / BOARD_FILE, options.camera_info, []
    if not options.board:
        if not Path(board).exists():
            raise InputError(
                f"The table names images, but no board. Give --board as a YAML file or as {SPELLING_HELP}."
            )
        notes.append(f"The board is read from {board}.")
    if not lens and (beside := folder / CAMERA_INFO_FILE).exists():
        lens = beside
        notes.append(f"The intrinsics are read from {lens}. To fit them, pass --camera-info {FIT}.")
    intrinsics = load_camera_info(lens) if lens and lens != FIT else None
    paths = [folder / str(name).replace("\\", "/") for name in files]  # A table may come from Windows.
    samples = read_image_samples(poses, paths, load_board(board), intrinsics, options.mount)
    names = np.array(files, str)[np.isin(poses.rows, samples.rows)]
    return replace(samples, readings={**samples.readings, "image": names}, notes=(*notes, *samples.notes))
