"""What a calibration has found out about its sensors: the camera's place, anchors, fixtures and scales."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from robocal_ros.calibration.hand_eye import HandEye, camera_mount, hand_eyes, placements
from robocal_ros.calibration.measurements.fixtures import Plane
from robocal_ros.calibration.result import Calibration
from robocal_ros.io.reports.figures import Table, figure_text, shown_unit
from robocal_ros.kinematics.transforms import Array, to_dict, to_rpy
from robocal_ros.words import listed

_TITLES = {
    "camera.scale": "Board's scale error",
    "camera.depth_scale": "Camera's depth scale error",
    "distance.scale": "Wire's scale error",
}
_RATIOS = {"m/m": (100.0, "%"), "1": (1.0, "")}
_ON_THE_TOOL = {"distance": "Wire's end", "contact": "Probe"}


@dataclass(frozen=True, eq=False)
class Fitted:
    """One number or vector, in SI units. `link` is the one that a position or direction is given in."""

    name: str
    title: str
    value: Array
    sigma: Array | None
    unit: str
    link: str = ""


def hand_eye_title(found: HandEye) -> str:
    camera = f"The camera {found.label}" if found.label else "The camera"
    where = "rides on the hand" if found.mount == "hand" else f"is fixed to {found.parent}"
    text = f"{camera} {where}. Its optical frame, in {found.parent} of the calibrated robot:"
    if found.undetermined:
        text = (
            f"These motions leave {listed(found.undetermined)} open, so the camera and the board may both be "
            f"off by more than is stated. {text}"
        )
    return text


def hand_eye_table(found: HandEye) -> Table:
    shift, turn = 1.96e3 * found.sigma[:3], 1.96 * np.degrees(found.sigma[3:])
    rows = [
        ["Position (mm)", *(f"{x:.3f}" for x in found.pose[:3, 3] * 1e3)],
        ["  ± 95%", *(figure_text(x) if x else "not fitted" for x in shift)],
        ["Roll, pitch, yaw (°)", *(f"{x:.4f}" for x in np.degrees(to_rpy(found.pose)))],
        ["  ± 95%, about each axis", *(figure_text(x) if x else "not fitted" for x in turn)],
    ]
    if not np.array_equal(found.pose, found.pose_in_urdf):
        rows += [
            ["With robot.urdf alone: position", *(f"{x:.3f}" for x in found.pose_in_urdf[:3, 3] * 1e3)],
            ["  roll, pitch, yaw", *(f"{x:.4f}" for x in np.degrees(to_rpy(found.pose_in_urdf)))],
        ]
    return ["Hand-eye transform", "x", "y", "z"], rows


def hand_eye_json(calibration: Calibration) -> list[dict[str, Any]]:
    return [
        {"mount": found.mount, "label": found.label, "parent": found.parent, "child": found.child}
        | to_dict(found.pose)
        | {"sigma_mm": (found.sigma[:3] * 1e3).tolist(), "sigma_deg": np.degrees(found.sigma[3:]).tolist()}
        | {
            "undetermined": found.undetermined,
            "in_urdf": to_dict(found.pose_in_urdf),
            "urdf_joint": found.urdf_joint(),
        }
        for found in hand_eyes(calibration)
    ]


def equipment_table(calibration: Calibration) -> Table:
    rows = []
    for item in equipment(calibration):
        factor, unit = _RATIOS.get(item.unit) or shown_unit(item.unit)
        value = ", ".join(f"{x:.{3 if unit else 5}f}" for x in item.value * factor)
        sigma = "" if item.sigma is None else figure_text(1.96 * item.sigma.max() * factor)
        rows.append([item.title + f", in {item.link}" * bool(item.link), value, sigma, unit])
    return ["Also fitted", "Value", "± 95%", "Unit"], rows


def equipment_json(calibration: Calibration) -> dict[str, dict[str, Any]]:
    def plain(values: Array | None) -> Any:
        return None if values is None else np.squeeze(values).tolist()

    return {
        item.name: {
            "value": plain(item.value),
            "sigma": plain(item.sigma),
            "unit": item.unit,
            "link": item.link,
        }
        for item in equipment(calibration)
    }


def equipment(calibration: Calibration) -> Iterator[Fitted]:
    """All but the cameras themselves, and a tracker's frames."""
    board = "setup" if camera_mount(calibration) == "hand" else "target"
    frames = {"board": ("Board", board, "camera")} | {k: (v, "target", k) for k, v in _ON_THE_TOOL.items()}
    for name, (title, role, kind) in frames.items():
        for each in placements(calibration, role, kind):
            key = f"{name}:{each.label}".rstrip(":") + (".position" if kind == "camera" else ".tool_point")
            yield Fitted(
                key, f"{title} {each.label}".strip(), each.pose[:3, 3], each.sigma[:3], "m", each.parent
            )
    model, owners = calibration.model, dict[str, dict[str, int]]()
    for index, constant in enumerate(model.constants, model.blocks.constants.start):
        owner, _, part = constant.name.rpartition(".")
        owners.setdefault(owner, {})[part] = index
    for owner, parts in owners.items():
        yield from _of_owner(calibration, owner, parts)


def _of_owner(calibration: Calibration, owner: str, parts: dict[str, int]) -> Iterator[Fitted]:
    """`parts` has the place of each of its constants among the parameters."""
    model = calibration.model
    link = model.carrier.chain.tip if model.carrier else model.nominal.base
    kind, _, label = owner.partition(":")
    title = f"{kind.capitalize()} {label}".strip()

    def values(*names: str) -> Array:
        return np.array([model.constant_values[f"{owner}.{name}"] for name in names])

    if kind == "contact" and "height" in parts:
        plane, numbers = Plane(), values(*Plane.priors)
        yield Fitted(f"{owner}.position", f"{title}, centre", plane.centre(numbers), None, "m", link)
        yield Fitted(f"{owner}.normal", f"{title}, normal", plane.normal(numbers), None, "1", link)
        return
    if is_point := parts.keys() >= {*"xyz"}:
        sigma = calibration.sigma[[parts[axis] for axis in "xyz"]]
        yield Fitted(f"{owner}.position", title, values(*"xyz"), sigma, "m", link)
    for part, index in parts.items():
        if not (is_point and part in ("x", "y", "z")):
            name, unit = f"{owner}.{part}", model.parameters[index].unit
            yield Fitted(
                name,
                _TITLES.get(name, f"{title}, {part}".replace("Camera, board_", "Board, ")),
                values(part),
                calibration.sigma[[index]],
                unit,
            )
