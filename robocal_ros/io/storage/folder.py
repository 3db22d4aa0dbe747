"""The calibration folder: `calibration.yaml`, `robot.urdf`, `report.html`, and a camera's files."""

import hashlib
from dataclasses import replace
from pathlib import Path

import numpy as np

from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_files
from robocal_ros.io.files.text import read_text
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.io.storage.camera_files import camera_files
from robocal_ros.io.storage.stored_limits import with_urdf_limits
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.kinematics.urdf_patch import patch_origins

CALIBRATION, URDF, REPORT = "calibration.yaml", "robot.urdf", "report.html"


def calibrated_urdf(calibration: Calibration, robot: Robot) -> str:
    """The robot's URDF with the calibrated origins, of the instrument's branch too, and no other change."""
    model = calibration.urdf_model
    changed = _changed_origins(model.chain, robot.chain)
    if model.carrier:
        given = robot.with_instrument_link(model.carrier.chain.tip).carrier
        changed = (
            _changed_origins(model.linearised_carrier[0], given.chain if given else robot.chain) | changed
        )
    return patch_origins(robot.text, changed)


def _changed_origins(calibrated: Chain, given: Chain) -> dict[str, Array]:
    if [joint.name for joint in calibrated.joints] != [joint.name for joint in given.joints]:
        raise InputError("The calibration was made for another chain than this URDF's. Use the same robot.")
    pairs = zip(calibrated.joints, given.joints)
    return {new.name: new.origin for new, old in pairs if np.abs(new.origin - old.origin).max() > 1e-14}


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
    files: dict[str, str | bytes | None] = {REPORT: None, URDF: None, **camera_files(folder, calibration)}
    files[CALIBRATION] = to_yaml(calibration)
    if calibration.trusted:
        files[URDF] = calibrated_urdf(calibration, robot).encode(robot.encoding)
    if report:
        from robocal_ros.io.reports.report import render_report

        files[REPORT] = render_report(calibration)
    write_files(folder, files)
    return folder


def load_calibration(path: str | Path) -> Calibration:
    """A calibration from its folder, or from its `calibration.yaml` alone."""
    file = Path(path) / CALIBRATION if Path(path).is_dir() else Path(path)
    if not file.exists():
        raise InputError(f"There is no calibration at {path}. Name a folder that `robocal calibrate` wrote.")
    calibration = from_yaml(read_text(file), str(file))
    return with_urdf_limits(calibration, file.with_name(URDF)) if file.name == CALIBRATION else calibration
