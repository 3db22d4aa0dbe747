"""A table's joint values as written, and the poses that they become once their units are known."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.measurements.samples import (
    Poses,
    approach_from_order,
    make_poses,
    split_branches,
)
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS, LENGTH_UNITS, SCALES, parse_header, split_words
from robocal_ros.io.tables.columns.joints import find_joints
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.io.tables.joint_map import JointMap, build_joint_map
from robocal_ros.kinematics.carrier import Carrier, both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True)
class Units:
    """The units of unlabelled revolute joints, prismatic joints and positions."""

    angle: str = "rad"
    travel: str = "m"
    length: str = "m"


@dataclass(frozen=True, eq=False)
class ListedJoints:
    """`chain` lists every joint that is read: those of the `arm`, and then those of a `carrier`."""

    columns: Columns
    chain: Chain
    indices: list[int]
    labels: list[str | None]
    values: Array  # (N, n), NaN where a cell is empty
    joint_map: JointMap
    arm: Chain
    carrier: Carrier | None

    @property
    def is_standard(self) -> bool:
        """Whether the headers are the URDF's names, which stand for SI units."""
        headers = self.columns.table.headers
        return all(
            headers[i].key == parse_header(name).key for i, name in zip(self.indices, self.chain.joint_names)
        )

    def unlabelled(self, prismatic: bool) -> Array:
        """Which joints of one kind have values that depend on a unit that no header gives."""
        matters = (np.abs(self.values) > 0).any(axis=0)
        return (self.chain.prismatic == prismatic) & matters & [label is None for label in self.labels]

    def scales(self, units: Units) -> Array:
        usual = [units.travel if prismatic else units.angle for prismatic in self.chain.prismatic]
        return np.array([SCALES[label or unit] for label, unit in zip(self.labels, usual)])

    def q(self, units: Units, rows: Array | slice = slice(None)) -> Array:
        return self.joint_map.to_urdf(self.values[rows] * self.scales(units))

    def poses(self, units: Units, rows: Array, extras: Mapping[str, Array]) -> Poses:
        """Of these row indices. `extras` are further arguments of `make_poses`."""
        q = self.q(units)
        approach = self.approach(q)[rows]  # The arm also went where readings failed.
        poses = make_poses(self.chain.joint_names, q[rows], approach=approach, rows=rows + 1, **extras)
        return split_branches(poses, self.arm, self.carrier)

    def labelled(self, units: Units) -> "ListedJoints":
        """As if the headers gave these units."""
        usual = [units.travel if prismatic else units.angle for prismatic in self.chain.prismatic]
        return replace(self, labels=[label or unit for label, unit in zip(self.labels, usual)])

    def approach(self, q: Array) -> Array:
        """For `q` of all rows: from the approach columns, and from the row order where there are none."""
        whole = ~np.isnan(q).any(axis=1)
        approach = np.zeros_like(q)
        approach[whole] = approach_from_order(q[whole])
        roles = [f"approach_{name}" for name in self.chain.joint_names]
        headers = [self.columns.table.headers[index] for index in self.indices]
        found = [
            self.columns.single(role, "".join(split_words(role)), f"approach{header.key}")
            for role, header in zip(roles, headers)
        ]
        if not any(found):
            return approach
        listed = np.full_like(q, np.nan)
        cells = self.columns.table.numbers([column.index for column in found if column])
        listed[:, [column is not None for column in found]] = np.nan_to_num(cells)
        given = self.joint_map.approach(listed)
        return np.where(np.isnan(given), approach, given)


def read_joints(columns: Columns, arm: Chain, carrier: Carrier | None = None) -> ListedJoints:
    chain = both_branches(arm, carrier)
    found = find_joints(columns, chain.joint_names)
    kinds = [LENGTH_UNITS if prismatic else ANGLE_UNITS for prismatic in chain.prismatic]
    labels = [columns.unit(column, units) for column, units in zip(found, kinds)]
    indices = [column.index for column in found]
    columns.check_distinct(indices)
    joint_map = build_joint_map(columns.options.joint_map, chain)
    return ListedJoints(
        columns, chain, indices, labels, columns.table.numbers(indices), joint_map, arm, carrier
    )
