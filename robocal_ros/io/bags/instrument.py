"""Tell which instrument a bag was recorded with."""

from dataclasses import replace
from itertools import islice

from robocal_ros.capture.settings import TrackerSource
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import COMPRESSED, IMAGE, POINT, POSE, RANGE, STRING, TF, decode_string
from robocal_ros.io.bags.reader import Bag
from robocal_ros.io.bags.topics import FROM_RVIZ, of_type
from robocal_ros.vision.board import parse_board


def completed_source(bag: Bag, source: TrackerSource, topic: str | None = None) -> TrackerSource:
    """With what the user has not said taken from the bag's topics, or from the one that is named.

    A tracker is the default. Most bags have tf, which may hold a tracker; beside it a Range counts only if
    its name says that it is a wire's.
    """
    if source.on_tf or source.kind not in ("tracker", "camera"):
        return source

    def found(*kinds: str) -> list[str]:
        return [each for each in of_type(bag, *kinds) if not topic or each.lstrip("/") == topic.lstrip("/")]

    poses = [each for each in found(POINT, POSE) if not each.endswith(FROM_RVIZ)]
    board, pictures = _recorded_board(bag), found(IMAGE, COMPRESSED)
    if pictures and board and not (poses and source.kind == "tracker"):
        return replace(source, instrument="camera", board=board)
    if poses:
        only_camera = all(each.endswith("camera/pose") for each in poses)
        return replace(source, instrument="camera") if only_camera else source
    if source.kind == "tracker":
        if any(topic or "wire" in each or not of_type(bag, TF) for each in found(RANGE)):
            return replace(source, instrument="distance")
        if not topic and any(each.endswith("/contact") for each in of_type(bag, STRING)):
            return replace(source, instrument="contact")
    if pictures:
        on_tf = " For poses on tf, give robocal capture its --tracker-frame and --target-frame."
        raise InputError(
            f"The bag {bag.path} has pictures on {pictures[0]}. Name the board in them with --board."
            + on_tf * bool(found(TF))
        )
    return source


def _recorded_board(bag: Bag) -> str:
    """The capture node announces its board. Only a spelling counts: a bag cannot name a file."""
    topics = [topic for topic in of_type(bag, STRING) if topic.endswith("camera/board")]
    texts = [decode_string(data) for _, _, data in islice(bag.messages(topics), 1)] if topics else []
    return texts[0] if texts and parse_board(texts[0]) else ""
