"""A plan among its obstacles, as a picture: from above, from the side and from the front."""

from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.spatial import ConvexHull

from robocal_ros.assessment.clearance import skeleton
from robocal_ros.assessment.plan_view import PlanView
from robocal_ros.io.reports.plots import BLUE, GREY, ORANGE, RED, figure, plain
from robocal_ros.kinematics.transforms import Array, apply

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VIEWS = {"From above": [0, 1], "From the side": [0, 2], "From the front": [1, 2]}
_ARM = "#2e8b57"

_MOST_TRIANGLES = 20_000
"""Of one shape. A finer mesh is drawn by an even share of them."""

_THIN = 0.01
"""Of the reach. A thinner obstacle gets an outline, or a cable would not show."""

_BORDER = 0.25
"""Of the reach, around the path. A hall's walls would otherwise shrink the plan to a dot."""


def plan_figure(view: PlanView, title: str) -> "Figure":
    canvas, axes = figure(1, 3, (15.0, 5.8))
    arm = skeleton(view.chain, view.first[None], np.zeros(3))[0][:, :, 0]
    shown = np.vstack([view.path, arm, *([] if view.tracker is None else [view.tracker])])
    low, high = shown.min(axis=0) - _BORDER * view.chain.reach, shown.max(axis=0) + _BORDER * view.chain.reach
    for axis, (name, pair) in zip(axes, _VIEWS.items()):
        _shapes(axis, view, pair, named=name == "From above")
        axis.plot(*arm[:, pair].T, color=_ARM, linewidth=2, label="the arm at the start")
        axis.plot(*view.path[:, pair].T, color=BLUE, linewidth=0.6, alpha=0.6, label="the reflector's path")
        axis.plot(*view.poses[:, pair].T, "o", color=BLUE, markersize=4, label="measured")
        if len(view.detours):
            axis.plot(*view.detours[:, pair].T, "D", color=ORANGE, markersize=4, label="detour")
        if view.tracker is not None:
            axis.plot(*view.tracker[pair], "^", color=RED, markersize=8, label="tracker")
        across, up = pair
        axis.set(title=name, xlabel=f"{'xyz'[across]} (m)", ylabel=f"{'xyz'[up]} (m)", aspect="equal")
        axis.set(xlim=(low[across], high[across]), ylim=(low[up], high[up]))
    canvas.legend(*axes[0].get_legend_handles_labels(), loc="lower center", ncols=5, frameon=False)
    canvas.get_layout_engine().set(rect=(0, 0.06, 1, 0.94))  # type: ignore[union-attr, call-arg]
    canvas.suptitle(title, fontsize="medium")
    return canvas


def _shapes(axis: Any, view: PlanView, pair: list[int], named: bool) -> None:
    """Each part's shadow. Obstacles are pale, so that a wall hides nothing."""
    from matplotlib.collections import PolyCollection

    if not view.scene:
        return
    frames, labelled = view.scene.linkage.frames(view.first[None]), {j.parent for j in view.chain.joints}
    for part in (part for part in view.scene.parts if part.kind != "floor"):
        points: Array = apply(part.poses(frames)[0], part.solid.vertices)[:, pair]
        triangles = list(points[part.solid.faces[:: 1 + len(part.solid.faces) // _MOST_TRIANGLES]])
        colour = _ARM if part.body else GREY
        axis.add_collection(
            PolyCollection(triangles, facecolors=colour, alpha=0.18, linewidths=0, antialiased=False)
        )
        if not part.body and part.half.min() < _THIN * view.chain.reach:
            outline = ConvexHull(points, qhull_options="QJ").vertices
            axis.plot(*points[np.append(outline, outline[0])].T, color=GREY, linewidth=1.5)
        if named and not part.body and part.name not in labelled:
            labelled.add(part.name)
            axis.text(*points.mean(axis=0), plain(part.name), fontsize="small", ha="center", clip_on=True)
