"""A calibration in the units and words that people read, for the terminal, JSON and the report."""

from typing import Any

import numpy as np

from robocal_ros.calibration.judging.accuracy import Accuracy
from robocal_ros.calibration.judging.verdict import setups_differ
from robocal_ros.calibration.model.coverage import describe
from robocal_ros.calibration.result import Calibration
from robocal_ros.calibration.selection.candidates import TITLES
from robocal_ros.kinematics.transforms import to_dict

Table = tuple[list[str], list[list[str]]]

PARAMETER_HEADER = ["Parameter", "Nominal", "Change", "± 95%", "Unit"]

_SHOWN = {
    "m": (1e3, "mm"),
    "rad": (180 / np.pi, "°"),
    "rad/rad": (1e6, "ppm"),
    "m/m": (1e6, "ppm"),
    "rad/Nm": (1e6, "µrad/Nm"),
    "m/N": (1e6, "µm/N"),
}


def shown_unit(unit: str) -> tuple[float, str]:
    """The factor from an SI unit to the one that is shown, and its name."""
    return _SHOWN.get(unit, (1.0, unit))


def figure_text(value: float) -> str:
    """Three significant digits, and no exponent."""
    return f"{value:.{int(np.clip(2 - np.floor(np.log10(abs(value) + 1e-12)), 0, 5))}f}"


def headline(calibration: Calibration) -> str:
    c = calibration
    if not c.trusted:
        return f"Do not use this calibration of {c.model.nominal.name}."
    before, after = (
        figure_text(accuracy.position.mean * 1e3) for accuracy in (c.nominal_accuracy, c.accuracy)
    )
    return (
        f"Calibrated {c.model.nominal.name} from {c.pose_count} poses: the mean error goes from "
        f"{before} mm to {after} mm."
    )


def error_table(title: str, accuracies: dict[str, Accuracy]) -> Table:
    units = ["mm", "°"][: 1 + any(accuracy.orientation for accuracy in accuracies.values())]
    header, rows = [title, *(f"{name} {unit}" for unit in units for name in ("Mean", "RMS", "Max"))], []
    for name, accuracy in accuracies.items():
        figures = [
            figure_text(x) for part in accuracy.in_mm_and_degrees().values() if part for x in part.values()
        ]
        rows.append([name, *figures, *[""] * (3 * len(units) - len(figures))])
    return header, rows


def accuracy_table(calibration: Calibration) -> Table:
    accuracies = {"Nominal robot, frames fitted": calibration.nominal_accuracy}
    if not calibration.model.is_rigid:
        accuracies["Geometry only (robot.urdf)"] = calibration.urdf_accuracy
        accuracies["Full model (robocal correct)"] = calibration.accuracy
    elif calibration.kind != "nominal":
        accuracies["Calibrated (robot.urdf)"] = calibration.accuracy
    if setups_differ(calibration):
        accuracies |= {f"  in setup {label}": each for label, each in calibration.setup_accuracy.items()}
    return error_table("Cross-validated error", accuracies)


def gain_rows(calibration: Calibration) -> list[list[str]]:
    geometry = calibration.nominal_accuracy.position.mean - calibration.urdf_accuracy.position.mean
    gains = {"Geometry": geometry} | {
        TITLES.get(kind, kind): gain for kind, gain in calibration.gains.items()
    }
    return [[title, f"{gain * 1e3:.3f} mm"] for title, gain in gains.items()]


def parameter_rows(calibration: Calibration, span: slice) -> list[list[str]]:
    rows = []
    for p, value, sigma in zip(
        calibration.model.parameters[span], calibration.model.values[span], calibration.sigma[span]
    ):
        factor, unit = shown_unit(p.unit)
        nominal = f"{p.nominal * factor + 0.0:.4f}" if p.nominal else "0"
        rows.append([p.name, nominal, f"{value * factor:+.4f}", f"{1.96 * sigma * factor:.4f}", unit])
    return rows


def excluded_regions(calibration: Calibration) -> list[str]:
    return [describe(region, calibration.model.nominal) for region in calibration.range.excluded]


def as_json(calibration: Calibration) -> dict[str, Any]:
    c = calibration
    parameters = zip(c.model.parameters, c.model.values.tolist(), c.sigma.tolist())
    return {
        "model": c.kind,
        "trusted": c.trusted,
        "problems": c.problems,
        "warnings": c.warnings,
        "rank": c.rank,
        "outliers": c.outliers,
        **{
            name: getattr(c, name).in_mm_and_degrees()
            for name in ("accuracy", "nominal_accuracy", "urdf_accuracy")
        },
        "setup_accuracy": {label: each.in_mm_and_degrees() for label, each in c.setup_accuracy.items()},
        "excluded_regions": excluded_regions(c),
        "gains_mm": {kind: gain * 1e3 for kind, gain in c.gains.items()},
        "iterations": c.iterations,
        "eliminated": c.eliminated,
        "undetermined": c.undetermined,
        "advice": c.advice,
        "base_in_instrument": {label: to_dict(frame) for label, frame in c.model.setups.items()},
        "target_in_tip": {label: to_dict(frame) for label, frame in c.model.targets.items()},
        "parameters": {
            p.name: {"nominal": p.nominal, "change": value, "sigma": sigma, "unit": p.unit}
            for p, value, sigma in parameters
        },
    }
