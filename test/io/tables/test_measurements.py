"""Failed readings, and measurements in a table of their own."""

import numpy as np
import pytest
from table_cases import XYZ, assert_same, case, write

from robocal_ros.errors import InputError
from robocal_ros.io.tables.read import TableOptions, read_points, read_samples, read_trajectory

NAMES = np.array([f"P{i}" for i in range(20)])


def test_failed_readings_are_left_out_and_listed(tmp_path):
    data = case()
    q, position, xyzw = data.q.astype(object), data.position.astype(object), data.rotation.as_quat()
    position[1], position[2], position[3], position[7, 1], q[9, 0], xyzw[11] = 0, "NaN", "", "#N/A", "", 0
    path = write(tmp_path / "t.csv", [*data.names, *XYZ, "qx", "qy", "qz", "qw"], q, position, xyzw)
    samples = read_samples(path, data.chain)
    kept = np.setdiff1d(np.arange(20), [1, 2, 3, 7, 9])
    assert_same(samples, data, kept)
    assert list(samples.rows) == list(kept + 1)
    assert list(samples.rows[np.isnan(samples.orientation[:, 0])]) == [12]
    assert all(rows in str(samples.notes) for rows in ("rows 2-4, 8 ", "row 10 ", "row 12;"))
    assert (samples.approach[1] == np.sign(data.q[4] - data.q[3])).all()  # It came from the failed pose.
    with pytest.raises(InputError, match=r"row 10 \(line 11\), column joint_1"):
        read_trajectory(path, data.chain)
    with pytest.raises(InputError, match=r"row 3 \(line 4\), column x"):
        read_points(path)
    points = read_points(path, TableOptions(orientation="none"), measured=True)
    assert (points.position == np.delete(data.position, [1, 2, 3, 7], axis=0)).all()
    assert "rows 2-4, 8 " in points.notes[0]


def test_no_usable_row(tmp_path):
    data = case()
    with pytest.raises(InputError, match="x, y, z are empty, NaN or 0 0 0"):
        read_samples(write(tmp_path / "t.csv", data.names + XYZ, data.q, 0 * data.position), data.chain)


def test_two_tables_are_paired_by_row(tmp_path):
    data = case()
    joints = write(tmp_path / "joints.csv", data.names, np.degrees(data.q))
    points = write(tmp_path / "points.txt", ["Name", *XYZ], NAMES, data.position * 1000, delimiter="\t")
    assert_same(read_samples(joints, data.chain, TableOptions(points=points)), data)
    write(points, XYZ, data.position[1:])
    with pytest.raises(InputError, match=r"20 rows .* 19"):
        read_samples(joints, data.chain, TableOptions(points=points))
    with pytest.raises(InputError, match="--points"):
        read_samples(joints, data.chain)


def test_two_tables_are_paired_by_name(tmp_path):
    data, order = case(), np.random.default_rng(0).permutation(np.arange(1, 20))
    joints = write(tmp_path / "joints.csv", ["Pose", *data.names, "load"], NAMES, data.q, np.arange(20))
    points = write(tmp_path / "points.csv", None, NAMES[order], data.position[order], ["ball"] * 19)
    columns = {"name": ["Pose", 1], "position": "2-4", "target": 5, "payload": "load"}
    samples = read_samples(joints, data.chain, TableOptions(columns=columns, points=points))
    assert_same(samples, data, slice(1, None))
    assert list(samples.payload) == list(range(1, 20)) and set(samples.target) == {"ball"}
    assert any("Left out row 1 of" in note for note in samples.notes)


@pytest.mark.parametrize(
    ("names", "message"), [(["same"] * 20, "more than once"), (range(20), "share no name")]
)
def test_names_that_cannot_be_paired(tmp_path, names, message):
    data = case()
    joints = write(tmp_path / "joints.csv", ["name", *data.names], list(names), data.q)
    points = write(tmp_path / "points.csv", ["name", *XYZ], NAMES, data.position)
    with pytest.raises(InputError, match=message):
        read_samples(joints, data.chain, TableOptions(points=points))
    assert_same(read_samples(joints, data.chain, TableOptions(points=points, columns={"name": "none"})), data)
