"""Images of a ChArUco board: the pixel corners, fitted together with the robot and the camera's optics.

The corners of one image share all that the model misses of the robot, so they are no independent equations.
`vision/reprojection.py` splits their residual, anew for each value of the optics:

- six components that a change of the board's pose explains. They are a `Camera`'s four blocks;
- the rest, which only the optics move, over the corners' own noise;
- the root mean square of that rest, which is reported, and shows an image that is blurred or bent.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.camera import Camera, camera_samples, sight_axes
from robocal_ros.calibration.measurements.layout import KNOWN_NOISE, Block, Layout
from robocal_ros.calibration.measurements.measurement import (
    Derivatives,
    Given,
    Guess,
    Measurement,
    Mistake,
    Remark,
    samples_of,
)
from robocal_ros.calibration.measurements.samples import Poses, Samples, checked_numbers
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, from_quaternion, to_quaternion
from robocal_ros.vision import intrinsics as lenses
from robocal_ros.vision.board import Board
from robocal_ros.vision.bundle import Bundle, first_bundle
from robocal_ros.vision.detection import LEAST_CORNERS, fixes_a_pose
from robocal_ros.vision.intrinsics import Intrinsics
from robocal_ros.vision.pose import board_pose
from robocal_ros.vision.reprojection import NAMES, UNITS, Optics, Split, split_corners
from robocal_ros.words import name_rows

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit

_NAMES = tuple(f"{Camera.name}.{name}" for name in NAMES)
_LENS_NAMES = tuple(f"{Camera.name}.{name}" for name in ("image_width", "image_height", *lenses.NAMES))

_OTHER_LENS = 0.02
"""With a focal length that differs by more, a board's pose is no start for the other lens."""

_POOR_FIT = 1.0
"""The reprojection error (px) that a flat board and a sound lens stay well below."""

_OPEN_FOCAL = 0.01
"""With this relative uncertainty in the focal length, the camera's place is open by millimetres."""


def image_samples(
    poses: Poses,
    corners: ArrayLike,
    board: Board,
    size: tuple[int, int],
    intrinsics: Intrinsics | None = None,
    mount: str | None = None,
) -> Samples:
    """From `board.corners` as seen (N, C, 2), NaN where not, in images of this width and height.

    Intrinsics that do not fit the images are set aside, with a note.
    """
    pixels = checked_numbers("corners", corners, (len(poses), len(board.corners), 2), finite=False)
    pixels[~np.isfinite(pixels).all(axis=2)] = np.nan
    if few := [row for row, image in zip(poses.rows, pixels) if not fixes_a_pose(image, board)]:
        raise InputError(f"A pose takes {LEAST_CORNERS} corners, not in a line; see {name_rows(few)}.")
    bundle, mismatch = first_bundle(pixels, board, size, intrinsics)
    readings = {"corners": bundle.corners, "corner_noise": bundle.noise, "pose_noise": _pose_noise(bundle)}
    samples = camera_samples(_with_poses(samples_of(Camera(), poses, readings), bundle.split.poses), mount)
    kind = Image(mount, optics=bundle.optics, given=intrinsics, mismatched=bool(mismatch))
    return replace(samples, kinds=(kind,), notes=(mismatch,) if mismatch else ())


def intrinsics_in(constants: Mapping[str, float]) -> Intrinsics | None:
    """The camera's, fitted or given, from a model's `constant_values`. None unless it saw images."""
    if not all(name in constants for name in _LENS_NAMES):
        return None
    width, height, *values = (float(constants[name]) for name in _LENS_NAMES)
    return Intrinsics(int(width), int(height), tuple(values))


