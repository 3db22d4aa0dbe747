"""Calibrate robot arms by tracker, camera, wire or contact, and correct their trajectories.

The names in `__all__` are the Python API, which docs/python.md describes. All else is internal.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from robocal_ros.api import *  # noqa: F403

__all__ = [  # noqa: F405
    "Calibration",
    "InputError",
    "RobocalError",
    "Robot",
    "Samples",
    "Tolerance",
    "UntrustedError",
    "calibrate",
    "correct",
    "fit_base_frame",
    "fit_frame",
    "fit_tool",
    "follow",
    "hand_eyes",
    "load_calibration",
    "load_robot",
    "load_samples",
    "make_samples",
    "predict",
    "predict_sigma",
    "save_calibration",
    "simulate",
    "validate",
]


def __getattr__(name: str) -> Any:
    """The API is imported on first use, so that commands and nodes load only what they need."""
    if name not in __all__:
        raise AttributeError(f"module 'robocal_ros' has no attribute '{name}'")
    from robocal_ros import api

    return globals().setdefault(name, getattr(api, name))


def __dir__() -> list[str]:
    return __all__
