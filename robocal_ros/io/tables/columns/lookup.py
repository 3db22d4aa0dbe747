"""Find the column behind a meaning: by the user's column map, or else by a standard header."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.files.csv_out import SENSOR_COLUMNS
from robocal_ros.io.tables.cells.headers import SCALES, parse_header, split_words
from robocal_ros.io.tables.cells.table import Table
from robocal_ros.io.tables.options import TableOptions

OPTIONAL = {
    "target": ("target", "reflector"),
    "setup": ("setup",),
    "payload": ("payload",),
    "time": ("time", "timefromstart", "t"),
    "sigma": ("sigma",),
    "name": ("name", "pointname", "point", "pointid", "label", "id"),
}
"""Meanings of single columns, and their headers in order of preference."""

NUMBERED_JOINT = re.compile(
    r"(j|a|q|jt|ax|axis|achse|joints?|jointa|jointangles?|theta|θ|actualq|jointposition)(\d\d?)"
)
_ROLES = ("joints", "position", "orientation", "pose", "x", "y", "z", "qx", "qy", "qz", "qw", *OPTIONAL)
_BY_NUMBER = re.compile(r"(\d{1,4})(?:-(\d{1,4}))?\s*([\[(].*)?")
_SHELL_SAFE = re.compile(r"[A-Za-z][\w.]*")


@dataclass(frozen=True)
class Column:
    index: int
    unit: str | None = None
    deviation: "tuple[int, Column] | None" = None  # A sign, and a column to add with it.


@dataclass(frozen=True, eq=False)
class Columns:
    """A table, and the options that say what its columns mean."""

    table: Table
    options: TableOptions

    def at(self, index: int) -> Column:
        return Column(index, self.table.headers[index].unit)

    def mapped(self, role: str, *counts: int) -> list[Column] | None:
        """The columns that the map gives a meaning: None if it is silent, and none for "none"."""
        if role not in self.options.columns:
            return None
        references = self.options.references(role)
        if [reference.lower() for reference in references] in ([], ["none"]):
            return []
        resolve = self._resolve_sum if role.partition(".")[0] == "position" else self._resolve
        columns = [column for reference in references for column in resolve(reference)]
        if len(columns) not in counts or len(set(columns)) < len(columns):
            wanted = " or ".join(map(str, counts))
            raise InputError(f"'{role}' needs {wanted} different columns, but got {', '.join(references)}.")
        return columns

    def has(self, role: str) -> bool:
        """Whether the map's entry for a single column applies to this table."""
        try:
            return self.mapped(role, 1) is not None
        except UnknownNameError:
            return False

    def single(self, role: str, *keys: str) -> Column | None:
        """The mapped column, or else the one headed exactly `role`, or else by the first of `keys`."""
        if (mapped := self.mapped(role, 1)) is not None:
            return mapped[0] if mapped else None
        return self.headed(role, *keys)

    def optional(self, role: str) -> Column | None:
        return self.single(role, *OPTIONAL[role])

    def claimed(self, roles: Iterable[str]) -> set[int]:
        """The columns of this table that the map gives these meanings."""
        found: list[Column] = []
        for reference in (reference for role in roles for reference in self.options.references(role)):
            with suppress(UnknownNameError):
                found += self._resolve_sum(reference)
        return set(indices_of(found))

    def numeric(self, taken: Collection[int] = ()) -> list[int]:
        return [i for i, kind in enumerate(self.table.kinds) if kind == "number" and i not in taken]

    def reference(self, indices: Sequence[int]) -> str:
        """What --column takes for these columns: headers where a shell needs no quotes, or else numbers."""
        every = [header.text for header in self.table.headers]
        texts = [every[index] for index in indices]
        if len(texts) < 9 and all(_SHELL_SAFE.fullmatch(text) and every.count(text) == 1 for text in texts):
            return ",".join(texts)
        if len(indices) > 2 and list(indices) == list(range(indices[0], indices[-1] + 1)):
            return f"{indices[0] + 1}-{indices[-1] + 1}"
        return ",".join(str(index + 1) for index in indices)

    def flags(self, role: str, choices: Iterable[Sequence[int]]) -> str:
        """A flag for each choice of columns, ready to be typed."""
        return " or ".join([f"--column {role}={self.reference(indices)}" for indices in choices][:10])

    def likely(self, count: int, taken: Collection[int] = ()) -> list[list[int]]:
        """The first `count` free columns of numbers, after any that only rise, as a clock does."""
        free = self.numeric(taken)
        while len(free) > count and (np.diff(self.table.numbers(free[:1])[:, 0]) > 0).all():
            free = free[1:]
        return [free[:count]] * (len(free) >= count)

    def headed(self, text: str, *keys: str, is_role: bool = True) -> Column | None:
        headers = list(enumerate(self.table.headers))
        exact = [i for i, header in headers if header.text == text]
        for found in (exact, *([i for i, header in headers if header.key == key] for key in keys)):
            if len(found) > 1:
                how = f"with {self.flags(text, [[i] for i in found])}" if is_role else "by its number"
                raise self.repeated(text, found, how)
            if found:
                return self.at(found[0])
        return None

    def repeated(self, text: str, found: Sequence[int], how: str) -> InputError:
        numbers = ", ".join(str(i + 1) for i in found[:40])
        return InputError(
            f"{self.table.name} has '{text}' more than once, in columns {numbers}. Choose one {how}."
        )

    def unit(self, column: Column, units: Mapping[str, float]) -> str | None:
        """The unit that a column is labelled with, which must be one of `units`."""
        if column.unit and column.unit not in units:
            raise InputError(
                f"{self.table.name}: column {self.table.title(column.index)} is labelled {column.unit}, "
                f"but must be in {', '.join(units) or 'no unit'}. Check the header and --column."
            )
        return column.unit

    def scale(self, column: Column, units: Mapping[str, float], unlabelled: str) -> float:
        return SCALES[self.unit(column, units) or unlabelled]

    def check_distinct(self, indices: Sequence[int]) -> None:
        if twice := [index for index in indices if indices.count(index) > 1]:
            title = self.table.title(twice[0])
            raise InputError(f"{self.table.name}: column {title} has two meanings. Check --column.")

    def missing(self, what: str, flags: str, otherwise: str = "") -> InputError:
        """The error for columns that were not found. `flags` name some, if the table has any to spare."""
        table = self.table
        if not table.has_header:
            found, fix = f"It has {len(table.headers)} columns and no header", "Count them from 1"
        else:
            found, fix = f"Its columns are {table.titles(range(len(table.headers)))}", "Name the right ones"
        fix = f"{fix}, as in {flags}" if flags else "Add what is missing"
        return InputError(f"{table.name} has no column for {what}. {found}. {fix}{otherwise}.")

    def _resolve_sum(self, reference: str) -> list[Column]:
        """Like `_resolve`, but also a nominal value and its deviation, as in `x_t+x_dif` or `7 - 10`."""
        try:
            return self._resolve(reference)
        except UnknownNameError:
            signs = [] if _BY_NUMBER.fullmatch(reference) else re.finditer("[-+]", reference[:200])
            for sign in signs:
                with suppress(UnknownNameError):
                    terms = (reference[: sign.start()], reference[sign.end() :])
                    nominal, deviation = (self._resolve(term.strip()) for term in terms)
                    if len(nominal) == len(deviation):
                        factor = 1 if sign[0] == "+" else -1
                        return [replace(a, deviation=(factor, b)) for a, b in zip(nominal, deviation)]
            raise

    def _resolve(self, reference: str) -> list[Column]:
        """By header, by the stem of several, or by number. A unit may follow, as in `7-9 [mm]`."""
        wanted = parse_header(reference)
        numbered = _BY_NUMBER.fullmatch(reference)
        if numbered and (numbers := range(int(numbered[1]), int(numbered[2] or numbered[1]) + 1)):
            inside = numbers[0] >= 1 and numbers[-1] <= len(self.table.headers)
            found = [self.at(number - 1) for number in numbers if inside]
        elif column := reference and self.headed(reference, wanted.key or reference, is_role=False):
            found = [column]
        else:
            found = self._with_stem(wanted.key) if wanted.key else []
        if not found:
            titles = map(self.table.title, range(len(self.table.headers)))
            raise UnknownNameError(f"column (in {self.table.name})", reference, titles)
        return [Column(column.index, wanted.unit or column.unit) for column in found]

    def _with_stem(self, stem: str) -> list[Column]:
        """The columns q1, q2, ... for "q", or pos_x, pos_y, pos_z for "pos"; in that order."""
        headers = enumerate(self.table.headers)
        ends = [(header.key[len(stem) :], i) for i, header in headers if header.key.startswith(stem)]
        numbered = sorted((int(end), i) for end, i in ends if end.isdecimal())
        by_axis = sorted(("xyzw".index(end), i) for end, i in ends if end in ("x", "y", "z", "w"))
        return [self.at(i) for _, i in numbered or by_axis] if len(numbered or by_axis) > 1 else []


