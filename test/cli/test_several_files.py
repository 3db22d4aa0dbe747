import json

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support import pinocchio_poses, random_q, shipped_path
from table_cases import XYZ, assert_same, case, measured_at, write

import robocal_ros as rc
from robocal_ros.errors import InputError
from robocal_ros.io.tables.runs import SampleFiles

DATA = case(count=40)
HALVES = (slice(20), slice(20, 40))
URDF = shipped_path("industrial6")


@pytest.fixture
def calibrate(robocal, tmp_path):
    flags = ("--urdf", URDF, "--model", "geometric", "--no-report", "--json", "--out", tmp_path / "cal")
    return lambda *words: robocal("calibrate", *words, *flags)


def noisy(points, seed=0):
    return points + np.random.default_rng(seed).normal(0, 2e-5, points.shape)


def runs(folder, position=DATA.position, **extra):
    header, blocks = DATA.names + XYZ + list(extra), (DATA.q, position, *extra.values())
    return [
        write(folder / f"run{i}.csv", header, *(b[half] for b in blocks)) for i, half in enumerate(HALVES)
    ]


def test_each_file_has_its_own_columns_and_units(tmp_path):
    first, second = runs(tmp_path)
    late = HALVES[1]
    header = [*XYZ, *(f"J{i}" for i in range(1, 7)), "qx", "qy", "qz", "qw"]
    write(second, header, 1e3 * DATA.position[late], np.degrees(DATA.q[late]), DATA.rotation[late].as_quat())
    samples = rc.load_samples([first, second], DATA.robot)
    assert_same(samples, DATA)
    assert samples.rows.tolist() == list(range(1, 41))
    assert np.isnan(samples.orientation[:, 0]).tolist() == [True] * 20 + [False] * 20
    assert any(f"21-40 are {second}" in note for note in samples.notes)


def test_a_tracker_that_moved_between_files(calibrate, robocal, tmp_path):
    position = noisy(DATA.position)
    files = runs(tmp_path, position)
    assert calibrate(*files).code == 0
    assert robocal("validate", tmp_path / "cal", *files, "--json").json()["samples"] == 40
    position[20:] = Rotation.from_rotvec([0, 0, 0.7]).apply(position[20:]) + 0.5
    files = runs(tmp_path, position)
    joined = calibrate(*files)
    assert joined.code == 3 and "--setup-per-file" in joined.err
    apart = calibrate(*files, "--setup-per-file")
    assert apart.code == 0 and apart.json()["accuracy"]["position_mm"]["mean"] < 0.1
    assert list(rc.load_calibration(tmp_path / "cal").model.setups) == ["run0", "run1"]


def test_point_tables_are_reflectors(calibrate, tmp_path):
    offsets = {"smr1": (0.1, 0.0, 0.05), "smr2": (-0.1, 0.08, 0.05)}
    words = [write(tmp_path / "joints.csv", DATA.names, DATA.q)]
    for seed, (name, offset) in enumerate(offsets.items()):
        points = noisy(measured_at(DATA.robot, DATA.q, offset).position, seed)
        words += ["--points", write(tmp_path / f"{name}.csv", XYZ, points)]
    assert calibrate(*words).code == 0
    targets = rc.load_calibration(tmp_path / "cal").model.targets
    for name, offset in offsets.items():
        np.testing.assert_allclose(targets[name][:3, 3], offset, atol=2e-4)


def test_each_table_of_joints_has_its_table_of_points(tmp_path):
    joints = [write(tmp_path / f"j{i}.csv", DATA.names, DATA.q[half]) for i, half in enumerate(HALVES)]
    points = [write(tmp_path / f"{i}.csv", XYZ, DATA.position[half]) for i, half in enumerate(HALVES)]
    samples = SampleFiles(joints, points).load(DATA.chain)
    assert_same(samples, DATA)
    assert set(samples.target) == {""}
    with pytest.raises(InputError, match="--points once for each"):
        SampleFiles(joints, points[:1])


def test_files_of_one_name_get_different_labels(tmp_path):
    files = []
    for day, path in zip(("monday", "friday"), runs(tmp_path)):
        (tmp_path / day).mkdir()
        files.append(path.rename(tmp_path / day / "run.csv"))
    assert set(SampleFiles(files, per_file=["setup"]).load(DATA.chain).setup) == {"monday/run", "friday/run"}


def test_times_count_only_on_one_clock(tmp_path):
    seconds = np.arange(40.0)
    assert rc.load_samples(runs(tmp_path, time=seconds), DATA.robot).time.tolist() == seconds.tolist()
    assert rc.load_samples(runs(tmp_path, time=seconds % 20), DATA.robot).time is None


def test_a_copy_and_a_missing_payload_are_refused(calibrate, tmp_path):
    first, second = runs(tmp_path, noisy(DATA.position), payload=np.ones(40))
    assert "same measurements" in calibrate(first, second, first).err
    write(second, DATA.names + XYZ, DATA.q[20:], DATA.position[20:])
    assert "--column payload=none" in calibrate(first, second).err
    assert calibrate(first, second, "--column", "payload=none").code == 0


def test_a_tool_goes_from_out_to_predict(calibrate, robocal, tmp_path):
    calibrate(*runs(tmp_path, noisy(DATA.position)))
    cal, reflector, stored = tmp_path / "cal", (0.02, -0.03, 0.1), tmp_path / "frame.json"
    corners, q = np.eye(4, 3), random_q(DATA.chain, 5, seed=3)
    tables = [
        write(tmp_path / f"{i}.csv", XYZ, points) for i, points in enumerate((corners, corners + reflector))
    ]
    assert "RMS left" in robocal("fit-frame", *tables, "--out", stored).out
    assert json.loads(stored.read_text()) == robocal("fit-frame", *tables, "--json").json()
    table = write(tmp_path / "q.csv", DATA.names, q)

    def predicted(*flags):
        columns = robocal("predict", cal, table, "--json", "--uncertainty", *flags).json()["columns"]
        return np.transpose([columns[axis] for axis in XYZ]), np.array(columns["sigma_x"])

    tips = pinocchio_poses(DATA.robot.text, DATA.chain, q)
    in_base, _ = predicted("--frame", "base", "--tool", stored)
    np.testing.assert_allclose(in_base, tips[:, :3, 3] + tips[:, :3, :3] @ reflector, atol=3e-4)
    seen, sigma = predicted("--tool", stored)
    np.testing.assert_allclose(seen, measured_at(DATA.robot, q).position, atol=3e-4)
    assert (sigma > 1e-6).all() and (sigma < 3e-4).all()
    assert robocal("predict", cal, table, "--tool", "20,30,100").code == 2
