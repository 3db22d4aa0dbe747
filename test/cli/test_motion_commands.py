"""`correct`, `follow` and the offline demo."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest
from motion_support import cell, gaps, loop

from robocal_ros.cli.demo_offline import print_result, run_offline
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.storage.folder import load_calibration, save_calibration
from robocal_ros.kinematics.transforms import to_quaternion, translation

POSE = ("x", "y", "z", "qx", "qy", "qz", "qw")
FANUC = "joint_map:\n  joint_3: {coupling: {joint_2: 1}}\nangle_unit: deg\n"


@pytest.fixture(scope="module")
def arm():
    return cell("industrial6")


@pytest.fixture(scope="module")
def cal(arm, tmp_path_factory):
    return save_calibration(
        tmp_path_factory.mktemp("motion") / "cal", arm.calibration, arm.robot, report=False
    )


@pytest.fixture
def write(tmp_path):
    def table(names, values, **more):
        (tmp_path / "table.csv").write_text(format_csv(dict(zip(names, np.transpose(values))) | more))
        return tmp_path / "table.csv"

    return table


def columns(text, names):
    return np.array([[row[name] for name in names] for row in csv.DictReader(io.StringIO(text))])


def numbers(text, names):
    return columns(text, names).astype(float)


def listed(values):
    return ",".join(map(str, values))


def pose_values(poses):
    return np.c_[poses[:, :3, 3], to_quaternion(poses)]


def test_correct_keeps_the_other_columns_in_joints_and_in_cartesian_targets(robocal, arm, cal, write):
    q, names, extras = loop("industrial6", 3), arm.chain.joint_names, ["time", "note"]
    table = write(names, q, time=[0.0, 1.5, 3.0], note=["weld, on", "=1", ""])
    joints, targets = (
        robocal("correct", cal, table),
        robocal("correct", cal, table, "--cartesian", "--tool", "0,0,0.1"),
    )
    assert (
        joints.code == targets.code == 0 and joints.out.splitlines()[0] == table.read_text().splitlines()[0]
    )
    corrected = numbers(joints.out, names)
    assert np.max(gaps(arm.real(corrected), arm.nominal(q))) < 1e-6
    expected = pose_values(arm.nominal(corrected) @ translation([0, 0, 0.1]))
    np.testing.assert_allclose(numbers(targets.out, POSE), expected, atol=1e-6)
    for result in (joints, targets):
        assert columns(result.out, extras).tolist() == columns(table.read_text(), extras).tolist()


def test_the_joint_map_applies_on_the_way_in_and_inverted_on_the_way_out(robocal, arm, cal, write, tmp_path):
    (config := tmp_path / "map.yaml").write_text(FANUC)
    q, to_urdf = loop("industrial6", 4, 0.05), np.radians(np.eye(6) + np.outer(np.eye(6)[1], np.eye(6)[2]))
    pendant, names = q @ np.linalg.inv(to_urdf), [f"J{i}" for i in range(1, 7)]
    result = robocal("correct", cal, write(names, pendant), "--table-config", config)
    assert np.max(gaps(arm.real(numbers(result.out, names) @ to_urdf), arm.nominal(q))) < 1e-6
    path = write(POSE, pose_values(arm.real(q)))
    result = robocal("follow", cal, path, "--start", listed(pendant[0]), "--table-config", config)
    np.testing.assert_allclose(
        numbers(result.out, [f"{n} [deg]" for n in arm.chain.joint_names]), pendant, atol=1e-4
    )


def test_an_infeasible_trajectory_is_written_only_by_force(robocal, arm, cal, write, tmp_path):
    q, out = loop("industrial6", 5), tmp_path / "out.csv"
    q[2, 0] = 3.1
    table = write(arm.chain.joint_names, q)
    refused = robocal(
        "correct", cal, table, "--out", out, "--plot", tmp_path / "p.png", "--feasibility", tmp_path / "f.csv"
    )
    assert refused.code == 3 and "joint_1 is passed at point 3" in refused.err and not out.exists()
    assert numbers((tmp_path / "f.csv").read_text(), ["breach_position_limit"])[:, 0].tolist() == [
        0,
        0,
        1,
        0,
        0,
    ]
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")
    assert robocal("correct", cal, table).out == ""
    answer = robocal("correct", cal, table, "--json").json()
    assert answer["feasible"] is False and answer["joints"] is None and len(answer["points"]["damping"]) == 5
    forced = robocal("correct", cal, table, "--force")
    assert forced.code == 3 and len(forced.out.splitlines()) == 6


def test_the_largest_correction_is_the_user_s(robocal, arm, cal, write):
    result = robocal("correct", cal, write(arm.chain.joint_names, [arm.home]), "--max-correction-deg", 0.01)
    assert result.code == 3 and "larger than allowed at point 1" in result.err


def test_an_untrusted_calibration_gives_no_trajectory(robocal, arm, write, tmp_path):
    doubtful = replace(arm.calibration, problems=("A sign is flipped.",))
    folder = save_calibration(tmp_path / "cal", doubtful, arm.robot, report=False)
    table = write((*arm.chain.joint_names, *POSE), np.c_[[arm.home], pose_values(arm.real(arm.home))])
    for result in (
        robocal("correct", folder, table),
        robocal("follow", folder, table, "--start", listed(arm.home)),
    ):
        assert (result.code, result.out) == (3, "") and "A sign is flipped." in result.err


def test_follow_gives_a_row_for_each_point_or_resamples(robocal, arm, cal, write):
    points = arm.real(arm.home)[0, :3, 3] + [[0, 0, 0], [0, 0.1, 0]]
    command = (
        "follow",
        cal,
        write("xyz", points - [0.5, 0, 0], time=[0.0, 2.0]),
        "--start",
        listed(arm.home),
    )
    for flags, count in (((), 2), (("--step-mm", 10), 11)):
        result = robocal(*command, "--real-object", "0.5,0,0", *flags)
        assert result.code == 0 and "only positions" in result.err
        reached = arm.real(numbers(result.out, arm.chain.joint_names))[:, :3, 3]
        np.testing.assert_allclose(reached, np.linspace(*points, count), atol=1e-6)
        np.testing.assert_allclose(numbers(result.out, ["time"])[:, 0], np.linspace(0, 2, count))


def test_follow_names_the_points_out_of_reach(robocal, arm, cal, write):
    path = translation([[0, 0, 0], [0.01, 0, 0], [0.8, 0, 0]]) @ arm.real(arm.home)
    result = robocal("follow", cal, write(POSE, pose_values(path)), "--start", listed(arm.home))
    assert (result.code, result.out) == (3, "") and "misses point 3" in result.err


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (("--gain", 2), "unstable"),
        (("--start", "0,1"), "one each for joint_1"),
        (("--tool", "1,2"), "not a frame"),
        (("--tool", "0,0,0,0,0,0,2"), "length 2"),
        (("--real-object", __file__), "holds no frame"),
        (("--plot", "picture.doc"), ".png"),
    ],
)
def test_bad_flags_are_explained(robocal, arm, cal, write, flags, words):
    result = robocal(
        "follow", cal, write(POSE, pose_values(arm.real(arm.home))), "--start", listed(arm.home), *flags
    )
    assert (result.code, result.out) == (2, "") and words in result.err


def test_the_offline_demo_saves_a_calibration_and_shows_the_error_falling(tmp_path, capsys):
    errors, folder = run_offline(tmp_path / "demo")
    print_result(errors, folder)
    assert errors.before.mean() > 1e-3 and errors.improvement > 50 and load_calibration(folder).trusted
    printed = capsys.readouterr()
    assert f"{1e3 * errors.before.mean():.3f} mm" in printed.out and "warning" not in printed.err
