"""`plan` and `simulate` for each sensor: what one writes, the next command reads."""

import csv

import numpy as np
import pytest
from cell_support import Judge, cell_urdf, collision, shaped_arm, with_fixtures
from support import shipped, shipped_path

ARM = ("--urdf", shipped_path("industrial6"))
JOINTS = shipped("industrial6").joint_names

HEAD = f"""
<link name="neck"/><link name="head">{collision("0.2 0 0", "0 0 0", '<box size="0.5 0.1 0.1"/>')}</link>
<joint name="pan" type="revolute"><parent link="base_link"/><child link="neck"/><origin xyz="1.3 0.4 1.0"/>
  <axis xyz="0 0 1"/><limit lower="-2" upper="2" velocity="1" effort="1"/></joint>
<joint name="nod" type="revolute"><parent link="neck"/><child link="head"/><origin xyz="0 0 0.1"/>
  <axis xyz="0 1 0"/><limit lower="-1" upper="1" velocity="1" effort="1"/></joint>"""


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows_of(path):
    with open(path) as file:
        return list(csv.DictReader(file))


def joints_of(path, names=JOINTS):
    return np.array([[row[name] for name in names] for row in rows_of(path)], float)


def succeeds(result):
    assert result.code == 0, result.err
    return result


def tracked_error(robocal, *flags, arm=ARM):
    """Of the calibration from s.csv over the nominal robot's, by a tracker on the same simulated robot."""
    succeeds(robocal("calibrate", "s.csv", *arm, "--model", "geometric", "--out", "cal", *flags))
    succeeds(robocal("simulate", *arm[:2], "--tip", "tool0", "--count", 60, "--out", "tracked.csv"))
    after = robocal("validate", "cal", "tracked.csv", "--refit-setup", "--json").json()["position_mm"]
    before = robocal("calibrate", "tracked.csv", *ARM, "--model", "nominal", "--out", "nominal", "--json")
    return after["mean"] / before.json()["nominal_accuracy"]["position_mm"]["mean"]


@pytest.mark.parametrize(
    "flags",
    [
        "camera --mount fixed --flips 0.05 --board-scale-percent 1",
        "distance --anchors 2 --outliers 0.03",
        "sockets --lengths-out lengths.csv",
        "sphere,plane",
        "tracker,camera,wire,sockets",
    ],
)
def test_a_simulated_table_calibrates_its_robot(robocal, flags):
    succeeds(robocal("simulate", *ARM, "--count", 80, "--out", "s.csv", "--instrument", *flags.split()))
    assert len(rows_of("s.csv")) == 80
    assert tracked_error(robocal, *(("--lengths", "lengths.csv") if "lengths" in flags else ())) < 0.5


def test_rendered_images_are_read_back(robocal):
    succeeds(robocal("simulate", *ARM, "--instrument", "images", "--count", 10, "--out", "run/s.csv"))
    result = succeeds(robocal("calibrate", "run/s.csv", *ARM, "--model", "nominal", "--out", "cal"))
    assert "left out" not in result.err and len(rows_of("run/s.csv")) == 10


def test_a_jump_is_where_calibrate_finds_it(robocal):
    succeeds(robocal("simulate", *ARM, "--instrument", "wire", "--jump", "70:3", "--out", "s.csv"))
    result = robocal("calibrate", "s.csv", *ARM, "--model", "geometric", "--out", "cal")
    assert result.code == 3 and "at row 70" in result.out + result.err


def test_a_mixed_plan_has_a_table_for_each_run_which_simulate_measures(robocal):
    cell = (
        *ARM,
        "--instrument",
        "camera,wire,sockets",
        "--socket",
        "0.8,0.3,0.1",
        "--socket",
        "0.7,-0.4,0.1",
    )
    result = succeeds(robocal("plan", *cell, "--out", "plan.csv", "--json"))
    tables = [f"plan_{run['name']}.csv" for run in result.json()["runs"]]
    assert tables == ["plan_camera.csv", "plan_wire.csv", "plan_contacts.csv"]
    assert "--anchor=" in result.err and "--socket=" not in result.err
    guide = rows_of("plan_contacts.csv")
    assert {row["via"] for row in guide} == {"1"}, "run_plan must find nothing to measure"
    assert robocal("calibrate", "plan_contacts.csv", *ARM, "--out", "cal").code == 2
    succeeds(robocal("simulate", *cell, "--poses", *tables, "--out", "s.csv"))
    assert len(rows_of("s.csv")) >= 58 and tracked_error(robocal) < 0.2


def test_a_camera_s_plan_avoids_the_cell(robocal, tmp_path):
    (urdf := tmp_path / "cell.urdf").write_text(cell_urdf(1))
    flags = ("--instrument", "camera", "--board-pose", "0.5,0,0.65", "--start", "0,0,0,0,1,0", "--count", 12)
    succeeds(robocal("plan", "--urdf", urdf, *flags, "--out", "plan.csv"))
    assert not Judge(urdf, JOINTS).contacts(np.vstack([[0, 0, 0, 0, 1, 0], joints_of("plan.csv")]))


def test_a_camera_on_a_head_is_planned_clear_of_the_arm_and_calibrated(robocal, tmp_path):
    (urdf := tmp_path / "head.urdf").write_text(with_fixtures(shaped_arm(), HEAD))
    arm = ("--urdf", urdf, "--tip", "tool0", "--instrument-link", "head")
    camera = ("--instrument", "camera", "--mount", "fixed")
    assert "the arm alone" in succeeds(robocal("plan", *arm, *camera, "--count", 40, "--out", "plan.csv")).err
    both = (*JOINTS, "pan", "nod")
    assert np.ptp(joints_of("plan.csv", both), axis=0).min() > 0.5
    assert not Judge(urdf, both).contacts(joints_of("plan.csv", both))
    succeeds(robocal("simulate", *arm, *camera, "--poses", "plan.csv", "--out", "s.csv"))
    assert len(rows_of("s.csv")) >= 38 and tracked_error(robocal, arm=arm) < 0.6


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        ("simulate --instrument lidar", 2, "lidar"),
        ("simulate --instrument camera,images", 2, "one camera"),
        ("simulate --instrument images", 2, "--out"),
        ("simulate --flips 0.1", 2, "--flips needs --instrument camera"),
        ("simulate --instrument wire --anchor 900,0,100", 2, "metres"),
        ("simulate --instrument sockets --socket 4,0,0", 3, "the arm's reach"),
        ("simulate --instrument sockets --socket 1,0,0 --lengths-out l.csv", 2, "two or more"),
        ("plan --instrument wire --anchors 2", 2, "--out"),
        ("plan --instrument wire --wire-length 2,1", 2, "least and the most"),
        ("plan --instrument wire --wire-length 0.2,0.4 --start 2,0,0,0,0,0", 3, "the wire's length"),
        ("plan --instrument camera --pattern sweeps", 2, "tracker alone"),
        ("plan --instrument camera,sockets --count 12 --json", 2, "too few"),
        ("plan --instrument plane --count 12", 2, "cannot determine"),
    ],
)
def test_what_cannot_work_is_refused_with_its_cause(robocal, words, code, message):
    command, *flags = words.split()
    result = robocal(command, *ARM, *flags)
    assert (result.code, result.out) == (code, "") and message in result.err
