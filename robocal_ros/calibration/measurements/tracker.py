"""A laser tracker, which measures the target's position y, or its pose (y, R), in the instrument's frame.

    residual = base_from_instrument y − p,    and    log(base_from_instrument R R_predictedᵀ)

Both are in base axes, (3, N) each, so the derivative by the target's motion is the identity.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.layout import Block
from robocal_ros.calibration.measurements.measurement import Given, Guess, Measurement, Mistake
from robocal_ros.calibration.measurements.registration import register
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.measurements.view import View
from robocal_ros.kinematics.transforms import Array, from_quaternion, invert, to_quaternion, to_rotvec

POSITION, ORIENTATION = Block("position", 3, "m"), Block("orientation", 3, "rad")

_LENGTH_UNITS = {"millimetres": 1e-3, "centimetres": 1e-2, "inches": 0.0254}


@dataclass(frozen=True)
class Tracker(Measurement):
    """Of points, or with `full_pose` of poses. Single samples may still lack the orientation."""

    full_pose: bool = False

    name = "tracker"
    standing_part = "the tracker"
    measures_tool = True
    usual_noise = 2e-5

    @property
    def blocks(self) -> tuple[Block, ...]:
        return (POSITION, ORIENTATION) if self.full_pose else (POSITION,)

    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        return Guess(*register(tips, samples, given.in_base_frame, given.at_tip))

    def residual(self, view: View, samples: Samples) -> Array:
        setups, out = view.setup_from_base, np.zeros((3 * len(self.blocks), len(samples)))
        offset = np.ascontiguousarray(samples.position.T) - setups[:, :3, 3].T
        out[:3] = np.einsum("nka,kn->an", setups[:, :3, :3], offset) - view.in_base
        if samples.orientation is not None and (known := self.sees_orientation(samples)).any():
            measured = Rotation.from_quat(np.where(known[:, None], samples.orientation, 1.0)).as_matrix()
            predicted = view.frames[-1, :3].T @ view.tip_from_target[:, :3, :3]
            turn = setups[:, :3, :3].transpose(0, 2, 1) @ measured @ predicted.transpose(0, 2, 1)
            out[3:] = to_rotvec(turn).T * known
        return out

    def derivatives(self, view: View, samples: Samples) -> None:
        return None

    def measured(self, samples: Samples) -> Array:
        return np.array([np.ones(len(samples), bool), self.sees_orientation(samples)])[: len(self.blocks)]

    def sees_orientation(self, samples: Samples) -> Array:
        if samples.orientation is None:
            return np.zeros(len(samples), bool)
        return np.isfinite(samples.orientation[:, 0])

    def mistakes(self, samples: Samples) -> Iterator[Mistake]:
        yield from pose_mistakes(self.full_pose)
        if self.sees_orientation(samples).all():
            cause = "the poses are inverted, as those of a board are which a camera on the hand sees"
            yield Mistake(cause, "For a camera, pass --instrument camera; else invert them", _inverted)

    def joined(self, other: Measurement) -> "Tracker":
        return Tracker(self.full_pose or other == Tracker(True))


def _inverted(samples: Samples) -> Samples:
    if samples.orientation is None:
        return samples
    poses = invert(from_quaternion(samples.position, samples.orientation))
    return replace(samples, position=poses[:, :3, 3], orientation=to_quaternion(poses))


def unit_mistakes(what: str, scaled: Callable[[Samples, float], Samples]) -> Iterator[Mistake]:
    """`scaled` multiplies the lengths that `what` names."""
    wrong = [("inches", "millimetres", 25.4), ("millimetres", "inches", 1 / 25.4)]
    usual = [
        pair
        for unit, size in _LENGTH_UNITS.items()
        for pair in ((unit, "metres", size), ("metres", unit, 1 / size))
    ]

    def mistake(real: str, read: str, factor: float) -> Mistake:
        cause = f"a wrong unit: the {what} are in {real}, but were read as {read}"
        return Mistake(cause, "Set --length-unit", lambda samples: scaled(samples, factor))

    return (mistake(*entry) for entry in usual + wrong)


def pose_mistakes(with_orientation: bool) -> Iterator[Mistake]:
    """Those of any table of positions, and of quaternions beside them."""

    def scaled(samples: Samples, factor: Array | float) -> Samples:
        return replace(samples, position=samples.position * factor)

    def turned(undo: Callable[[Array], Array]) -> Callable[[Samples], Samples]:
        return lambda s: s if s.orientation is None else replace(s, orientation=undo(s.orientation))

    yield from unit_mistakes("positions", scaled)
    mirror = Mistake(
        "the instrument's frame is mirrored (left-handed)",
        "Negate one of x, y and z",
        lambda samples: scaled(samples, np.array([1, 1, -1])),
    )
    yield mirror
    if not with_orientation:
        return
    yield replace(mirror, undo=lambda s: turned(lambda xyzw: xyzw * [-1, -1, 1, 1])(mirror.undo(s)))
    yield Mistake(
        "the quaternions have their scalar first",
        "Set --orientation",
        turned(lambda wxyz: np.roll(wxyz, -1, axis=1)),
    )
    yield Mistake(
        "the orientations are inverted", "Negate qx, qy and qz", turned(lambda xyzw: xyzw * [-1, -1, -1, 1])
    )