def indices_of(found: Sequence[Column]) -> list[int]:
    """Of these columns and of their deviations."""
    return [c.index for c in found] + [c.deviation[1].index for c in found if c.deviation]


def check_roles(options: TableOptions, joint_names: Sequence[str]) -> None:
    """A misspelt meaning in the column map must not be passed over."""
    known = [
        *_ROLES,
        "instrument",
        *SENSOR_COLUMNS,
        *joint_names,
        *(f"approach_{name}" for name in joint_names),
    ]
    for role in options.columns:
        kind, dot, target = role.partition(".")
        if kind == "orientation" and dot and f"position.{target}" not in options.columns:
            raise InputError(f"The column map has {role}, but no position.{target}. Add it.")
        if role not in known and not (target and kind in ("position", "orientation", "pose")):
            raise UnknownNameError("meaning for a column called", role, known)


def header_test(options: TableOptions, joint_names: Sequence[str] = ()) -> Callable[[str], bool]:
    """Whether a cell is a header that reading looks for."""
    mapped = [reference for role in options.columns for reference in options.references(role)]
    keys = {"".join(split_words(name)) for name in (*joint_names, *_ROLES[4:])}
    mapped += [term for text in mapped if "+" in text or "-" in text for term in re.split("[-+]", text)]
    keys |= {parse_header(text).key for text in mapped if not _BY_NUMBER.fullmatch(text)} - {"", "none"}
    return lambda cell: (key := parse_header(cell).key) in keys or bool(NUMBERED_JOINT.fullmatch(key))
