"""DH tables as CSV or YAML, and UR's kinematics file, wherever a robot is asked for."""

import re

import numpy as np
import pytest
import yaml
from support import package_file, pinocchio_poses, random_q

import robocal_ros as rc
from robocal_ros.errors import InputError
from robocal_ros.kinematics.forward import forward_kinematics

ROWS = [
    (0, 0, 500, 0),
    (-90, 150, 0, -90),
    (180, 800, 0, 0),
    (-90, 120, -900, 0),
    (90, 0, 0, 0),
    (0, 0, -99.5, 0),
]
HEADER = "alpha [deg],a [mm],d [mm],theta [deg]\n"
BODY = "".join(",".join(map(str, row)) + "\n" for row in ROWS)
UR10E = """kinematics:
  shoulder: {x: 0, y: 0, z: 0.1807, roll: 0, pitch: 0, yaw: 0}
  upper_arm: {x: 0, y: 0, z: 0, roll: 1.570796327, pitch: 0, yaw: 0}
  forearm: {x: -0.6127, y: 0, z: 0, roll: 0, pitch: 0, yaw: 0}
  wrist_1: {x: -0.57155, y: 0, z: 0.17415, roll: 0, pitch: 0, yaw: 0}
  wrist_2: {x: 0, y: -0.11985, z: -2.4e-11, roll: 1.570796327, pitch: 0, yaw: 0}
  wrist_3: {x: 0, y: 0.11655, z: 0, roll: 1.570796327, pitch: 3.141592653589793, yaw: 3.141592653589793}
  hash: calib_123
"""


def by_the_book(rows, q, modified):
    """The textbook matrices, for rows of alpha, a, d and theta in degrees and millimetres."""
    pose = np.eye(4)
    for (alpha, a, d, theta), angle in zip(rows, q):
        c, s = np.cos(np.radians(theta) + angle), np.sin(np.radians(theta) + angle)
        ca, sa = np.cos(np.radians(alpha)), np.sin(np.radians(alpha))
        about_z = np.array([[c, -s, 0, 0], [s, c, 0, 0], [0, 0, 1, d / 1e3], [0, 0, 0, 1]])
        about_x = np.array([[1, 0, 0, a / 1e3], [0, ca, -sa, 0], [0, sa, ca, 0], [0, 0, 0, 1]])
        pose = pose @ (about_x @ about_z if modified else about_z @ about_x)
    return pose


@pytest.fixture
def load(tmp_path):
    def load(text, arguments="", encoding="utf-8", **links):
        (tmp_path / "arm").write_bytes(text.encode(encoding))
        return rc.load_robot(f"{tmp_path / 'arm'} {arguments}".strip(), **links)

    return load


def assert_is_the_table(robot, modified):
    q = random_q(robot.chain, 3)
    expected = [by_the_book(ROWS, row, modified) for row in q]
    np.testing.assert_allclose(forward_kinematics(robot.chain, q), expected, atol=1e-12)
    np.testing.assert_allclose(pinocchio_poses(robot.text, robot.chain, q), expected, atol=1e-12)


def test_a_csv_table_asks_for_its_convention_and_each_suggestion_works(robocal, tmp_path):
    (tmp_path / "dh.csv").write_text(HEADER + BODY)
    with pytest.raises(InputError, match="standard or modified") as error:
        rc.load_robot(tmp_path / "dh.csv")
    suggested = re.findall(r'"(.*?)"', str(error.value))
    assert len(suggested) == 2
    for source, modified in zip(suggested, (False, True)):
        robocal("convert", source, "--to", "urdf", "--out", tmp_path / "arm.urdf")
        assert_is_the_table(rc.load_robot(tmp_path / "arm.urdf"), modified)
    for line, modified in zip(re.findall(r"'(#.*?)'", str(error.value)), (False, True), strict=True):
        (tmp_path / "dh.csv").write_text(f"{line}\n{HEADER}{BODY}")
        assert_is_the_table(rc.load_robot(tmp_path / "dh.csv"), modified)


@pytest.mark.parametrize(
    ("text", "arguments", "encoding"),
    [
        (
            "\ufeffOur arm\r\n\r\n" + (HEADER + BODY).replace(",", ";").replace(".", ","),
            "convention:=mdh",
            "utf-16-le",
        ),
        ("alpha(i-1) [deg]\ta_{i-1} (mm)\td_i [mm]\tθi [°]\n" + BODY.replace(",", "\t"), "", "utf-8"),
        ((HEADER + BODY).replace(",", "  "), "convention:=MDH", "utf-8"),
        ("alpha,a,d,theta\ndeg,mm,[mm],°\n" + BODY, "convention:=mdh", "cp1252"),
        (
            "i,α_i-1,a_i-1,d_i,θ_i\n1,0,0,0.5,q1\n2,−π/2,0.15,0,q2 - pi/2\n3,pi,800 mm,0,θ3\n"
            "4,-90°,0.12,-0.9,q4\n5,pi/2,0,0,q5\n6,0,0,0,q6\nFlange,0,0,-0.0995,0\n",
            "",
            "utf-8",
        ),
    ],
)
def test_tables_as_people_type_them(load, text, arguments, encoding):
    assert_is_the_table(load(text, arguments, encoding), modified=True)


