"""`robocal plan`: the poses to measure."""

import argparse
from dataclasses import replace
from typing import Any

import numpy as np

from robocal_ros.assessment.cube import find_cube
from robocal_ros.assessment.forecast import Forecast
from robocal_ros.assessment.planning import MAX_POSES, plan_poses
from robocal_ros.assessment.route import Route, connect
from robocal_ros.assessment.sensors.names import instruments_in
from robocal_ros.assessment.sensors.reflector import Reflector
from robocal_ros.assessment.sweeps import plan_sweeps
from robocal_ros.assessment.workspace import Tracker, Workspace
from robocal_ros.cli import plan_sensors
from robocal_ros.cli.flags.collisions import add_collision_flags, with_scene
from robocal_ros.cli.flags.common import add_robot, bounded, numbers, whole
from robocal_ros.cli.flags.stations import add_station_flags, refuse_idle_flags
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.flags.workspace import add_workspace_flags, read_joints, workspace_from
from robocal_ros.cli.output.console import note, progress
from robocal_ros.cli.output.plan import add_plan_output, deliver_plan
from robocal_ros.collision.roadmap import way_out
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.checks import require_metres, require_near_tip
from robocal_ros.kinematics.transforms import Array

_COUNTS = {"calibration": 60, "sweeps": 12, "iso9283": 30}
_ONLY_FOR = {
    "task": ("calibration",),
    "candidates": ("calibration",),
    "sweep_joints": ("sweeps",),
    "side": ("iso9283",),
}

_Result = tuple[Route, dict[str, Any]]


