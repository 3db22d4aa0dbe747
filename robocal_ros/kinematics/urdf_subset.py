"""Reduce a URDF to the part that robocal uses, in the form that urdf_parser_py accepts.

The library reads version 1.0 only, stops at the first flaw anywhere in a file, and prints a line for each
tag that it does not know. Real files have vendor tags, missing attributes, and flaws in parts that nobody
needs. So unused tags are dropped, defaults are filled in, and the additions of version 1.1 are restated
in 1.0's terms. A flawed value gives way to its default, and its message is kept for whoever needs the value.
"""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import JOINT_KINDS
from robocal_ros.kinematics.transforms import from_quaternion, from_rpy, to_rpy, translation
from robocal_ros.kinematics.urdf_patch import origin_attributes
from robocal_ros.limits import MAX_LINKS

FREE_KINDS = ("floating", "planar")

Flaws = dict[tuple[str, str], str]
"""Messages by part and name: a joint's "origin", "motion" or "mimic", a link's "inertial" or "collision"."""

_VERSION = re.compile(r"1(?:\.([012])(?:\.0)?)?")
_ORIGIN_ATTRIBUTES = ("xyz", "rpy", "quat_xyzw")
_LARGEST = 1e9
"""No length, angle or mass comes near this. Only limits may be larger."""

_UNIT_TOLERANCE = 0.01
"""A quaternion rounded to two decimals is this close to length 1."""

_SHAPES = {
    "box": {"size": 3},
    "cylinder": {"radius": 1, "length": 1},
    "capsule": {"radius": 1, "length": 1},
    "sphere": {"radius": 1},
    "mesh": {},
}
"""The dimensions that each shape needs, and how many numbers each has."""


def urdf_subset(robot: Element, collisions: bool) -> tuple[str, Flaws]:
    """URDF 1.0 text with the links and joints of a <robot> element, and the flaws that were left out."""
    subset = _Subset(robot)
    links = _by_name(robot, "link")
    for link in links.values():
        subset.add_link(link, collisions)
    for joint in _by_name(robot, "joint").values():
        subset.add_joint(joint, *(_end(joint, tag, links) for tag in ("parent", "child")))
    return tostring(subset.robot, encoding="unicode"), subset.flaws


class _Subset:
    def __init__(self, robot: Element) -> None:
        version = robot.get("version", "").strip() or "1.0"
        if not (known := _VERSION.fullmatch(version)):
            raise InputError(
                f'The URDF has <robot version="{version[:40]}">, but robocal knows the formats 1.0, 1.1 '
                "and 1.2. If that is your own revision number, remove it; otherwise export one of these."
            )
        self.has_quaternions = known[1] in ("1", "2")
        self.robot = Element("robot", name=robot.get("name") or "robot")
        self.flaws: Flaws = {}

    def add_link(self, link: Element, collisions: bool) -> None:
        out = SubElement(self.robot, "link", name=link.attrib["name"])
        with self._part("inertial", link):
            mass = _values(link.find("inertial/mass"), value="0")
            if float(mass["value"]) > 0:
                _check_origin(origin := link.find("inertial/origin"))
                centre = _values(origin, xyz="0 0 0")
                SubElement(out, "inertial").extend([Element("mass", mass), Element("origin", centre)])
        for collision in link.iterfind("collision") if collisions else ():
            with self._part("collision", link):
                out.extend(_collisions(collision, self._origin(collision.find("origin"))))

    def add_joint(self, joint: Element, parent: Element, child: Element) -> None:
        name, kind = joint.attrib["name"], joint.get("type", "").strip()
        if kind not in (*JOINT_KINDS, *FREE_KINDS):
            self.flaws["motion", name] = f"{wrong_kind(name, kind)} Correct its type."
            kind = "unknown"
        out = SubElement(self.robot, "joint", name=name, type=kind)
        out.extend([parent, child])
        with self._part("origin", joint):
            SubElement(out, "origin", self._origin(joint.find("origin")))
        if kind == "fixed":
            return
        with self._part("motion", joint):
            SubElement(out, "axis", _values(joint.find("axis"), xyz="1 0 0"))
            SubElement(out, "limit", _limit(joint.find("limit")))
            if (safety := joint.find("safety_controller")) is not None:
                soft = _values(safety, math.inf, soft_lower_limit="-inf", soft_upper_limit="inf")
                SubElement(out, "safety_controller", soft, k_velocity="0")
        if (mimic := joint.find("mimic")) is not None:
            rule = SubElement(out, "mimic", joint=mimic.get("joint", ""), multiplier="1", offset="0")
            with self._part("mimic", joint):
                rule.attrib.update(_values(mimic, multiplier="1", offset="0"))

    @contextmanager
    def _part(self, part: str, owner: Element) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            name = owner.attrib["name"]
            within = f" under <{part}>," if owner.tag == "link" else ""  # A link has several origins.
            self.flaws.setdefault((part, name), f"In {owner.tag} '{name}',{within} {error}")

    def _origin(self, origin: Element | None) -> dict[str, str]:
        """`xyz` and `rpy`, also of an origin that has a quaternion."""
        _check_origin(origin)
        values = _values(origin, xyz="0 0 0", rpy="0 0 0")
        if origin is None or "quat_xyzw" not in origin.attrib:
            return values
        if "rpy" in origin.attrib:
            raise InputError("<origin> has both rpy and quat_xyzw. Keep one.")
        if not self.has_quaternions:
            raise InputError(
                '<origin> has quat_xyzw, which ROS ignores in URDF 1.0. Add version="1.1" to <robot>, '
                "or give the rotation as rpy."
            )
        xyzw = _floats(_values(origin, quat_xyzw="0 0 0 1")["quat_xyzw"])
        if abs(np.linalg.norm(xyzw) - 1) > _UNIT_TOLERANCE:
            raise InputError(f"<origin> has a quat_xyzw of length {np.linalg.norm(xyzw):.3g}. It must be 1.")
        return values | {"rpy": " ".join(map(repr, to_rpy(from_quaternion(np.zeros(3), xyzw)).tolist()))}


