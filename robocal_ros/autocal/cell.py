"""What a run needs of a cell. The capture node is one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

from robocal_ros.autocal.journal import Journal
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.result import Calibration
from robocal_ros.collision.scene import Scene
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

Result = TypeVar("Result")


@dataclass(frozen=True)
class Status:
    """`done` of `total` poses of the stage. `error` (m) is by the latest fit, and NaN before the first."""

    stage: str
    done: int
    total: int
    samples: int
    error: float
    elapsed: float


class Cell(Protocol):
    """Any method may raise a RobocalError, as a cancel does. The journal then holds what was done."""

    @property
    def chain(self) -> Chain: ...

    def clock(self) -> float:
        """Seconds."""

    async def position(self) -> Array:
        """Where the robot rests."""

    async def scene(self, target: Array | None, boxes: Array, floor: float | None) -> Scene | None:
        """The collision model with these additions, or None if there is none."""

    async def go(self, q: Array) -> None:
        """Move straight in joint space."""

    async def measure(self) -> float | None:
        """Store a sample and return its stamp, or None if the target is not seen."""

    def why_unseen(self) -> str: ...

    async def samples(self, stamps: Sequence[float]) -> Samples: ...

    async def compute(self, work: Callable[[], Result]) -> Result: ...

    async def save(self, stamps: Sequence[float]) -> Calibration:
        """Calibrate and keep the result, without making it active. Raise an error if it is not trusted."""

    async def activate(self) -> None:
        """Make the saved calibration the active one."""

    def keep(self, journal: Journal) -> None:
        """Store the journal, so that it outlives a crash."""

    def report(self, status: Status) -> None: ...
