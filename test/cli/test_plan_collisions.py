"""`robocal plan` among obstacles. Pinocchio looks for contacts along every move."""

import numpy as np
import pytest
import yaml
from cell_support import (
    Judge,
    cell_urdf,
    contacts,
    fixture,
    shaped_arm,
    vendor_cell,
    vendor_folder,
    with_fixtures,
)
from support import pinocchio_poses, shipped, shipped_path

from robocal_ros.collision.scene import MOVE_CLEARANCE
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.io.tables.read import read_trajectory

ARM = shipped("industrial6")
UPRIGHT = [0, -0.3, -1.0, 0, 0, 0]
START = "--start=" + ",".join(map(str, UPRIGHT))


@pytest.fixture
def plan(robocal, tmp_path):
    def run(text, *words):
        (tmp_path / "cell.urdf").write_text(text)
        robot = ("--urdf", tmp_path / "cell.urdf", "--tip", "tool0")
        return robocal("plan", *robot, "--target-offset", "0.05,0.05,0.1", "--json", *words)

    run.urdf = tmp_path / "cell.urdf"
    return run


def test_no_move_touches_anything_where_an_unchecked_plan_does(plan, tmp_path):
    result = plan(cell_urdf(0), START, "--count", 30, "--out", tmp_path / "plan.csv").json()
    assert result["collisions_checked"] and not result["warnings"]
    assert not contacts(plan.urdf, [UPRIGHT, *result["poses"]])
    nodes_scene = load_scene(load_robot(plan.urdf, tip="tool0"), clearance=MOVE_CLEARANCE)
    rows = np.array([UPRIGHT, *result["poses"]])
    assert not any(
        map(nodes_scene.move_objection, rows[:-1] + 0.002, rows[1:])
    )  # From a little off each row.
    table = read_trajectory(tmp_path / "plan.csv", ARM.chain)
    assert table.poses.q.tolist() == result["poses"]
    assert (np.flatnonzero(table.via) + 1).tolist() == result["via"] != []
    assert np.count_nonzero(~table.via) == 30
    unchecked = plan(cell_urdf(0), "--count", 30, "--no-collisions")
    assert len(contacts(plan.urdf, unchecked.json()["poses"])) > 5
    assert "does not check the moves" in unchecked.err and not unchecked.json()["collisions_checked"]


def test_a_vendors_meshes_with_its_srdf(plan, monkeypatch):
    folder, text = vendor_folder("abb_irb120_3_58"), vendor_cell("abb_irb120_3_58", 0, 0.5)
    missing = plan(text)
    assert (missing.code, missing.out) == (2, "")
    assert (
        "package 'abb_irb120_support', which was not found" in missing.err
        and "--no-collisions" in missing.err
    )
    monkeypatch.setenv("ROS_PACKAGE_PATH", str(folder))
    srdf = folder / "robot_description_semantic.srdf"
    result = plan(text, "--srdf", srdf, "--count", 30).json()
    judge = Judge(plan.urdf, result["joint_names"], [folder], srdf=srdf)
    assert not judge.contacts(np.array(result["poses"]), step=0.01)
    assert "first row was not checked" in result["warnings"][0]


@pytest.mark.parametrize("pattern", ["sweeps", "iso9283"])
def test_the_other_patterns(plan, pattern):
    result = plan(cell_urdf(2), "--pattern", pattern, "--count", 6).json()
    q = np.array(result["poses"])
    assert not contacts(plan.urdf, q)
    measured = np.delete(q, np.array(result["via"], int) - 1, axis=0)
    if pattern == "sweeps":
        assert np.array_equal(np.ptp(measured.reshape(2, 6, 6), axis=1) > 0.5, np.eye(2, 6))
    else:
        assert np.array_equal(measured, np.tile(measured[:5], (6, 1)))


