"""A blocking client of the nodes, for the commands."""

import math
import os
import time
from collections.abc import Callable, Sequence
from typing import Any

import rclpy
from rclpy.action import ActionClient
from rclpy.executors import SingleThreadedExecutor
from rclpy.signals import SignalHandlerOptions

from robocal_ros.errors import RobocalError, UntrustedError

_DISCOVERY = 60.0


class Client:
    """While it waits, an entry in `stop` raises KeyboardInterrupt, and `watch` may raise an error.

    It waits `patience` seconds for a result, or until the node that owes it is gone.
    """

    def __init__(
        self,
        namespace: str,
        stop: Sequence[int] = (),
        watch: Callable[[], None] = lambda: None,
        name: str = "",
        ros_args: Sequence[str] = (),
        patience: float = math.inf,
    ) -> None:
        self._stop, self._watch, self._patience = stop, watch, patience
        self._context = rclpy.Context()
        rclpy.init(args=list(ros_args), context=self._context, signal_handler_options=SignalHandlerOptions.NO)
        self.node = rclpy.create_node(
            name or f"client_{os.getpid()}", namespace=namespace, context=self._context
        )
        self._executor = SingleThreadedExecutor(context=self._context)
        self._executor.add_node(self.node)
        self._clients: dict[str, Any] = {}

    def __enter__(self) -> "Client":
        return self

    def __exit__(self, *_: object) -> None:
        self._executor.shutdown()
        for client in self._clients.values():
            if isinstance(client, ActionClient):
                client.destroy()
        self.node.destroy_node()
        rclpy.shutdown(context=self._context)

    def wait(self, condition: Callable[[], Any], what: str, timeout: float = _DISCOVERY) -> Any:
        """The condition's value, once it is true."""
        deadline = time.monotonic() + timeout
        while not self._stop:
            if value := condition():
                return value
            self._watch()
            if time.monotonic() > deadline:
                raise RobocalError(f"Waited {timeout:g} s in vain for {what} in {self.node.get_namespace()}.")
            self._executor.spin_once(0.05)
        raise KeyboardInterrupt

    def send(self, kind: Any, name: str, /, **fields: Any) -> Any:
        """The future of a service's reply."""
        if name not in self._clients:
            self._clients[name] = self.node.create_client(kind, name)
        self.wait(self._clients[name].service_is_ready, f"the service {name}")
        return self._clients[name].call_async(kind.Request(**fields))

    def call(self, kind: Any, name: str, /, **fields: Any) -> Any:
        return self._result(self.send(kind, name, **fields), self._clients[name].service_is_ready, name)

    def start(
        self, kind: Any, name: str, feedback: Callable[[Any], None] = lambda _: None, /, **fields: Any
    ) -> Any:
        """The handle of a new goal."""
        if name not in self._clients:
            self._clients[name] = ActionClient(self.node, kind, name)
        client = self._clients[name]
        self.wait(client.server_is_ready, f"the action {name}")
        sent = client.send_goal_async(kind.Goal(**fields), lambda message: feedback(message.feedback))
        # Not interruptible: without its handle, the goal could not be cancelled.
        self._executor.spin_until_future_complete(sent, _DISCOVERY)
        if not sent.done():
            raise RobocalError(f"The action {name} did not answer.")
        return sent.result()

    def finish(self, name: str, goal: Any) -> Any:
        """The goal's result. An interrupt or an error cancels the goal, which stops the robot."""
        try:
            return self._result(goal.get_result_async(), self._clients[name].server_is_ready, name).result
        except (KeyboardInterrupt, RobocalError):
            self._executor.spin_until_future_complete(goal.cancel_goal_async(), 3.0)
            raise

    def _result(self, future: Any, alive: Callable[[], bool], name: str) -> Any:
        self.wait(lambda: future.done() or not alive(), name, self._patience)
        if not future.done():
            raise RobocalError(f"The node that offers {name} ended before it answered.")
        return future.result()


def succeeded(reply: Any) -> Any:
    if not reply.success:
        raise UntrustedError(reply.message)
    return reply
