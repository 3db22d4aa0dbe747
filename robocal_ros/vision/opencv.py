"""OpenCV, imported when it is first needed, and the few calls that differ between 4.6 and later versions.

Only single markers are left to its aruco module. Its ChArUco classes changed their pattern, their frame and
their pixel origin from version to version.
"""

from typing import Any

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array

_INSTALL = "Install it with `pip install 'robocal_ros[camera]'`, or with `apt install python3-opencv`."


def library() -> Any:
    try:
        import cv2
        import cv2.aruco
    except ImportError as error:
        raise InputError(f"Images need OpenCV with its aruco module ({error}). {_INSTALL}") from error
    return cv2


def _dictionary(name: str) -> Any:
    aruco = library().aruco
    return aruco.getPredefinedDictionary(getattr(aruco, f"DICT_{name.upper()}"))


def marker_cells(dictionary: str, number: int) -> Array:
    """A square mask of the marker's black cells, with its border."""
    aruco, codes = library().aruco, _dictionary(dictionary)
    draw = aruco.generateImageMarker if hasattr(aruco, "generateImageMarker") else aruco.drawMarker
    return draw(codes, number, codes.markerSize + 2) == 0


def find_markers(image: Array, dictionary: str) -> tuple[Array, Array]:
    """The markers' numbers (M,) and their corners (M, 4, 2), clockwise from each one's top left."""
    aruco, codes = library().aruco, _dictionary(dictionary)
    is_new = hasattr(aruco, "ArucoDetector")
    settings = aruco.DetectorParameters() if is_new else aruco.DetectorParameters_create()
    # Read the middle of each cell, which blur spares, and keep a marker that is close to its square's edge.
    settings.perspectiveRemovePixelPerCell, settings.perspectiveRemoveIgnoredMarginPerCell = 8, 0.3
    settings.minMarkerDistanceRate = 0.03
    if is_new:
        corners, numbers, _ = aruco.ArucoDetector(codes, settings).detectMarkers(image)
    else:
        corners, numbers, _ = aruco.detectMarkers(image, codes, parameters=settings)
    return np.array([] if numbers is None else numbers, int).ravel(), np.array(corners, float).reshape(
        -1, 4, 2
    )
