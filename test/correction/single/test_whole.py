"""One pose against the batched model and solver, which share no arithmetic with it."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from support import ROOT, SHIPPED, random_q, shipped

from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.backlash import Lag
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.learned import Bumps
from robocal_ros.calibration.model.effects.loads import Loads
from robocal_ros.calibration.model.effects.splines import Splines
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.effects.travel import Travel
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.model import Fallback, bare_model
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.correction.batch import solve_many
from robocal_ros.correction.single.solve import whole_model
from robocal_ros.correction.solver import nominal_poses, solve
from robocal_ros.correction.task import make_task
from robocal_ros.io.storage.folder import load_calibration
from robocal_ros.kinematics.chain import Mimic
from robocal_ros.kinematics.transforms import from_rotvec, invert

TOOL = from_rotvec(np.array([0.05, -0.1, 0.2]), np.array([0.3, 0.2, -0.5]))


@dataclass(frozen=True, eq=False)
class Unheard(Lag):
    """Features that the single-pose code has never seen, though it knows their base class."""

    def __call__(self, state):
        return (
            super().__call__(state) * state.frames[-1, 3, 2] * (1 if state.payload is None else state.payload)
        )


def arm(name):
    chain = shipped(name if name in SHIPPED else "industrial6").chain
    joints = [
        replace(j, mass=2.0 + i, centre_of_mass=np.array([0.1, 0.0, 0.2])) for i, j in enumerate(chain.joints)
    ]
    if name == "mimic and lock":
        a, b, c = (i for i, joint in enumerate(joints) if joint.name in ("joint_2", "joint_3", "joint_5"))
        joints[b] = replace(joints[b], mimic=Mimic(joints[a].name, -0.7, 0.1))
        joints[c] = replace(joints[c], lower=0.4, upper=0.4)
    return replace(chain, joints=tuple(joints))


def every_effect(chain, rng):
    """Two effects of each class, with random settings, on random channels."""
    m, some = len(chain.moving), random_q(chain, 30, 1) * 0.8
    state, effects = State(chain, some), []
    lower, upper = state.extremes
    for i in range(2):
        joint, down = rng.integers(m, size=20), rng.normal(size=3)
        knots, knot = rng.choice([16, 21, 50], 20), rng.integers(-8, 8, 20)
        splines = np.unique([joint, knots, np.where(chain.slides[joint], knot, knot % knots)], axis=1)
        for each in (
            Lag(),
            Travel(lower - 0.1 * i, upper),
            Harmonics(
                joint, rng.uniform(1, 9, 20), lower[joint] - 0.1 * i, upper[joint], rng.normal(size=40)
            ),
            Loads(
                rng.integers(6 * m, size=20), rng.integers(-1, m + 4, 20), rng.integers(2, size=20), down, 1.5
            ),
            Loads(rng.integers(6 * m, size=20), np.full(20, -1), np.zeros(20, int), down, 0.5),
            Bumps(state.positions.T[10 * i :][:10], upper - lower + 0.1, lower, upper),
            Splines(*splines),
            Unheard(),
        ):
            size, parameters = max(np.abs(each(state)).max(), 1), (Parameter("p", "m", 1.0),) * 40
            places = rng.integers(6 * m + 6, size=40), rng.integers(len(each(state)), size=40)
            effects.append((Effect("any", each, parameters, *places), rng.normal(0, 1e-4 / size, 40)))
    effects, values = zip(*effects)
    plain = replace(bare_model(chain), targets={"": from_rotvec(np.full(3, 1e-3), np.full(3, 1e-3))})
    fallback = Fallback(plain.with_effects(effects[3:5], np.concatenate(values[3:5])), Range.of(chain, some))
    return replace(bare_model(chain).with_effects(effects, np.concatenate(values)), fallback=fallback)


def check(model, q, rng, position_only=False):
    task, goals = make_task(model, TOOL, position_only), nominal_poses(make_task(model, TOOL), q)
    for approach, payload in ((None, None), (rng.uniform(-1, 1, q.shape), rng.uniform(0, 5, len(q)))):
        frames, poses = model.frames(q, approach, payload), model.tip(q, approach, payload) @ TOOL
        np.testing.assert_allclose(task.tool_poses(q, approach, payload), poses, atol=1e-11, rtol=0)
        columns = task.columns(frames, task.tool_frame(frames)[3]).T
        for row in range(len(q)):
            tool_from_base, jacobian = whole_model(task, approach, payload, row)(q[row])
            np.testing.assert_allclose(tool_from_base, invert(poses[row]), atol=1e-11, rtol=0)
            in_base = poses[row, :3, :3] @ jacobian.reshape(-1, 3, q.shape[1])
            np.testing.assert_allclose(in_base.reshape(task.rows, -1), columns[row], atol=1e-11, rtol=0)
    few = goals[:8], q[:8], approach[:8], payload[:8], None
    alone, together = solve(task, *few), solve_many(task, *few)
    np.testing.assert_allclose(alone.q, together.q, atol=2e-5, rtol=0)
    np.testing.assert_allclose(alone.manipulability, together.manipulability, rtol=1e-5)


@pytest.mark.parametrize("position_only", [False, True])
@pytest.mark.parametrize("name", [*SHIPPED, "mimic and lock"])
def test_every_class_of_features_known_or_not_within_and_beyond_the_range(name, position_only):
    rng, chain = np.random.default_rng(position_only), arm(name)
    model = every_effect(chain, rng)
    q = np.vstack([random_q(chain, 30, 1) * 0.8, random_q(chain, 60) * np.linspace(0.7, 2, 60)[:, None]])
    near = model.fallback.range.nearness(q)
    assert (near == 1).any() and (near == 0).any() and ((near > 0) & (near < 1)).any()
    check(model, q, rng, position_only)


def test_a_stored_calibration():
    model = load_calibration(ROOT / "test" / "stored" / "version1").model
    check(model, random_q(model.nominal, 60), np.random.default_rng(0))


def test_effects_that_are_all_zero():
    rng = np.random.default_rng(0)
    model = every_effect(arm("scara"), rng)
    check(replace(model, values=0 * model.values, fallback=None), random_q(model.nominal, 8), rng)


def test_a_fallback_without_effects():
    rng = np.random.default_rng(0)
    model = every_effect(arm("ur_type"), rng).with_effects(())
    check(model, random_q(model.nominal, 20) * 1.5, rng)
