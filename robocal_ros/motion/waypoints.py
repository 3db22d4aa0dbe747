"""A joint trajectory as arrays."""

from collections.abc import Callable
from dataclasses import dataclass

from robocal_ros.kinematics.transforms import Array


@dataclass(frozen=True, eq=False)
class Waypoints:
    """`times` is (N,), in seconds from the start. The others are (N, n); a row of NaN is one not given."""

    times: Array
    q: Array
    velocities: Array | None = None
    accelerations: Array | None = None

    def select(self, pick: Callable[[Array], Array], times: Array | None = None) -> "Waypoints":
        """With `pick` applied to the positions and to each derivative that is given."""
        velocities, accelerations = (
            None if d is None else pick(d) for d in (self.velocities, self.accelerations)
        )
        return Waypoints(self.times if times is None else times, pick(self.q), velocities, accelerations)
