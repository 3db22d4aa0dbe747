"""Write joint origins into URDF text, leaving every other character as it is."""

import re
from collections.abc import Mapping
from xml.parsers import expat

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array, to_quaternion, to_rpy

_TAG = re.compile(rb"""<([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*>""")
_ATTRIBUTE = re.compile(rb"""\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")


def origin_attributes(origin: Array, quaternion: bool = False) -> dict[str, str]:
    """The texts of an origin's `xyz`, and of its `rpy` or `quat_xyzw`, at full precision."""
    rotation = {"quat_xyzw": to_quaternion(origin)} if quaternion else {"rpy": to_rpy(origin)}
    values = {"xyz": origin[:3, 3]} | rotation
    return {key: " ".join(repr(float(x) + 0.0) for x in numbers) for key, numbers in values.items()}


def patch_origins(text: str, origins: Mapping[str, Array]) -> str:
    """`text` with the named joints' origins replaced, or added where a joint has none."""
    source = text.encode()
    places = _find_origins(source)
    for name in sorted(origins, key=lambda joint: -places[joint]):
        tag = _TAG.match(source, places[name])
        if tag is None:
            raise InputError(f"Joint '{name}' comes from an XML entity. Write it out in the URDF itself.")
        prefix, colon, local = tag[1].rpartition(b":")
        kept, origin = (b"", tag[0]) if local == b"origin" else (tag[0], b"<" + prefix + colon + b"origin/>")
        source = source[: tag.start()] + kept + _with_origin(origin, origins[name]) + source[tag.end() :]
    return source.decode()


def _with_origin(tag: bytes, origin: Array) -> bytes:
    """An <origin> tag with new values, its rotation in the form that it had."""
    quaternion = any(match[1] == b"quat_xyzw" for match in _ATTRIBUTE.finditer(tag))
    for key, value in origin_attributes(origin, quaternion).items():
        old = next((match for match in _ATTRIBUTE.finditer(tag) if match[1] == key.encode()), None)
        if old:
            tag = tag[: old.start(2) + 1] + value.encode() + tag[old.end(2) - 1 :]
        else:
            end = len(tag.rstrip(b"/>").rstrip())
            tag = tag[:end] + f' {key}="{value}"'.encode() + tag[end:]
    return tag


def _find_origins(source: bytes) -> dict[str, int]:
    """For each of the robot's joints, the byte at which its first origin starts, or else the joint."""
    parser = expat.ParserCreate("utf-8")
    path: list[tuple[str, str]] = []
    joints: dict[str, int] = {}
    origins: dict[str, int] = {}

    def start(tag: str, attributes: dict[str, str]) -> None:
        prefix, colon, _ = (path[0][0] if path else "").rpartition(":")  # The root's, as the reader has it.
        path.append((tag.removeprefix(prefix + colon), attributes.get("name", "")))
        if len(path) == 2 and path[1][0] == "joint":
            joints[path[1][1]] = parser.CurrentByteIndex
        elif len(path) == 3 and (path[1][0], path[2][0]) == ("joint", "origin"):
            origins.setdefault(path[1][1], parser.CurrentByteIndex)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.Parse(source, True)
    return joints | origins