@dataclass(frozen=True, kw_only=True)
class Image(Camera):
    """`optics` are those that the images alone give. A sample's pose is the one that goes with them."""

    optics: Optics
    given: Intrinsics | None = None
    mismatched: bool = False

    is_given_poses = False

    @property
    def blocks(self) -> tuple[Block, ...]:
        rest = len(NAMES[self.optics.free]) + 1
        return (*super().blocks, Block("corners", rest, KNOWN_NOISE), Block("reprojection", 1, "px"))

    def relative_noise(self, samples: Samples) -> Array:
        return np.r_[samples.readings["pose_noise"].T, np.zeros((2, len(samples)))]

    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        frames, optics, lens = super().guess(tips, samples, given), self.optics, self.optics.intrinsics
        own = list(map(Parameter, _NAMES, UNITS, optics.priors.tolist(), optics.values.tolist()))[optics.free]
        # The depth scale stands for an error of the focal length, where that is not fitted itself.
        scales = [c for c in frames.constants if not (optics.lens_is_free and c.name.endswith("depth_scale"))]
        held = dict(zip(_LENS_NAMES, map(float, (*lens.size, *lens.values))))
        for constant in own:
            held.pop(constant.name, None)
        return replace(frames, constants=(*scales, *own), settings={**frames.settings, **held})

    def _optics(self, view: View) -> Optics:
        """The model's. One that was made from a board's poses has none."""
        if (lens := intrinsics_in(view.constants)) is None:
            return self.optics
        if lens.size != (size := self.optics.intrinsics.size):
            raise InputError(
                f"The images have {size[0]}x{size[1]} pixels, but the calibration's had {lens.width}x"
                f"{lens.height}. Take them at that resolution, or pass --refit-setup."
            )
        shape = tuple(view.constants.get(name, 0.0) for name in _NAMES[lenses.PLUMB_BOB :])
        return replace(self.optics, intrinsics=lens, shape=shape)

    def residual(self, view: View, samples: Samples) -> Array:
        split = _split(self._optics(view), self.optics, samples)
        of_pose = super().residual(view, _with_poses(samples, split.poses))
        return np.r_[of_pose, split.left.T / samples.readings["corner_noise"], split.rms[None]]

    def derivatives(self, view: View, samples: Samples) -> Derivatives:
        split = _split(self._optics(view), self.optics, samples)
        of_pose = super().derivatives(view, _with_poses(samples, split.poses))
        of_rms = split.left[:, None] @ split.left_by_value / (split.count * split.rms + 1e-12)[:, None, None]
        by_value = np.concatenate(
            [
                -sight_axes(split.poses[:, :3, 3]) @ split.pose_by_value,
                split.left_by_value / samples.readings["corner_noise"][:, None, None],
                of_rms,
            ],
            axis=1,
        ).T

        def padded(rows: Array) -> Array:
            return np.concatenate([rows, np.zeros((by_value.shape[1] - len(rows), *rows.shape[1:]))])

        by_scale = {name: padded(rows) for name, rows in of_pose.by_constant.items()}
        return Derivatives(
            padded(of_pose.by_motion), by_scale | dict(zip(_NAMES[self.optics.free], by_value))
        )

    def mistakes(self, samples: Samples) -> Iterator[Mistake]:
        return iter(())

    def remarks(self, fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
        if self.mismatched:
            yield Remark(
                "The given intrinsics did not fit the images. The hand-eye transform holds with the fitted "
                "ones alone, so give the camera's driver the calibration's camera_info.yaml."
            )
        faults = list(super().remarks(fit, rows, refit))
        yield from faults
        samples = fit.data.samples.take(rows)
        optics = self._optics(View(fit.model, samples))
        if (rms := np.median(_split(optics, self.optics, samples).rms)) > _POOR_FIT:
            yield Remark(
                f"The reprojection error is {rms:.2g} px, where under 0.5 is usual. Fix the board to a flat "
                "plate, lock the focus, and take each image at rest. A fisheye lens cannot be fitted."
            )
        if optics.lens_is_free and not any(fault.fatal for fault in faults):
            column = [parameter.name for parameter in fit.model.parameters].index(_NAMES[0])
            if (doubt := np.linalg.norm(fit.solution.root[:, column]) / optics.values[0]) > _OPEN_FOCAL:
                yield Remark(
                    f"The images leave the focal length open by {doubt:.1%}. Tilt the board 20° or more "
                    "against the camera in several directions, or give --camera-info.",
                    fatal=True,
                )

    def joined(self, other: Measurement) -> Measurement:
        """Either's optics will do to start from."""
        if isinstance(other, Image) and other.optics.intrinsics.size == self.optics.intrinsics.size:
            first = other if other.mismatched else self
            start = replace(first.optics, board=other.optics.board)
            mine = replace(self, optics=replace(start, board=self.optics.board), mismatched=first.mismatched)
            return Camera.joined(mine, replace(other, optics=start, mismatched=first.mismatched))
        return super().joined(other)


def _pose_noise(bundle: Bundle) -> Array:
    """(N, 4): what the corners' noise makes of each of a `Camera`'s blocks."""
    spread = sight_axes(bundle.split.poses[:, :3, 3]) @ bundle.split.pose_root
    return Layout(Camera().blocks).lengths(np.linalg.norm(spread, axis=2).T * bundle.noise).T


def _with_poses(samples: Samples, poses: Array) -> Samples:
    return replace(samples, position=poses[:, :3, 3], orientation=to_quaternion(poses))


@lru_cache(maxsize=4)  # The solver asks for residuals, and then for derivatives at the same place.
def _split(optics: Optics, first: Optics, samples: Samples) -> Split:
    corners = samples.readings["corners"]
    if abs(optics.values[0] / first.values[0] - 1) > _OTHER_LENS:
        start = np.array([board_pose(image, optics.board, optics.intrinsics) for image in corners])
    else:
        assert samples.orientation is not None
        start = from_quaternion(samples.position, samples.orientation)
    return split_corners(corners, optics, start)
