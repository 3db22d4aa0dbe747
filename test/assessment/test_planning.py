from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from chains import typed
from support import random_q, shipped

from robocal_ros.assessment.forecast import Forecast, information
from robocal_ros.assessment.planning import SPACING, plan_poses
from robocal_ros.assessment.tour import short_tour
from robocal_ros.assessment.workspace import Tracker, Workspace, usual_clearance
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure

TARGET = np.array([0.05, 0.05, 0.1])


def set_up(name):
    chain = shipped(name).chain
    workspace = Workspace(chain, TARGET, floor=0.0, clearance=usual_clearance(chain))
    return workspace, Forecast(chain, TARGET, workspace.draw(1000, np.random.default_rng(5)), 20e-6)


def true_error(chain, q, checked, seed):
    """The RMS error at the poses `checked` that a simulated calibration from q leaves."""
    truth, checked = hidden_model(chain, seed, target_offset=TARGET), make_poses(chain.joint_names, checked)
    model = calibrate(chain, measure(truth, make_poses(chain.joint_names, q), seed=seed), "geometric").model
    return np.sqrt(((model.predict(checked) - truth.predict(checked))[:, :3, 3] ** 2).sum(axis=1).mean())


def test_fifteen_planned_poses_beat_fifteen_random_ones_as_forecast():
    workspace, forecast = set_up("industrial6")
    plan, rng = plan_poses(workspace, forecast, 15), np.random.default_rng(1)
    checked, pool = workspace.draw(300, rng), workspace.draw(15 * 40, rng).reshape(40, 15, 6)
    errors = [
        [true_error(workspace.chain, q, checked, seed) for q in (plan.q, pool[seed])] for seed in range(40)
    ]
    planned, random = np.mean(errors, axis=0)
    print(f"forecast {plan.error:.3g}, {plan.random_error:.3g}; simulated {planned:.3g}, {random:.3g}")
    assert plan.error < 0.7 * plan.random_error
    assert planned < 0.7 * random
    assert planned == pytest.approx(plan.error, rel=0.1)
    extent = np.subtract(*workspace.bounds)
    gaps = np.abs((plan.q[:, None] - plan.q) / extent).max(axis=2) + np.eye(15)
    assert gaps.min() > 0.9 * SPACING


def test_a_plan_for_a_task_serves_that_task_better():
    workspace, everywhere = set_up("ur_type")
    task = replace(
        everywhere, task=everywhere.task[0] + np.random.default_rng(0).uniform(-0.2, 0.2, (200, 6))
    )
    general, special = (plan_poses(workspace, forecast, 15).q for forecast in (everywhere, task))
    assert task.error(special) < 0.7 * task.error(general)


@pytest.mark.parametrize("orientation_noise", [None, 1e-4])
def test_gains_equal_the_change_of_the_whole_forecast(orientation_noise):
    forecast = replace(set_up("scara")[1], orientation_noise=orientation_noise)
    known, extra = np.split(random_q(forecast.chain, 14), [10])
    expected = [forecast.error(known) ** 2 - forecast.error(np.vstack([known, q])) ** 2 for q in extra]
    gains = forecast.gains(information(forecast.design(known)), forecast.design(extra))
    np.testing.assert_allclose(gains * forecast.noise**2, expected, rtol=1e-4)


def test_the_route_is_close_to_the_shortest():
    chain = shipped("industrial6").chain

    def seconds(routes):
        return (np.abs(np.diff(routes, axis=-2)) / chain.limits[2]).max(axis=-1).sum(axis=-1)

    for seed in range(3):
        q = np.vstack([np.mean(chain.span, axis=0), random_q(chain, 7, seed)])
        every = q[[(0, *order) for order in permutations(range(1, 8))]]
        assert seconds(q[np.r_[0, 1 + short_tour(chain, q[1:])]]) < 1.08 * seconds(every).min()
    many = random_q(chain, 200)
    assert sorted(order := short_tour(chain, many)) == list(range(200))
    assert seconds(many[order]) < 0.5 * seconds(many)


def test_each_rule_on_an_arm_that_can_be_drawn_on_paper():
    """Three links of 0.5 m in the base's x-z plane, from a shoulder 0.6 m high."""
    chain = typed([{"a": 0.5, "lower": -2}] * 3, base={"xyz": [0, 0, 0.6], "rpy_deg": [90, 0, 0]})
    workspace = Workspace(chain, box=np.array([[-2, -1, -2], [1.4, 1, 2]]), floor=0.0, clearance=0.1)
    poses = {
        "": [90, 0, -90],
        "the joint limits": [90, 0, -120],
        "the box": [0, 0, 0],
        "the floor": [-90, 70, 90],
        "the self-clearance": [90, 122, 122],
    }
    assert list(workspace.objections(np.radians(list(poses.values())))) == list(poses)
    hook = np.radians([[90, -90, -90]])  # The tip is at (0.5, 0, 0.6).
    for position, direction, objection in [
        ([3, 0, 0.6], [0, 1, 0], ""),
        ([3, 0, 2.5], [0, 1, 0], "the reflector's angle to the tracker"),
        ([-3, 0, 0.6], [0, -1, 0], "the arm in the beam"),
        ([-3, 1, 0.6], [0, -1, 0], ""),
    ]:
        tracker = Tracker(np.array(position, float), np.array(direction, float), np.radians(30))
        assert replace(workspace, tracker=tracker).objections(hook)[0] == objection


def test_a_small_box_and_a_bracket_that_folds_back_leave_room():
    chain, box = shipped("industrial6").chain, np.array([[0.8, 0, 0.5], [0.81, 0.01, 0.51]])
    q = Workspace(chain, box=box).draw(100, np.random.default_rng(0))
    assert np.abs(forward_kinematics(chain, q)[:, :3, 3] - box.mean(axis=0)).max() <= 0.005
    assert np.ptp(q[:, 3:], axis=0).min() > 2
    assert Workspace(typed([{"a": 0.4}]), np.array([-0.2, 0, 0.01]), clearance=0.04).allows(q[:, :1]).all()
