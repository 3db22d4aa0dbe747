"""Read a DH, Hayati or product-of-exponentials table from YAML."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.typed_fields import PLAUSIBLE, Fields, load_fields
from robocal_ros.kinematics.chain import Chain, Joint, Mimic
from robocal_ros.kinematics.dh import LENGTHS, STEPS, DhTable
from robocal_ros.kinematics.home import chain_at_home, unused_name
from robocal_ros.kinematics.poe import FORMS, ScrewTable
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_JOINTS

CONVENTIONS = (*STEPS, *FORMS)

_UNIT_TOLERANCE = 0.01
"""A unit vector rounded to two decimals is this close to length 1."""

_LARGEST_PITCH = 1e-3
"""Metres a radian along a revolute joint's axis: what rounding a screw to millimetres can leave."""


def parse_table(text: str, what: str) -> Chain:
    """The chain that a table describes; `what` names the text in messages."""
    top = load_fields(text, what)
    convention = top.choice("convention", CONVENTIONS)
    entries = top.get("joints")
    if not isinstance(entries, list) or not 0 < len(entries) <= MAX_JOINTS:
        raise top.error(f"'joints' must be a list of 1 to {MAX_JOINTS} rows, each starting with '- '")
    rows = [Fields(entry, f"{what}, joint {i}") for i, entry in enumerate(entries, 1)]
    name = top.name("name", "robot")
    base = top.name("base_link", "base_link")
    tip = top.name("tip_link", "tool0")
    links = [base, *(unused_name(f"link_{i + 1}", {base, tip}) for i in range(len(rows)))]
    joints = [_joint(row, i, *pair) for i, (row, pair) in enumerate(zip(rows, pairwise(links)), 1)]
    if convention in FORMS:
        screws = _screw_table(convention, top, rows, joints)
        joints = [replace(joint, axis=axis) for joint, axis in zip(joints, screws.axes())]
        frames = screws.home_frames()
    else:
        frames = _dh_table(convention, top, rows).home_frames()
    for fields in (top, *rows):
        fields.finish()
    return checked_chain(chain_at_home(name, joints, frames, tip), what)


def _joint(row: Fields, number: int, parent: str, child: str) -> Joint:
    name = row.name("name", f"joint_{number}")
    kind = row.choice("type", ("revolute", "continuous", "prismatic"), "revolute")
    unit = "m" if kind == "prismatic" else "rad"
    lower, upper = row.number("lower", unit, -np.inf), row.number("upper", unit, np.inf)
    velocity = row.number("velocity", unit, np.inf)
    if lower > upper or velocity < 0:
        raise row.error("'lower' must not exceed 'upper', and 'velocity' must not be negative")
    if kind == "continuous" and np.isfinite([lower, upper]).any():
        raise row.error("a continuous joint has no 'lower' or 'upper'. Make it revolute, or remove them")
    mimic = None
    if (entry := row.get("mimic")) is not None:
        rule = Fields(entry, f"{row.where}, mimic")
        mimic = Mimic(rule.name("joint"), rule.number("multiplier", default=1.0), rule.number("offset", unit))
        rule.finish()
    return Joint(
        name, kind, parent, child, np.eye(4), lower=lower, upper=upper, velocity=velocity, mimic=mimic
    )


def _dh_table(convention: str, top: Fields, rows: list[Fields]) -> DhTable:
    # Between nearly parallel axes, a d of hundreds of metres is no mistake.
    values = tuple(
        {
            key: row.number(key, "m" if key in LENGTHS else "rad", checked=key != "d")
            for key in STEPS[convention]
        }
        for row in rows
    )
    return DhTable(convention, top.transform("base"), values, top.transform("tool"))


def _screw_table(convention: str, top: Fields, rows: list[Fields], joints: list[Joint]) -> ScrewTable:
    if top.get("home") is None:
        raise top.error("'home' is missing: give the tip's pose with every joint at zero")
    screws = [_screw(row, joint.kind == "prismatic") for row, joint in zip(rows, joints)]
    return ScrewTable(convention, np.array(screws), top.transform("home"))


def _screw(row: Fields, prismatic: bool) -> Array:
    """A unit screw from figures that may be rounded."""
    w, v = row.numbers("w", "", 3), row.numbers("v", "" if prismatic else "m", 3, checked=False)
    if prismatic:
        if v is None or abs(np.linalg.norm(v) - 1) > _UNIT_TOLERANCE or (w is not None and w.any()):
            raise row.error("a prismatic joint needs a direction 'v' of length 1, and 'w' zero or left out")
        return np.concatenate([v / np.linalg.norm(v), np.zeros(3)])
    if w is None or v is None or abs(np.linalg.norm(w) - 1) > _UNIT_TOLERANCE:
        raise row.error("a revolute joint needs 'w' of length 1 and 'v'. If it slides, add 'type: prismatic'")
    v, w = v / np.linalg.norm(w), w / np.linalg.norm(w)
    if abs(v @ w) > _LARGEST_PITCH:
        raise row.error("'v' must be at right angles to 'w': it is (a point on the axis) × w")
    return np.concatenate([v - w * (v @ w), w])


def checked_chain(chain: Chain, what: str) -> Chain:
    """The chain of a table, unless its names clash or its size betrays a wrong unit."""
    names = [joint.name for joint in chain.moving]
    followers = {joint.name for joint in chain.moving if joint.mimic}
    if len(set(names)) < len(names) or chain.base == chain.tip:
        raise InputError(f"{what} gives two joints, or the base and tip links, the same name. Change one.")
    if any(joint.mimic and joint.mimic.joint in followers for joint in chain.moving):
        raise InputError(f"{what} has a joint that mimics a mimic joint. Name the driven joint instead.")
    size = np.linalg.norm(chain.links[1:, :3, 3], axis=1).sum()
    if size > PLAUSIBLE["m"]:
        raise InputError(
            f"{what} describes an arm {size:.0f} m long. Lengths are in metres; "
            "for millimetres, end their keys in _mm, as in d_mm."
        )
    return chain
