"""What the code imports and the launch files start is declared, by keys that rosdep knows."""

import re
from xml.etree import ElementTree

from support import ROOT

from robocal_ros.io.bags.reader import OLDEST_ROSBAGS

DECLARED = {entry.text for entry in ElementTree.parse(ROOT / "package.xml").iterfind("exec_depend")}

# Each was looked up in ros/rosdistro: rosdep/python.yaml, or jazzy/distribution.yaml.
PYTHON_NAMES = ("jinja2", "matplotlib", "numpy", "opencv", "openpyxl", "pil", "rich", "scipy", "yaml")
PYTHON_KEYS = {f"python3-{name}" for name in PYTHON_NAMES}
JAZZY_PACKAGES = {
    *("action_msgs", "builtin_interfaces", "control_msgs", "diagnostic_msgs", "geometry_msgs", "launch_ros"),
    *("launch_xml", "rcl_interfaces", "rclpy", "robot_state_publisher", "ros2launch", "rosgraph_msgs"),
    *("rviz2", "sensor_msgs", "std_msgs", "std_srvs", "tf2_msgs", "trajectory_msgs", "urdfdom_py", "xacro"),
    "visualization_msgs",
}


def test_every_key_is_one_that_was_looked_up():
    assert {"robocal_interfaces"} == DECLARED - PYTHON_KEYS - JAZZY_PACKAGES


def test_the_messages_that_are_imported_and_the_nodes_that_are_launched_are_declared():
    code = "\n".join(path.read_text() for path in (ROOT / "robocal_ros").rglob("*.py"))
    imported = set(re.findall(r"^\s*from (\w+)\.(?:msg|srv|action) import", code, re.MULTILINE))
    nodes = [node for path in ROOT.glob("launch/*.xml") for node in ElementTree.parse(path).iter("node")]
    assert (imported | {node.get("pkg") for node in nodes}) - DECLARED == {"robocal_ros"}


def test_each_requirement_has_a_lower_bound_and_the_oldest_set_is_at_those_bounds():
    setup = (ROOT / "setup.py").read_text()
    extras = re.search(r"EXTRAS = \{(.*?)\}", setup, re.DOTALL)[1]
    listed = re.search(r"install_requires=\[(.*?)\]", setup, re.DOTALL)[1] + re.sub(r'"\w+":', "", extras)
    bounds = dict(requirement.split(">=") for requirement in re.findall(r'"(.+?)"', listed))
    assert bounds["rosbags"] == OLDEST_ROSBAGS
    pins = re.findall(r"^([\w-]+)==(.+)", (ROOT / "requirements/oldest.txt").read_text(), re.MULTILINE)
    assert pins and all(pin.startswith(bounds[name]) for name, pin in pins)
