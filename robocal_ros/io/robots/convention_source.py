"""Load a robot from whatever describes it: a URDF or xacro file, a table, or a calibration."""

import re
from dataclasses import dataclass
from pathlib import Path

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import BOM
from robocal_ros.io.robots.load import Robot, load_robot, read_description, robot_from_xml
from robocal_ros.io.robots.tables import is_calibration, table_chain
from robocal_ros.io.storage.folder import URDF, load_calibration
from robocal_ros.kinematics.chain import Chain

_OTHER_ENCODING = re.compile(r"""\A(<\?xml[^>]*?)\s+encoding\s*=\s*["'](?!(?i:utf-8))[\w.-]+["']""")


@dataclass(frozen=True, eq=False)
class Source:
    """`urdf` is the whole description, meshes and all, where the source has one, for saving as UTF-8."""

    chain: Chain
    urdf: str | None = None
    warnings: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()
    instrument_link: str = ""  # the end of a second calibrated branch, which only `urdf` holds


def load_source(path: str, base: str | None = None, tip: str | None = None) -> Source:
    """The content decides what a file is, not its name."""
    source = _from_calibration(Path(path)) if Path(path).is_dir() else _from_file(path, base, tip)
    chain = source.chain
    if base not in (None, chain.base) or tip not in (None, chain.tip):
        raise InputError(f"{path} runs from {chain.base} to {chain.tip}. Leave out --base and --tip.")
    return source


def _from_file(path: str, base: str | None, tip: str | None) -> Source:
    description = read_description(path)
    if description.is_xml:
        return _from_robot(robot_from_xml(description, base, tip))
    file, arguments, text, encoding = description
    if is_calibration(text):
        return _from_calibration(Path(path))
    guessed = f"{file} is not UTF-8, and was read as {encoding}. Check its names, or save it as UTF-8."
    return Source(
        table_chain(text, file, arguments), warnings=() if encoding.startswith("utf") else (guessed,)
    )


def _from_robot(robot: Robot) -> Source:
    return Source(robot.chain, _OTHER_ENCODING.sub(r"\1", robot.text.lstrip(BOM)))


def _from_calibration(path: Path) -> Source:
    calibration, warnings = load_calibration(path), []
    if not calibration.model.is_rigid:
        alone, full = calibration.urdf_accuracy.position.mean, calibration.accuracy.position.mean
        error = "an estimated mean error" if calibration.estimate else "a mean error"
        warnings.append(
            f"Only geometry can be converted. It leaves {error} of {1e3 * alone:.3f} mm; "
            f"the full model, through `robocal correct`, leaves {1e3 * full:.3f} mm."
        )
    chain, file = calibration.urdf_chain, path / URDF
    urdf = _from_robot(load_robot(file, chain.base, chain.tip)).urdf if file.is_file() else None
    carrier = calibration.model.carrier
    branch = carrier.chain.tip if carrier else ""
    return Source(chain, urdf, tuple(warnings), calibration.objections, branch)
