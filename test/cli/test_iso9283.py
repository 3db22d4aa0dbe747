from dataclasses import replace

import numpy as np
import pytest
from support import shipped, shipped_path

from robocal_ros.assessment.cube import find_cube
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ROBOT, TARGET = shipped("industrial6"), np.array([0.05, 0.02, 0.1])
NOMINAL = ("--urdf", shipped_path("industrial6"))


def write_points(path, names, x, y, yaw):
    half, zero = np.radians(yaw) / 2, np.zeros(len(names))
    position = {"x [mm]": np.array(x, float), "y [mm]": np.array(y, float), "z [mm]": zero}
    path.write_text(
        format_csv(
            {"name": names, **position, "qx": zero, "qy": zero, "qz": np.sin(half), "qw": np.cos(half)}
        )
    )
    return path


def worked_example(folder, name="B"):
    """The one in docs/assessment.md. The yaw of B straddles ±180°."""
    x, y = [0.0, 500.8, 0.2, 500.8, 0.4, 500.8, 0.6, 500.8], [0.4] * 8
    yaw = [0.01, 179.99, 0.03, -179.99, 0.03, 179.99, 0.05, -179.99]
    visits = write_points(folder / "visits.csv", ["A", name] * 4, x, y, yaw)
    return visits, "--commanded", write_points(folder / "points.csv", ["A", name], [0, 500], [0, 0], [0, 180])


def test_the_worked_example(robocal, tmp_path):
    result = robocal("iso9283", *worked_example(tmp_path), "--json").json()
    (a, b), (distance,) = result["points"], result["distances"]
    # A's barycentre is (0.3, 0.4); its visits lie 0.3, 0.1, 0.1 and 0.3 from there.
    assert a["accuracy_mm"] == pytest.approx(0.5)
    assert a["accuracy_xyz_mm"] == pytest.approx([0.3, 0.4, 0])
    assert a["repeatability_mm"] == pytest.approx(0.2 + 3 * (0.04 / 3) ** 0.5)
    assert a["orientation_accuracy_deg"] == pytest.approx([0, 0, 0.03])
    assert a["orientation_repeatability_deg"] == pytest.approx([0, 0, 3 * (0.0008 / 3) ** 0.5])
    assert b["repeatability_mm"] == pytest.approx(0, abs=1e-9)
    assert b["orientation_accuracy_deg"] == pytest.approx([0, 0, 0], abs=1e-9)
    assert b["orientation_repeatability_deg"] == pytest.approx([0, 0, 3 * (0.0004 / 3) ** 0.5])
    assert distance["accuracy_mm"] == pytest.approx(0.5)
    assert distance["repeatability_mm"] == pytest.approx(3 * (0.2 / 3) ** 0.5)
    assert result["accuracy_mm"] == pytest.approx(0.8**0.5)
    assert "only 4" in result["warnings"][0]


def test_names_stay_text_on_the_page(robocal, tmp_path):
    result = robocal(
        "iso9283", *worked_example(tmp_path, r"<script>$\x$"), "--report", tmp_path / "page.html"
    )
    page = (tmp_path / "page.html").read_text()
    assert "<script" not in page
    assert all(text in page for text in ("&lt;script&gt;", "0.5464", "not a certified", "data:image/png"))
    assert "0.5464" in result.out


@pytest.fixture(scope="module")
def cell(tmp_path_factory):
    """A calibration and a measured cycle in a folder, and the true errors before it at P1 to P5."""
    folder, chain = tmp_path_factory.mktemp("cell"), ROBOT.chain
    truth = hidden_model(chain, 2, target_offset=TARGET, in_base_frame=True)
    samples = measure(truth, random_poses(truth, 100), orientation_noise=1e-4)
    calibration = calibrate(chain, samples, "geometric", in_base_frame=True)
    cube = find_cube(Workspace(chain, TARGET), np.array([[0, 0.2, 0.1, 0, 1, 0]]), 0.4)
    q = np.random.default_rng(0).normal(cube.cycles(30), 1e-7)
    visits = measure(truth, make_poses(chain.joint_names, q), orientation_noise=1e-4)
    (folder / "visits.csv").write_text(format_samples(visits))
    moved = replace(visits, position=visits.position[:, [1, 2, 0]] + 2.0, orientation=None)
    (folder / "moved.csv").write_text(format_samples(moved))
    (folder / "once.csv").write_text(format_samples(samples))
    save_calibration(folder / "cal", calibration, ROBOT, report=False)
    real = truth.predict(make_poses(chain.joint_names, cube.q))[:, :3, 3]
    return folder, 1e3 * (real - (forward_kinematics(chain, cube.q) @ [*TARGET, 1])[:, :3])


def test_a_calibrated_robot_before_and_after(robocal, cell):
    result = robocal("iso9283", cell[0] / "visits.csv", "--calibration", cell[0] / "cal", "--json").json()
    assert result["accuracy_mm"] < 0.05 < 1 < result["before"]["accuracy_mm"]
    assert result["distance_accuracy_mm"] < 0.03 < 0.3 < result["before"]["distance_accuracy_mm"]
    # Distances of Gaussian noise have a mean of 1.596 σ and a deviation of 0.673 σ.
    assert np.mean([p["repeatability_mm"] for p in result["points"]]) == pytest.approx(3.616 * 0.02, rel=0.1)
    turns = [p["orientation_repeatability_deg"] for p in result["points"]]
    assert np.mean(turns) == pytest.approx(np.degrees(3e-4), rel=0.1)
    assert not result["warnings"]


def test_the_nominal_robot_shows_its_true_error(robocal, cell):
    words = (*NOMINAL, "--target-offset", ",".join(map(str, TARGET)), "--json")
    known = robocal("iso9283", cell[0] / "visits.csv", *words, "--in-base-frame").json()
    np.testing.assert_allclose([p["accuracy_xyz_mm"] for p in known["points"]], cell[1], atol=0.015)
    fitted = robocal("iso9283", cell[0] / "moved.csv", *words).json()
    assert fitted["accuracy_mm"] < known["accuracy_mm"]
    assert "optimistic" in fitted["warnings"][0]
    for key in ("repeatability_mm", "distance_accuracy_mm"):
        assert fitted[key] == pytest.approx(known[key])


def test_a_moved_instrument_exits_3_until_it_is_refitted(robocal, cell):
    words = ("iso9283", cell[0] / "moved.csv", "--calibration", cell[0] / "cal", "--json")
    stale = robocal(*words)
    assert stale.code == 3
    assert "--refit-setup" in stale.err
    assert robocal(*words, "--refit-setup").json()["accuracy_mm"] < 0.05


def test_refusals(robocal, cell, tmp_path):
    visits, _, points = worked_example(tmp_path)
    other = write_points(tmp_path / "other.csv", ["A"], [0], [0], [0])
    for words, message in [
        ((cell[0] / "once.csv", *NOMINAL), "0 points were visited more than once"),
        ((cell[0] / "visits.csv",), "--urdf"),
        ((visits, "--commanded", points, *NOMINAL), "only one of"),
        ((visits, "--commanded", points, "--refit-setup"), "on one line"),
        ((visits, "--commanded", other), "no commanded point 'B'"),
        ((visits, "--commanded", visits), "one row for each name"),
    ]:
        result = robocal("iso9283", *words)
        assert (result.code, message in result.err) == (2, True), result.err
