"""Subscriptions that are emptied in batches. rclpy's executor takes about a millisecond for each message."""

import math
import time
from typing import Any

from rclpy.callback_groups import CallbackGroup
from rclpy.impl.implementation_singleton import rclpy_implementation
from rclpy.node import Node
from rclpy.qos import HistoryPolicy, QoSProfile

from robocal_ros.capture.arrival import Stamps, arrival_times


class _NeverRun(CallbackGroup):
    """Keeps a subscription out of the executor's hands."""

    def can_execute(self, entity: Any) -> bool:
        return False


class Inbox:
    """`options` go to the subscription. A `callback` among them, with its `callback_group`, gets the first
    message that waits, and can `take` the rest.
    """

    def __init__(
        self, node: Node, kind: Any, topic: str, qos: QoSProfile, raw: bool = True, **options: Any
    ) -> None:
        # A profile that keeps all messages still has a depth, which means nothing.
        self._node, self._most = node, math.inf if qos.history == HistoryPolicy.KEEP_ALL else qos.depth
        self._emptied = time.time_ns()
        options = {"callback": lambda _: None, "callback_group": _NeverRun(), **options}
        self._subscription = node.create_subscription(kind, topic, qos_profile=qos, raw=raw, **options)

    def take(self, now: int | None = None) -> list[tuple[int, Any]]:
        """The waiting messages, each with the system time of its arrival in ns.

        Inboxes that are emptied together are given the same `now`. This and `wait` are the only uses of
        the subscription's handle, which rclpy does not document.
        """
        subscription, now = self._subscription, now or time.time_ns()
        messages: list[Any] = []
        stamps = []
        with subscription.handle:
            while len(messages) < self._most:
                asked = time.time_ns()
                if not (item := subscription.handle.take_message(subscription.msg_type, subscription.raw)):
                    break
                messages.append(item[0])
                stamps.append(Stamps(item[1]["source_timestamp"], item[1]["received_timestamp"], asked))
        previous, self._emptied = self._emptied, now
        return list(zip(arrival_times(stamps, previous, now), messages))

    def wait(self, timeout: float) -> bool:
        """Whether a message is there within `timeout` seconds. The node does nothing else meanwhile."""
        with self._subscription.handle, self._node.context.handle:
            waiting = rclpy_implementation.WaitSet(1, 0, 0, 0, 0, 0, self._node.context.handle)
            waiting.add_subscription(self._subscription.handle)
            waiting.wait(round(1e9 * timeout))
            return bool(waiting.get_ready_entities("subscription"))

    def close(self) -> None:
        self._node.destroy_subscription(self._subscription)
