"""The part of `robocal plan` for cameras, wires and contacts, and for mixes."""

import argparse
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from robocal_ros.assessment.sensors.camera import CameraView
from robocal_ros.assessment.sensors.contact import FIXTURES, STAND_OFF, Fixture
from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.planning import plan_sensors
from robocal_ros.assessment.sensors.reflector import Reflector
from robocal_ros.assessment.sensors.station import Station
from robocal_ros.assessment.sensors.wire import Wire
from robocal_ros.cli.flags.collisions import with_scene
from robocal_ros.cli.flags.common import bounded
from robocal_ros.cli.flags.stations import CAMERAS, FLAG_OF_FIXTURE, fixtures_from, view_from, wires_from
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.flags.workspace import read_joints, workspace_from
from robocal_ros.cli.output.console import note, progress
from robocal_ros.cli.output.sensor_plan import deliver_runs
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.tables.lengths import read_lengths
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import Array, to_rpy

ONLY_FOR: dict[str, Collection[str]] = {
    **dict.fromkeys(("lengths", "stand_off"), tuple(FIXTURES)),
    **dict.fromkeys(("tracker", "target_direction", "acceptance_deg"), ("tracker",)),
}


def add_contact_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("contacts").add_argument
    add("--lengths", metavar="FILE", help="known lengths between the fixtures, for the forecast")
    add(
        "--stand-off", metavar="M", type=bounded(0, 0.5), help=f"short of each touch (default: {STAND_OFF:g})"
    )


def run(
    args: argparse.Namespace,
    robot: Robot,
    instruments: Collection[str],
    count: int,
    start: Array | None,
    reflector: Reflector | None,
) -> None:
    require_near_tip("--target-offset", args.target_offset, robot.chain)
    stations = [*([reflector] if reflector else []), *_stations(args, robot, instruments)]
    _refuse_what_cannot_work(args, robot, stations)
    target = max((station.target for station in stations), key=lambda point: float(point @ point))
    workspace = workspace_from(args, robot.chain, target, known_safe=bool(args.candidates))
    listing = Mechanism.nominal(robot.chain, robot.carrier).listing
    workspace = with_scene(args, replace(robot, chain=listing), workspace)
    lengths, notes = read_lengths(args.lengths) if args.lengths else ([], [])
    note(*notes)
    task, candidates = read_joints(args.task, robot.chain, args), _candidates(args, robot)
    if task is None and candidates is not None:
        task = candidates[:, : len(robot.joint_names)]
    with progress() as report:
        plan = plan_sensors(
            workspace,
            stations,
            count,
            task=None if task is None else np.random.default_rng(args.seed).permutation(task)[:5000],
            carrier=robot.carrier,
            lengths=lengths,
            candidates=candidates,
            start=start,
            seed=args.seed,
            progress=report,
        )
    note(
        f"Expect the tool's RMS error to fall from about {1e3 * plan.nominal_error:.2g} mm to "
        f"{1e3 * plan.error:.2g} mm; {count} random poses would leave {1e3 * plan.random_error:.2g} mm. "
        "This counts geometric errors only."
    )
    if not (lengths or set(instruments) & {"tracker", "wire"}):
        note("Much of that is the robot's size, which a wire, or contacts with --lengths, would show.")
    assumed, two_branches = _assumed(args, stations), listing is not robot.chain
    deliver_runs(args, replace(workspace, chain=listing), plan, robot.file, assumed, two_branches)


def _stations(args: argparse.Namespace, robot: Robot, instruments: Collection[str]) -> Iterator[Station]:
    if set(CAMERAS) & set(instruments):
        yield view_from(args, robot, "images" in instruments)
    if "wire" in instruments:
        yield from wires_from(args, robot)
    stand_off = STAND_OFF if args.stand_off is None else args.stand_off
    yield from (replace(each, stand_off=stand_off) for each in fixtures_from(args, robot, instruments))


def _refuse_what_cannot_work(args: argparse.Namespace, robot: Robot, stations: list[Station]) -> None:
    if args.pattern != "calibration" or args.orientation_noise_deg:
        flag = "--orientation-noise-deg" if args.pattern == "calibration" else f"--pattern {args.pattern}"
        raise InputError(f"{flag} is for a tracker alone, without --instrument or --instrument-link.")
    if args.candidates and any(isinstance(station, Fixture) for station in stations):
        raise InputError("Given poses do not touch the fixtures. Plan contacts without --candidates.")
    if (runs := len({station.run for station in stations})) > 1 and not (args.out or args.json):
        raise InputError(f"The plan has {runs} runs, with a table for each. Name them with --out FILE.")
    if robot.carrier and args.tracker:
        raise InputError("The view of a tracker that moves cannot be checked. Leave out --tracker.")
    if robot.carrier and (args.plot or args.markers):
        raise InputError("A plan for two branches cannot be drawn. Leave out --plot and --markers.")


def _candidates(args: argparse.Namespace, robot: Robot) -> Array | None:
    if not args.candidates:
        return None
    table = read_trajectory(args.candidates, robot.chain, table_options(args), robot.carrier)
    note(*table.notes)
    return Mechanism.nominal(robot.chain, robot.carrier).joints(table.poses)


def _assumed(args: argparse.Namespace, stations: list[Station]) -> str:
    """The flags that would give the places that the user left out."""
    flags = []
    for station in stations:
        if isinstance(station, CameraView):
            frames = station.tip_from_target, station.link_from_setup
            for part, pose in zip(("camera", "board"), frames if station.mount == "hand" else frames[::-1]):
                if not getattr(args, f"{part}_pose"):
                    flags.append(_flag(f"{part}-pose", *pose[:3, 3], *to_rpy(pose)))
        elif not (isinstance(station, Reflector) or args.target_offset):
            flags.append(_flag("target-offset", *station.target))
        if isinstance(station, Wire):
            flags += [] if args.anchor else [_flag("anchor", *station.anchor)]
            flags += [] if args.wire_length else [_flag("wire-length", *station.length)]
        if isinstance(station, Fixture):
            flag = FLAG_OF_FIXTURE[next(name for name, type in FIXTURES.items() if type == station.type)]
            size = {"point": [], "plane": [2 * station.size], "sphere": [station.size]}[station.type]
            flags += [] if getattr(args, flag) else [_flag(flag, *station.centre, *size)]
    return " ".join(dict.fromkeys(flags))


def _flag(name: str, *values: float) -> str:
    return f"--{name}={','.join(f'{round(value, 3) + 0.0:g}' for value in values)}"
