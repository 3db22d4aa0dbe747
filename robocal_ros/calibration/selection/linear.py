"""The fit linearised about the geometric solution, in which effects can be tried quickly.

A problem never changes: `plus` and `only` give a new one, which reuses its products and its factor.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.calibration.fitting.columns import Columns
from robocal_ros.calibration.fitting.design import residuals, rigid_and_channels, state_of
from robocal_ros.calibration.fitting.normal import Normal, Posterior, posterior, tune
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.priors import Groups
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array

_OVERDETERMINED = 9
"""Equations for each determined parameter, beyond which tuning the priors again changes little."""


@dataclass(frozen=True, eq=False)
class Linear:
    """A model whose effects are all zero, with its weighted residuals (R, N) and columns (·, R, N)."""

    model: Model
    data: Observations
    state: State
    residual: Array
    channels: Array
    design: Columns
    normal: Normal
    prior: Array
    noise: Array
    unexplained: float  # the noise (m) that geometry alone leaves
    tuned: bool = True  # whether the solution tunes the prior and the noise, or takes them as they are
    known: Array | None = None  # the factor of the first few parameters, under this prior and noise

    @staticmethod
    def of(model: Model, data: Observations, noise: Array) -> "Linear":
        """For a model without effects."""
        residual = residuals(model, data.samples) * data.scale
        rigid, channels = (each * data.scale for each in rigid_and_channels(model, data.samples))
        state, design = state_of(model, data.samples), Columns.dense(rigid)
        normal, prior = Normal.of(design, residual, data.share, data.layout), Groups.of(model).usual
        unexplained = normal.length_noise(noise)
        return Linear(model, data, state, residual, channels, design, normal, prior, noise, unexplained)

    @cached_property
    def solution(self) -> Posterior:
        if not self.tuned:
            return posterior(self.normal, self.model.values, self.prior, self.noise, self.known)
        groups = Groups.of(self.model, self.unexplained)
        return tune(self.normal, self.model.values, groups, self.prior, self.noise, self.known)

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

    @cached_property
    def left(self) -> Array:
        """The weighted residuals after the solution's step."""
        return self.residual - self.design.times(self.solution.step)

    @property
    def spans(self) -> dict[str, slice]:
        """Where the parameters of each kind of effect lie."""
        return {effect.kind: span for effect, span in zip(self.model.effects, self.model.blocks.effects)}

    def plus(self, effects: Sequence[Effect], prior: Array | None = None, tuned: bool = True) -> "Linear":
        """With more effects, whose priors start from their usual sizes unless given."""
        added, blocks = Columns.of_effects(effects, self.channels, self.state), self.data.layout.slices
        old, size = len(self.design), len(self.design) + len(added)
        matrix = np.empty((len(blocks), size, size))
        matrix[:, :old, :old] = self.normal.matrix
        matrix[:, old:, :old] = shared = added.products(self.design, blocks)
        matrix[:, :old, old:] = shared.transpose(0, 2, 1)
        matrix[:, old:, old:] = added.squared(blocks)
        vector = np.hstack([self.normal.vector, added.pull(self.residual, blocks)])
        usual = [parameter.prior for effect in effects for parameter in effect.parameters]
        return replace(
            self,
            model=self.model.with_effects([*self.model.effects, *effects]),
            design=self.design + added,
            normal=replace(self.normal, matrix=matrix, vector=vector),
            prior=np.concatenate([self.solution.prior, usual if prior is None else prior]),
            noise=self.solution.noise,
            tuned=tuned,
            known=self.solution.factor,
        )

    def only(self, keep: Array, tuned: bool = False) -> "Linear":
        """With the effects' parameters that the mask picks; it must keep all frames and geometry."""
        if keep.all():
            return self
        effects = (e.select(keep[span]) for e, span in zip(self.model.effects, self.model.blocks.effects))
        unchanged = int(np.argmin(keep))
        return replace(
            self,
            model=self.model.with_effects([effect for effect in effects if effect.parameters]),
            design=self.design.select(keep),
            normal=self.normal.select(keep),
            prior=self.solution.prior[keep],
            noise=self.solution.noise,
            tuned=tuned,
            known=self.solution.factor[:unchanged, :unchanged],
        )

    def under(self, prior: Array) -> "Linear":
        """With this prior, as it is."""
        return replace(self, prior=prior, noise=self.solution.noise, tuned=False, known=None)

    def holding_all_but(self, kind: str) -> "Linear":
        """A smaller problem, in which the other effects stay at their solved values."""
        keep = self.mask_without(*(other for other in self.spans if other != kind))
        smaller = self.only(keep)
        residual = self.residual - self.design.times(self.solution.step * ~keep)
        normal = Normal.of(smaller.design, residual, self.data.share, self.data.layout)
        return replace(smaller, residual=residual, normal=normal)

    def mask_without(self, *kinds: str) -> Array:
        keep = np.ones(len(self.design), bool)
        for effect, span in zip(self.model.effects, self.model.blocks.effects):
            keep[span] = effect.kind not in kinds
        return keep
