"""Find the URDFs, launch files and configurations that ship with the package."""

from pathlib import Path

from robocal_ros.errors import InputError


def share_path(relative: str) -> Path:
    """A shipped file such as `urdf/industrial6.urdf`, in a checkout or under the install prefix."""
    package = Path(__file__).resolve().parents[2]
    for folder in (package.parent, *(parent / "share" / package.name for parent in package.parents)):
        if (folder / "package.xml").is_file() and (folder / relative).exists():
            return folder / relative
    raise InputError(f"The shipped file {relative} is missing. Install robocal_ros again.")
