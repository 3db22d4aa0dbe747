"""Tables read back as they were written, and no name becomes a formula."""

import csv
from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from table_cases import case

from robocal_ros.calibration.measurements.samples import make_samples
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.io.tables.read import read_samples, read_trajectory

LABELS = st.text("=+-@',;\"#ab1 .é", min_size=1, max_size=6).map(str.strip).filter(bool)


def test_names_stay_text():
    text = format_csv({"=name": ["=1+1", "@a", "-b", "+c", "-1"], "x": [-0.0, np.nan, 1e-20, 0.1, -1]})
    expected = [
        ["'=name", "x"],
        ["'=1+1", "0.0"],
        ["'@a", ""],
        ["'-b", "1e-20"],
        ["'+c", "0.1"],
        ["-1", "-1.0"],
    ]
    assert list(csv.reader(text.splitlines())) == expected


@given(st.lists(LABELS, min_size=2, max_size=2), LABELS, st.booleans())
def test_samples_read_back_as_they_were(tmp_path_factory, targets, name, with_approach):
    data, path = case(), tmp_path_factory.getbasetemp() / "samples.csv"
    first = data.chain.joints.index(data.chain.moving[0])
    chain = replace(
        data.chain,
        joints=tuple(
            replace(j, name=name + "j") if i == first else j for i, j in enumerate(data.chain.joints)
        ),
    )
    xyzw = data.rotation.as_quat()
    xyzw[3] = np.nan
    columns = {"target": targets * 10, "setup": "007", "payload": 2.5, "time": np.arange(20) / 3}
    approach = -np.sign(data.q) if with_approach else None
    samples = make_samples(
        chain.joint_names, data.q, data.position, orientation=xyzw, sigma=1e-5, approach=approach, **columns
    )
    path.write_text(format_samples(samples), encoding="utf-8")
    again = read_samples(path, chain)
    poses = read_trajectory(path, chain).poses
    for field in ("q", "approach", *columns):
        np.testing.assert_array_equal(getattr(again, field), getattr(samples, field))
        np.testing.assert_array_equal(getattr(poses, field), getattr(samples, field))
    np.testing.assert_array_equal(np.c_[again.position, again.sigma], np.c_[samples.position, samples.sigma])
    np.testing.assert_allclose(again.orientation, samples.orientation, atol=1e-15)
