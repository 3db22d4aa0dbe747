"""The six joint origins by which the Universal Robots ROS 2 description defines an arm.

There, every joint turns about z, the first origin is given in the controller's base frame (`base`, half
a turn from `base_link`), and the last joint's frame is `tool0`.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.dh import dh_table
from robocal_ros.kinematics.transforms import Array, from_rotvec, invert, pose_error

SECTIONS = ("shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3")
_ROLLS = np.radians([0, 90, 0, 0, 90, -90])
_HALF_TURN = from_rotvec(np.zeros(3), [0, 0, np.pi])
_JOINTS = ("shoulder_pan", "shoulder_lift", "elbow", "wrist_1", "wrist_2", "wrist_3")
_RANGES = np.radians([360, 360, 180, 360, 360, 360])
"""To either side, as in UR's description, which halves the elbow's because the arm would hit itself."""

_TIP_TOLERANCE = 1e-4
"""Metres or radians that tool0 may be off the last axis. A tool or a turned flange is off by far more."""

_TURN_TOLERANCE, _BASE_TOLERANCE = 0.1, 0.05
"""Radians and metres from a UR's frames: far above any calibration, far below another design of arm."""


@dataclass(frozen=True, eq=False)
class UrKinematics:
    """`origins` is (6, 4, 4). The chain's link `base` is the description's `base_as`; `tip` is its tool0.

    `tip_error` (m or rad) is how far `tip` is off the last axis, which the description cannot express.
    """

    origins: Array
    base: str
    base_as: str
    tip: str
    tip_error: float


def ur_kinematics(chain: Chain) -> UrKinematics:
    """Origins in frames next to the vendor's own, so that meshes and inertias stay in place."""
    if len(chain.moving) != 6 or chain.slides.any() or chain.has_mimic:
        raise InputError(f"A UR arm has six independent revolute joints; '{chain.name}' does not.")
    arm = _arm(chain)
    turned = arm.joints[0].origin, _HALF_TURN @ arm.joints[0].origin
    for base_as, origin in zip(("base", "base_link"), turned):
        frames = _frames(arm.with_origins({arm.joints[0].name: origin}))
        origins = invert(np.concatenate([np.eye(4)[None], frames[:-1]])) @ frames
        if _is_ur(origins[:6]):
            tip_error = float(np.abs(pose_error(origins[6], np.eye(4))).max())
            if tip_error < _TIP_TOLERANCE:
                return UrKinematics(origins[:6], arm.base, base_as, arm.tip, tip_error)
    raise InputError(
        f"From {arm.base} to {arm.tip}, the axes, joint zeros or end frames are not those of a UR arm. "
        "The chain must run from the arm's base_link or base to its tool0: choose them with --base and --tip."
    )


def ur_chain(origins: Array, prefix: str = "") -> Chain:
    """The arm with these six origins (6, 4, 4), from base_link through base to tool0, under UR's names."""
    links = [prefix + link for link in ("base", *(f"{section}_link" for section in SECTIONS))]
    moving = (
        Joint(f"{prefix}{name}_joint", "revolute", parent, child, origin, lower=-limit, upper=limit)
        for name, (parent, child), origin, limit in zip(_JOINTS, pairwise(links), origins, _RANGES.tolist())
    )
    mount = Joint(f"{prefix}base_link-base_fixed_joint", "fixed", f"{prefix}base_link", links[0], _HALF_TURN)
    flange = Joint(f"{prefix}wrist_3-tool0", "fixed", links[-1], f"{prefix}tool0", np.eye(4))
    return Chain("ur", (mount, *moving, flange))


def _arm(chain: Chain) -> Chain:
    """The chain without a mount before `base_link` or a tool after `tool0`, where it has these links."""
    first, last = chain.joints.index(chain.moving[0]), chain.joints.index(chain.moving[-1])
    starts = [i for i in range(first + 1) if chain.joints[i].parent.endswith("base_link")]
    ends = [i for i in range(last, len(chain.joints)) if chain.joints[i].child.endswith("tool0")]
    if not ends and _is_vendor_wrist(chain.moving[-1]):
        ends = [last]
    return replace(
        chain, joints=chain.joints[max(starts, default=0) : min(ends, default=len(chain.joints)) + 1]
    )


def _is_vendor_wrist(joint: Joint) -> bool:
    return joint.child.endswith("wrist_3_link") and joint.axis[2] == 1.0


def _frames(arm: Chain) -> Array:
    return dh_table(arm, "hayati").home_frames()


def _is_ur(origins: Array) -> bool:
    """Whether the frames are turned as on every UR arm, with the upper arm and forearm along -x."""
    expected = from_rotvec(np.zeros(3), np.outer(_ROLLS, [1, 0, 0]))
    aligned = np.abs(pose_error(origins, expected)[:, 3:]).max() < _TURN_TOLERANCE
    return bool(
        aligned and (origins[2:4, 0, 3] < 0).all() and np.abs(origins[0, :2, 3]).max() < _BASE_TOLERANCE
    )
