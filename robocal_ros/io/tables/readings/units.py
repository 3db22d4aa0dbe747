"""Settle the units of unlabelled values that have no measurements to be compared with.

Only their size and the joint limits can tell. A value a little past a limit stays what it is, to be
reported as such, and one stray value never changes the unit of all the others.
"""

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.tables.readings.joints import ListedJoints, Units
from robocal_ros.kinematics.transforms import Array

TURN = 2 * np.pi + 0.01
"""One turn in radians, with room for rounding."""

_FAR = 50.0
"""Metres. Points that lie further from their origin are not in a robot's cell."""

_MANY = 0.25
"""The share of rows from which large values are no slip of the finger."""

_WORDS = {
    "rad": "radians",
    "deg": "degrees",
    "m": "metres",
    "mm": "millimetres",
    "cm": "centimetres",
    "in": "inches",
}


def units_from_limits(joints: ListedJoints) -> Units:
    """The units that flags give, or else the only ones that fit the joint limits."""
    options, table = joints.columns.options, joints.columns.table
    angle = options.angle_unit or _angle_unit(joints)
    travel = options.length_unit or _travel_unit(joints, standard=joints.is_standard and angle == "rad")
    inferred = Units("rad" if options.angle_unit else angle, "m" if options.length_unit else travel)
    note_units(table, inferred, "the only reading that fits the joint limits")
    return Units(angle, travel)


def seems_too_large(joints: ListedJoints, units: Units, prismatic: bool) -> bool:
    """Whether, in these units, many rows put an unlabelled joint of one kind out of all reason."""
    q = joints.q(units)
    large = _beyond(joints, q, 0.5) if prismatic else _beyond(joints, q, np.pi) & (np.abs(q) > 1.5 * TURN)
    endless = ~(np.ptp(joints.chain.limits[:2], axis=0) < 2 * _FAR)
    large |= endless & (np.abs(q) > (_FAR if prismatic else 2 * TURN))
    return bool(large[:, joints.unlabelled(prismatic)].any(axis=1).mean() > _MANY)


def is_far(position: Array) -> bool:
    distance = np.linalg.norm(position, axis=1)
    return bool((distance > 0).any() and np.median(distance[distance > 0]) > _FAR)


def note_units(table: Table, units: Units, reason: str, lengths: str = "positions") -> None:
    """Say which units other than SI were inferred."""
    kinds = {"joint angles": units.angle, "prismatic joints": units.travel, lengths: units.length}
    if parts := [
        f"{kind} in {_WORDS[unit]} ({unit})" for kind, unit in kinds.items() if unit not in ("rad", "m")
    ]:
        table.notes.append(f"Read {' and '.join(parts)} from {table.name}: {reason}.")


def ask_unit(table: Table, what: str, flag: str, *units: str) -> InputError:
    return InputError(
        f"The {what} in {table.name} could be in {' or in '.join(_WORDS[unit] for unit in units)}. "
        f"Say which with {' or '.join(f'{flag} {unit}' for unit in units)}, or put the unit in the headers."
    )


def _angle_unit(joints: ListedJoints) -> str:
    unlabelled = joints.unlabelled(prismatic=False)
    if not unlabelled.any():
        return "rad"
    q = joints.q(Units())
    wound = np.abs(q) > TURN
    past = (_beyond(joints, q, 0.01) & (np.abs(q) > TURN / 2)).any(axis=0) & unlabelled
    several_turns = (np.abs(q) > 2 * TURN).any(axis=0) & unlabelled
    degrees_fit = not _beyond(joints, joints.q(Units("deg")), 0.1)[:, unlabelled].any()
    too_large = seems_too_large(joints, Units(), prismatic=False)
    alone = unlabelled.sum() == 1
    if too_large and past.any() and (np.sum(wound.any(axis=0) & unlabelled) > 1 or alone):
        return "deg"
    doubtful = past.sum() > 1 or several_turns.sum() > 1 or (too_large and alone) or not joints.is_standard
    if (doubtful and degrees_fit) or (too_large and past.any()):
        raise ask_unit(joints.columns.table, "joint angles", "--angle-unit", "rad", "deg")
    if past.any():
        joints.columns.table.notes.append(
            f"Read joint angles in radians, which puts {joints.chain.joint_names[np.argmax(past)]} past its "
            "limits. If they are degrees, pass --angle-unit deg."
        )
    return "rad"


def _travel_unit(joints: ListedJoints, standard: bool) -> str:
    unlabelled = joints.unlabelled(prismatic=True)
    if not unlabelled.any():
        return "m"
    fits = {
        unit: not _beyond(joints, joints.q(Units(travel=unit)), 0.01)[:, unlabelled].any()
        for unit in ("m", "mm")
    }
    too_large = seems_too_large(joints, Units(), prismatic=True)
    if too_large and fits["mm"] and np.nanmax(np.abs(joints.values[:, unlabelled])) > 10:
        return "mm"
    if fits["mm"] and not standard:
        raise ask_unit(joints.columns.table, "prismatic joints", "--length-unit", "m", "mm")
    return "m"


def _beyond(joints: ListedJoints, q: Array, margin: float) -> Array:
    lower, upper, _ = joints.chain.limits
    return (q < lower - margin) | (q > upper + margin)
