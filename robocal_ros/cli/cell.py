"""robocal cell: start the nodes, as cell.launch.xml and sim.launch.xml do, or give them work."""

import argparse
import re
import time
from collections.abc import Callable

from robocal_ros.cli.flags.collisions import add_collision_flags, collision_parameters
from robocal_ros.cli.flags.common import add_robot
from robocal_ros.cli.flags.nodes import add_node_flags, configs, node_parameters
from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.cli.flags.unattended import add_unattended_flags, check_unattended_flags, goal_fields
from robocal_ros.cli.output import console as output
from robocal_ros.errors import InputError
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.nodes.clients.launcher import NODES, THIS_MACHINE, Launcher, environment, require_ros
from robocal_ros.signals import stop_signals
from robocal_ros.vision.board import DEFAULT_BOARD

TOPICS = {
    "joint_states": "joint_states",
    "robot_description": "robot_description",
    "tracker_point": "tracker/point",
    "tracker_pose": "tracker/pose",
    "camera_pose": "camera/pose",
    "camera_image": "camera/image",
    "camera_info": "camera/camera_info",
    "wire_range": "wire/range",
    "joint_trajectory": "joint_trajectory",
}
_FOR_AUTO = ("capture", "identification", "simulator")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--sim", action="store_true", help="also start a simulated robot and instrument")
    add_robot(parser, required=False)
    parser.add_argument("--namespace", type=_graph_name, default="robocal", help="default: robocal")
    parser.add_argument("--enable-motion", action="store_true", help="let the nodes command the robot")
    meaning = "move through NS/follow_joint_trajectory, and not through the topic"
    parser.add_argument("--controller", type=_namespace, metavar="NS", help=meaning)
    add_node_flags(parser)
    add_collision_flags(parser, for_nodes=True)
    for flag, topic in TOPICS.items():
        meaning = f"default: {topic} in the namespace"
        kind = _description_topic if flag == "robot_description" else _graph_name
        parser.add_argument("--" + flag.replace("_", "-"), type=kind, metavar="TOPIC", help=meaning)
    running = parser.add_argument_group("instead of starting nodes, use those that are running")
    running.add_argument("--run-plan", metavar="TABLE", help="move through these poses and capture at each")
    running.add_argument("--target", default="", help="the reflector that the plan is measured with")
    running.add_argument("--setup", default="", help="the instrument position that it is measured from")
    running.add_argument("--identify", action="store_true", help="calibrate from the captured samples")
    add_unattended_flags(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    check_unattended_flags(args)
    require_ros()
    with environment(THIS_MACHINE if args.sim else {}), stop_signals() as stop:
        if args.auto and not (args.sim or args.enable_motion):
            return _auto_in_running_cell(args, stop)
        return _use(args, stop) if args.run_plan or args.identify else _serve(args, stop)


def _serve(args: argparse.Namespace, stop: list[int]) -> int:
    remap = {topic: instead for flag, topic in TOPICS.items() if (instead := getattr(args, flag))}
    if args.sim and (remap or args.controller):
        raise InputError("A simulated cell keeps to its own topics, so that it cannot reach a real robot.")
    if args.sim and args.instrument == "image":
        args.board = args.board or str(DEFAULT_BOARD)
    values = (
        node_parameters(args) | collision_parameters(args) | {"enable_motion": args.sim or args.enable_motion}
    )
    if args.controller:
        values["controller"] = args.controller
    if args.sim:
        values.setdefault("data_folder", "~/.ros/robocal_sim")
        values["controller"] = "simulator"
    files = configs(args, "sim" if args.sim else "cell")
    if args.sim and args.auto:
        files.insert(1, share_path("config/sim_auto.yaml"))
        values["urdf"] = share_path("urdf/industrial6_cell.xacro")
    if args.urdf:
        load_robot(args.urdf, args.base, args.tip, args.instrument_link)  # One message, not one a node.
        values["urdf"] = args.urdf
    with Launcher(args.namespace, files) as launcher:
        for name in NODES if args.sim else NODES[:-1]:
            if not args.auto or name in _FOR_AUTO:
                launcher.start(name, remap, **values)
        output.note(
            f"Started {', '.join(launcher.processes)} in /{args.namespace.strip('/')}. Ctrl-C stops them."
        )
        if args.auto:
            return _auto(args, stop, launcher.check)
        while not stop:
            launcher.check()
            time.sleep(0.1)
    return 0


def _auto_in_running_cell(args: argparse.Namespace, stop: list[int]) -> int:
    given = [getattr(args, flag) for flag in ("urdf", "controller", "config", *TOPICS)]
    if any(given) or node_parameters(args) or collision_parameters(args):
        raise InputError(
            "To start the nodes and move the robot, add --enable-motion. To use nodes that are running, "
            "leave out the flags that would set them up."
        )
    return _auto(args, stop, lambda: None)


def _auto(args: argparse.Namespace, stop: list[int], watch: Callable[[], None]) -> int:
    from robocal_ros.nodes.clients.client import Client, succeeded
    from robocal_ros.nodes.clients.requests import calibrate_cell

    with Client(args.namespace, stop, watch) as client, output.progress() as progress:
        result = calibrate_cell(client, progress, **goal_fields(args))
    if result.success:
        print(result.message)
    if result.folder:
        print(f"Saved in {result.folder}")
    succeeded(result)
    return 0


def _use(args: argparse.Namespace, stop: list[int]) -> int:
    from robocal_ros.nodes.clients.client import Client, succeeded
    from robocal_ros.nodes.clients.requests import announce_anchor, cell_robot, identify, run_plan

    for name in collision_parameters(args):
        raise InputError(f"Running nodes keep their parameter {name}. Give its flag when you start them.")
    with Client(args.namespace, stop) as client:
        if args.run_plan:
            from robocal_ros.io.tables.read import read_trajectory

            robot = load_robot(args.urdf, args.base, args.tip) if args.urdf else cell_robot(client)
            plan = read_trajectory(args.run_plan, robot.chain, table_options(args))
            for note in plan.notes:
                output.note(note)
            announce_anchor(client, plan.labels("anchor"))
            with output.progress() as progress:
                result = run_plan(client, plan.poses, progress, args.target, args.setup, plan.via)
            if result.missed:
                output.warn(f"These poses gave no sample: {', '.join(map(str, result.missed))}.")
            print(succeeded(result).message)
        if args.identify:
            result = identify(client)
            print(f"{result.message}\nSaved in {result.folder}")
    return 0


def _namespace(text: str) -> str:
    """MotoROS2's action is in the root namespace."""
    return text if text == "/" else _graph_name(text)


def _description_topic(text: str) -> str:
    try:
        return _graph_name(text)
    except argparse.ArgumentTypeError as error:
        raise argparse.ArgumentTypeError(
            f"'{text}' is no topic's name. Give a file as --urdf FILE"
        ) from error


def _graph_name(text: str) -> str:
    if not re.fullmatch(r"/?[A-Za-z_]\w*(/[A-Za-z_]\w*)*", text, re.ASCII):
        raise argparse.ArgumentTypeError(f"'{text}' is not a ROS name: use letters, digits, '_' and '/'")
    return text
