"""The report's figures. All show cross-validated position errors."""

from typing import TYPE_CHECKING

import numpy as np

from robocal_ros.calibration.result import Residuals
from robocal_ros.io.reports.plots import BLUE, GREY, RED, figure, plain
from robocal_ros.io.reports.summary import shown_unit
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_POINTS = 3000


def _millimetres(residual: Array) -> Array:
    return np.maximum(1e3 * np.linalg.norm(residual[:3], axis=0), 1e-6)


def _some(mask: Array) -> Array:
    rows = np.flatnonzero(mask)
    return rows[:: len(rows) // _MOST_POINTS + 1]


def _dots(count: int) -> dict[str, object]:
    return {"marker": ".", "linestyle": "", "markersize": 3 if count > 300 else 6, "markeredgewidth": 0}


def before_and_after(residuals: Residuals) -> "Figure":
    canvas, (axis,) = figure(size=(9.0, 2.8))
    before, after = (_millimetres(r)[~residuals.outlier] for r in (residuals.before, residuals.after))
    both = np.r_[before, after]
    edges = np.geomspace(0.9 * np.quantile(both, 0.002), 1.1 * both.max(), 70 if len(before) > 300 else 35)
    for errors, colour, name in ((before, GREY, "nominal"), (after, BLUE, "calibrated")):
        axis.stairs(
            np.histogram(errors, edges)[0],
            edges,
            fill=True,
            color=colour,
            alpha=0.8,
            label=f"{name}: mean {errors.mean():.3g} mm",
        )
    axis.set(xscale="log", xlabel="position error (mm)", ylabel="samples")
    axis.xaxis.set_major_formatter("{x:g}")
    axis.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
    return canvas


def by_sample(residuals: Residuals) -> "Figure":
    canvas, (axis,) = figure()
    rows, kept, outliers = residuals.samples.rows, _some(~residuals.outlier), _some(residuals.outlier)
    before, after = _millimetres(residuals.before), _millimetres(residuals.after)
    axis.plot(rows[kept], before[kept], color=GREY, label="nominal", **_dots(len(kept)))
    axis.plot(rows[kept], after[kept], color=BLUE, label="calibrated", **_dots(len(kept)))
    if len(outliers):
        axis.plot(rows[outliers], after[outliers], "x", color=RED, markersize=5, label="outlier")
    axis.set(yscale="log", xlabel="data row", ylabel="position error (mm)")
    axis.yaxis.set_major_formatter("{x:g}")
    axis.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, markerscale=2)
    return canvas


def by_joint(residuals: Residuals, chain: Chain) -> "Figure":
    count = len(chain.joint_names)
    columns = min(count, 3 if count in (5, 6, 9) else 4)
    rows = -(-count // columns)
    canvas, axes = figure(rows, columns, (9.0, 2.0 * rows + 0.3), sharey=True)
    kept = _some(~residuals.outlier)
    errors = _millimetres(residuals.after)[kept]
    for axis, name, slides, values in zip(
        axes, chain.joint_names, chain.prismatic, residuals.samples.q[kept].T
    ):
        factor, unit = shown_unit("m" if slides else "rad")
        axis.plot(values * factor, errors, color=BLUE, alpha=0.6, **_dots(len(kept)))
        axis.set(xlabel=f"{plain(name)} ({unit})", ylim=(0, 1.05 * errors.max()))
    for axis in axes[::columns]:
        axis.set_ylabel("error (mm)")
    for axis in axes[count:]:
        axis.set_visible(False)
    return canvas
