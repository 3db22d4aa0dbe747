"""Find the columns that hold a measured orientation, and its format."""

from collections.abc import Collection

from robocal_ros.errors import InputError
from robocal_ros.io.tables.columns.lookup import Column, Columns
from robocal_ros.io.tables.columns.matrices import measured_matrix, rotation_columns
from robocal_ros.io.tables.options import ANGLE_FORMATS, MATRICES

_QUATERNIONS = ("q", "quat", "quaternion", "orientation", "poseorientation", "fieldposeorientation")
_UNNAMED_QUATERNIONS = ("q0 q1 q2 q3", "q1 q2 q3 q4", "quat0 quat1 quat2 quat3", "quat1 quat2 quat3 quat4")
_ANGLES_BY_AXIS = ("rx ry rz", "rotx roty rotz", "roll pitch yaw", "w p r")


def find_orientation(
    columns: Columns, taken: Collection[int], position: list[int]
) -> tuple[list[Column], str]:
    form, table = columns.options.orientation, columns.table
    if form == "none":
        return [], "none"
    if (mapped := columns.mapped("orientation", 3, 4, 9)) is not None:
        return with_form(columns, mapped)
    named = _named_quaternion(columns, [*taken, *position])
    other = _unnamed(columns, taken, form)
    if named and not (other and form):
        if form not in (None, "xyzw"):
            table.notes.append(f"Read the quaternion by its headers, which outrank --orientation {form}.")
        return named, "xyzw"
    if not other and (matrix := measured_matrix(columns, taken, (9,))):
        return with_form(columns, matrix)
    if form and not other:
        table.notes.append(
            f"Found no {form} orientation in {table.name}. Name it with --column orientation=COLUMNS."
        )
    elif not other and (own := _quaternion_beside(columns, position[0])):
        table.notes.append(
            f"Read no orientation. To read it too, pass {columns.flags('orientation', [own])}."
        )
    return with_form(columns, other)


def _quaternion_beside(columns: Columns, x: int) -> list[int]:
    """The columns "tool qx" to "tool qw", for the column "tool x"."""
    keys = [header.key for header in columns.table.headers]
    wanted = [f"{keys[x].removesuffix('x')}q{axis}" for axis in "xyzw"]
    return [keys.index(key) for key in wanted] if set(wanted) <= set(keys) else []


def _named_quaternion(columns: Columns, taken: Collection[int]) -> list[Column]:
    parts = {a: columns.single(f"q{a}", *(stem + a for stem in _QUATERNIONS)) for a in "xyzw"}
    absent = [f"q{axis}" for axis, column in parts.items() if not column]
    if 0 < len(absent) < 4:
        found = [column.index for column in parts.values() if column]
        spare = next(iter(columns.likely(len(absent), [*taken, *found])), [])
        flags = " ".join(columns.flags(role, [[index]]) for role, index in zip(absent, spare))
        raise columns.missing(f"the quaternion's {', '.join(absent)}", flags, ", or pass --orientation none")
    return [column for column in parts.values() if column]


def _unnamed(columns: Columns, taken: Collection[int], form: str | None) -> list[Column]:
    """Headers that suggest an orientation but not its format, in the order that `form` reads them."""
    free = {header.key: i for i, header in enumerate(columns.table.headers) if i not in taken}
    fours, threes = _UNNAMED_QUATERNIONS, (*_ANGLES_BY_AXIS, "a b c", "o a t")
    for headers in (*fours, *threes) if form is None else fours if form in ("xyzw", "wxyz") else threes:
        keys = headers.split()
        if all(key in free for key in keys) and not (len(keys) == 4 and "q5" in free):
            axes = (form or "").partition("-")[2]
            if headers in _ANGLES_BY_AXIS and set(axes) == {*"xyz"}:
                keys = [keys["xyz".index(axis)] for axis in axes]
            return [columns.at(free[key]) for key in keys]
    return []


def with_form(columns: Columns, found: list[Column]) -> tuple[list[Column], str]:
    form, table = columns.options.orientation, columns.table
    if not found or form == "none":
        return [], "none"
    if len(found) == 9:
        return rotation_columns(columns, found), "matrix"
    ends = "".join(table.headers[column.index].key[-1:] for column in found)
    form = form or (ends if ends in ("xyzw", "wxyz") else None)
    if form is None or form in MATRICES or (form in ("xyzw", "wxyz")) != (len(found) == 4):
        problem = f"are not in the format {form}" if form else "do not say how they describe an orientation"
        formats = "xyzw or wxyz" if len(found) == 4 else ANGLE_FORMATS
        raise InputError(
            f"{table.name}: the columns {table.titles([column.index for column in found])} {problem}. "
            f"Set --orientation to {formats}, or leave them out with --orientation none."
        )
    return found, form
