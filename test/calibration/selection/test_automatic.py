"""`auto` in simulation: it finds what is there, at its size, and nothing else."""

import runpy
from dataclasses import replace

import numpy as np
import pytest
from support import ROOT, SHIPPED, shipped, simulated, true_rms

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.model.effect_sizes import effect_sizes
from robocal_ros.calibration.selection import automatic
from robocal_ros.simulation.robot import EFFECTS, hidden_model
from robocal_ros.simulation.tracker import measure, random_poses


def kinds(result):
    return {effect.kind for effect in result.model.effects}


def test_on_a_geometric_robot_auto_is_as_good_as_geometric():
    ratios = []
    for seed in range(10):
        chain, truth, samples = simulated(SHIPPED[seed % 5], (24, 120)[seed % 2], seed)
        auto, geometric = (calibrate(chain, samples, kind).model for kind in ("auto", "geometric"))
        ratios.append(true_rms(auto, truth) / true_rms(geometric, truth))
    assert max(ratios) < 1.05


@pytest.mark.parametrize("effect", [name for name in EFFECTS if name not in ("smooth", "curve")])
def test_each_effect_is_found_at_its_true_size(effect):
    chain, truth, samples = simulated(count=620, seed=1, robot={"effects": [effect], "targets": 2})
    result = calibrate(chain, samples)
    assert max(result.gains, key=result.gains.get) == effect
    assert true_rms(result.model, truth) < 20e-6
    exact = replace(result, model=truth, root=np.zeros((1, len(truth.values))))
    true = {(size.joint, size.unit): size.rms for size in effect_sizes(exact, samples)}
    found = [size for size in effect_sizes(result, samples) if size.kind == effect]
    assert all(abs(size.rms - true.get((size.joint, size.unit), 0.0)) < 3 * size.sigma for size in found)
    assert any(size.rms > 2 * size.sigma for size in found)


def test_compliance_and_backlash_come_out_in_physical_units():
    chain, truth, samples = simulated(count=200, robot={"effects": ["compliance", "backlash"]})
    samples = measure(truth, replace(samples, payload=10.0 * (np.arange(200) % 2)))
    result = calibrate(chain, samples)
    true = dict(zip((p.name for p in truth.parameters), truth.values))
    rows = zip(result.model.parameters, result.model.values, result.sigma)
    scores = {
        p.name: (value - true[p.name]) / sigma
        for p, value, sigma in rows
        if p.name.endswith(("compliance", "backlash"))
    }
    assert len(scores) >= 10
    assert max(map(abs, scores.values())) < 3


def test_the_high_orders_are_the_true_ones():
    chain, truth, samples = simulated("ur_type", 300, robot={"effects": ["ripple"]})
    (found,), (true,) = calibrate(chain, samples).model.effects, truth.effects
    assert set(zip(found.features.joint, found.features.order)) >= set(
        zip(true.features.joint, true.features.order)
    )


def test_a_smooth_field_is_learned():
    chain, truth, samples = simulated("scara", 300, robot={"effects": ["smooth"]})
    result = calibrate(chain, samples)
    assert "learned" in kinds(result)
    assert true_rms(result.model, truth) < 0.3 * true_rms(result.urdf_model, truth)


@pytest.mark.parametrize(
    ("down", "inertials"), [((0, 0, 1), True), ((1, 0, 0), False), ((0, 0.6, -0.8), True)]
)
def test_sag_is_found_on_any_mounting_with_or_without_inertials(down, inertials):
    chain = shipped("industrial6").chain
    truth = hidden_model(replace(chain, down=np.array(down, float)), effects=["compliance"])
    if not inertials:
        chain = replace(chain, joints=tuple(replace(joint, mass=0.0) for joint in chain.joints))
    result = calibrate(chain, measure(truth, random_poses(truth, 150)))
    assert "gravity" in " ".join(result.warnings)
    np.testing.assert_allclose(result.model.effects[0].features.down, down, atol=0.03)
    assert true_rms(result.model, truth) < 20e-6


def test_an_effect_is_switched_off_by_name():
    chain, _, samples = simulated(robot={"effects": ["backlash"]})
    assert "backlash" not in kinds(calibrate(chain, samples, fix=["*.backlash"]))


@pytest.mark.parametrize("most_equations", [24_000, 600])
def test_the_reported_accuracy_is_not_flattered(monkeypatch, most_equations):
    monkeypatch.setattr(automatic, "_MOST_EQUATIONS", most_equations)
    chain, truth, samples = simulated("ur_type", 400, robot={"effects": EFFECTS}, outliers=0.02)
    result = calibrate(chain, samples)
    fresh = np.hypot(true_rms(result.model, truth, 2000), np.sqrt(3) * 20e-6)
    assert 0.7 < fresh / result.accuracy.position.rms < 1.1
    assert result.accuracy.position.mean < 0.3 * result.urdf_accuracy.position.mean


def test_what_does_not_extrapolate_fades_smoothly_to_a_plainer_robot():
    chain, truth, samples = simulated("ur_type", 300, robot={"effects": ["compliance", "periodic", "ripple"]})
    result = calibrate(chain, measure(truth, replace(samples, q=0.25 * samples.q)))
    model, q = result.model, np.linspace(0, 3, 30_001)[:, None] * np.ones(6)
    assert {effect.kind for effect in model.fallback.model.effects} <= {
        "compliance",
        "sag",
        "bending",
        "backlash",
        "scale",
    }
    plain = model.fallback.model
    gap = (model.tip(q) - plain.setups[""] @ plain.tip(q) @ plain.targets[""])[:, :3, 3]
    assert np.abs(gap[:5000]).max() > 1e-4
    assert np.abs(gap[-1000:]).max() < 1e-8
    assert np.abs(np.diff(gap, 2, axis=0)).max() < 1e-6
    assert result.range.outside(q[[0, -1]]).tolist() == [False, True]


def test_a_run_from_another_region_does_no_harm():
    regions = runpy.run_path(str(ROOT / "benchmarks" / "regions.py"))
    errors = regions["errors"](shipped("industrial6"), regions["FAULTS"]["encoders"], (300, 150), 13)
    assert max(both / alone for alone, both in errors) < 1.1


def test_effects_that_predict_worse_than_geometry_are_not_returned(monkeypatch):
    chain, _, samples = simulated(count=60, robot={"effects": ["backlash"]})
    assert "backlash" in kinds(calibrate(chain, samples))
    monkeypatch.setattr(automatic, "nested_held_out", lambda geometric, *_: 4 * geometric.residual)
    result = calibrate(chain, samples)
    assert not kinds(result) and result.accuracy == calibrate(chain, samples, "geometric").accuracy
