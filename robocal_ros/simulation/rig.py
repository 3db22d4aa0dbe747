"""What the simulated sensors share. None of them calls the code that a calibration fits with."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import Station, unit
from robocal_ros.assessment.workspace import summarise
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.transforms import Array, from_rotvec
from robocal_ros.simulation.robot import sharing

_PLACED_WITHIN = (3e-3, np.radians(0.5))
"""Per axis: how well equipment is put where it was meant to go, as a share of the reach and in rad."""


@dataclass(frozen=True, eq=False)
class Rig(ABC):
    """Equipment around the robot `truth`."""

    truth: Model

    @cached_property
    def mechanism(self) -> Mechanism:
        return Mechanism(self.truth, described_carrier(self.truth))

    def tips(self, poses: Poses) -> Array:
        """The true `link_from_tip` (N, 4, 4)."""
        links = self.mechanism.base_from_link(self.mechanism.joints(poses))
        return np.linalg.solve(links, self.truth.tip(poses.q, poses.approach, poses.payload))

    @abstractmethod
    def samples(self, count: int, seed: int = 0, outliers: float = 0.0) -> Samples:
        """At poses of the rig's own choice. A share `outliers` of the rows is spoilt."""

    @abstractmethod
    def measure(
        self, poses: Poses, seed: int = 0, outliers: float = 0.0, labels: Array | None = None
    ) -> Samples:
        """At those of the poses that give a reading. `labels` (N,) name each one's anchor or fixture."""

    def _in_turn(self, stations: Sequence[Station], count: int, seed: int) -> tuple[Poses, Array]:
        """Poses for one station after another, and each pose's station."""
        rng, index = np.random.default_rng([seed, 1]), np.arange(count) * len(stations) // count
        joints = [
            station.draw(self.mechanism, int((index == i).sum()), rng) for i, station in enumerate(stations)
        ]
        return self.mechanism.poses(np.vstack(joints)), index


def described_carrier(truth: Model) -> Carrier | None:
    """The carrier as the URDF has it, without the hidden errors of the joints that it shares."""
    return truth.carrier and sharing(truth.carrier, truth.nominal)


def misplacement(truth: Model, rng: np.random.Generator) -> Array:
    """A small random transform."""
    shift, turn = _PLACED_WITHIN
    return from_rotvec(rng.normal(0, shift * truth.nominal.reach, 3), rng.normal(0, turn, 3))


def blunders(count: int, share: float, rng: np.random.Generator, most: float = 0.3, size: int = 3) -> Array:
    """(count, size): zeros, but a share of the rows is 1 mm to `most` long, evenly on a logarithmic scale."""
    out, bad = np.zeros((count, size)), rng.permutation(count)[: round(share * count)]
    out[bad] = unit(rng.normal(size=(len(bad), size))) * 1e-3 * (most / 1e-3) ** rng.random((len(bad), 1))
    return out


def readable(objections: Array) -> Array:
    """A mask of the poses without an objection. There must be one."""
    if (objections != "").all():
        raise UntrustedError(
            f"None of the poses gives a reading: {summarise(objections)}. "
            "Plan them for this instrument, placed in the same way."
        )
    return objections == ""
