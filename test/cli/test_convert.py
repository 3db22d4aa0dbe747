from dataclasses import replace

import numpy as np
import pytest
import yaml
from chains import tilted, vendor, vendor_path
from scipy.spatial.transform import Rotation
from support import pinocchio_poses, random_q, shipped, shipped_path

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.kinematics.urdf_writer import chain_urdf
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

UR_SECTIONS = ["shoulder", "upper_arm", "forearm", "wrist_1", "wrist_2", "wrist_3"]


@pytest.fixture(scope="module")
def calibrated(tmp_path_factory):
    robot = vendor("ur10e")
    truth = hidden_model(robot.chain)
    calibration = calibrate(robot.chain, measure(truth, random_poses(truth, 60)), "geometric")
    return (
        robot,
        calibration,
        save_calibration(tmp_path_factory.mktemp("cal"), calibration, robot, report=False),
    )


def ur_origins(text):
    kinematics = yaml.safe_load(text)["kinematics"]
    assert list(kinematics) == [*UR_SECTIONS, "hash"]
    origins = np.tile(np.eye(4), (6, 1, 1))
    for origin, entry in zip(origins, kinematics.values()):
        origin[:3, 3] = entry["x"], entry["y"], entry["z"]
        origin[:3, :3] = Rotation.from_euler("xyz", [entry["roll"], entry["pitch"], entry["yaw"]]).as_matrix()
    return origins


def ur_poses(text, q, base_turn):
    """tool0 as the UR description builds it: each origin, then a turn about z."""
    poses = np.tile(np.eye(4), (len(q), 1, 1))
    poses[:, :3, :3] = Rotation.from_rotvec([0, 0, base_turn]).as_matrix()
    for origin, angles in zip(ur_origins(text), q.T):
        poses = poses @ origin
        poses[:, :3, :3] = poses[:, :3, :3] @ Rotation.from_rotvec(np.outer(angles, [0, 0, 1])).as_matrix()
    return poses


@pytest.mark.parametrize("convention", ["dh", "mdh", "hayati", "poe", "poe-body", "urdf"])
def test_a_calibration_goes_through_a_table_and_back(robocal, calibrated, tmp_path, convention):
    robot, _, folder = calibrated
    there = robocal("convert", folder, "--to", convention, "--out", tmp_path / "table")
    assert (there.code, there.out) == (0, "")
    assert ("d reaches" in there.err and "--to hayati" in there.err) == (convention in ("dh", "mdh"))
    tip = ("--tip", "tool0") if convention == "urdf" else ()
    back, q = robocal("convert", tmp_path / "table", "--to", "urdf", *tip).out, random_q(robot.chain, 5)
    expected = pinocchio_poses((folder / "robot.urdf").read_text(), robot.chain, q)
    np.testing.assert_allclose(pinocchio_poses(back, robot.chain, q), expected, atol=1e-9)
    assert ("<mesh" in back) == (convention == "urdf")


def test_ur_kinematics_of_a_calibration(robocal, calibrated):
    robot, _, folder = calibrated
    text, q = robocal("convert", folder / "calibration.yaml", "--to", "ur").out, random_q(robot.chain, 5)
    expected = pinocchio_poses((folder / "robot.urdf").read_text(), robot.chain, q)
    np.testing.assert_allclose(ur_poses(text, q, np.pi), expected, atol=1e-9)
    # This URDF is the expansion of the vendor's description, so its origins are the vendor's own figures.
    vendors = np.array([joint.origin for joint in robot.chain.moving])
    assert 1e-4 < np.abs(ur_origins(text) - vendors).max() < 0.02
    nominal = robocal("convert", vendor_path("ur10e"), "--to", "ur", "--tip", "flange").out
    np.testing.assert_allclose(ur_origins(nominal), vendors, atol=1e-9)


def test_ur_kinematics_from_the_controllers_frame(robocal, tmp_path):
    chain = tilted(shipped("ur_type").chain, 1e-3)
    (tmp_path / "arm.urdf").write_text(urdf := chain_urdf(chain))
    result, q = robocal("convert", tmp_path / "arm.urdf", "--to", "ur"), random_q(chain, 5)
    assert "base_link is `base`" in result.err
    np.testing.assert_allclose(ur_poses(result.out, q, 0.0), pinocchio_poses(urdf, chain, q), atol=1e-9)


def test_an_untrusted_calibration_exits_3(robocal, calibrated, tmp_path):
    robot, calibration, _ = calibrated
    save_calibration(tmp_path, replace(calibration, problems=("A joint is flipped.",)), robot, report=False)
    result = robocal("convert", tmp_path, "--to", "poe", "--json")
    assert result.code == 3
    assert "A joint is flipped." in result.json()["problems"][0]


def test_a_guessed_code_page_is_mentioned(robocal, tmp_path):
    (tmp_path / "table.yaml").write_text("convention: dh\nname: Stäubli\njoints: [{a: 0.3}]", "cp1252")
    result = robocal("convert", tmp_path / "table.yaml", "--to", "poe")
    assert "name: Stäubli" in result.out
    assert "read as cp1252" in result.err


def test_output_is_utf8_whatever_the_source(robocal, tmp_path):
    text = (
        shipped("scara").text.replace('"1.0"?>', '"1.0" encoding="UTF-16"?>').replace('"scara"', '"Stäubli"')
    )
    (tmp_path / "in.urdf").write_text(text, "utf-16")
    robocal("convert", tmp_path / "in.urdf", "--to", "urdf", "--out", tmp_path / "out.urdf")
    written = (tmp_path / "out.urdf").read_bytes().decode()
    assert written.startswith('<?xml version="1.0"?>')
    assert parse_robot(written).chain.name == "Stäubli"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ((shipped_path("industrial6"), "--to", "ur"), "not those of a UR arm"),
        ((shipped_path("scara"), "--to", "ur"), "six independent revolute"),
        ((shipped_path("scara"), "--to", "urdf", "--mm-deg"), "Leave out --mm-deg"),
        (("missing.yaml", "--to", "dh"), "no file"),
        ((shipped_path("scara").parent, "--to", "dh"), "no calibration"),
    ],
)
def test_refusals_leave_the_output_alone(robocal, tmp_path, words, message):
    (tmp_path / "out").write_text("earlier")
    result = robocal("convert", *words, "--out", tmp_path / "out")
    assert (result.code, (tmp_path / "out").read_text()) == (2, "earlier")
    assert message in result.err
