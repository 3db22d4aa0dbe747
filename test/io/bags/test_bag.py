import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from rosbags.rosbag2 import CompressionFormat, CompressionMode, Reader, StoragePlugin, Writer
from stream_support import cell
from support import shipped_path
from tf_bag import PENDANT_MAP, rewrite_bag

from robocal_ros.errors import InputError
from robocal_ros.io.bags.writer import write_simulated_bag
from robocal_ros.io.source import load_measurements, load_samples
from robocal_ros.io.tables.options import load_table_options
from robocal_ros.io.tables.read import read_samples
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import random_poses

COUNT = 12
CHAIN = cell().chain
POSES = random_poses(cell().truth, COUNT)
MCAP, SQLITE = StoragePlugin.MCAP, StoragePlugin.SQLITE3


@pytest.fixture(scope="module")
def bag(tmp_path_factory):
    path = tmp_path_factory.mktemp("bags") / "run"
    write_simulated_bag(path, cell().robot, cell().truth, POSES, rate=30, delay=0.08)
    return path


def rewrite(
    source, path, storage=MCAP, mode=CompressionMode.NONE, part=slice(None), topics=lambda topic: [topic]
):
    """A copy of a bag, or of a part of its messages; `topics` gives each topic's new names."""
    writer = Writer(path, version=8, storage_plugin=storage)
    writer.set_compression(mode, CompressionFormat.ZSTD)
    with Reader(source) as reader, writer:
        copies = {
            c.id: [
                writer.add_connection(t, c.msgtype, msgdef=c.msgdef.data, rihs01="RIHS01_0")
                for t in topics(c.topic)
            ]
            for c in reader.connections
        }
        for connection, time, data in list(reader.messages())[part]:
            for copy in copies[connection.id]:
                writer.write(copy, time, data)
    return path


def assert_true_samples(samples, count=COUNT, truth=None):
    np.testing.assert_allclose(samples.q, POSES.q[:count], atol=1e-5)
    assert np.abs((truth or cell().truth).predict(samples)[:, :3, 3] - samples.position).max() < 30e-6


def test_a_bag_gives_its_robot_and_its_samples(bag):
    robot, samples = load_measurements(bag, None)
    assert robot.text == cell().robot.text
    assert_true_samples(samples)
    assert samples.notes == ("Read /joint_states, /tracker/point.",)


@pytest.mark.parametrize("name", ["run.mcap", "run.db3"])
def test_single_files_with_reflectors_tracker_positions_and_orientations(tmp_path, name):
    truth = hidden_model(CHAIN, 2, targets=2, setups=2, effects=["backlash"])
    poses = random_poses(truth, COUNT)
    write_simulated_bag(tmp_path / name, cell().robot, truth, poses, orientation_noise=1e-4, rate=30)
    samples = load_samples(tmp_path / name, CHAIN)
    assert_true_samples(samples, truth=truth)
    assert (list(samples.target), list(samples.setup)) == (list(poses.target), list(poses.setup))
    assert np.isfinite(samples.orientation).all()
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("storage", "mode"),
    [(MCAP, "STORAGE"), (MCAP, "FILE"), (MCAP, "MESSAGE"), (SQLITE, "FILE"), (SQLITE, "MESSAGE")],
)
def test_compressed_and_without_metadata(bag, tmp_path, storage, mode):
    copy = rewrite(bag, tmp_path / "copy", storage, CompressionMode[mode])
    assert_true_samples(load_samples(copy, CHAIN))
    (copy / "metadata.yaml").unlink()
    assert_true_samples(load_samples(copy, CHAIN))


def test_without_type_definitions(bag, tmp_path):
    copy = rewrite(bag, tmp_path / "copy", SQLITE)
    with closing(sqlite3.connect(copy / "copy.db3")) as database:
        database.executescript("DROP TABLE message_definitions; UPDATE schema SET schema_version = 3;")
    assert_true_samples(load_measurements(copy, None)[1])


