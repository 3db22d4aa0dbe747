"""No wrong calibration is vouched for, and no good one is refused."""

import runpy
from dataclasses import replace

import numpy as np
import pytest
from support import ROOT, shipped, simulated

from robocal_ros.assessment.validation import validate
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.judging.clusters import find_clusters
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.cli.main import main
from robocal_ros.io.reports import summary
from robocal_ros.io.reports.report import render_report
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.io.storage.folder import save_calibration
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

SWEEP = runpy.run_path(str(ROOT / "benchmarks" / "verdict.py"))
Run = SWEEP["Run"]


def said(result):
    return " ".join((*result.problems, *result.warnings))


def swept(truth, home, steps):
    q = np.radians(home + np.kron(np.eye(6), np.array(steps)[:, None]))
    return measure(truth, make_poses(truth.nominal.joint_names, q))


@pytest.mark.parametrize(
    ("steps", "shoulder"),
    [([-50, -30, -10, 10, 30, 50], 0), ([-45, -30, -15, 15, 30, 45], 0), ([-40, -20, -9, 9, 20, 40], 2)],
)
def test_a_coupling_that_shows_in_one_sweep_is_named(steps, shoulder):
    chain, truth, _ = simulated()
    samples = swept(truth, np.array([0, shoulder, 10, 20, -40, 15]), steps)
    assert calibrate(chain, samples, "geometric").trusted
    samples.q[:, 2] -= samples.q[:, 1]
    (problem,) = calibrate(chain, samples, "geometric").problems
    assert "joint_3 is coupled to joint_2, as on some pendants. Add" in problem


@pytest.mark.parametrize(("moving", "angle"), [(1, 0.5), (2, 0.5), (8, 0.5), (8, 0.004), (8, 0.01)])
def test_a_coupling_is_named_however_seldom_and_little_its_joint_moves(moving, angle):
    chain, truth, samples = simulated(count=200)
    samples.q[:, 1] = 0.0
    samples.q[5::25, 1][:moving] = 1.5 * angle
    samples = measure(truth, samples)
    samples.q[:, 2] -= samples.q[:, 1]
    result = calibrate(chain, samples, "geometric")
    assert not result.trusted and "joint_3 is coupled to joint_2" in result.problems[0]


def test_a_mistake_in_the_smaller_setup_is_named_with_it():
    chain, _, samples = simulated(count=120)
    samples = replace(samples, setup=np.where(samples.rows > 100, "late", "early"))
    samples.q[100:, 2] *= -1
    (problem,) = calibrate(chain, samples, "geometric").problems
    assert "joint_3 is flipped" in problem and "setup 'late'" in problem


def test_a_lost_line_is_named_with_the_rows_after_it():
    chain, _, samples = simulated()
    samples.q[90:] = samples.q[89:-1].copy()
    result = calibrate(chain, samples, "geometric")
    assert not result.trusted
    assert "rows 91-100" in result.problems[0] and "the rows are shifted" in result.problems[0]


def with_play(samples, inside):
    turn = 3 * samples.q[:, :1]
    play = 4e-3 * np.c_[np.cos(turn), np.sin(turn), 0 * turn]
    return replace(samples, position=samples.position + inside[:, None] * play)


@pytest.mark.parametrize("in_one_block", [False, True])
def test_a_region_of_outliers_is_named_counted_and_not_calibrated(in_one_block):
    chain, truth, samples = simulated(count=470)
    edge = np.quantile(samples.q[:, 1], 1 - 53 / 470)
    if in_one_block:
        order = np.roll(np.argsort(samples.q[:, 1] > edge, kind="stable"), 200)
        samples = replace(samples.take(order), rows=samples.rows)
    fresh = measure(truth, random_poses(truth, 1000, 1), seed=1)
    samples, fresh = (with_play(each, each.q[:, 1] > edge) for each in (samples, fresh))
    result = calibrate(chain, samples, "geometric")
    assert result.trusted and len(result.outliers) == 53
    assert (
        "where joint_2 is above" in said(result) and ("rows 148-200 are off" in said(result)) == in_one_block
    )
    assert result.accuracy.position.mean == pytest.approx(
        validate(result, fresh).accuracy.position.mean, rel=0.3
    )
    assert "Not calibrated" in render_report(replace(result, residuals=None))
    for calibration in (result, from_yaml(to_yaml(result))):
        outside = calibration.range.outside(fresh.q)
        assert outside[fresh.q[:, 1] > edge + 0.02].all() and outside[fresh.q[:, 1] < edge].mean() < 0.02


