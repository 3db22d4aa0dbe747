"""Tools and work objects as the user gives them: typed, or stored by a fit."""

import json

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import read_text
from robocal_ros.kinematics.transforms import Array, from_quaternion
from robocal_ros.limits import MAX_VALUE
from robocal_ros.words import listed


def read_frame(text: str) -> Array:
    """A transform from `x,y,z`, from `x,y,z,qx,qy,qz,qw`, or from a file of `fit-frame` or `tool` JSON."""
    try:
        values = [float(word) for word in text.replace(",", " ").split()]
    except ValueError:
        values = _stored_frame(text)
    if len(values) not in (3, 7) or not (np.abs(values) < MAX_VALUE).all():
        raise InputError(f"'{text}' is not a frame. Give x,y,z or x,y,z,qx,qy,qz,qw, in metres.")
    xyzw = values[3:] or [0.0, 0.0, 0.0, 1.0]
    if abs(np.linalg.norm(xyzw) - 1) > 0.02:
        raise InputError(f"The quaternion of '{text}' has length {np.linalg.norm(xyzw):.3g}, not 1.")
    return from_quaternion(values[:3], xyzw)


def _stored_frame(path: str) -> list[float]:
    content = read_text(path)
    try:
        result = json.loads(content)
        entry, problems = result.get("transform", result), result.get("problems")
        values = [float(value) for value in (*entry["xyz"], *entry.get("quaternion_xyzw", ()))]
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError) as error:
        raise InputError(
            f"{path} holds no frame. Write it with `fit-frame --out` or `tool --out`."
        ) from error
    if problems:
        raise InputError(
            f"The fit in {path} is not to be trusted: {listed(np.atleast_1d(problems), 1)} Fit it "
            "again, or type the frame as x,y,z."
        )
    return values
