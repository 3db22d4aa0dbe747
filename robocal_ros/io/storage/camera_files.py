"""A camera's files in the calibration folder: its URDF joint, and the intrinsics that go with images.

Each starts with a mark. A file of that name without it is the user's own, and is kept.
"""

from contextlib import suppress
from html import escape
from pathlib import Path
from textwrap import indent

from robocal_ros.calibration.hand_eye import HandEye, hand_eyes
from robocal_ros.calibration.measurements.image import intrinsics_in
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.io.camera.camera_info import CAMERA_INFO_FILE, camera_info_yaml
from robocal_ros.io.files.text import read_text

HAND_EYE_FILE = "hand_eye.urdf"

_MARKS = {
    HAND_EYE_FILE: "<!-- robocal's hand-eye transform. Copy all but the first link into robot.urdf. -->\n",
    CAMERA_INFO_FILE: "# The intrinsics with which robocal's hand-eye transform holds.\n",
}


def camera_files(folder: Path, calibration: Calibration) -> dict[str, str | None]:
    """Texts by file name, and None for those of an earlier calibration that must go."""
    cameras = hand_eyes(calibration) if calibration.trusted else []
    lens = intrinsics_in(calibration.model.constant_values) if cameras else None
    texts = {
        HAND_EYE_FILE: cameras and _hand_eye_urdf(cameras),
        CAMERA_INFO_FILE: lens and camera_info_yaml(lens),
    }
    files: dict[str, str | None] = {}
    for name, text in texts.items():
        files |= {
            each: None for each in (name, f"calibrated_{name}") if _is_ours(folder / each, _MARKS[name])
        }
        if isinstance(text, str):
            files[saved_name(folder, name)] = _MARKS[name] + text
    return files


def saved_name(folder: Path, name: str) -> str:
    is_free = not (folder / name).exists() or _is_ours(folder / name, _MARKS[name])
    return name if is_free else f"calibrated_{name}"


def _hand_eye_urdf(cameras: list[HandEye]) -> str:
    """A whole URDF, of the cameras and the link that carries them."""
    parts = [f'<link name="{escape(cameras[0].parent)}" />\n', *(camera.urdf_joint() for camera in cameras)]
    return f'<robot name="hand_eye">\n{indent("".join(parts), "  ")}</robot>\n'


def _is_ours(path: Path, mark: str) -> bool:
    with suppress(InputError):
        return path.is_file() and read_text(path).startswith(mark)
    return False
