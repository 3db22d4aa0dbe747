"""The whole tree of a URDF, with its collision shapes."""

import re

import numpy as np
import pytest
from support import package_file
from urdf_text import joint, urdf

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot, parse_robot
from robocal_ros.kinematics.tree import Box, Cylinder, Mesh, Sphere


def with_shapes(*shapes, origin=""):
    collisions = "".join(f"<collision>{origin}<geometry>{shape}</geometry></collision>" for shape in shapes)
    text = urdf(joint("base", "a")).replace('<link name="a"/>', f'<link name="a">{collisions}</link>')
    return parse_robot(text)


def test_every_link_and_shape_lies_where_pinocchio_puts_it():
    import pinocchio as pin

    robot = load_robot(package_file("rtbdata", "xacro/qut_frankie_description/robots/panda_arm.urdf.xacro"))
    shape = '<origin xyz="0.1 0.2 0" rpy="1 2 3"/><geometry><sphere radius="0.1"/></geometry>'
    text = re.sub(r"<collision>.*?</collision>", f"<collision>{shape}</collision>", robot.text, flags=re.S)
    tree, model = parse_robot(text).tree, pin.buildModelFromXML(text)
    shapes = pin.buildGeomFromUrdfString(model, text, pin.GeometryType.COLLISION)
    data, placed = model.createData(), pin.GeometryData(shapes)
    pin.updateGeometryPlacements(model, data, shapes, placed, pin.neutral(model))
    assert sum(len(link.collisions) for link in tree.links.values()) == shapes.ngeoms > 5
    for name, link in tree.links.items():
        root_from_link = np.linalg.multi_dot([np.eye(4), np.eye(4), *(j.origin for j in tree.path(name))])
        for i, collision in enumerate(link.collisions):
            expected = placed.oMg[shapes.getGeometryId(f"{name}_{i}")].homogeneous
            np.testing.assert_allclose(root_from_link @ collision.link_from_shape, expected, atol=1e-12)


def test_each_kind_of_shape():
    robot = with_shapes(
        '<box size="1 2 3"/>',
        '<cylinder radius="0.1" length="0.5"/>',
        '<sphere radius="0.2"/>',
        '<mesh filename="package://arm/a &amp; b.stl"/>',
        '<mesh filename="a.stl" scale="0.001 -0.001 0.001"/>',
    )
    assert [each.shape for each in robot.tree.links["a"].collisions] == [
        Box((1, 2, 3)),
        Cylinder(0.1, 0.5),
        Sphere(0.2),
        Mesh("package://arm/a & b.stl", (1, 1, 1)),
        Mesh("a.stl", (0.001, -0.001, 0.001)),
    ]
    assert robot.tree.links["base"].joint is None and robot.tree.links["a"].joint.upper == 2


def test_a_capsule_is_a_cylinder_between_two_spheres():
    origin = f'<origin xyz="1 0 0" rpy="0 {np.pi / 2} 0"/>'
    parts = with_shapes('<capsule radius="0.1" length="0.5"/>', origin=origin).tree.links["a"].collisions
    assert [part.shape for part in parts] == [Cylinder(0.1, 0.5), Sphere(0.1), Sphere(0.1)]
    centres = [part.link_from_shape[:3, 3] for part in parts]
    np.testing.assert_allclose(centres, [[1, 0, 0], [0.75, 0, 0], [1.25, 0, 0]], atol=1e-15)


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        ("<cone/>", "one of: box"),
        ('<box size="1 2"/>', "3 numbers"),
        ('<cylinder radius="1"/>', "no length"),
        ('<sphere radius="-1"/>', "negative"),
        ("<mesh/>", "no filename"),
    ],
)
def test_a_flawed_shape_is_refused_but_leaves_the_chain_readable(shape, message):
    robot = with_shapes(shape)
    assert robot.joint_names == ("to_a",)
    with pytest.raises(InputError, match=f"In link 'a'.*{message}"):
        _ = robot.tree
