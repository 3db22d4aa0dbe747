"""The journal of an unfinished `calibrate_cell`, as JSON beside the run's samples."""

import json
import time
from collections.abc import Collection
from pathlib import Path

import numpy as np

from robocal_ros.autocal.journal import STAGES, Journal, Visit
from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_error, write_file
from robocal_ros.io.files.text import read_text

_LONGEST_PAUSE = 86400.0
"""Seconds. After a day the robot has cooled and may have been worked on, so a new run begins."""


class JournalFile:
    def __init__(self, folder: Path) -> None:
        self.path = folder / "unfinished.json"

    def load(self, joint_count: int, stamps: Collection[float]) -> Journal:
        """Without the visits whose samples are no longer among the `stamps`. Empty if there is none."""
        if not self.path.exists() or time.time() - self.path.stat().st_mtime > _LONGEST_PAUSE:
            return Journal()
        try:
            stored = json.loads(read_text(self.path))
            visits = [_visit(**entry) for entry in stored["visits"]]
            errors = {int(count): float(error) for count, error in stored["errors"].items()}
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
            raise InputError(f"Cannot go on from {self.path}, which is damaged. Start over.") from error
        kept = [v for v in visits if len(v.q) == joint_count and (v.stamp is None or v.stamp in stamps)]
        return Journal(kept, errors if len(kept) == len(visits) else {})

    def save(self, journal: Journal) -> None:
        stored = {"visits": [vars(visit) for visit in journal.visits], "errors": journal.errors}
        write_file(self.path, json.dumps(stored) + "\n")

    def remove(self) -> None:
        try:
            self.path.unlink(missing_ok=True)
        except OSError as error:
            raise write_error(self.path, error) from error


def _visit(stage: str, q: list[float], stamp: float | None, seconds: float) -> Visit:
    """The robot is sent to these joints again, so they must be numbers."""
    if stage not in STAGES or not np.isfinite([*q, stamp or 0.0, seconds]).all():
        raise ValueError(stage)
    return Visit(stage, tuple(map(float, q)), stamp, float(seconds))
