"""The report's figures. All show the cross-validated residuals of one quantity."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from robocal_ros.calibration.measurements.kinds import stacked
from robocal_ros.calibration.measurements.samples import Samples, joints_by_name
from robocal_ros.calibration.result import Residuals
from robocal_ros.io.reports.figures import quantity_title, shown_unit
from robocal_ros.io.reports.plots import BLUE, GREY, RED, figure, plain
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_POINTS = 3000


@dataclass(frozen=True, eq=False)
class Series:
    """The lengths of one quantity's residuals, in the `unit` shown, for the samples that have it."""

    name: str
    unit: str
    samples: Samples
    index: Array  # of these samples among all
    before: Array
    after: Array
    outlier: Array

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit})"


def every_series(residuals: Residuals) -> list[Series]:
    """Only a tracker that is alone has its residuals called errors."""
    samples, layout, found = residuals.samples, residuals.layout, []
    measured = stacked(samples, lambda kind, part: kind.measured(part), by_block=True)
    for quantity, blocks in layout.quantities.items():
        index, (factor, unit) = (
            np.flatnonzero(measured[blocks].any(axis=0)),
            shown_unit(layout.unit(quantity)),
        )
        before, after = (
            np.maximum(factor * np.linalg.norm(each[layout.expand(blocks)][:, index], axis=0), 1e-6)
            for each in (residuals.before, residuals.after)
        )
        name = f"{quantity_title(quantity)} residual" if samples.kinds else f"{quantity} error"
        found.append(Series(name, unit, samples.take(index), index, before, after, residuals.outlier[index]))
    return found


def _some(mask: Array) -> Array:
    rows = np.flatnonzero(mask)
    return rows[:: len(rows) // _MOST_POINTS + 1]


def _dots(count: int) -> dict[str, object]:
    return {"marker": ".", "linestyle": "", "markersize": 3 if count > 300 else 6, "markeredgewidth": 0}


def before_and_after(series: Series) -> "Figure":
    canvas, (axis,) = figure(size=(9.0, 2.8))
    before, after = series.before[~series.outlier], series.after[~series.outlier]
    both = np.r_[before, after]
    edges = np.geomspace(0.9 * np.quantile(both, 0.002), 1.1 * both.max(), 70 if len(before) > 300 else 35)
    for errors, colour, name in ((before, GREY, "nominal"), (after, BLUE, "calibrated")):
        axis.stairs(
            np.histogram(errors, edges)[0],
            edges,
            fill=True,
            color=colour,
            alpha=0.8,
            label=f"{name}: mean {errors.mean():.3g} {series.unit}",
        )
    axis.set(xscale="log", xlabel=series.label, ylabel="samples")
    axis.xaxis.set_major_formatter("{x:g}")
    axis.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)
    return canvas


def by_sample(series: Series) -> "Figure":
    canvas, (axis,) = figure()
    rows, kept, outliers = series.samples.rows, _some(~series.outlier), _some(series.outlier)
    before, after = series.before, series.after
    axis.plot(rows[kept], before[kept], color=GREY, label="nominal", **_dots(len(kept)))
    axis.plot(rows[kept], after[kept], color=BLUE, label="calibrated", **_dots(len(kept)))
    if len(outliers):
        axis.plot(rows[outliers], after[outliers], "x", color=RED, markersize=5, label="outlier")
    axis.set(yscale="log", xlabel="data row", ylabel=series.label)
    axis.yaxis.set_major_formatter("{x:g}")
    axis.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, markerscale=2)
    return canvas


def by_joint(series: Series, arm: Chain) -> "Figure":
    chain = both_branches(arm, series.samples.carrier)
    count = len(chain.joint_names)
    columns = min(count, 3 if count in (5, 6, 9) else 4)
    rows = -(-count // columns)
    canvas, axes = figure(rows, columns, (9.0, 2.0 * rows + 0.3), sharey=True)
    kept = _some(~series.outlier)
    errors, joints = series.after[kept], joints_by_name(series.samples.take(kept))
    for axis, name, slides in zip(axes, chain.joint_names, chain.prismatic):
        factor, unit = shown_unit("m" if slides else "rad")
        axis.plot(joints[name] * factor, errors, color=BLUE, alpha=0.6, **_dots(len(kept)))
        axis.set(xlabel=f"{plain(name)} ({unit})", ylim=(0, 1.05 * errors.max()))
    for axis in axes[::columns]:
        axis.set_ylabel(f"{series.name.split()[-1]} ({series.unit})")
    for axis in axes[count:]:
        axis.set_visible(False)
    return canvas
