"""`base-frame`, `fit-frame` and `tool`."""

import numpy as np
import pytest
from motion_support import cell, gaps, swept
from support import shipped_path

from robocal_ros.correction.follow import inverse_kinematics
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.kinematics.transforms import apply, from_dict, from_rotvec, translation

URDF = shipped_path("industrial6")
CORNERS = np.array([[0, 0, 0], [0.2, 0, 0], [0, 0.15, 0], [0.1, 0.1, 0.1]])
TOOL = translation([0.01, -0.02, 0.12])


def table(path, names, values, **more):
    path.write_text(format_csv(dict(zip(names, np.transpose(values))) | more))
    return path


def test_base_frame(robocal, tmp_path):
    arm = cell("industrial6")
    (path := tmp_path / "sweeps.csv").write_text(format_samples(swept(arm.truth, arm.home, (0, 1, 2))))
    answer = robocal("base-frame", path, "--urdf", URDF, "--json").json()
    assert np.max(gaps(from_dict(answer["base_in_instrument"])[None], arm.truth.setups[""][None])) < 0.01
    assert [axis["joint"] for axis in answer["axes"]] == ["joint_1", "joint_2", "joint_3"]
    assert all(
        0.02 < a["rms_mm"] < 0.05 and a["radius_mm"] > 500 and len(a["point"] + a["direction"]) == 6
        for a in answer["axes"]
    )
    result = robocal("base-frame", path, "--urdf", URDF)
    assert result.code == 0 and f"{answer['base_in_instrument']['xyz'][0]:.6f}" in result.out


def test_fit_frame_matches_by_name_and_reads_units(robocal, tmp_path):
    frame, names = from_rotvec([1, 2, 0.5], [0.3, 0.2, 1]), np.array(list("abcd"))
    source = table(tmp_path / "a.csv", ["X [mm]", "Y [mm]", "Z [mm]"], 1e3 * CORNERS, name=names)
    target = table(tmp_path / "b.csv", "xyz", apply(frame, CORNERS)[::-1], name=names[::-1])
    answer = robocal("fit-frame", source, target, "--json").json()
    np.testing.assert_allclose(from_dict(answer["transform"]), frame, atol=1e-12)
    assert (
        answer["rms_mm"] < 1e-9 and "1.000000,2.000000,0.500000" in robocal("fit-frame", source, target).out
    )


def test_a_mirrored_fit_is_not_trusted_and_cannot_be_used_later(robocal, tmp_path):
    source, target = (
        table(tmp_path / "a.csv", "xyz", CORNERS),
        table(tmp_path / "b.csv", "xyz", CORNERS * [1, 1, -1]),
    )
    result = robocal("fit-frame", source, target, "--json")
    assert result.code == 3 and "mirror" in result.err
    (stored := tmp_path / "frame.json").write_text(result.out)
    assert "not to be trusted" in robocal("fit-frame", source, source, "--tool", stored).err


def test_the_robot_measures_its_tool_and_the_part_and_a_program_follows(robocal, tmp_path):
    arm = cell("industrial6")
    cal, names = (
        save_calibration(tmp_path / "cal", arm.calibration, arm.robot, report=False),
        arm.chain.joint_names,
    )
    part = arm.real(arm.home)[0] @ from_rotvec([0, 0, 0.1], [0.02, 0, 0.03])

    def touching(name, goals):
        q = [inverse_kinematics(arm.calibration, goal, arm.home, tool=TOOL).q[0] for goal in goals]
        return table(tmp_path / name, names, q)

    def stored(name, *command):
        result = robocal(*command, "--calibration", cal, "--json")
        assert result.code == 0
        (tmp_path / name).write_text(result.out)
        return tmp_path / name, result.json()

    pivots = touching("pivots.csv", part @ from_rotvec([0, 0, 0], 0.5 * np.r_[np.eye(3), -np.eye(3)[:1]]))
    tool, answer = stored("tool.json", "tool", pivots)
    np.testing.assert_allclose(answer["xyz"], TOOL[:3, 3], atol=1e-6)
    assert answer["rms_mm"] < 1e-3 < 0.1 < robocal("tool", pivots, "--urdf", URDF, "--json").json()["rms_mm"]
    assert "0.010000,-0.020000,0.120000" in robocal("tool", pivots, "--calibration", cal).out
    drawing, touched = (
        table(tmp_path / "part.csv", "xyz", CORNERS),
        touching("touched.csv", part @ translation(CORNERS)),
    )
    real, answer = stored("part.json", "fit-frame", drawing, touched, "--tool", tool)
    np.testing.assert_allclose(from_dict(answer["transform"]), part, atol=1e-5)
    start = ",".join(map(str, arm.home))
    answer = robocal(
        "follow", cal, drawing, "--start", start, "--tool", tool, "--real-object", real, "--json"
    ).json()
    np.testing.assert_allclose((arm.real(answer["joints"]) @ TOOL)[:, :3, 3], apply(part, CORNERS), atol=1e-5)


@pytest.mark.parametrize("flags", [(), ("--urdf", URDF, "--calibration", "cal")])
def test_tool_needs_one_robot(robocal, flags):
    result = robocal("tool", "touches.csv", *flags)
    assert result.code == 2 and "either --urdf or --calibration" in result.err
