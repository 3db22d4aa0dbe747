"""DH, Hayati and screw-axis parameters as factors of the one geometric term.

Changing one entry of a table moves everything beyond it by a twist that is known at the home pose, so
the factors reproduce the changed table exactly, however large the change.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.model.geometry import COMPONENTS, Factor, Geometry, Parameter, priors
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.dh import LENGTHS, TWISTS, dh_table, parallel_pairs, parallel_warning
from robocal_ros.kinematics.home import home_axes, home_frames
from robocal_ros.kinematics.transforms import Array, adjoint, basis_along, invert


@dataclass(frozen=True, eq=False)
class _Motion:
    """A parameter's effect within one link: a twist in the base link, at the home pose."""

    parameter: Parameter
    link: int
    twist: Array
    priority: int = 0


def convention_geometry(chain: Chain, kind: str) -> Geometry:
    """The parameters of the model "dh", "mdh", "hayati" or "poe", named `<joint>.<entry>`."""
    motions = list(_screw_motions(chain) if kind == "poe" else _dh_motions(chain, kind))
    if chain.joints[-1].kind != "fixed":  # No origin could hold a change after the last joint.
        motions = [motion for motion in motions if motion.link < len(chain.moving)]
    parameters = tuple(dict.fromkeys(m.parameter for m in sorted(motions, key=lambda m: m.priority)))
    to_link = adjoint(invert(home_frames(chain)))
    factors = (Factor(m.link, parameters.index(m.parameter), to_link[m.link] @ m.twist) for m in motions)
    return Geometry(parameters, tuple(factors))


def convention_warnings(chain: Chain, kind: str) -> list[str]:
    """What this kind of model cannot express on this arm."""
    if kind in ("dh", "mdh") and (warning := parallel_warning(chain)):
        return [f"{warning}: it cannot follow a small tilt between them. Use the model hayati."]
    if kind != "hayati":
        return []
    rows, joints = dh_table(chain, kind).rows, chain.moving
    return [
        f"{joints[i].name} and {joints[i + 1].name} turn about one line, where Hayati's parameters cannot "
        "follow every offset between them. Use the model poe or geometric."
        for i in parallel_pairs(chain)
        if abs(rows[i]["a"]) < 0.01 * chain.reach and not chain.slides[i : i + 2].any()
    ]


def _dh_motions(chain: Chain, kind: str) -> Iterator[_Motion]:
    """Theta and d commute with their joint's motion, so they go into the link before it: its origin."""
    table, usual, parallel = dh_table(chain, kind), priors(chain), parallel_pairs(chain)
    for k in (1, 4) if kind == "mdh" else (0, 1, 3, 4):  # What the first row leaves of the first axis.
        unit, prior = ("m", usual.length) if k < 3 else ("rad", usual.angle)
        yield _Motion(Parameter(f"base.{COMPONENTS[k]}", unit, prior), 0, adjoint(table.base)[:, k], 2)
    for i, name, frame in table.steps():
        if name not in table.rows[i]:
            continue
        prior = usual.length if name in LENGTHS else usual.offset if name == "theta" else usual.angle
        unit = "m" if name in LENGTHS else "rad"
        parameter = Parameter(f"{chain.moving[i].name}.{name}", unit, prior, _clean(table.rows[i][name]))
        link = i if kind == "mdh" or name in ("theta", "d") else i + 1
        # Of the d values along parallel axes, keep the one that holds their sum.
        yield _Motion(parameter, link, adjoint(frame) @ TWISTS[name], int(name == "d" and i in parallel))


def _screw_motions(chain: Chain) -> Iterator[_Motion]:
    """Each axis moves alone: the next link undoes the motion. Only the tip stays with the last axis."""
    for i, axis in enumerate(zip(*home_axes(chain))):
        motions = _axis_motions(chain, i, *axis)
        yield from motions
        if i + 1 < len(chain.moving):
            yield from (replace(motion, link=i + 1, twist=-motion.twist) for motion in reversed(motions))


def _axis_motions(chain: Chain, i: int, point: Array, direction: Array) -> list[_Motion]:
    """`px` shifts the axis along base x, and `wx` tilts it towards base x; likewise for y and z.

    The two base directions across the axis are used, each made square to it.
    """
    usual, joint = priors(chain), chain.moving[i]
    # Unlike a link's error, an axis's displacement gathers the errors of all the links before it.
    angle = np.hypot(usual.angle, usual.offset) * np.sqrt(i + 1)
    length = np.hypot(usual.length * np.sqrt(i + 1), angle * chain.reach / 2)
    along = int(np.argmax(np.abs(direction)))
    across = basis_along(direction * np.sign(direction[along])).T[:2]
    shifts, tilts = [], []
    for letter, u in sorted(zip(("xyz" * 2)[along + 1 : along + 3], across)):
        turn = np.cross(direction, u)
        shift = Parameter(f"{joint.name}.p{letter}", "m", float(length), _clean(point @ u))
        tilt = Parameter(f"{joint.name}.w{letter}", "rad", float(angle))
        shifts.append(_Motion(shift, i, np.r_[u, 0, 0, 0]))
        tilts.append(_Motion(tilt, i, np.r_[np.cross(point, turn), turn]))
    return tilts if chain.slides[i] else shifts + tilts


def _clean(nominal: float) -> float:
    """Zero for what is only rounding, so that no report shows -0.0000."""
    return float(nominal) if abs(nominal) > 1e-14 else 0.0
