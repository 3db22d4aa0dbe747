"""Captured rows of any sensor as `Samples`. A bag, the capture node and a request all end here."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.measurements.camera import camera_samples
from robocal_ros.calibration.measurements.contact import contact_samples
from robocal_ros.calibration.measurements.distance import distance_samples
from robocal_ros.calibration.measurements.image import image_samples
from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.samples import (
    Poses,
    Samples,
    make_poses,
    make_samples,
    split_branches,
)
from robocal_ros.capture.branches import Branches
from robocal_ros.capture.readings import Sample
from robocal_ros.capture.settings import INSTRUMENTS
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.board import Board
from robocal_ros.vision.intrinsics import Intrinsics
from robocal_ros.words import name_rows

ImageReader = Callable[[Poses, Sequence[Sample], str | None], Samples]
"""From the rows that have pictures, and the mount."""


def captured_samples(
    branches: Branches,
    rows: Sequence[Sample],
    read_images: ImageReader,
    mount: str | None = None,
    sigma: Array | None = None,
) -> Samples:
    """There must be a row. Directions of approach are used if every row has them."""
    payload = [row.payload for row in rows]
    poses = make_poses(
        branches.joint_names,
        [row.q for row in rows],
        approach=[row.approach for row in rows] if all(row.approach for row in rows) else None,
        target=[row.target for row in rows],
        setup=[row.setup for row in rows],
        payload=payload if any(payload) else None,
        time=[row.time for row in rows],
    )
    parts = []
    for kind in dict.fromkeys(row.instrument for row in rows):
        index = np.flatnonzero([row.instrument == kind for row in rows])
        own, picked = poses.take(index), [rows[i] for i in index.tolist()]
        if kind == "image":
            parts.append(read_images(own, picked, mount))
        else:
            parts.append(_of_kind(kind, own, picked, mount, None if sigma is None else sigma[index]))
    samples = parts[0] if len(parts) == 1 else (joined := join(parts)).take(np.argsort(joined.rows))
    return split_branches(samples, branches.arm, branches.carrier)


def _of_kind(kind: str, poses: Poses, rows: list[Sample], mount: str | None, sigma: Array | None) -> Samples:
    if kind == "distance":
        lengths = [np.nan if row.distance is None else row.distance for row in rows]
        return distance_samples(poses, lengths, [row.anchor for row in rows])
    if kind == "contact":
        types = [row.contact_type or "point" for row in rows]
        return contact_samples(poses, [row.contact for row in rows], types)
    if kind not in ("tracker", "camera"):
        raise UnknownNameError("instrument", kind[:40], INSTRUMENTS)
    samples = make_samples(
        poses.joint_names,
        poses.q,
        [row.position for row in rows],
        orientation=[row.orientation or (np.nan,) * 4 for row in rows],
        sigma=sigma if sigma is not None and sigma.all() else None,
        **{name: getattr(poses, name) for name in ("approach", "target", "setup", "payload", "time", "rows")},
    )
    return camera_samples(samples, mount) if kind == "camera" else samples


def from_shots(board: Board | None, given: Intrinsics | None = None) -> ImageReader:
    """For rows whose corners are still at hand. `given` outranks the camera's own intrinsics."""

    def read(poses: Poses, rows: Sequence[Sample], mount: str | None) -> Samples:
        shots = [row.shot for row in rows if row.shot]
        size = Counter(shot.size for shot in shots).most_common(1)[0][0]
        fits = np.array([shot.size == size for shot in shots])
        shots = [shot for shot in shots if shot.size == size]
        intrinsics = given or next((shot.intrinsics for shot in shots if shot.intrinsics), None)
        assert board
        corners = np.array([shot.corners for shot in shots])
        samples = image_samples(poses.take(fits), corners, board, size, intrinsics, mount)
        if fits.all():
            return samples
        odd = name_rows(poses.rows[~fits], "sample")
        note = f"Left out {odd}: the other pictures have {size[0]}x{size[1]} pixels, and these do not."
        return replace(samples, notes=(*samples.notes, note))

    return read