def test_a_cycle_around_an_obstacle_repeats_its_detours(plan, robocal, tmp_path):
    start, box = [0, 0.2, 0.1, 0, 1, 0], [1.15, -0.005, 0.9, 1.3, 0.005, 1.0]
    words = ("--pattern", "iso9283", "--side", 0.5, "--count", 3, "--start", ",".join(map(str, start)))
    result = plan(
        shaped_arm(), *words, "--obstacle", ",".join(map(str, box)), "--out", tmp_path / "plan.csv"
    ).json()
    q = np.array(result["poses"])
    assert result["via"] and not contacts(plan.urdf, [start, *q], boxes=box)
    assert np.array_equal(q, np.tile(q[: len(q) // 3], (3, 1)))
    rehearsal = robocal("simulate", "--urdf", plan.urdf, "--poses", tmp_path / "plan.csv")
    assert len(rehearsal.out.splitlines()) == 1 + 15


def test_poses_behind_walls_are_replaced_by_ones_that_can_be_reached(plan):
    """Two posts stop the shoulder, so the arm cannot turn to the side on which it would be clear again."""
    posts = [fixture(f"post{y}", (0, y, 0.4), '<box size="0.03 0.03 0.1"/>') for y in (-0.2, 0.2)]
    result = plan(with_fixtures(shaped_arm(), *posts), START, "--count", 15).json()
    q = np.array(result["poses"])
    assert len(q) - len(result["via"]) == 15
    assert np.abs(q[:, 0]).max() < 1.57 and not contacts(plan.urdf, [UPRIGHT, *q])


def test_a_first_row_leads_out_of_the_clearance(plan):
    box = [1.08, -1, 1, 1.5, 1, 2]  # A centimetre from the reflector's rod.
    words = ("--start", "0,0,0,0,0,0", "--obstacle", ",".join(map(str, box)), "--count", 10)
    result = plan(shaped_arm(), *words).json()
    assert result["via"][0] == 1 and not contacts(plan.urdf, [np.zeros(6), *result["poses"]], boxes=box)


def test_the_beam_passes_the_pillar(plan):
    pillar, tracker = (
        fixture("pillar", (2, 0, 1), '<cylinder radius="0.25" length="4"/>'),
        np.array([3, 0, 1]),
    )
    result = plan(with_fixtures(shaped_arm(), pillar), "--tracker", "3,0,1", "--count", 30).json()
    q = np.delete(result["poses"], np.array(result["via"], int) - 1, axis=0)
    beams = ((pinocchio_poses(ARM.text, ARM.chain, q) @ [0.05, 0.05, 0.1, 1])[:, :3] - tracker)[:, :2]
    assert (np.abs(beams[:, 1]) / np.linalg.norm(beams, axis=1)).min() > 0.25


def test_boxes_alone_with_a_picture_markers_and_the_duration(plan, tmp_path):
    files = ("--plot", tmp_path / "plan.png", "--markers", tmp_path / "plan.yaml", "--max-joint-speed", 0.5)
    result = plan(ARM.text, "--obstacle=-0.7,-2,0,-0.8,2,3", "--count", 12, *files)
    q = np.array(result.json()["poses"])
    assert "count as rods" in result.err
    assert (
        pinocchio_poses(ARM.text, ARM.chain, np.vstack(np.linspace(q[:-1], q[1:], 30)))[:, 0, 3].min() > -0.68
    )
    assert (tmp_path / "plan.png").read_bytes().startswith(b"\x89PNG")
    markers = {
        marker.get("ns"): marker for marker in yaml.safe_load((tmp_path / "plan.yaml").read_text())["markers"]
    }
    assert markers["obstacles"]["pose"]["position"] == {"x": -0.75, "y": 0, "z": 1.5}
    assert len(markers["poses"]["points"]) == 12
    at_top_speed = np.abs(np.diff(q, axis=0)).max(axis=1).sum() / 0.5
    assert 1.875 * at_top_speed < result.json()["duration_s"] < 1.875 * at_top_speed + len(q)


def test_a_urdf_without_shapes_says_so(robocal):
    result = robocal("plan", "--urdf", shipped_path("scara"), "--count", 12)
    assert "no collision shapes" in result.err and "via" not in result.out


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (("--obstacle", "0,0,0,500,500,500"), 2, "not millimetres"),
        (("--srdf", "missing.srdf"), 2, "no file missing.srdf"),
        (("--box", "5,5,5,6,6,6", "--tracker", "3,0,1"), 3, "the box excluded 100.0%"),
        (("--hold", "rail=1"), 2, "no joint beside the chain 'rail'"),
        (("--no-collisions", "--obstacle", "1,1,1,2,2,2"), 2, "only one"),
        (("--obstacle", "0.9,-1,1,1,1,2", "--start", "0,0,0,0,0,0"), 3, "The start pose has"),
    ],
)
def test_refusals(plan, words, code, message):
    result = plan(shaped_arm(), *words)
    assert (result.code, result.out) == (code, "")
    assert message in result.err
