"""The samples of a live run: an ordinary sample table that grows a row at a time and survives a crash."""

import csv
import fcntl
import os
import time
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from itertools import count
from pathlib import Path

import numpy as np

from robocal_ros.capture.readings import Sample
from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_error, write_file
from robocal_ros.io.files.csv_out import cell_text, cells, join_rows, text_cell
from robocal_ros.limits import MAX_ITEMS


class SampleLog:
    """`samples.csv` in `folder`. What leaves the run goes to `archive/`; nothing is deleted."""

    def __init__(self, folder: Path, joint_names: Sequence[str]) -> None:
        self.path = folder / "samples.csv"
        self._joints = len(joint_names)
        approach = (f"approach_{name}" for name in joint_names)
        names = [*joint_names, "x", "y", "z", "qx", "qy", "qz", "qw", *approach, "payload", "time"]
        self._header = join_rows([map(text_cell, [*names, "target", "setup"])])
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
        try:
            size = self.path.stat().st_size
            try:
                with open(self.path, "ab") as file:
                    file.write(_lines(samples).encode())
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
        archive = self._archive(self._header + _lines([self.samples[row] for row in sorted(leaving)]))
        staying = [sample for row, sample in enumerate(self.samples) if row not in leaving]
        self._rewrite(staying)
        self.samples = staying
        return archive

    def _archive(self, content: str | bytes) -> Path:
        stem = self.path.parent / "archive" / time.strftime("samples-%Y%m%d-%H%M%S")
        path = next(path for n in count(1) if not (path := Path(f"{stem}-{n}.csv")).exists())
        write_file(path, content)
        return path

    def _rewrite(self, samples: Sequence[Sample]) -> None:
        write_file(self.path, self._header + _lines(samples))
        os.fsync(self._folder)

    def _resume(self) -> list[Sample]:
        """A last line without its end was never acknowledged, and is left out."""
        text = self.path.read_text("utf-8", "replace") if self.path.exists() else self._header
        if not text.startswith(self._header):  # Another robot's run.
            self._archive(self.path.read_bytes())
            text = self._header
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
        if len(row) != 2 * n + 11:
            raise ValueError(f"a row has {len(row)} cells")
        q, position, rest = (tuple(map(float, part)) for part in (row[:n], row[n : n + 3], row[n + 7 : -2]))
        orientation = tuple(map(float, row[n + 3 : n + 7])) if row[n + 3] else None
        target, setup = map(cell_text, row[-2:])
        return Sample(rest[-1], q, rest[:n], position, orientation, target, setup, rest[-2])


def _lines(samples: Sequence[Sample]) -> str:
    def row(s: Sample) -> list[str]:
        numbers = [*s.q, *s.position, *(s.orientation or [np.nan] * 4), *s.approach, s.payload, s.time]
        return [*cells(np.array(numbers, float)), text_cell(s.target), text_cell(s.setup)]

    return join_rows(map(row, samples))
