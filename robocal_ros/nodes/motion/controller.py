"""The robot's trajectory controller, reached through its action or its topic."""

import copy
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from action_msgs.msg import GoalStatus
from control_msgs.action import FollowJointTrajectory
from rcl_interfaces.srv import GetParameters
from rclpy.action import ActionClient
from rclpy.duration import Duration
from trajectory_msgs.msg import JointTrajectory

from robocal_ros.errors import RobocalError
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.ros.trajectories import with_held_joints

_ANSWER = 5.0
"""Seconds in which a controller answers a goal, a cancel or a question."""


class ControllerError(RobocalError):
    """The controller refused a goal, or did not finish it. `result` is its own, if it gave one."""

    def __init__(self, message: str, result: Any = None) -> None:
        super().__init__(message)
        self.result = result


class TopicController:
    """It never answers: a trajectory that it rejects is only not followed."""

    def __init__(self, node: RobocalNode) -> None:
        self._node = node
        self._publisher = node.create_publisher(JointTrajectory, "joint_trajectory", 10)

    def obstacle(self) -> str:
        if self._publisher.get_subscription_count():
            return ""
        topic = self._publisher.topic_name
        return f"No controller listens on {topic}. Set controller, or remap joint_trajectory"

    def node_names(self) -> list[str]:
        listeners = self._node.get_subscriptions_info_by_topic(self._publisher.topic_name)
        return [f"{each.node_namespace.rstrip('/')}/{each.node_name}" for each in listeners]

    def send(self, trajectory: JointTrajectory) -> None:
        self._publisher.publish(trajectory)

    def flush(self) -> None:
        """Let the last trajectory arrive, even if this node ends next."""
        self._publisher.wait_for_all_acked(Duration(seconds=0.2))


class ActionController:
    def __init__(self, node: RobocalNode, namespace: str) -> None:
        self._node, self._namespace = node, namespace.rstrip("/")
        self.name = f"{self._namespace}/follow_joint_trajectory"
        self._client = ActionClient(node, FollowJointTrajectory, self.name, callback_group=node.concurrent)
        self._accepted: set[str] | None = None

    def obstacle(self) -> str:
        if self._client.server_is_ready():
            return ""
        action = self._node.resolve_topic_name(self.name)
        return f"No controller offers the action {action}. Start it, or set controller to its full name"

    def node_names(self) -> list[str]:
        return [self._node.resolve_topic_name(self._namespace)] if self._namespace else []

    async def execute(
        self,
        goal: Any,
        held_choices: Sequence[Mapping[str, float]],
        watch: Callable[[], None],
        on_feedback: Callable[[Any], None],
    ) -> Any:
        """Run a goal to its successful end, and return the result.

        `held_choices` are sets of further joints to hold, tried in turn until the controller takes one;
        a refused goal moves nothing. `watch` is called every few milliseconds. If it raises an error, the
        goal is cancelled.
        """
        refusals = []
        for held in sorted(held_choices, key=lambda held: set(held) != self._accepted):
            heard: list[bool] = []
            whole = copy.copy(goal)
            whole.trajectory = with_held_joints(goal.trajectory, held)

            def hear(message: Any, heard: list[bool] = heard) -> None:
                heard[:] = [True]
                on_feedback(message.feedback)

            outcome = await self._run(whole, watch, hear)
            if outcome and outcome.status == GoalStatus.STATUS_SUCCEEDED and not outcome.result.error_code:
                self._accepted = set(held)
                return outcome.result
            if heard:
                raise ControllerError(f"The controller ended the move. {_reason(outcome)}", outcome.result)
            refusals.append(outcome)  # MotoROS2 refuses a goal by aborting it.
            if set(held) == self._accepted:
                break
        reasons = " ".join(dict.fromkeys(map(_reason, refusals)))
        raise ControllerError(
            f"The controller refused the trajectory. {reasons}", refusals[0] and refusals[0].result
        )

    async def _run(self, goal: Any, watch: Callable[[], None], hear: Callable[[Any], None]) -> Any:
        """The status and the result, or None if the goal was rejected."""
        until, sent = self._node.waiter.until, self._client.send_goal_async(goal, hear)
        if not await until(sent.done, _ANSWER):
            sent.add_done_callback(lambda late: late.result().accepted and late.result().cancel_goal_async())
            raise ControllerError(f"The controller did not answer within {_ANSWER:g} s. Is it running?")
        handle = sent.result()
        if not handle.accepted:
            return None
        ended = handle.get_result_async()

        def over() -> bool:
            if ended.done():
                return True
            watch()
            if not self._client.server_is_ready():
                raise ControllerError("The controller went away during the move.")
            return False

        try:
            await until(over, math.inf)
        except Exception as error:
            handle.cancel_goal_async()
            if not await until(ended.done, _ANSWER) and isinstance(error, RobocalError):
                raise ControllerError(
                    f"{error} The controller did not confirm the stop: check the robot."
                ) from error
            raise
        return ended.result()


async def declared_joints(node: RobocalNode, controller: TopicController | ActionController) -> list[str]:
    """The controller's `joints` parameter, which those of ros2_control have. Empty if there is none."""
    for name in controller.node_names():
        if not node.count_services(f"{name}/get_parameters"):
            continue
        client = node.create_client(GetParameters, f"{name}/get_parameters", callback_group=node.concurrent)
        try:
            await node.waiter.until(client.service_is_ready, _ANSWER)
            reply = client.call_async(GetParameters.Request(names=["joints"]))
            if await node.waiter.until(reply.done, _ANSWER):
                for value in reply.result().values:
                    if value.string_array_value:
                        return list(value.string_array_value)
        finally:
            node.destroy_client(client)
    return []


def _reason(outcome: Any) -> str:
    if outcome is None:
        return "Its own log has the reason. Is it active? If it has further joints, set controller_joints."
    if outcome.status == GoalStatus.STATUS_CANCELED:
        return "Someone else cancelled it."
    return (
        f"It says: {outcome.result.error_string.rstrip('.') or 'nothing'} (code {outcome.result.error_code})."
    )
