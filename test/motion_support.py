"""Calibrated robots, sweeps and independent error measures for the tests of frames and motion."""

from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import numpy as np
from scipy.spatial.transform import Rotation
from support import pinocchio_poses, shipped

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.storage.folder import calibrated_urdf
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

WORKING = {
    "industrial6": [0.2, 0.3, 0.2, 0.3, 1.0, 0.2],
    "ur_type": [0.2, -1.2, 1.4, -1.0, 1.2, 0.2],
    "arm7": [0.2, 0.7, 0.3, -1.2, 0.2, 0.9, 0.1],
    "scara": [0.3, 1.3, 0.1, 0.2],
    "scorbot": [0.3, -0.8, 1.2, -0.6, 0.2],
}
"""A pose of each shipped robot that is far from singularities and limits."""


@cache
def cell(name):
    """A robot with errors of 1 mm and 0.1°, calibrated from noisy samples."""
    robot = shipped(name)
    truth = hidden_model(robot.chain, 0)
    calibration = calibrate(robot.chain, measure(truth, random_poses(truth, 150)), "geometric")
    urdf = calibrated_urdf(calibration, robot)
    return SimpleNamespace(
        robot=robot,
        chain=robot.chain,
        truth=truth,
        calibration=calibration,
        home=np.array(WORKING[name]),
        nominal=lambda q: pinocchio_poses(robot.text, robot.chain, q),
        real=lambda q: pinocchio_poses(urdf, robot.chain, q),
    )


def with_model(name, model):
    """A trusted calibration that holds exactly this model."""
    return replace(cell(name).calibration, model=model, root=np.zeros((1, len(model.values))))


def loop(name, count=60, size=0.25):
    """A closed joint path about the working pose."""
    home, slides = np.array(WORKING[name]), cell(name).chain.prismatic
    phase = np.linspace(0, 2 * np.pi, count)[:, None] + np.arange(len(home))
    return home + size * np.where(slides, 0.2, 1) * np.sin(phase)


def gaps(a, b):
    """The distances and the angles between two stacks of poses."""
    turns = Rotation.from_matrix(a[:, :3, :3] @ b[:, :3, :3].transpose(0, 2, 1))
    return np.linalg.norm((a - b)[:, :3, 3], axis=1), turns.magnitude()


def largest_step(q):
    return np.abs(np.diff(q, axis=0)).max()


def swept(truth, home, joints=(0, 1), travel=1.5, count=12, **tracker):
    """Samples in which each of these joints moves alone, seen on every reflector."""
    chain, rows = truth.nominal, []
    for joint in joints:
        q = np.tile(np.array(home, float), (count, 1))
        q[:, joint] += np.linspace(-0.5, 0.5, count) * travel * (0.1 if chain.prismatic[joint] else 1)
        rows.append(q)
    q, labels = np.vstack(rows).repeat(len(truth.targets), axis=0), list(truth.targets) * count * len(joints)
    return measure(truth, make_poses(chain.joint_names, q, target=labels), **tracker)


def simple_urdf(*joints):
    """A chain from (type, origin xyz, axis, extra XML) entries; a fixed joint leads to the tip."""
    parts = ['<robot name="arm"><link name="l0"/>']
    for i, (kind, xyz, axis, extra) in enumerate([*joints, ("fixed", "0.2 0 0.1", "0 0 1", "")], 1):
        parts.append(
            f'<link name="l{i}"/><joint name="j{i}" type="{kind}"><parent link="l{i - 1}"/>'
            f'<child link="l{i}"/><origin xyz="{xyz}"/><axis xyz="{axis}"/>{extra}'
            '<limit lower="-3" upper="3" effort="1" velocity="1"/></joint>'
        )
    return "".join([*parts, "</robot>"])
