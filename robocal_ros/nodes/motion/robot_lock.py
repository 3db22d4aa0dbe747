"""One request at a time has the robot, across all nodes of a namespace, on whatever hosts they run."""

import re
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from std_srvs.srv import Trigger

from robocal_ros.errors import InputError
from robocal_ros.nodes.ros.node import RobocalNode

_SERVICE = "is_moving_robot"
_PATIENCE = 10.0
"""Seconds to wait for another node's answer."""

_DISCOVERY = 4.0
"""Seconds that a new node needs to know all others: Fast DDS repeats a lost announcement after three."""


class RobotLock:
    """A node first marks itself as moving the robot, then asks each other node whether it is.

    Of two that start at once, at least the later one to ask finds the other's mark.
    """

    def __init__(self, node: RobocalNode, can_move: bool) -> None:
        self._node = node
        self._knows_all_at = time.monotonic() + _DISCOVERY
        self._busy = False
        self._request = ""
        self._peers: dict[str, Any] = {}
        if can_move:
            node.create_service(Trigger, f"~/{_SERVICE}", self._answer, callback_group=node.concurrent)

    @contextmanager
    def held(self, request: str = "") -> Iterator[None]:
        """Keep this node's other requests out. A named `request` moves the robot, and bars other nodes."""
        if self._busy:
            raise _in_use(self._request)
        self._busy, self._request = True, request
        try:
            yield
        finally:
            self._busy, self._request = False, ""

    async def check_peers(self) -> None:
        """Raise an error unless every other node says that it leaves the robot alone."""
        await self._node.waiter.until(lambda: time.monotonic() > self._knows_all_at, _DISCOVERY)
        for service in self._peer_services():
            if service not in self._peers:
                self._peers[service] = self._node.create_client(
                    Trigger, service, callback_group=self._node.concurrent
                )
            await self._ask(service, self._peers[service])

    async def _ask(self, service: str, client: Any) -> None:
        def gone() -> bool:
            return service not in self._peer_services()

        await self._node.waiter.until(lambda: client.service_is_ready() or gone(), _PATIENCE)
        reply = client.call_async(Trigger.Request())
        await self._node.waiter.until(lambda: reply.done() or gone(), _PATIENCE)
        client.remove_pending_request(reply)
        if reply.done() and reply.result().success:
            raise _in_use(reply.result().message)
        if not reply.done() and not gone():
            raise InputError(
                f"The node {service.removesuffix('/' + _SERVICE)} does not say whether it is moving the "
                "robot. If it was killed, try again in half a minute, when DDS has forgotten it."
            )

    def _peer_services(self) -> list[str]:
        """From the services themselves, since the list of nodes reaches a new node later."""
        node, own = self._node, f"{self._node.get_fully_qualified_name()}/{_SERVICE}"
        pattern = re.compile(f"{re.escape(node.get_namespace().rstrip('/'))}/[^/]+/{_SERVICE}")
        named = sorted(name for name, _ in node.get_service_names_and_types() if pattern.fullmatch(name))
        return [service for service in named if service != own and node.count_services(service)]

    def _answer(self, _: Any, reply: Any) -> Any:
        reply.success, reply.message = bool(self._request), self._request
        return reply


def _in_use(request: str) -> InputError:
    which = f" ({request})" if request else ""
    return InputError(f"Another request is using the robot{which}. Wait for it, or cancel it.")
