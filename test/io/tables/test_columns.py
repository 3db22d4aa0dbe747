"""Columns are recognised by their headers or named in a map, and never guessed."""

from dataclasses import replace

import numpy as np
import pytest
from support import real_data
from table_cases import XYZ, assert_same, assert_turned_alike, case, measured_at, write

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import (
    TableOptions,
    has_joints,
    load_table_options,
    read_points,
    read_samples,
    read_trajectory,
)

J = [f"J{i}" for i in range(1, 7)]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "table.csv"


def renamed(chain, names):
    names = iter(names)
    return replace(
        chain, joints=tuple(j if j.kind == "fixed" else replace(j, name=next(names)) for j in chain.joints)
    )


@pytest.mark.parametrize(
    ("urdf_names", "headers"),
    [
        ([f"joint_{i}" for i in range(6)], [f"Joint {i}" for i in range(1, 7)]),
        (["pan", "lift", "elbow", "wrist_1", "wrist_2", "wrist_3"], [f"actual_q_{i}" for i in range(6)]),
        ([f"joint_a{i}" for i in range(1, 7)], [f"A{i}" for i in range(1, 7)]),
        (["table", *(f"joint_{i}" for i in range(1, 6))], ["Table", *J[:5]]),
        (["joint_1_s", "joint_2_l", "arm_m", "b", "c", "d"],) * 2,
    ],
)
def test_joint_headers(file, urdf_names, headers):
    data = case()
    write(file, headers[::-1] + XYZ, data.q[:, ::-1], data.position)
    assert_same(read_samples(file, renamed(data.chain, urdf_names)), data)


@pytest.mark.parametrize(
    ("headers", "message"),
    [
        (["joint_1", "joint_2", "joint_3", "joint_5", "joint_6", *XYZ], "no column for the joint joint_4"),
        ([*J, "J7", *XYZ], "no column for the joints"),
        ([*J, *(f"A{i}" for i in range(1, 7)), *XYZ], "more than one set of joints"),
        ([*J, "x", "y"], "position's z"),
        ([*J, *XYZ, "X", "qx", "qy", "qz"], "quaternion's qw"),
        ([*J, *XYZ, *XYZ], "'x' more than once, in columns 7, 10"),
        ([*J, "Goal x", "Goal y", "Goal z"], "--column position"),
        ([*J, *XYZ, "measured_x", "measured_y", "measured_z"], "--column position"),
        ([*J, "x1", "y1", "z1", "x2", "y2", "z2"], "position.NAME"),
        ([*J, *XYZ, "Rx", "Ry", "Rz"], "--orientation"),
        ([*J, *XYZ, "q1", "q2", "q3", "q4"], "--orientation"),
        ([*J, "x [deg]", "y", "z"], "labelled deg"),
        ([*J, "x [furlong]", "y", "z"], "position's x"),
    ],
)
def test_doubtful_headers_are_refused(file, headers, message):
    with pytest.raises(InputError, match=message):
        read_samples(write(file, headers, np.ones((5, len(headers)))), case().chain)


def test_j1_is_not_guessed_where_a_rail_comes_first(file):
    data = case()
    chain = renamed(data.chain, ["rail", *(f"joint_{i}" for i in range(1, 6))])
    with pytest.raises(InputError, match="--column joints="):
        read_samples(write(file, J + XYZ, data.q, data.position), chain)


def test_commanded_columns_beside_standard_ones_are_named_in_a_note(file):
    data = case()
    write(file, [*data.names, "cmd_x", "cmd_y", "cmd_z", *XYZ], data.q, data.position + 0.001, data.position)
    samples = read_samples(file, data.chain)
    assert_same(samples, data)
    assert "not from cmd_x" in samples.notes[0]


def test_no_header_and_a_column_to_spare_needs_a_map(file):
    data = case()
    position = data.position * 1000
    position[0] = np.nan
    write(file, None, position, data.q, data.q[:, 0], delimiter=" ")
    with pytest.raises(InputError, match=r"10 columns and no header.*--column joints=1-6"):
        read_samples(file, data.chain)
    samples = read_samples(file, data.chain, TableOptions(columns={"joints": "4-9", "position": "1-3 [mm]"}))
    assert_same(samples, data, slice(1, None))
    assert samples.rows[0] == 2


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"positon": "7-9"}, "no meaning for a column called 'positon'"),
        ({"position": "7-8"}, "needs 3 different columns"),
        ({"position": "8-10"}, "no column .* '8-10'"),
        ({"position": ["x", "y", "height"]}, "'height'. Choose from: joint_1"),
        ({"position": "6-8"}, "joint_6 has two meanings"),
        ({"joint_2": "joint_1"}, "joint_1 has two meanings"),
        ({"orientation.left": "7-9"}, "position.left"),
    ],
)
def test_a_wrong_map_is_refused(file, columns, message):
    data = case()
    write(file, data.names + XYZ, data.q, data.position)
    with pytest.raises(InputError, match=message):
        read_samples(file, data.chain, TableOptions(columns=columns))


