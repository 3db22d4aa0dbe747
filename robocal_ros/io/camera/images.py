"""Samples from image files, and the files of simulated ones."""

import os
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.image import image_samples
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import BOARD_FILE, board_yaml
from robocal_ros.io.camera.camera_info import CAMERA_INFO_FILE, camera_info_yaml
from robocal_ros.io.files.text import read_bytes
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_IMAGE_BYTES
from robocal_ros.vision.board import DEFAULT_BOARD, Board
from robocal_ros.vision.decoding import from_compressed, to_png
from robocal_ros.vision.detection import BoardNotFoundError, find_corners, other_dictionary
from robocal_ros.vision.intrinsics import Intrinsics
from robocal_ros.vision.opencv import library
from robocal_ros.vision.rendering import SIMULATED_CAMERA, render
from robocal_ros.words import name_rows

_MOST_NOTES = 12
"""Beyond these, the rows that are left out are only listed."""

_SECOND_LOOKS = 3
"""How many images are searched for another dictionary's markers, when none shows the board."""


def read_image_samples(
    poses: Poses,
    paths: Sequence[str | Path],
    board: Board,
    intrinsics: Intrinsics | None = None,
    mount: str | None = None,
) -> Samples:
    """One file for each pose. A row whose image is of no use is left out, and a note says why."""
    library()  # Without OpenCV, no image is to blame.
    corners: dict[int, Array] = {}
    sizes: dict[int, tuple[int, int]] = {}
    faults: dict[int, str] = {}
    for k, path in enumerate(paths):
        try:
            image = _read(path)
            sizes[k] = image.shape[1], image.shape[0]
            corners[k] = find_corners(image, board)
        except BoardNotFoundError as error:
            faults[k] = f"{path}: {error}"
        except InputError as error:
            faults[k] = str(error)
    if not corners:
        raise InputError(_why_none([paths[k] for k in sizes], board, [faults[k] for k in sizes or faults]))
    size = Counter(sizes[k] for k in corners).most_common(1)[0][0]
    for k in (k for k in corners if sizes[k] != size):
        faults[k] = (
            f"{paths[k]} has {sizes[k][0]}x{sizes[k][1]} pixels, and the other images {size[0]}x{size[1]}. "
            "One set of intrinsics fits one resolution."
        )
    kept = [k for k in corners if k not in faults]
    samples = image_samples(
        poses.take(np.array(kept)), [corners[k] for k in kept], board, size, intrinsics, mount
    )
    lost = sorted(faults)
    notes = [f"Row {poses.rows[k]} is left out. {faults[k]}" for k in lost[:_MOST_NOTES]]
    if more := lost[_MOST_NOTES:]:
        notes.append(f"Also left out, for images that are of no use: {name_rows(poses.rows[more])}.")
    return replace(samples, notes=(*notes, *samples.notes))


def _read(path: str | Path) -> Array:
    if os.path.exists(path) and not os.path.isfile(path):  # Reading might never end.
        raise InputError(f"{path} is not a plain file. Name an image.")
    return from_compressed(read_bytes(path, MAX_IMAGE_BYTES), str(path))


def _why_none(readable: Sequence[str | Path], board: Board, faults: Sequence[str]) -> str:
    for path in readable[:: len(readable) // _SECOND_LOOKS + 1]:
        if other := other_dictionary(_read(path), board):
            return (
                f"The board {board} was not found in any image. The markers in {path} are of the dictionary "
                f"{other}; say so in --board."
            )
    first = f" The first: {faults[0]}" if faults else ""
    return f"None of the images {f'shows the board {board}' if readable else 'can be read'}.{first}"


def rendered_files(
    camera_from_board: Array, rng: np.random.Generator, scale: float = 1.0
) -> tuple[list[str], dict[str, bytes]]:
    """The `image` column for these true poses (N, 4, 4), and the files that go beside the table.

    The true intrinsics get a name that no reader looks for, so that they are fitted unless they are named.
    """
    files = {
        f"images/{number:04}.png": to_png(render(DEFAULT_BOARD, SIMULATED_CAMERA, pose, rng, scale))
        for number, pose in enumerate(camera_from_board, 1)
    }
    beside = {
        BOARD_FILE: board_yaml(DEFAULT_BOARD),
        f"true_{CAMERA_INFO_FILE}": camera_info_yaml(SIMULATED_CAMERA),
    }
    return list(files), files | {name: text.encode() for name, text in beside.items()}
