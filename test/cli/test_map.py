from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation
from support import pinocchio_poses, random_q, shipped

from robocal_ros.assessment.error_map import ErrorMap, error_map
from robocal_ros.assessment.placement import best_places
from robocal_ros.assessment.workspace import Workspace
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import pose_error
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ROBOT = shipped("industrial6")


def sizes(goal, pose):
    """Distances in mm and angles in degrees, (N, 2)."""
    return np.linalg.norm(pose_error(goal, pose).reshape(-1, 2, 3), axis=2) * [1e3, 180 / np.pi]


def test_before_is_the_simulators_true_error():
    truth, q = hidden_model(ROBOT.chain, 3, in_base_frame=True), random_q(ROBOT.chain, 200)
    samples = measure(truth, random_poses(truth, 200), orientation_noise=1e-4)
    calibration = calibrate(ROBOT.chain, samples, "geometric", in_base_frame=True)
    nominal = pinocchio_poses(ROBOT.text, ROBOT.chain, q) @ calibration.model.targets[""]
    true = sizes(truth.predict(make_poses(ROBOT.chain.joint_names, q)), nominal)
    difference = np.abs(error_map(calibration, q, "").errors[:, :2] - true).max(axis=0)
    print("true", true.mean(axis=0), "largest difference", difference)
    assert (difference < 0.02 * true.mean(axis=0)).all()


def test_before_counts_only_what_no_placing_of_the_base_removes():
    truth, names = hidden_model(ROBOT.chain, 1), ROBOT.chain.joint_names
    calibration = calibrate(ROBOT.chain, measure(truth, random_poses(truth, 200)), "geometric")
    q = random_q(ROBOT.chain, 500)
    real = truth.predict(make_poses(names, q))[:, :3, 3]
    nominal = (pinocchio_poses(ROBOT.text, ROBOT.chain, q) @ calibration.model.targets[""])[:, :3, 3]
    left = Rotation.align_vectors(real - real.mean(axis=0), nominal - nominal.mean(axis=0))[1]
    mapped = error_map(calibration, q, "").errors[:, 0]
    assert np.linalg.norm(mapped) == pytest.approx(1e3 * left, rel=0.03)


def test_after_is_the_scatter_of_the_true_error_pose_by_pose():
    names, q = ROBOT.chain.joint_names, random_q(ROBOT.chain, 100, 1)
    measured, checked = make_poses(names, 0.4 * random_q(ROBOT.chain, 40)), make_poses(names, q)
    true, mapped = [], []
    for seed in range(40):
        truth = hidden_model(ROBOT.chain, seed, target_offset=[0.05, 0.05, 0.1])
        calibration = calibrate(
            ROBOT.chain, measure(truth, measured, orientation_noise=1e-4, seed=seed), "geometric"
        )
        true.append(sizes(truth.predict(checked), calibration.model.predict(checked)))
        mapped.append(error_map(calibration, q, "").errors[:, 2:])
    true, mapped = (np.sqrt(np.mean(np.square(errors), axis=0)) for errors in (true, mapped))
    print(
        "true over mapped",
        (true / mapped).mean(axis=0),
        (true / mapped).min(axis=0),
        (true / mapped).max(axis=0),
    )
    assert mapped[:, 0].max() > 3 * mapped[:, 0].min()
    np.testing.assert_allclose((true / mapped).mean(axis=0), 1, atol=0.12)
    np.testing.assert_allclose(true / mapped, 1, atol=0.35)


def test_the_best_place_follows_the_error_but_stays_within_reach():
    workspace, size = Workspace(ROBOT.chain, floor=0.0), np.array([0.4, 0.3, 0.2])
    q = workspace.draw(20_000, np.random.default_rng(0))
    position = forward_kinematics(ROBOT.chain, q)[:, :3, 3]
    inside, outside = (np.linalg.norm(position - best, axis=1) for best in ([0.2, 0.8, 0.7], [5, 0, 0.5]))
    places = best_places(
        workspace, ErrorMap(q, position, np.column_stack([inside, inside, outside, outside])), size
    )
    assert np.linalg.norm(places["before"].centre - [0.2, 0.8, 0.7]) < 0.15
    assert places["after"].centre[0] > 1.05
    for corner in places["after"].centre + size * np.array(list(product((-0.5, 0.5), repeat=3))):
        seed = q[np.argmin(np.linalg.norm(position - corner, axis=1))]
        fit = least_squares(
            lambda x, p=corner: forward_kinematics(ROBOT.chain, x)[:3, 3] - p,
            seed,
            bounds=ROBOT.chain.limits[:2],
        )
        assert np.abs(fit.fun).max() < 1e-4


@pytest.fixture(scope="module")
def calibration():
    """From poses with the first joint between 0.3 and 1.3 rad."""
    truth, q = hidden_model(ROBOT.chain, targets=2, setups=2), random_q(ROBOT.chain, 100)
    q[:, 0] = 0.8 + q[:, 0] / 6
    return calibrate(ROBOT.chain, measure(truth, replace(random_poses(truth, 100), q=q)), "geometric")


def test_table_plot_and_place(robocal, calibration, tmp_path):
    folder = save_calibration(tmp_path / "cal", calibration, ROBOT, report=False)
    files = ("--out", tmp_path / "map.csv", "--plot", tmp_path / "map.png")
    result = robocal("map", folder, *files, "--task-box", "0.2,0.2,0.2", "--target", "T2", "--json").json()
    table = np.genfromtxt(tmp_path / "map.csv", delimiter=",", names=True)
    for name in ("before_mm", "before_deg", "after_mm", "after_deg"):
        assert np.average(table[name] ** 2, weights=table["poses"]) == pytest.approx(result[name]["rms"] ** 2)
    for when, place in result["best_place"].items():
        assert place[f"{when}_mm"] < result[f"{when}_mm"]["rms"]
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
    assert result["outside_range"] == 0
    assert robocal("map", folder, "--beyond-range", "--json").json()["outside_range"] > 0.7


def test_a_map_of_given_poses(robocal, calibration, tmp_path):
    folder, q = save_calibration(tmp_path / "cal", calibration, ROBOT, report=False), random_q(ROBOT.chain, 9)
    (tmp_path / "task.csv").write_text(format_csv(dict(zip(ROBOT.chain.joint_names, q.T))))
    result = robocal("map", folder, "--poses", tmp_path / "task.csv")
    assert f"{error_map(calibration, q, 'T1').errors[:, 2].max():.4f}" in result.out
    assert "outside the calibrated range" in result.err


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (("--task-box", "3,3,3"), 3, "smaller"),
        (("--task-box", "300,300,300"), 2, "millimetres"),
        (("--target", "T9"), 2, "T1, T2"),
    ],
)
def test_refusals(robocal, calibration, tmp_path, words, code, message):
    result = robocal("map", save_calibration(tmp_path, calibration, ROBOT, report=False), *words)
    assert result.code == code
    assert message in result.err
