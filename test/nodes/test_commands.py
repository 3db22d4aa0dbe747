"""robocal demo, cell and replay, and the executables."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from ros_support import PATIENCE, graph
from std_msgs.msg import String
from stream_support import cell
from support import ROOT

from robocal_ros.io.bags.writer import write_simulated_bag
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.nodes.clients import requests
from robocal_ros.nodes.clients.launcher import private_domain
from robocal_ros.nodes.ros.node import LATCHED
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import random_poses

TRUTH = hidden_model(cell().chain, 4, targets=2)


def command(*words):
    return [sys.executable, "-m", "robocal_ros", *map(str, words)]


def run(*words, **options):
    return subprocess.run(command(*words), capture_output=True, text=True, timeout=2 * PATIENCE, **options)


def gap(a, b, truth=TRUTH):
    poses = random_poses(truth, 100, seed=9)
    return np.linalg.norm((a.predict(poses) - b.predict(poses))[:, :3, 3], axis=1).mean()


@pytest.fixture(scope="module")
def bag(tmp_path_factory):
    path = tmp_path_factory.mktemp("bag") / "run"
    write_simulated_bag(
        path, cell().robot, TRUTH, random_poses(TRUTH, 30), rate=25, delay=0.08, dropouts=0.02
    )
    return path


def test_a_bag_gives_one_calibration_read_directly_and_replayed(bag, tmp_path, robocal):
    assert (
        robocal("calibrate", bag, "--out", tmp_path / "direct", "--model", "geometric", "--no-report").code
        == 0
    )
    direct = load_calibration(tmp_path / "direct")
    replayed = robocal(
        "replay",
        bag,
        "--data-folder",
        tmp_path,
        "--model",
        "geometric",
        "--out",
        tmp_path / "replayed",
        "--json",
    ).json()
    assert replayed["samples"] == direct.sample_count
    assert gap(load_calibration(tmp_path / "replayed").model, direct.model) < 5e-6
    assert gap(direct.model, TRUTH) < 30e-6


def test_the_node_in_continuous_mode_finds_the_delay(tmp_path, robocal):
    truth, config = cell().truth, tmp_path / "moving.yaml"
    config.write_text("/**/capture:\n  ros__parameters: {mode: continuous}\n")
    write_simulated_bag(
        tmp_path / "run", cell().robot, truth, random_poses(truth, 12), rate=100, dwell=0, delay=0.08
    )
    replayed = robocal(
        "replay",
        tmp_path / "run",
        "--config",
        config,
        "--data-folder",
        tmp_path,
        "--model",
        "geometric",
        "--json",
    )
    assert float(re.search(r"delay is ([\d.]+)", replayed.err)[1]) == pytest.approx(80, abs=0.1)
    assert gap(load_calibration(replayed.json()["folder"]).model, truth, truth) < 1e-4


def test_the_player_of_the_launch_file_ends_by_calibrating_and_saving(bag, tmp_path):
    given = {"bag": bag, "model": "offsets"}
    launched = ElementTree.parse(ROOT / "launch/replay.launch.xml").iterfind(".//node[@exec='player']/param")
    names = [parameter.get("name") for parameter in launched]
    assert all(re.search(rf'"{name}"', (ROOT / "robocal_ros/nodes/player.py").read_text()) for name in names)
    with graph("robocal_replay") as (launcher, _):
        launcher.start("player", **{name: given.get(name, "") for name in names})
        for name in ("capture", "identification"):
            launcher.start(name, data_folder=tmp_path, use_sim_time=name == "capture")
        assert launcher.processes["player"].wait(2 * PATIENCE) == 0
    (folder,) = tmp_path.glob("robocal_replay/calibrations/*")
    assert load_calibration(folder).kind == "offsets"


def test_a_plan_file_is_sent_to_a_running_cell(tmp_path, robocal):
    plan, config = tmp_path / "plan.csv", tmp_path / "fast.yaml"
    plan.write_text(robocal("plan", "--urdf", ROOT / "urdf/industrial6.urdf", "--count", 24).out)
    config.write_text(
        "/**/simulator:\n  ros__parameters: {time_scale: 20, rate: 25, angle_error: 0.0017453}\n"
    )
    with private_domain():
        running = subprocess.Popen(command("cell", "--sim", "--config", config, "--data-folder", tmp_path))
        try:
            sent = run("cell", "--run-plan", plan, "--identify")
        finally:
            running.send_signal(signal.SIGTERM)
            assert running.wait(PATIENCE) == 0
    assert sent.returncode == 0, sent.stderr
    assert "Captured 24 of 24 poses" in sent.stdout
    truth = hidden_model(cell().chain, 0)
    assert gap(load_calibration(sent.stdout.split("Saved in ")[1].strip()).model, truth, truth) < 1e-4


def test_the_robot_of_a_cell_is_found_on_a_topic_of_any_name(tmp_path):
    with graph() as (launcher, client):
        assert not requests._latched_texts(client)
        launcher.start("capture", {"robot_description": "/arm/model"}, data_folder=tmp_path)
        client.node.create_publisher(String, "/arm/model", LATCHED).publish(String(data=cell().robot.text))
        assert requests.cell_robot(client).joint_names == cell().robot.joint_names


def test_the_demo_runs_through_the_nodes(tmp_path):
    demo = run("demo", cwd=tmp_path)
    assert demo.returncode == 0, demo.stderr
    assert all(
        f"{node}: " in demo.stdout for node in ("capture", "base_frame", "identification", "corrector")
    )
    before, after = (float(mean) for mean in re.findall(r"calibration +([\d.]+) mm", demo.stdout))
    assert after < 0.05 and before > 50 * after
    assert (tmp_path / "robocal-demo/report.html").is_file()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["cell", "--sim", "--joint-trajectory", "/arm/joint_trajectory"], "cannot reach a real robot"),
        (["cell", "--namespace", "my robot"], "not a ROS name"),
        (["cell", "--urdf", "none.urdf"], "no file"),
        (["cell", "--robot-description", "/path/robot.urdf"], "--urdf FILE"),
        (["cell", "--config", ROOT / "requirements/test.txt"], "not a ROS parameter file"),
        (["cell", "--run-plan", "plan.csv", "--obstacle", "1,1,1,2,2,2"], "when you start them"),
        (["replay", "none"], "no bag"),
    ],
)
def test_bad_input_is_refused_before_any_node_starts(robocal, words, message):
    with private_domain():
        result = robocal(*words)
    assert result.code == 2 and message in result.err


@pytest.mark.parametrize("file", sorted((ROOT / "launch").glob("*.xml")), ids=lambda file: file.name)
def test_a_launch_file_names_only_executables_files_and_arguments_that_exist(file):
    text, tree = file.read_text(), ElementTree.parse(file)
    executables = [node.get("exec") for node in tree.iterfind(".//node[@pkg='robocal_ros']")]
    assert executables
    for name in executables:
        assert os.access(ROOT / "scripts" / name, os.X_OK)
        assert f'main("{name}")' in (ROOT / "scripts" / name).read_text()
        assert (ROOT / f"robocal_ros/nodes/{name}.py").is_file()
    for shared in re.findall(r"\$\(find-pkg-share robocal_ros\)/([\w./]+)", text):
        assert (ROOT / shared).is_file()
    assert set(re.findall(r"\$\(var (\w+)\)", text)) <= {arg.get("name") for arg in tree.iterfind("arg")}
    for include in tree.iter("include"):
        included = ElementTree.parse(Path(include.get("file").replace("$(dirname)", str(file.parent))))
        assert {arg.get("name") for arg in include} <= {arg.get("name") for arg in included.iterfind("arg")}
