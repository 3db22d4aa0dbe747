"""Cross-validate one linear problem many times over: without some of its effects, or under another prior.

Each fold's equations are summed and factored once. The effects that may be left out come last in the
factor, so a trial without them costs only a small further solve.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting import cholesky
from robocal_ros.calibration.fitting.cross_validation import fold_sums, held_out
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.kinematics.transforms import Array

_INNER_FOLDS = 5
"""These only rank one choice against another, for which five do as well as ten."""


def mean_error(data: Observations, weighted: Array) -> float:
    """The mean length (m) of weighted residuals (R, N), without their weights and without the outliers."""
    used = data.weight > 0
    return float((data.layout.length_of(weighted)[used] / np.sqrt(data.weight * data.precision)[used]).mean())


@dataclass(frozen=True, eq=False)
class Trials:
    problem: Linear
    prior: Array
    fold: Array  # (N,)
    order: Array  # (P,) of the parameters in `systems`
    systems: list[tuple[Array, Array]]  # for each fold, JᵀJ and Jᵀr of all the others, over the noise

    @staticmethod
    def of(problem: Linear, doubtful: Sequence[str] = ()) -> "Trials":
        """`doubtful` are the kinds of effect that may be left out, the likeliest first."""
        fold = np.unique(problem.data.fold, return_inverse=True)[1] % _INNER_FOLDS
        place = np.zeros(len(problem.design))
        for i, kind in enumerate(reversed(doubtful), 1):
            place[problem.spans[kind]] = i
        order, systems = np.argsort(place, kind="stable"), []
        matrix, vector = problem.normal.weighted(problem.solution.noise)
        for k in range(fold.max() + 1):
            rows = np.flatnonzero(fold == k)
            own, pull = fold_sums(problem.design, problem.residual, rows, 1 / problem.component_noise)
            others = np.subtract(matrix, own, out=own)
            systems.append((others[order].take(order, axis=1), (vector - pull)[order]))
        return Trials(problem, problem.solution.prior, fold, order, systems)

    def under(self, prior: Array) -> "Trials":
        return replace(self, prior=prior)

    @cached_property
    def _factors(self) -> list[Array]:
        precision = np.diag(self.prior[self.order] ** -2)
        return [cholesky.factor(matrix + precision) for matrix, _ in self.systems]

    def _solve(self, vectors: Array, keep: Array) -> Array:
        """(folds, P), from right-hand sides in the factors' order."""
        steps = np.empty_like(vectors)
        for step, factor, vector in zip(steps, self._factors, vectors):
            step[self.order] = cholesky.substitute_some(factor, vector, keep[self.order])
        return steps

    def steps(self, keep: Array) -> Array:
        """(folds, P): the solution without each fold, in the parameters that the mask picks."""
        to_zero = (self.problem.model.values / self.prior**2)[self.order]
        return self._solve(np.array([vector - to_zero for _, vector in self.systems]), keep)

    def slopes(self, steps: Array, keep: Array, widened: Array) -> Array:
        """The derivative of `steps` by the logarithm of the priors of the `widened` effects."""
        return self._solve((2 * widened * steps / self.prior**2)[:, self.order], keep)

    def held_out(self, steps: Array) -> Array:
        """(R, N): the weighted residuals."""
        return held_out(self.problem.design, self.problem.residual, self.fold, steps)

    def score(self, steps: Array) -> float:
        """The logarithm of the mean held-out error, averaged over the residual's components."""
        layout = self.problem.data.layout
        means = layout.lengths(self.held_out(steps)).mean(axis=1) + np.finfo(float).tiny
        return float(np.average(np.log(means), weights=layout.sizes * layout.is_estimated))
