"""Build the collision scene of a robot from its URDF's shapes, extra boxes and an SRDF."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.collision.distances import library
from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.parts import box_part, floor_part, missing_links, shape_parts, target_part
from robocal_ros.collision.scene import CLEARANCE, Scene
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.robots.meshes import MeshReader
from robocal_ros.io.robots.srdf import read_allowed_pairs
from robocal_ros.kinematics.transforms import Array
from robocal_ros.kinematics.xml_tree import parse_xml

_FURTHEST = 100.0
"""Metres from the base link. A corner beyond this was given in millimetres."""


def parse_boxes(text: str, what: str) -> Array:
    """(K, 2, 3) from "x,y,z,x,y,z; ...". `what` names the text in messages."""
    try:
        boxes = [
            [float(word) for word in box.replace(",", " ").split()] for box in text.split(";") if box.strip()
        ]
        corners = np.reshape(boxes, (len(boxes), 6))
    except ValueError as error:
        raise InputError(
            f"{what} must list boxes by two opposite corners, as x,y,z,x,y,z; with a semicolon between boxes."
        ) from error
    return check_boxes(corners, what)


def check_boxes(corners: Array, what: str) -> Array:
    if not (np.abs(corners) <= _FURTHEST).all():
        raise InputError(f"{what} has a corner at {np.abs(corners).max():g}. Give metres, not millimetres.")
    return corners.reshape(-1, 2, 3)


def has_shapes(robot: Robot) -> bool:
    """This reads no more of the URDF than the chain did, so a flaw elsewhere in it is no error."""
    return parse_xml(robot.text).find("link/collision") is not None


def load_scene(
    robot: Robot,
    boxes: ArrayLike = (),
    srdf: str = "",
    clearance: float = CLEARANCE,
    floor: float | None = None,
    target: Array | None = None,
    held: Mapping[str, float] | None = None,
) -> Scene | None:
    """The scene, or None if there are neither shapes nor boxes. A missing mesh or library is an error.

    `boxes` (K, 2, 3) are opposite corners, and `floor` a height, in the base link. `target` is a reflector
    or a camera in the tip link. `held` has the positions of joints beside the chain.
    """
    corners = np.reshape(np.asarray(boxes, float), (-1, 2, 3))
    if not has_shapes(robot) and not len(corners):
        return None
    library()
    linkage = Linkage(robot.tree, robot.chain, held or {})
    allowed = read_allowed_pairs(srdf, robot.tree.links) if srdf else set()
    parts = list(shape_parts(linkage, MeshReader(robot.file)))
    parts += list(missing_links(linkage, parts))
    parts += [box_part(f"obstacle {number}", box) for number, box in enumerate(corners, 1)]
    parts += [] if floor is None else [floor_part(linkage, floor)]
    parts += [] if target is None else [target_part(linkage, target)]
    return Scene(linkage, parts, clearance, allowed)