def test_split_in_many_files_and_one_of_them_missing(bag, tmp_path):
    folder = tmp_path / "split"
    folder.mkdir()
    for i in range(11):
        part = rewrite(bag, tmp_path / f"run_{i}", part=slice(200 * i, 200 * (i + 1) if i < 10 else None))
        shutil.copy(part / f"run_{i}.mcap", folder)
    assert_true_samples(load_samples(folder, CHAIN))
    listing = "rosbag2_bagfile_information: {relative_file_paths: [run_0.mcap, run_11.mcap]}"
    (folder / "metadata.yaml").write_text(listing)
    assert "run_11.mcap is listed in metadata.yaml but is missing." in load_samples(folder, CHAIN).notes


@pytest.mark.parametrize(
    ("storage", "mode"), [(MCAP, "NONE"), (MCAP, "STORAGE"), (MCAP, "FILE"), (SQLITE, "NONE")]
)
def test_cut_short(bag, tmp_path, storage, mode):
    copy = rewrite(bag, tmp_path / "copy", storage, CompressionMode[mode])
    (file,) = copy.glob("copy.*")
    file.write_bytes(file.read_bytes()[: file.stat().st_size * 6 // 10])
    samples = load_measurements(copy, None)[1]
    assert 3 <= len(samples) < COUNT
    assert_true_samples(samples, len(samples))
    assert any("cut short" in note for note in samples.notes)


def test_messages_still_in_the_write_ahead_log(bag, tmp_path):
    copy = rewrite(bag, tmp_path / "copy", SQLITE)
    with closing(sqlite3.connect(copy / "copy.db3", isolation_level=None)) as database:
        database.executescript(
            "CREATE TABLE kept AS SELECT * FROM messages; DELETE FROM messages; PRAGMA journal_mode = WAL;"
            "PRAGMA wal_autocheckpoint = 0; INSERT INTO messages SELECT * FROM kept;"
        )
        assert_true_samples(load_samples(shutil.copytree(copy, tmp_path / "crashed"), CHAIN))


def test_topics_are_found_by_type_among_look_alikes(bag, tmp_path):
    names = {
        "/joint_states": ["/arm/joint_states", "/arm/joint_commands"],
        "/tracker/point": ["/leica", "/clicked_point"],
    }
    samples = load_samples(rewrite(bag, tmp_path / "copy", topics=lambda topic: names.get(topic, [])), CHAIN)
    assert samples.notes == ("Read /arm/joint_states, /leica.",)


def test_labels_are_found_when_the_trackers_topic_was_remapped(tmp_path):
    truth = hidden_model(CHAIN, 2, targets=2)
    write_simulated_bag(tmp_path / "run", cell().robot, truth, random_poses(truth, 4), rate=20)
    names = {"/tracker/point": "/leica/point", "/tracker/target": "/robocal/tracker/target"}
    copy = rewrite(tmp_path / "run", tmp_path / "copy", topics=lambda topic: [names.get(topic, topic)])
    assert list(load_samples(copy, CHAIN).target) == ["T1", "T2", "T1", "T2"]


def test_of_two_trackers_one_must_be_chosen(bag, tmp_path, robocal):
    copy = rewrite(bag, tmp_path / "copy", topics=lambda t: ["/a", "/b"] if t == "/tracker/point" else [t])
    refused = robocal("capture", copy)
    assert (refused.code, refused.out) == (2, "")
    assert "/a, /b" in refused.err and "--tracker-topic" in refused.err
    (tmp_path / "samples.csv").write_text(robocal("capture", copy, "--tracker-topic", "b").out)
    assert_true_samples(read_samples(tmp_path / "samples.csv", CHAIN))


@pytest.mark.parametrize(
    ("left_out", "words"),
    [
        ("/robot_description", "--urdf"),
        ("/joint_states", "no JointState"),
        ("/tracker/point", "no PointStamped"),
    ],
)
def test_a_missing_topic_is_named(bag, tmp_path, left_out, words):
    with pytest.raises(InputError, match=words):
        load_measurements(rewrite(bag, tmp_path / "copy", topics=lambda t: [t] * (t != left_out)), None)


def test_another_robots_joints_are_named(bag):
    with pytest.raises(InputError, match=r"no joint states for .*joint_7"):
        load_measurements(bag, str(shipped_path("arm7")))


@pytest.mark.parametrize(
    ("name", "words"),
    [("a.mcap", "no messages"), ("a.db3", "no messages"), ("a.db3.zstd", "no messages"), ("a.bag", "ROS 1")],
)
def test_a_file_that_is_no_bag(tmp_path, name, words):
    (tmp_path / name).write_bytes(b"not a bag" * 200)
    with pytest.raises(InputError, match=words):
        load_samples(tmp_path / name, CHAIN)


def test_a_robot_that_never_rests_is_sampled_in_motion(tmp_path, robocal):
    write_simulated_bag(tmp_path / "run", cell().robot, cell().truth, POSES, rate=100, dwell=0.0, delay=0.08)
    found = robocal("capture", tmp_path / "run", "--json").json()
    assert found["samples"] > 200
    assert any("delay is 80.0" in note or "delay is 79.9" in note for note in found["notes"])


def test_a_bag_is_never_overwritten(bag):
    with pytest.raises(InputError, match="exists"):
        write_simulated_bag(bag, cell().robot, cell().truth, POSES)


def test_a_tracker_on_tf_in_millimetres_is_reached_by_following_the_messages(bag, tmp_path, robocal):
    copy = rewrite_bag(bag, tmp_path / "copy", scale=1e3, on_tf=True)
    for refused in (robocal("capture", copy), robocal("capture", copy, "--tracker-topic", "tf")):
        assert refused.code == 2 and "--tracker-frame" in refused.err and "head -> smr" in refused.err
    misspelt = robocal("capture", copy, "--tracker-frame", "cell", "--target-frame", "SMR")
    assert misspelt.code == 2 and "Choose from: cell, head, smr" in misspelt.err
    frames = "--tracker-frame", "cell", "--target-frame", "smr"
    assert "--tracker-unit mm" in robocal("capture", copy, *frames).err
    assert robocal("capture", copy, *frames, "--tracker-unit", "mm", "--out", tmp_path / "a.csv").code == 0
    assert_true_samples(read_samples(tmp_path / "a.csv", CHAIN))


def test_units_and_pendant_angles_as_for_tables(bag, tmp_path, robocal):
    (tmp_path / "map.yaml").write_text(PENDANT_MAP)
    copy = rewrite_bag(bag, tmp_path / "pendant", pendant=True)
    robocal("capture", copy, "--joint-map", tmp_path / "map.yaml", "--out", tmp_path / "a.csv")
    assert_true_samples(read_samples(tmp_path / "a.csv", CHAIN))
    copy = rewrite_bag(bag, tmp_path / "all", scale=1e3, pendant=True, angle_scale=180 / np.pi)
    options = replace(load_table_options(tmp_path / "map.yaml"), length_unit="mm", angle_unit="deg")
    assert_true_samples(samples := load_samples(copy, CHAIN, options))
    assert samples.mapped
    with pytest.raises(InputError, match="a bag takes only"):
        load_samples(copy, CHAIN, replace(options, sheet="1"))


def test_a_tolerance_in_millimetres_is_the_one_in_metres(bag, robocal):
    def table(*flags):
        return robocal("capture", bag, *flags).out

    assert table("--tracker-tolerance-mm", 1e-3) == table("--tracker-tolerance", 1e-6) != table()
    assert table("--joint-tolerance-deg", 0.5) == table("--joint-tolerance", np.radians(0.5)) != table()


def test_an_old_rosbags_is_named_and_the_bag_is_not_blamed(bag, tmp_path, monkeypatch):
    (tmp_path / "rosbags-0.10.11.dist-info").mkdir()
    (tmp_path / "rosbags-0.10.11.dist-info/METADATA").write_text("Name: rosbags\nVersion: 0.10.11\n")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(InputError, match=r"0\.10\.11 is installed.*--upgrade rosbags"):
        load_samples(bag, CHAIN)
