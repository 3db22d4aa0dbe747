"""Samples from the image files that a table names."""

from collections.abc import Sequence
from pathlib import Path

from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import InputError
from robocal_ros.io.tables.options import TableOptions


def image_samples(poses: Poses, folder: Path, files: Sequence[str], options: TableOptions) -> Samples:
    """One of `files`, which lie in `folder`, for each pose. `options` has `board` and `camera_info`."""
    raise InputError("Images cannot be read. Give the board's pose in each instead, and --instrument camera.")
