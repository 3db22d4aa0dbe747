"""Bags of each sensor, written by `simulate` and read by `capture` and `calibrate`."""

import csv

import numpy as np
import pytest
from support import shipped, shipped_path

from robocal_ros.calibration.measurements.kinds import kinds_of
from robocal_ros.errors import InputError
from robocal_ros.io.bags.reader import open_bag
from robocal_ros.io.bags.writer import write_bag
from robocal_ros.io.source import load_samples
from robocal_ros.io.tables.options import TableOptions
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.rendering import SIMULATED_CAMERA

URDF = shipped_path("industrial6")
CHAIN = shipped("industrial6").chain


def both_forms(robocal, folder, *flags, urdf=URDF):
    """The rows of a simulated table, and those that `capture` finds in a bag of the same run."""
    for flag, name in (("--out", "table.csv"), ("--bag", "run")):
        assert robocal("simulate", "--urdf", urdf, *flags, flag, folder / name).code == 0
    found = robocal("capture", folder / "run", "--out", folder / "found" / "samples.csv")
    assert found.code == 0, found.err
    return [
        list(csv.DictReader((folder / name).read_text().splitlines()))
        for name in ("table.csv", "found/samples.csv")
    ]


def column(rows, *names):
    return np.array([[float(row[name]) for name in names] for row in rows])


@pytest.mark.parametrize(
    ("flags", "labels", "numbers", "within"),
    [
        (("camera", "--mount", "fixed", "--flips", 0.1), ("instrument",), "xyz", 0.01),
        (("wire", "--anchors", 2), ("anchor",), ("distance",), 2e-4),
        (("sockets,plane",), ("contact", "contact_type"), CHAIN.joint_names, 1e-9),
    ],
)
def test_a_bag_gives_the_samples_of_the_table(tmp_path, robocal, flags, labels, numbers, within):
    table, found = both_forms(robocal, tmp_path, "--count", 12, "--instrument", *flags)
    assert [[row[name] for name in labels] for row in found] == [
        [row[name] for name in labels] for row in table
    ]
    np.testing.assert_allclose(
        column(found, *CHAIN.joint_names), column(table, *CHAIN.joint_names), atol=1e-5
    )
    np.testing.assert_allclose(column(found, *numbers), column(table, *numbers), atol=within)


def test_a_bag_of_contacts_calibrates_with_its_lengths(tmp_path, robocal):
    bag, lengths = tmp_path / "run", tmp_path / "lengths.csv"
    robocal(
        "simulate",
        "--urdf",
        URDF,
        "--instrument",
        "sockets",
        "--count",
        45,
        "--bag",
        bag,
        "--lengths-out",
        lengths,
    )
    result = robocal(
        "calibrate", bag, "--lengths", lengths, "--model", "geometric", "--out", tmp_path / "cal"
    )
    assert result.code == 0, result.err


def test_pictures_in_a_bag_become_files_that_read_as_the_bag_does(tmp_path, robocal):
    _, found = both_forms(robocal, tmp_path, "--count", 3, "--instrument", "images", "--delay", 0.2)
    direct = load_samples(tmp_path / "run", CHAIN)
    stored = load_samples(tmp_path / "found" / "samples.csv", CHAIN)
    assert len(found) == 3 and kinds_of(direct)[0].given == kinds_of(stored)[0].given == SIMULATED_CAMERA
    np.testing.assert_allclose(direct.readings["corners"], stored.readings["corners"], atol=1e-6)
    assert "--out" in robocal("capture", tmp_path / "run").err
    (tmp_path / "camera_info.yaml").write_text("mine")
    assert "another run" in robocal("capture", tmp_path / "run", "--out", tmp_path / "more.csv").err
    assert (tmp_path / "camera_info.yaml").read_text() == "mine"

    with open_bag(tmp_path / "run") as bag:  # As recorded without the capture node.
        kept = [(topic, time, data) for topic, time, data in bag.messages(bag.types) if "board" not in topic]
        kinds = bag.types

    def messages(_):
        from rosbags.typesys import Stores, get_typestore

        store = get_typestore(Stores.ROS2_JAZZY)
        return (
            (topic, time - kept[0][1], store.deserialize_cdr(data, kinds[topic]))
            for topic, time, data in kept
        )

    write_bag(tmp_path / "plain", messages)
    with pytest.raises(InputError, match="Name the board in them with --board"):
        load_samples(tmp_path / "plain", CHAIN)
    with pytest.raises(InputError, match=r"gives no samples.*at 3, "):
        load_samples(tmp_path / "plain", CHAIN, TableOptions(board="9x6:28mm:20mm:6x6_250"))
    assert len(load_samples(tmp_path / "plain", CHAIN, TableOptions(board=str(DEFAULT_BOARD)))) == 3