def test_a_region_of_the_workspace_is_named_by_the_tip():
    chain, truth, samples = simulated(count=400)
    sideways = truth.tip(samples.q)[:, 1, 3]
    result = calibrate(chain, with_play(samples, sideways > np.quantile(sideways, 0.9)), "geometric")
    assert "where the tip's y is above" in said(result)


@pytest.mark.parametrize("model", ["geometric", "auto"])
def test_a_block_among_good_poses_counts_but_excludes_no_region(model):
    chain, _, samples = simulated(count=100)
    samples.position[30:40] += [0.004, 0, 0]
    samples.position[70] += 0.1
    result = calibrate(chain, samples, model)
    assert "rows 31-40 are off by about 4" in said(result) and result.range.excluded == ()
    assert result.accuracy.position.mean == pytest.approx(0.1 * 0.004, rel=0.2)


def test_a_block_that_ends_before_the_run_does_is_no_moved_tracker():
    chain, _, samples = simulated(count=100)
    samples.position[80:94] += [0.004, 0, 0]
    result = calibrate(chain, samples, "geometric")
    assert result.trusted and "rows 81-94 are off" in said(result)


def test_correct_and_predict_warn_in_a_region_that_did_not_fit(tmp_path, capsys):
    chain, _, samples = simulated(count=300)
    result = calibrate(chain, with_play(samples, np.abs(samples.q[:, 0] - 1) < 0.3), "geometric")
    save_calibration(tmp_path / "cal", result, shipped("industrial6"), report=False)
    for turn, inside in ((0.0, False), (1.0, True)):
        (tmp_path / "q.csv").write_text(f"{','.join(chain.joint_names)}\n{turn},0.2,0.1,0.3,0.8,0.2\n")
        for command in ("predict", "correct"):
            files = [str(tmp_path / name) for name in ("cal", "q.csv", "out.csv")]
            main([command, *files[:2], "--angle-unit", "rad", "--out", files[2]])
            assert ("calibrated range" in capsys.readouterr().err) == inside


def test_stray_outliers_seldom_pass_for_a_cluster():
    rng, found = np.random.default_rng(0), 0
    for count in (40, 300):
        chain, _, samples = simulated(count=count)
        data = Observations.of(samples)
        for share in np.linspace(0.01, 0.2, 100):
            found += bool(find_clusters(chain, replace(data, weight=1.0 * (rng.random(count) > share))))
    assert found <= 2


