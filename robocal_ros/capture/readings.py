"""What goes into capture, from a topic or a bag, and what comes out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples, make_samples
from robocal_ros.kinematics.transforms import Array
from robocal_ros.vision.intrinsics import Intrinsics

NOWHERE = (np.nan,) * 3


class JointReading(NamedTuple):
    stamp: float
    names: tuple[str, ...]
    positions: tuple[float, ...]


class TrackerReading(NamedTuple):
    """Also a camera's pose of the board, and a wire's length as x."""

    stamp: float
    frame: str
    values: tuple[float, ...]  # x, y, z, and from a pose also qx, qy, qz, qw


class Transform(NamedTuple):
    stamp: float
    parent: str
    child: str
    values: tuple[float, ...]  # x, y, z, qx, qy, qz, qw of the child in the parent


class TfReading(NamedTuple):
    transforms: tuple[Transform, ...]
    static: bool = False


class Label(NamedTuple):
    """From now on, samples have this `target`, `setup` or `anchor`."""

    column: str
    text: str


class Touch(NamedTuple):
    """The probe touches this fixture now."""

    contact: str
    contact_type: str = ""


class Picture(NamedTuple):
    """With the fields of an Image. Without an `encoding`, `data` is a CompressedImage's file."""

    stamp: float
    frame: str
    data: bytes | memoryview
    encoding: str = ""
    height: int = 0
    width: int = 0
    is_bigendian: int = 0
    step: int = 0


class CameraInfo(NamedTuple):
    """The fields of the message, without its header."""

    height: int
    width: int
    distortion_model: str
    d: tuple[float, ...]
    k: tuple[float, ...]
    r: tuple[float, ...]
    p: tuple[float, ...]
    binning_x: int
    binning_y: int
    roi: Any


Reading = JointReading | TrackerReading | TfReading | Label | Touch | Picture | CameraInfo


@dataclass(frozen=True, eq=False)
class Shot:
    """A picture in which the board was found."""

    grey: Array | None  # (height, width); None once only the corners are needed
    size: tuple[int, int]  # width and height
    corners: Array  # (C, 2) px, NaN where unseen
    intrinsics: Intrinsics | None  # as the camera gave them, if it did


@dataclass(frozen=True)
class Sample:
    """One row of a sample table. `q` has the arm's joints, then those that only carry the instrument."""

    time: float
    q: tuple[float, ...]
    approach: tuple[float, ...]
    position: tuple[float, ...] = NOWHERE
    orientation: tuple[float, ...] | None = None
    target: str = ""
    setup: str = ""
    payload: float = 0.0
    instrument: str = "tracker"  # or camera, image, distance, contact
    frame: str = ""  # the camera's
    distance: float | None = None
    anchor: str = ""
    contact: str = ""
    contact_type: str = ""
    image: str = ""  # the file, relative to the table
    shot: Shot | None = field(default=None, compare=False, repr=False)  # until it is in that file


def to_samples(joint_names: Sequence[str], rows: Sequence[Sample], notes: Sequence[str] = ()) -> Samples:
    """The rows as arrays. There must be at least one."""
    payload = [row.payload for row in rows]
    return make_samples(
        joint_names,
        [row.q for row in rows],
        [row.position for row in rows],
        orientation=[row.orientation or (np.nan,) * 4 for row in rows],
        approach=[row.approach for row in rows],
        target=[row.target for row in rows],
        setup=[row.setup for row in rows],
        payload=payload if any(payload) else None,
        time=[row.time for row in rows],
        notes=notes,
    )