def test_several_reflectors_in_one_row(file):
    left = case()
    right = measured_at(left.robot, left.q, offset=(0.1, 0.1, 0.0))
    right.position[2] = 0
    write(file, [*J, "x1", "y1", "z1", "x2", "y2", "z2"], left.q, left.position, right.position)
    columns = {"position.left": ["x1", "y1", "z1"], "position.right": ["x2", "y2", "z2"]}
    samples = read_samples(file, left.chain, TableOptions(columns=columns))
    assert_same(samples.take(samples.target == "left"), left)
    assert_same(samples.take(samples.target == "right"), right, np.arange(20) != 2)
    assert list(samples.rows[:6]) == [1, 1, 2, 2, 3, 4]
    assert any("row 3" in note and "right" in note for note in samples.notes)


@pytest.mark.parametrize(
    ("form", "headers", "values"),
    [
        (None, "qw qx qy qz", lambda r: np.roll(r.as_quat(), 1, axis=1)),
        ("wxyz", "qw qx qy qz", lambda r: np.roll(r.as_quat(), 1, axis=1)),
        ("wxyz", "Q1 Q2 Q3 Q4", lambda r: np.roll(r.as_quat(), 1, axis=1)),
        ("xyzw", "q0 q1 q2 q3", lambda r: r.as_quat()),
        ("rotvec", "rx ry rz", lambda r: r.as_rotvec()),
        ("rpy", "W P R", lambda r: r.as_euler("xyz", degrees=True)),
        ("intrinsic-zyx", "A B C", lambda r: r.as_euler("ZYX", degrees=True)),
        ("intrinsic-zyx", "roll pitch yaw", lambda r: r.as_euler("xyz")),
        ("intrinsic-zyz", "O[deg] A[deg] T[deg]", lambda r: r.as_euler("ZYZ", degrees=True)),
    ],
)
def test_orientation_formats(file, form, headers, values):
    data = case()
    write(file, J + XYZ + headers.split(), data.q, data.position, values(data.rotation))
    assert_turned_alike(
        read_samples(file, data.chain, TableOptions(orientation=form)).orientation, data.rotation
    )
    assert read_samples(file, data.chain, TableOptions(orientation="none")).orientation is None


def test_small_euler_angles_of_a_path_are_not_guessed(file):
    file.write_text("x,y,z,roll,pitch,yaw\n1,0,1,0,0,3\n")
    with pytest.raises(InputError, match="--orientation-unit"):
        read_points(file, TableOptions(orientation="rpy"))
    points = read_points(file, TableOptions(orientation="rpy", orientation_unit="deg"))
    np.testing.assert_allclose(points.orientation, [[0, 0, np.sin(np.radians(1.5)), np.cos(np.radians(1.5))]])


def test_optional_columns(file):
    data, ones = case(), np.ones(20)
    header = [
        *data.names,
        "X [mm]",
        "Y",
        "Z",
        "Sigma",
        "Reflector",
        "SETUP",
        "payload (g)",
        "time",
        "approach_joint_2",
    ]
    times = [f"2025-01-31T14:05:{i:02}.25Z" for i in range(20)]
    write(
        file,
        header,
        data.q,
        data.position * 1000,
        0.02 * ones,
        ["007"] * 20,
        ["NA"] * 20,
        500 * ones,
        times,
        -ones,
    )
    samples = read_samples(file, data.chain)
    assert_same(samples, data)
    assert (samples.target[0], samples.setup[0], samples.payload[0]) == ("007", "NA", 0.5)
    assert samples.sigma[0] == pytest.approx(2e-5)
    assert samples.time[1] == 1738332301.25
    assert (samples.approach[:, 1] == -1).all()
    assert (samples.approach[1:, 0] == np.sign(np.diff(data.q[:, 0]))).all()


def test_has_joints(file):
    data = case()
    assert has_joints(write(file, J, data.q), data.chain)
    assert has_joints(write(file, data.names[:5], data.q[:, :5]), data.chain)
    assert not has_joints(
        write(file, XYZ, data.position), data.chain, TableOptions(columns={"joints": "1-6"})
    )
    with pytest.raises(InputError, match="no column for the joints"):
        read_trajectory(file, data.chain)


PUBLISHED_MAP = """
orientation: intrinsic-xyz
columns:
  joints: 8-13
  position: [measurement_x, measurement_y, measurement_z]
  orientation: [measurement_rx, measurement_ry, measurement_rz]
"""


def test_a_published_file_reads_as_its_clean_copy(tmp_path):
    folder = real_data("ur10_ipa_random")
    chain, published = load_robot(folder / "robot.urdf").chain, folder / "as_published.csv"
    (tmp_path / "map.yaml").write_text(PUBLISHED_MAP)
    samples = read_samples(published, chain, load_table_options(tmp_path / "map.yaml"))
    clean, part = read_samples(folder / "train.csv", chain), samples.take(samples.rows % 5 != 0)
    np.testing.assert_allclose(
        np.c_[part.q, part.position], np.c_[clean.q, clean.position], rtol=0, atol=1e-10
    )
    assert np.abs((part.orientation * clean.orientation).sum(axis=1)).min() > 1 - 1e-12
    with pytest.raises(InputError, match="does not say which columns hold the measured position"):
        read_samples(published, chain, TableOptions(columns={"joints": "8-13"}))
