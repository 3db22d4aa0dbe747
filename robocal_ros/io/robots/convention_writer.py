"""Write a chain as a YAML table: DH, Hayati, product of exponentials, or UR kinematics."""

from typing import Any

import numpy as np
import yaml
from numpy.typing import ArrayLike

from robocal_ros.io.files.typed_fields import PLAUSIBLE, SUFFIXES
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.dh import LENGTHS, STEPS, dh_table
from robocal_ros.kinematics.poe import FORMS, screw_table
from robocal_ros.kinematics.transforms import Array, to_quaternion, to_rpy
from robocal_ros.kinematics.ur import SECTIONS, UrKinematics

_FORMULAS = {
    "dh": "Standard DH: base, then Rz(theta) Tz(d) Tx(a) Rx(alpha) for each joint, then tool.",
    "mdh": "Modified DH: base, then Rx(alpha) Tx(a) Tz(d) Rz(theta) for each joint, then tool.",
    "hayati": "Hayati: base, then Rz(theta) Tz(d) Tx(a) Rx(alpha) Ry(beta) for each joint, then tool.",
    "poe": "Space form: exp(S1 q1) ... exp(Sn qn) home, with each screw (w, v) in the base link.",
    "poe-body": "Body form: home exp(B1 q1) ... exp(Bn qn), with each screw (w, v) in the tip link.",
}


def format_table(chain: Chain, convention: str, mm_deg: bool = False) -> str:
    """The table that `parse_table` reads back, in SI units or in millimetres and degrees."""
    if convention in FORMS:
        screws = screw_table(chain, convention)
        frames = {"home": screws.home}
        rows = [
            {"w": _tidy(screw[3:])} | _entry("v", screw[:3], "" if slides else "m", mm_deg)
            for screw, slides in zip(screws.screws, chain.slides)
        ]
    else:
        table = dh_table(chain, convention)
        frames = {"base": table.base, "tool": table.tool}
        rows = [_dh_row(convention, dict(row), mm_deg) for row in table.rows]
    head = {"convention": convention, "name": chain.name, "base_link": chain.base, "tip_link": chain.tip}
    lines = [f"# {_FORMULAS[convention]}", "# Metres and radians, unless a key ends in _mm or _deg."]
    lines.append(_dump(head, flow=False))
    lines += [f"{key}: {_dump(_transform(frame, mm_deg))}" for key, frame in frames.items()]
    lines.append("joints:")
    for joint, row in zip(chain.moving, rows):
        lines.append(f"  - {_dump({'name': joint.name, 'type': joint.kind} | row | _limits(joint, mm_deg))}")
    return "\n".join(lines) + "\n"


def format_ur(kinematics: UrKinematics) -> str:
    """The `kinematics_params` file of ur_description. The hash matches no controller's, on purpose."""
    keys = ("x", "y", "z", "roll", "pitch", "yaw")
    sections: dict[str, Any] = {
        name: dict(zip(keys, _tidy([*origin[:3, 3], *to_rpy(origin)])))
        for name, origin in zip(SECTIONS, kinematics.origins)
    }
    return _dump({"kinematics": sections | {"hash": "calib_robocal"}}, flow=False) + "\n"


def _dh_row(convention: str, row: dict[str, float], mm_deg: bool) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key in filter(row.__contains__, STEPS[convention]):
        entries |= _entry(key, row[key], "m" if key in LENGTHS else "rad", mm_deg, checked=key != "d")
    return entries


def _limits(joint: Joint, mm_deg: bool) -> dict[str, Any]:
    unit = "m" if joint.kind == "prismatic" else "rad"
    entries: dict[str, Any] = {}
    for key in ("lower", "upper", "velocity"):
        if abs(getattr(joint, key)) < 1e15:
            entries |= _entry(key, getattr(joint, key), unit, mm_deg)
    if rule := joint.mimic:
        offset = _entry("offset", rule.offset, unit, mm_deg)
        entries["mimic"] = {"joint": rule.joint, "multiplier": float(rule.multiplier)} | offset
    return entries


def _transform(frame: Array, mm_deg: bool) -> dict[str, Any]:
    turn = (
        _entry("rpy", to_rpy(frame), "rad", True)
        if mm_deg
        else {"quaternion_xyzw": _tidy(to_quaternion(frame))}
    )
    return _entry("xyz", frame[:3, 3], "m", mm_deg, checked=False) | turn


def _entry(key: str, value: ArrayLike, unit: str, mm_deg: bool, checked: bool = True) -> dict[str, Any]:
    """A value that the reader would doubt in SI units is written under the key that names its unit."""
    if unit and (mm_deg or (checked and np.abs(value).max() > PLAUSIBLE[unit])):
        suffix, scale = SUFFIXES[unit]
        return {key + suffix: _tidy(value, scale)}
    return {key: _tidy(value)}


def _tidy(value: ArrayLike, scale: float = 1.0) -> Any:
    """Full precision, but 0.425 for 0.42500000000000004."""
    exact = np.asarray(value, float) / scale
    short = np.round(exact, 7)
    return (np.where(np.abs(exact - short) * scale < 1e-15, short, exact) + 0.0).tolist()


def _dump(data: dict[str, Any], flow: bool = True) -> str:
    return yaml.safe_dump(
        data, default_flow_style=flow, sort_keys=False, allow_unicode=True, width=2**30
    ).rstrip("\n")
