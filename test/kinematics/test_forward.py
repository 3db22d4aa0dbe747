import numpy as np
import pytest
from support import SHIPPED, pinocchio_poses, random_q, shipped

from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.forward import forward_kinematics, jacobian
from robocal_ros.kinematics.transforms import pose_error


def random_robot(seed):
    """Joints of every kind, with skew axes of any length, one of which mimics the first."""
    rng = np.random.default_rng(seed)
    kinds = [
        "revolute",
        *rng.choice(["revolute", "continuous", "prismatic", "fixed"], 6),
        "revolute",
        "fixed",
    ]
    parts = ['<robot name="random"><link name="l0"/>']
    for i, kind in enumerate(kinds):
        xyz, rpy, axis = (" ".join(map(str, row)) for row in rng.normal(size=(3, 3)))
        mimic = '<mimic joint="j0" multiplier="-0.5" offset="0.2"/>' * (i == 7)
        parts.append(
            f'<link name="l{i + 1}"/><joint name="j{i}" type="{kind}">'
            f'<parent link="l{i}"/><child link="l{i + 1}"/>'
            f'<origin xyz="{xyz}" rpy="{rpy}"/><axis xyz="{axis}"/>{mimic}'
            '<limit lower="-2" upper="2" effort="1" velocity="1"/></joint>'
        )
    return parse_robot("".join(parts) + "</robot>")


@pytest.fixture(params=[*SHIPPED, *range(6)])
def robot(request):
    return shipped(request.param) if isinstance(request.param, str) else random_robot(request.param)


def test_poses_agree_with_pinocchio(robot):
    q = random_q(robot.chain, 20)
    np.testing.assert_allclose(
        forward_kinematics(robot.chain, q), pinocchio_poses(robot.text, robot.chain, q), atol=1e-12
    )


def test_jacobian_agrees_with_finite_differences(robot):
    q = random_q(robot.chain, 1)[0]
    steps = 1e-6 * np.eye(len(q))
    change = pose_error(
        forward_kinematics(robot.chain, q + steps), forward_kinematics(robot.chain, q - steps)
    )
    np.testing.assert_allclose(jacobian(robot.chain, q), change.T / 2e-6, atol=1e-7)
