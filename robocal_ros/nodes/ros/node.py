"""What all nodes share: the robot, diagnostics, and replies that always come."""

import inspect
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus, KeyValue
from rclpy.action import ActionServer, CancelResponse
from rclpy.callback_groups import ReentrantCallbackGroup
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile
from std_msgs.msg import String

from robocal_ros.errors import InputError, RobocalError
from robocal_ros.io.robots.load import Robot, load_robot, parse_robot
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.messages import check_size
from robocal_ros.nodes.ros.waiting import Waiter, steady_timer

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
OK, WARN, ERROR = DiagnosticStatus.OK, DiagnosticStatus.WARN, DiagnosticStatus.ERROR
CATCH_UP = 2.0

Status = tuple[bytes, str, dict[str, object]]
"""Level, message and values for /diagnostics."""

Handler = Callable[[Any, Any], Any]
"""Fills in a reply and returns its message, or raises a RobocalError. It may be a coroutine."""


class RobocalNode(Node):
    """A subclass sets itself up, then calls `find_robot`, which leads to `on_robot` once."""

    def __init__(self, name: str) -> None:
        super().__init__(name, namespace="robocal")
        self.waiter = Waiter(self)
        self.concurrent = ReentrantCallbackGroup()
        self.known_robot: Robot | None = None
        self._no_robot = "There is no robot yet. Set the urdf parameter, or publish robot_description."
        self.ending = False
        self.unfinished_work = 0
        self._said: set[str] = set()
        self._diagnostics = self.create_publisher(DiagnosticArray, "/diagnostics", 10)
        steady_timer(self, 1.0, self.report)

    def on_robot(self, robot: Robot) -> None:
        """Start what depends on the robot."""

    def status(self) -> Status:
        raise NotImplementedError

    def close(self) -> None:
        """The node is about to end."""

    @contextmanager
    def unfinished(self) -> Iterator[None]:
        """A node that is `ending` keeps running for a while, so that this block can stop the robot."""
        self.unfinished_work += 1
        try:
            yield
        finally:
            self.unfinished_work -= 1

    def check_cancel(self, goal: Any) -> None:
        """Raise an error if the work for this action's goal must stop."""
        if self.ending:
            raise RobocalError("The node is shutting down.")
        if goal is not None and goal.is_cancel_requested:
            raise RobocalError("Cancelled.")

    async def catch_up(self) -> None:
        """A request may overtake the latched topic that it needs."""
        await self.waiter.until(lambda: self.known_robot, CATCH_UP)

    @property
    def robot(self) -> Robot:
        return self.require_robot()

    def require_robot(self) -> Robot:
        if self.known_robot is None:
            raise InputError(self._no_robot)
        return self.known_robot

    def find_robot(self, fallback: str = "") -> None:
        urdf = parameters.text(
            self, "urdf", fallback, "URDF, xacro or DH table; empty reads robot_description"
        )
        base = parameters.text(self, "base_link", "", "first link of the chain; empty is the root") or None
        tip = parameters.text(self, "tip_link", "", "last link of the chain, where it is ambiguous") or None

        link = (
            parameters.text(self, "instrument_link", "", "carries the instrument, if neither base nor tip")
            or None
        )

        def adopt(robot: Robot) -> None:
            self.on_robot(robot)
            self.known_robot = robot

        def described(message: String) -> None:
            try:
                if self.known_robot is None:
                    adopt(parse_robot(message.data, base, tip, link))
                elif message.data != self.known_robot.text:
                    self.warn_once("robot_description has changed. Restart this node to use the new one.")
            except RobocalError as error:
                self._no_robot = str(error)
                self.get_logger().error(self._no_robot)

        if urdf:
            adopt(load_robot(urdf, base, tip, link))
        else:
            self.create_subscription(String, "robot_description", described, LATCHED)

    def serve(self, kind: Any, name: str, handler: Handler) -> None:
        async def callback(request: Any, reply: Any) -> Any:
            return await self.answer(handler, request, request, reply)

        self.create_service(kind, name, callback, callback_group=self.concurrent)

    def act(self, kind: Any, name: str, handler: Handler) -> None:
        """Every goal is accepted, since only a result can say why not. The handler gets its handle."""

        async def execute(goal: Any) -> Any:
            result = await self.answer(handler, goal, goal.request, kind.Result())
            (goal.succeed if result.success else goal.canceled if goal.is_cancel_requested else goal.abort)()
            return result

        ActionServer(
            self,
            kind,
            name,
            execute,
            callback_group=self.concurrent,
            cancel_callback=lambda _: CancelResponse.ACCEPT,
        )

    async def answer(self, handler: Handler, argument: Any, request: Any, reply: Any) -> Any:
        try:
            check_size(request)
            await self.catch_up()
            message = handler(argument, reply)
            reply.message = await message if inspect.isawaitable(message) else message
            reply.success = True
        except RobocalError as error:
            reply.message = str(error)
        except Exception as error:
            self.get_logger().error(traceback.format_exc())
            reply.message = f"Internal error, please report it: {error!r}"
        return reply

    def warn_once(self, message: str, kind: str = "") -> None:
        if (kind or message) not in self._said:
            self._said.add(kind or message)
            self.get_logger().warning(message)

    def report(self) -> None:
        try:
            level, message, values = self.status()
        except RobocalError as error:
            level, message, values = WARN, str(error), {}
        status = DiagnosticStatus(level=level, name=self.get_fully_qualified_name(), message=message)
        status.hardware_id = self.known_robot.chain.name if self.known_robot else ""
        status.values = [KeyValue(key=key, value=str(value)) for key, value in values.items()]
        array = DiagnosticArray(status=[status])
        array.header.stamp = self.get_clock().now().to_msg()
        self._diagnostics.publish(array)
