"""What a kind of measurement must supply. The solver, the selection and the judging know no more of it.

A measurement joins a setup, which stands on one link of the robot's tree, and a target on the tip link.
How the target moves with each parameter of the robot is the same for all kinds (`fitting/design.py`).
A kind says how its reading changes when the target moves:

    residual = reading − h(setup_from_target, constants),    ∂h/∂parameter = by_motion @ motion
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar

import numpy as np

from robocal_ros.calibration.measurements.layout import Block
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.parameters import NO_PRIOR
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit


@dataclass(frozen=True)
class Given:
    """What the user has said about the frames."""

    in_base_frame: bool = False
    at_tip: Collection[str] = ()  # the targets that have no offset


@dataclass(frozen=True, eq=False)
class Guess:
    """A kind's own unknowns, as the fields of a `Model`. A constant's guess is its `nominal`.

    A constant with a prior below `NO_PRIOR` allows for an error of the equipment, such as a table's bow.
    Those with one unit and prior grow and shrink together, as the data ask.
    """

    setups: Mapping[str, Array]
    targets: Mapping[str, Array]
    constants: tuple[Parameter, ...] = ()
    settings: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Derivatives:
    """Of the predicted reading.

    `by_motion` (R, 3 or 6, N) is by the target's shift, and then by its turn about its own origin, both in
    the setup's axes. `by_constant` holds (R, N) for each constant's name.
    """

    by_motion: Array
    by_constant: Mapping[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class Mistake:
    """A cause, its remedy, and the function that undoes it."""

    cause: str
    remedy: str
    undo: Callable[[Samples], Samples]


@dataclass(frozen=True)
class Remark:
    """What a kind has to say about a fit. With a `fatal` one the calibration is not trusted."""

    text: str
    fatal: bool = False


class Measurement(ABC):
    """Subclasses are frozen dataclasses, whose fields hold what is known about the equipment.

    Each method gets the samples of its own kind alone.
    """

    name: ClassVar[str]
    has_setup: ClassVar[bool] = True
    """False if constants place the equipment, as an anchor's do. Its setups then stay the identity, so the
    constants must be able to follow any shift or turn of the base."""
    standing_part: ClassVar[str] = "the instrument"
    """What a setup is, in messages."""
    measures_tool: ClassVar[bool] = False
    """True if the residual is the tool's error itself, and may be called the robot's accuracy."""
    target_prior: ClassVar[float] = NO_PRIOR
    """How far (m) from the tip a target is expected to be."""
    usual_noise: ClassVar[float] = 1e-4
    """Per axis (m). It helps to tell the sensor's noise from the robot's where the residuals do not."""

    @property
    @abstractmethod
    def blocks(self) -> tuple[Block, ...]:
        """The R components of the residual."""

    @abstractmethod
    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        """The unknowns, with nothing to start from but the nominal `link_from_tip` (N, 4, 4)."""

    @abstractmethod
    def residual(self, view: View, samples: Samples) -> Array:
        """Measured minus predicted (R, N)."""

    @abstractmethod
    def derivatives(self, view: View, samples: Samples) -> Derivatives | None:
        """None if the residual is the target's own displacement in base axes, which saves a product."""

    def measured(self, samples: Samples) -> Array:
        """(K, N): which blocks each sample has."""
        return np.ones((len(self.blocks), len(samples)), bool)

    def relative_noise(self, samples: Samples) -> Array:
        """(K, N): how each block's noise differs between samples, in any unit. Zeros if it does not."""
        return np.zeros((len(self.blocks), len(samples)))

    def sees_orientation(self, samples: Samples) -> Array:
        """(N,): which samples depend on how the target is turned."""
        return np.zeros(len(samples), bool)

    def fixtures(self, samples: Samples) -> Array:
        """(N,) labels. Samples with one label share constants, so no fold may hold them all."""
        return np.full(len(samples), "")

    def mistakes(self, samples: Samples) -> Iterator[Mistake]:
        """The usual mistakes in the readings, to be tried when the nominal robot does not fit."""
        return iter(())

    def remarks(self, fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
        """The faults that only this kind can have. `rows` masks its samples in a fit of the geometry."""
        return iter(())

    def joined(self, other: "Measurement") -> "Measurement":
        """The kind for the samples of both, which have one name."""
        if other != self:
            raise InputError(
                f"The {self.name} samples were made with different equipment. Calibrate with one at a time."
            )
        return self


def samples_of(kind: Measurement, poses: Poses, readings: Mapping[str, Array]) -> Samples:
    """For a kind whose readings are not the target's position."""
    columns = {name: getattr(poses, name) for name in Poses.__dataclass_fields__}
    nowhere = np.full((len(poses), 3), np.nan)
    return Samples(
        **columns, position=nowhere, orientation=None, sigma=None, kinds=(kind,), readings=readings
    )
