"""The fit linearised about the geometric solution, in which effects can be tried quickly."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting.design import channel_columns, effect_columns, jacobian, residuals
from robocal_ros.calibration.fitting.normal import Normal, Posterior, posterior, solve, tune
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.judging.accuracy import held_out
from robocal_ros.calibration.model.features import State
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array

_OVERDETERMINED = 9
"""Equations for each determined parameter, beyond which tuning the priors again changes little."""

_INNER_FOLDS = 5
"""These only rank one choice against another, for which five do as well as ten."""


@dataclass(frozen=True, eq=False)
class Linear:
    """A model whose effects are all zero, with its weighted residuals (R, N) and columns (·, R, N)."""

    model: Model
    data: Observations
    state: State
    residual: Array
    channels: Array
    design: Array
    normal: Normal
    prior: Array  # where the tuning starts
    noise: Array
    unexplained: float  # by geometry alone
    tuned: bool = True

    @staticmethod
    def of(model: Model, data: Observations, noise: Array) -> "Linear":
        samples, scale = data.samples, data.scale
        residual, design = residuals(model, samples) * scale, jacobian(model, samples) * scale
        state = State(model.nominal, samples.q, samples.approach, samples.payload)
        channels = channel_columns(model, samples) * scale
        normal, prior = Normal.of(design, residual, data.share, data.layout), Groups.of(model).usual
        unexplained = normal.length_noise(noise)
        return Linear(model, data, state, residual, channels, design, normal, prior, noise, unexplained)

    @cached_property
    def solution(self) -> Posterior:
        if not self.tuned:
            return posterior(self.normal, self.model.values, self.prior, self.noise)
        return tune(
            self.normal, self.model.values, Groups.of(self.model, self.unexplained), self.prior, self.noise
        )

    @property
    def is_overdetermined(self) -> bool:
        """Whether the equations so outnumber what they determine that the exact priors hardly matter."""
        return bool(self.normal.length_equations > _OVERDETERMINED * self.solution.determined.sum())

    @property
    def solved(self) -> Model:
        return self.model.moved(self.solution.step)

    @property
    def component_noise(self) -> Array:
        """(R, 1), to divide residuals by."""
        return self.data.layout.expand(self.solution.noise)[:, None]

    def left(self) -> Array:
        """The weighted residuals after the solution's step."""
        return self.residual - np.tensordot(self.solution.step, self.design, 1)

    def plus(self, effects: Sequence[Effect], prior: Array | None = None, tuned: bool = True) -> "Linear":
        """With more effects, whose priors start from their usual sizes unless given."""
        old, count = len(self.design), len(self.noise)
        model = self.model.with_effects([*self.model.effects, *effects])
        design = np.empty((len(model.values), *self.residual.shape))
        design[:old] = self.design
        effect_columns(effects, self.channels, self.state, design[old:])
        matrix, vector = np.empty((count, len(design), len(design))), np.empty((count, len(design)))
        matrix[:, :old, :old], vector[:, :old] = self.normal.matrix, self.normal.vector
        for k, part in enumerate(self.data.layout.slices):
            flat = design[:, part].reshape(len(design), -1)
            matrix[k, old:, :old] = flat[old:] @ flat[:old].T
            matrix[k, old:, old:] = flat[old:] @ flat[old:].T
            matrix[k, :old, old:] = matrix[k, old:, :old].T
            vector[k, old:] = flat[old:] @ self.residual[part].ravel()
        prior = (
            np.array([p.prior for effect in effects for p in effect.parameters]) if prior is None else prior
        )
        normal, prior = replace(self.normal, matrix=matrix, vector=vector), np.r_[self.solution.prior, prior]
        return replace(
            self,
            model=model,
            design=design,
            normal=normal,
            prior=prior,
            noise=self.solution.noise,
            tuned=tuned,
        )

    def only(self, keep: Array) -> "Linear":
        """With the effects' parameters that the mask picks; it must keep all frames and geometry."""
        effects = (e.select(keep[span]) for e, span in zip(self.model.effects, self.model.blocks.effects))
        model = self.model.with_effects([effect for effect in effects if effect.parameters])
        design, normal, prior = self.design[keep], self.normal.select(keep), self.solution.prior[keep]
        noise, tuned = self.solution.noise, not self.is_overdetermined
        return replace(self, model=model, design=design, normal=normal, prior=prior, noise=noise, tuned=tuned)

    def without(self, *kinds: str) -> "Linear":
        return self.only(self.mask_without(*kinds)) if kinds else self

    def holding_all_but(self, kind: str) -> "Linear":
        """A smaller problem, in which the other effects stay at their solved values."""
        keep = self.mask_without(*(effect.kind for effect in self.model.effects if effect.kind != kind))
        smaller = self.only(keep)
        residual = self.residual - np.tensordot(self.solution.step * ~keep, self.design, 1)
        normal = Normal.of(smaller.design, residual, self.data.share, self.data.layout)
        return replace(smaller, residual=residual, normal=normal, tuned=False)

    def mask_without(self, *kinds: str) -> Array:
        keep = np.ones(len(self.design), bool)
        for effect, span in zip(self.model.effects, self.model.blocks.effects):
            keep[span] = effect.kind not in kinds
        return keep

    @cached_property
    def _fold(self) -> Array:
        return np.unique(self.data.fold, return_inverse=True)[1] % _INNER_FOLDS

    @cached_property
    def _without_each_fold(self) -> dict[int, tuple[Array, Array]]:
        """`JᵀJ` and `Jᵀr` of all the other folds, over the noise."""
        noise = self.solution.noise
        matrix, vector = self.normal.weighted(noise)
        scale, systems = self.data.layout.expand(1 / noise)[:, None], {}
        for k in np.unique(self._fold).tolist():
            rows = np.flatnonzero(self._fold == k)
            design = (self.design.take(rows, axis=2) * scale).reshape(len(vector), -1)
            systems[k] = (
                matrix - design @ design.T,
                vector - design @ (self.residual[:, rows] * scale).ravel(),
            )
        return systems

    def cross_validated(self, prior: Array | None = None, keep: Array | None = None) -> Array:
        """(K, N): the length of each row's held-out residuals, under this prior and with these parameters."""
        keep = np.ones(len(self.design), bool) if keep is None else keep
        precision = (self.solution.prior if prior is None else prior)[keep] ** -2
        steps = {k: np.zeros(len(keep)) for k in self._without_each_fold}
        for k, (matrix, vector) in self._without_each_fold.items():
            kept = matrix.compress(keep, 0).compress(keep, 1)
            kept.flat[:: len(kept) + 1] += precision
            steps[k][keep] = solve(kept, vector[keep] - precision * self.model.values[keep])
        left = held_out(self.design, self.residual, self._fold, steps)
        return self.data.layout.lengths(left)
