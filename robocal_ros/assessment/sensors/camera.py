"""A camera and a board, of which one rides on the hand.

The camera's axes are optical: z ahead, x to the right, y down. The board's frame is at its centre, with x
along its width and z into it, so that a board which faces the camera has the camera's axes.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import (
    Station,
    above_floor,
    easy_pose,
    in_cone,
    link_from_base_near,
    tool_length,
    unit,
)
from robocal_ros.calibration.measurements.camera import MOUNTS, Camera, camera_samples
from robocal_ros.calibration.measurements.measurement import samples_of
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import (
    Array,
    apply,
    basis_along,
    invert,
    rigid,
    to_quaternion,
)

FIELD_OF_VIEW = (float(np.radians(60)), float(np.radians(47)))
"""Across and down, of a usual lens on a sensor of 4:3."""

TILT = float(np.radians(55))
"""Markers that are seen more obliquely are often missed."""

_SMALLEST_IN_IMAGE = 0.18
"""The share of the image's width below which a board's markers become too small to read."""


@dataclass(frozen=True, eq=False)
class CameraView(Station):
    """On the `hand`, the target is the camera and the setup the board; with a `fixed` camera, the reverse.

    `board` is its width and height, `distance` the least and most between the two (m), and `tilt` the
    largest angle between the board's normal and the line of sight. `noise` is across that line (m).
    """

    mount: str
    tip_from_target: Array
    link_from_setup: Array
    board: tuple[float, float]
    distance: tuple[float, float]
    field_of_view: tuple[float, float] = FIELD_OF_VIEW
    tilt: float = TILT
    noise: float = 3e-4

    run = "camera"
    line = "the line of sight"

    @property
    def name(self) -> str:
        return "the camera"

    @property
    def target(self) -> Array:
        return self.tip_from_target[:3, 3]

    @property
    def far_end(self) -> Array:
        return self.link_from_setup[:3, 3]

    @property
    def noise_levels(self) -> tuple[float, ...]:
        """Depth and tilt come from the board's apparent size, and so are worse by distance over width."""
        width = max(self.board)
        worse = float(np.mean(self.distance)) / width
        return 1.0, 2 * worse, 2 * worse / width, 1 / width

    def camera_from_board(self, tips: Array) -> Array:
        setup_from_target = invert(self.link_from_setup) @ tips @ self.tip_from_target
        return invert(setup_from_target) if self.mount == "hand" else setup_from_target

    def rules(self, tips: Array) -> Iterator[tuple[str, Array]]:
        seen = self.camera_from_board(tips)
        corners = np.array([[1, 1, 0], [1, -1, 0], [-1, 1, 0], [-1, -1, 0]]) * np.r_[self.board, 0] / 2
        points, distance = apply(seen[:, None], corners), np.linalg.norm(seen[:, :3, 3], axis=1)
        edges = points[:, :, 2:] * np.tan(np.array(self.field_of_view) / 2)
        yield "the edge of the image", (np.abs(points[:, :, :2]) < edges).all(axis=(1, 2))
        yield "the board's distance", (self.distance[0] <= distance) & (distance <= self.distance[1])
        facing = (seen[:, :3, 2] * seen[:, :3, 3]).sum(axis=1)
        yield "the board's tilt", facing >= np.cos(self.tilt) * distance

    def aim(self, mechanism: Mechanism, seeds: Array, rng: np.random.Generator) -> Array:
        """At a random place in the image, distance and tilt. An arm with few joints gives up the tilt."""
        count = len(seeds)
        distance = rng.uniform(*self.distance, (count, 1))
        room = (np.tan(np.array(self.field_of_view) / 2) - max(self.board) / 2 / distance).clip(0)
        sight = unit(np.c_[rng.uniform(-1, 1, (count, 2)) * room, np.ones(count)])
        slant = in_cone(np.eye(3)[2], self.tilt, count, rng)

        def misfit(tips: Array) -> Array:
            seen = self.camera_from_board(tips)
            board, size = seen[..., :3, 3], np.linalg.norm(seen[..., :3, 3], axis=-1, keepdims=True)
            on_board = (unit(board)[..., None] * seen[..., :3, :3]).sum(axis=-2)
            parts = unit(board) - sight, 0.4 * np.log(size / distance + 1e-9), 0.4 * (on_board - slant)
            return np.concatenate(parts, axis=-1)

        return mechanism.solve(misfit, seeds)

    def ideal(self, poses: Poses, tips: Array) -> Samples:
        return board_samples(poses, self.camera_from_board(tips), self.mount)


def board_samples(poses: Poses, camera_from_board: Array, mount: str | None = None) -> Samples:
    reading = {"position": camera_from_board[:, :3, 3], "orientation": to_quaternion(camera_from_board)}
    return camera_samples(replace(samples_of(Camera(mount), poses, {}), **reading), mount)  # type: ignore[arg-type]


def usual_view(
    chain: Chain,
    mount: str = "hand",
    carrier: Carrier | None = None,
    board: tuple[float, float] | None = None,
    field_of_view: tuple[float, float] = FIELD_OF_VIEW,
) -> CameraView:
    """A board on the table, or a camera in front of the arm. On a carrier, either sits at its link."""
    if mount not in MOUNTS:
        raise UnknownNameError("mount", mount, MOUNTS)
    board = board or (round(0.16 * chain.reach, 2), round(0.12 * chain.reach, 2))
    width, height = 2 * np.tan(np.array(field_of_view) / 2)
    distance = (
        1.1 * max(board[0] / width, board[1] / height, max(board) / max(width, height)),
        max(board) / width / _SMALLEST_IN_IMAGE,
    )
    tip, length = easy_pose(chain, outwards=mount == "fixed"), tool_length(chain)
    away = np.clip((0.45 if mount == "hand" else 0.6) * chain.reach, 1.5 * distance[0], 0.7 * distance[1])
    place, hand = above_floor(chain, apply(tip, [0, 0, away]), tip, length + 1.5 * distance[0]), tip[:3, 3]
    if carrier:
        hand = apply(link_from_base_near(Mechanism.nominal(chain, carrier), place), hand)
        place = length * unit(hand)
    ahead = 1.0 if mount == "hand" else -1.0  # Both z axes point from the camera to the board.
    link_from_setup = rigid(basis_along(ahead * unit(place - hand)), place)
    tip_from_target = rigid(np.diag([1.0, ahead, ahead]), [length / 2, 0.0, length])
    return CameraView(mount, tip_from_target, link_from_setup, board, distance, field_of_view)


def aimed(chain: Chain, mount: str, carrier: Carrier | None, place: Array) -> Array:
    """`link_from_setup` at this place: a board in the base link lies face up, and all else faces the hand."""
    if mount == "hand" and not carrier:
        return rigid(basis_along(chain.down), place)
    hand = easy_pose(chain, outwards=mount == "fixed")[:3, 3]
    hand = apply(link_from_base_near(Mechanism.nominal(chain, carrier), hand), hand)
    return rigid(basis_along(unit(place - hand if mount == "hand" else hand - place)), place)
