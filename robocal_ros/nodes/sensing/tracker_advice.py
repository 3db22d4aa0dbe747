"""Look in the ROS graph for the reason why no instrument is heard."""

from rclpy.node import Node

from robocal_ros.io.bags.cdr import COMPRESSED, IMAGE, POINT, POSE, RANGE, TF
from robocal_ros.io.bags.topics import FROM_RVIZ
from robocal_ros.words import listed

_TOPICS = {POINT: "tracker/point", POSE: "tracker/pose"}
_USE_TF = "set tracker_frame and target_frame"


_SENSORS = {
    "camera": ("camera", "camera/pose", {POSE}, "Check that the board is in view"),
    "image": ("camera", "camera/image", {IMAGE, COMPRESSED}, "Check that its driver is streaming"),
    "distance": ("wire", "wire/range", {RANGE}, "Check that its driver is measuring"),
}


def why_silent(node: Node, kind: str) -> str:
    """The cause and the fix, without a full stop."""
    if kind not in _SENSORS:
        return _why_no_tracker(node)
    noun, topic, types, check = _SENSORS[kind]
    own = node.resolve_topic_name(topic)
    published = {
        name: kinds
        for name, _ in node.get_topic_names_and_types()
        if (kinds := {info.topic_type for info in node.get_publishers_info_by_topic(name)})
    }
    if types & published.get(own, set()):
        return f"the {noun} is silent, though {own} has a publisher. {check}"
    if own in published:
        return f"{own} carries {listed(sorted(published[own]))}, not {' or '.join(sorted(types))}"
    advice = f"the {noun} is silent: nothing publishes {own}"
    fitting = (name for name, kinds in published.items() if types & kinds and not name.endswith(FROM_RVIZ))
    if others := sorted(f"{topic.replace('/', '_')}:={name}" for name in fitting):
        advice += f". If it is on another topic, set one of {listed(others, 5)}"
    if kind == "camera":
        advice += f". For poses on /tf, {_USE_TF}; to read pictures, set board"
    return advice


def _why_no_tracker(node: Node) -> str:
    own = {kind: node.resolve_topic_name(topic) for kind, topic in _TOPICS.items()}
    published = {
        topic: {info.topic_type for info in node.get_publishers_info_by_topic(topic)}
        for topic, kinds in node.get_topic_names_and_types()
        if {POINT, POSE, TF} & set(kinds) and not topic.endswith(FROM_RVIZ)
    }
    for kind, topic in own.items():
        if kind in published.get(topic, ()):
            return (
                f"the tracker is silent, though {topic} has a publisher. Check that its driver is measuring"
            )
    for kind, topic in own.items():
        for other in published.get(topic, ()):
            return f"{topic} carries {other}, not {kind}. {_fix(topic, other)}"
    advice = f"the tracker is silent: nothing publishes {' or '.join(own.values())}"
    others = [_argument(topic, kind) for topic, kinds in published.items() for kind in kinds & own.keys()]
    if others:
        advice += f". If it is on another topic, set one of {listed(sorted(others), 5)}"
    if TF in published.get(node.resolve_topic_name("/tf"), ()):
        advice += f". If it is on /tf, {_USE_TF}"
    return advice


def _fix(topic: str, kind: str) -> str:
    if kind == TF:
        return f"To read the tracker from tf, {_USE_TF} instead"
    if kind in _TOPICS:
        if topic.endswith(tuple(_TOPICS.values())):
            return f"Publish it on {_TOPICS[kind]}"
        return f"Set {_argument(topic, kind)} instead"
    return "Have the driver publish a PointStamped, a PoseStamped or tf"


def _argument(topic: str, kind: str) -> str:
    return f"{_TOPICS[kind].replace('/', '_')}:={topic}"
