"""Find the robot description, the joints and the instrument among a bag's topics."""

from collections.abc import Sequence
from itertools import combinations, islice
from posixpath import commonpath, dirname

from robocal_ros.capture.readings import JointReading, TfReading
from robocal_ros.capture.settings import TrackerSource
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.io.bags.cdr import (
    CAMERA_INFO,
    COMPRESSED,
    IMAGE,
    JOINT_STATE,
    POINT,
    POSE,
    RANGE,
    STRING,
    TF,
    decode_reading,
    decode_string,
)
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
    topics = [topic for topic in of_type(bag, STRING) if topic.endswith("robot_description")]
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
    source: TrackerSource | None = None,
) -> dict[str, str]:
    """The topics to read, each with its role."""
    joints = [_named(bag, joint_topic, JOINT_STATE)] if joint_topic else _joint_topics(bag, joint_names)
    source = source or TrackerSource()
    own = _tf_roles(bag, tracker_topic) if source.on_tf else _ROLES_OF[source.kind](bag, tracker_topic)
    first, contacts = next(iter(own)), _contact_topics(bag)
    labels = {"target": "tracker", "setup": "tracker"} | (
        {"anchor": "wire"} if source.kind == "distance" else {}
    )
    return {
        **dict.fromkeys(joints, "joint_states"),
        **own,
        **{topic: role for role, home in labels.items() for topic in _label_topics(bag, first, home, role)},
        **dict.fromkeys(contacts if len(contacts) == 1 else (), "contact"),
    }


def _board_roles(bag: Bag, named: str | None) -> dict[str, str]:
    poses = [topic for topic in of_type(bag, POSE) if not topic.endswith(FROM_RVIZ)]
    _refuse_tf(bag, named, poses, "PoseStamped", "board's pose", "--instrument camera ")
    return {_one(bag, named, poses, ("camera", "aruco", "board", "marker"), POSE): "board_pose"}


def _image_roles(bag: Bag, named: str | None) -> dict[str, str]:
    """A compressed topic is left aside where its raw one was recorded too, and so are depth images."""
    topics = of_type(bag, IMAGE, COMPRESSED)
    topics = [topic for topic in topics if dirname(topic) not in topics and "depth" not in topic.lower()]
    topic = _one(bag, named, topics, (), IMAGE, COMPRESSED)
    infos = of_type(bag, CAMERA_INFO)
    beside = [info for info in infos if commonpath([info, topic]) == dirname(info)]
    roles = {topic: "image" if bag.types[topic] == IMAGE else "compressed"}
    return roles | ({max(beside, key=len): "camera_info"} if beside else {})


def _wire_roles(bag: Bag, named: str | None) -> dict[str, str]:
    return {_one(bag, named, of_type(bag, RANGE), ("wire",), RANGE): "range"}


def _contact_roles(bag: Bag, named: str | None) -> dict[str, str]:
    if not (named or _contact_topics(bag)):
        raise InputError(
            f"The bag {bag.path} has no topic `contact`, which tells the contacts. Record it too."
        )
    return {_one(bag, named, _contact_topics(bag), (), STRING): "contact"}


def _contact_topics(bag: Bag) -> list[str]:
    return [topic for topic in of_type(bag, STRING) if topic.endswith("/contact")]


def _one(bag: Bag, named: str | None, topics: list[str], hints: Sequence[str], *kinds: str) -> str:
    """The named topic, or the only one, or the only one with a hint in its name."""
    if named:
        return _named(bag, named, *kinds)
    topics = [topic for topic in topics if any(hint in topic.lower() for hint in hints)] or topics
    if len(_required(bag, topics, *kinds)) > 1:
        raise _ambiguous(bag, "instrument", topics)
    return topics[0]


def _tracker_roles(bag: Bag, named: str | None) -> dict[str, str]:
    on_topics = [topic for topic in of_type(bag, POINT, POSE) if not topic.endswith(FROM_RVIZ)]
    _refuse_tf(bag, named, on_topics, "PointStamped or PoseStamped", "tracker")
    topics = [_named(bag, named, POINT, POSE)] if named else _tracker_topics(bag, on_topics)
    return {topic: "point" if bag.types[topic] == POINT else "pose" for topic in topics}


_ROLES_OF = {
    "tracker": _tracker_roles,
    "camera": _board_roles,
    "image": _image_roles,
    "distance": _wire_roles,
    "contact": _contact_roles,
}


def _refuse_tf(bag: Bag, named: str | None, topics: list[str], kinds: str, what: str, flag: str = "") -> None:
    """Where the readings can only be on tf, say how to read them."""
    tf = [topic for topic in of_type(bag, TF) if not topic.endswith("tf_static")]
    if (f"/{named.lstrip('/')}" in tf) if named else (tf and not topics):
        cause = f"{named} holds tf" if named else f"The bag {bag.path} has no {kinds} messages"
        raise InputError(
            f"{cause}. If the {what} is on tf, name its two frames, and calibrate from the table: robocal "
            f"capture {bag.path} {flag}--tracker-frame PARENT --target-frame CHILD --out samples.csv. "
            f"The bag has: {listed(_transforms_on(bag, tf), 20)}."
        )


def _tf_roles(bag: Bag, named: str | None) -> dict[str, str]:
    """Every tf topic, or the named one with the static ones."""
    topics = _required(bag, of_type(bag, TF), TF)
    roles = {topic: "tf_static" if topic.endswith("tf_static") else "tf" for topic in topics}
    chosen = [_named(bag, named, TF)] if named else topics
    return {topic: role for topic, role in roles.items() if topic in chosen or role == "tf_static"}


def _transforms_on(bag: Bag, topics: list[str]) -> list[str]:
    readings = (decode_reading("tf", data) for _, _, data in islice(bag.messages(topics), _PEEK))
    found = (each for reading in readings if isinstance(reading, TfReading) for each in reading.transforms)
    return sorted({f"{transform.parent} -> {transform.child}" for transform in found})


def of_type(bag: Bag, *kinds: str) -> list[str]:
    return sorted(topic for topic, kind in bag.types.items() if kind in kinds)


def _named(bag: Bag, topic: str, *kinds: str) -> str:
    for known in of_type(bag, *kinds):
        if known.lstrip("/") == topic.lstrip("/"):
            return known
    raise UnknownNameError(f"{_short(kinds)} topic", topic, of_type(bag, *kinds))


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
    topics = _required(bag, of_type(bag, JOINT_STATE), JOINT_STATE)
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


def _label_topics(bag: Bag, tracker: str, home: str, role: str) -> list[str]:
    """The one beside the tracker's topic or, where that topic was remapped, the capture node's own."""
    texts = of_type(bag, STRING)
    beside = [topic for topic in texts if topic == f"{dirname(tracker).rstrip('/')}/{role}"]
    own = [topic for topic in texts if topic.endswith(f"/{home}/{role}")]
    # Beside another tracker's topic, a label is that tracker's.
    taken = {dirname(topic) for topic in of_type(bag, POINT, POSE)}
    free = [topic for topic in own if dirname(topic) not in taken]
    if not beside and len(free) > 1:
        raise InputError(
            f"It is unclear which of {', '.join(free)} belongs to {tracker}. Record one robot a bag."
        )
    return beside or free
