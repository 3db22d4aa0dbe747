"""Find the robot description, the joints and the tracker among a bag's topics."""

from collections.abc import Sequence
from itertools import combinations, islice
from posixpath import dirname

from robocal_ros.capture.readings import JointReading, TfReading
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.bags.cdr import JOINT_STATE, POINT, POSE, STRING, TF, decode_reading, decode_string
from robocal_ros.io.bags.reader import Bag
from robocal_ros.io.robots.load import Robot, load_robot, parse_robot
from robocal_ros.words import listed

FROM_RVIZ = ("clicked_point", "goal_pose", "move_base_simple/goal")
_PEEK = 2000


def bag_robot(
    bag: Bag, urdf: str | None, base: str | None, tip: str | None, instrument_link: str | None = None
) -> Robot:
    """The robot in the file `urdf`, or else the one that the bag describes."""
    if urdf:
        return load_robot(urdf, base, tip, instrument_link)
    topics = [topic for topic in _of_type(bag, STRING) if topic.endswith("robot_description")]
    texts = {decode_string(data) for topic in topics for _, _, data in islice(bag.messages([topic]), 1)}
    if len(texts) != 1:
        found = f"several robots ({', '.join(topics)})" if texts else "no robot_description"
        raise InputError(f"The bag {bag.path} has {found}. Name the robot with --urdf.")
    return parse_robot(texts.pop(), base, tip, instrument_link)


def find_roles(
    bag: Bag,
    joint_names: Sequence[str],
    joint_topic: str | None = None,
    tracker_topic: str | None = None,
    on_tf: bool = False,
) -> dict[str, str]:
    """The topics to read, each with its role."""
    joints = [_named(bag, joint_topic, JOINT_STATE)] if joint_topic else _joint_topics(bag, joint_names)
    trackers = _tf_roles(bag, tracker_topic) if on_tf else _tracker_roles(bag, tracker_topic)
    first = next(iter(trackers))
    return {
        **dict.fromkeys(joints, "joint_states"),
        **trackers,
        **{topic: role for role in ("target", "setup") for topic in _label_topics(bag, first, role)},
    }


def _tracker_roles(bag: Bag, named: str | None) -> dict[str, str]:
    on_topics = [topic for topic in _of_type(bag, POINT, POSE) if not topic.endswith(FROM_RVIZ)]
    tf = [topic for topic in _of_type(bag, TF) if not topic.endswith("tf_static")]
    if (f"/{named.lstrip('/')}" in tf) if named else (tf and not on_topics):
        cause = (
            f"{named} holds tf"
            if named
            else f"The bag {bag.path} has no PointStamped or PoseStamped messages"
        )
        raise InputError(
            f"{cause}. If the tracker is on tf, name its two frames, and calibrate from the table: robocal "
            f"capture {bag.path} --tracker-frame PARENT --target-frame CHILD --out samples.csv. "
            f"The bag has: {listed(_transforms_on(bag, tf), 20)}."
        )
    topics = [_named(bag, named, POINT, POSE)] if named else _tracker_topics(bag, on_topics)
    return {topic: "point" if bag.types[topic] == POINT else "pose" for topic in topics}


def _tf_roles(bag: Bag, named: str | None) -> dict[str, str]:
    """Every tf topic, or the named one with the static ones."""
    topics = _required(bag, _of_type(bag, TF), TF)
    roles = {topic: "tf_static" if topic.endswith("tf_static") else "tf" for topic in topics}
    chosen = [_named(bag, named, TF)] if named else topics
    return {topic: role for topic, role in roles.items() if topic in chosen or role == "tf_static"}


def _transforms_on(bag: Bag, topics: list[str]) -> list[str]:
    readings = (decode_reading("tf", data) for _, _, data in islice(bag.messages(topics), _PEEK))
    found = (each for reading in readings if isinstance(reading, TfReading) for each in reading.transforms)
    return sorted({f"{transform.parent} -> {transform.child}" for transform in found})


def _of_type(bag: Bag, *kinds: str) -> list[str]:
    return sorted(topic for topic, kind in bag.types.items() if kind in kinds)


def _named(bag: Bag, topic: str, *kinds: str) -> str:
    for known in _of_type(bag, *kinds):
        if known.lstrip("/") == topic.lstrip("/"):
            return known
    raise UnknownNameError(f"{_short(kinds)} topic", topic, _of_type(bag, *kinds))


def _short(kinds: Sequence[str]) -> str:
    return " or ".join(kind.rsplit("/", 1)[1] for kind in kinds)


def _required(bag: Bag, topics: list[str], *kinds: str) -> list[str]:
    if not topics:
        held = ", ".join(sorted(bag.types)[:20])
        raise InputError(
            f"The bag {bag.path} has no {_short(kinds)} messages. Record them too. It has: {held}."
        )
    return topics


def _ambiguous(bag: Bag, what: str, topics: list[str]) -> InputError:
    return InputError(
        f"The bag has several {what} topics: {', '.join(topics)}. Choose one, and calibrate from the table: "
        f"robocal capture {bag.path} --{what}-topic TOPIC --out samples.csv"
    )


def _joint_topics(bag: Bag, joint_names: Sequence[str]) -> list[str]:
    """Several topics are read together if no joint is on two of them, as with an arm and its rail."""
    topics = _required(bag, _of_type(bag, JOINT_STATE), JOINT_STATE)
    if len(topics) == 1:
        return topics
    joints = {topic: _joints_on(bag, topic) & set(joint_names) for topic in topics}
    topics = [topic for topic in topics if joints[topic]] or topics
    usual = [topic for topic in topics if topic.endswith("joint_states")]
    for choice in (topics, usual):
        if choice and not any(joints[a] & joints[b] for a, b in combinations(choice, 2)):
            return choice
    raise _ambiguous(bag, "joint", usual or topics)


def _joints_on(bag: Bag, topic: str) -> set[str]:
    readings = (decode_reading("joint_states", data) for _, _, data in islice(bag.messages([topic]), _PEEK))
    return {name for reading in readings if isinstance(reading, JointReading) for name in reading.names}


def _tracker_topics(bag: Bag, topics: list[str]) -> list[str]:
    topics = [topic for topic in _required(bag, topics, POINT, POSE) if "tracker" in topic.lower()] or topics
    one_driver = topics == [f"{dirname(topics[0])}/{role}" for role in ("point", "pose")]
    if len(topics) > 1 and not one_driver:
        raise _ambiguous(bag, "tracker", topics)
    return topics


def _label_topics(bag: Bag, tracker: str, role: str) -> list[str]:
    """The one beside the tracker's topic or, where that topic was remapped, the capture node's own."""
    texts = _of_type(bag, STRING)
    beside = [topic for topic in texts if topic == f"{dirname(tracker).rstrip('/')}/{role}"]
    own = [topic for topic in texts if topic.endswith(f"/tracker/{role}")]
    # Beside another tracker's topic, a label is that tracker's.
    taken = {dirname(topic) for topic in _of_type(bag, POINT, POSE)}
    free = [topic for topic in own if dirname(topic) not in taken]
    if not beside and len(free) > 1:
        raise InputError(
            f"It is unclear which of {', '.join(free)} belongs to {tracker}. Record one robot a bag."
        )
    return beside or free
