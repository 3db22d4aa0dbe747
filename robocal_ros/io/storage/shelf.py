"""The identification node's saved calibrations, by name, and which of them is active."""

import re
import time
from itertools import count
from pathlib import Path

from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.files.atomic import write_file, write_files
from robocal_ros.io.files.text import read_text
from robocal_ros.io.storage.folder import CALIBRATION, REPORT, URDF, check_destination

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")


class Shelf:
    """Names come from service callers, so none may lead outside `<folder>/calibrations`."""

    def __init__(self, folder: Path) -> None:
        self._root = (folder / "calibrations").resolve()
        self._active = folder / "active"

    def new(self, name: str) -> Path:
        """An unused folder: the named one, or one named after the time."""
        if not name:
            stem = time.strftime("%Y%m%d-%H%M%S")
            names = (f"{stem}-{n}" if n > 1 else stem for n in count(1))
            name = next(each for each in names if not (self._root / each).exists())
        if self._path(name).exists():
            raise InputError(f"There is a calibration '{name}' already. Choose another name, or none.")
        return self._path(name)

    def find(self, name: str) -> Path:
        folder = self._path(name)
        if not folder.is_dir():
            raise UnknownNameError(
                "calibration", name, sorted(path.name for path in self._root.glob("[!.]*"))
            )
        if any(self._root not in file.resolve().parents for file in folder.iterdir()):
            raise InputError(
                f"The calibration '{name}' links to outside the data folder. Copy it in instead."
            )
        return folder

    def active(self) -> str:
        return read_text(self._active).strip() if self._active.exists() else ""

    def activate(self, name: str) -> None:
        write_file(self._active, name + "\n")

    def _path(self, name: str) -> Path:
        if not _NAME.fullmatch(name) or (self._root / name).is_symlink():
            raise InputError(
                f"{name[:80]!r} cannot name a calibration. Use up to 64 letters, digits, '_', '-' and '.', "
                "for a folder that is not a link."
            )
        return self._root / name


def copy_calibration(source: str | Path, destination: str | Path) -> None:
    """Copy a trusted calibration's folder, all of it or none of it."""
    check_destination(destination)
    write_files(
        Path(destination), {name: Path(source, name).read_bytes() for name in (REPORT, URDF, CALIBRATION)}
    )
