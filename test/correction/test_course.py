from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from motion_support import cell, gaps, with_model
from plan_support import peak, plan, spline

from robocal_ros.correction.correct import correct, nominal_joints
from robocal_ros.correction.motion import Tolerance
from robocal_ros.correction.task import make_task
from robocal_ros.errors import InputError
from robocal_ros.simulation.robot import hidden_model

ARM = cell("industrial6")
HOME, MOVE = ARM.home, np.array([0.4, -0.2, 0.0, 0.3, -0.2, 0.5])


@cache
def loose(name="industrial6"):
    return with_model(name, hidden_model(cell(name).chain, 3, effects=["backlash", "compliance"]))


def joined(*plans):
    """One plan that stops at the end of each."""
    ends = np.cumsum([0, *(p.time[-1] for p in plans)])
    for p, begin in zip(plans, ends):
        p.time = p.time + begin
    whole = {k: np.concatenate([v[:1], *(vars(p)[k][1:] for p in plans)]) for k, v in vars(plans[0]).items()}
    return type(plans[0])(**whole)


def test_the_derivatives_are_those_of_the_corrected_positions():
    given = plan(HOME, HOME + MOVE, dt=0.02)
    motion, step = correct(ARM.calibration, **vars(given)), 0.01
    inner = given.time[1:-1]
    before, now, after = (correct(ARM.calibration, spline(given)(inner + d)).q for d in (-step, 0, step))
    moved = [(q - spline(given)(inner + d)) for q, d in zip((before, now, after), (-step, 0, step))]
    rate, curvature = (moved[2] - moved[0]) / (2 * step), (moved[0] - 2 * moved[1] + moved[2]) / step**2
    for added, true in [
        (motion.velocities - given.velocities, rate),
        (motion.accelerations - given.accelerations, curvature),
    ]:
        assert np.abs(added[1:-1] - true).max() < 0.02 * np.abs(true).max()
    assert not motion.velocities[[0, -1]].any() and not motion.accelerations[[0, -1]].any()


@pytest.mark.parametrize("name", ["industrial6", "ur_type", "arm7"])
@pytest.mark.parametrize("dt", [0.001, 0.01, 0.1, 0.7])
def test_plans_from_the_measured_joints_start_there_stay_smooth_and_end_on_the_goal(name, dt):
    rng, arm, calibration = np.random.default_rng(round(1e3 * dt)), cell(name), loose(name)
    for shape in ("quintic", "ramp"):
        start = arm.home + rng.uniform(-0.1, 0.1, len(arm.home))
        move = rng.choice([-1, 1], len(start)) * rng.uniform(0.1, 0.4, len(start))
        given = plan(start + 1e-4, start + move, rng.uniform(1, 2), dt, shape)
        if rng.random() < 0.5:
            given.accelerations = None
        motion = correct(calibration, **vars(given), start=start, approach=-np.sign(move)).require_feasible()
        assert (motion.q[0] == start).all() and not motion.velocities[[0, -1]].any()
        assert peak(motion) <= 1.3 * peak(given)
        reached = calibration.model.tip(motion.q[-1:], np.sign(move)[None])
        assert gaps(reached, arm.nominal(given.q[-1:]))[0] < 1e-6


def test_backlash_is_crossed_smoothly_and_wholly_before_each_stop():
    corners = HOME + np.outer([0, 1, 1, 0.2, 0.7], MOVE + 0.1)
    given = joined(*(plan(a, b, 1.5) for a, b in pairwise(corners)))
    motion = correct(loose(), **vars(given)).require_feasible()
    assert peak(motion) < 1.1 * peak(given)
    stops = np.flatnonzero(~given.velocities.any(axis=1))
    assert not motion.velocities[stops].any() and np.ptp(motion.q[150:301], axis=0).max() < 1e-12
    np.testing.assert_allclose(motion.q[stops], correct(loose(), given.q).q[stops], atol=1e-7)
    unfitted = replace(correct(loose(), given.q), **{k: v for k, v in vars(given).items() if k != "q"})
    assert peak(unfitted) > 3 * peak(given)


def test_a_plan_that_waits_at_first_is_blended_smoothly():
    given = joined(plan(HOME, HOME, 0.5), plan(HOME, HOME + MOVE))
    motion = correct(loose(), **vars(given), start=HOME).require_feasible()
    assert peak(motion) <= 1.3 * peak(given) and "joins the path" in motion.warnings[0]


def test_a_plan_through_the_wrist_singularity_is_refused_as_rough():
    given = plan(HOME * [1, 1, 1, 1, 0.3, 1], HOME * [1, 1, 1, 1, -0.3, 1])
    motion = correct(ARM.calibration, **vars(given))
    assert peak(motion) > 2 * peak(given) and "too rough" in " ".join(motion.problems)
    assert np.abs(given.q[motion.breaches["roughness"], 4]).max() < 0.2
    assert correct(ARM.calibration, **vars(given), tolerance=Tolerance(roughness=1e4)).feasible


def test_a_plan_too_short_for_the_blend_is_refused_but_passes_from_the_nominal_joints():
    short = correct(ARM.calibration, **vars(plan(HOME, HOME + 1e-3, 0.2)), start=HOME)
    assert "too short to blend" in " ".join(short.problems)
    (nominal,) = nominal_joints(make_task(ARM.calibration.model), HOME[None], None, None)
    assert np.max(gaps(ARM.nominal(nominal[None]), ARM.real(HOME[None]))) < 1e-6
    given = plan(nominal, nominal + 1e-3, 0.2)
    motion = correct(ARM.calibration, **vars(given), start=HOME).require_feasible()
    assert (motion.q[0] == HOME).all()
    assert gaps(ARM.real(motion.q), ARM.nominal(given.q))[0].max() < 1e-6


def test_a_start_changes_nothing_for_a_plan_that_begins_elsewhere_or_has_one_point():
    for given, start in [(vars(plan(HOME, HOME + MOVE)), HOME + 0.1), ({"q": HOME, "time": [0.01]}, HOME)]:
        assert (correct(ARM.calibration, **given, start=start).q == correct(ARM.calibration, **given).q).all()


def test_a_plan_without_its_point_at_time_zero_keeps_its_lead_in():
    given = {name: values[1:] for name, values in vars(plan(HOME, HOME + MOVE, shape="ramp")).items()}
    motion = correct(ARM.calibration, **given, start=HOME).require_feasible()
    assert (motion.q[0] == given["q"][0]).all()


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"time": None}, "without times"),
        ({"time": [0, 1, 1]}, "must increase"),
        ({"velocities": np.zeros((2, 6))}, "2 velocities for 3"),
        ({"accelerations": np.full((3, 6), np.nan)}, "not finite"),
        ({"time": None, "velocities": None, "accelerations": None, "start": HOME}, "increasing times"),
    ],
)
def test_derivatives_and_a_start_need_a_timing(fields, words):
    with pytest.raises(InputError, match=words):
        correct(ARM.calibration, **vars(plan(HOME, HOME + MOVE, dt=1.0)) | fields)
