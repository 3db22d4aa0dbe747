import os
from dataclasses import replace

import numpy as np
import pytest
from stream_support import cell, poses

from robocal_ros.capture.readings import Sample
from robocal_ros.errors import InputError
from robocal_ros.io.storage.sample_log import SampleLog
from robocal_ros.io.tables.read import read_samples
from robocal_ros.kinematics.forward import forward_kinematics

CHAIN = cell().chain
ROWS = [
    Sample(1e9 + i / 3, tuple(q), (1.0, -1.0, 0.0) * 2, tuple(forward_kinematics(CHAIN, q)[:3, 3]))
    for i, q in enumerate(poses(20))
]


def reopened(log):
    log.close()
    return SampleLog(log.path.parent, CHAIN.joint_names)


@pytest.fixture
def log(tmp_path):
    log = SampleLog(tmp_path / "run", CHAIN.joint_names)
    log.append(ROWS)
    return log


def test_the_log_is_an_ordinary_sample_table(log):
    samples = read_samples(log.path, CHAIN)
    np.testing.assert_array_equal(samples.q, [row.q for row in ROWS])
    np.testing.assert_array_equal(samples.position, [row.position for row in ROWS])
    np.testing.assert_array_equal(samples.approach, [row.approach for row in ROWS])
    assert samples.orientation is None


def test_a_run_resumes_as_it_was(log):
    odd = replace(ROWS[0], orientation=(0.0, 0.6, 0.0, 0.8), target='=a,"b"', setup="ü 2", payload=2.5)
    log.append([odd])
    assert reopened(log).samples == [*ROWS, odd]


@pytest.mark.parametrize("lost", [1, 2, 40])
def test_a_torn_last_line_is_left_out_and_the_run_goes_on(log, lost):
    os.truncate(log.path, log.path.stat().st_size - lost)
    log = reopened(log)
    log.append(ROWS[:1])
    assert reopened(log).samples == [*ROWS[:-1], ROWS[0]]


def test_a_failed_write_leaves_the_file_whole(log, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="No space"):
        patch.setattr(os, "fsync", full)
        log.append(ROWS[:2])
    assert log.samples == reopened(log).samples == ROWS


def test_what_leaves_the_run_is_archived(log):
    first, second = log.remove([0]), log.remove(range(19))
    assert [len(path.read_text().splitlines()) for path in (first, second)] == [2, 20]
    assert reopened(log).samples == []


def test_a_second_writer_is_refused(log):
    with pytest.raises(InputError, match="Another capture node"):
        SampleLog(log.path.parent, CHAIN.joint_names)


def test_another_robots_run_is_archived(log):
    log.close()
    before = log.path.read_bytes()
    assert SampleLog(log.path.parent, ["a", "b"]).samples == []
    assert [path.read_bytes() for path in log.path.parent.glob("archive/*")] == [before]


def test_a_damaged_run_is_refused_and_left_alone(log):
    log.close()
    log.path.write_text(damaged := log.path.read_text() + "1,2,3\n")
    for _ in range(2):
        with pytest.raises(InputError, match="Cannot resume"):
            SampleLog(log.path.parent, CHAIN.joint_names)
    assert log.path.read_text() == damaged


def test_the_log_widens_for_other_instruments_and_resumes(log):
    nowhere = {"position": (np.nan,) * 3}
    others = [
        replace(ROWS[0], **nowhere, instrument="distance", distance=0.0, anchor="a,1"),
        replace(ROWS[1], **nowhere, instrument="contact", contact="-x", contact_type="plane"),
        replace(ROWS[2], orientation=(0.0, 0.0, 0.0, 1.0), instrument="camera"),
    ]
    for sample in others:
        log.append([sample])
    log = reopened(log)
    np.testing.assert_equal([vars(s) for s in log.samples], [vars(s) for s in ROWS + others])
    samples = read_samples(log.path, CHAIN)
    assert [samples.kinds[k].name for k in samples.kind[19:]] == ["tracker", "distance", "contact", "camera"]
    log.remove([20, 21, 22])
    log.append(ROWS[:1])
    assert reopened(log).samples == ROWS + ROWS[:1]
