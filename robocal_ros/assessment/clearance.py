"""The arm as a string of beads through its joints: a rough shape, for keeping clear of itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, joint_positions
from robocal_ros.kinematics.transforms import Array

_MOST_BEADS = 60


def skeleton(chain: Chain, q: Array, target: Array) -> tuple[Array, Array]:
    """Base origin, joint origins, tip and reflector as (m + 3, 3, N); and the tip's axes (3, 3, N)."""
    frames = axis_frames(chain, joint_positions(chain, q))
    reflector = frames[-1, 3] + np.tensordot(target, frames[-1, :3], 1)
    return np.concatenate([np.zeros((1, 3, len(q))), frames[:, 3], reflector[None]]), frames[-1, :3]


@dataclass(frozen=True, eq=False)
class Beads:
    """`probes` are skeletons in poses all over joint space, which show what can move and what cannot."""

    probes: Array
    clearance: float

    @classmethod
    def of(cls, chain: Chain, target: Array, clearance: float) -> "Beads":
        q = np.random.default_rng(0).uniform(*chain.span, (50, len(chain.joint_names)))
        return cls(skeleton(chain, q, target)[0], clearance)

    def above(self, points: Array, floor: float) -> Array:
        """Poses in which all that can rise or sink stays half the clearance above the floor."""
        rises = np.ptp(self.probes[:, 2], axis=1) > 1e-3
        return (points[rises, 2] >= floor + self.clearance / 2).all(axis=0)

    def apart(self, points: Array) -> Array:
        """Poses in which beads keep the clearance, unless they are neighbours along the arm."""
        return ~np.any(
            [close[free].any(axis=0) for close, free in zip(self._clashes(points), self._free)], axis=0
        )

    def in_sight(self, points: Array, tracker: Array) -> Array:
        """Poses in which the beam to the reflector passes the arm by half the clearance.

        `tracker` is one point (3,), or one for each pose (3, N).
        """
        beads, along = self._thread(points)
        offsets, beam = beads - beads[-1], tracker.reshape(3, -1) - beads[-1]
        share = (offsets * beam).sum(axis=1) / np.maximum((beam**2).sum(axis=0), 1e-12)
        distance = np.linalg.norm(offsets - share.clip(0, 1)[:, None] * beam, axis=1)
        return ~((distance < self.clearance / 2) & (along[-1] - along > self.clearance) & (share > 0)).any(
            axis=0
        )

    @cached_property
    def _weights(self) -> Array:
        """(B, m + 3): each bead as a mean of the skeleton's points."""
        lengths = np.linalg.norm(np.diff(self.probes, axis=0), axis=1).max(axis=1)
        spacing = max(self.clearance / 2, lengths.sum() / _MOST_BEADS, 1e-9)
        counts, ends = np.ceil(lengths / spacing - 1e-9).astype(int), np.eye(len(self.probes))
        weights = [np.linspace(ends[i], ends[i + 1], count, endpoint=False) for i, count in enumerate(counts)]
        return np.concatenate([*weights, ends[-1:]])

    @cached_property
    def _free(self) -> list[Array]:
        """For each bead, the earlier ones that can get clear of it. A bracket that folds back cannot."""
        return [np.flatnonzero(~close.all(axis=1)) for close in self._clashes(self.probes)]

    def _clashes(self, points: Array) -> Iterator[Array]:
        """For each bead i, (i, N): which earlier beads are too close to it."""
        beads, along = self._thread(points)
        for i in range(len(beads)):
            close = ((beads[:i] - beads[i]) ** 2).sum(axis=1) < self.clearance**2
            yield close & (along[i] - along[:i] > 3 * self.clearance)

    def _thread(self, points: Array) -> tuple[Array, Array]:
        """The beads (B, 3, N), and how far along the arm each lies (B, N)."""
        steps = np.linalg.norm(np.diff(points, axis=0, prepend=points[:1]), axis=1)
        return np.tensordot(self._weights, points, 1), self._weights @ np.cumsum(steps, axis=0)
