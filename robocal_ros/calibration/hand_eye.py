"""Where a calibration has found its camera: on the tip link, or on the link that it stands on.

A model keeps `tip_from_camera` as a target, whose parameters are a shift and a turn in the tip's axes. A
fixed camera is a setup, `camera_from_link`, whose parameters (v, ω) move the camera at p by −(v + ω × p).
"""

from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import numpy as np

from robocal_ros.calibration.measurements.camera import Camera
from robocal_ros.calibration.measurements.kinds import kind_of_label
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array, invert, skew
from robocal_ros.kinematics.urdf_patch import origin_attributes

_CHILD = "calibrated_camera"


@dataclass(frozen=True, eq=False)
class Placement:
    """A frame on a link of the calibrated robot."""

    label: str  # the user's `setup` or `target` label, if there is one
    parent: str
    pose: Array  # parent_from_frame
    sigma: Array  # (6,): of its origin (m) and of its turn (rad), along and about the parent's axes


@dataclass(frozen=True, eq=False)
class HandEye(Placement):
    """`pose` is that of the camera's optical frame, in which the board's poses were given.

    It goes with the full model. Where `robot.urdf` holds less than that, the camera that fits it best
    stands a little elsewhere, at `pose_in_urdf`.
    """

    mount: str  # hand or fixed
    pose_in_urdf: Array
    undetermined: tuple[str, ...]  # parameters that the poses left open, of which `sigma` knows nothing

    @property
    def child(self) -> str:
        return f"{_CHILD}_{self.label}" if self.label else _CHILD

    def urdf_joint(self, child: str = "") -> str:
        """A <link> and the fixed <joint> that carries it, for `robot.urdf`."""
        child = child or self.child
        joint = Element("joint", name=f"{child}_joint", type="fixed")
        SubElement(joint, "parent", link=self.parent)
        SubElement(joint, "child", link=child)
        SubElement(joint, "origin", origin_attributes(self.pose_in_urdf))
        ElementTree.indent(joint)
        parts = (Element("link", name=child), joint)
        return "".join(ElementTree.tostring(part, encoding="us-ascii").decode() + "\n" for part in parts)


def camera_mount(calibration: Calibration) -> str | None:
    """ "hand" or "fixed", or None without a camera."""
    on_hand = calibration.model.constant_values.get(f"{Camera.name}.on_hand")
    return None if on_hand is None else "hand" if on_hand else "fixed"


def hand_eyes(calibration: Calibration) -> list[HandEye]:
    """One for each camera, or for each place that it stood in. None without a camera."""
    if not (mount := camera_mount(calibration)):
        return []
    owners = tuple(f"{role}:{Camera.name}" for role in ("setup", "target"))
    unknown = (*calibration.eliminated, *calibration.undetermined)
    left_open = tuple(name for name in unknown if name.startswith(owners))
    role, plain = "target" if mount == "hand" else "setup", calibration.urdf_model
    in_urdf = (
        plain.targets if mount == "hand" else {label: invert(frame) for label, frame in plain.setups.items()}
    )
    return [
        HandEye(
            **vars(each),
            mount=mount,
            pose_in_urdf=in_urdf[f"{Camera.name}:{each.label}".rstrip(":")],
            undetermined=left_open,
        )
        for each in placements(calibration, role, Camera.name)
    ]


def placements(calibration: Calibration, role: str, kind: str) -> list[Placement]:
    """The frames of one kind of measurement that are a "setup" or a "target", each on its link."""
    model, found = calibration.model, []
    link = model.carrier.chain.tip if model.carrier else model.nominal.base
    for label, frame in (model.targets if role == "target" else model.setups).items():
        if kind_of_label(label, calibration.instruments) != kind:
            continue
        spread = np.zeros((len(calibration.root), 6))
        for index, free in enumerate(model.frame_parameters):
            if (free.kind, free.label) == (role, label):
                spread[:, free.component] = calibration.root[:, index]
        if role == "setup":
            frame = invert(frame)
            spread[:, :3] -= spread[:, 3:] @ skew(frame[:3, 3]).T
        own = label if kind == "tracker" else label.partition(":")[2]
        parent = model.nominal.tip if role == "target" else link
        found.append(Placement(own, parent, frame, np.linalg.norm(spread, axis=0)))
    return found
