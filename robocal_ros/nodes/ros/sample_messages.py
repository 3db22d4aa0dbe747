"""Samples as messages, and fetching them from the capture node."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from builtin_interfaces.msg import Time
from geometry_msgs.msg import Point, Quaternion

from robocal_interfaces import msg, srv
from robocal_ros.calibration.measurements.samples import Samples, make_samples
from robocal_ros.capture.readings import Sample
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import clean_label
from robocal_ros.nodes.ros.messages import filled, joints_from, numbers, seconds_from, time_message, xyz, xyzw
from robocal_ros.nodes.ros.node import RobocalNode

_DISCOVERY, _REPLY = 10.0, 120.0


def sample_message(joint_names: Sequence[str], sample: Sample) -> msg.Sample:
    message = msg.Sample(joint_names=list(joint_names), positions=sample.q, approach=sample.approach)
    message.stamp, message.pose.position = time_message(Time, sample.time), filled(Point, sample.position)
    if sample.orientation:
        message.has_orientation, message.pose.orientation = True, filled(Quaternion, sample.orientation)
    message.target, message.setup, message.payload = sample.target, sample.setup, sample.payload
    return message


def samples_from(joint_names: Sequence[str], rows: Sequence[msg.Sample]) -> Samples:
    """Directions of approach, and noise, are used if every sample has them."""

    def by_joint(field: str) -> Any:
        parts = [
            joints_from(joint_names, row.joint_names, [getattr(row, field)], f"{field} of sample {i}")
            for i, row in enumerate(rows, 1)
        ]
        return np.vstack(parts)

    def label(text: str) -> str:
        if clean_label(text) != text:
            raise InputError(f"{text[:80]!r} cannot be a target or setup. Use up to 64 printable characters.")
        return text

    payload, sigma = (numbers([getattr(row, name) for row in rows], name) for name in ("payload", "sigma"))
    turns = numbers(
        [xyzw(row.pose.orientation) if row.has_orientation else (0, 0, 0, 1) for row in rows], "pose"
    )
    return make_samples(
        joint_names,
        by_joint("positions"),
        numbers([xyz(row.pose.position) for row in rows], "pose"),
        orientation=np.where([[row.has_orientation] for row in rows], turns, np.nan),
        approach=by_joint("approach") if all(len(row.approach) for row in rows) else None,
        target=[label(row.target) for row in rows],
        setup=[label(row.setup) for row in rows],
        payload=payload if payload.any() else None,
        time=[seconds_from(row.stamp) for row in rows],
        sigma=sigma if sigma.all() else None,
    )


class SampleSource:
    """The samples in a request or, if it has none, those of the capture node."""

    def __init__(self, node: RobocalNode) -> None:
        self._node = node
        self._client = node.create_client(srv.GetSamples, "get_samples", callback_group=node.concurrent)

    async def get(self, given: Sequence[msg.Sample]) -> Samples:
        names, rows = self._node.robot.chain.joint_names, given or await self._fetch()
        return await self._node.waiter.in_thread(lambda: samples_from(names, rows))

    async def _fetch(self) -> Sequence[msg.Sample]:
        waiter = self._node.waiter
        if not await waiter.until(self._client.service_is_ready, _DISCOVERY):
            raise InputError("The request has no samples, and no capture node runs in this namespace.")
        future = self._client.call_async(srv.GetSamples.Request())
        if not await waiter.until(future.done, _REPLY):
            self._client.remove_pending_request(future)
            raise InputError("The capture node did not answer. Is it still running?")
        reply = future.result()
        if not reply.samples:
            raise InputError("No samples have been captured yet." if reply.success else reply.message)
        return reply.samples
