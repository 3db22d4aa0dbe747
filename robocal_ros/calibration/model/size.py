"""The robot's size against the nominal one's: 1 + gradient @ (geometric parameters), to first order.

The size is the RMS distance of the tip from its mean place, over poses from all of joint space.
"""

from functools import lru_cache

import numpy as np

from robocal_ros.calibration.model.geometry import Geometry
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, frame_motions, joint_positions
from robocal_ros.kinematics.transforms import Array

_POSES = 200
"""Any number gives exactly 1 for a robot that grows evenly. More only make it blinder to other changes."""


@lru_cache(maxsize=8)
def size_gradient(chain: Chain, geometry: Geometry) -> Array:
    half = np.where(chain.prismatic, np.subtract(*chain.span[::-1]) / 2, np.pi)
    q = np.random.default_rng(0).uniform(-half, half, (_POSES, len(half)))
    frames = axis_frames(chain, joint_positions(chain, q))
    tips = frames[-1, 3]
    outwards = tips - tips.mean(axis=1, keepdims=True)
    by_channel = (frame_motions(frames, tips, 3) * outwards).sum(axis=(1, 2)) / ((outwards**2).sum() + 1e-12)
    twists = geometry.evaluate(chain, np.zeros(len(geometry.parameters)))[1]
    return twists.reshape(-1, len(by_channel)) @ by_channel
