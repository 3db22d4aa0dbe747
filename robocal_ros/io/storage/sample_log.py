"""The samples of a live run: an ordinary sample table that grows a row at a time and survives a crash."""

import csv
import fcntl
import os
import time
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np

from robocal_ros.capture.readings import Sample
from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_error, write_file
from robocal_ros.io.files.csv_out import SENSOR_COLUMNS, cell_text, cells, join_rows, text_cell
from robocal_ros.io.storage.run_images import RunImages
from robocal_ros.limits import MAX_ITEMS
from robocal_ros.vision.board import Board

_OF_SENSORS = ("instrument", "frame", *SENSOR_COLUMNS)


class SampleLog:
    """`samples.csv` in `folder`. What leaves the run goes to `archive/`; nothing is deleted.

    The columns of other instruments than a tracker are added with the first sample that needs them.
    Pictures are files beside the table, and go to the archive with their rows.
    """

    def __init__(self, folder: Path, joint_names: Sequence[str], board: Board | None = None) -> None:
        self.path = folder / "samples.csv"
        self._joints = len(joint_names)
        self._names, self._headers = joint_names, [_header(joint_names, wide) for wide in (False, True)]
        self.images = RunImages(folder, board)
        self._wide = False
        try:
            with ExitStack() as unless_resumed:
                folder.mkdir(parents=True, exist_ok=True)
                self._folder = os.open(folder, os.O_RDONLY)
                unless_resumed.callback(self.close)
                fcntl.flock(self._folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
                self.samples = self._resume()
                unless_resumed.pop_all()
        except BlockingIOError as error:
            raise InputError(
                f"Another capture node uses {folder}. Stop it, or use another namespace."
            ) from error
        except OSError as error:
            raise write_error(self.path, error) from error

    def close(self) -> None:
        os.close(self._folder)

    def append(self, samples: Sequence[Sample]) -> None:
        """Return once the samples are on disk. If that fails, the file is as it was."""
        if len(self.samples) + len(samples) > MAX_ITEMS:
            raise InputError(f"The run has reached the limit of {MAX_ITEMS:,} samples. Clear it.")
        samples = [self.images.store(sample, self.samples) for sample in samples]
        try:
            if _needs_sensor_columns(samples) and not self._wide:
                self._rewrite([*self.samples, *samples])
                self.samples += samples
                return
            size = self.path.stat().st_size
            try:
                with open(self.path, "ab") as file:
                    file.write(_lines(samples, self._wide).encode())
                    file.flush()
                    os.fsync(file.fileno())
            except OSError:
                os.truncate(self.path, size)
                raise
        except OSError as error:
            raise write_error(self.path, error) from error
        self.samples += samples

    def remove(self, rows: Iterable[int]) -> Path:
        """Move the samples with these indices to a new file in the archive, and say which."""
        leaving = set(rows)
        gone = [self.samples[row] for row in sorted(leaving)]
        pictures = [name for name in self.images.names() if name in {sample.image for sample in gone}]
        archive = self._archive(format_rows(self._names, gone), pictures)
        staying = [sample for row, sample in enumerate(self.samples) if row not in leaving]
        self._rewrite(staying)
        self.samples = staying
        self.images.discard(pictures)
        return archive

    def _archive(self, content: str | bytes, pictures: Sequence[str]) -> Path:
        """A table with pictures gets a folder of its own."""
        stem = self.path.parent / "archive" / time.strftime("samples-%Y%m%d-%H%M%S")
        suffix = "" if pictures else ".csv"
        path = next(path for n in count(1) if not (path := Path(f"{stem}-{n}{suffix}")).exists())
        if pictures:
            self.images.copy_to(path, pictures)
            path /= self.path.name
        write_file(path, content)
        return path

    def _rewrite(self, samples: Sequence[Sample]) -> None:
        write_file(self.path, format_rows(self._names, samples))
        self._wide = _needs_sensor_columns(samples)
        os.fsync(self._folder)

    def _resume(self) -> list[Sample]:
        """A last line without its end was never acknowledged, and is left out."""
        text = self.path.read_text("utf-8", "replace") if self.path.exists() else self._headers[0]
        if not text.startswith(tuple(self._headers)):  # Another robot's run.
            self._archive(self.path.read_bytes(), pictures := self.images.names())
            self._rewrite([])
            self.images.discard(pictures)
            text = self._headers[0]
        self._wide = text.startswith(self._headers[1])
        try:
            samples = [self._sample(row) for row in csv.reader(text.split("\n")[1:-1]) if row]
        except (ValueError, csv.Error) as error:
            raise InputError(
                f"Cannot resume {self.path}: {error}. Move it away to start a new run."
            ) from error
        self._rewrite(samples)
        return samples

    def _sample(self, row: list[str]) -> Sample:
        n = self._joints
        if len(row) != 2 * n + 11 + self._wide * len(_OF_SENSORS):
            raise ValueError(f"a row has {len(row)} cells")
        q, rest = (tuple(map(float, part)) for part in (row[:n], row[n + 7 : 2 * n + 9]))
        position = tuple(float(cell or "nan") if self._wide else float(cell) for cell in row[n : n + 3])
        orientation = tuple(map(float, row[n + 3 : n + 7])) if row[n + 3] else None
        target, setup, *more = map(cell_text, row[2 * n + 9 :])
        others: dict[str, Any] = dict(zip(_OF_SENSORS, more))
        others["distance"] = float(others["distance"]) if others.get("distance") else None
        return Sample(rest[-1], q, rest[:n], position, orientation, target, setup, rest[-2], **others)


def format_rows(joint_names: Sequence[str], samples: Sequence[Sample]) -> str:
    wide = _needs_sensor_columns(samples)
    return _header(joint_names, wide) + _lines(samples, wide)


def _header(joint_names: Sequence[str], wide: bool) -> str:
    approach = (f"approach_{name}" for name in joint_names)
    names = [*joint_names, "x", "y", "z", "qx", "qy", "qz", "qw", *approach, "payload", "time"]
    return join_rows([map(text_cell, [*names, "target", "setup", *_OF_SENSORS * wide])])


def _needs_sensor_columns(samples: Sequence[Sample]) -> bool:
    return any(sample.instrument != "tracker" for sample in samples)


def _lines(samples: Sequence[Sample], wide: bool) -> str:
    def row(s: Sample) -> list[str]:
        numbers = [*s.q, *s.position, *(s.orientation or [np.nan] * 4), *s.approach, s.payload, s.time]
        texts = [*cells(np.array(numbers, float)), text_cell(s.target), text_cell(s.setup)]
        others = (cells([getattr(s, name)])[0] for name in _OF_SENSORS)
        return [*texts, *others] if wide else texts

    return join_rows(map(row, samples))
