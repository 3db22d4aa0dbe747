"""A picture of the deviation and the manipulability along a motion."""

from pathlib import Path

import numpy as np

from robocal_ros.correction.motion import Motion
from robocal_ros.io.reports.plots import BLUE, GREY, ORANGE, RED, figure, save_figure


def plot_motion(motion: Motion, path: str | Path) -> None:
    allowed = motion.tolerance
    panels = [("position error (mm)", 1e3 * motion.position_error, 1e3 * allowed.position)]
    if not np.isnan(motion.orientation_error).all():
        panels.append(
            ("orientation error (°)", np.degrees(motion.orientation_error), np.degrees(allowed.orientation))
        )
    canvas, axes = figure(len(panels) + 1, size=(9.0, 2.1 * len(panels) + 2.4), sharex=True)
    along = np.arange(1, len(motion.q) + 1) if motion.time is None else motion.time
    marker = "." if len(along) < 60 else None
    for axis, (label, values, limit) in zip(axes, panels):
        axis.plot(along, values, color=BLUE, marker=marker)
        axis.axhline(limit, color=GREY, linestyle="--", label="tolerance")
        top = max(values.max(), limit)
        axis.set(ylabel=label, ylim=(-0.04 * top, 1.1 * top))
    breached = np.any(list(motion.breaches.values()), axis=0)
    if breached.any():
        axes[0].plot(along[breached], panels[0][1][breached], ".", color=RED, label="not feasible")
    axes[-1].plot(along, motion.manipulability, color=BLUE, marker=marker, label="manipulability")
    axes[-1].plot(along, motion.damping, color=ORANGE, marker=marker, label="damping")
    axes[-1].set(xlabel="point" if motion.time is None else "time (s)", ylabel="scaled units")
    for axis in (axes[0], axes[-1]):
        axis.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, frameon=False, borderaxespad=0)
    save_figure(canvas, path)
