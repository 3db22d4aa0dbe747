"""Feed the live topics of the joints and the instrument to a sampler."""

import math
import time
from collections.abc import Callable
from typing import Any

from rosgraph_msgs.msg import Clock

from robocal_ros.capture.readings import Sample, Touch
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.streams import SILENCE
from robocal_ros.errors import InputError, RobocalError
from robocal_ros.io.bags.cdr import decode_reading
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.inbox import Inbox
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.waiting import steady_timer
from robocal_ros.nodes.sensing.picture_inbox import PictureInbox
from robocal_ros.nodes.sensing.topics import SENSOR, STREAMS, profiles_of, roles_of
from robocal_ros.nodes.sensing.tracker_advice import why_silent

_LET_GO = 20.0
"""Joints that move this many times the contact tolerance may have left the fixture."""

_RECENT = 5.0


class NoSampleError(RobocalError):
    """The streams gave no sample in time."""


class Feed:
    """`keep` is given the new samples after each batch of messages."""

    def __init__(self, node: RobocalNode, sampler: Sampler, keep: Callable[[list[Sample]], None]) -> None:
        self.sampler = sampler
        self.joint_map = parameters.joint_map(node, sampler.chain)
        sampler.map_joints(self.joint_map)
        self._node, self._keep = node, keep
        streams = {role: STREAMS[role] for role in roles_of(sampler.settings.source)}
        _check_distinct(node, [topic for _, topic in streams.values()])
        self._pictures = [PictureInbox(node, streams.pop("image")[1])] if "image" in streams else []
        self._inboxes = [
            (role, Inbox(node, kind, topic, qos))
            for role, (kind, topic) in streams.items()
            for qos in profiles_of(role)
        ]
        self._simulated = node.get_parameter("use_sim_time").value
        if self._simulated:
            self._inboxes.insert(0, ("clock", Inbox(node, Clock, "/clock", SENSOR, raw=False)))
        self._clock = 0.0
        self._held: list[tuple[int, str, Any]] = []
        self._joints_heard = -math.inf
        self._faults: dict[str, tuple[str, float]] = {}
        self._timer = steady_timer(node, 0.05, self.pump)

    def close(self) -> None:
        self._node.destroy_timer(self._timer)
        for _, inbox in self._inboxes:
            inbox.close()
        for pictures in self._pictures:
            pictures.close()

    def pump(self, flush: bool = False) -> None:
        """Process what has arrived. With `flush`, also end the standstill that is being averaged."""
        streams = self.sampler.streams
        before, was_live = streams.joints_until, self._joints_heard > -math.inf
        for received, role, message in self._arrived():
            if role == "clock":
                self._clock = message.clock.sec + message.clock.nanosec * 1e-9
            else:
                self.sampler.add(
                    decode_reading(role, message), self._clock if self._simulated else received * 1e-9
                )
        if streams.joints_until != before:
            self._joints_heard = time.monotonic()
        elif time.monotonic() - self._joints_heard > SILENCE:
            self._joints_heard, flush = -math.inf, flush or was_live
        if flush:
            self.sampler.flush()
        self._note_faults()
        if samples := self.sampler.take():
            self._keep(samples)

    @property
    def live(self) -> bool:
        """Whether every joint's position is up to date."""
        return self._joints_heard > -math.inf and not self.sampler.streams.missing_joints

    def recent_faults(self) -> dict[str, str]:
        return {
            kind: text for kind, (text, when) in self._faults.items() if time.monotonic() - when < _RECENT
        }

    def obstacle(self) -> str:
        if not self.live and not self.sampler.streams.missing_joints:
            return "joint_states is silent"
        obstacle = self.sampler.obstacle()
        return why_silent(self._node, self.sampler.kind) if obstacle == self.sampler.silent else obstacle

    async def wait(self, condition: Callable[[], object], timeout: float, goal: Any = None) -> bool:
        """Whether the condition came true in time. Cancelling the action's `goal` raises an error."""

        def fresh() -> object:
            self._node.check_cancel(goal)
            self.pump()
            return condition()

        return await self._node.waiter.until(fresh, timeout)

    async def sample(self, timeout: float, goal: Any = None) -> Sample:
        """One sample from readings yet to come; `keep` has had it."""
        if self.sampler.kind == "contact":
            raise InputError("No instrument is heard. Call capture_sample with the contact that is touched.")
        self.pump()
        self.sampler.request()
        try:
            if not await self.wait(lambda: self.sampler.answer, timeout, goal) or not self.sampler.answer:
                raise NoSampleError(f"No sample within {timeout:g} s: {self.obstacle()}.")
            return self.sampler.answer
        finally:
            self.sampler.requested = False

    async def touch(self, touch: Touch, timeout: float) -> None:
        """A contact's sample, once the joints have been still since the call; `keep` has had it."""
        sampler, streams = self.sampler, self.sampler.streams
        self.pump()
        asked, heard = streams.now, [streams.q] if self.live else []

        def ready() -> bool:
            if not self.live:
                return False
            heard.append(streams.q)
            if abs(streams.q - heard[0]).max() > _LET_GO * sampler.settings.contact_tolerance:
                raise NoSampleError(
                    "No sample: the robot moved after the call. Hold the probe, and call again."
                )
            return abs(streams.joints_until - asked) >= sampler.settings.still_time and sampler.contacts.still

        if not await self.wait(ready, timeout):
            why = "the joints are not still" if self.live else self.obstacle()
            raise NoSampleError(f"No sample within {timeout:g} s: {why}.")
        sampler.touch(touch)
        self.pump()

    def _arrived(self) -> list[tuple[int, str, Any]]:
        """All topics in order of arrival. What comes in while they are emptied waits for the next batch."""
        start = time.time_ns()
        taken = [(when, role, data) for role, inbox in self._inboxes for when, data in inbox.take(start)]
        taken += [item for pictures in self._pictures for item in pictures.take(start)]
        ready = self._held + [item for item in taken if item[0] <= start]
        self._held = [item for item in taken if item[0] > start]
        return sorted(ready, key=lambda item: item[0])

    def _note_faults(self) -> None:
        for kind, text in self.sampler.faults().items():
            if self._faults.get(kind, ("",))[0] != text or kind in (
                "unit",
                "camera_info",
            ):  # Those last until they are mended.
                self._faults[kind] = text, time.monotonic()
                self._node.warn_once(text, kind)


def _check_distinct(node: RobocalNode, topics: list[str]) -> None:
    """DDS refuses a second type on a topic."""
    meant: dict[str, str] = {}
    for topic in topics:
        if (first := meant.setdefault(name := node.resolve_topic_name(topic), topic)) != topic:
            raise InputError(f"Both {first} and {topic} are set to {name}. Set only the one of its type.")
