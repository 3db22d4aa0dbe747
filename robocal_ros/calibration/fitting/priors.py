"""Which priors grow and shrink together, and how the data set their size."""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.model.effects.building import USUAL
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.splines import Splines
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR, Effect
from robocal_ros.kinematics.transforms import Array

_ROOM = {"compliance": 60, "backlash": 60, "scale": 20, "learned": 20, "periodic": 2, "wobble": 2}
_USUAL_ROOM = 6
"""How many times larger than the error that geometry leaves an effect's prior may grow.

Over a narrow range, large terms that nearly cancel can mimic almost anything. They would fit the samples
a little better, and go far wrong beside them. So the more flexible an effect, the less room it gets.
"""

_INDEPENDENT_EQUATIONS = 1000
"""What a model misses is the same at every visit, and does not average out as noise does.

So against the geometry's prior, the samples never count for more equations than this. A parameter which
that many cannot determine moves the target by a thirtieth of the residual, so holding it costs nothing.
"""


_LEAN_TO_USUAL, _LEAN_TO_FAMILY = 3.0, 0.5
"""How many determined parameters a group's expected size is worth. Arms agree more in the size of their
geometric errors than the joints of one arm do in an effect."""


def narrowing(equations: float) -> float:
    """The factor on the geometry's prior that keeps its weight against this many equations."""
    return float(np.sqrt(min(_INDEPENDENT_EQUATIONS / max(equations, 1.0), 1.0)))


@dataclass(frozen=True, eq=False)
class Groups:
    """Frames (group −1) keep their priors. Lengths, tilts and offsets each lean towards their usual size.

    An effect has a group for each joint, high order or level of a curve, which leans towards its `family`.
    """

    usual: Array  # (P,)
    group: Array  # (P,)
    family: Array  # for each group; 0 is the geometry, and the equipment's errors
    largest: Array  # (P,)

    @staticmethod
    def of(model: Model, unexplained: float = np.inf) -> "Groups":
        """`unexplained` is the noise per axis (m) that geometry alone leaves."""
        usual = np.array([parameter.prior for parameter in model.parameters])
        largest, angle = np.full(len(usual), np.inf), 2 * unexplained / model.nominal.reach
        blocks = model.blocks
        keys: list[tuple[int, object] | None] = [None] * blocks.frames.stop
        keys += [None if p.prior >= NO_PRIOR else (0, ("cell", p.unit, p.prior)) for p in model.constants]
        keys += [(0, ("carrier", p.unit, p.prior)) for p in model.carrier_geometry.parameters]
        keys += [(0, (p.unit, p.prior)) for p in model.geometry.parameters]
        for i, (effect, span) in enumerate(zip(model.effects, blocks.effects), 1):
            keys += [(i, owner) for owner in _owners(effect)]
            largest[span] = usual[span] * _ROOM.get(effect.kind, _USUAL_ROOM) * max(angle / USUAL, 1.0)
        number = {key: i for i, key in enumerate(dict.fromkeys(filter(None, keys)))}
        group = np.array([number[key] if key else -1 for key in keys], int)
        return Groups(usual, group, np.array([family for family, _ in number], int), largest)

    @staticmethod
    def fixed(prior: Array) -> "Groups":
        return Groups(prior, np.full(len(prior), -1), np.zeros(0, int), prior)

    def updated(self, values: Array, determined: Array, equations: float) -> Array:
        """MacKay's update: a group's variance is its sum of squares over its determined parameters."""
        tuned = self.group >= 0
        if not tuned.any():
            return self.usual
        base = self.usual * np.where(tuned & (self.family[self.group] == 0), narrowing(equations), 1.0)
        squares = np.bincount(self.group[tuned], (values / self.usual)[tuned] ** 2)
        count = np.bincount(self.group[tuned], determined[tuned])
        whole = np.bincount(self.family, squares) / (np.bincount(self.family, count) + 1e-12)
        lean = np.where(self.family, _LEAN_TO_FAMILY, _LEAN_TO_USUAL)
        towards = np.where(self.family, whole[self.family], 1.0)
        variance = np.clip((squares + lean * towards) / (count + lean), 1e-8, 1e6)
        return np.minimum(base * np.where(tuned, np.sqrt(variance)[self.group], 1.0), self.largest)


def _owners(effect: Effect) -> list[object]:
    """For each parameter, what it shares the size of its prior with."""
    joints, features = (effect.channel // 6).tolist(), effect.features
    if isinstance(features, Splines):
        return list(zip(joints, features.knots[effect.feature].tolist()))
    if isinstance(features, Harmonics) and effect.kind == "ripple":
        return list(zip(joints, features.order[effect.feature // 2].tolist()))
    return list(joints)
