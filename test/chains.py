"""Chains for the tests of conventions: awkward random ones, vendors' arms, and typed tables."""

from dataclasses import replace

import numpy as np
import yaml
from support import package_file

from robocal_ros.io.robots.convention_reader import parse_table
from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.transforms import from_quaternion, from_rotvec

RELATIONS = ("skew", "intersecting", "parallel", "antiparallel", "collinear")
_COMPAS = "data/robot_library/{}/urdf/robot_description.urdf"
VENDORS = {
    "ur5": ("compas_fab", _COMPAS.format("ur5_robot"), "tool0"),
    "ur10e": ("compas_fab", _COMPAS.format("ur10e_robot"), "tool0"),
    "irb120": ("compas_fab", _COMPAS.format("abb_irb120_3_58"), "tool0"),
    "irb4600": ("compas_fab", _COMPAS.format("abb_irb4600_40_255"), "tool0"),
    "panda": ("compas_fab", _COMPAS.format("panda"), "panda_rightfinger"),
    "gantry": ("compas_fab", _COMPAS.format("rfl"), "robot11_tool0"),
    "irb140": ("rtbdata", "xacro/abb_irb140_description/urdf/irb140.urdf", "tool0"),
    "kr16": ("rtbdata", "xacro/kuka_description/kuka_kr16/urdf/kr16_2.urdf", "tool0"),
    "kr210": ("rtbdata", "xacro/kuka_description/kuka_kr210/urdf/kr210l150.urdf", "tool0"),
    "iiwa": ("rtbdata", "xacro/kuka_description/kuka_lbr_iiwa/urdf/lbr_iiwa_14_r820.urdf", "tool0"),
    "puma": ("rtbdata", "xacro/unimation_puma560_description/urdf/puma560_robot.urdf", "link7"),
    "al5d": ("rtbdata", "xacro/lynxmotion_al5d_description/urdf/al5d_robot.urdf", "link4"),
}


def vendor_path(name):
    return package_file(*VENDORS[name][:2])


def vendor(name):
    return load_robot(vendor_path(name), tip=VENDORS[name][2])


def random_chain(relations, slides, seed):
    """Each axis stands to the one before as `relations` says, in frames that are turned any way."""
    rng, joints, before = np.random.default_rng(seed), [], np.array([0.0, 0.0, 1.0])
    for i, (relation, prismatic) in enumerate(zip(relations, slides)):
        on_axis = relation in ("intersecting", "collinear")
        origin = from_quaternion(
            rng.uniform(-0.4, 0.4, 1 if on_axis else 3) * (before if on_axis else 1), rng.normal(size=4)
        )
        axis = rng.normal(size=3) if relation in ("skew", "intersecting") else origin[:3, :3].T @ before
        before = axis / np.linalg.norm(axis) * (-1 if relation == "antiparallel" else 1)
        kind, limit = ("prismatic", 0.3) if prismatic else ("revolute", 3.0)
        joints.append(Joint(f"j{i}", kind, f"l{i}", f"l{i + 1}", origin, before, -limit, limit, 1.0))
    flange = from_quaternion(rng.uniform(-0.2, 0.2, 3), rng.normal(size=4))
    return Chain("random", (*joints, Joint("flange", "fixed", joints[-1].child, "tip", flange)))


def tilted(chain, size, seed=0):
    """The chain with every moving joint's origin off by about `size`, in metres and radians."""
    errors = np.random.default_rng(seed).normal(0, size, (len(chain.moving), 2, 3))
    return chain.with_origins({j.name: j.origin @ from_rotvec(*e) for j, e in zip(chain.moving, errors)})


def typed(rows, convention="dh", **head):
    return parse_table(yaml.safe_dump({"convention": convention, "joints": rows, **head}), "table")


def renamed(chain, old, new):
    """The chain with one joint or link called otherwise."""
    keys = ("name", "parent", "child")
    joints = (replace(j, **{key: new for key in keys if getattr(j, key) == old}) for j in chain.joints)
    return replace(chain, joints=tuple(joints))
