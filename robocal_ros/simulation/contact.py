"""A probe that is led to fixtures. The reading is the joints at which the true robot touches.

The probe seats with a random gap. A plane is out of flat by dents, a crease and a step, as where a table's
top lies on rails and has a seam. No polynomial has that shape.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from robocal_ros.assessment.sensors.contact import Fixture, usual_fixtures
from robocal_ros.assessment.sensors.station import unit
from robocal_ros.calibration.measurements.contact import Length, contact_samples
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import UnknownNameError, UntrustedError
from robocal_ros.kinematics.transforms import Array, apply
from robocal_ros.simulation.rig import Rig, blunders, described_carrier, misplacement, readable

_SEATED = 1e-8

_WITHIN_HAND = 0.15
"""Metres: a probe further from its fixture is not taken to be on its way there."""

_WORST_SLIP = 0.01
"""An outlier is a probe that is not seated, by up to so many metres."""


@dataclass(frozen=True, eq=False)
class Relief:
    """A surface's height (m) over the square from -1 to 1, less its best plane."""

    dents: Array  # (K, 4): u, v, width and depth
    lines: Array  # (2, 3): a u + b v + c = 0, for the crease and the step
    plane: Array
    gain: float

    @classmethod
    def random(cls, flatness: float, rng: np.random.Generator) -> "Relief":
        """With `flatness` between the highest and the lowest spot."""
        dents = np.c_[rng.uniform(-1, 1, (5, 2)), rng.uniform(0.3, 1.0, 5), rng.normal(size=5)]
        lines = np.c_[unit(rng.normal(size=(2, 2))), rng.uniform(-0.5, 0.5, 2)]
        grid = np.stack(np.meshgrid(*[np.linspace(-1, 1, 41)] * 2), axis=-1).reshape(-1, 2)
        height, design = cls(dents, lines, np.zeros(3), 1.0).height(grid), np.c_[grid, np.ones(len(grid))]
        plane = np.linalg.lstsq(design, height, rcond=None)[0]
        return cls(dents, lines, plane, flatness / np.ptp(height - design @ plane))

    def height(self, uv: Array) -> Array:
        squared = ((uv[..., None, :] - self.dents[:, :2]) ** 2).sum(axis=-1)
        crease, step = np.moveaxis(uv @ self.lines[:, :2].T + self.lines[:, 2], -1, 0)
        shape = np.exp(-squared / self.dents[:, 2] ** 2) @ self.dents[:, 3]
        shape += 0.5 * np.abs(crease) + 0.05 * np.tanh(step / 0.02)
        return self.gain * (shape - uv @ self.plane[:2] - self.plane[2])


