"""`report.html`: one self-contained page about a calibration."""

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.hand_eye import hand_eyes
from robocal_ros.calibration.measurements.kinds import kind_of_label
from robocal_ros.calibration.model.effect_sizes import effect_sizes
from robocal_ros.calibration.model.effects.catalogue import TITLES
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.result import Calibration, Residuals
from robocal_ros.io.reports import equipment, report_plots, summary
from robocal_ros.io.reports.figures import Table, figure_text, shown_unit
from robocal_ros.io.reports.html import render
from robocal_ros.io.reports.plots import data_uri

_MOST_OUTLIERS = 200


def render_report(calibration: Calibration) -> str:
    """A calibration that was loaded from a file has no residuals, so its page has no plots."""
    c, residuals, model = calibration, calibration.residuals, calibration.model
    series = report_plots.every_series(residuals) if residuals else []
    plots = [
        {
            "name": each.name,
            "errors": data_uri(report_plots.before_and_after(each)),
            "samples": data_uri(report_plots.by_sample(each)),
            "joints": data_uri(report_plots.by_joint(each, model.nominal)),
        }
        for each in series
        if each.unit != "°" and not each.outlier.all()
    ]
    both_branches = slice(model.blocks.carrier.start, model.blocks.geometry.stop)
    effects = zip(model.effects, model.blocks.effects)
    return render(
        "report.html",
        c=c,
        chain=model.nominal,
        headline=summary.headline(c),
        accuracy=summary.accuracy_table(c),
        residuals=summary.residual_table(c),
        not_accuracy=summary.NOT_ACCURACY,
        assumptions=summary.ASSUMPTIONS,
        cameras=[
            (equipment.hand_eye_title(each), equipment.hand_eye_table(each), each.urdf_joint())
            for each in hand_eyes(c)
        ],
        equipment=equipment.equipment_table(c),
        terms=summary.terms(c),
        plots=plots,
        gains=summary.gain_rows(c),
        sizes=_size_rows(c, residuals) if residuals else [],
        frames=_frame_rows(c),
        header=summary.PARAMETER_HEADER,
        geometry=sorted(summary.parameter_rows(c, both_branches), key=lambda row: _place(c, row[0])),
        effects={
            TITLES.get(e.kind, e.kind): summary.parameter_rows(c, span)
            for e, span in effects
            if e.kind != "learned"
        },
        outliers=_outlier_table(residuals, series) if residuals else ([], []),
        excluded=summary.excluded_regions(c),
        ranges=_range_rows(c),
    )


def _place(calibration: Calibration, name: str) -> int:
    model = calibration.model
    names = [
        joint.name
        for joint in (*model.nominal.joints, *(model.carrier.chain.joints if model.carrier else ()))
    ]
    return names.index(owner) if (owner := name.rpartition(".")[0]) in names else len(names)


def _size_rows(calibration: Calibration, residuals: Residuals) -> list[list[str]]:
    """Only what stands out from its uncertainty."""
    joints = [joint.name for joint in calibration.model.nominal.moving]
    ripple = next((e for e in calibration.model.effects if e.kind == "ripple"), None)
    rows = []
    for size in sorted(
        effect_sizes(calibration, residuals.samples), key=lambda s: list(TITLES).index(s.kind)
    ):
        factor, unit = (1e6, "µm") if size.unit == "m" else (180 * 3600 / np.pi, "arcsec")
        remark = ""
        if size.kind == "ripple" and ripple and isinstance(ripple.features, Harmonics):
            orders = ripple.features.order[
                np.unique(ripple.feature[ripple.channel // 6 == joints.index(size.joint)] // 2)
            ]
            remark = ", ".join(f"{order:g}" for order in orders) + " cycles a turn"
        if size.rms > size.sigma:
            amount = f"{size.rms * factor:.1f} ± {1.96 * size.sigma * factor:.1f} {unit}"
            rows.append(
                [TITLES[size.kind], "whole arm" if size.kind == "learned" else size.joint, amount, remark]
            )
    return rows


def _frame_rows(calibration: Calibration) -> list[list[str]]:
    """A tracker's. Those of other sensors are listed with the equipment."""
    model, rows = calibration.model, []
    link = model.carrier.chain.tip if model.carrier else "Base link"
    sigma = {
        (slot.kind, slot.label, slot.component): 1.96 * s
        for slot, s in zip(model.frame_parameters, calibration.sigma)
    }
    for kind, title, frames in (
        ("setup", f"{link}, seen from the instrument", model.setups),
        ("target", "Target, in the tip link", model.targets),
    ):
        for label, frame in frames.items():
            if kind_of_label(label, calibration.instruments) != "tracker":
                continue
            shift, turn = (max(sigma.get((kind, label, k + j), 0.0) for j in range(3)) for k in (0, 3))
            rotation = np.degrees(Rotation.from_matrix(frame[:3, :3]).as_rotvec())
            rows.append(
                [
                    f"{title} {label}",
                    ", ".join(f"{x * 1e3:.3f}" for x in frame[:3, 3]),
                    f"{shift * 1e3:.3f}" if shift else "",
                    ", ".join(f"{x:.4f}" for x in rotation) if turn else "",
                    figure_text(np.degrees(turn)) if turn else "",
                ]
            )
    return rows


def _outlier_table(residuals: Residuals, series: list[report_plots.Series]) -> Table:
    samples, index = residuals.samples, np.flatnonzero(residuals.outlier)[:_MOST_OUTLIERS].tolist()
    sizes = [dict(zip(each.index[each.outlier].tolist(), each.after[each.outlier])) for each in series]
    rows = [
        [str(samples.rows[i]), samples.target[i], *(f"{size[i]:.3f}" if i in size else "" for size in sizes)]
        for i in index
    ]
    return ["Data row", "Target", *(each.label.capitalize() for each in series)], rows


def _range_rows(calibration: Calibration) -> list[list[str]]:
    chain, rows = calibration.model.nominal, []
    for name, slides, *ends in zip(
        chain.joint_names, chain.prismatic, calibration.range.lower, calibration.range.upper
    ):
        factor, unit = shown_unit("m" if slides else "rad")
        rows.append([name, *(f"{end * factor:.1f}" for end in ends), unit])
    return rows
