"""Read the pairs of links that a MoveIt SRDF allows to touch."""

from collections.abc import Collection
from xml.etree.ElementTree import Element

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import expand_xacro, read_description
from robocal_ros.kinematics.xml_tree import parse_xml


def read_allowed_pairs(path: str, links: Collection[str]) -> set[frozenset[str]]:
    """Pairs among `links`, by <disable_collisions>, <disable_default_collisions> and <enable_collisions>.

    The file may be a xacro file. As in MoveIt, a pair that it both enables and disables is allowed.
    """
    description = read_description(path)
    text = expand_xacro(description) if "<xacro:" in description.text else description.text
    try:
        robot = parse_xml(text)
    except InputError as error:
        raise InputError(f"{path}: {str(error).replace('URDF', 'SRDF')}") from error
    if robot.tag != "robot" or robot.find("link") is not None:
        raise InputError(
            f"{path} is not an SRDF, which has <disable_collisions> in a <robot>. Check the path."
        )
    disabled = _pairs(robot, "disable_collisions", path)
    free = [tag.get("link", "").strip() for tag in robot.iterfind("disable_default_collisions")]
    if disabled and not any(pair <= set(links) for pair in disabled):
        example = " and ".join(min(map(sorted, disabled)))
        raise InputError(
            f"{path} names no pair of this URDF's links, but for example {example}. "
            "Is it for another robot, or another prefix?"
        )
    by_default = {frozenset((link, other)) for link in free for other in links}
    return by_default - _pairs(robot, "enable_collisions", path) | disabled


def _pairs(robot: Element, tag: str, path: str) -> set[frozenset[str]]:
    pairs = {
        frozenset(each.get(end, "").strip() for end in ("link1", "link2")) for each in robot.iterfind(tag)
    }
    if any("" in pair for pair in pairs):
        raise InputError(f"In {path}, a <{tag}> lacks link1 or link2. Name both links.")
    return pairs
