"""Flags that say which sensors measure and where they are, for `plan` and `simulate` alike."""

import argparse
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from robocal_ros.assessment.sensors.camera import FIELD_OF_VIEW, CameraView, aimed, usual_view
from robocal_ros.assessment.sensors.contact import FIXTURES, Fixture, usual_fixtures
from robocal_ros.assessment.sensors.names import INSTRUMENTS
from robocal_ros.assessment.sensors.station import unit
from robocal_ros.assessment.sensors.wire import Wire, anchor_labels, usual_wires
from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.cli.flags.common import bounded, numbers, whole
from robocal_ros.errors import InputError
from robocal_ros.io.camera.board_file import load_board
from robocal_ros.io.camera.camera_info import load_camera_info
from robocal_ros.io.robots.load import Robot
from robocal_ros.kinematics.checks import require_metres, require_near_tip
from robocal_ros.kinematics.transforms import Array, from_rpy, rigid
from robocal_ros.vision.board import DEFAULT_BOARD

CAMERAS = ("camera", "images")
FLAG_OF_FIXTURE = {"sockets": "socket", "plane": "plane", "sphere": "sphere"}

_ONLY_FOR: dict[str, Collection[str]] = {
    **dict.fromkeys(("mount", "camera_pose", "board_pose", "board", "camera_info"), CAMERAS),
    **dict.fromkeys(("anchor", "anchors", "wire_length", "swing_deg"), ("wire",)),
    **{flag: (name,) for name, flag in FLAG_OF_FIXTURE.items()},
    "tilt_deg": (*CAMERAS, *FIXTURES),
    "tool_direction": ("wire", *FIXTURES),
}

_FURTHEST = 10
"""Equipment that is more than this many reaches away was given in millimetres."""


def add_station_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "without a tracker", "places are rough, in metres, in the base link or the instrument link"
    ).add_argument
    add("--instrument", metavar="NAMES", default="tracker", help=f"one or more of {','.join(INSTRUMENTS)}")
    add("--instrument-link", metavar="LINK", help="carries the instrument, if not the base or the tip")
    add("--mount", choices=MOUNTS, help="where the camera is (default: hand)")
    for part, axes in (("camera", "z ahead"), ("board", "at its centre, z into it")):
        meaning = f"the {part} ({axes}); in the tip link if it rides on the hand"
        add(f"--{part}-pose", metavar="X,Y,Z[,R,P,Y]", type=numbers(3, 6), help=meaning)
    add("--board", metavar="BOARD", help="the ChArUco board, for its size")
    add("--camera-info", metavar="YAML", help="the intrinsics, for the field of view (default: 60° by 47°)")
    add("--anchor", metavar="X,Y,Z", type=numbers(3), action="append", help="of a wire; may be repeated")
    add("--anchors", metavar="N", type=whole(1, 12), help="so many in their usual places instead (1)")
    add("--wire-length", metavar="MIN,MAX", type=numbers(2), help="between the anchor and the hook")
    add("--swing-deg", type=bounded(1, 180), help="the wire's largest angle to the tool's direction (90)")
    for flag, words, counts, meaning in (
        ("socket", "X,Y,Z", (3,), "the centre of the ball in a socket"),
        (
            "plane",
            "X,Y,Z,SIDE[,NX,NY,NZ]",
            (4, 7),
            "a square that the probe's centre touches, facing up or N",
        ),
        ("sphere", "X,Y,Z,RADIUS", (4,), "a sphere, with the probe's radius added"),
    ):
        add(f"--{flag}", metavar=words, type=numbers(*counts), action="append", help=f"{meaning}; repeatable")
    add("--tilt-deg", type=bounded(0, 85), help="the most that a probe leans (45), or a board (55)")
    add(
        "--tool-direction", metavar="X,Y,Z", type=numbers(3), help="of the hook or probe, in tip axes (0,0,1)"
    )


def refuse_idle_flags(
    args: argparse.Namespace, instruments: Collection[str], only_for: Mapping[str, Collection[str]]
) -> None:
    """`only_for` has the instruments that each of the command's own flags applies to."""
    for flag, names in {**_ONLY_FOR, **only_for}.items():
        if getattr(args, flag) is not None and not set(names) & set(instruments):
            raise InputError(f"--{flag.replace('_', '-')} needs --instrument {' or '.join(names)}.")


