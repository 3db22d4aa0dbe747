"""Read a Denavit-Hartenberg table as a spreadsheet or a manual has it: a header, and a row for each joint."""

import csv
import math
import re
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.typed_fields import PLAUSIBLE
from robocal_ros.io.robots.convention_reader import checked_chain
from robocal_ros.io.robots.dh_cells import COLUMNS, Cell, Column, parse_cell, parse_column
from robocal_ros.io.tables.cells.headers import ANGLE_UNITS, LENGTH_UNITS, SCALES, parse_unit
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.dh import LENGTHS, STEPS, DhTable, row_transform
from robocal_ros.kinematics.home import chain_at_home
from robocal_ros.limits import MAX_JOINTS, MAX_LINE_LENGTH

_HEAD = 50
"""The header lies within this many lines; above it may be a title and comments."""

_NEEDED = {"d", "a", "alpha"}
_STATED = re.compile(r"\bconvention\W{1,5}(\w+)", re.IGNORECASE)
_SPACED_CELL = re.compile(r"\S+(?: [\[(][^\])]*[\])])?")
_KINDS = {"r": "revolute", "p": "prismatic", "f": "fixed"} | {
    kind: kind for kind in ("revolute", "continuous", "prismatic", "fixed")
}
_FRAME_NAMES = ("flange", "tool", "tool0", "tcp", "ee", "end effector")


@dataclass(frozen=True)
class DhHeader:
    line: int
    delimiter: str
    columns: list[Column]


@dataclass(frozen=True)
class _Row:
    """`values` are the DH parameters and limits in SI units."""

    where: str
    name: str
    kind: str
    values: dict[str, float]


def find_dh_header(text: str) -> DhHeader | None:
    """The first line that names the columns of a DH table."""
    lines = text[: _HEAD * MAX_LINE_LENGTH].splitlines()[:_HEAD]
    for number, (line, below) in enumerate(pairwise([*lines, ""])):
        for delimiter in "\t;|, ":
            columns = [parse_column(cell) for cell in _cells(line.lstrip("# "), delimiter)[:_HEAD]]
            if {column.role for column in columns} >= _NEEDED:
                return _with_units(DhHeader(number, delimiter, columns), _cells(below, delimiter))
    return None


def _with_units(header: DhHeader, cells: list[str]) -> DhHeader:
    """The header together with the row below it, if that is a row of units."""
    units = [parse_unit(cell.removesuffix("/s")) for cell in cells]
    if not any(units) or any(cell.strip("-[] ") and not unit for cell, unit in zip(cells, units)):
        return header
    pairs = zip(header.columns, units + [None] * len(header.columns))
    return DhHeader(header.line + 1, header.delimiter, [replace(c, unit=unit or c.unit) for c, unit in pairs])


def parse_dh_csv(text: str, header: DhHeader, file: str, convention: str) -> Chain:
    """The chain from base_link to tool0. `convention` may be "" if the file itself states it."""
    _check_columns(header.columns, file)
    lines = text.splitlines()
    convention = _convention(lines, header, file, convention)
    rows = _rows(lines, header, file)
    moving = [i for i, row in enumerate(rows) if row.kind != "fixed"]
    if not 0 < len(moving) <= MAX_JOINTS:
        raise InputError(f"{file} must have 1 to {MAX_JOINTS} joints, one in each row below the header.")
    before, arm, after = rows[: moving[0]], rows[moving[0] : moving[-1] + 1], rows[moving[-1] + 1 :]
    base, tool = (row_transform(convention, *(row.values for row in end)) for end in (before, after))
    frames = DhTable(convention, base, tuple(row.values for row in arm), tool).home_frames()
    links = ["base_link", *(f"link_{i + 1}" for i in range(len(arm)))]
    joints = [_joint(row, i, *ends) for i, (row, ends) in enumerate(zip(arm, pairwise(links)), 1)]
    return checked_chain(chain_at_home("robot", joints, frames, "tool0"), file)


def _cells(line: str, delimiter: str) -> list[str]:
    line = line[:MAX_LINE_LENGTH]
    if delimiter == " ":
        return [cell.strip('"') for cell in _SPACED_CELL.findall(line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])]


def _check_columns(columns: list[Column], file: str) -> None:
    """A column that is not understood may change the geometry, as one of joint directions does."""
    roles = [column.role for column in columns]
    for column in columns:
        if column.role is None:
            raise InputError(
                f"{file} has the column '{column.text[:60]}', which is not known. Remove it, or name it "
                f"as one of: {', '.join(COLUMNS)}."
            )
        if column.role not in ("comment", "blank") and roles.count(column.role) > 1:
            raise InputError(f"{file} has two columns for {column.role}. Keep one.")


def _convention(lines: list[str], header: DhHeader, file: str, given: str) -> str:
    """Standard and modified tables have the same columns, so one is never assumed."""
    remarks = [line for i, line in enumerate(lines) if i < header.line or line.lstrip('" ').startswith("#")]
    stated = {word.lower() for line in remarks for word in _STATED.findall(line)} & set(STEPS)
    if any(column.is_of_previous_link for column in header.columns):
        stated.add("mdh")
    if any(column.role == "beta" for column in header.columns):
        stated.add("hayati")
    if given and given.lower() not in STEPS:
        raise InputError(f"convention:= must be one of {', '.join(STEPS)}, not '{given[:40]}'.")
    conventions = stated | ({given.lower()} if given else set())
    if len(conventions) > 1:
        raise InputError(
            f"{file} cannot be both {' and '.join(sorted(conventions))}. Check convention:=, its comments "
            "and its headers: alpha(i-1) means mdh, and beta means hayati."
        )
    if not conventions:
        raise InputError(
            f'{file} does not say whether it is standard or modified (Craig) DH. Name it as "{file} '
            f'convention:=dh" or "{file} convention:=mdh", in quotes, or start the file with the line '
            "'# convention: dh' or '# convention: mdh'."
        )
    return conventions.pop()