@dataclass(frozen=True, eq=False)
class ContactRig(Rig):
    """`fixtures` are where they truly are. `lengths` are as the user would know them, with their error."""

    fixtures: tuple[Fixture, ...]
    reliefs: tuple[Relief, ...]
    lengths: tuple[Length, ...]

    def touched(self, poses: Poses, within: float = 1e-3) -> Array:
        """(N,): the label of the fixture that the probe is this near to, or ""."""
        gaps = self._distances(poses)
        return np.where(gaps.min(axis=0) <= within, self._labels[gaps.argmin(axis=0)], "")

    def settle(self, poses: Poses, labels: Array, gaps: Array | None = None) -> Poses:
        """The nearest poses in which the probe touches these fixtures, or is off them by `gaps` (N, 3).

        Each joint keeps the side that it came from. A pose from which the arm cannot touch stays as it is.
        """
        gaps = np.zeros((len(poses), 3)) if gaps is None else gaps
        joints, reach = self.mechanism.joints(poses).copy(), self.truth.nominal.reach
        for unknown in sorted(set(labels.tolist()) - set(self._labels.tolist())):
            raise UnknownNameError("fixture", unknown, self._labels.tolist())
        for i, label in enumerate(self._labels):
            if not (rows := labels == label).any():
                continue

            def misfit(tips: Array, i: int = i, wanted: Array = gaps[rows]) -> Array:
                gap = self._gap(i, tips)
                return (gap - wanted[:, : gap.shape[-1]]) / reach

            sides = poses.approach[rows]
            found = self.mechanism.solve(misfit, joints[rows], 6, sides, self._travel(joints[rows]))
            seated = np.abs(misfit(self.mechanism.tips(found, sides))).max(axis=1) < _SEATED
            joints[np.flatnonzero(rows)[seated]] = found[seated]
        moved = self.mechanism.poses(joints)
        return replace(poses, q=moved.q, carrier_q=moved.carrier_q)

    def samples(self, count: int, seed: int = 0, outliers: float = 0.0) -> Samples:
        """An equal share on each fixture. Spare poses stand in for those at the edge of the arm's reach."""
        total = count + count // 4 + 2 * len(self.fixtures)
        poses, index = self._in_turn(self.fixtures, total, seed)
        samples = self.measure(poses, seed, outliers, self._labels[index])
        if len(samples) < count:
            raise UntrustedError("The fixtures are at the edge of the arm's reach. Move them closer.")
        kept = samples.take(np.linspace(0, len(samples) - 1, count).round().astype(int))
        return replace(kept, rows=np.arange(1, count + 1))

    def measure(
        self, poses: Poses, seed: int = 0, outliers: float = 0.0, labels: Array | None = None
    ) -> Samples:
        """The probe is led from each pose to its fixture, which without `labels` is the nearest."""
        rng = np.random.default_rng([seed, 2])
        labels = self.touched(poses, np.inf) if labels is None else labels
        gaps = rng.normal(0, self.fixtures[0].noise, (len(poses), 3))
        slips = blunders(len(poses), outliers, rng, _WORST_SLIP)
        index = (labels[:, None] == self._labels).argmax(axis=1)
        types = np.array([fixture.type for fixture in self.fixtures])[index]
        gaps += np.where((types == "point")[:, None], slips, np.linalg.norm(slips, axis=1, keepdims=True))
        settled = self.settle(poses, labels, gaps)
        near = self._distances(poses)[index, np.arange(len(poses))] < _WITHIN_HAND
        seated = (self.mechanism.joints(settled) != self.mechanism.joints(poses)).any(axis=1)
        seated |= self.touched(settled, _SEATED) == labels
        kept = readable(np.where(near & seated, "", "the distance from the fixture"))
        return contact_samples(settled.take(kept), labels[kept], types[kept])

    @property
    def _labels(self) -> Array:
        return np.array([fixture.label for fixture in self.fixtures])

    def _travel(self, joints: Array) -> tuple[Array, Array]:
        """The bounds, widened to hold these joints, which may be a turn further on."""
        lower, upper = self.mechanism.bounds
        return np.minimum(lower, joints), np.maximum(upper, joints)

    def _gap(self, i: int, tips: Array) -> Array:
        fixture = self.fixtures[i]
        points = apply(tips, fixture.probe)
        if fixture.type != "plane":
            return fixture.gap(points)
        return (
            fixture.gap(points)
            - self.reliefs[i].height(fixture.local(points)[..., :2] / fixture.size)[..., None]
        )

    def _distances(self, poses: Poses) -> Array:
        """(fixtures, N)."""
        tips = self.tips(poses)
        return np.array([np.linalg.norm(self._gap(i, tips), axis=1) for i in range(len(self.fixtures))])


def contact_rig(
    truth: Model,
    seed: int = 0,
    rig: str = "sockets",
    *,
    fixtures: Sequence[Fixture] = (),
    noise: float | None = None,
    tilt: float | None = None,
    flatness: float = 0.0,
    length_error: float = 2e-5,
) -> ContactRig:
    """Probe and fixtures a little off where `fixtures` have them, or else where this `rig` usually is.

    With a `tilt` of zero the tool keeps its direction. Lengths join each two sockets or spheres, and are
    off by the deviation `length_error` (m).
    """
    rng = np.random.default_rng([seed, 6])
    fixtures = fixtures or usual_fixtures(truth.nominal, rig, described_carrier(truth))
    probe = fixtures[0].probe + misplacement(truth, rng)[:3, 3]
    noise = fixtures[0].noise if noise is None else noise
    placed = tuple(
        replace(
            f,
            centre=f.centre + misplacement(truth, rng)[:3, 3],
            tilt=f.tilt if tilt is None else tilt,
            probe=probe,
            noise=noise,
        )
        for f in fixtures
    )
    reliefs = tuple(Relief.random(flatness, rng) for _ in placed)
    sigma = max(length_error, 1e-6)
    lengths = tuple(
        Length(
            a.label, b.label, float(np.linalg.norm(a.centre - b.centre) + rng.normal(0, length_error)), sigma
        )
        for a, b in combinations([f for f in placed if f.type != "plane"], 2)
    )
    return ContactRig(truth, placed, reliefs, lengths)
