"""Numbers and tables of errors, in the units that people read."""

from collections.abc import Mapping

import numpy as np

from robocal_ros.calibration.judging.accuracy import MEASURED, Accuracy, Errors

Table = tuple[list[str], list[list[str]]]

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


def error_table(title: str, accuracies: dict[str, Accuracy]) -> Table:
    units = ["mm", "°"][: 1 + any(accuracy.orientation for accuracy in accuracies.values())]
    header, rows = [title, *(f"{name} {unit}" for unit in units for name in ("Mean", "RMS", "Max"))], []
    for name, accuracy in accuracies.items():
        figures = [
            figure_text(x) for part in accuracy.in_mm_and_degrees().values() if part for x in part.values()
        ]
        rows.append([name, *figures, *[""] * (3 * len(units) - len(figures))])
    return header, rows


def quantity_title(quantity: str) -> str:
    """Beside another sensor's, a tracker's quantities need its name."""
    return f"tracker {quantity}" if quantity in MEASURED else quantity


def residual_rows(quantity: str, unit: str, cases: Mapping[str, Errors]) -> list[list[str]]:
    """For a table headed Mean, RMS, Max and Unit."""
    factor, shown = shown_unit(unit)
    return [
        [
            f"{quantity_title(quantity).capitalize()}, {case}",
            *map(figure_text, errors.scaled(factor).values()),
            shown,
        ]
        for case, errors in cases.items()
    ]


def residual_key(quantity: str, unit: str) -> str:
    """Its key in JSON, as in `board_position_mm`."""
    return f"{quantity_title(quantity)} {shown_unit(unit)[1]}".replace("°", "deg").replace(" ", "_")
