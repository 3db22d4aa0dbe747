"""Find which way gravity pulls, where the robot is not mounted as its URDF says.

Torque is linear in gravity, so the columns of the sag under any direction d are a mix of those under x, y
and z. Its gain in chi-square is then bᵀ (A + I)⁻¹ b, with A = Σ dᵢ dⱼ Aᵢⱼ and b = Σ dᵢ bᵢ.
"""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.cholesky import solve
from robocal_ros.calibration.model.effects.backlash import backlash
from robocal_ros.calibration.model.effects.catalogue import build
from robocal_ros.calibration.model.effects.harmonics import periodic
from robocal_ros.calibration.model.effects.loads import Loads, compliance, sag
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.kinematics.transforms import Array

_DECISIVE, _DECISIVE_SHARE = 30.0, 0.3
"""The gain, first in chi-square and then in log evidence, that another direction must bring. It must also be
this share of all that sag explains, since with many poses any flaw in the model gains more than that."""

_SLANTED_GAIN, _SLANTED_SHARE = 10.0, 0.02
"""The same for a slant over the nearest axis. Most robots stand on a floor or hang on a wall or ceiling."""

_SLANTED = np.array([0.48, 0.6, 0.64])
"""A pull along no axis, under which every joint has a load."""

_WIDE_PRIOR = 5.0
"""Against the usual size, so that the prior does not hold back a light arm's sag."""

_SPREADS, _DRAWS = (10.0, 0.3, 0.08, 0.02, 0.005), 40
"""The search draws directions around the best so far: first anywhere, and at last within 0.3°."""

_SAME_EVIDENCE = 1e-3
"""Up to rounding."""

_AGAINST_LOAD, _WITH_LOAD, _FEWEST_JOINTS = -2.0, 4.0, 2
"""In deviations: no joint's compliance may be below the first, and a few must be above the second."""


@dataclass(frozen=True, eq=False)
class _Sag:
    """Aᵢⱼ and bᵢ of one effect's P parameters, in units of their prior and with all others solved."""

    matrix: Array  # (3, 3, P, P)
    vector: Array  # (3, P)

    @staticmethod
    def of(others: Linear, effect: Effect) -> "_Sag":
        assert isinstance(effect.features, Loads)
        pulled = [replace(effect, features=replace(effect.features, down=axis)) for axis in np.eye(3)]
        count, size = len(others.design), len(effect.parameters)
        problem = others.plus(pulled, np.full(3 * size, np.inf), tuned=False)
        matrix, vector = problem.normal.system(problem.model.values, problem.prior, problem.noise)
        shares = solve(matrix[:count, :count], matrix[:count, count:]).T
        prior = _WIDE_PRIOR * np.tile([parameter.prior for parameter in effect.parameters], 3)
        matrix = (matrix[count:, count:] - shares @ matrix[:count, count:]) * np.outer(prior, prior)
        vector = (vector[count:] - shares @ vector[:count]) * prior
        return _Sag(matrix.reshape(3, size, 3, size).transpose(0, 2, 1, 3).copy(), vector.reshape(3, size))

    def gain(self, down: Array) -> Array:
        """For directions (..., 3)."""
        matrix = np.tensordot(down[..., :, None] * down[..., None, :], self.matrix, 2)
        vector = (down @ self.vector)[..., None]
        return (np.linalg.solve(matrix + np.eye(matrix.shape[-1]), vector) * vector).sum(axis=(-2, -1))


def find_down(geometric: Linear) -> Array:
    """The URDF's direction of gravity in the base link, unless the sag of the joints hints at another."""
    stated = geometric.state.chain.down
    slanted = replace(geometric.state, chain=replace(geometric.state.chain, down=_SLANTED))
    loads = build(slanted, [compliance]) or build(slanted, [sag])
    if not loads:
        return stated
    others = geometric.plus(build(geometric.state, [periodic, backlash]))
    bent, best, rng = _Sag.of(others, loads[0]), stated, np.random.default_rng(0)
    for spread in _SPREADS:
        tried = np.vstack([best, best + rng.normal(0, spread, (_DRAWS, 3))])
        tried /= np.linalg.norm(tried, axis=1, keepdims=True)
        best = tried[np.argmax(bent.gain(tried))]
    gain, axis = float(bent.gain(best)), np.eye(3)[np.argmax(np.abs(best))]
    if gain - bent.gain(stated) < max(_DECISIVE, _DECISIVE_SHARE * gain):
        best = stated
    elif gain - bent.gain(axis) < max(_SLANTED_GAIN, _SLANTED_SHARE * gain):
        best = axis
    # A joint gives way with its load, never against it; that tells a floor from a ceiling.
    uphill = (best @ bent.vector).sum() < 0 and bent.gain(best) > _DECISIVE
    return -best + 0.0 if uphill and (best is not stated or loads[0].kind == "compliance") else best


def is_better_mounted(other: Linear, stated: Linear) -> bool:
    """Whether effects chosen under another direction of gravity are clearly better than under the stated one.

    Turning gravity round leaves the evidence the same; then the joints must give way with it.
    """
    gain, spans = other.solution.evidence - stated.solution.evidence, other.spans
    if abs(gain) > _SAME_EVIDENCE or "compliance" not in spans:
        return gain > _DECISIVE and ("compliance" in spans or "sag" in spans)
    span = spans["compliance"]
    scores = other.solution.step[span] / np.linalg.norm(other.solution.root[:, span], axis=0)
    return bool(scores.min() > _AGAINST_LOAD and np.count_nonzero(scores > _WITH_LOAD) >= _FEWEST_JOINTS)
