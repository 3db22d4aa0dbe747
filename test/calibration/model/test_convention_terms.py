"""Identification in DH, Hayati and screw parameters, and the results of Simpson and Hayes."""

import numpy as np
import pytest
import yaml
from chains import RELATIONS, random_chain, tilted, typed
from support import SHIPPED, random_q, shipped

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_samples
from robocal_ros.calibration.model.convention_terms import convention_geometry, convention_warnings
from robocal_ros.calibration.model.structure import free_model
from robocal_ros.io.robots.convention_reader import parse_table
from robocal_ros.io.robots.convention_writer import format_table
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.home import home_axes
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

DEG, MM = np.pi / 180, 1e-3
SCORBOT_ERRORS = {
    "joint_1.theta": 0.01 * DEG,
    "joint_2.theta": -0.005 * DEG,
    "joint_3.theta": 0.0075 * DEG,
    "joint_4.theta": -0.0085 * DEG,
    "joint_1.a": 0.15 * MM,
    "joint_2.a": -0.2 * MM,
    "joint_3.a": 0.125 * MM,
    "joint_1.d": -0.175 * MM,
    "joint_5.d": 0.25 * MM,
}
PLANAR_ERRORS = [(0.01 * DEG, 0.15 * MM), (-0.005 * DEG, -0.2 * MM), (0.0075 * DEG, 0.125 * MM)]


def with_changes(chain, kind, changes):
    """The robot whose table has these entries changed, by way of the table's text and not of the solver."""
    table = yaml.safe_load(format_table(chain, kind))
    for row in table["joints"]:
        row |= {key: row[key] + changes[name] for key in row if (name := f"{row['name']}.{key}") in changes}
    return parse_table(yaml.safe_dump(table), "table")


def experiment(chain, errors, count, free=None, **options):
    """The paper's: pose k has every joint at k degrees (or mm), and the tip is measured without noise."""
    q = np.outer(np.arange(1, count + 1), np.where(chain.prismatic, MM, DEG))
    position = forward_kinematics(with_changes(chain, "dh", errors), q)[:, :3, 3]
    samples = make_samples(chain.joint_names, q, position)
    return calibrate(
        chain, samples, "dh", in_base_frame=True, fix=["*", "target.*"], free=free or list(errors), **options
    )


def worst_percent(calibration, errors):
    found = {p.name: value for p, value in zip(calibration.model.parameters, calibration.model.values)}
    assert found.keys() == errors.keys()
    worst = max(abs(found[name] / error - 1) for name, error in errors.items()) * 100
    print(f"worst error {worst:.2g}% after {calibration.iterations} steps")
    return worst


@pytest.mark.parametrize(("count", "steps", "percent"), [(100, 1, 0.2), (25, 1, 2.0), (100, 50, 1e-4)])
def test_simpson_hayes_scorbot(count, steps, percent):
    calibration = experiment(shipped("scorbot").chain, SCORBOT_ERRORS, count, max_iterations=steps)
    assert calibration.iterations <= steps
    assert worst_percent(calibration, SCORBOT_ERRORS) < percent


@pytest.mark.parametrize(("joints", "count"), [(1, 10), (2, 10), (3, 100)])
def test_simpson_hayes_planar_arms(joints, count):
    chain = typed([{"a": a} for a in (0.4, 0.3, 0.2)[:joints]])
    errors = {
        f"joint_{i}.{key}": error
        for i, pair in enumerate(PLANAR_ERRORS[:joints], 1)
        for key, error in zip(("theta", "a"), pair)
    }
    # The last link ends at the measured point, so its length is the target's offset along it.
    found = dict(errors)
    found["target.x"] = found.pop(f"joint_{joints}.a")
    assert worst_percent(experiment(chain, errors, count, list(found), max_iterations=1), found) < 0.2
    assert worst_percent(experiment(chain, errors, count, list(found)), found) < 1e-4


def test_simpson_hayes_scara():
    errors = {"joint_1.theta": 0.01 * DEG, "joint_2.theta": -0.005 * DEG, "joint_4.theta": 0.0075 * DEG}
    errors |= {"joint_1.a": 0.15 * MM, "joint_2.a": -0.2 * MM}
    errors |= {f"joint_{i}.d": i * 0.05 * MM for i in (1, 2, 3, 4)}
    chain = typed([{"d": 0.4, "a": 0.325}, {"a": 0.275}, {"type": "prismatic"}, {"d": -0.1}])
    calibration = experiment(chain, errors, 100)
    assert set(calibration.eliminated) == {"joint_1.d", "joint_2.d", "joint_3.d", "joint_4.theta"}
    kept = {name: error for name, error in errors.items() if name not in calibration.eliminated}
    assert worst_percent(calibration, kept | {"joint_4.d": 0.5 * MM}) < 1e-4


