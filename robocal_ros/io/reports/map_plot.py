"""The error map as a picture: each quantity from above and from the side."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from robocal_ros.assessment.error_map import ErrorMap
from robocal_ros.assessment.placement import Place
from robocal_ros.io.reports.plots import RED, figure
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TITLES = (
    "Position error before (mm)",
    "Orientation error before (°)",
    "Position uncertainty after (mm)",
    "Orientation uncertainty after (°)",
)


def map_figure(errors: ErrorMap, cell: float, places: Mapping[str, Place], size: Array) -> "Figure":
    """Each square is the RMS of all poses behind it. `places` are drawn as boxes of this `size`."""
    canvas, axes = figure(2, 4, (15.0, 7.2))
    views = [(pair, errors.cells(cell, pair)) for pair in ((0, 1), (0, 2))]
    for k, title in enumerate(_TITLES):
        highest = np.quantile(np.concatenate([rms[:, k] for _, (_, _, rms) in views]), 0.99)
        place = places.get(("before", "", "after", "")[k])
        for axis, (pair, (index, _, rms)) in zip(axes[k::4], views):
            image = _squares(axis, index, rms[:, k], cell, highest)
            axis.set(xlabel="x (m)", ylabel=f"{'xyz'[pair[1]]} (m)")
            axis.plot(0, 0, "k+")
            if place:
                corners = (place.centre + np.outer([-0.5, 0.5], size))[:, pair]
                axis.plot(corners[[0, 1, 1, 0, 0], 0], corners[[0, 0, 1, 1, 0], 1], color=RED)
        axes[k].set_title(title)
        bar = canvas.colorbar(image, ax=list(axes[k::4]), location="bottom", shrink=0.9, pad=0.02)
        bar.ax.locator_params(nbins=4)
    boxes = " The red box is the best place for the task." if places else ""
    canvas.suptitle(f"From above and from the side. The cross is the base link.{boxes}", fontsize="medium")
    return canvas


def _squares(axis: Any, index: Array, values: Array, cell: float, highest: float) -> Any:
    first, last = index.min(axis=0), index.max(axis=0) + 1
    grid = np.full(last - first, np.nan)
    grid[tuple((index - first).T)] = values
    extent = cell * np.column_stack([first, last]).ravel()
    return axis.imshow(grid.T, origin="lower", extent=extent, vmin=0, vmax=highest)
