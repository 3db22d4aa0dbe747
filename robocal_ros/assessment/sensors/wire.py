"""A draw wire from an anchor in the cell to a hook on the tool."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import (
    Station,
    above_floor,
    easy_pose,
    link_from_base_near,
    tool_length,
    unit,
)
from robocal_ros.calibration.measurements.distance import distance_samples
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, apply, basis_along

SWING = float(np.radians(90))
"""A wire that leaves the hook further than this from the way that it faces bends around the tool."""


@dataclass(frozen=True, eq=False)
class Wire(Station):
    """`hook` and the unit `direction` that it faces are in the tip link. `length` is a range."""

    label: str
    anchor: Array
    hook: Array
    length: tuple[float, float]
    swing: float = SWING
    noise: float = 4e-5
    direction: Array = field(default_factory=lambda: np.eye(3)[2])

    line = "the wire's way"
    limits_moves = True

    @property
    def run(self) -> str:
        return self.label or "wire"

    @property
    def name(self) -> str:
        return f"the wire from '{self.label}'" if self.label else "the wire"

    @property
    def target(self) -> Array:
        return self.hook

    @property
    def far_end(self) -> Array:
        return self.anchor

    def lengths(self, tips: Array) -> Array:
        return np.linalg.norm(self.anchor - apply(tips, self.hook), axis=1)

    def rules(self, tips: Array) -> Iterator[tuple[str, Array]]:
        length = self.lengths(tips)
        yield "the wire's length", (self.length[0] <= length) & (length <= self.length[1])
        along = (unit(self.anchor - apply(tips, self.hook)) * (tips[:, :3, :3] @ self.direction)).sum(axis=1)
        yield "the wire's angle at the hook", along >= np.cos(self.swing) - 1e-12

    def rules_of_moves(self, tips: Array, points: Array) -> Iterator[tuple[str, Array]]:
        return self.rules(tips)

    def ideal(self, poses: Poses, tips: Array) -> Samples:
        return distance_samples(poses, self.lengths(tips), self.label)


def usual_wires(chain: Chain, count: int = 1, carrier: Carrier | None = None) -> tuple[Wire, ...]:
    """Anchors on the floor in front of the arm, and to either side of that."""
    tip, length = easy_pose(chain), tool_length(chain)
    around = basis_along(tip[:3, 2])
    centre = above_floor(chain, apply(tip, [0, 0, 0.45 * chain.reach]), tip, 0.0)
    outwards = unit(around[:, :2].T @ tip[:3, 3] + [1e-6, 0])
    angles = np.arctan2(*outwards[::-1]) + 2 * np.pi * np.arange(count) / (count + 1 - count % 2)
    anchors = centre + 0.35 * chain.reach * np.c_[np.cos(angles), np.sin(angles)] @ around[:, :2].T
    anchors = apply(link_from_base_near(Mechanism.nominal(chain, carrier), centre), anchors)
    hook, span = np.array([length / 2, 0.0, length]), (0.1 * chain.reach, 1.6 * chain.reach)
    return tuple(Wire(label, anchor, hook, span) for label, anchor in zip(anchor_labels(count), anchors))


def anchor_labels(count: int) -> list[str]:
    return [f"anchor_{i + 1}" if count > 1 else "" for i in range(count)]