def view_from(args: argparse.Namespace, robot: Robot, of_images: bool) -> CameraView:
    board = load_board(args.board) if args.board else DEFAULT_BOARD if of_images else None
    size = None if board is None else (float(board.size[0]), float(board.size[1]))
    view = usual_view(robot.chain, args.mount or "hand", robot.carrier, size, _field_of_view(args))
    riding, standing = ("camera", "board") if view.mount == "hand" else ("board", "camera")
    if given := getattr(args, f"{riding}_pose") or args.target_offset:
        require_near_tip(f"--{riding}-pose", given[:3], robot.chain)
        turned = from_rpy(given[:3], given[3:]) if given[3:] else rigid(view.tip_from_target[:3, :3], given)
        view = replace(view, tip_from_target=turned)
    if given := getattr(args, f"{standing}_pose"):
        place = _place(f"--{standing}-pose", given, robot)
        pose = (
            from_rpy(place, given[3:]) if given[3:] else aimed(robot.chain, view.mount, robot.carrier, place)
        )
        view = replace(view, link_from_setup=pose)
    return replace(view, **_given(noise=_noise(args), tilt=_radians(args.tilt_deg)))


def wires_from(args: argparse.Namespace, robot: Robot) -> list[Wire]:
    if args.anchor and args.anchors:
        raise InputError("Give either --anchor for each anchor, or --anchors for their number, not both.")
    if (length := args.wire_length) and not 0 <= length[0] < length[1] <= _FURTHEST * max(
        robot.chain.reach, 1
    ):
        raise InputError("--wire-length must be the least and the most in metres, such as 0.1,2.5.")
    wires = list(usual_wires(robot.chain, args.anchors or 1, robot.carrier))
    if args.anchor:
        places = zip(anchor_labels(len(args.anchor)), args.anchor)
        wires = [replace(wires[0], label=label, anchor=_place("--anchor", at, robot)) for label, at in places]
    changes = _given(hook=_offset(args), length=length, swing=_radians(args.swing_deg))
    return [replace(wire, **changes, **_of_tool(args)) for wire in wires]


def fixtures_from(args: argparse.Namespace, robot: Robot, instruments: Collection[str]) -> list[Fixture]:
    fixtures = [f for name in instruments if name in FIXTURES for f in _placed(args, robot, name)]
    changes = _given(probe=_offset(args), tilt=_radians(args.tilt_deg))
    return [replace(fixture, **changes, **_of_tool(args)) for fixture in fixtures]


def _placed(args: argparse.Namespace, robot: Robot, name: str) -> Iterator[Fixture]:
    usual, flag = usual_fixtures(robot.chain, name, robot.carrier), FLAG_OF_FIXTURE[name]
    if not getattr(args, flag):
        yield from usual
        return
    up = usual[0].normal if robot.carrier else -robot.chain.down
    for number, given in enumerate(getattr(args, flag), 1):
        size = given[3] / (2 if name == "plane" else 1) if given[3:] else 0.0
        if given[3:] and not 0 < size < 2 * robot.chain.reach:
            raise InputError(f"--{flag} cannot have a size of {given[3]:g}. Give a positive one, in metres.")
        normal = _direction(f"--{flag}'s normal", given[4:]) if given[4:] else up
        centre = _place(f"--{flag}", given, robot)
        yield replace(usual[0], label=f"{flag}_{number}", centre=centre, normal=normal, size=size)


def _field_of_view(args: argparse.Namespace) -> tuple[float, float]:
    """As far as the image reaches on both sides of the optical axis."""
    if not args.camera_info:
        return FIELD_OF_VIEW
    intrinsics = load_camera_info(args.camera_info)
    focal, centre = np.reshape(intrinsics.values[:4], (2, 2))
    across, down = 2 * np.arctan(np.minimum(centre, intrinsics.size - centre) / focal)
    return float(across), float(down)


def _place(flag: str, given: tuple[float, ...], robot: Robot) -> Array:
    require_metres(flag, np.array(given[:3]), _FURTHEST * max(robot.chain.reach, 1.0))
    return np.array(given[:3])


def _direction(what: str, given: tuple[float, ...]) -> Array:
    if not 1e-9 < np.abs(given).max() < 1e9:
        raise InputError(f"{what} must be a direction, such as 0,0,1.")
    return unit(np.array(given))


def _of_tool(args: argparse.Namespace) -> dict[str, Any]:
    direction = _direction("--tool-direction", args.tool_direction) if args.tool_direction else None
    return _given(noise=_noise(args), direction=direction)


def _noise(args: argparse.Namespace) -> float | None:
    return None if args.noise_mm is None else args.noise_mm / 1e3


def _offset(args: argparse.Namespace) -> Array | None:
    return np.array(args.target_offset) if args.target_offset else None


def _radians(degrees: float | None) -> float | None:
    return None if degrees is None else float(np.radians(degrees))


def _given(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
