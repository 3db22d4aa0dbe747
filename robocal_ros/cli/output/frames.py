"""How the frame commands show a transform, its uncertainty and its residuals."""

from collections.abc import Iterable, Sequence

import numpy as np

from robocal_ros.cli.output.console import print_table
from robocal_ros.kinematics.transforms import Array, to_quaternion, to_rpy

_SHOWN = 20


def as_flag(values: Iterable[float], digits: int) -> str:
    """Numbers in the form that flags take."""
    return ",".join(f"{round(value, digits) + 0.0:.{digits}f}" for value in values)


def print_transform(title: str, transform: Array) -> None:
    print(title)
    print(f"  xyz (m)          {as_flag(transform[:3, 3], 6)}")
    print(f"  quaternion xyzw  {as_flag(to_quaternion(transform), 8)}")
    print(f"  rpy (rad)        {as_flag(to_rpy(transform), 8)}")


def uncertainty(covariance: Array) -> dict[str, Array]:
    """One standard deviation along and about each axis."""
    sigma = np.sqrt(covariance.diagonal())
    return {"position_mm": 1e3 * sigma[:3], "orientation_deg": np.degrees(sigma[3:])}


def print_uncertainty(title: str, covariance: Array) -> None:
    position, orientation = uncertainty(covariance).values()
    print(f"{title}: {as_flag(position, 3)} mm and {as_flag(orientation, 4)}°")


def print_residuals(residuals: Array, names: Sequence[str] | None = None) -> None:
    """In their order; of many, only the largest."""
    distance = np.linalg.norm(residuals, axis=1)
    shown = np.sort(np.argsort(-distance)[:_SHOWN])
    print(f"\nResiduals in mm{f', the largest {_SHOWN}' * (len(distance) > _SHOWN)}:")
    rows = (
        [names[i] if names else str(i + 1), *as_flag(1e3 * np.r_[residuals[i], distance[i]], 3).split(",")]
        for i in shown
    )
    print_table(("point", "x", "y", "z", "distance"), rows)
