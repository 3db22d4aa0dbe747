"""Figures in one style, drawn without a screen."""

import base64
import io
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_file

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BLUE, GREY, RED, ORANGE = "#1f6fb2", "#8c939b", "#c0392b", "#e08e0b"


def figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (9.0, 3.2), **options: Any
) -> tuple["Figure", Any]:
    """A figure of `size` inches, and its axes as a flat array; `options` go to `subplots`."""
    from matplotlib.figure import Figure

    canvas = Figure(figsize=size, dpi=110, layout="constrained")
    axes = canvas.subplots(rows, columns, squeeze=False, **options).ravel()
    for axis in axes:
        axis.spines[["top", "right"]].set_visible(False)
        axis.grid(alpha=0.25)
        axis.set_axisbelow(True)
    return canvas, axes


def plain(name: str) -> str:
    """A user's name as a label: matplotlib would read text between dollar signs as a formula."""
    return name[:40].replace("$", r"\$")


def _encoded(canvas: "Figure", form: str) -> bytes:
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        canvas.savefig(buffer, format=form)
    return buffer.getvalue()


def data_uri(canvas: "Figure") -> str:
    return "data:image/png;base64," + base64.b64encode(_encoded(canvas, "png")).decode()


def save_figure(canvas: "Figure", path: str | Path) -> None:
    form = Path(path).suffix.lower().lstrip(".")
    if form not in ("png", "svg", "pdf"):
        raise InputError(f"Cannot tell the picture format of {path}. End the name in .png, .svg or .pdf.")
    write_file(path, _encoded(canvas, form))