def _rows(lines: list[str], header: DhHeader, file: str) -> list[_Row]:
    table: dict[str, dict[str, str]] = {}
    for number, line in enumerate(lines[header.line + 1 :], header.line + 2):
        cells = _cells(line, header.delimiter)
        if not "".join(cells).strip("-:= ") or cells[0].startswith("#"):
            continue
        where, width = f"{file}, line {number}", len(header.columns)
        cells += [""] * (width - len(cells))
        unnamed = [cell for cell, column in zip(cells[1:], header.columns[1:]) if column.role == "blank"]
        if any(cells[width:]) or any(unnamed):
            raise InputError(
                f"{where} has more cells than there are headers. Decimal commas need semicolons between "
                "the cells."
            )
        if len(table) > 2 * MAX_JOINTS:
            raise InputError(f"{file} has more rows than the limit of {MAX_JOINTS} joints.")
        table[where] = {column.role or "": cell for column, cell in zip(header.columns, cells)}
    parsed = {where: _numbers(texts, where) for where, texts in table.items()}
    has_variables = any(cell.is_variable for cells in parsed.values() for cell in cells.values())
    units = {column.role or "": column.unit for column in header.columns}
    return [_row(where, table[where], parsed[where], units, has_variables) for where in table]


def _numbers(texts: dict[str, str], where: str) -> dict[str, Cell]:
    cells = {}
    for role in (*STEPS["hayati"], "offset", "lower", "upper", "velocity"):
        if texts.get(role) or (role in texts and role in STEPS["dh"]):
            if (cell := parse_cell(texts[role], may_vary=role in ("theta", "d"))) is None:
                raise InputError(
                    f"{where}: {role} is {repr(texts[role][:40]) if texts[role] else 'empty'}. "
                    "Write a number, such as 0, 0.425 or -pi/2."
                )
            cells[role] = cell
    return cells


def _row(
    where: str, texts: dict[str, str], cells: dict[str, Cell], units: dict[str, str | None], variables: bool
) -> _Row:
    kind = _kind(where, texts, cells, variables)
    values = {}
    for role, cell in cells.items():
        is_length = role in LENGTHS or (role not in STEPS["hayati"] and kind == "prismatic")
        values[role] = _in_si(cell, role, is_length, units, where)
    moved = "d" if kind == "prismatic" else "theta"
    values[moved] = values.get(moved, 0.0) + values.pop("offset", 0.0)
    return _Row(where, texts.get("name", ""), kind, values)


def _kind(where: str, texts: dict[str, str], cells: dict[str, Cell], has_variables: bool) -> str:
    """From the type column, or from where the joint's variable stands. A row without either may be fixed."""
    varying = [role for role, cell in cells.items() if cell.is_variable]
    if stated := texts.get("type", "").lower():
        if stated not in _KINDS:
            raise InputError(f"{where}: the type '{stated[:40]}' must be one of {', '.join(_KINDS)}.")
        kind = _KINDS[stated]
    elif varying:
        kind = "prismatic" if varying == ["d"] else "revolute"
    else:
        is_frame = any(texts.get(role, "").lower() in _FRAME_NAMES for role in ("name", "number"))
        kind = "fixed" if has_variables or is_frame else "revolute"
    if varying not in ([], {"prismatic": ["d"], "fixed": []}.get(kind, ["theta"])):
        raise InputError(f"{where}: a {kind} joint cannot have a variable in {' and '.join(varying)}.")
    return kind


def _in_si(cell: Cell, role: str, is_length: bool, units: dict[str, str | None], where: str) -> float:
    """A number without a unit is SI, unless its size or the units of the other columns cast doubt on that."""
    fitting, si, usual = (LENGTH_UNITS, "m", "mm") if is_length else (ANGLE_UNITS, "rad", "deg")
    unit = cell.unit or units[role]
    if unit is None and cell.value:
        others = {other for other in units.values() if other in fitting}
        if abs(cell.value) > PLAUSIBLE[si] or others - {si}:
            raise InputError(
                f"{where}: {role} is {cell.value:g}, but in which unit? Put it in the header, as in "
                f"'{role} [{usual}]'."
            )
    if unit is not None and unit not in fitting:
        raise InputError(
            f"{where}: {role} is {'a length' if is_length else 'an angle'}, but has the unit {unit}. "
            f"Correct the header, or write the unit in this cell, as in '{cell.value:g} {usual}'."
        )
    return cell.value * SCALES[unit or si]


def _joint(row: _Row, number: int, parent: str, child: str) -> Joint:
    if row.kind == "fixed":
        raise InputError(
            f"{row.where} has no joint, but stands between joints. Give it a variable such as q{number} "
            "or a type, or merge it into its neighbour."
        )
    lower, upper = row.values.get("lower", -math.inf), row.values.get("upper", math.inf)
    velocity = row.values.get("velocity") or math.inf
    if lower > upper or velocity < 0:
        raise InputError(f"{row.where}: lower must not exceed upper, and velocity must not be negative.")
    if row.kind == "continuous" and np.isfinite([lower, upper]).any():
        raise InputError(f"{row.where}: a continuous joint has no limits. Make it revolute, or remove them.")
    label = " ".join("".join(filter(str.isprintable, row.name)).split())
    name = f"joint_{number}" if not label or label.isdigit() else label
    return Joint(name, row.kind, parent, child, np.eye(4), lower=lower, upper=upper, velocity=velocity)
