"""simulate, calibrate, predict and validate, as a user runs them."""

import hashlib
import io
import re
from html.parser import HTMLParser

import numpy as np
import pytest
import yaml
from chains import VENDORS, vendor_path
from support import SHIPPED, pinocchio_poses, shipped_path

from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.transforms import from_quaternion

URDF = shipped_path("industrial6")
QUICK = ("--model", "geometric", "--no-report")


def table(text):
    return np.loadtxt(io.StringIO(text), delimiter=",", skiprows=1)


@pytest.fixture
def samples(robocal, tmp_path):
    robocal("simulate", "--urdf", URDF, "--count", 60, "--out", tmp_path / "samples.csv")
    return tmp_path / "samples.csv"


@pytest.mark.parametrize(
    ("path", "tip"),
    [(shipped_path(name), "tool0") for name in SHIPPED]
    + [(vendor_path(name), VENDORS[name][2]) for name in VENDORS],
)
def test_pinocchio_reads_the_same_robot_from_the_written_urdf(robocal, tmp_path, path, tip):
    robot, csv = ("--urdf", path, "--tip", tip), tmp_path / "samples.csv"
    robocal("simulate", *robot, "--count", 40, "--out", csv)
    assert robocal("calibrate", csv, *robot, "--out", tmp_path / "cal", *QUICK).code == 0
    predicted = table(robocal("predict", tmp_path / "cal", csv, "--frame", "base").out)
    written, nominal = (tmp_path / "cal" / "robot.urdf").read_bytes(), load_robot(path, tip=tip)
    q = table(csv.read_text())[:, :-3]
    poses = from_quaternion(predicted[:, :3], predicted[:, 3:])
    assert np.abs(pinocchio_poses(written.decode(), nominal.chain, q) - poses).max() < 1e-9
    assert np.abs(pinocchio_poses(nominal.text, nominal.chain, q) - poses).max() > 1e-4
    origins = re.compile(rb"<origin[^>]*>")
    assert origins.sub(b"", written) == origins.sub(b"", path.read_bytes())


def test_a_whole_run(robocal, tmp_path):
    cell = ("--urdf", URDF, "--effects", "backlash", "--targets", 2, "--orientation-noise-deg", 0.005)
    train, test, cal = tmp_path / "train.csv", tmp_path / "test.csv", tmp_path / "cal"
    robocal("simulate", *cell, "--count", 80, "--outliers", 0.05, "--out", train)
    robocal("simulate", *cell, "--run", 1, "--out", test)
    result = robocal("calibrate", train, "--urdf", URDF, "--out", cal, "--json").json()
    assert (result["model"], result["rank"], len(result["outliers"])) == ("auto", 36, 4)
    assert result["urdf_accuracy"]["position_mm"]["mean"] > 3 * result["accuracy"]["position_mm"]["mean"]
    stored = yaml.safe_load((cal / "calibration.yaml").read_text(encoding="utf-8"))
    assert stored["inputs"]["samples_sha256"] == hashlib.sha256(train.read_bytes()).hexdigest()
    assert stored["inputs"]["urdf_sha256"] == hashlib.sha256(URDF.read_bytes()).hexdigest()
    checked = robocal("validate", cal, test, "--json").json()
    assert checked["position_mm"]["mean"] < 0.045 and checked["orientation_deg"]["mean"] < 0.01
    predicted = table(robocal("predict", cal, test, "--uncertainty").out)
    measured = np.loadtxt(test, delimiter=",", skiprows=1, usecols=(6, 7, 8))
    assert np.linalg.norm(predicted[:, :3] - measured, axis=1).mean() * 1e3 == pytest.approx(
        checked["position_mm"]["mean"]
    )
    assert predicted[:, -1].mean() == checked["outside_range"]
    page = (cal / "report.html").read_text(encoding="utf-8")
    assert page.count("data:image/png") == 3 and "Backlash" in page and not re.search(r"https?://", page)


