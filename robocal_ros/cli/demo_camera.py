"""The demo with a camera on the hand: from rendered images of a board to a corrected path."""

from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.image import image_samples
from robocal_ros.calibration.measurements.samples import Poses
from robocal_ros.cli.output import console as output
from robocal_ros.correction.correct import correct
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import Robot, load_robot
from robocal_ros.io.storage.folder import check_destination, load_calibration, save_calibration
from robocal_ros.io.storage.shelf import copy_calibration
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.clients.launcher import Launcher, private_domain
from robocal_ros.signals import stop_signals
from robocal_ros.simulation.camera import CameraRig, camera_rig
from robocal_ros.simulation.demo import PathErrors, camera_path, camera_path_errors, camera_plan
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.sensor_streams import image_view
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.detection import find_corners
from robocal_ros.vision.opencv import library
from robocal_ros.vision.rendering import SIMULATED_CAMERA, render

_NAMESPACE = "robocal_demo"
_NODES = ("capture", "identification", "corrector", "simulator")
_POSES = 40
_FAST: dict[str, Any] = {
    "board": str(DEFAULT_BOARD),
    "instrument": "camera",
    "time_scale": 5,
    "rate": 30,
    "delay": 0.1,
    "enable_motion": True,
    "max_joint_speed": 5,
    "controller": "simulator",
    "timeout": 60,
}


def run_camera_demo(out: str, seed: int, with_nodes: bool) -> PathErrors:
    """Save a calibration folder at `out`, and return the camera's true errors along the path."""
    library()
    check_destination(out)
    robot = load_robot(share_path("urdf/industrial6.urdf"))
    rig = camera_rig(hidden_model(robot.chain, seed), seed, view=image_view(robot.chain))
    plan = camera_plan(robot.chain, _POSES, seed)
    path = camera_path(plan)
    corrected = (
        _by_nodes(robot, plan, path, out, seed) if with_nodes else _offline(robot, rig, plan, path, out)
    )
    return camera_path_errors(rig, load_calibration(out).model, path.q, corrected)


def _by_nodes(robot: Robot, plan: Poses, path: Poses, out: str, seed: int) -> Array:
    from robocal_ros.nodes.clients import requests
    from robocal_ros.nodes.clients.client import Client, succeeded

    with TemporaryDirectory() as data, private_domain(), stop_signals() as stop:
        print(f"Starting the ROS nodes {', '.join(_NODES)}.", flush=True)
        with Launcher(_NAMESPACE, quiet=True) as launcher, Client(_NAMESPACE, stop, launcher.check) as client:
            for name in _NODES:
                launcher.start(name, urdf=robot.file, data_folder=data, seed=seed, **_FAST)
            with output.progress() as progress:
                print(f"capture: {succeeded(requests.run_plan(client, plan, progress)).message}", flush=True)
            identified = requests.identify(client)
            print(f"identification: {identified.message}", flush=True)
            corrected, message = requests.correct_trajectory(client, path)
            print(f"corrector: {message}\n", flush=True)
        copy_calibration(identified.folder, out)
    return corrected


def _offline(robot: Robot, rig: CameraRig, plan: Poses, path: Poses, out: str) -> Array:
    rng, plan = np.random.default_rng(0), plan.take(rig.sees(plan))
    images = (render(DEFAULT_BOARD, SIMULATED_CAMERA, pose, rng) for pose in rig.camera_from_board(plan))
    corners = np.array([find_corners(image, DEFAULT_BOARD) for image in images])
    samples = image_samples(plan, corners, DEFAULT_BOARD, SIMULATED_CAMERA.size, SIMULATED_CAMERA)
    with output.progress() as progress:
        calibration = calibrate(robot.chain, samples, progress=progress)
    save_calibration(out, calibration, robot)
    motion = correct(calibration, path.q, time=path.time).require_feasible()
    for warning in motion.warnings:
        output.warn(warning)
    return motion.q
