"""A chain at its home pose, every moving joint at zero: the form through which all conventions pass.

There, `base_from_frame_i = link_0 @ ... @ link_i`. The m joint axes and the tip's pose, all in the base
link, fix the kinematics whatever frames a convention puts on the axes.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.transforms import Array, invert


def home_frames(chain: Chain) -> Array:
    """(m + 1, 4, 4): each moving joint's URDF frame, then the tip, in the base link."""
    return np.array(list(accumulate(chain.links, np.matmul)))


def home_axes(chain: Chain) -> tuple[Array, Array]:
    """A point on each joint's axis and its direction, (m, 3) each, in the base link."""
    frames = (home_frames(chain) @ chain.bases)[:-1]
    return frames[:, :3, 3], frames[:, :3, 2]


def nearest_on_axis(point: Array, direction: Array, to: Array) -> Array:
    return point + direction * (direction @ (to - point))


def chain_at_home(name: str, joints: Sequence[Joint], frames: Array, tip: str) -> Chain:
    """The chain of these moving joints whose `home_frames` are `frames`; a fixed joint leads to `tip`."""
    frames = _near_the_arm(frames, np.array([joint.axis for joint in joints]))
    origins = invert(np.concatenate([np.eye(4)[None], frames[:-1]])) @ frames
    taken = {joint.name for joint in joints} | {joint.mimic.joint for joint in joints if joint.mimic}
    flange = Joint(unused_name(f"{tip}_joint", taken), "fixed", joints[-1].child, tip, origins[-1])
    return Chain(name, (*(replace(joint, origin=origin) for joint, origin in zip(joints, origins)), flange))


def unused_name(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "_"
    return name


def _near_the_arm(frames: Array, axes: Array) -> Array:
    """Slide back along its axis any frame that lies far outside the arm, as DH frames can."""
    path = [np.zeros(3)]
    for frame, axis in zip(frames, axes):
        path.append(nearest_on_axis(frame[:3, 3], frame[:3, :3] @ axis, path[-1]))
    points = np.array([*path, frames[-1, :3, 3]])
    size = np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
    far = np.linalg.norm(frames[:, :3, 3] - points[1:], axis=1) > size
    frames = frames.copy()
    frames[far, :3, 3] = points[1:][far]
    return frames
