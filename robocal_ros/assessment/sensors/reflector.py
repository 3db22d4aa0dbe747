"""A tracker's reflector, for plans that mix a tracker with other sensors."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.assessment.sensors.station import Station
from robocal_ros.assessment.workspace import Tracker, Workspace
from robocal_ros.calibration.measurements.measurement import samples_of
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.measurements.tracker import Tracker as TrackerKind
from robocal_ros.kinematics.transforms import Array, apply


@dataclass(frozen=True, eq=False)
class Reflector(Station):
    """`offset` is in the tip link. Without a `tracker`, it counts as seen everywhere."""

    offset: Array
    tracker: Tracker | None = None
    noise: float = 2e-5

    run = "tracker"
    line = "the beam"

    @property
    def name(self) -> str:
        return "the tracker"

    @property
    def target(self) -> Array:
        return self.offset

    @property
    def far_end(self) -> Array | None:
        return self.tracker.position if self.tracker else None

    def confine(self, workspace: Workspace) -> Workspace:
        return replace(workspace, tracker=self.tracker)

    def rules(self, tips: Array) -> Iterator[tuple[str, Array]]:
        yield from ()

    def ideal(self, poses: Poses, tips: Array) -> Samples:
        position = np.ascontiguousarray(apply(tips, self.offset))
        return replace(samples_of(TrackerKind(), poses, {}), position=position)
