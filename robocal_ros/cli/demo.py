"""robocal demo: calibrate a simulated cell through the ROS nodes, and correct a path."""

import argparse
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from robocal_ros.calibration.measurements.samples import Poses, make_poses
from robocal_ros.cli.demo_offline import print_result, run_offline
from robocal_ros.cli.flags.common import whole
from robocal_ros.cli.output import console as output
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.storage.folder import check_destination, load_calibration
from robocal_ros.io.storage.shelf import copy_calibration
from robocal_ros.kinematics.chain import Chain
from robocal_ros.nodes.clients.launcher import NODES, Launcher, has_ros, private_domain
from robocal_ros.signals import stop_signals
from robocal_ros.simulation.demo import PathErrors, demo_path, path_errors
from robocal_ros.simulation.robot import hidden_model

_NAMESPACE = "robocal_demo"
_FAST: dict[str, Any] = {
    "time_scale": 20,
    "rate": 30,
    "delay": 0.02,
    "enable_motion": True,
    "max_joint_speed": 5,
    "controller": "simulator",
    "timeout": 60,
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", metavar="CAL", default="robocal-demo", help="default: robocal-demo")
    parser.add_argument("--seed", type=whole(0, 2**31), default=0, help="picks the robot's hidden errors")
    parser.add_argument("--offline", action="store_true", help="do without the ROS nodes")
    meaning = "a camera on the hand sees rendered images of a board (default: tracker)"
    parser.add_argument("--instrument", choices=("tracker", "camera"), default="tracker", help=meaning)


def run(args: argparse.Namespace) -> int:
    with_nodes = not args.offline and has_ros()
    if not (args.offline or with_nodes):
        output.note("ROS 2 is not installed here, so this is the offline demo, without the nodes.")
    if args.instrument == "camera":
        from robocal_ros.cli.demo_camera import run_camera_demo

        print_result(run_camera_demo(args.out, args.seed, with_nodes), args.out, "camera")
    elif with_nodes:
        print_result(_run_cell(args.out, args.seed), args.out)
    else:
        print_result(*run_offline(args.out, args.seed))
    return 0


def _run_cell(out: str, seed: int) -> PathErrors:
    from robocal_ros.nodes.clients import requests
    from robocal_ros.nodes.clients.client import Client, succeeded

    check_destination(out)
    urdf = share_path("urdf/industrial6.urdf")
    chain = load_robot(urdf).chain
    path = demo_path(chain)
    with TemporaryDirectory() as data, private_domain(), stop_signals() as stop:
        print(f"Starting the ROS nodes {', '.join(NODES)}.", flush=True)
        with Launcher(_NAMESPACE, quiet=True) as launcher, Client(_NAMESPACE, stop, launcher.check) as client:
            for name in NODES:
                launcher.start(name, urdf=urdf, data_folder=data, seed=seed, **_FAST)
            with output.progress() as progress:
                captured = succeeded(requests.run_plan(client, _plan(chain, seed), progress))
            print(f"capture: {captured.message}", flush=True)
            print(f"base_frame: {requests.fit_base_frame(client).message}", flush=True)
            identified = requests.identify(client)
            print(f"identification: {identified.message}", flush=True)
            corrected, message = requests.correct_trajectory(client, path)
            print(f"corrector: {message}\n", flush=True)
        copy_calibration(identified.folder, out)
    return path_errors(hidden_model(chain, seed), load_calibration(out).model, path.q, corrected)


def _plan(chain: Chain, seed: int) -> Poses:
    """A sweep of each of the first two joints, for the base frame, then poses all over."""
    lower, upper = chain.span
    shares = np.full((2, 5, len(lower)), 0.6)
    shares[0, :, 0] = shares[1, :, 1] = np.linspace(0.1, 0.9, 5)
    anywhere = np.random.default_rng(seed).random((50, len(lower)))
    return make_poses(chain.joint_names, lower + (upper - lower) * np.vstack([*shares, anywhere]))
