"""A chain's transforms as constant matrices, weighted by the cosines, sines and travels of its joints.

A turn about an axis is F + cos·C + sin·S, and a shift is I + x·X + y·Y + z·Z. So one product of a
vector of weights with a table of matrices gives every step of a chain at once.
"""

import numpy as np

from robocal_ros.kinematics.transforms import Array

SHIFTS = np.eye(4)[:3, :, None] * np.eye(4)[3]
"""X, Y and Z (3, 4, 4)."""


def turn(axis: int) -> Array:
    """F, C and S (3, 4, 4) about x, y or z."""
    a, b, parts = (axis + 1) % 3, (axis + 2) % 3, np.zeros((3, 4, 4))
    parts[1, [a, b], [a, b]], parts[2, [b, a], [a, b]] = 1.0, (1.0, -1.0)
    parts[0] = np.eye(4) - parts[1]
    return parts
