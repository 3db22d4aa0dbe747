"""Cells with obstacles, and Pinocchio's collision geometry as the judge of moves in them."""

from importlib import import_module
from importlib.util import find_spec
from itertools import combinations, pairwise
from pathlib import Path

import numpy as np
from support import package_file, shipped

ALONG_X = "0 1.5707963 0"
ARM_SHAPES = {
    "base_link": [("0 0 0.15", "0 0 0", '<cylinder radius="0.18" length="0.3"/>')],
    "link_1": [("0.06 0 -0.03", "0 0 0", '<box size="0.34 0.24 0.26"/>')],
    "link_2": [("0 0 0.3", "0 0 0", '<cylinder radius="0.07" length="0.6"/>')],
    "link_3": [("0.06 0 0.07", "0 0 0", '<box size="0.3 0.16 0.22"/>')],
    "link_4": [("0.21 0 0", ALONG_X, '<cylinder radius="0.05" length="0.42"/>')],
    "link_5": [("0 0 0", "0 0 0", '<sphere radius="0.085"/>')],
    "link_6": [("0.005 0 0", ALONG_X, '<cylinder radius="0.035" length="0.04"/>')],
    "tool0": [("0.02 0.02 0.035", "0 0 0", '<box size="0.08 0.08 0.07"/>')],
}


def collision(xyz, rpy, geometry):
    return f'<collision><origin xyz="{xyz}" rpy="{rpy}"/><geometry>{geometry}</geometry></collision>'


def fixture(name, xyz, geometry, yaw=0.0, parent="base_link"):
    """A link with one shape, fixed to its parent."""
    shape = collision(" ".join(f"{x:.4f}" for x in xyz), f"0 0 {yaw:.4f}", geometry)
    ends = f'<parent link="{parent}"/><child link="{name}"/>'
    return f'<link name="{name}">{shape}</link><joint name="{name}_mount" type="fixed">{ends}</joint>'


def with_fixtures(text, *fixtures):
    return text.replace("</robot>", "\n".join([*fixtures, "</robot>"]))


def shaped_arm():
    """The text of industrial6 with a primitive on each link."""
    text = shipped("industrial6").text.replace('<link name="tool0"/>', '<link name="tool0"></link>')
    for link, shapes in ARM_SHAPES.items():
        opening = f'<link name="{link}">'
        text = text.replace(opening, opening + "".join(collision(*shape) for shape in shapes))
    return text


def furniture(seed, size=1.0, parent="base_link"):
    """A table, a pillar, a wall and a 2 mm cable, at seeded places around an arm of 1.5 m times `size`."""
    rng = np.random.default_rng(seed)
    bearings = rng.uniform(-0.5, 0.5, 4) + rng.permutation([0.0, 1.6, 3.1, -1.6])
    distances = size * rng.uniform([0.8, 0.6, 0.8, 0.6], [1.1, 1.0, 1.2, 1.1])
    top = rng.uniform(0.3, 0.6)
    things = [
        ("table", top / 2, f'<box size="{0.6 * size} {size} {top * size}"/>'),
        ("pillar", 1.25, f'<cylinder radius="{rng.uniform(0.05, 0.12) * size}" length="{2.5 * size}"/>'),
        ("wall", 1.25, f'<box size="0.01 {3 * size} {2.5 * size}"/>'),
        ("cable", 1.25, f'<cylinder radius="0.001" length="{2.5 * size}"/>'),
    ]
    return [
        fixture(name, (r * np.cos(angle), r * np.sin(angle), z * size), geometry, angle, parent)
        for (name, z, geometry), r, angle in zip(things, distances, bearings)
    ]


def cell_urdf(seed):
    return with_fixtures(shaped_arm(), *furniture(seed))


def vendor_folder(name):
    """Holds urdf/robot_description.urdf, robot_description_semantic.srdf and the package with the meshes."""
    return package_file("compas_fab", f"data/robot_library/{name}")


def vendor_cell(name, seed, size):
    text = (vendor_folder(name) / "urdf/robot_description.urdf").read_text()
    return with_fixtures(text, *furniture(seed, size))


