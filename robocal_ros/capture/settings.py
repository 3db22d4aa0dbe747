"""How streams become samples. The node's parameters and the command's flags are made from these fields."""

from dataclasses import dataclass, field, fields
from typing import Any

from robocal_ros.errors import InputError, UnknownNameError

MODES = ("standstill", "request", "continuous")
INSTRUMENTS = ("tracker", "camera", "distance", "contact", "image")
TRACKER_UNITS = {"m": 1.0, "mm": 1e-3, "cm": 1e-2, "um": 1e-6, "in": 0.0254, "ft": 0.3048}


def _number(default: float, lowest: float, highest: float, unit: str, meaning: str) -> Any:
    return field(default=default, metadata={"range": (lowest, highest), "unit": unit, "help": meaning})


def _text(default: str, meaning: str) -> Any:
    return field(default=default, metadata={"help": meaning})


@dataclass(frozen=True)
class TrackerSource:
    """What measures, where its readings are, and in which unit. Without frames, they are on its topics."""

    tracker_unit: str = _text("m", f"length unit of the tracker's readings: {', '.join(TRACKER_UNITS)}")
    tracker_frame: str = _text("", "read poses from tf: the frame that the instrument measures in")
    target_frame: str = _text("", "read poses from tf: the frame of the reflector, marker or board")
    instrument: str = _text("tracker", f"what measures: {', '.join(INSTRUMENTS)}")
    board: str = _text("", "read the camera's images, and find this board in them")

    def __post_init__(self) -> None:
        if self.tracker_unit not in TRACKER_UNITS:
            raise UnknownNameError("tracker unit", self.tracker_unit, TRACKER_UNITS)
        frames = {self.tracker_frame.lstrip("/"), self.target_frame.lstrip("/")}
        if frames != {""} and len(frames - {""}) < 2:
            raise InputError("To read the tracker from tf, name two frames: tracker_frame and target_frame.")
        if self.instrument not in INSTRUMENTS:
            raise UnknownNameError("instrument", self.instrument, INSTRUMENTS)
        if self.instrument == "image" and not self.board:
            raise InputError("To read a camera's images, name the board in them: board:= or --board.")
        if self.board and self.instrument in ("distance", "contact"):
            raise InputError("A board is for a camera's images. Set the instrument to camera, or no board.")
        if self.on_tf and self.kind not in ("tracker", "camera"):
            raise InputError(f"tf has poses, and no {self.kind} readings. Leave out its two frames.")

    @property
    def kind(self) -> str:
        """That of the samples: the instrument, or `image` for a camera whose pictures are read."""
        return "image" if self.board else self.instrument

    @property
    def on_tf(self) -> bool:
        return bool(self.tracker_frame)


@dataclass(frozen=True)
class CaptureSettings:
    mode: str = "standstill"
    still_time: float = _number(0.3, 0.02, 10.0, "s", "seconds for which both streams must be still")
    joint_tolerance: float = _number(
        1e-4, 1e-7, 0.01, "rad", "joint movement beyond noise that is still, rad or m"
    )
    tracker_tolerance: float = _number(
        5e-5, 1e-7, 0.01, "m", "tracker movement beyond noise that is still, m"
    )
    interval: float = _number(0.1, 0.01, 60.0, "s", "seconds between samples in continuous mode")
    source: TrackerSource = field(default_factory=TrackerSource)
    camera_tolerance: float = _number(
        5e-4, 1e-6, 0.02, "m", "a board's movement across the line of sight that is still, m"
    )
    pixel_tolerance: float = _number(0.3, 0.01, 10.0, "px", "movement of a board's corners that is still, px")
    wire_tolerance: float = _number(1e-4, 1e-7, 0.01, "m", "change of a wire's length that is still, m")
    contact_tolerance: float = _number(
        1e-3, 1e-7, 0.01, "rad", "joint movement that is still while a hand holds a contact, rad or m"
    )

    def __post_init__(self) -> None:
        if self.mode == "continuous" and self.source.kind != "tracker":
            raise InputError("Only a tracker can be sampled in motion. Set mode to standstill or request.")

    @property
    def memory(self) -> float:
        """Seconds of the streams that a standstill needs."""
        return 8.0 + 3 * self.still_time


NUMBERS = tuple(setting for setting in fields(CaptureSettings) if "range" in setting.metadata)
