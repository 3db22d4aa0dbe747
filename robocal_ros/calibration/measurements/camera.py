"""A camera that gives a board's pose, `camera_from_board` = (y, R). Either of the two rides on the hand.

    camera_from_board = setup_from_target (a fixed camera), or its inverse (a camera on the hand)
    residual = E (y − S p),    and    E log(R R_predictedᵀ)

p is the predicted position. S = diag(1 + scale, 1 + scale, 1 + scale + depth) allows for a board that is
printed off scale and for a wrong focal length. E's rows are two directions across the line of sight, and
the line itself. A camera's noise differs tenfold between those, so the (6, N) residual has four blocks.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from robocal_ros.calibration.measurements.camera_faults import camera_remarks
from robocal_ros.calibration.measurements.hand_eye import solve_frames
from robocal_ros.calibration.measurements.layout import Block
from robocal_ros.calibration.measurements.measurement import (
    Derivatives,
    Given,
    Guess,
    Measurement,
    Mistake,
    Remark,
)
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.measurements.tracker import pose_mistakes
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.transforms import Array, from_quaternion, invert, pose_error, skew
from robocal_ros.words import name_rows

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit

MOUNTS = ("hand", "fixed")

_PRINT_SCALE = 0.01
"""An office printer's error. Without this prior the scale runs away when the board is always centred."""

_FOCAL_LENGTH = 0.002
"""The relative error of a focal length after a usual calibration of the camera."""


def camera_samples(samples: Samples, mount: str | None = None) -> Samples:
    """The same poses, taken as those of a board in a camera's frame. Without `mount` the data tell it."""
    if mount not in (None, *MOUNTS):
        raise UnknownNameError("mount", str(mount), MOUNTS)
    lacking = (
        np.ones(len(samples), bool) if samples.orientation is None else np.isnan(samples.orientation[:, 0])
    )
    if lacking.any():
        where = (
            "the samples have"
            if lacking.all()
            else f"in {name_rows(samples.rows[lacking], most_runs=6)} there is"
        )
        raise InputError(
            f"A camera gives the board's whole pose, but {where} no orientation. Add qx, qy, qz and qw."
        )
    return replace(samples, kinds=(Camera(mount),), kind=None)


@dataclass(frozen=True)
class Camera(Measurement):
    mount: str | None = None

    name: ClassVar[str] = "camera"
    standing_part = "the board or the camera"
    usual_noise = 3e-4
    is_given_poses: ClassVar[bool] = True
    """False if the poses are found here, and so cannot have come inverted."""

    @property
    def blocks(self) -> tuple[Block, ...]:
        """Across and along the line of sight, and the turns about those directions."""
        position, orientation = "board position", "board orientation"
        return (
            Block(position, 2, "m"),
            Block(position, 1, "m"),
            Block(orientation, 2, "rad"),
            Block(orientation, 1, "rad"),
        )

    def relative_noise(self, samples: Samples) -> Array:
        """A pixel spans more with the distance, and the board's apparent size tells depth with its square."""
        return np.linalg.norm(samples.position, axis=1) ** np.array([[1], [2], [1], [1]])

    def sees_orientation(self, samples: Samples) -> Array:
        return np.ones(len(samples), bool)

    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        seen = _seen(samples)
        mounts = MOUNTS if self.mount is None else (self.mount,)
        trials = {
            mount: solve_frames(tips, invert(seen) if mount == "hand" else seen, samples) for mount in mounts
        }
        mount = min(trials, key=lambda name: trials[name][2])
        constants = (
            Parameter(f"{self.name}.scale", "m/m", _PRINT_SCALE),
            Parameter(f"{self.name}.depth_scale", "m/m", _FOCAL_LENGTH),
        )
        return Guess(*trials[mount][:2], constants, {f"{self.name}.on_hand": float(mount == "hand")})

    def is_on_hand(self, view: View) -> bool:
        return bool(view.constants[f"{self.name}.on_hand"])

    def predicted(self, view: View) -> Array:
        """`camera_from_board` (N, 4, 4), as it is and not as the camera would scale it."""
        return invert(view.pose) if self.is_on_hand(view) else view.pose

    def _stretch(self, view: View) -> Array:
        """S's diagonal."""
        scale, depth = (view.constants.get(f"{self.name}.{part}", 0.0) for part in ("scale", "depth_scale"))
        return 1 + scale + np.array([0.0, 0.0, depth])

    def reported(self, view: View) -> Array:
        """`camera_from_board` (N, 4, 4), with the scale errors that the camera would give it."""
        predicted = self.predicted(view).copy()
        predicted[:, :3, 3] *= self._stretch(view)
        return predicted

    def residual(self, view: View, samples: Samples) -> Array:
        predicted = self.reported(view)
        return (sight_axes(samples.position) @ pose_error(_seen(samples), predicted)[:, :, None])[:, :, 0].T

    def derivatives(self, view: View, samples: Samples) -> Derivatives:
        motion = np.tile(np.eye(6), (len(samples), 1, 1))
        if self.is_on_hand(view):  # The board moves against the camera, which is the target.
            camera_from_setup = view.pose[:, :3, :3].transpose(0, 2, 1)
            motion[:, :3, :3] = motion[:, 3:, 3:] = -camera_from_setup
            motion[:, :3, 3:] = -camera_from_setup @ skew(view.pose[:, :3, 3])
        motion[:, :3] *= self._stretch(view)[:, None]
        axes, position = sight_axes(samples.position), self.predicted(view)[:, :3, 3]
        by_constant = {
            f"{self.name}.scale": np.einsum("nrk,nk->rn", axes[:, :, :3], position),
            f"{self.name}.depth_scale": axes[:, :, 2].T * position[:, 2],
        }
        return Derivatives((axes @ motion).transpose(1, 2, 0), by_constant)

    def mistakes(self, samples: Samples) -> Iterator[Mistake]:
        yield from pose_mistakes(with_orientation=True)

    def remarks(self, fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
        return camera_remarks(self, fit, rows, refit)


def _seen(samples: Samples) -> Array:
    assert samples.orientation is not None
    return from_quaternion(samples.position, samples.orientation)


def sight_axes(position: Array) -> Array:
    """(N, 6, 6): E twice on the diagonal, for boards at these positions (N, 3) in the camera's frame."""
    sight = position + np.array([0.0, 0.0, 1e-9])
    sight = sight / np.linalg.norm(sight, axis=1, keepdims=True)
    across = np.cross(np.eye(3)[np.argmin(np.abs(sight), axis=1)], sight)
    across /= np.linalg.norm(across, axis=1, keepdims=True)
    out = np.zeros((len(sight), 6, 6))
    out[:, :3, :3] = out[:, 3:, 3:] = np.stack([across, np.cross(sight, across), sight], axis=1)
    return out
