"""Write a motion as tables: joints, Cartesian targets, and the feasibility of each point."""

import csv
import io

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.correction.motion import Motion
from robocal_ros.errors import InputError
from robocal_ros.io.files.csv_out import cell_text, format_csv
from robocal_ros.io.tables.cells.headers import SCALES
from robocal_ros.io.tables.joint_map import build_joint_map
from robocal_ros.io.tables.read import TableOptions, Trajectory
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, to_quaternion

_POSE = ("x", "y", "z", "qx", "qy", "qz", "qw")


def _units(chain: Chain, options: TableOptions) -> list[str]:
    return [
        (options.length_unit or "m") if slides else options.angle_unit or "rad" for slides in chain.prismatic
    ]


def typed_joints(values: ArrayLike, chain: Chain, options: TableOptions) -> Array:
    """A joint vector in the units and joint map of the user's tables, as the URDF's joints."""
    if np.size(values) != len(chain.joint_names):
        raise InputError(
            f"{np.size(values)} joint values were given. Give one each for {', '.join(chain.joint_names)}."
        )
    listed = np.asarray(values) * [SCALES[unit] for unit in _units(chain, options)]
    return build_joint_map(options.joint_map, chain).to_urdf(listed)


def format_joints(motion: Motion, options: TableOptions) -> str:
    """A trajectory table that the same options read back. A header names its unit unless that is SI."""
    chain = motion.calibration.model.nominal
    listed = build_joint_map(options.joint_map, chain).to_table(motion.q)
    columns = {
        name if SCALES[unit] == 1 else f"{name} [{unit}]": values / SCALES[unit]
        for name, unit, values in zip(chain.joint_names, _units(chain, options), listed.T)
    }
    return format_csv(columns if motion.time is None else {"time": motion.time} | columns)


def format_targets(base_from_tool: Array, source: Trajectory) -> str:
    """The poses in SI units, then the columns of `source` that hold neither joints nor a pose."""
    rows, table = csv.reader(io.StringIO(source.to_csv(source.poses.q))), source.listed.columns.table
    header = next(rows) if table.has_header else [f"column {i + 1}" for i in range(len(table.headers))]
    columns: dict[str, ArrayLike] = dict(
        zip(_POSE, np.c_[base_from_tool[:, :3, 3], to_quaternion(base_from_tool)].T)
    )
    for i, (name, cells) in enumerate(zip(map(cell_text, header), zip(*rows))):
        if i not in source.listed.indices and table.headers[i].key not in _POSE:
            columns[f"{name} {i + 1}" if name in columns else name] = np.array(
                [*map(cell_text, cells)], object
            )
    return format_csv(columns)


def feasibility_columns(motion: Motion) -> dict[str, Array]:
    """One entry for each point; `row` is the input row that it is, or leads to."""
    return {
        "row": motion.row_numbers,
        "position_error_mm": 1e3 * motion.position_error,
        "orientation_error_deg": np.degrees(motion.orientation_error),
        "manipulability": motion.manipulability,
        "damping": motion.damping,
        "outside_range": motion.outside_range,
        **{f"breach_{kind}": mask for kind, mask in motion.breaches.items()},
    }


def format_feasibility(motion: Motion) -> str:
    columns = feasibility_columns(motion)
    return format_csv({name: v.astype(int) if v.dtype == bool else v for name, v in columns.items()})
