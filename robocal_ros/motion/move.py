"""One straight move in joint space: what to command, whether the robot follows it, and how to stop it.

    q(t) = start + s(t) (goal - start),    s = 3u² - 2u³,    u = t / duration

`s` is called the share. Joint vectors are (n,). Joint states can be false, so they count only as far as
they fit this move: on its line, not going back, and no faster than it was timed.
"""

import math
from collections import deque
from collections.abc import Sequence

import numpy as np

from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.present import State
from robocal_ros.motion.timing import travel_time
from robocal_ros.motion.waypoints import Waypoints

_CUBIC_PEAK = 1.5
"""Top speed over mean speed."""

_LONGEST_STEP = 3.0
"""Between points, rad. A controller shifts a continuous joint by a whole turn if a point is over π away."""

_SPACING = 1.0
"""Rad. Any place on the line is then within half a turn of a point, also in a pendant's angles."""

_LAG = 0.1
"""Seconds by which a real joint may trail the others, or its stamp its position."""

_VISIBLE = 1e-5
"""A joint has to advance this far (rad or m) for the robot to count as moving."""

_ADVANCES = 3
"""A second publisher's fixed values can pass for one advance, but not for this many."""

_BRAKE_TIME = 0.4
"""Seconds; the deceleration then stays below five times the speed per second."""


class Move:
    """`speeds` are the joints' limits, and `tolerance` is how far from a place a joint may be and be there.

    If an earlier move was lost sight of, the robot may be anywhere between `start` and the places in
    `doubts`. The move is timed for the worst of them.
    """

    def __init__(
        self, start: State, goal: Array, speeds: Array, tolerance: float, doubts: Sequence[Array] = ()
    ) -> None:
        self.start, self.goal = start.q, goal
        self._step, self._speeds, self.tolerance, self._doubts = goal - start.q, speeds, tolerance, doubts
        # A robot that is in doubt may also still be moving, the other way.
        self._margin = _CUBIC_PEAK if doubts else 1.0
        self.duration = self._margin * travel_time(goal - np.array([start.q, *doubts]), speeds)
        self._length = float(np.abs(self._step).max())
        self._slack = tolerance + _LAG * _CUBIC_PEAK * np.abs(self._step) / self.duration
        self._latest = self._first = start
        self._shares: deque[tuple[float, float]] = deque([(start.time, 0.0)], maxlen=_ADVANCES)
        """The stamps and shares of the latest advances."""
        self._reported_share = 0.0
        self.advances = 0
        self.misfit: int | None = None
        """The joint whose state was the first not to fit this move."""

    def waypoints(self, lead_in: float = 0.0) -> Waypoints:
        """Points on the cubic. With a `lead_in`, the first is the start itself, that many seconds on."""
        count = 1 if self._length <= _LONGEST_STEP else math.ceil(_CUBIC_PEAK * self._length / _LONGEST_STEP)
        u = np.linspace(0.0, 1.0, count + 1)[0 if lead_in else 1 :, None]
        if lead_in and self._doubts:
            lead_in = max(
                lead_in, self._margin * travel_time(self.start - np.array(self._doubts), self._speeds)
            )
        q = self.start + u**2 * (3 - 2 * u) * self._step
        q[-1] = self.goal
        return Waypoints(lead_in + u[:, 0] * self.duration, q, 6 * u * (1 - u) * self._step / self.duration)

    def observe(self, state: State) -> None:
        """Take in the next joint state."""
        (time, before), share = self._shares[-1], self._share(state.q)
        furthest = before + _CUBIC_PEAK * max(state.time - time, 0.0) / self.duration
        excess = self._excess(state.q, before, furthest)
        if excess.max() > 0:
            self.misfit = int(np.argmax(excess)) if self.misfit is None else self.misfit
        else:
            self._latest = state
            if (share - before) * self._length > _VISIBLE:
                self._shares.append((state.time, share))
                self.advances += 1

    def ahead(self) -> Array:
        """Joint vectors (K, n) along the line, from the controller's last report to the goal."""
        count = 1 + math.ceil(self._length / _SPACING)
        return self.start + np.linspace(min(self._reported_share, 1.0), 1.0, count)[:, None] * self._step

    def contradicts(self, readings: Array) -> int | None:
        """The joint, if any, by which the controller's own report of the joints does not fit this move.

        `readings` (K, n) are the ways to read that report. The first that fits counts.
        """
        excess = np.array([self._excess(q, self._reported_share, 1.0) for q in readings])
        best = int(np.argmin(np.maximum(excess.max(axis=1), 0.0)))
        self._reported_share = max(self._reported_share, self._share(readings[best]))
        return int(np.argmax(excess[best])) if excess[best].max() > 0 else None

    @property
    def behind_controller(self) -> bool:
        """Whether the controller has reported the robot further on than the joint states have."""
        return (self._reported_share - self._shares[-1][1]) * self._length > self.tolerance

    @property
    def left(self) -> Array:
        """How far each joint is from the goal."""
        return np.abs(self.goal - self._latest.q)

    @property
    def arrived(self) -> bool:
        """A step smaller than the tolerance must be seen to happen, or be given ample time."""
        left, late = self.left.max(), self._latest.time - self._first.time - self.duration
        return bool(left <= self.tolerance and late >= 0 and (left <= self._length / 2 or late > 2.0))

    def brake(self, latency: float) -> Waypoints | None:
        """A point ahead on the line at which to stop, to be sent straight after a new advance.

        `latency` is how long, by the stamps, it may take from that joint state until the controller has the
        point. None means that sending nothing is safer: the move ends sooner by itself, or it was not seen.
        """
        if self.advances < _ADVANCES:
            return None
        (earlier, before), _, (time, share) = self._shares
        u = _phase(share)
        pace = min((u - _phase(before)) / max(time - earlier, 1e-9), 1 / self.duration)
        # A cubic from speed v to rest in time T does not overshoot if it covers vT/3 or more.
        duration, late = max(_BRAKE_TIME, 3 * latency), min(u + pace * latency, 1.0)
        end = late**2 * (3 - 2 * late) + 6 * pace * max(u * (1 - u), late * (1 - late)) * duration / 3
        if end >= 1:
            return None
        q = self.start + end * self._step
        duration = max(duration, travel_time(q - self._latest.q, self._speeds))
        return Waypoints(np.array([duration]), q[None], np.zeros((1, len(q))))

    def _share(self, q: Array) -> float:
        """Of the point of the line that is nearest to `q`."""
        return float((q - self.start) @ self._step / max(self._step @ self._step, 1e-24))

    def _excess(self, q: Array, lowest: float, highest: float) -> Array:
        """By how much each joint is outside its slack around this stretch of the line."""
        share = min(max(self._share(q), lowest), highest, 1.0)
        return np.abs(q - self.start - share * self._step) - self._slack


def _phase(share: float) -> float:
    """The u at which the cubic has this share."""
    return 0.5 - math.sin(math.asin(1 - 2 * min(max(share, 0.0), 1.0)) / 3)
