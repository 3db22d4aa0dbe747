"""The geometric term: small, exact rigid errors at the end of each link.

Link i of the chain becomes `links[i] @ exp(v1 twist1) @ exp(v2 twist2) ...`. Joint origins, DH tables
and screw axes are all written in this one form, so one solver identifies any of them.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, adjoint, basis_along, exp_twist, invert

COMPONENTS = ("x", "y", "z", "rx", "ry", "rz")

_PLACEMENT = 10
"""A carrier is bolted down or on by itself, so its first joint may be off this many times the usual."""


@dataclass(frozen=True)
class Parameter:
    """One unknown. Its value is the change from `nominal`; `prior` is the size expected of that change."""

    name: str
    unit: str
    prior: float
    nominal: float = 0.0


@dataclass(frozen=True, eq=False)
class Factor:
    """`exp(value * twist)` at the end of a link; the twist is given in that link's nominal end frame."""

    link: int
    parameter: int
    twist: Array


@dataclass(frozen=True)
class Priors:
    """What is usual for an industrial arm: link lengths (m), axis tilts and joint zeros (rad)."""

    length: float
    angle: float = 2e-3
    offset: float = 3e-3


def priors(chain: Chain) -> Priors:
    return Priors(length=1e-3 * max(chain.reach, 0.5))


@dataclass(frozen=True, eq=False)
class Geometry:
    """Parameters in order of priority: of a redundant set, the later ones are eliminated."""

    parameters: tuple[Parameter, ...] = ()
    factors: tuple[Factor, ...] = ()

    def select(self, indices: Sequence[int]) -> "Geometry":
        """These parameters alone, with the others at nominal."""
        new = {old: i for i, old in enumerate(indices)}
        factors = (replace(f, parameter=new[f.parameter]) for f in self.factors if f.parameter in new)
        return Geometry(tuple(self.parameters[i] for i in indices), tuple(factors))

    @cached_property
    def _table(self) -> tuple[Array, Array, Array]:
        links, parameters = np.array([(f.link, f.parameter) for f in self.factors], int).reshape(-1, 2).T
        return links, parameters, np.array([f.twist for f in self.factors], float).reshape(-1, 6)

    def evaluate(self, chain: Chain, values: Array) -> tuple[Chain, Array]:
        """The changed chain, and its derivative (P, m + 1, 6): a twist in each of its axis frames."""
        if not self.factors:
            return chain, np.zeros((len(self.parameters), len(chain.links), 6))
        links, parameters, twists = self._table
        steps = exp_twist(twists * values[parameters, None])
        errors, after = np.tile(np.eye(4), (len(chain.links), 1, 1)), np.empty_like(steps)
        for k in reversed(range(len(steps))):
            after[k] = errors[links[k]]
            errors[links[k]] = steps[k] @ after[k]
        derivative = np.zeros((len(self.parameters), len(errors), 6))
        carried = adjoint(invert(after @ chain.bases[links])) @ twists[:, :, None]
        np.add.at(derivative, (parameters, links), carried[:, :, 0])
        ends = (*chain.moving, chain.joints[-1])
        return chain.with_origins({ends[i].name: ends[i].origin @ errors[i] for i in set(links)}), derivative


def origin_geometry(chain: Chain) -> Geometry:
    """Six errors in each joint's own URDF frame; the one along the joint's motion is its `offset`.

    Offsets come first, then shifts, then tilts. A tilt kept in place of a shift would have to be huge where
    its lever is short, and would turn the links before it, the base link too, to make up for that.
    """
    usual, entries = priors(chain), []
    ends = (*chain.moving, *(joint for joint in chain.joints[-1:] if joint.kind == "fixed"))
    for link, joint in enumerate(ends):
        axis = np.eye(3)[2] if joint.kind == "fixed" else joint.axis
        along = int(np.argmax(np.abs(axis)))
        directions = np.roll(basis_along(axis * np.sign(axis[along])), along + 1, axis=1).T
        for k, component in enumerate(COMPONENTS):
            turns, axial = k >= 3, k % 3 == along
            direction, prior = directions[k % 3], usual.angle if turns else usual.length
            priority = 5 if joint.kind == "fixed" else 1 + axial + 2 * turns
            if axial and joint.kind != "fixed" and turns != (joint.kind == "prismatic"):
                component, direction, priority = "offset", axis, 0
                prior = usual.offset if turns else prior
            twist = np.zeros(6)
            twist[3 * turns : 3 * turns + 3] = direction
            parameter = Parameter(f"{joint.name}.{component}", "rad" if turns else "m", prior)
            entries.append((priority, link, parameter, twist))
    entries.sort(key=lambda entry: entry[0])
    factors = (Factor(link, i, twist) for i, (_, link, _, twist) in enumerate(entries))
    # Shifts act before turns, so that x, y and z are changes of the origin along its nominal axes.
    return Geometry(
        tuple(e[2] for e in entries),
        tuple(sorted(factors, key=lambda f: entries[f.parameter][2].unit == "rad")),
    )


def carrier_geometry(carrier: Carrier | None) -> Geometry:
    """The errors in the origins of the joints that move the instrument alone."""
    if carrier is None:
        return Geometry()
    every = origin_geometry(carrier.chain)
    link = {factor.parameter: factor.link for factor in every.factors}
    parameters = tuple(
        replace(p, prior=p.prior * _PLACEMENT) if link[i] == carrier.shared else p
        for i, p in enumerate(every.parameters)
    )
    own = [i for i in range(len(parameters)) if carrier.shared <= link[i] < len(carrier.chain.moving)]
    return replace(every, parameters=parameters).select(own)
