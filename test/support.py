"""What many tests share: the shipped and vendor robots, real data, and Pinocchio as the oracle."""

import importlib.util
import os
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from robocal_ros.io.robots.load import load_robot
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = ["industrial6", "ur_type", "arm7", "scara", "scorbot"]
REAL_SETS = ["ur5_jacobi", "wam_jacobi", "ur10_ipa_random", "ur10_ipa_cubes"]


def require(condition, what):
    """Skip a test whose prerequisite is missing; in CI, fail it."""
    if not condition:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def shipped_path(name):
    return ROOT / "urdf" / f"{name}.urdf"


@cache
def shipped(name):
    return load_robot(shipped_path(name))


def real_data(name):
    """The folder of one real data set; docs/accuracy.md says where the sets come from."""
    folder = Path(os.environ.get("ROBOCAL_DATA", ROOT.parent / "shared" / "data")) / name
    require(folder.is_dir(), f"the real data set {name}: set ROBOCAL_DATA")
    return folder


def package_file(package, relative):
    """A file inside an installed package, without importing it."""
    return Path(importlib.util.find_spec(package).submodule_search_locations[0]) / relative


def random_q(chain, count, seed=0):
    return np.random.default_rng(seed).uniform(*chain.span, (count, len(chain.joint_names)))


def pinocchio_poses(urdf_text, chain, q):
    """base_from_tip by Pinocchio, from URDF text alone; `chain` only names the links and joints."""
    import pinocchio as pin

    model = pin.buildModelFromXML(urdf_text)
    data = model.createData()
    base, tip = (model.getFrameId(link, pin.FrameType.BODY) for link in (chain.base, chain.tip))
    poses = []
    for row in np.atleast_2d(q):
        values, full = dict(zip(chain.joint_names, row)), pin.neutral(model)
        for joint in chain.moving:
            rule = joint.mimic
            value = rule.multiplier * values[rule.joint] + rule.offset if rule else values[joint.name]
            slot = model.joints[model.getJointId(joint.name)]
            full[slot.idx_q : slot.idx_q + slot.nq] = (
                [np.cos(value), np.sin(value)] if slot.nq == 2 else value
            )
        pin.framesForwardKinematics(model, data, full)
        poses.append((data.oMf[base].inverse() * data.oMf[tip]).homogeneous)
    return np.array(poses)


def simulated(name="industrial6", count=100, seed=0, robot=None, **tracker):
    """A shipped arm's chain, a hidden true robot, and samples of it; `robot` holds options for the truth."""
    chain = shipped(name).chain
    truth = hidden_model(chain, seed, **(robot or {}))
    return chain, truth, measure(truth, random_poses(truth, count, seed), seed=seed, **tracker)


def true_rms(model, truth, count=300):
    """The RMS distance between a model's targets and the true ones, at fresh poses."""
    poses = random_poses(truth, count, seed=10_000)
    return np.sqrt(np.mean(np.sum((model.predict(poses) - truth.predict(poses))[:, :3, 3] ** 2, axis=1)))


def continuous_wrist():
    """The text of industrial6 with a last joint that turns without end, as a UR3e's does."""
    return shipped("industrial6").text.replace('"joint_6" type="revolute"', '"joint_6" type="continuous"')
