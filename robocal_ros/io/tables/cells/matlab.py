"""The arrays of a MATLAB file as one table. Their names become its headers."""

import math

import numpy as np

from robocal_ros import limits
from robocal_ros.errors import InputError
from robocal_ros.io.tables.cells.headers import parse_header
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.workers import run_worker
from robocal_ros.words import listed

_JOINT_VARIABLES = ("q", "j", "theta", "joint", "joints")
"""Three columns of these are a three-axis robot's joints. Three of any other variable are a point."""


def matlab_table(path: str, variable: str | None) -> Table:
    """`variable` chooses one array or struct. A lone matrix is a table without a header."""
    request = {"path": path, "variable": variable, "max_cells": limits.MAX_SHEET_CELLS}
    content = run_worker("read_mat", request, limits.MAX_SHEET_SECONDS, f"Cannot read {path}")
    variables = content["variables"]
    names = [entry["name"] for entry in variables]
    if len(set(fields := [name.rpartition(".")[2] for name in names])) == len(names):
        names = fields
    headers = [text for name, entry in zip(names, variables) for text in _headers(name, entry["shape"])]
    if len(headers) > limits.MAX_COLUMNS:
        raise InputError(
            f"{path} has more than the limit of {limits.MAX_COLUMNS} columns. Save fewer variables."
        )
    if len(variables) == 1 and len(variables[0]["shape"]) == 1 and not parse_header(names[0]).unit:
        headers = [""] * len(headers)
    rows = ["\t".join(parts) for parts in zip(*(entry["rows"] for entry in variables))]
    notes = []
    if others := content["others"]:
        notes.append(f"Did not read {listed(others)} of {path}, since the table has {len(rows)} rows.")
    return Table(path, tuple(map(parse_header, headers)), rows, "\t", np.arange(1, len(rows) + 1), notes)


def _headers(variable: str, shape: list[int]) -> list[str]:
    """Such as q_1 to q_6, pos_x to pos_z, or T_11 to T_44. A unit at the name's end goes to each."""
    header = parse_header(variable)
    name, unit = (variable.rpartition("_")[0], f" [{header.unit}]") if header.unit else (variable, "")
    if math.prod(shape) == 1:
        return [variable]
    if shape == [3] and header.key not in _JOINT_VARIABLES:
        return [f"{name}_{axis}{unit}" for axis in "xyz"]
    return [f"{name}_{''.join(str(i + 1) for i in place)}{unit}" for place in np.ndindex(*shape)]
