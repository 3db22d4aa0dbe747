"""A probe on the tool, and the fixtures that it touches.

A fixture is given by where the probe's centre is when it touches: a point, a patch of a plane, or a cap
of a sphere whose radius includes the probe's.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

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
from robocal_ros.assessment.workspace import Workspace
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

STAND_OFF = 0.05
"""Metres: more than a tape's error in a fixture's place, and than a collision check keeps clear."""

_TABLE = 0.15
"""Metres around a fixture within which its table, or its holder, is taken to be."""

_TOUCHING = 1e-6
_CAP = np.radians(80)
"""How far from its top a sphere on a stem can be touched."""

_SAME_DIRECTION = np.radians(1)
"""What a tool may tilt that is meant to keep its direction, since an arm's axes are not quite parallel."""


@dataclass(frozen=True, eq=False)
class Fixture(Station):
    """`normal` points to the free side, and the probe leans up to `tilt` from it.

    `size` is a sphere's radius, or half the side of a plane's square. `probe` and the unit `direction` of its
    stem are in the tip link. A plan stops `stand_off` short of each touch.
    """

    label: str
    type: str
    centre: Array
    normal: Array
    size: float
    probe: Array
    tilt: float = TILT
    noise: float = 3e-5
    direction: Array = field(default_factory=lambda: np.eye(3)[2])
    stand_off: float = STAND_OFF

    run = "contacts"
    limits_moves = True

    @property
    def name(self) -> str:
        return f"the fixture '{self.label}'"

    @property
    def target(self) -> Array:
        return self.probe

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
        points, stems = apply(tips, self.probe), tips[:, :3, :3] @ self.direction
        yield "the arm's reach", np.linalg.norm(self.gap(points), axis=1) < _TOUCHING
        if self.type == "plane":
            yield "the plane's edge", np.abs(self.local(points)).max(axis=1) <= self.size + _TOUCHING
        yield "the probe's tilt", -stems @ self.normal >= np.cos(self.tilt + _SAME_DIRECTION)
        if self.type == "sphere":
            yield "the probe's stem", (self.outwards(points) * stems).sum(axis=1) < 0

    def rules_of_moves(self, tips: Array, points: Array) -> Iterator[tuple[str, Array]]:
        """No part of the arm's centre line, from its second joint on, passes under or through the fixture."""
        shares = np.linspace(0, 1, 9)[:, None, None, None]
        local = self.local(points[2:-1] + shares * np.diff(points[2:], axis=0))
        under = (np.abs(local[..., :2]).max(axis=-1) < self.size + _TABLE) & (local[..., 2] < -_TOUCHING)
        if self.type == "sphere":
            under |= np.linalg.norm(local, axis=-1) < self.size - _TOUCHING
        yield f"the arm in the way of {self.name}", ~under.any(axis=(0, 1))

    def confine(self, workspace: Workspace) -> Workspace:
        """The probe comes nearer to the floor than a reflector may, if the fixture does."""
        if workspace.floor is None:
            return super().confine(workspace)
        lowest = max(self.centre[2] - self.size * np.hypot(*self.normal[:2]), workspace.floor) - _TOUCHING
        return replace(workspace, tracker=None, floor=min(workspace.floor, lowest - workspace.clearance / 2))

    def stops(self, mechanism: Mechanism, joints: Array) -> Array:
        """Straight back from the fixture, with the tool turned as little as the arm allows."""
        if not self.stand_off:
            return joints
        tips, reach = mechanism.tips(joints), mechanism.chain.reach
        points = apply(tips, self.probe)
        goals = points + self.stand_off * unit(self.outwards(points) + self.normal)

        def off_goal(at: Array) -> Array:
            return (apply(at, self.probe) - goals) / reach

        def misfit(at: Array) -> Array:
            turn = (at[..., :3, :2] - tips[:, :3, :2]).reshape(*at.shape[:-2], 6)
            return np.concatenate([off_goal(at), 0.1 * turn], axis=-1)

        stops = mechanism.solve(off_goal, mechanism.solve(misfit, joints, steps=4), steps=3)
        arrived = np.linalg.norm(off_goal(mechanism.tips(stops)), axis=1) < _TOUCHING
        return np.where((arrived & (np.abs(stops - joints).max(axis=1) < 1))[:, None], stops, np.nan)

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
            return np.concatenate(
                [off_spot(tips), 0.2 * (tips[..., :3, :3] @ self.direction - stems)], axis=-1
            )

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
    centre = above_floor(chain, centre, tip, 0.0)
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
        places = nearest + 0.3 * (nearest - wanted)  # Further in, where the place wanted is out of reach.
        labels = [f"{rig.removesuffix('s')}_{i}" for i in (1, 2, 3)]
        size = 0.0 if rig == "sockets" else round(0.3 * length, 3)
    link_from_base = link_from_base_near(Mechanism.nominal(chain, carrier), centre)
    return tuple(
        Fixture(label, FIXTURES[rig], place, link_from_base[:3, :3] @ normal, size, probe)
        for label, place in zip(labels, apply(link_from_base, places).round(3))
    )
