"""How the joint values in a table relate to the URDF's joints: sign, offset and coupling."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.tables.cells.headers import SCALES
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap as JointMap


@dataclass(frozen=True)
class JointRule:
    """URDF value = sign × table value + Σ factor × table value of each coupled joint + offset.

    Table values are taken in SI units. So is the offset, unless `offset_unit` is "deg" or "mm".
    """

    sign: float = 1.0
    offset: float = 0.0
    coupling: Mapping[str, float] = field(default_factory=dict)
    offset_unit: str | None = None


def build_joint_map(rules: Mapping[str, JointRule], chain: Chain) -> JointMap:
    names = chain.joint_names
    for name in (*rules, *(other for rule in rules.values() for other in rule.coupling)):
        if name not in names:
            raise UnknownNameError("joint (named in joint_map)", name, names)
    matrix, offset = np.eye(len(names)), np.zeros(len(names))
    for name, rule in rules.items():
        i = names.index(name)
        unit = "mm" if chain.prismatic[i] else "deg"
        if rule.offset_unit not in (None, unit):
            raise InputError(f"In joint_map, the offset of {name} has the wrong unit. Use offset_{unit}.")
        matrix[i, i], offset[i] = rule.sign, rule.offset * (SCALES[unit] if rule.offset_unit else 1.0)
        for other, factor in rule.coupling.items():
            matrix[i, names.index(other)] += factor
    if np.linalg.matrix_rank(matrix, tol=1e-6) < len(names):
        raise InputError("The joint_map cannot be inverted: its couplings cancel. Check their factors.")
    return JointMap(matrix, offset)
