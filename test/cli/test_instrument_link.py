"""An instrument on a second branch. Pinocchio makes the samples, and judges the written URDF."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from support import pinocchio_poses, random_q, shipped
from urdf_text import joint

import robocal_ros as rc
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.transforms import from_rotvec, from_rpy, invert, to_quaternion
from robocal_ros.kinematics.urdf import parse_chain, parse_tree
from robocal_ros.kinematics.urdf_patch import patch_origins

ARM = re.search(r"<robot[^>]*>(.*)</robot>", shipped("industrial6").text, re.DOTALL)[1]
ON_TIP, ON_LINK = (
    from_rpy([0.04, -0.03, 0.1], [0.2, -0.1, 0.4]),
    from_rpy([0.05, 0.02, 0.08], [0.1, 0.3, -0.2]),
)
POSE = ("x", "y", "z", "qx", "qy", "qz", "qw")


def at(xyz, axis="0 0 1", rpy="0 0 0"):
    return f'<origin xyz="{xyz}" rpy="{rpy}"/><axis xyz="{axis}"/>'


def bolted(parent, child, xyz, rpy="0 0 0"):
    """A fixed joint to a link that is declared elsewhere."""
    return joint(parent, child, "fixed", at(xyz, rpy=rpy)).replace(f'<link name="{child}"/>', "")


def cell(*parts):
    return f'<robot name="cell"><link name="world"/>{ARM}{"".join(parts)}</robot>'


HEAD = cell(
    joint("world", "torso", inside=at("0 0 0.3")),
    bolted("torso", "base_link", "0 -0.2 0.1"),
    joint("torso", "neck", inside=at("-0.1 0.2 0.9"), name="pan"),
    joint("neck", "head", inside=at("0.05 0 0.1", "0 1 0"), name="tilt"),
    joint("head", "eye", "fixed", at("0.1 0 0.05", rpy="-1.57 0 -1.57")),
)
POSITIONER = cell(
    bolted("world", "base_link", "0.3 0.1 0.4", "0 0 0.5"),
    joint("world", "cradle", inside=at("1.2 0.4 0.5", "1 0 0")),
    joint("cradle", "table", inside=at("0 0 0.15")),
)
TWO_ARMS = cell(
    bolted("world", "base_link", "0 0 0"),
    re.sub(r'(name|link)="', r'\1="b_', ARM),
    bolted("world", "b_base_link", "1.6 0 0", "0 0 3"),
)
CELLS = {
    "head": (HEAD, None, "eye", "fixed"),
    "positioner": (POSITIONER, "base_link", "table", "hand"),
    "second arm": (TWO_ARMS, None, "b_tool0", "fixed"),
}


def with_errors(text):
    rng = np.random.default_rng(1)
    moving = (each for each in parse_tree(text).joints.values() if each.kind != "fixed")
    return patch_origins(text, {j.name: j.origin @ from_rotvec(*rng.normal(0, 1e-3, (2, 3))) for j in moving})


def link_from_tip(text, robot, q):
    def world_from(link):
        chain = parse_chain(text, "world", link)
        return pinocchio_poses(text, chain, q[:, [robot.all_joint_names.index(n) for n in chain.joint_names]])

    return invert(world_from(robot.carrier.chain.tip)) @ world_from(robot.chain.tip)


def measured(text, robot, mount, count, seed, noise=0.0):
    q = 0.5 * random_q(both_branches(robot.chain, robot.carrier), count, seed)
    seen = invert(ON_LINK) @ link_from_tip(text, robot, q) @ ON_TIP
    seen = invert(seen) if mount == "hand" else seen
    seen = seen @ from_rotvec(*np.random.default_rng(seed).normal(0, noise, (2, count, 3)))
    columns = dict(zip(POSE, np.c_[seen[:, :3, 3], to_quaternion(seen)].T))
    return q, seen, format_csv(dict(zip(robot.all_joint_names, q.T)) | columns)


@pytest.mark.parametrize("name", CELLS)
def test_both_branches_are_calibrated_and_written(robocal, tmp_path, name):
    text, base, link, mount = CELLS[name]
    robot, truth, cal = parse_robot(text, base, None, link), with_errors(text), tmp_path / "cal"
    assert robot.chain.tip == "tool0" and robot.carrier.shared == (name == "head")
    (tmp_path / "cell.urdf").write_text(text)
    (tmp_path / "train.csv").write_text(measured(truth, robot, mount, 80, 0, 2e-5)[2])
    q, seen, table = measured(truth, robot, mount, 20, 1)
    (tmp_path / "test.csv").write_text(table)
    flags = [
        "--instrument",
        "camera",
        "--instrument-link",
        link,
        "--model",
        "geometric",
        *["--base", base] * bool(base),
    ]
    flags += ["--no-report"] * (name != "head")
    result = robocal(
        "calibrate", tmp_path / "train.csv", "--urdf", tmp_path / "cell.urdf", "--out", cal, "--json", *flags
    )
    assert result.code == 0, result.err
    found, written = result.json(), (cal / "robot.urdf").read_text()
    (camera,) = found["hand_eye"]
    assert (camera["mount"], camera["parent"], found["instrument_link"]) == (
        mount,
        "tool0" if mount == "hand" else link,
        link,
    )

    model = rc.load_calibration(cal).model
    for urdf, (least, most) in ((written, (0, 1e-4)), (text, (1e-3, 1))):
        made = model.setups["camera"] @ link_from_tip(urdf, robot, q) @ model.targets["camera"]
        made = invert(made) if mount == "hand" else made
        scale = 1 + found["equipment"]["camera.scale"]["value"]  # Only the robot's size tells the board's.
        assert least < np.linalg.norm(scale * made[:, :3, 3] - seen[:, :3, 3], axis=1).mean() < most
    fixed = [j.name for j in parse_tree(text).joints.values() if j.kind == "fixed" and j.child != "tool0"]
    for joint_name in fixed + ["to_torso"] * (name == "head"):
        before, after = (
            ElementTree.fromstring(each).find(f"joint[@name='{joint_name}']/origin")
            for each in (text, written)
        )
        assert before is after is None or before.attrib == after.attrib

    checked = robocal("validate", cal, tmp_path / "test.csv", "--json").json()
    assert checked["residuals"]["board_position_mm"]["mean"] < 0.1
    columns = robocal(
        "predict", cal, tmp_path / "test.csv", "--instrument-link", link, "--uncertainty", "--json"
    ).json()["columns"]
    np.testing.assert_allclose(np.array([columns[axis] for axis in "xyz"]).T, seen[:, :3, 3], atol=3e-4)
    np.testing.assert_allclose(rc.predict(rc.load_calibration(cal), q), seen, atol=3e-4)
    assert "not on world" in robocal("predict", cal, tmp_path / "test.csv", "--instrument-link", "world").err

    arm = q[:, : len(robot.joint_names)]
    tracked = (ON_LINK @ pinocchio_poses(truth, robot.chain, arm) @ ON_TIP)[:, :3, 3]
    (tmp_path / "arm.csv").write_text(
        format_csv(dict(zip(robot.joint_names, arm.T)) | dict(zip("xyz", tracked.T)))
    )
    error = robocal("validate", cal, tmp_path / "arm.csv", "--refit-setup", "--json").json()["position_mm"][
        "mean"
    ]
    assert (
        error
        < 2 * found["estimate"]["in_range_mm"]["calibrated"]
        < found["estimate"]["in_range_mm"]["nominal"]
    )
    assert robocal("predict", cal, tmp_path / "arm.csv", "--frame", "base").code == 0
    assert robocal("correct", cal, tmp_path / "arm.csv", "--tool", "0,0,0.2").code in (0, 3)
    assert robocal("map", cal, "--poses", tmp_path / "arm.csv").code == 0
    assert robot.all_joint_names[-1] in robocal("predict", cal, tmp_path / "arm.csv").err
    assert link in robocal("convert", cal, "--to", "poe").err


def test_the_arm_may_carry_the_instrument_for_a_positioner():
    robot = parse_robot(POSITIONER, instrument_link="tool0")
    assert (robot.chain.tip, len(robot.all_joint_names)) == ("table", 8)


def test_a_link_that_stands_still_needs_no_carrier():
    assert parse_robot(TWO_ARMS, tip="tool0", instrument_link="b_base_link").carrier is None


@pytest.mark.parametrize(
    ("text", "base", "tip", "link", "words"),
    [
        (HEAD, None, None, "eyes", "no link 'eyes'"),
        (HEAD, None, "tool0", "tool0", "leave it out"),
        (shipped("industrial6").text, None, None, "tool0", "leave it out"),
        (HEAD, "base_link", None, "world", "'to_torso' moves the base.*--base world"),
        (cell(joint("world", "table")), "base_link", None, "table", "No joints connect"),
    ],
    ids=["unknown", "the tip", "one branch", "above the base", "apart"],
)
def test_a_wrong_link_is_named(text, base, tip, link, words):
    with pytest.raises(rc.InputError, match=words):
        parse_robot(text, base, tip, link)
