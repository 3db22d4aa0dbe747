"""What a run has done so far. With the samples, this is all that it needs to go on after a restart."""

from dataclasses import dataclass, field, replace

import numpy as np

from robocal_ros.kinematics.transforms import Array

FINDING, MEASURING, PROVING, REPEATING = STAGES = ("finding", "measuring", "proving", "repeating")
TRAINING = (FINDING, MEASURING)
"""The stages whose samples are fitted."""


@dataclass(frozen=True)
class Visit:
    """One pose. `stamp` is the time of its sample, and None if the target was not seen."""

    stage: str
    q: tuple[float, ...]
    stamp: float | None
    seconds: float  # for the way there and the measurement


@dataclass
class Journal:
    """`errors` holds the expected error (m) of each trusted fit, by its number of samples."""

    visits: list[Visit] = field(default_factory=list)
    errors: dict[int, float] = field(default_factory=dict)

    def seen(self, *stages: str) -> list[Visit]:
        """The visits of these stages, or of all, that gave a sample."""
        return [v for v in self.visits if v.stamp is not None and v.stage in (stages or STAGES)]

    @property
    def missed(self) -> list[Visit]:
        return [visit for visit in self.visits if visit.stamp is None]

    @property
    def misses_in_a_row(self) -> int:
        return next((i for i, v in enumerate(reversed(self.visits)) if v.stamp is not None), len(self.visits))

    @property
    def found(self) -> bool:
        """Whether the run got beyond finding the instrument."""
        return bool(self.seen(MEASURING))

    def spend_proof(self) -> None:
        """Poses that have judged a fit are no longer fresh, so they join the fitted ones."""
        self.visits = [v if v.stage in TRAINING else replace(v, stage=MEASURING) for v in self.visits]


def joints_of(visits: list[Visit], count: int) -> Array:
    """(N, count), also where N is zero."""
    return np.reshape([visit.q for visit in visits], (-1, count))


def stamps_of(visits: list[Visit]) -> list[float]:
    return [visit.stamp for visit in visits if visit.stamp is not None]
