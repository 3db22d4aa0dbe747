"""The robots that could have given the samples, each with its probability.

A weak sensor cannot rule out much, and the one model that fits best hides that. So rival accounts are
fitted beside it: arms that are closer to nominal than usual, arms with effects that the selection did not
take, and better equipment. Each is the linearised problem under another prior, and its evidence gives its
probability.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from robocal_ros.calibration.fitting.normal import Posterior, tune
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.judging.joint_noise import joint_noise
from robocal_ros.calibration.model.effects.building import motion_channels
from robocal_ros.calibration.model.effects.catalogue import PHYSICAL, build
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.kinematics.transforms import Array

_GEOMETRY_SIZES = (1.0, 0.3, 0.05)
"""Against the fit's own prior: as it is, an arm calibrated at the factory, and one as good as drawn."""

_FINE_EQUIPMENT = {"m/m": 2e-4, "m": 1e-5}
"""By unit, the errors of a bought board and of a granite plate, in place of a print's and a table's."""

_SAG_SIZES = (1.0, 4.0)
"""Against the usual size: an industrial arm, and a light one."""

_MOST_EQUATIONS = 12_000


@dataclass(frozen=True, eq=False)
class Rival:
    """`problem` with the parameters that the mask `keep` picks."""

    problem: Linear
    keep: Array
    solution: Posterior

    @cached_property
    def step(self) -> Array:
        step = np.zeros(len(self.keep))
        step[self.keep] = self.solution.step
        return step

    def deviations(self, count: int, rng: np.random.Generator) -> Array:
        """(count, P): from `step` to robots that this account finds likely."""
        drawn = np.zeros((count, len(self.keep)))
        drawn[:, self.keep] = rng.normal(size=(count, self.keep.sum())) @ self.solution.root
        return drawn

    @cached_property
    def model(self) -> Model:
        model = self.problem.model
        effects = [
            effect for effect, span in zip(model.effects, model.blocks.effects) if self.keep[span].all()
        ]
        return model.with_effects(effects).moved(self.solution.step)


@dataclass(frozen=True, eq=False)
class Rivals:
    accounts: list[Rival]
    probability: Array
    joint_noise: Array  # (m,) what the likeliest one misses of each moving joint

    @property
    def model(self) -> Model:
        """The one that all steps start from."""
        return self.accounts[0].problem.model

    @property
    def likeliest_cell(self) -> Array:
        """The priors of the frames and the constants, in the likeliest account."""
        return self.accounts[int(np.argmax(self.probability))].solution.prior[
            : self.model.blocks.constants.stop
        ]

    @staticmethod
    def of(geometric: Fit, selected: Fit) -> "Rivals":
        """`geometric` has the whole geometry and no effects. `selected` lends its effects and weights."""
        data, noise = selected.data, selected.solution.noise
        data = data.take(data.some_poses(_MOST_EQUATIONS // data.layout.size))
        problem = replace(
            Linear.of(geometric.model, data, noise), prior=geometric.solution.prior, tuned=False
        )
        chosen = selected.model.effects
        others = [e for e in build(problem.state, PHYSICAL) if e.kind not in [c.kind for c in chosen]]
        usual = [parameter.prior for effect in others for parameter in effect.parameters]
        prior = np.r_[selected.solution.prior[selected.model.blocks.rigid.stop :], usual]
        problem = problem.plus([*chosen, *others], prior, tuned=False)
        accounts = [
            Rival(problem, keep, tune(normal, problem.model.values[keep], Groups.fixed(prior), prior, noise))
            for keep, sizes in _choices_of_effects(problem, [effect.kind for effect in chosen])
            for normal in [problem.normal.select(keep)]
            for prior in _priors(problem, sizes)[:, keep]
        ]
        evidence = np.array([account.solution.evidence for account in accounts])
        odds, best = np.exp(evidence - evidence.max()), accounts[int(np.argmax(evidence))]
        return Rivals(accounts, odds / odds.sum(), _missed(best))


def _choices_of_effects(problem: Linear, chosen: list[str]) -> list[tuple[Array, Array]]:
    """Masks of the parameters, each with the factors on their priors."""
    kinds = [effect.kind for effect in problem.model.effects]
    ones = np.ones(len(problem.prior))

    def only(*kept: str) -> Array:
        return problem.mask_without(*(kind for kind in kinds if kind not in kept))

    choices = [(only(), ones), (only(*kinds), ones), *[(only(*chosen), ones)] * bool(chosen)]
    # The URDF's masses may be placeholders, so sag under unknown masses is the rival wherever it is offered.
    loads = [kind for kind in ("compliance", "sag") if kind in kinds and kind not in chosen]
    for load in loads:
        choices += [(only(*chosen, load), np.where(only(load) & ~only(), size, 1.0)) for size in _SAG_SIZES]
    return choices


def _priors(problem: Linear, of_effects: Array) -> Array:
    """One row for each size of the geometry and of the equipment's errors."""
    model, priors = problem.model, []
    constants = model.blocks.constants
    usual = problem.prior[constants]
    best = [_FINE_EQUIPMENT.get(p.unit, np.inf) if p.prior < NO_PRIOR else np.inf for p in model.constants]
    fine = np.minimum(usual, best)
    for geometry, equipment in product(
        _GEOMETRY_SIZES, (usual, fine) if (fine < usual / 2).any() else (usual,)
    ):
        priors.append(problem.prior * of_effects)
        priors[-1][model.blocks.geometry] *= geometry
        priors[-1][constants] = equipment
    return np.array(priors)


def _missed(best: Rival) -> Array:
    problem = best.problem
    equations = problem.normal.count.sum()
    swell = np.sqrt(equations / max(equations - best.solution.determined.sum(), 1.0))
    left = (problem.residual - problem.design.times(best.step)) * swell
    by_joint = problem.channels[motion_channels(problem.model.nominal)]
    unweighted = 1 / np.sqrt(problem.data.weight + (problem.data.weight == 0))
    return joint_noise(problem.model.nominal, problem.data, left * unweighted, by_joint * unweighted)