def coal():
    """Pinocchio's collision library, which had another name in the releases that go with numpy 1.26."""
    return import_module("coal" if find_spec("coal") else "hppfcl")


class Judge:
    """Pinocchio's reading of a URDF file. It checks all pairs of shapes but those of adjacent links.

    Fixtures are checked against every link that moves. `boxes` are pairs of corners in the root link.
    """

    def __init__(self, path, joint_names, packages=(), boxes=(), srdf=None):
        import pinocchio as pin

        self.pin, self.model = pin, pin.buildModelFromUrdf(str(path))
        folders = [str(folder) for folder in (*packages, Path(path).parent)]
        self.shapes = pin.buildGeomFromUrdf(self.model, str(path), pin.COLLISION, package_dirs=folders)
        for low, high in np.reshape(boxes, (-1, 2, 3)):
            place = pin.SE3(np.eye(3), (low + high) / 2)
            box = coal().Box(*(high - low))
            arguments = (box, place) if pin.__version__.startswith("2.") else (place, box)
            self.shapes.addGeometryObject(pin.GeometryObject("box", 0, 0, *arguments))
        self.names = [shape.name for shape in self.shapes.geometryObjects]
        joints = [shape.parentJoint for shape in self.shapes.geometryObjects]
        for a, b in combinations(range(len(joints)), 2):
            (low, lower_name), (high, _) = sorted([(joints[a], self.names[a]), (joints[b], self.names[b])])
            is_fixture = low == 0 and "link" not in lower_name
            if low != high and (is_fixture or self.model.parents[high] != low):
                self.shapes.addCollisionPair(pin.CollisionPair(a, b))
        if srdf:
            pin.removeCollisionPairs(self.model, self.shapes, str(srdf))
        self.data, self.state = self.model.createData(), pin.GeometryData(self.shapes)
        self.frame_parameters = [self.model.joints[self.model.getJointId(name)].idx_q for name in joint_names]

    def allow_permanent_contacts(self):
        """Leave out the pairs that touch in all of 500 random poses, and return their names."""
        limits = self.model.lowerPositionLimit, self.model.upperPositionLimit
        always = np.ones(len(self.shapes.collisionPairs), bool)
        for q in np.random.default_rng(7).uniform(*limits, (500, self.model.nq)):
            self.pin.computeCollisions(self.model, self.data, self.shapes, self.state, q, False)
            always &= [result.isCollision() for result in self.state.collisionResults]
        pairs = [
            (pair.first, pair.second) for pair, touch in zip(self.shapes.collisionPairs, always) if touch
        ]
        for pair in pairs:
            self.shapes.removeCollisionPair(self.pin.CollisionPair(*pair))
        self.state = self.pin.GeometryData(self.shapes)
        return [(self.names[a], self.names[b]) for a, b in pairs]

    def _full(self, q):
        full = self.pin.neutral(self.model)
        full[self.frame_parameters] = q
        return full

    def contact(self, q):
        """The names of two shapes that touch in this pose, or None."""
        if not self.pin.computeCollisions(
            self.model, self.data, self.shapes, self.state, self._full(q), True
        ):
            return None
        results = zip(self.shapes.collisionPairs, self.state.collisionResults)
        pair = next(pair for pair, result in results if result.isCollision())
        return self.names[pair.first], self.names[pair.second]

    def gaps(self, q):
        """The distance of each pair of shapes, by their names."""
        self.pin.computeDistances(self.model, self.data, self.shapes, self.state, self._full(q))
        results = zip(self.shapes.collisionPairs, self.state.distanceResults)
        return {(self.names[p.first], self.names[p.second]): result.min_distance for p, result in results}

    def contacts(self, rows, step=0.004):
        """For each straight move between rows that touches something, its number and the pair."""
        found = {}
        for move, (a, b) in enumerate(pairwise(rows)):
            poses = np.linspace(a, b, 2 + int(np.abs(b - a).max() / step))
            if pair := next(filter(None, map(self.contact, poses)), None):
                found[move] = pair
        return found


def contacts(urdf_path, rows, **options):
    """The moves of industrial6 that touch something; empty if none does."""
    return Judge(urdf_path, shipped("industrial6").joint_names, **options).contacts(np.asarray(rows))
