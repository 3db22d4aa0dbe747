"""Find which way gravity pulls, where the robot is not mounted as its URDF says."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.normal import solve
from robocal_ros.calibration.model.features import Loads
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection import candidates
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.kinematics.transforms import Array

_DECISIVE = 30.0
"""The gain, first in chi-square and then in log evidence, that another direction must bring."""


def find_down(geometric: Linear) -> Array:
    """The URDF's direction of gravity in the base link, unless the sag of the joints hints at another.

    Torque is linear in gravity, so the columns of any direction are a mix of those of x, y and z.
    """
    stated = geometric.state.chain.down
    # Under a slanted pull every joint has a load; those are the parameters for all directions.
    slanted = replace(geometric.state, chain=replace(geometric.state.chain, down=np.array([0.48, 0.6, 0.64])))
    probes = candidates.build(slanted, [candidates.compliance]) or candidates.build(slanted, [candidates.sag])
    if not probes:
        return stated
    others = geometric.plus(candidates.build(geometric.state, [candidates.periodic, candidates.backlash]))
    problem = others.plus([_pulled(probes[0], axis) for axis in np.eye(3)], tuned=False)
    prior = np.array([5 * parameter.prior for parameter in probes[0].parameters])
    matrix, vector = _reduced(problem, len(others.design), prior)

    def fitted(down: Array) -> tuple[float, Array]:
        b = down @ vector
        values = solve(np.einsum("a,aibj,b->ij", down, matrix, down) + np.eye(len(b)), b)
        return float(values @ b), values

    best, rng = stated, np.random.default_rng(0)
    for spread in (10.0, 0.3, 0.08, 0.02, 0.005):
        trials = np.vstack([best, best + rng.normal(0, spread, (40, 3))])
        best = max(trials / np.linalg.norm(trials, axis=1, keepdims=True), key=lambda down: fitted(down)[0])
    gain = fitted(best)[0]
    if gain - fitted(stated)[0] < max(_DECISIVE, 0.3 * gain):
        best = stated
    elif gain - fitted(axis := np.eye(3)[np.argmax(np.abs(best))])[0] < max(10, 0.02 * gain):
        best = axis
    # A joint gives way with its load, never against it; that tells a floor from a ceiling.
    uphill = (best @ vector).sum() < 0 and fitted(best)[0] > _DECISIVE
    return -best + 0.0 if uphill and (best is not stated or probes[0].kind == "compliance") else best


def is_better_mounted(other: Linear, stated: Linear) -> bool:
    """Whether effects chosen under another direction of gravity are clearly better than under the stated one.

    Turning gravity round leaves the evidence the same; then the joints must give way with it.
    """
    gain = other.solution.evidence - stated.solution.evidence
    kinds = [effect.kind for effect in other.model.effects]
    if abs(gain) > 1e-3 or "compliance" not in kinds:
        return gain > _DECISIVE and bool({"compliance", "sag"} & set(kinds))
    span = other.model.blocks.effects[kinds.index("compliance")]
    scores = other.solution.step[span] / np.linalg.norm(other.solution.root[:, span], axis=0)
    return bool(scores.min() > -2 and np.count_nonzero(scores > 4) >= 2)


def _pulled(effect: Effect, down: Array) -> Effect:
    assert isinstance(effect.features, Loads)
    return replace(effect, features=replace(effect.features, down=down))


def _reduced(problem: Linear, count: int, prior: Array) -> tuple[Array, Array]:
    """The three probes' equations, in units of their prior, with the first `count` parameters solved."""
    matrix, vector = problem.normal.system(
        problem.model.values, np.r_[problem.prior[:count], np.full(3 * len(prior), np.inf)], problem.noise
    )
    shares = solve(matrix[:count, :count], matrix[:count, count:]).T
    scale = np.tile(prior, 3)
    reduced = (matrix[count:, count:] - shares @ matrix[:count, count:]) * np.outer(scale, scale)
    return reduced.reshape(3, len(prior), 3, -1), (
        (vector[count:] - shares @ vector[:count]) * scale
    ).reshape(3, -1)