def wrong_kind(name: str, kind: str) -> str:
    return f"Joint '{name}' has the type '{kind}', but a chain takes {', '.join(JOINT_KINDS)}."


def _by_name(robot: Element, tag: str) -> dict[str, Element]:
    named: dict[str, Element] = {}
    for element in robot.iterfind(tag):
        name = element.get("name")
        if not name:
            raise InputError(f"<{tag}> number {len(named) + 1} in the URDF has no name. Give it one.")
        if name in named:
            raise InputError(f"The URDF has two {tag}s named '{name}'. Rename one.")
        if len(named) == MAX_LINKS:
            raise InputError(f"The URDF has more than the limit of {MAX_LINKS:,} {tag}s.")
        named[name] = element
    return named


def _end(joint: Element, tag: str, links: dict[str, Element]) -> Element:
    """A joint's <parent> or <child>."""
    name, end = joint.get("name"), joint.find(tag)
    link = None if end is None else end.get("link")
    if link is None:
        raise InputError(f"Joint '{name}' has no {tag} link. Add <{tag} link=\"...\"/> to it.")
    if link not in links:
        raise InputError(
            f"Joint '{name}' has the {tag} link '{link}', which the URDF does not define. "
            f'Correct the name, or add <link name="{link}"/>.'
        )
    return Element(tag, link=link)


def _check_origin(origin: Element | None) -> None:
    for attribute in () if origin is None else origin.attrib:
        if attribute not in _ORIGIN_ATTRIBUTES and not attribute.startswith("xmlns"):
            raise InputError(
                f"<origin> has the unknown attribute '{attribute[:40]}'. Give the pose as xyz and rpy, "
                "or as xyz and quat_xyzw in URDF 1.1."
            )


def _limit(limit: Element | None) -> dict[str, str]:
    """One missing end is zero, as in ROS. With both missing, nobody meant to lock the joint."""
    given = {} if limit is None else {key: text for key, text in limit.attrib.items() if text.strip()}
    lower, upper = ("0", "0") if given.keys() & {"lower", "upper"} else ("-inf", "inf")
    effort = given["effort"] if len(_floats(given.get("effort", ""))) == 1 else "0"
    return _values(limit, math.inf, lower=lower, upper=upper, velocity="0") | {"effort": effort}


def _collisions(collision: Element, origin: dict[str, str]) -> list[Element]:
    """One <collision>; for a capsule, a cylinder and a sphere on each of its ends."""
    shapes = collision.findall("geometry/*")
    if len(shapes) != 1 or shapes[0].tag not in _SHAPES:
        raise InputError(f"<geometry> must hold one of: {', '.join(_SHAPES)}. Correct it.")
    tag, sizes = shapes[0].tag, _dimensions(shapes[0])
    if tag != "capsule":
        return [_collision(origin, tag, sizes)]
    centre, half = from_rpy(_floats(origin["xyz"]), _floats(origin["rpy"])), float(sizes["length"]) / 2
    ends = (origin_attributes(centre @ translation([0, 0, z])) for z in (-half, half))
    caps = (_collision(end, "sphere", {"radius": sizes["radius"]}) for end in ends)
    return [_collision(origin, "cylinder", sizes), *caps]


def _dimensions(shape: Element) -> dict[str, str]:
    needed = _SHAPES[shape.tag]
    for attribute in needed or ["filename"]:
        if not shape.get(attribute, "").strip():
            raise InputError(f"<{shape.tag}> has no {attribute}. Give it one.")
    if shape.tag == "mesh":
        return _values(shape, scale="1 1 1") | {"filename": shape.attrib["filename"]}
    sizes = _values(shape, _LARGEST, **{attribute: "0 " * count for attribute, count in needed.items()})
    if min(_floats(" ".join(sizes.values()))) < 0:
        raise InputError(f"<{shape.tag}> has a negative size. Correct it.")
    return sizes


def _collision(origin: dict[str, str], tag: str, attributes: dict[str, str]) -> Element:
    collision = Element("collision")
    SubElement(collision, "origin", origin)
    SubElement(SubElement(collision, "geometry"), tag, attributes)
    return collision


def _values(element: Element | None, largest: float = _LARGEST, /, **defaults: str) -> dict[str, str]:
    """These attributes, each with as many numbers as its default, which stands in where it is missing."""
    if element is None:
        return defaults
    texts = {key: element.get(key, "").strip() or default for key, default in defaults.items()}
    for key, text in texts.items():
        count, numbers = len(defaults[key].split()), _floats(text)
        if len(numbers) != count or not all(abs(number) <= largest for number in numbers):
            wanted = "a number" if count == 1 else f"{count} numbers separated by spaces"
            fix = "Expand the xacro file first." if "$" in text else f"It must be {wanted}, such as 0.25."
            raise InputError(f'<{element.tag}> has {key}="{text[:80]}". {fix}')
    return texts


def _floats(text: str) -> list[float]:
    """The numbers in a text, or none if it holds anything else."""
    try:
        return [float(word) for word in text.split()]
    except ValueError:
        return []
