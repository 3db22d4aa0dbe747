"""Let a callback wait without blocking the node's one executor thread."""

import time
from collections.abc import Callable
from threading import Thread
from typing import Any, TypeVar

from rclpy.clock import Clock, ClockType
from rclpy.node import Node
from rclpy.task import Future
from rclpy.timer import Timer

from robocal_ros.errors import InputError

_Result = TypeVar("_Result")
_MOST_JOBS = 8


def steady_timer(node: Node, period: float, callback: Callable[[], None]) -> Timer:
    """A timer that also runs while simulated time stands still."""
    return node.create_timer(period, callback, clock=Clock(clock_type=ClockType.STEADY_TIME))


class Waiter:
    def __init__(self, node: Node) -> None:
        self._node = node
        self._sleepers: list[Future] = []
        self._jobs = 0
        self._timer = steady_timer(node, 0.02, self._wake)

    async def until(self, condition: Callable[[], object], timeout: float) -> bool:
        """Whether the condition came true within `timeout` seconds."""
        deadline = time.monotonic() + timeout
        while not condition():
            if time.monotonic() > deadline:
                return False
            if not self._sleepers:
                self._timer.reset()
            self._sleepers.append(tick := Future(executor=self._node.executor))
            await tick
        return True

    async def in_thread(self, work: Callable[[], _Result]) -> _Result:
        """The result of a long computation, during which the node goes on answering."""
        if self._jobs >= _MOST_JOBS:
            raise InputError(f"The node is busy with {_MOST_JOBS} other requests. Try again later.")
        executor = self._node.executor
        done = Future(executor=executor)

        def run() -> None:
            outcome: tuple[Any, Exception | None]
            try:
                outcome = work(), None
            except Exception as error:
                outcome = None, error
            done.set_result(outcome)
            executor.wake()

        self._jobs += 1
        Thread(target=run, daemon=True).start()
        result, error = await done
        self._jobs -= 1
        if error:
            raise error
        return result

    def _wake(self) -> None:
        sleepers, self._sleepers = self._sleepers, []
        self._timer.cancel()
        for tick in sleepers:
            tick.set_result(None)
        self._node.executor.wake()
