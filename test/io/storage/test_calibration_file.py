"""Each fixture in `stored/` is a released format version: never change or remove one."""

import copy
from functools import cache

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT

from robocal_ros.assessment.prediction import predict, prediction_sigma
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.errors import InputError
from robocal_ros.io.storage.calibration_file import FORMAT_VERSION, from_yaml, to_yaml
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.io.tables.read import read_samples

STORED = ROOT / "test" / "stored"
FEATURES = {1: {"Lag", "Travel", "Harmonics", "Loads", "Bumps"}, 2: {"Lag", "Loads", "Splines"}}
TEXT = to_yaml(load_calibration(STORED / "version1"))


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_every_released_version_loads_and_predicts_the_same(version):
    folder = STORED / f"version{version}"
    calibration = load_calibration(folder)
    forms = {type(effect.features).__name__ for effect in calibration.model.effects}
    assert forms >= FEATURES[version] and calibration.model.fallback
    expected = read_samples(folder / "predicted.csv", calibration.model.nominal)
    assert 0.2 < calibration.range.outside(expected.q).mean() < 0.8
    np.testing.assert_allclose(
        predict(calibration, expected)[:, :3, 3], expected.position, atol=1e-11, rtol=0
    )
    np.testing.assert_allclose(prediction_sigma(calibration, expected)[:, 0], expected.sigma, rtol=1e-3)


def test_version_2_keeps_its_sensors():
    calibration = load_calibration(STORED / "version2")
    assert set(calibration.instruments) == {"tracker", "camera", "distance", "contact"}
    assert {
        "camera.scale",
        "distance.scale",
        "contact:socket_1.x",
    } <= calibration.model.constant_values.keys()
    np.testing.assert_array_equal(from_yaml(to_yaml(calibration)).model.values, calibration.model.values)


@given(st.lists(st.text(), max_size=3), st.text(min_size=1).filter(lambda text: "\0" not in text))
@settings(max_examples=10)
def test_a_calibration_and_its_names_round_trip(warnings, label):
    content = copy.deepcopy(parsed())
    content["warnings"] = warnings
    for key in ("calibrated", "geometry_only"):
        content[key]["setups"] = {label: content[key]["setups"][""]}
        for entry in content[key]["frame_parameters"]:
            entry["label"] = label if entry["of"] == "setup" else entry["label"]
    first = from_yaml(dump(content))
    second = from_yaml(to_yaml(first))
    assert second.warnings == tuple(warnings) and list(second.model.setups) == [label]
    np.testing.assert_array_equal(second.model.values, first.model.values)
    np.testing.assert_array_equal(second.root, first.root)
    np.testing.assert_allclose(
        second.model.tip(first.range.upper[None]), first.model.tip(first.range.upper[None]), atol=1e-14
    )


@cache
def parsed():
    return yaml.safe_load(TEXT)


def dump(content):
    return yaml.dump(content, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper))


JUNK = [None, "text", -1, 10**30, 1e308, float("nan"), [], [[1]], {}, True, 0]


@given(st.randoms(use_true_random=True))
@settings(max_examples=60)
def test_any_damaged_entry_gives_a_clear_error_or_a_usable_calibration(random):
    content = parent = copy.deepcopy(parsed())
    key = random.choice(["nominal", "calibrated", "calibrated", "range", random.choice(list(content))])
    while isinstance(parent[key], dict | list) and parent[key] and random.random() < 0.9:
        parent = parent[key]
        key = random.choice(list(parent) if isinstance(parent, dict) else range(len(parent)))
    if random.random() < 0.2:
        del parent[key]
    else:
        parent[key] = random.choice(JUNK)
    try:
        calibration = from_yaml(dump(content))
    except InputError as error:
        assert str(error).startswith("The calibration ")
    else:
        poses = make_poses(calibration.model.nominal.joint_names, calibration.range.lower)
        assert np.isfinite(predict(calibration, poses, "base")).all()


@given(st.integers(0, len(TEXT) - 10))
@settings(max_examples=15)
def test_a_file_that_was_cut_short_is_refused(length):
    with pytest.raises(InputError):
        from_yaml(TEXT[:length])


def test_loading_runs_no_code(tmp_path):
    with pytest.raises(InputError, match="not plain data"):
        from_yaml(f"{TEXT}extra: !!python/object/apply:os.mkdir ['{tmp_path / 'made'}']\n")
    assert not (tmp_path / "made").exists()


def test_a_newer_version_asks_for_an_upgrade():
    with pytest.raises(InputError, match="Upgrade"):
        from_yaml(f"format_version: {FORMAT_VERSION + 1}")
