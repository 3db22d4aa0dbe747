"""The joint map and its inverse, and writing a trajectory back."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from table_cases import XYZ, assert_same, case, write

from robocal_ros.errors import InputError
from robocal_ros.io.tables.joint_map import JointRule
from robocal_ros.io.tables.read import TableOptions, load_table_options, read_samples, read_trajectory

PENDANT = """
joint_map:
  joint_2: {offset_deg: -90}
  joint_3: {coupling: {joint_2: 1}}
  joint_4: {sign: -1}
"""


def options_from(tmp_path, text):
    (tmp_path / "options.yaml").write_text(text)
    return load_table_options(tmp_path / "options.yaml")


def pendant_angles(q):
    j1, j2, j3, j4, j5, j6 = np.degrees(q).T
    return np.c_[j1, j2 + 90, j3 - (j2 + 90), -j4, j5, j6]


def test_a_joint_map_applies_to_samples_and_their_approach(tmp_path):
    data, options = case(), options_from(tmp_path, PENDANT)
    angles = pendant_angles(data.q)
    header = [*(f"J{i}" for i in range(1, 7)), *XYZ, *(f"approach_J{i}" for i in range(1, 7))]
    signs = np.sign(np.diff(angles, axis=0, prepend=angles[:1]))
    samples = read_samples(
        write(tmp_path / "t.csv", header, angles, data.position, signs), data.chain, options
    )
    assert_same(samples, data)
    assert (samples.approach[1:] == np.sign(np.diff(data.q, axis=0))).all()


def test_new_joints_go_back_in_the_users_columns_units_and_map(tmp_path):
    data, options = case(), options_from(tmp_path, PENDANT)
    header = ["t [ms]", *(f"J{i} (°)" for i in range(1, 7)), "speed", "comment"]
    angles = np.char.replace(pendant_angles(data.q).astype(str), ".", ",")
    comments = ["weld, slowly", "=1+1", "007", ""] * 5
    path = write(
        tmp_path / "t.csv", header, np.arange(20) * 4, angles, ["0,50"] * 20, comments, delimiter=";"
    )
    trajectory = read_trajectory(path, data.chain, options)
    assert trajectory.poses.time[1] == 0.004
    new_header, *rows = csv.reader(trajectory.to_csv(data.q + 0.001).splitlines())
    assert new_header == header
    np.testing.assert_allclose(
        np.array(rows)[:, 1:7].astype(float), pendant_angles(data.q + 0.001), atol=1e-11
    )
    others = [["0", "0.50", "weld, slowly"], ["4", "0.50", "'=1+1"], ["8", "0.50", "007"], ["12", "0.50", ""]]
    assert [[row[0], *row[7:]] for row in rows[:4]] == others


def test_a_table_without_a_header_stays_without_one(tmp_path):
    data = case()
    path = write(tmp_path / "t.csv", None, data.q)
    trajectory = read_trajectory(path, data.chain, TableOptions(angle_unit="rad", columns={"joints": "1-6"}))
    assert trajectory.to_csv(data.q) == path.read_text()


@given(
    signs=st.lists(st.sampled_from([-1, 1]), min_size=4, max_size=4),
    offsets=st.lists(st.floats(-3, 3), min_size=4, max_size=4),
    factor=st.floats(-2, 2),
    units=st.sampled_from([("m", "rad"), ("mm", "deg"), ("in", "mrad")]),
)
def test_what_is_written_reads_back(tmp_path_factory, signs, offsets, factor, units):
    data, path = case("scara"), tmp_path_factory.getbasetemp() / "round_trip.csv"
    couplings = [{}, {data.names[0]: factor}, {data.names[3]: factor / 100}, {}]
    options = TableOptions(*units, joint_map=dict(zip(data.names, map(JointRule, signs, offsets, couplings))))
    trajectory = read_trajectory(write(path, data.names, data.q), data.chain, options)
    path.write_text(trajectory.to_csv(data.q))
    np.testing.assert_allclose(read_trajectory(path, data.chain, options).poses.q, data.q, atol=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "sets no option"),
        ("- mm", "key: value"),
        ("lenght_unit: mm", "no key .* 'lenght_unit'"),
        ("points: other.csv", "no key .* 'points'"),
        ("length_unit: deg", "no length unit 'deg'"),
        ("orientation: euler", "intrinsic-zyx"),
        ("columns: {x: {a: 1}}", "headers or numbers"),
        ("joint_map: {joint_2: {sign: 2}}", "sign must be 1 or -1"),
        ("joint_map: {joint_2: {offset: ninety}}", "must be a number"),
        ("joint_map: {J2: {sign: -1}}", "no joint .* 'J2'. Choose from: joint_1"),
        ("joint_map: {joint_2: {offset_mm: 5}}", "offset_deg"),
        ("joint_map: {joint_2: {coupling: {joint_3: 1}}, joint_3: {coupling: {joint_2: 1}}}", "inverted"),
    ],
)
def test_wrong_options_are_refused(tmp_path, text, message):
    path = write(tmp_path / "t.csv", case().names, case().q)
    with pytest.raises(InputError, match=message):
        read_trajectory(path, case().chain, options_from(tmp_path, text))
