"""A camera that reports a board's pose, with the noise and the faults of a pose found from an image.

    reported position = (x, y, z (1 + focal_error)) / (1 + board_scale)

A board that is printed too large seems nearer, and an assumed focal length that is too long moves it away.
Noise grows with the distance d across the line of sight, and with d² along it. Tilt is worst face on.
"""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.assessment.sensors.camera import CameraView, board_samples, usual_view
from robocal_ros.assessment.sensors.station import unit
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array, from_rotvec
from robocal_ros.simulation.rig import Rig, blunders, described_carrier, misplacement, readable

_REGION_STEPS = 200
"""Batches of random steps from one pose, to fill a small region with."""


@dataclass(frozen=True, eq=False)
class CameraRig(Rig):
    """`view` holds the true frames. `region` is the share of each joint's range that `poses` uses.

    `flips` is the share of readings that are the board's mirror image in the line of sight, which looks
    nearly the same to a camera.
    """

    view: CameraView
    region: float = 1.0
    flips: float = 0.0
    board_scale: float = 0.0
    focal_error: float = 0.0

    def camera_from_board(self, poses: Poses) -> Array:
        """(N, 4, 4), as it truly is."""
        return self.view.camera_from_board(self.tips(poses))

    def sees(self, poses: Poses) -> Array:
        return self._objections(poses) == ""

    def read(self, poses: Poses, rng: np.random.Generator) -> Array:
        """`camera_from_board` (N, 4, 4) as it is reported, whether in view or not."""
        seen = self.camera_from_board(poses)
        position, normal = seen[:, :3, 3].copy(), seen[:, :3, 2].copy()
        sight = unit(position)
        far = np.linalg.norm(position, axis=1, keepdims=True) / np.mean(self.view.distance)
        across, along, tilt, roll = self.view.noise * np.array(self.view.noise_levels)

        def noise(sideways: Array, lengthways: Array) -> Array:
            draw = rng.normal(size=position.shape)
            part = sight * (draw * sight).sum(axis=1, keepdims=True)
            return sideways * (draw - part) + lengthways * part

        oblique = np.cross(normal, sight)
        sine = np.linalg.norm(oblique, axis=1, keepdims=True)
        flipped = rng.permutation(len(seen)) < round(self.flips * len(seen))
        flip = 2 * np.arcsin(sine.clip(0, 1)) * unit(oblique) * flipped[:, None]
        turn = noise(tilt * far / (0.4 + sine), roll * far)
        seen = from_rotvec(np.zeros(3), turn) @ from_rotvec(np.zeros(3), flip) @ seen
        stretch = np.array([1.0, 1.0, 1 + self.focal_error]) / (1 + self.board_scale)
        seen[:, :3, 3] = (position + noise(across * far, along * far**2)) * stretch
        return seen

    def poses(self, count: int, seed: int = 0) -> Poses:
        """Poses in which the whole board is in view."""
        if self.region >= 1:
            return self._in_turn([self.view], count, seed)[0]
        mechanism, rng = self.mechanism, np.random.default_rng([seed, 1])
        lower, upper = mechanism.bounds
        extent = self.region * (upper - lower)

        def seen(joints: Array) -> Array:
            joints = joints[((lower <= joints) & (joints <= upper)).all(axis=1)]
            return joints[self.view.objections(mechanism.tips(joints)) == ""]

        # The region belongs to the rig, so that another run covers the same one.
        centres = self.view.draw(mechanism, 20, np.random.default_rng(0))
        even = np.random.default_rng(0).uniform(-0.5, 0.5, (200, len(lower))) * extent
        centre = max(centres, key=lambda joints: len(seen(joints + even)))
        found = np.empty((0, len(lower)))
        for _ in range(_REGION_STEPS):
            steps = rng.uniform(-0.5, 0.5, (10 * count + 200, len(lower))) * extent
            if len(found := np.vstack([found, seen(centre + steps)])) >= count:
                return mechanism.poses(found[:count])
        raise UntrustedError("The board is hardly ever in view in a region of this size. Choose another.")

    def samples(self, count: int, seed: int = 0, outliers: float = 0.0) -> Samples:
        return self.measure(self.poses(count, seed), seed, outliers)

    def measure(
        self, poses: Poses, seed: int = 0, outliers: float = 0.0, labels: Array | None = None
    ) -> Samples:
        poses, rng = poses.take(readable(self._objections(poses))), np.random.default_rng([seed, 2])
        seen = self.read(poses, rng)
        seen[:, :3, 3] += blunders(len(poses), outliers, rng)
        return board_samples(poses, seen)

    def _objections(self, poses: Poses) -> Array:
        """A detector does not stop at the limits that poses are planned within."""
        view = self.view
        lenient = replace(
            view,
            board=(0.7 * view.board[0], 0.7 * view.board[1]),
            distance=(0.7 * view.distance[0], 1.3 * view.distance[1]),
            tilt=min(view.tilt + np.radians(10), np.pi / 2),
        )
        return lenient.objections(self.tips(poses))


def camera_rig(
    truth: Model,
    seed: int = 0,
    mount: str = "hand",
    *,
    view: CameraView | None = None,
    noise: float | None = None,
    region: float = 1.0,
    flips: float = 0.0,
    board_scale: float = 0.0,
    focal_error: float = 0.0,
) -> CameraRig:
    """Camera and board a little off where `view` has them. `noise` is across the line of sight (m)."""
    rng, view = (
        np.random.default_rng([seed, 3]),
        view or usual_view(truth.nominal, mount, described_carrier(truth)),
    )
    view = replace(
        view,
        tip_from_target=view.tip_from_target @ misplacement(truth, rng),
        link_from_setup=view.link_from_setup @ misplacement(truth, rng),
        noise=view.noise if noise is None else noise,
    )
    return CameraRig(truth, view, region, flips, board_scale, focal_error)
