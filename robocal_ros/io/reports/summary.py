"""A calibration in the units and words that people read, for the terminal, JSON and the report."""

from typing import Any

from robocal_ros.calibration.hand_eye import camera_mount
from robocal_ros.calibration.judging.verdict import setups_differ
from robocal_ros.calibration.measurements.kinds import kind_of_label
from robocal_ros.calibration.model.coverage import describe
from robocal_ros.calibration.model.effects.catalogue import TITLES
from robocal_ros.calibration.result import Calibration
from robocal_ros.io.reports.equipment import equipment_json, hand_eye_json
from robocal_ros.io.reports.figures import (
    Table,
    error_table,
    figure_text,
    residual_key,
    residual_rows,
    shown_unit,
)
from robocal_ros.kinematics.transforms import to_dict
from robocal_ros.words import listed

PARAMETER_HEADER = ["Parameter", "Nominal", "Change", "± 95%", "Unit"]

NOT_ACCURACY = (
    "A residual shows how well the model fits the sensor's readings. It is not the robot's accuracy."
)

ASSUMPTIONS = (
    "The tool's error was not measured. The estimate is what a tracker would be expected to find at the "
    "measured point, in fresh poses. It assumes that what the samples do not show of the robot, and of the "
    "sensor's own errors, is of the usual size."
)


def headline(calibration: Calibration) -> str:
    c = calibration
    if not c.trusted:
        return f"Do not use this calibration of {c.model.nominal.name}."
    before, after = (
        figure_text(accuracy.position.mean * 1e3) for accuracy in (c.nominal_accuracy, c.accuracy)
    )
    done = f"Calibrated {c.model.nominal.name} from {c.pose_count} poses"
    if not c.estimate:
        return f"{done}: the mean error goes from {before} mm to {after} mm."
    if _is_nominal(c):
        return (
            f"Fitted the frames around {c.model.nominal.name} to {c.pose_count} poses of "
            f"{listed(c.instruments)} samples. The robot stays nominal: the tool's mean error in that range "
            f"is estimated at {before} mm."
        )
    return (
        f"{done} of {listed(c.instruments)} samples: the tool's mean error in the calibrated range is "
        f"estimated to go from {before} mm to {after} mm."
    )


def _is_nominal(calibration: Calibration) -> bool:
    return len(calibration.model.values) == calibration.model.blocks.constants.stop


def accuracy_table(calibration: Calibration) -> Table:
    """Measured, or else estimated."""
    c = calibration
    accuracies = {"Nominal robot, frames fitted": c.nominal_accuracy}
    if not c.model.is_rigid:
        accuracies["Geometry only (robot.urdf)"] = c.urdf_accuracy
        accuracies["Full model (robocal correct)"] = c.accuracy
    elif not _is_nominal(c):
        accuracies["Calibrated (robot.urdf)"] = c.accuracy
    if setups_differ(c):
        accuracies |= {f"  in setup {label}": each for label, each in c.setup_accuracy.items()}
    if not c.estimate:
        return error_table("Cross-validated error", accuracies)
    header, rows = error_table("Estimated tool error", accuracies)
    anywhere = [
        ["  over all joint space", figure_text(mean * 1e3), *[""] * (len(header) - 2)]
        for mean in vars(c.estimate).values()
    ]
    header[0] += ", in the calibrated range"
    return header, [rows[0], anywhere[0], *rows[1:], *anywhere[1 : len(rows)]]


def residual_table(calibration: Calibration) -> Table:
    rows = []
    for name, each in calibration.sensor_residuals.items():
        after = {} if _is_nominal(calibration) else {"calibrated": each.calibrated}
        rows += residual_rows(name, each.unit, {"nominal robot": each.nominal, **after})
    return ["Cross-validated residual", "Mean", "RMS", "Max", "Unit"], rows


def gains(calibration: Calibration) -> dict[str, float]:
    """With other sensors, terms are chosen by the residuals, so those gains say nothing of the tool."""
    return {} if calibration.sensor_residuals else dict(calibration.gains)


def gain_rows(calibration: Calibration) -> list[list[str]]:
    if not (gained := gains(calibration)):
        return []
    geometry = calibration.nominal_accuracy.position.mean - calibration.urdf_accuracy.position.mean
    titled = {"Geometry": geometry} | {TITLES.get(kind, kind): gain for kind, gain in gained.items()}
    return [[title, f"{gain * 1e3:.3f} mm"] for title, gain in titled.items()]


def terms(calibration: Calibration) -> list[str]:
    """The titles of the model's terms beyond geometry."""
    return list(dict.fromkeys(TITLES.get(each.kind, each.kind) for each in calibration.model.effects))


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
    standing = ("tracker", *["camera"] * (camera_mount(c) == "fixed"))
    instruments = {
        label: to_dict(frame)
        for label, frame in c.model.setups.items()
        if kind_of_label(label, c.instruments) in standing
    }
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
        "gains_mm": {kind: gain * 1e3 for kind, gain in gains(c).items()},
        "terms": [effect.kind for effect in c.model.effects],
        "iterations": c.iterations,
        "eliminated": c.eliminated,
        "undetermined": c.undetermined,
        "advice": c.advice,
        "base_in_instrument": {} if c.model.carrier else instruments,
        "target_in_tip": {label: to_dict(frame) for label, frame in c.model.targets.items()},
        "instruments": c.instruments,
        "instrument_link": c.model.carrier and c.model.carrier.chain.tip,
        "link_in_instrument": instruments if c.model.carrier else {},
        "accuracy_is_estimate": c.estimate is not None,
        "estimate": _estimate_json(c),
        "residuals": {
            residual_key(name, each.unit): {
                case: getattr(each, case).scaled(shown_unit(each.unit)[0])
                for case in ("nominal", "calibrated")
            }
            for name, each in c.sensor_residuals.items()
        },
        "hand_eye": hand_eye_json(c),
        "equipment": equipment_json(c),
        "parameters": {
            p.name: {"nominal": p.nominal, "change": value, "sigma": sigma, "unit": p.unit}
            for p, value, sigma in parameters
        },
    }


def _estimate_json(calibration: Calibration) -> dict[str, Any] | None:
    c = calibration
    if not c.estimate:
        return None
    in_range = {"nominal": c.nominal_accuracy, "urdf": c.urdf_accuracy, "calibrated": c.accuracy}
    return {
        "in_range_mm": {case: accuracy.position.mean * 1e3 for case, accuracy in in_range.items()},
        "all_joint_space_mm": {case: mean * 1e3 for case, mean in vars(c.estimate).items()},
        "assumes": ASSUMPTIONS,
    }
