"""Find and read the meshes that a URDF names."""

import io
import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import unquote

import numpy as np

from robocal_ros.collision.distances import INSTALL
from robocal_ros.collision.solids import Solid
from robocal_ros.errors import InputError
from robocal_ros.io.files.text import BOM, decode, read_bytes
from robocal_ros.io.workers.expand_xacro import package_folders
from robocal_ros.kinematics.tree import Mesh
from robocal_ros.limits import MAX_MESH_BYTES, MAX_TRIANGLES

_FORMATS = ("stl", "obj", "dae", "ply", "off", "glb")

_LARGEST = 200.0
"""Metres. No hall is larger, but a link drawn in millimetres is."""


class MeshReader:
    """Relative paths and packages are looked for from `urdf`'s folder, or else from the current one."""

    def __init__(self, urdf: str = "") -> None:
        self._urdf = Path(urdf or "robot_description").absolute()
        self._solids: dict[str, Solid] = {}

    def __call__(self, mesh: Mesh) -> Solid:
        if mesh.filename not in self._solids:
            self._solids[mesh.filename] = read_mesh(self.find(mesh.filename))
        solid = self._solids[mesh.filename].scaled(np.array(mesh.scale))
        if not 0 < (size := np.ptp(solid.vertices, axis=0).max()) <= _LARGEST:
            raise InputError(
                f"The collision mesh {mesh.filename} is {size:.4g} m across. Check its scale: a mesh in "
                'millimetres needs scale="0.001 0.001 0.001".'
            )
        return solid

    def find(self, filename: str) -> Path:
        scheme, _, rest = filename.strip().rpartition("://")
        folders: Iterable[Path] = [self._urdf.parent]
        package, missing = "", None
        if scheme in ("package", "model"):
            package, _, rest = rest.lstrip("/").partition("/")
            folders, rest = package_folders(package, self._urdf), rest.lstrip("/")
        elif scheme not in ("", "file"):
            raise InputError(
                f"The collision mesh {filename} is not a local file. Save it, and name its path."
            )
        for folder in folders:
            for name in (rest, unquote(rest), rest.replace("\\", "/")):
                if os.path.isfile(folder / name):
                    return folder / name
            missing = missing or folder / rest
            if os.path.isfile(
                folder / "package.xml"
            ):  # It is the package; another copy may be another version.
                break
        if missing:
            raise InputError(f"The collision mesh {filename} is missing: there is no file {missing}.")
        raise InputError(
            f"The collision mesh {filename} is in the package '{package}', which was not found. Source its "
            "workspace, put it beside the URDF, or add its folder to ROS_PACKAGE_PATH."
        )


def read_mesh(path: Path) -> Solid:
    """All triangles of a file, in its own axes, as ROS reads them. Only COLLADA states a unit."""
    kind = path.suffix.lower().lstrip(".")
    if kind not in _FORMATS:
        raise InputError(f"The collision mesh {path} has an unknown format. Use {', '.join(_FORMATS)}.")
    data = read_bytes(path, MAX_MESH_BYTES)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            triangles = _collada(data) if kind == "dae" else _triangles(data, kind)
    except ImportError as error:
        raise InputError(f"Reading {path} needs a library that is missing ({error}). {INSTALL}") from error
    except Exception as error:  # The readers raise all kinds for a damaged file.
        raise InputError(
            f"The collision mesh {path} cannot be read: {str(error)[:200]}. Export it again."
        ) from error
    if not len(triangles) or not np.isfinite(triangles).all():
        raise InputError(f"The collision mesh {path} is empty, cut short or damaged. Export it again.")
    if len(triangles) > MAX_TRIANGLES:
        raise InputError(
            f"The collision mesh {path} has more than the limit of {MAX_TRIANGLES:,} triangles. Simplify it."
        )
    vertices, faces = np.unique(triangles.reshape(-1, 3) + 0.0, axis=0, return_inverse=True)
    return Solid(vertices, faces.reshape(-1, 3))


def _triangles(data: bytes, kind: str) -> np.ndarray:
    """(F, 3, 3)."""
    import trimesh

    if kind == "obj" or (kind == "stl" and not _is_binary_stl(data)):
        data = _plain_text(data, kind)
    scene = trimesh.load_scene(io.BytesIO(data), file_type=kind, process=False, skip_materials=True)
    found = [np.empty((0, 3, 3))]
    for node in scene.graph.nodes_geometry:
        pose, name = scene.graph[node]
        if isinstance(mesh := scene.geometry[name], trimesh.Trimesh) and len(mesh.faces):
            found.append(mesh.vertices[mesh.faces] @ pose[:3, :3].T + pose[:3, 3])
    return np.concatenate(found)


def _is_binary_stl(data: bytes) -> bool:
    """A header of 80 bytes, a count, and 50 bytes for each triangle. It too may begin with "solid"."""
    return len(data) == 84 + 50 * int.from_bytes(data[80:84], "little")


def _plain_text(data: bytes, kind: str) -> bytes:
    """ASCII with single spaces and plain line ends. trimesh drops lines of other forms without a word."""
    try:
        text = decode(data, "it")[0].lstrip(BOM)
    except InputError as error:
        raise ValueError("it is cut short, or of another format") from error
    lines = [" ".join(line.split()) for line in text.splitlines() if line.strip()]
    if kind == "stl" and lines and not lines[-1].lower().startswith("endsolid"):
        raise ValueError("it is cut short, or of another format")
    return "\n".join([*lines, ""]).encode("ascii", "replace")


def _collada(data: bytes) -> np.ndarray:
    """(F, 3, 3). As in ROS, the unit counts and the up axis does not. A broken material does no harm."""
    import collada

    document = collada.Collada(
        io.BytesIO(data), ignore=[collada.common.DaeBrokenRefError], validate_output=False
    )
    found = [np.empty((0, 3, 3))]
    for geometry in document.scene.objects("geometry"):
        for primitive in geometry.primitives():
            mesh = primitive.triangleset() if hasattr(primitive, "triangleset") else primitive
            if isinstance(mesh, collada.triangleset.BoundTriangleSet) and len(mesh):
                found.append(mesh.vertex[mesh.vertex_index])
    return np.concatenate(found) * (document.assetInfo.unitmeter or 1.0)
