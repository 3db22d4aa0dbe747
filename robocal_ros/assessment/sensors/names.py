"""The instruments that can be planned for and simulated."""

from collections.abc import Sequence

from robocal_ros.errors import InputError, UnknownNameError

INSTRUMENTS = ("tracker", "camera", "images", "wire", "sockets", "plane", "sphere")

_ALSO = {
    "image": "images",
    "distance": "wire",
    "contact": "sockets",
    "point": "sockets",
    "socket": "sockets",
    "planes": "plane",
    "spheres": "sphere",
}
"""The names that a sample table has for them, and the like."""


def instruments_in(names: str | Sequence[str]) -> tuple[str, ...]:
    """From a list, or from a text with commas."""
    words = [word.strip().lower() for word in (names.split(",") if isinstance(names, str) else names)]
    found = tuple(dict.fromkeys(_ALSO.get(word, word) for word in words or [""]))
    for name in found:
        if name not in INSTRUMENTS:
            raise UnknownNameError("instrument", name, INSTRUMENTS)
    if {"camera", "images"} <= set(found):
        raise InputError("A calibration has one camera. Choose its board poses (camera) or its images.")
    return found