def test_a_row_with_several_reflectors_is_listed_once():
    chain, _, samples = simulated(count=150, robot={"targets": 3})
    samples = replace(samples, rows=np.arange(150) // 3 + 1)
    samples.position[[30, 32]] += 0.01
    result = calibrate(chain, samples, "geometric")
    assert result.outliers == (11,) and "2 of 150 samples, in row 11." in said(result)


@pytest.mark.parametrize(
    ("count", "seed", "wrist_alone"), [(4000, 3, False), (300, 0, True), (3000, 4, True)]
)
def test_model_error_does_not_drag_a_loose_wrist_from_nominal(count, seed, wrist_alone):
    chain = shipped("ur_type").chain
    effects = ["periodic", "wobble"] if wrist_alone else ["ripple", "periodic", "coupling", "wobble"]
    truth = hidden_model(
        chain, seed, effects=effects, length=5e-5, angle=np.radians(0.01), target_offset=[3e-4, 0, 0.09]
    )
    if wrist_alone:
        for i, parameter in list(enumerate(truth.parameters))[truth.blocks.rigid.stop :]:
            truth.values[i] *= 4 if "joint_6" in parameter.name else 0.15
    result = calibrate(chain, measure(truth, random_poses(truth, count, seed), seed=seed), "geometric")
    assert result.trusted and "variant" not in said(result) and result.undetermined
    assert np.abs(result.model.values[result.model.blocks.geometry]).max() < np.radians(0.5)


def test_a_lost_wrist_zero_is_still_refused_with_the_reflector_on_the_axis():
    chain, _, samples = simulated("ur_type", 200, robot={"target_offset": [3e-4, 0, 0.09]})
    samples.q[:, 4] += np.radians(10)
    assert "lost joint zero" in calibrate(chain, samples, "geometric").problems[0]


@pytest.mark.parametrize("model", ["geometric", "auto"])
@pytest.mark.parametrize(("kind", "rows"), [("target", [8]), ("setup", [8]), ("setup", [8, 9, 10])])
def test_a_mistyped_label_is_named_and_spoils_no_figure(model, kind, rows):
    chain, _, samples = simulated(count=40)
    labels = np.where(np.isin(samples.rows, rows), "smr1", "SMR1")
    result = calibrate(chain, replace(samples, **{kind: labels}), model)
    assert result.trusted and result.accuracy.position.mean < 6e-5
    assert f"The {kind} 'smr1' occurs only in row" in said(result) and "'SMR1' is meant" in said(result)


@pytest.mark.parametrize(("own_table", "decimals"), [(False, 6), (False, 4), (True, 6)])
def test_a_controllers_positions_look_computed(own_table, decimals):
    chain, truth, samples = simulated(count=40)
    assert "computed" not in said(calibrate(chain, samples, "geometric"))
    points = (truth if own_table else bare_model(chain)).predict(samples)[:, :3, 3].round(decimals)
    assert "computed, not measured" in said(calibrate(chain, replace(samples, position=points), "geometric"))


def test_the_accuracy_is_stated_by_setup_where_it_differs():
    chain, truth, samples = simulated(count=200, robot={"setups": 2})
    assert "by setup" not in said(calibrate(chain, samples, "geometric"))
    samples.position[100:] = measure(truth, samples, noise=5e-5).position[100:]
    result = from_yaml(to_yaml(calibrate(chain, samples, "geometric")))
    means = [
        summary.as_json(result)["setup_accuracy"][label]["position_mm"]["mean"] for label in ("S1", "S2")
    ]
    assert means == pytest.approx([1.6 * 0.02, 1.6 * 0.05], rel=0.25)
    assert "differs by setup" in said(result) and "in setup S2" in summary.accuracy_table(result)[1][-1][0]


@pytest.mark.parametrize("pattern", SWEEP["PATTERNS"])
def test_a_slice_of_the_sweep(pattern):
    runs = [run for run in SWEEP["runs"]([0]) if run.pattern == pattern]
    good = [run for run in runs if not run.mistake]
    for run in good[::5] + [run for run in runs if run.mistake][::23]:
        result, ratio = SWEEP["judge"](run)
        assert ratio < 2 if result.trusted else run.mistake, run


def test_a_mistake_that_the_geometry_takes_in_is_named():
    result, _ = SWEEP["judge"](Run("industrial6", "sweeps", "near axis", 0, SWEEP["FEW_POSES"], "coupling"))
    assert "joint_4 is coupled to joint_3" in result.problems[0]


def test_a_joint_that_moved_one_way_only_is_named():
    chain, truth, samples = simulated(count=40)
    assert "same side" not in said(calibrate(chain, samples, "geometric"))
    ordered = make_poses(chain.joint_names, samples.q[np.argsort(samples.q[:, 1])])
    assert "same side in joint_2, so" in said(calibrate(chain, measure(truth, ordered), "geometric"))
