"""The state of the robot that effects depend on, and the features that they make of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Protocol

from robocal_ros.calibration.measurements.samples import picked
from robocal_ros.calibration.once import once
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, joint_positions
from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class State:
    """Commanded joint vectors (N, n) of the nominal robot, how they were approached, and the payload."""

    chain: Chain
    q: Array
    approach: Array | None = None
    payload: Array | None = None

    def thinned(self, count: int) -> "State":
        """About this many of the poses, evenly spread."""
        some = slice(None, None, max(len(self.q) // count, 1))
        return State(self.chain, self.q[some], *picked(some, self.approach, self.payload))

    @cached_property
    def positions(self) -> Array:
        return joint_positions(self.chain, self.q)

    @property
    def extremes(self) -> tuple[Array, Array]:
        """Each moving joint's lowest and highest position."""
        return self.positions.min(axis=1), self.positions.max(axis=1)

    @once
    def frames(self) -> Array:
        return axis_frames(self.chain, self.positions)


class Features(Protocol):
    """A frozen dataclass that maps a `State` of N poses to features (F, N).

    Its fields are stored in calibration files, so what it computes from them must never change.
    """

    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __call__(self, state: State) -> Array: ...
