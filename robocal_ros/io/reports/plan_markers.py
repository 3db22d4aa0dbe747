"""A plan and its obstacles for RViz: the fields of a visualization_msgs/MarkerArray, as plain data."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from robocal_ros.assessment.plan_view import PlanView
from robocal_ros.collision.scene import Scene
from robocal_ros.io.robots.meshes import MeshReader
from robocal_ros.kinematics.transforms import Array, to_quaternion
from robocal_ros.kinematics.tree import Box, Cylinder, Mesh, Shape, Sphere

_CUBE, _SPHERE, _CYLINDER, _LINE_STRIP, _SPHERE_LIST, _MESH_RESOURCE = 1, 2, 3, 4, 7, 10
_DELETE_ALL = 3
_BLUE, _ORANGE, _RED = (0.12, 0.44, 0.7, 1.0), (0.88, 0.56, 0.04, 1.0), (0.75, 0.22, 0.17, 1.0)
_GLASS = (0.55, 0.58, 0.61, 0.5)

Marker = dict[str, Any]


def plan_markers(view: PlanView, urdf: str = "") -> list[Marker]:
    """In the base link. The first clears an earlier plan's. Meshes are looked for from the file `urdf`."""
    size = 0.02 * view.chain.reach
    lists: list[tuple[str, int, float, tuple[float, ...], Any]] = [
        ("path", _LINE_STRIP, size / 10, _BLUE, view.path),
        ("poses", _SPHERE_LIST, size, _BLUE, view.poses),
        ("detours", _SPHERE_LIST, size, _ORANGE, view.detours),
        ("tracker", _SPHERE_LIST, 3 * size, _RED, [] if view.tracker is None else [view.tracker]),
    ]
    markers: list[Marker] = [{"action": _DELETE_ALL}]
    for name, kind, width, colour, points in lists:
        if len(points) > (kind == _LINE_STRIP):
            listed = [_named("xyz", point) for point in points]
            markers.append(_marker(name, kind, np.eye(4), np.full(3, width), colour) | {"points": listed})
    for shape, pose in _obstacles(view.scene) if view.scene else ():
        markers.append(_shape_marker(shape, pose, urdf))
    return [{"header": {"frame_id": view.chain.base}, "id": i, **marker} for i, marker in enumerate(markers)]


def _obstacles(scene: Scene) -> Iterator[tuple[Shape, Array]]:
    for name, (body, base_from_link) in scene.linkage.places.items():
        for collision in () if body else scene.linkage.tree.links[name].collisions:
            yield collision.shape, base_from_link @ collision.link_from_shape
    for part in scene.parts:
        if part.kind == "box":
            yield Box(tuple(2 * part.half)), part.body_from_part


def _shape_marker(shape: Shape, pose: Array, urdf: str) -> Marker:
    if isinstance(shape, Mesh):
        file = MeshReader(urdf).find(shape.filename).as_uri()
        return _marker("obstacles", _MESH_RESOURCE, pose, shape.scale, _GLASS) | {"mesh_resource": file}
    if isinstance(shape, Cylinder):
        return _marker(
            "obstacles", _CYLINDER, pose, (2 * shape.radius, 2 * shape.radius, shape.length), _GLASS
        )
    if isinstance(shape, Sphere):
        return _marker("obstacles", _SPHERE, pose, (2 * shape.radius,) * 3, _GLASS)
    return _marker("obstacles", _CUBE, pose, shape.size, _GLASS)


def _marker(name: str, kind: int, pose: Array, scale: Any, colour: tuple[float, ...]) -> Marker:
    place = {"position": _named("xyz", pose[:3, 3]), "orientation": _named("xyzw", to_quaternion(pose), 6)}
    return {
        "ns": name,
        "type": kind,
        "pose": place,
        "scale": _named("xyz", scale),
        "color": _named("rgba", colour),
    }


def _named(names: str, values: Any, digits: int = 4) -> dict[str, float]:
    return {name: round(float(value), digits) for name, value in zip(names, values)}
