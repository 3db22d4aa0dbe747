import io

import numpy as np
import pytest
from support import pinocchio_poses, random_q, shipped, shipped_path

from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.frames.base_frame import fit_base_frame
from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure

OFFSET = [0.05, 0.0, 0.1, 1.0]


def plan(robocal, name, *words):
    return robocal("plan", "--urdf", shipped_path(name), "--target-offset", "0.05,0,0.1", *words)


def poses_of(name, result):
    robot, q = shipped(name), np.loadtxt(io.StringIO(result.out), delimiter=",", skiprows=1)
    assert result.out.splitlines()[0] == ",".join(robot.chain.joint_names)
    assert ((q > robot.chain.limits[0]) & (q < robot.chain.limits[1])).all()
    tips = pinocchio_poses(robot.text, robot.chain, q)
    return q, (tips @ OFFSET)[:, :3], tips[:, :3, :3]


def test_poses_keep_to_box_floor_and_tracker(robocal):
    rules = ("--box", "1.4,0.6,1.5,0.3,-0.6,0", "--floor", 0.4, "--tracker", "3,1,1", "--acceptance-deg", 25)
    result = plan(robocal, "industrial6", "--count", 20, *rules)
    q, points, axes = poses_of("industrial6", result)
    beam = np.array([3, 1, 1]) - points
    assert len(q) == 20
    assert ((points >= [0.3, -0.6, 0.4]) & (points <= [1.4, 0.6, 1.5])).all()
    assert (
        (beam * axes[:, :, 2]).sum(axis=1) / np.linalg.norm(beam, axis=1) > np.cos(np.radians(25.001))
    ).all()
    assert "does not know the cell's obstacles" in result.err


def test_known_safe_poses_in_degrees_and_the_forecast(robocal, tmp_path):
    chain = shipped("scorbot").chain
    safe = random_q(chain, 80)
    (tmp_path / "safe.csv").write_text(
        format_csv({f"J{i} [deg]": v for i, v in enumerate(np.degrees(safe.T), 1)})
    )
    words = ("--count", 12, "--candidates", tmp_path / "safe.csv", "--task", tmp_path / "safe.csv", "--json")
    fine, coarse = (plan(robocal, "scorbot", *words, "--noise-mm", noise).json() for noise in (0.01, 0.03))
    distances = np.abs(np.array(fine["poses"])[:, None] - safe).max(axis=2)
    assert distances.min(axis=1).max() < 1e-12
    assert len(set(distances.argmin(axis=1))) == 12
    assert fine["predicted_rms_mm"] < 0.8 * fine["random_rms_mm"]
    assert coarse["predicted_rms_mm"] == pytest.approx(3 * fine["predicted_rms_mm"], rel=0.05)
    assert "Only 80 distinct" in plan(robocal, "scorbot", *words[2:], "--count", 81).err


@pytest.mark.parametrize("name", ["ur_type", "scara"])
def test_sweeps_move_one_joint_each_over_a_long_arc(robocal, name):
    q, points, _ = poses_of(name, plan(robocal, name, "--pattern", "sweeps", "--count", 8))
    travel = np.ptp(q.reshape(2, 8, -1), axis=1)
    assert np.array_equal(travel > 0, np.eye(*travel.shape))
    assert travel.max(axis=1).min() > 2
    assert points[:, 2].min() > 0
    chain = shipped(name).chain
    truth = hidden_model(chain, length=0, angle=0, target_offset=OFFSET[:3])
    base = fit_base_frame(chain, measure(truth, make_poses(chain.joint_names, q)), target_offset=OFFSET[:3])
    np.testing.assert_allclose(base.instrument_from_base, truth.setups[""], atol=2e-4)


@pytest.mark.parametrize("name", ["industrial6", "arm7", "scara"])
def test_the_iso_cycle_visits_a_cubes_diagonal_plane(robocal, name):
    result = plan(robocal, name, "--pattern", "iso9283")
    q, points, axes = poses_of(name, result)
    assert np.array_equal(q, np.tile(q[:5], (30, 1)))
    side = np.ptp(points[:, 0]) / 0.8
    corners = [[-1, 1, -1], [-1, -1, -1], [1, -1, 1], [1, 1, 1]]
    np.testing.assert_allclose(points[:4] - points[4], 0.4 * side * np.array(corners), atol=2e-5)
    assert side > 0.1 * shipped(name).chain.reach
    assert f"side is {side:.2f}".rstrip("0") in result.err
    assert name == "scara" or np.abs(axes - axes[0]).max() < 2e-5


def test_the_cube_stands_where_it_is_told_to(robocal):
    start = [0, 0.2, 0.1, 0, 1, 0]
    words = ("--pattern", "iso9283", "--count", 2, "--side", 0.25, "--start", ",".join(map(str, start)))
    q, points, _ = poses_of("industrial6", plan(robocal, "industrial6", *words))
    assert q[-1].tolist() == start
    assert np.ptp(points, axis=0) == pytest.approx(0.2, abs=2e-5)


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (("--count", 9), 2, "Ask for 10 or more"),
        (("--box", "5,5,5,6,6,6"), 3, "the box excluded 100.0%"),
        (("--box", "0,0,0,500,500,500"), 2, "millimetres"),
        (("--tracker", "3000,0,1000"), 2, "millimetres"),
        (("--acceptance-deg", 20), 2, "--tracker"),
        (("--tracker", "3,0,1", "--target-direction", "0,0,0"), 2, "must be a direction"),
        (("--side", 0.4), 2, "--pattern iso9283"),
        (("--pattern", "iso9283", "--side", 5), 3, "smaller --side"),
        (("--pattern", "sweeps", "--start", "0,0"), 2, "needs 6 values"),
        (("--pattern", "sweeps", "--start", "0,90,0,0,0,0"), 3, "the joint limits"),
    ],
)
def test_refusals(robocal, words, code, message):
    result = plan(robocal, "industrial6", *words)
    assert (result.code, result.out) == (code, "")
    assert message in result.err
