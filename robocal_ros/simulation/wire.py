"""A draw wire, which reads  (1 + scale) × length + zero + noise.  Each anchor has a zero of its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.assessment.sensors.wire import Wire, usual_wires
from robocal_ros.calibration.measurements.distance import distance_samples
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.simulation.rig import Rig, blunders, described_carrier, misplacement, readable

_LINEARITY = 2e-4
"""The deviation of an encoder's scale. That is a good one's whole tolerance, and more than a fit expects."""

_SLACK = 0.05
"""The share by which a wire's real limits lie beyond those that poses are planned within."""


@dataclass(frozen=True, eq=False)
class WireRig(Rig):
    """`wires` hold the true anchors. With each of the `jumps` (row, m), the zero moves from that row on."""

    wires: tuple[Wire, ...]
    zeros: Array
    scale: float = 0.0
    jumps: tuple[tuple[int, float], ...] = ()

    def read(self, poses: Poses, rng: np.random.Generator, anchor: Array | int = 0) -> Array:
        """(N,) distances, from the anchor with this index, or from one for each pose."""
        tips, index = self.tips(poses), np.broadcast_to(anchor, len(poses))
        length = np.array([wire.lengths(tips) for wire in self.wires])[index, np.arange(len(poses))]
        zero = self.zeros[index] + sum(size * (poses.rows >= row) for row, size in self.jumps)
        return (1 + self.scale) * length + zero + rng.normal(0, self.wires[0].noise, len(poses))

    def poses(self, count: int, seed: int = 0) -> Poses:
        """An equal share for each anchor, one after another."""
        return self._in_turn(self.wires, count, seed)[0]

    def samples(self, count: int, seed: int = 0, outliers: float = 0.0) -> Samples:
        return self.measure(self.poses(count, seed), seed, outliers)

    def measure(
        self, poses: Poses, seed: int = 0, outliers: float = 0.0, labels: Array | None = None
    ) -> Samples:
        """Without `labels`, the anchors take their turns as in `poses`."""
        names, count = [wire.label for wire in self.wires], len(poses)
        index = np.arange(count) * len(names) // count
        if labels is not None:
            for unknown in sorted(set(labels.tolist()) - set(names)):
                raise UnknownNameError("anchor", unknown, names)
            index = np.array([names.index(label) for label in labels.tolist()])
        tips, rng = self.tips(poses), np.random.default_rng([seed, 2])
        objections = np.array([_lenient(wire).objections(tips) for wire in self.wires])
        kept = readable(objections[index, np.arange(count)])
        poses, index = poses.take(kept), index[kept]
        distance = self.read(poses, rng, index) + blunders(len(poses), outliers, rng, size=1)[:, 0]
        return distance_samples(poses, distance, np.array(names)[index])


def _lenient(wire: Wire) -> Wire:
    length = (1 - _SLACK) * wire.length[0], (1 + _SLACK) * wire.length[1]
    return replace(wire, length=length, swing=min((1 + _SLACK) * wire.swing, np.pi))


def wire_rig(
    truth: Model,
    seed: int = 0,
    anchors: int = 1,
    *,
    wires: Sequence[Wire] = (),
    noise: float | None = None,
    jumps: Sequence[tuple[int, float]] = (),
) -> WireRig:
    """Anchors and hook a little off where `wires` have them, or else where so many `anchors` usually are."""
    rng = np.random.default_rng([seed, 5])
    wires = wires or usual_wires(truth.nominal, anchors, described_carrier(truth))
    hook, noise = wires[0].hook + misplacement(truth, rng)[:3, 3], wires[0].noise if noise is None else noise
    placed = tuple(
        replace(wire, anchor=wire.anchor + misplacement(truth, rng)[:3, 3], hook=hook, noise=noise)
        for wire in wires
    )
    zeros = (
        -rng.uniform(0.2, 0.8, len(wires)) * wires[0].length[0]
    )  # The hook and the housing are not counted.
    return WireRig(truth, placed, zeros, rng.normal(0, _LINEARITY), tuple(jumps))
