"""A probe on the tool, and the fixtures that it touches. The probe points along the tip's z axis.

A fixture is given by where the probe's centre is when it touches: a point, a patch of a plane, or a cap
of a sphere whose radius includes the probe's.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import (
    Station,
    easy_pose,
    in_cone,
    link_from_base_near,
    tool_length,
    unit,
)
from robocal_ros.calibration.measurements.contact import contact_samples
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, apply, basis_along

FIXTURES = {"sockets": "point", "plane": "plane", "sphere": "sphere"}
"""Each rig's `contact_type`."""

TILT = float(np.radians(45))
"""How far a probe's stem can lean in a usual socket."""

_TOUCHING = 1e-6
_CAP = np.radians(80)
"""How far from its top a sphere on a stem can be touched."""

_SAME_DIRECTION = np.radians(1)
"""What a tool may tilt that is meant to keep its direction, since an arm's axes are not quite parallel."""


@dataclass(frozen=True, eq=False)
class Fixture(Station):
    """`normal` points to the free side, and the probe leans up to `tilt` from it.

    `size` is a sphere's radius, or half the side of a plane's square. `probe` is in the tip link.
    """

    label: str
    type: str
    centre: Array
    normal: Array
    size: float
    probe: Array
    tilt: float = TILT
    noise: float = 3e-5

    @property
    def name(self) -> str:
        return f"the fixture '{self.label}'"

    @property
    def target(self) -> Array:
        return self.probe

    @property
    def noise_levels(self) -> tuple[float, ...]:
        return (1.0,)

    def local(self, points: Array) -> Array:
        """From the centre, with z along the normal."""
        return (points - self.centre) @ basis_along(self.normal)

    def gap(self, points: Array) -> Array:
        """(..., 3 or 1) for the probe's centres (..., 3)."""
        local = self.local(points)
        if self.type == "sphere":
            return np.linalg.norm(local, axis=-1, keepdims=True) - self.size
        return local[..., 2:] if self.type == "plane" else local

    def outwards(self, points: Array) -> Array:
        """(N, 3): the way to leave the fixture from these touches."""
        return unit(points - self.centre) if self.type == "sphere" else np.tile(self.normal, (len(points), 1))

    def rules(self, tips: Array) -> Iterator[tuple[str, Array]]:
        points = apply(tips, self.probe)
        yield "the arm's reach", np.linalg.norm(self.gap(points), axis=1) < _TOUCHING
        if self.type == "plane":
            yield "the plane's edge", np.abs(self.local(points)).max(axis=1) <= self.size + _TOUCHING
        yield "the probe's tilt", -tips[:, :3, 2] @ self.normal >= np.cos(self.tilt + _SAME_DIRECTION)
        if self.type == "sphere":
            yield "the probe's stem", (self.outwards(points) * tips[:, :3, 2]).sum(axis=1) < 0

    def aim(self, mechanism: Mechanism, seeds: Array, rng: np.random.Generator) -> Array:
        """At a random spot with a random tilt, and then at the spot alone, for arms that cannot do both."""
        count, reach = len(seeds), mechanism.chain.reach
        spots = np.tile(self.centre, (count, 1))
        if self.type == "plane":
            spots += rng.uniform(-self.size, self.size, (count, 2)) @ basis_along(self.normal)[:, :2].T
        elif self.type == "sphere":
            spots += self.size * in_cone(self.normal, _CAP, count, rng)
        stems = in_cone(-self.normal, self.tilt, count, rng)

        def off_spot(tips: Array) -> Array:
            return (apply(tips, self.probe) - spots) / reach

        def misfit(tips: Array) -> Array:
            return np.concatenate([off_spot(tips), 0.2 * (tips[..., :3, 2] - stems)], axis=-1)

        return mechanism.solve(off_spot, mechanism.solve(misfit, seeds), steps=4)

    def ideal(self, poses: Poses, tips: Array) -> Samples:
        return contact_samples(poses, self.label, self.type)


def usual_fixtures(chain: Chain, rig: str, carrier: Carrier | None = None) -> tuple[Fixture, ...]:
    """Three sockets or spheres, or one plane, on a table in front of the arm."""
    if rig not in FIXTURES:
        raise UnknownNameError("fixture", rig, FIXTURES)
    mechanism, tip, length = Mechanism.nominal(chain), easy_pose(chain), tool_length(chain)
    probe, normal = np.array([length / 4, 0.0, length]), -tip[:3, 2]
    # The table is as low as it can be while the arm still reaches most of it.
    tips = mechanism.tips(mechanism.anywhere(4000, np.random.default_rng(0)))
    leaning = tips[:, :3, 2] @ -normal
    points = apply(tips[leaning >= min(np.cos(TILT), np.quantile(leaning, 0.9))], probe)
    across = basis_along(normal)[:, :2].T
    centre = apply(tip, [0, 0, length])
    centre += normal * (np.quantile(points @ normal, 0.4) - centre @ normal)
    if rig == "plane":
        places, labels, size = centre[None], ["table"], round(0.25 * chain.reach, 2)
    else:
        outwards = unit(across @ centre + [1e-6, 0]) @ across
        sideways = np.cross(normal, outwards)
        wanted = centre + chain.reach * np.array([[0.1, 0], [-0.08, 0.25], [-0.08, -0.25]]) @ [
            outwards,
            sideways,
        ]
        reached = mechanism.solve(
            lambda at: (apply(at, probe) - np.repeat(wanted, 20, axis=0)) / chain.reach,
            mechanism.anywhere(60, np.random.default_rng(0)),
        )
        got = apply(mechanism.tips(reached), probe).reshape(3, 20, 3)
        nearest = got[range(3), np.linalg.norm(got - wanted[:, None], axis=2).argmin(axis=1)]
        places = nearest + 0.3 * (nearest - wanted)
        labels = [f"{rig.removesuffix('s')}_{i}" for i in (1, 2, 3)]
        size = 0.0 if rig == "sockets" else round(0.3 * length, 3)
    link_from_base = link_from_base_near(Mechanism.nominal(chain, carrier), centre)
    return tuple(
        Fixture(label, FIXTURES[rig], place, link_from_base[:3, :3] @ normal, size, probe)
        for label, place in zip(labels, apply(link_from_base, places).round(3))
    )
