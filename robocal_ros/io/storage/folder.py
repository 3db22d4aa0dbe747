"""The calibration folder: `calibration.yaml`, `robot.urdf` and `report.html`."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from robocal_ros.calibration.measurements.image import intrinsics_in
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.io.camera.camera_info import CAMERA_INFO_FILE, camera_info_yaml
from robocal_ros.io.files.atomic import write_files
from robocal_ros.io.files.text import read_text
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.io.storage.stored_limits import with_urdf_limits
from robocal_ros.kinematics.urdf_patch import patch_origins

CALIBRATION, URDF, REPORT = "calibration.yaml", "robot.urdf", "report.html"
_CAMERA_INFO = (CAMERA_INFO_FILE, f"calibrated_{CAMERA_INFO_FILE}")
_CAMERA_INFO_MARK = "# The intrinsics with which robocal's hand-eye transform holds.\n"


def calibrated_urdf(calibration: Calibration, robot: Robot) -> str:
    """The robot's URDF with the calibrated origins, and no other change."""
    nominal, given = calibration.model.nominal.joints, robot.chain.joints
    if len(nominal) != len(given) or any(a.name != b.name for a, b in zip(nominal, given)):
        raise InputError("The calibration was made for another chain than this URDF's. Use the same robot.")
    pairs = zip(calibration.urdf_chain.joints, given)
    changed = {new.name: new.origin for new, old in pairs if np.abs(new.origin - old.origin).max() > 1e-14}
    return patch_origins(robot.text, changed)


def check_destination(path: str | Path) -> None:
    """Refuse a place where saving would overwrite something that is not a calibration."""
    folder = Path(path)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder for the calibration.")
    for name in (URDF, REPORT):
        if (folder / name).exists() and not (folder / CALIBRATION).exists():
            raise InputError(
                f"{folder / name} would be overwritten, and is no calibration's. Name another folder."
            )


def save_calibration(path: str | Path, calibration: Calibration, robot: Robot, report: bool = True) -> Path:
    """Write the folder, all of it or none of it, and return where it is.

    A calibration that is not trusted gets no `robot.urdf`, and never replaces a trusted one: it then goes
    to `<path>-untrusted`.
    """
    folder = Path(path)
    if not calibration.trusted and (folder / CALIBRATION).exists() and (folder / URDF).exists():
        folder = Path(f"{folder.resolve()}-untrusted")
    check_destination(folder)
    digest = hashlib.sha256(robot.text.encode(robot.encoding)).hexdigest()
    calibration = replace(calibration, inputs={**calibration.inputs, "urdf_sha256": digest})
    files: dict[str, str | bytes | None] = {REPORT: None, URDF: None, CALIBRATION: to_yaml(calibration)}
    if calibration.trusted:
        files[URDF] = calibrated_urdf(calibration, robot).encode(robot.encoding)
    files |= _camera_info(folder, calibration)
    if report:
        from robocal_ros.io.reports.report import render_report

        files[REPORT] = render_report(calibration)
    write_files(folder, files)
    return folder


def _camera_info(folder: Path, calibration: Calibration) -> dict[str, str | None]:
    """The intrinsics that go with a calibration from images. A user's own file of that name is kept."""
    lens = intrinsics_in(calibration.model.constant_values) if calibration.trusted else None
    ours = [name for name in _CAMERA_INFO if _is_ours(folder / name)]
    files: dict[str, str | None] = dict.fromkeys(ours)
    if lens:
        name = _CAMERA_INFO[(folder / CAMERA_INFO_FILE).exists() and CAMERA_INFO_FILE not in ours]
        files[name] = _CAMERA_INFO_MARK + camera_info_yaml(lens)
    return files


def _is_ours(path: Path) -> bool:
    with suppress(InputError):
        return path.is_file() and read_text(path).startswith(_CAMERA_INFO_MARK)
    return False


def load_calibration(path: str | Path) -> Calibration:
    """A calibration from its folder, or from its `calibration.yaml` alone."""
    file = Path(path) / CALIBRATION if Path(path).is_dir() else Path(path)
    if not file.exists():
        raise InputError(f"There is no calibration at {path}. Name a folder that `robocal calibrate` wrote.")
    calibration = from_yaml(read_text(file), str(file))
    return with_urdf_limits(calibration, file.with_name(URDF)) if file.name == CALIBRATION else calibration
