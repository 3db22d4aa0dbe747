"""Where the robot stands, according to its joint states."""

import math
from collections import deque
from typing import NamedTuple

import numpy as np

from robocal_ros.capture.driver_joints import DriverJoints
from robocal_ros.capture.readings import JointReading
from robocal_ros.capture.streams import SILENCE, Streams
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.joint_map import JointMap
from robocal_ros.kinematics.transforms import Array

_REST_TIME = 0.1
_REST_STATES = 4
"""A robot is at rest once it has kept its place for both this many seconds and this many joint states."""

_CONFLICT_MEMORY = 5.0
"""Seconds for which a second publisher is still feared after it was last heard."""

_HISTORY = 1000


class State(NamedTuple):
    """The chain's joints (n,), unwrapped and in the URDF's terms, at a time counted by the stamps."""

    time: float
    q: Array


class PresentJoints:
    """`beside` names the other joints that share a message with the chain's, such as a rail or a gripper."""

    def __init__(self, chain: Chain, joint_map: JointMap | None = None) -> None:
        self.chain = chain
        self.driver = DriverJoints(chain, joint_map)
        self.beside: list[str] = []
        self.elapsed = 0.0
        """Seconds by the joint states' stamps. It never goes back, even if they do."""
        self._streams = Streams(chain, lambda: None)
        self._streams.driver = self.driver
        self._states: deque[State] = deque(maxlen=_HISTORY)
        self._others: dict[str, deque[tuple[float, float]]] = {}
        self._heard = self._conflict_heard = -math.inf

    def add(self, reading: JointReading, arrival: float) -> State | None:
        """Take in one message. Returns the new state, if it brought every joint up to a later time."""
        streams = self._streams
        until, conflicts = streams.joints_until, streams.conflicts
        streams.add_joints(reading, arrival)
        self._note_others(reading, arrival)
        if streams.conflicts > conflicts:
            self._conflict_heard = arrival
        if streams.joints_until in (until, -math.inf):
            return None
        streams.forget(streams.now - SILENCE)
        self._heard = arrival
        self.elapsed += max(streams.joints_until - until, 0.0) if until > -math.inf else 0.0
        self._states.append(State(self.elapsed, streams.q))
        return self._states[-1]

    @property
    def latest(self) -> State:
        return self._states[-1]

    def silence(self, now: float) -> float:
        """Seconds since the latest state arrived."""
        return now - self._heard

    def obstacle(self, now: float, still: float) -> str:
        """Why no move may start, if so. `now` is on the clock of the arrivals; `still` is in rad or m."""
        if missing := self._streams.missing_joints:
            return f"there are no joint states for {', '.join(missing)}"
        if self.silence(now) > SILENCE:
            return "joint_states is silent"
        if now - self._conflict_heard < _CONFLICT_MEMORY:
            return "Two publishers give the same joints different values; stop the second one"
        recent: list[Array] = []
        for state in reversed(self._states):
            recent.append(state.q)
            if len(recent) >= _REST_STATES and self.latest.time - state.time >= _REST_TIME:
                spread = np.ptp(recent, axis=0)
                worst = self.chain.joint_names[int(np.argmax(spread))]
                return "" if spread.max() <= still else f"{worst} does not come to rest"
        return "too few joint states have come to show that it is at rest"

    def resting_others(self, now: float, still: float) -> dict[str, float]:
        """The reported positions of those joints outside the chain that are heard, and keep their place."""
        resting = {}
        for name, history in self._others.items():
            values = [value for _, value in history]
            if len(values) == _REST_STATES and now - history[-1][0] <= SILENCE and np.ptp(values) <= still:
                resting[name] = values[-1]
        return resting

    def heard_others(self, now: float, still: float) -> dict[str, float | None]:
        """As `resting_others`, with None for each joint that is heard but does not rest."""
        heard = [name for name, history in self._others.items() if now - history[-1][0] <= SILENCE]
        resting = self.resting_others(now, still)
        return {name: resting.get(name) for name in heard}

    def _note_others(self, reading: JointReading, arrival: float) -> None:
        own = self.chain.joint_names
        if len(reading.positions) != len(reading.names):
            return
        others = [(name, value) for name, value in zip(reading.names, reading.positions) if name not in own]
        if len(others) < len(reading.names):
            self.beside = [name for name, _ in others]
        for name, value in others:
            if name in self._others or len(self._others) < _HISTORY:
                self._others.setdefault(name, deque(maxlen=_REST_STATES)).append((arrival, value))