def configure(parser: argparse.ArgumentParser) -> None:
    add_robot(parser)
    add = parser.add_argument
    add(
        "--pattern",
        choices=_COUNTS,
        default="calibration",
        help="what the poses are for (default: calibration)",
    )
    add(
        "--count",
        type=whole(1, MAX_POSES),
        help="poses (default: 60); poses a sweep (12); or ISO cycles (30)",
    )
    add(
        "--target-offset",
        metavar="X,Y,Z",
        type=numbers(3),
        help="the reflector, hook or probe in the tip link, roughly, in m",
    )
    add(
        "--start",
        metavar="Q",
        type=numbers(),
        help="where the robot stands; sweeps cross it, and it is a cube's centre",
    )
    add_plan_output(parser)
    add = parser.add_argument_group("calibration poses").add_argument
    add("--task", metavar="TABLE", help="joint values at which accuracy matters (default: the workspace)")
    add("--candidates", metavar="TABLE", help="known-safe joint values, to choose from alone")
    add("--noise-mm", type=bounded(1e-4, 100), help="per axis (default: 0.02, or the sensor's usual)")
    add("--orientation-noise-deg", type=bounded(1e-5, 10), help="per axis, if orientation is measured too")
    add = parser.add_argument_group("sweeps and the ISO 9283 cycle").add_argument
    add("--sweep-joints", metavar="N", type=whole(1), help="how many joints to sweep (default: 2)")
    add("--side", metavar="M", type=bounded(1e-3, 20), help="of the cube (default: the largest found)")
    add = parser.add_argument_group("the tracker's view").add_argument
    add("--tracker", metavar="X,Y,Z", type=numbers(3), help="its position in the base link, roughly, in m")
    add(
        "--target-direction",
        metavar="X,Y,Z",
        type=numbers(3),
        help="the reflector faces, in tip axes (0,0,1)",
    )
    add("--acceptance-deg", type=bounded(1, 180), help="the beam's largest angle to that direction (30)")
    add_station_flags(parser)
    plan_sensors.add_contact_flags(parser)
    add_workspace_flags(parser)
    add_collision_flags(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    for flag, patterns in _ONLY_FOR.items():
        if getattr(args, flag) is not None and args.pattern not in patterns:
            raise InputError(f"--{flag.replace('_', '-')} needs --pattern {' or '.join(patterns)}.")
    instruments = instruments_in(args.instrument)
    refuse_idle_flags(args, instruments, plan_sensors.ONLY_FOR)
    robot = load_robot(args.urdf, args.base, args.tip, args.instrument_link)
    chain, start = robot.chain, _start(args, both_branches(robot.chain, robot.carrier))
    if instruments != ("tracker",) or robot.carrier:
        reflector = (
            Reflector(_target(args, chain), _tracker(args), _noise(args))
            if "tracker" in instruments
            else None
        )
        plan_sensors.run(args, robot, instruments, args.count or _COUNTS["calibration"], start, reflector)
        return 0
    workspace = workspace_from(args, chain, _target(args, chain), known_safe=bool(args.candidates))
    workspace = with_scene(args, robot, replace(workspace, tracker=_tracker(args)))
    if start is not None and workspace.scene:  # Refuse a start with no way out before the search, not after.
        way_out(workspace.scene, start, workspace.bounds, np.random.default_rng(args.seed))
    planner = {"calibration": _calibration, "sweeps": _sweeps, "iso9283": _cycle}[args.pattern]
    route, figures = planner(args, workspace, args.count or _COUNTS[args.pattern], start)
    deliver_plan(args, workspace, route, figures, robot.file)
    return 0


def _start(args: argparse.Namespace, chain: Chain) -> Array | None:
    if not args.start:
        return None
    names, q = chain.joint_names, np.array(args.start)
    if len(q) != len(names):
        raise InputError(f"--start needs {len(names)} values, in radians or metres: {', '.join(names)}.")
    _require_allowed(Workspace(chain), q)
    return q


def _require_allowed(workspace: Workspace, start: Array) -> None:
    if objection := workspace.objections(start[None])[0]:
        raise UntrustedError(
            f"--start is ruled out by {objection}. Choose another pose, in radians or metres."
        )


def _target(args: argparse.Namespace, chain: Chain) -> Array:
    if args.target_offset:
        require_near_tip("--target-offset", args.target_offset, chain)
        return np.array(args.target_offset)
    offset = max(round(0.04 * chain.reach, 2), 0.01)
    note(f"Assuming the reflector at {offset},{offset},{offset} m in {chain.tip}; --target-offset sets it.")
    return np.full(3, offset)


def _noise(args: argparse.Namespace) -> float:
    return Reflector.noise if args.noise_mm is None else float(args.noise_mm) / 1e3


def _tracker(args: argparse.Namespace) -> Tracker | None:
    if not args.tracker:
        if args.target_direction or args.acceptance_deg:
            raise InputError(
                "--target-direction and --acceptance-deg need the tracker's position: --tracker X,Y,Z."
            )
        return None
    require_metres("--tracker", np.array(args.tracker), 160.0)
    direction = np.array(args.target_direction or (0.0, 0.0, 1.0))
    if not 1e-9 < np.abs(direction).max() < 1e9:
        raise InputError("--target-direction must be a direction, such as 0,0,1.")
    return Tracker(np.array(args.tracker), direction, np.radians(args.acceptance_deg or 30.0))


def _calibration(args: argparse.Namespace, workspace: Workspace, count: int, start: Array | None) -> _Result:
    rng = np.random.default_rng([args.seed, 1])
    task, candidates = (read_joints(path, workspace.chain, args) for path in (args.task, args.candidates))
    where = "task" if args.task else "candidates" if args.candidates else "workspace"
    task = candidates if task is None else task
    # Accuracy matters also where the tracker cannot see.
    unseen, drawn = replace(workspace, tracker=None), 1500 if workspace.scene else 3000
    task = unseen.draw(drawn, rng) if task is None else rng.permutation(task)[:5000]
    turn = args.orientation_noise_deg and np.radians(args.orientation_noise_deg)
    forecast = Forecast(workspace.chain, workspace.target, task, _noise(args), turn)
    with progress() as report:
        plan = plan_poses(workspace, forecast, count, candidates, args.seed, report, start)
    note(
        f"With noise of {1e3 * forecast.noise:g} mm, expect an RMS error of {1e3 * plan.error:.3g} mm over "
        f"the {where}; {count} random poses would give {1e3 * plan.random_error:.3g} mm. "
        "This counts geometric errors only."
    )
    return plan.route, {"predicted_rms_mm": 1e3 * plan.error, "random_rms_mm": 1e3 * plan.random_error}


def _sweeps(args: argparse.Namespace, workspace: Workspace, count: int, start: Array | None) -> _Result:
    most = len(workspace.chain.joint_names)
    joints = args.sweep_joints or min(2, most)
    if joints > most or count < 5:
        raise InputError(f"Sweep at most {most} joints, with a --count of 5 or more poses each.")
    q = plan_sweeps(workspace, _centres(args, workspace, start), joints, count)
    return connect(workspace, q, start, args.seed), {}


def _cycle(args: argparse.Namespace, workspace: Workspace, count: int, start: Array | None) -> _Result:
    cube = find_cube(workspace, _centres(args, workspace, start), args.side)
    note(f"The cube's side is {cube.side:g} m. Start from the last pose, so that all cycles are alike.")
    return connect(workspace, cube.cycles(count), start, args.seed), {"side": cube.side}


def _centres(args: argparse.Namespace, workspace: Workspace, start: Array | None) -> Array:
    if start is None:
        return workspace.draw(200, np.random.default_rng(args.seed))
    _require_allowed(workspace, start)
    return start[None]
