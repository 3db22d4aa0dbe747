"""The ISO 9283 figures in millimetres and degrees: as data, as tables, and as a page."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from robocal_ros.assessment.iso9283 import Figures, PointFigures
from robocal_ros.io.reports.html import render
from robocal_ros.io.reports.plots import BLUE, GREY, data_uri, figure, plain
from robocal_ros.kinematics.transforms import Array

DISCLAIMER = "The figures follow the formulas of ISO 9283. They are not a certified test of conformance."
_LABELLED = 6  # Points that a plot has room to name.
_WORST = {
    "accuracy_mm": "Position accuracy AP (mm)",
    "repeatability_mm": "Position repeatability RP (mm)",
    "orientation_accuracy_deg": "Orientation accuracy AP (°)",
    "orientation_repeatability_deg": "Orientation repeatability RP (°)",
    "distance_accuracy_mm": "Distance accuracy AD (mm)",
}


class Table(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]


def figures_data(figures: Figures) -> dict[str, Any]:
    distances = [
        {"from": pair.start, "to": pair.end, "commanded_mm": 1e3 * pair.commanded}
        | {"accuracy_mm": 1e3 * pair.accuracy, "repeatability_mm": 1e3 * pair.repeatability}
        for pair in figures.distances
    ]
    points = [_point_data(point) for point in figures.points]
    worst = {key: _largest(points, key) for key in _WORST if key != "distance_accuracy_mm"}
    worst["distance_accuracy_mm"] = _largest(distances, "accuracy_mm")
    return worst | {"points": points, "distances": distances}


def tables(results: Mapping[str, Figures]) -> list[Table]:
    """The worst figures of every result side by side, then the last result in full."""
    columns = [figures_data(figures) for figures in results.values()]
    worst = [
        [title, *(_cell(data[key], 1.0) for data in columns)]
        for key, title in _WORST.items()
        if columns[-1][key] is not None
    ]
    *_, last = results.values()
    points = [
        [p.name, str(len(p.scatter)), *(_cell(v, 1e3) for v in (p.accuracy, *p.offset, p.repeatability))]
        for p in last.points
    ]
    angles = [
        [p.name, *(_cell(v, 180 / np.pi) for v in (*p.orientation_accuracy, *p.orientation_repeatability))]
        for p in last.points
        if p.orientation_accuracy is not None and p.orientation_repeatability is not None
    ]
    distances = [
        [f"{d.start} to {d.end}", *(_cell(v, 1e3) for v in (d.commanded, d.accuracy, d.repeatability))]
        for d in last.distances
    ]
    every = [
        Table("Worst of all points", ["", *results], worst),
        Table("Position (mm)", ["Point", "Visits", "AP", "APx", "APy", "APz", "RP"], points),
        Table(
            "Orientation about x, y and z (°)", ["Point", "APa", "APb", "APc", "RPa", "RPb", "RPc"], angles
        ),
        Table("Distance (mm)", ["Points", "Commanded", "AD", "RD"], distances),
    ]
    return [table for table in every if table.rows]


def render_page(
    results: Mapping[str, Figures], subject: str, basis: str, warnings: Sequence[str], problems: Sequence[str]
) -> str:
    words = {
        "subject": subject,
        "basis": basis,
        "warnings": warnings,
        "problems": problems,
        "disclaimer": DISCLAIMER,
    }
    return render("iso9283.html", tables=tables(results), picture=_picture(results), **words)


def _point_data(point: PointFigures) -> dict[str, Any]:
    return {
        "name": point.name,
        "visits": len(point.scatter),
        "commanded": point.commanded,
        "accuracy_mm": 1e3 * point.accuracy,
        "accuracy_xyz_mm": 1e3 * point.offset,
        "repeatability_mm": 1e3 * point.repeatability,
        "orientation_accuracy_deg": _degrees(point.orientation_accuracy),
        "orientation_repeatability_deg": _degrees(point.orientation_repeatability),
    }


def _degrees(angles: Array | None) -> Array | None:
    return None if angles is None else np.degrees(angles)


def _largest(entries: Sequence[Mapping[str, Any]], key: str) -> float | None:
    return max((float(np.abs(entry[key]).max()) for entry in entries if entry[key] is not None), default=None)


def _cell(value: float, scale: float) -> str:
    return f"{value * scale:.4f}"


def _picture(results: Mapping[str, Figures]) -> str:
    canvas, (left, right) = figure(1, 2, (9.0, 3.4))
    *_, last = results.values()
    _draw_accuracy(left, results, last)
    _draw_scatter(right, last.points)
    return data_uri(canvas)


def _draw_accuracy(axis: Any, results: Mapping[str, Figures], last: Figures) -> None:
    places, width = np.arange(len(last.points)), 0.8 / len(results)
    for k, (label, figures) in enumerate(results.items()):
        heights = [1e3 * point.accuracy for point in figures.points]
        bars = axis.bar(
            places + k * width, heights, width, label=label, color=BLUE if figures is last else GREY
        )
        if len(places) <= _LABELLED:
            axis.bar_label(bars, fmt="%.3f", fontsize=7)
    step = 1 + (len(places) - 1) // _LABELLED
    axis.set_xticks(places[::step] + 0.4 - width / 2, [plain(point.name) for point in last.points[::step]])
    axis.set(ylabel="AP (mm)", title="Accuracy", ymargin=0.25)
    axis.legend(ncols=2, loc="upper center", frameon=False)


def _draw_scatter(axis: Any, points: Sequence[PointFigures]) -> None:
    for point in points:
        distances = 1e3 * np.linalg.norm(point.scatter, axis=1)
        # The space keeps a name that begins with an underscore in the legend.
        axis.plot(1 + np.arange(len(distances)), distances, ".-", lw=0.6, label=f" {plain(point.name)}")
    axis.set(xlabel="Visit", ylabel="Distance from the barycentre (mm)", title="Repeatability", ymargin=0.25)
    axis.set_ylim(bottom=0)
    if len(points) <= _LABELLED:
        axis.legend(
            ncols=_LABELLED, loc="upper center", frameon=False, fontsize=8, columnspacing=0.8, handletextpad=0
        )
