"""The unknowns of a model: frame components, effects, and where each block lies among the values."""

from dataclasses import dataclass, replace

from robocal_ros.calibration.model.effects.state import Features
from robocal_ros.calibration.model.geometry import COMPONENTS, Parameter
from robocal_ros.kinematics.transforms import Array

NO_PRIOR = 1.0
"""A prior (m or rad) that says nothing, and only keeps an unobservable value finite."""


@dataclass(frozen=True)
class FrameParameter:
    """One free component of a `setup` (in the axes of its link) or of a `target` (in tip axes)."""

    kind: str
    label: str
    component: int
    prior: float = NO_PRIOR

    @property
    def parameter(self) -> Parameter:
        owner = f"{self.kind}:{self.label}" if self.label else self.kind
        return Parameter(
            f"{owner}.{COMPONENTS[self.component]}", "m" if self.component < 3 else "rad", self.prior
        )


@dataclass(frozen=True, eq=False)
class Effect:
    """A non-geometric term. Parameter p deflects `channel[p]` by its value times `features[feature[p]]`.

    A channel is 6 * joint + component, in that joint's axis frame: 5 is the turn of a revolute joint,
    2 the slide of a prismatic one.
    """

    kind: str
    features: Features
    parameters: tuple[Parameter, ...]
    channel: Array
    feature: Array

    def select(self, keep: Array) -> "Effect":
        parameters = tuple(p for p, kept in zip(self.parameters, keep) if kept)
        return replace(self, parameters=parameters, channel=self.channel[keep], feature=self.feature[keep])


@dataclass(frozen=True)
class Blocks:
    """Where each group of parameters lies in `Model.values`, in this order."""

    frames: slice
    constants: slice
    carrier: slice
    geometry: slice
    effects: tuple[slice, ...]

    @property
    def cell(self) -> slice:
        """All that belongs to the measuring, and not to the robot."""
        return slice(0, self.geometry.start)

    @property
    def rigid(self) -> slice:
        """All but the effects."""
        return slice(0, self.geometry.stop)
