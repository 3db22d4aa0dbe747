"""The pictures of a run, as files beside its table: `images/`, `board.yaml` and `camera_info.yaml`."""

import struct
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.capture.readings import Sample, Shot
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import BOARD_FILE, board_yaml, load_board
from robocal_ros.io.camera.camera_info import CAMERA_INFO_FILE, camera_info_yaml, load_camera_info
from robocal_ros.io.camera.images import read_image_samples
from robocal_ros.io.files.atomic import write_error, write_file
from robocal_ros.vision.board import Board
from robocal_ros.vision.decoding import to_png
from robocal_ros.vision.intrinsics import Intrinsics

_SAME_LENS = 2.0
"""Pixels. Some drivers adjust their CameraInfo a little, with focus or temperature."""


class RunImages:
    """One board and one lens belong to all the pictures. `board` is that of the pictures to come."""

    def __init__(self, folder: Path, board: Board | None = None) -> None:
        self.folder, self.board = folder, board
        self.board_file, self.camera_info = folder / BOARD_FILE, folder / CAMERA_INFO_FILE

    def store(self, sample: Sample, earlier: Sequence[Sample]) -> Sample:
        """The sample with the name of its file, in place of the pixels. `earlier` is the run so far."""
        if (shot := sample.shot) is None:
            return sample
        assert self.board and shot.grey is not None
        if last := next((each.image for each in reversed(earlier) if each.image), ""):
            self._check_same(shot, self.folder / last)
        else:  # What an emptied run has left is in its archive.
            write_file(self.board_file, board_yaml(self.board))
            _remove(self.camera_info)
        if shot.intrinsics and not self.camera_info.exists():
            write_file(self.camera_info, camera_info_yaml(shot.intrinsics))
        names = (f"images/{time.strftime('%Y%m%d-%H%M%S')}-{n}.png" for n in count(1))
        name = next(name for name in names if not (self.folder / name).exists())
        write_file(self.folder / name, to_png(shot.grey))
        return replace(sample, image=name, shot=None)

    def copy_to(self, folder: Path, names: Sequence[str]) -> None:
        """These pictures, with the board and the lens."""
        for name in (*names, BOARD_FILE, CAMERA_INFO_FILE):
            try:
                if (self.folder / name).is_file():
                    write_file(folder / name, (self.folder / name).read_bytes())
            except OSError as error:
                raise write_error(folder / name, error) from error

    def discard(self, names: Sequence[str]) -> None:
        """Remove pictures that have been copied."""
        for name in names:
            with suppress(OSError):
                (self.folder / name).unlink()

    def names(self) -> list[str]:
        return [f"images/{file.name}" for file in sorted(self.folder.glob("images/*.png"))]

    def read(self, poses: Poses, rows: Sequence[Sample], mount: str | None) -> Samples:
        intrinsics = load_camera_info(self.camera_info) if self.camera_info.exists() else None
        files = [self.folder / row.image for row in rows]
        return read_image_samples(poses, files, load_board(self.board_file), intrinsics, mount)

    def _check_same(self, shot: Shot, last: Path) -> None:
        assert self.board
        if self.board_file.exists() and str(board := load_board(self.board_file)) != str(self.board):
            raise _other(f"show the board {board}, and not {self.board}")
        if (size := _png_size(last)) not in (None, shot.size):
            raise _other("have {}x{} pixels, and not {}x{}".format(*size or (), *shot.size))
        known = load_camera_info(self.camera_info) if self.camera_info.exists() else None
        if known and shot.intrinsics and _gap(known, shot.intrinsics) > _SAME_LENS:
            raise _other(
                "have another CameraInfo",
                f" If the lens is the same and was only calibrated again, remove {self.camera_info}.",
            )


def _other(difference: str, more: str = "") -> InputError:
    return InputError(
        f"The picture was not stored: the run's pictures {difference}. Go back to that, or clear the "
        f"samples.{more}"
    )


def _remove(file: Path) -> None:
    try:
        file.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(file, error) from error


def _png_size(file: Path) -> tuple[int, ...] | None:
    with suppress(OSError, struct.error), open(file, "rb") as png:
        start = png.read(24)
        return struct.unpack(">II", start[16:]) if start.startswith(b"\x89PNG") else None
    return None


def _gap(first: Intrinsics, second: Intrinsics) -> float:
    """Pixels between the two projections, half way to the picture's corners."""
    pixels = np.array([[1, 1], [1, 3], [3, 1], [3, 3]]) * np.array(first.size) / 4
    return float(np.linalg.norm(second.project(first.rays(pixels)) - pixels, axis=1).max())