def test_a_moved_tracker_needs_refit_setup(robocal, samples, tmp_path):
    robocal("calibrate", samples, "--urdf", URDF, "--out", tmp_path / "cal", *QUICK)
    values = table(samples.read_text())
    values[:, 6:] = values[:, [7, 8, 6]] + 0.5
    np.savetxt(samples, values, delimiter=",", header=samples.read_text().split()[0], comments="")
    assert "--refit-setup" in robocal("validate", tmp_path / "cal", samples).err
    assert (
        robocal("validate", tmp_path / "cal", samples, "--refit-setup", "--json").json()["position_mm"][
            "mean"
        ]
        < 0.04
    )


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("few", "Too few samples"),
        ("column", "joint_3"),
        ("link", "no link 'hand'"),
        ("urdf", "XML"),
        ("name", "no parameter"),
    ],
)
def test_bad_input_gives_one_message_and_leaves_the_folder(robocal, samples, tmp_path, fault, words):
    cal, broken = tmp_path / "cal", tmp_path / "broken.urdf"
    robocal("calibrate", samples, "--urdf", URDF, "--out", cal, *QUICK)
    before, text = {path: path.read_bytes() for path in cal.iterdir()}, samples.read_text()
    broken.write_text(URDF.read_text()[:900])
    samples.write_text(
        {"few": "\n".join(text.split()[:5]), "column": text.replace("joint_3", "other")}.get(fault, text)
    )
    flags = {"link": ["--tip", "hand"], "name": ["--fix", "elbow.x"]}.get(fault, [])
    result = robocal(
        "calibrate", samples, "--urdf", broken if fault == "urdf" else URDF, "--out", cal, *flags
    )
    assert (result.code, result.out, len(result.err.splitlines())) == (2, "", 1)
    assert words in result.err
    assert {path: path.read_bytes() for path in cal.iterdir()} == before


def test_a_diagnosed_mistake_exits_3_wherever_the_result_is_used(robocal, samples, tmp_path):
    samples.write_text(samples.read_text().replace("joint_2,joint_3", "joint_3,joint_2"))
    result = robocal("calibrate", samples, "--urdf", URDF, "--out", tmp_path / "cal", "--json")
    assert result.code == 3 and "swapped" in result.err and "swapped" in result.json()["warnings"][0]
    assert "Do not use" in (tmp_path / "cal" / "report.html").read_text(encoding="utf-8")
    assert [robocal(command, tmp_path / "cal", samples).code for command in ("predict", "validate")] == [3, 3]


def test_names_from_files_stay_text(robocal, tmp_path):
    name, urdf, csv = "<script>$x^$ & 'é'", tmp_path / "named.urdf", tmp_path / "s.csv"
    escaped = name.replace("&", "&amp;").replace("<", "&lt;")
    urdf.write_text(
        URDF.read_text().replace('"joint_2"', f'"{escaped}"').replace("industrial6", escaped),
        encoding="utf-8",
    )
    robocal("simulate", "--urdf", urdf, "--count", 40, "--targets", 2, "--out", csv)
    csv.write_text(csv.read_text(encoding="utf-8").replace("T1", "<b>: !!x"), encoding="utf-8")
    result = robocal(
        "calibrate", csv, "--urdf", urdf, "--out", tmp_path / "cal", "--model", "geometric", "--json"
    )
    assert f"{name}.offset" in result.json()["parameters"]
    assert robocal("validate", tmp_path / "cal", csv).code == 0
    assert name in load_robot(tmp_path / "cal" / "robot.urdf").chain.joint_names
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.append(tag)
    parser.feed((tmp_path / "cal" / "report.html").read_text(encoding="utf-8"))
    assert "table" in tags and not {"script", "b"} & set(tags)


def test_a_forgotten_joint_map_is_noticed(robocal, samples, tmp_path):
    cal, config, flipped = tmp_path / "cal", tmp_path / "map.yaml", tmp_path / "flipped.csv"
    config.write_text("joint_map: {joint_2: {sign: -1}}")
    values = table(samples.read_text()) * [1, -1, 1, 1, 1, 1, 1, 1, 1]
    np.savetxt(flipped, values, delimiter=",", header=samples.read_text().split()[0], comments="")
    robocal("calibrate", flipped, "--urdf", URDF, "--table-config", config, "--out", cal, *QUICK)
    for command in ("predict", "correct"):
        result = robocal(command, cal, flipped)
        assert (result.code, result.out) == (2, "") and "--no-joint-map" in result.err
    mapped = robocal("predict", cal, flipped, "--table-config", config)
    assert mapped.code == 0 and mapped.out == robocal("predict", cal, samples, "--no-joint-map").out
    result = robocal("validate", cal, flipped)
    assert result.code == 3 and "joint_2 is flipped" in result.err and "--refit-setup" not in result.err
