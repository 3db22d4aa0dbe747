"""Run one node until it is told to stop."""

import re
import time
import traceback
from collections.abc import Callable

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.signals import SignalHandlerOptions

from robocal_ros.errors import InputError
from robocal_ros.nodes.ros.node import RobocalNode

_TIME_TO_STOP = 4.0
"""Seconds for stopping the robot at the end. `ros2 launch` sends its next signal after five."""


def run_node(make: Callable[[], RobocalNode], stop: list[int]) -> None:
    """rclpy's own signal handlers are off: `ros2 launch` sends SIGINT twice, which breaks their shutdown."""
    _start_ros()
    try:
        node, executor = make(), SingleThreadedExecutor()
        executor.add_node(node)
        while not stop:
            _spin(node, executor)
        node.ending, deadline = True, time.monotonic() + _TIME_TO_STOP
        while node.unfinished_work and time.monotonic() < deadline:
            _spin(node, executor)
        node.close()
        node.destroy_node()
    finally:
        rclpy.shutdown()


def _spin(node: RobocalNode, executor: SingleThreadedExecutor) -> None:
    try:
        executor.spin_once(0.2)
    except Exception:  # Such as a message that cannot be decoded, or a client that has left.
        node.get_logger().error(traceback.format_exc(), throttle_duration_sec=5.0)


def _start_ros() -> None:
    try:
        rclpy.init(signal_handler_options=SignalHandlerOptions.NO)
    except RuntimeError as error:  # rclpy has no public class for a bad argument.
        reason = str(error).split(", at /")[0]
        if not (rule := re.search(r"remap rule: '\S+ (\S+?):=(.*)'\. Error", reason, re.DOTALL)):
            raise InputError(f"ROS did not start: {reason[:500]}") from error
        name, value = rule[1], rule[2][:80]
        if name == "robot_description":
            advice = "robot_description names a topic. Give a file as urdf:=FILE."
        else:
            advice = f"Set {name} to a name of letters, digits, '_' and '/'."
        raise InputError(f"'{value}' is not a ROS name. {advice}") from error
