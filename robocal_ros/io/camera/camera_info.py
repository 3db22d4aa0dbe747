"""Intrinsics in the YAML of ROS's camera_calibration, or as `ros2 topic echo --once` prints a CameraInfo."""

from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import load_yaml, read_text
from robocal_ros.vision.intrinsics import Intrinsics, from_camera_info

CAMERA_INFO_FILE = "camera_info.yaml"

_KEYS = {
    "width": "image_width",
    "height": "image_height",
    "k": "camera_matrix",
    "d": "distortion_coefficients",
}
"""The message's, and the file's."""


def load_camera_info(path: str | Path) -> Intrinsics:
    document = load_yaml(read_text(path), str(path))
    entries = {str(k).lower(): v for k, v in document.items()} if isinstance(document, dict) else {}

    def numbers(source: dict[str, Any], key: str, default: int | None = None) -> list[float]:
        name = _KEYS.get(key, key)
        value = source.get(name, source.get(key, default))
        if value is None:
            raise InputError(
                f"{path} has no '{name}'. Give the YAML file that ROS's camera_calibration writes."
            )
        try:
            values = np.array(value["data"] if isinstance(value, dict) else value, float).ravel()
        except (KeyError, TypeError, ValueError, OverflowError):
            values = np.array([np.nan])
        if not (np.abs(values) < 1e9).all():
            raise InputError(f"{path}: '{name}' must hold numbers with a decimal point. Correct it.")
        return values.tolist()

    def count(source: dict[str, Any], key: str, default: int | None = 0) -> int:
        values = numbers(source, key, default)
        if len(values) != 1 or values[0] % 1 or values[0] < 0:
            raise InputError(f"{path}: '{_KEYS.get(key, key)}' must be a whole number. Correct it.")
        return int(values[0])

    roi = entries["roi"] if isinstance(entries.get("roi"), dict) else {}
    message = SimpleNamespace(
        **{key: numbers(entries, key) for key in ("k", "d")},
        **{key: count(entries, key, None) for key in ("width", "height")},
        **{key: count(entries, key) for key in ("binning_x", "binning_y")},
        roi=SimpleNamespace(**{key: count(roi, key) for key in ("x_offset", "y_offset", "width", "height")}),
        distortion_model=str(entries.get("distortion_model", "plumb_bob")).strip().lower(),
    )
    if (intrinsics := from_camera_info(message, str(path))) is None:
        raise InputError(
            f"{path} is of a camera that is not calibrated. Leave it out, and the lens is fitted."
        )
    return intrinsics


def camera_info_yaml(intrinsics: Intrinsics, name: str = "camera") -> str:
    import yaml

    fields = intrinsics.camera_info()

    def matrix(key: str, rows: int) -> dict[str, Any]:
        return {"rows": rows, "cols": len(fields[key]) // rows, "data": fields[key]}

    document = {
        "image_width": intrinsics.width,
        "image_height": intrinsics.height,
        "camera_name": name,
        "camera_matrix": matrix("k", 3),
        "distortion_model": fields["distortion_model"],
        "distortion_coefficients": matrix("d", 1),
        "rectification_matrix": matrix("r", 3),
        "projection_matrix": matrix("p", 3),
    }
    return yaml.safe_dump(document, sort_keys=False, default_flow_style=None, width=200)
