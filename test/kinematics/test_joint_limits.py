"""Soft limits and locked joints, from the URDF to plans, moves and corrections."""

import re
import shutil

import numpy as np
import pytest
from support import ROOT, shipped
from urdf_text import joint, urdf

import robocal_ros as rc
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.urdf import parse_chain
from robocal_ros.kinematics.urdf_writer import chain_urdf
from robocal_ros.motion.timing import check_limits

INF = np.inf


def hard(lower, upper, rating=1):
    return f'<limit lower="{lower}" upper="{upper}" effort="{rating}" velocity="{rating}"/>'


def soft(lower, upper):
    return f'<safety_controller soft_lower_limit="{lower}" soft_upper_limit="{upper}" k_velocity="1"/>'


@pytest.mark.parametrize(
    ("kind", "inside", "expected"),
    [
        ("revolute", soft(-1, 1.5), (-1, 1.5)),
        ("prismatic", soft(-3, 0), (-2, 0)),
        ("revolute", '<safety_controller soft_upper_limit="1" k_velocity="1"/>', (-2, 1)),
        ("revolute", '<safety_controller k_velocity="1"/>', (-2, 2)),
        ("revolute", soft(0, 0), (-2, 2)),
        ("revolute", soft(1, 1), (1, 1)),
        ("revolute", soft(1, 0), (0.5, 0.5)),
        ("revolute", soft(3, 4), (2, 2)),
        ("revolute", hard(0, 0, rating=0) + soft(-1, 1), (-1, 1)),
        ("continuous", hard(1, 1) + soft(-1, 1), (-INF, INF)),
        ("revolute", hard(0.5, 0.5, rating=0), (0.5, 0.5)),
        ("prismatic", hard(0, 0), (0, 0)),
        ("revolute", hard(0, 0, rating=0), (-INF, INF)),
        ("revolute", '<limit effort="1" velocity="1"/>', (-INF, INF)),
        ("prismatic", hard(-1e16, 1e16), (-INF, INF)),
    ],
)
def test_the_range_of_a_joint(kind, inside, expected):
    chain = parse_chain(urdf(joint("base", "a"), joint("a", "b", kind, inside)))
    for each in (chain, parse_chain(chain_urdf(chain))):
        assert (each.limits[0][1], each.limits[1][1]) == expected
        assert each.locked.tolist() == [False, expected[0] == expected[1]]


def test_zeros_on_a_mimic_joint_do_not_lock_its_leader():
    chain = parse_chain(
        urdf(joint("base", "a"), joint("a", "b", inside=hard(0, 0) + '<mimic joint="to_a"/>'))
    )
    assert np.ravel(chain.limits[:2]).tolist() == [-2, 2]


def limited(name, changes):
    """The text of a shipped arm in which the <limit> of these joints, by index, is replaced."""
    tags = iter(range(99))
    return re.sub(r"<limit [^>]*>", lambda old: changes.get(next(tags), old[0]), shipped(name).text)


@pytest.mark.parametrize("rating", [0, 10])
def test_an_arm_exported_with_zeros_for_every_range_is_calibrated(robocal, tmp_path, rating):
    (tmp_path / "true.urdf").write_text(shipped("industrial6").text)
    (tmp_path / "cad.urdf").write_text(
        text := limited("industrial6", dict.fromkeys(range(6), hard(0, 0, rating)))
    )
    assert np.isinf(parse_robot(text).chain.limits[:2]).all()
    robocal("simulate", "--urdf", tmp_path / "true.urdf", "--count", 40, "--out", tmp_path / "run.csv")
    flags = "--model", "geometric", "--no-report", "--out", tmp_path / "cal"
    robocal("calibrate", tmp_path / "run.csv", "--urdf", tmp_path / "cad.urdf", *flags)
    assert rc.load_calibration(tmp_path / "cal").trusted


@pytest.fixture
def restricted(tmp_path):
    """The seven-axis arm with soft limits on its first joint, and its third locked."""
    (tmp_path / "arm.urdf").write_text(
        limited("arm7", {0: hard(-2.9, 2.9) + soft(-1, 0.8), 2: hard(0.3, 0.3)})
    )
    return tmp_path / "arm.urdf"


def test_plans_and_moves_keep_to_them(robocal, restricted, tmp_path):
    robocal("plan", "--urdf", restricted, "--count", 25, "--out", tmp_path / "plan.csv")
    chain = rc.load_robot(restricted).chain
    table = np.genfromtxt(tmp_path / "plan.csv", delimiter=",", names=True)
    q = np.column_stack([table[name] for name in chain.joint_names])
    assert -1 < q[:, 0].min() < q[:, 0].max() < 0.8 and (q[:, 2] == 0.3).all()
    check_limits(chain, q)
    for index, value in ((0, 0.9), (2, 0.31)):
        with pytest.raises(InputError, match=chain.joint_names[index]):
            check_limits(chain, np.where(np.arange(7) == index, value, q))


def test_a_correction_keeps_to_them(robocal, restricted, tmp_path):
    robocal("simulate", "--urdf", restricted, "--count", 60, "--out", tmp_path / "run.csv")
    flags = "--model", "geometric", "--no-report", "--out", tmp_path / "cal"
    robocal("calibrate", tmp_path / "run.csv", "--urdf", restricted, *flags)
    calibration = rc.load_calibration(tmp_path / "cal")
    q = np.linspace([0, 0.6, 0.3, -1.2, 0.4, 0.9, 0], [0.5, 0.8, 0.3, -1, 0.2, 1.1, 0.3], 5)
    followed = rc.follow(calibration, calibration.model.tip(q[:1]), q[1] * (np.arange(7) != 0))
    assert (followed.q[:, 2] == 0.3).all()
    for points in (q, q[:1]):
        motion = rc.correct(calibration, points)
        assert motion.feasible and (motion.q[:, 2] == 0.3).all()
    for index, value in ((0, 0.9), (2, 0.4)):
        motion = rc.correct(calibration, np.where(np.arange(7) == index, value, q))
        assert not motion.feasible and motion.breaches["position_limit"].all()


def test_a_calibration_stored_without_soft_limits_takes_them_from_its_urdf(tmp_path):
    folder = shutil.copytree(ROOT / "test/stored/version1", tmp_path / "cal")
    before, file = rc.load_calibration(folder), folder / "robot.urdf"
    file.write_text(file.read_text().replace("<limit ", soft(-0.5, 9) + "<limit ", 1))
    after, q = rc.load_calibration(folder), np.array([before.range.lower, before.range.upper])
    lower, upper, _ = before.model.nominal.limits
    np.testing.assert_array_equal(after.model.nominal.limits[:2], [[-0.5, *lower[1:]], upper])
    np.testing.assert_array_equal(after.model.tip(q), before.model.tip(q))
    assert not rc.correct(before, q[0] / 2).breaches["position_limit"].any()
    assert rc.correct(after, q[0] / 2).breaches["position_limit"].all()
    file.write_text("<robot>")
    np.testing.assert_array_equal(rc.load_calibration(folder).model.nominal.limits[0], lower)
