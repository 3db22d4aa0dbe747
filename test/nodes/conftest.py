import os

from robocal_ros.nodes.clients.launcher import has_ros

# These tests import ROS at the top. In CI they are collected regardless, and so fail without it.
collect_ignore_glob = [] if has_ros() or os.environ.get("CI") else ["test_*.py"]


def pytest_report_collectionfinish():
    return ["The nodes' tests are left out: ROS 2 is not installed."] if collect_ignore_glob else []
