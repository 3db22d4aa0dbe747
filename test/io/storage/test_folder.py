"""Saving is all or nothing."""

import errno
import os
import signal
import subprocess
import sys
from dataclasses import replace

import pytest
from support import shipped, simulated

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.errors import InputError
from robocal_ros.io.storage.folder import load_calibration, save_calibration

ROBOT = shipped("industrial6")


@pytest.fixture(scope="module")
def calibrations():
    return [calibrate(ROBOT.chain, simulated(count=30, seed=seed)[2], "geometric") for seed in (0, 1)]


@pytest.fixture
def folder(tmp_path, calibrations):
    save_calibration(tmp_path / "cal", calibrations[0], ROBOT, report=False)
    (tmp_path / "cal" / "report.html").write_text("the earlier report")
    (tmp_path / "cal" / "notes.txt").write_text("the user's own")
    return tmp_path / "cal"


def content(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def failing(function, call, error):
    calls = []

    def wrapper(*args):
        calls.append(args)
        if len(calls) == call:
            raise error
        return function(*args)

    return wrapper


@pytest.mark.parametrize(
    ("name", "call"), [("fsync", 1), ("fsync", 3), ("fsync", 5), ("replace", 1), ("replace", 2)]
)
@pytest.mark.parametrize("error", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_failure_at_any_step_leaves_the_earlier_calibration(
    folder, calibrations, monkeypatch, name, call, error
):
    before = content(folder)
    monkeypatch.setattr(os, name, failing(getattr(os, name), call, error))
    with pytest.raises(InputError if isinstance(error, OSError) else KeyboardInterrupt):
        save_calibration(folder, calibrations[1], ROBOT, report=False)
    assert content(folder) == before


def test_a_signal_among_the_renames_waits_for_them(folder, calibrations, monkeypatch):
    rename = os.replace
    monkeypatch.setattr(os, "replace", lambda *args: (signal.raise_signal(signal.SIGINT), rename(*args)))
    with pytest.raises(KeyboardInterrupt):
        save_calibration(folder, calibrations[1], ROBOT, report=False)
    assert load_calibration(folder).accuracy == calibrations[1].accuracy
    assert set(content(folder)) == {"calibration.yaml", "robot.urdf", "notes.txt"}


def test_a_real_write_failure_gives_one_message(folder, tmp_path, robocal):
    urdf = tmp_path / "nominal.urdf"
    urdf.write_text(ROBOT.text)
    robocal("simulate", "--urdf", urdf, "--count", 30, "--out", tmp_path / "s.csv")
    before = content(folder)
    limited = (
        "import resource, sys; resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000));"
        "from robocal_ros.cli.main import main; sys.exit(main())"
    )
    words = [
        "calibrate",
        tmp_path / "s.csv",
        "--urdf",
        urdf,
        "--out",
        folder,
        "--model",
        "geometric",
        "--no-report",
    ]
    done = subprocess.run([sys.executable, "-B", "-c", limited, *words], capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("error:")) == (2, 1)
    assert "Nothing was changed" in done.stderr
    assert content(folder) == before


def test_an_untrusted_result_has_no_urdf_and_replaces_no_trusted_one(folder, calibrations):
    before = content(folder)
    saved = save_calibration(
        folder, replace(calibrations[1], problems=("It is wrong.",)), ROBOT, report=False
    )
    assert content(folder) == before
    assert saved.name == "cal-untrusted" and set(content(saved)) == {"calibration.yaml"}
    assert not load_calibration(saved).trusted


def test_the_nominal_urdf_is_never_overwritten(tmp_path, calibrations):
    (tmp_path / "robot.urdf").write_text(ROBOT.text)
    with pytest.raises(InputError, match="would be overwritten"):
        save_calibration(tmp_path, calibrations[0], ROBOT)
    assert content(tmp_path) == {"robot.urdf": ROBOT.text.encode()}
