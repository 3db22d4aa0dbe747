"""Plans for sensors: the forecast against simulated calibrations, and the wire along each move."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from support import pinocchio_poses, shipped

import robocal_ros as rc
from robocal_ros.assessment.sensors.camera import usual_view
from robocal_ros.assessment.sensors.contact import usual_fixtures
from robocal_ros.assessment.sensors.planning import plan_sensors
from robocal_ros.assessment.sensors.wire import usual_wires
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.calibration.measurements.contact import Length
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure
from robocal_ros.simulation.wire import wire_rig


def workspace_of(name):
    chain = shipped(name).chain
    return Workspace(chain, floor=0.0, clearance=usual_clearance(chain))


def test_the_forecast_for_wires_is_what_calibrations_reach():
    robot, workspace = shipped("industrial6"), workspace_of("industrial6")
    wires, names = usual_wires(robot.chain, 2), robot.joint_names
    plan = plan_sensors(workspace, wires, 42)
    poses = make_poses(names, np.vstack([run.readings for run in plan.runs]))
    fresh, errors = make_poses(names, workspace.draw(200, np.random.default_rng(1))), []
    for seed in range(4):
        truth = hidden_model(robot.chain, seed, target_offset=wires[0].hook)
        rig = replace(wire_rig(truth, seed, wires=wires), scale=1e-4 * (-1) ** seed)  # As it assumes.
        calibration = rc.calibrate(robot, rig.measure(poses, seed), "geometric")
        errors.append(rc.validate(calibration, measure(truth, fresh, noise=0.0), True).accuracy.position.rms)
    assert 1 / 1.5 < np.sqrt(np.mean(np.square(errors))) / plan.error < 1.5
    assert plan.error < 0.95 * plan.random_error < plan.nominal_error


def test_a_wire_stays_in_its_length_and_clear_of_a_box_all_along():
    robot, box = shipped("industrial6"), np.array([[0.85, -0.25, 0.2], [1.0, -0.05, 0.9]])
    wire = replace(usual_wires(robot.chain)[0], anchor=np.array([1.4, 0.0, 0.3]), length=(0.5, 1.3))
    scene = load_scene(robot, [box], floor=0.0, target=wire.hook)
    (run,) = plan_sensors(replace(workspace_of("industrial6"), scene=scene), [wire], 35).runs
    assert len(run.readings) == 35 and np.array_equal(run.route.q[~run.route.via], run.readings)
    dense = np.vstack([np.linspace(a, b, 60) for a, b in pairwise(run.route.q)])
    hooks = (pinocchio_poses(robot.text, robot.chain, dense) @ np.r_[wire.hook, 1])[:, :3]
    length = np.linalg.norm(hooks - wire.anchor, axis=1)
    assert length.min() > 0.499 and length.max() < 1.301
    points = np.linspace(hooks, wire.anchor, 100)
    assert not ((box[0] < points) & (points < box[1])).all(axis=2).any()


def test_detours_for_a_wire_keep_above_the_floor_without_shapes():
    workspace = workspace_of("ur_type")
    (run,) = plan_sensors(workspace, usual_wires(workspace.chain), 40).runs
    assert run.route.via.any() and workspace.allows(run.route.q).all()


@pytest.mark.parametrize(("name", "kind"), [("ur_type", "sphere"), ("arm7", "plane"), ("scara", "sockets")])
def test_contacts_touch_and_the_route_stops_short_of_them(name, kind):
    robot = shipped(name)
    fixtures = usual_fixtures(robot.chain, kind)
    (run,) = plan_sensors(workspace_of(name), fixtures, 48).runs
    touches, stops = (
        (pinocchio_poses(robot.text, robot.chain, q) @ np.r_[fixtures[0].probe, 1])[:, :3]
        for q in (run.readings, run.route.q[~run.route.via])
    )
    offset, normal = touches - [each.centre for each in run.stations], fixtures[0].normal
    gap = offset @ normal if kind == "plane" else np.linalg.norm(offset, axis=1) - fixtures[0].size
    assert np.abs(gap).max() < 1e-5
    assert np.linalg.norm(stops - touches, axis=1) == pytest.approx(0.05, abs=1e-5)
    assert ((stops - touches) @ normal > 0.03).all()


def test_only_a_known_length_shows_the_size():
    workspace = workspace_of("industrial6")
    a, b, _ = sockets = usual_fixtures(workspace.chain, "sockets")
    length = Length(a.label, b.label, float(np.linalg.norm(a.centre - b.centre)), 2e-5)
    without, known = (plan_sensors(workspace, sockets, 18, lengths=given).error for given in ((), [length]))
    assert known < without / 5


def test_a_camera_chooses_among_candidates_in_which_it_sees_the_board():
    workspace = workspace_of("industrial6")
    view, candidates = usual_view(workspace.chain), workspace.draw(20_000, np.random.default_rng(0))
    (run,) = plan_sensors(workspace, [view], 8, candidates=candidates).runs
    assert (run.readings[:, None] == candidates).all(axis=2).any(axis=1).all()
    tips = pinocchio_poses(shipped("industrial6").text, workspace.chain, run.readings)
    x, y, z = (np.linalg.inv(tips @ view.tip_from_target) @ view.link_from_setup)[:, :3, 3].T
    assert (np.hypot(x, y) < 0.7 * z).all()
    with pytest.raises(rc.UntrustedError, match="the edge of the image"):
        plan_sensors(workspace, [view], 8, candidates=candidates[:20])
