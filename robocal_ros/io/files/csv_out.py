"""Write tables as CSV: numbers at full precision, and names that a spreadsheet shows as text."""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.samples import Poses, Samples, approach_from_order, joints_by_name

SENSOR_COLUMNS = ("distance", "anchor", "contact", "contact_type", "image")

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NUMBER = re.compile(r"[+-][\d.,]*(e[+-]?\d+)?", re.IGNORECASE)
_NEEDS_QUOTES = re.compile(r'[,;"\t\r\n]|^#')


def format_csv(columns: Mapping[str, ArrayLike]) -> str:
    """A header and one line a row. NaN becomes an empty cell."""
    return _format(columns.keys(), columns.values())


def format_samples(samples: Samples) -> str:
    """The sample table, which `read_samples` reads back as it was. Known lengths are a table of their own."""
    joints = joints_by_name(samples)
    columns: dict[str, ArrayLike] = {}
    if not (samples.kinds and np.isnan(samples.position).all()):
        columns |= dict(zip("xyz", samples.position.T))
        if samples.orientation is not None:
            columns |= dict(zip(("qx", "qy", "qz", "qw"), samples.orientation.T))
        if samples.sigma is not None:
            columns["sigma"] = np.where(np.isnan(samples.position[:, 0]), np.nan, samples.sigma)
    columns |= _sensor_columns(samples) | _optional_columns(samples)
    # A gantry's joint may be called x, like a measured column, so they cannot share a dictionary.
    return _format([*joints, *columns], [*joints.values(), *columns.values()])


def _sensor_columns(samples: Samples) -> dict[str, ArrayLike]:
    """The instrument is named wherever the other columns might not tell it."""
    given = {name: samples.readings[name] for name in SENSOR_COLUMNS if name in samples.readings}
    columns: dict[str, ArrayLike] = {
        name: values
        for name, values in given.items()
        if any(cells(values)) or (name == "contact" and any(given["contact_type"]))
    }
    names = [kind.name for kind in samples.kinds]
    if len(names) > 1 or "camera" in names:
        columns["instrument"] = np.array(names)[
            np.zeros(len(samples), int) if samples.kind is None else samples.kind
        ]
    return columns


def _format(names: Iterable[str], columns: Iterable[ArrayLike]) -> str:
    return join_rows([map(text_cell, names)]) + join_rows(zip(*map(cells, columns), strict=True))


def _optional_columns(poses: Poses) -> dict[str, ArrayLike]:
    columns = {name: labels for name in ("target", "setup") if ((labels := getattr(poses, name)) != "").any()}
    columns |= {name: values for name in ("payload", "time") if (values := getattr(poses, name)) is not None}
    if not np.array_equal(poses.approach, approach_from_order(poses.q)):
        columns |= {f"approach_{name}": signs for name, signs in zip(poses.joint_names, poses.approach.T)}
    return columns


def join_rows(rows: Iterable[Iterable[str]]) -> str:
    return "".join([",".join(row) + "\n" for row in rows])


def cells(values: ArrayLike) -> Sequence[str]:
    """One column as CSV cells."""
    array = np.asarray(values)
    if array.dtype.kind == "f":
        return [repr(value) if value == value else "" for value in (array + 0.0).tolist()]
    return [text_cell("" if value is None else str(value)) for value in array.tolist()]


def text_cell(text: str) -> str:
    """Quoted where CSV needs it, and behind an apostrophe where a spreadsheet would see a formula."""
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def cell_text(cell: str) -> str:
    """A name without the apostrophe that `text_cell` put before it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