@pytest.mark.parametrize("kind", ["dh", "mdh", "hayati"])
@pytest.mark.parametrize("seed", range(3))
def test_a_parameter_changes_the_robot_as_its_table_entry_does(kind, seed):
    chain = random_chain(RELATIONS, np.arange(5) == seed, seed)
    geometry, rng = convention_geometry(chain, kind), np.random.default_rng(seed)
    changes = {p.name: 0.0 if p.name.startswith("base.") else rng.normal(0, 0.1) for p in geometry.parameters}
    rows = {row["name"]: row for row in yaml.safe_load(format_table(chain, kind))["joints"]}
    for parameter in filter(lambda p: changes[p.name], geometry.parameters):
        joint, key = parameter.name.split(".")
        assert parameter.nominal == pytest.approx(rows[joint][key], abs=1e-12)
    changed, q = geometry.evaluate(chain, np.array(list(changes.values())))[0], random_q(chain, 5)
    expected = forward_kinematics(with_changes(chain, kind, changes), q)
    np.testing.assert_allclose(forward_kinematics(changed, q), expected, atol=1e-10)


@pytest.mark.parametrize("name", ["joint_2.px", "joint_2.pz", "joint_2.wx", "joint_2.wz"])
def test_a_screw_parameter_moves_its_own_axis_alone(name):
    chain = shipped("ur_type").chain
    geometry = convention_geometry(chain, "poe")
    changed = geometry.evaluate(chain, np.array([0.01 * (p.name == name) for p in geometry.parameters]))[0]
    expected = np.zeros((2, 6, 3))
    expected["pw".index(name[-2]), 1, "xyz".index(name[-1])] = 0.01
    np.testing.assert_allclose(np.subtract(home_axes(changed), home_axes(chain)), expected, atol=1e-4)


@pytest.mark.parametrize("kind", ["hayati", "poe"])
@pytest.mark.parametrize("name", SHIPPED)
def test_hayati_and_screws_are_complete(name, kind):
    chain, frames = shipped(name).chain, {"": np.eye(4)}
    assert len(free_model(chain, kind, frames, frames, True).values) == 6 + np.where(chain.slides, 2, 4).sum()
    assert not convention_warnings(chain, kind)


def test_on_tilted_parallel_axes_only_dh_misses_the_noise_limit_and_warns():
    chain, noise, count = shipped("ur_type").chain, 20e-6, 150
    ratios = {kind: [] for kind in ("dh", "mdh", "hayati", "poe", "geometric")}
    for seed in range(4):
        truth = hidden_model(chain, seed)
        samples, fresh = (
            measure(truth, random_poses(truth, count, seed), seed=seed),
            random_poses(truth, 300, 99),
        )
        for kind, found in ratios.items():
            calibration = calibrate(chain, samples, kind)
            errors = (calibration.model.predict(fresh) - truth.predict(fresh))[:, :3, 3]
            found.append(np.sqrt((errors**2).sum(axis=1).mean()) / (noise * np.sqrt(27 / count)))
            warned = any("ill-conditioned" in text and "hayati" in text for text in calibration.warnings)
            assert warned == (kind in ("dh", "mdh"))
    means = {kind: round(float(np.mean(found)), 2) for kind, found in ratios.items()}
    print("error over noise limit:", means)
    assert max(means["hayati"], means["poe"], means["geometric"]) < 1.2
    assert min(means["dh"], means["mdh"]) > 5


@pytest.mark.parametrize("kind", ["hayati", "poe"])
def test_an_already_calibrated_urdf_can_be_calibrated_again(kind):
    truth = hidden_model(tilted(shipped("ur_type").chain, 1e-3), in_base_frame=True)
    samples = measure(truth, random_poses(truth, 100))
    assert calibrate(truth.nominal, samples, kind, in_base_frame=True).accuracy.position.rms < 45e-6


def test_changes_are_found_within_their_uncertainty():
    chain, rng = shipped("ur_type").chain, np.random.default_rng(0)
    changes = {"joint_2.beta": 2e-3, "joint_3.a": -1e-3, "joint_4.d": 1.5e-3, "joint_2.theta": -3e-3}
    q = random_q(chain, 100)
    tips = forward_kinematics(with_changes(chain, "hayati", changes), q) @ [0.05, 0.04, 0.1, 1]
    calibration = calibrate(
        chain, make_samples(chain.joint_names, q, rng.normal(tips[:, :3], 20e-6)), "hayati"
    )
    model = calibration.model
    found = {p.name: pair for p, *pair in zip(model.parameters, model.values, calibration.sigma)}
    for name, change in changes.items():
        assert abs(found[name][0] - change) < 3.5 * found[name][1] < 0.1 * abs(change)


def test_warnings_name_the_axes():
    assert "joint_2 and joint_3" in convention_warnings(shipped("industrial6").chain, "dh")[0]
    assert not convention_warnings(shipped("arm7").chain, "dh")
    assert (
        "joint_1 and joint_2 turn about one line"
        in convention_warnings(typed([{"d": 0.3}, {"a": 0.3}]), "hayati")[0]
    )