def test_names_types_offsets_and_limits(load):
    chain = load(
        "joint,type,a,alpha,d,theta,offset,min,max,speed\n"
        "turn,R,0.3,0,0.4,0,0.5,-90 deg,2,3\nlift,P,0,0,0.1,0,0.05,0,200 mm,\nrail,P,0,0,0,0,0,,,\n",
        "convention:=dh",
    ).chain
    assert chain.joint_names == ("turn", "lift", "rail")
    np.testing.assert_allclose(
        chain.limits, [[-np.pi / 2, 0, -np.inf], [2, 0.2, np.inf], [3, np.inf, np.inf]]
    )
    tip = forward_kinematics(chain, [0.25, 0.1, 0])[:3, 3]
    np.testing.assert_allclose(tip, [0.3 * np.cos(0.75), 0.3 * np.sin(0.75), 0.65])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("alpha,a,d,theta\n" + BODY, r"line 2: d is 500, but in which unit.*'d \[mm\]'"),
        ("alpha [deg],a,d [mm],theta\n0,25,400,0\n", "a is 25, but in which unit"),
        ("alpha [mm],a,d,theta\n1,0,0,0\n", "alpha is an angle"),
        (HEADER + "0,0,500\n", "line 2: theta is empty"),
        (HEADER + "0,0,L1,0\n", "d is 'L1'"),
        (HEADER + "0,0,500,-q1\n", "theta is '-q1'"),
        (HEADER + "0,0,500,5,0\n", "more cells"),
        (HEADER + "0,0,0,q1\n0,1,0,0\n0,0,0,q2\n", "line 3 has no joint"),
        (HEADER + "0,0,d1,q1\n", "variable in theta and d"),
        (HEADER, "must have 1 to"),
        ("sign," + HEADER, "column 'sign'"),
        ("# convention: mdh\n" + HEADER + BODY, "both dh and mdh"),
        ("q1,q2,x,y,z\n1,2,3,4,5\n", "does not describe a robot"),
        ("format_version: 1\n", "is a calibration"),
        (UR10E, "takes only tf_prefix"),
    ],
)
def test_what_is_in_doubt_is_refused(load, text, message):
    with pytest.raises(InputError, match=message):
        load(text, "convention:=dh")


def test_calibrating_from_a_yaml_table(robocal, tmp_path):
    rows = [dict(zip(("alpha_deg", "a_mm", "d_mm", "theta_deg"), row)) for row in ROWS]
    (table := tmp_path / "arm.yaml").write_text(yaml.safe_dump({"convention": "mdh", "joints": rows}))
    assert_is_the_table(rc.load_robot(table), modified=True)
    q = np.random.default_rng(0).uniform(-2, 2, (50, 6))
    true = np.array(ROWS) + np.outer(np.arange(6) == 2, [0, 1.5, 0, 0.1])
    points = np.array([by_the_book(true, row, True) @ [0.1, 0, -0.05, 1] for row in q])[:, :3]
    points += np.random.default_rng(1).normal(0, 1e-5, points.shape)
    header = ",".join([*(f"joint_{i}" for i in range(1, 7)), "x", "y", "z"])
    np.savetxt(tmp_path / "run.csv", np.hstack([q, points]), delimiter=",", header=header, comments="")
    flags = "--model", "geometric", "--no-report", "--out", tmp_path / "cal"
    robocal("calibrate", tmp_path / "run.csv", "--urdf", table, *flags)
    forearm = rc.load_robot(tmp_path / "cal" / "robot.urdf").chain.moving[2].origin
    assert forearm[0, 3] == pytest.approx(0.8015, abs=5e-5)


def test_ur_kinematics_give_the_vendors_arm(load, robocal, tmp_path):
    file = package_file("compas_fab", "data/robot_library/ur10e_robot/urdf/robot_description.urdf")
    vendor, chain = rc.load_robot(file, base="base_link"), load(UR10E).chain
    assert (chain.joint_names, chain.base, chain.tip) == (vendor.joint_names, "base_link", "tool0")
    np.testing.assert_allclose(chain.limits[:2], vendor.chain.limits[:2])
    q = random_q(chain, 5)
    expected = pinocchio_poses(vendor.text, vendor.chain, q)
    np.testing.assert_allclose(forward_kinematics(chain, q), expected, atol=1e-8)
    again = load(robocal("convert", tmp_path / "arm", "--to", "ur").out, "tf_prefix:=left_", base="left_base")
    np.testing.assert_allclose(
        forward_kinematics(again.chain, q), np.diag([-1, -1, 1, 1]) @ expected, atol=1e-8
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("forearm", "elbow", "'forearm' is missing"),
        ("z: 0.1807, ", "", "give z"),
        ("0.1807", "180.7", "z_mm"),
    ],
)
def test_flawed_ur_kinematics(load, old, new, message):
    with pytest.raises(InputError, match=message):
        load(UR10E.replace(old, new))
