"""Meshes and SRDFs as vendors ship them, against Pinocchio's reading of the same files."""

import sys

import numpy as np
import pytest
from cell_support import coal, fixture, shaped_arm, vendor_folder, with_fixtures
from support import package_file

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.robots.meshes import MeshReader, read_mesh
from robocal_ros.io.robots.scene import load_scene, parse_boxes
from robocal_ros.io.robots.srdf import read_allowed_pairs
from robocal_ros.kinematics.tree import Mesh

UR5 = vendor_folder("ur5_robot")
FOREARM = UR5 / "ur_description/meshes/ur5/collision/forearm.stl"
TETRAHEDRON = "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n"
TRIANGLE = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 2 3\nendloop\nendfacet\n"


def smallest(pattern):
    return min(
        package_file("rtbdata", "").rglob(pattern),
        key=lambda path: (path.stat().st_size < 20_000, path.stat().st_size),
    )


@pytest.mark.parametrize("find", [lambda: FOREARM, lambda: smallest("*.dae"), lambda: smallest("*.obj")])
def test_a_mesh_has_the_extent_that_assimp_finds(find):
    solid, theirs = read_mesh(find()), coal().MeshLoader().load(str(find())).vertices()
    for end in (np.min, np.max):
        np.testing.assert_allclose(end(solid.vertices, axis=0), end(theirs, axis=0), rtol=1e-5, atol=1e-6)


def test_collada_gives_its_unit_and_its_nodes_places_but_not_its_up_axis(tmp_path):
    (
        path := tmp_path / "part.DAE"
    ).write_text("""<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema">
      <asset><unit meter="0.001" name="mm"/><up_axis>Y_UP</up_axis></asset>
      <library_geometries><geometry id="g"><mesh><source id="p">
        <float_array id="a" count="12">0 0 0 100 0 0 100 200 0 0 200 0</float_array><technique_common>
        <accessor source="#a" count="4" stride="3">
        <param name="X" type="float"/><param name="Y" type="float"/>
        <param name="Z" type="float"/></accessor></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
        <polylist count="1"><input semantic="VERTEX" source="#v" offset="0"/><vcount>4</vcount><p>0 1 2 3</p>
        </polylist></mesh></geometry></library_geometries>
      <library_visual_scenes><visual_scene id="s"><node><translate>0 0 300</translate>
        <instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
      <scene><instance_visual_scene url="#s"/></scene></COLLADA>""")
    solid = read_mesh(path)
    assert len(solid.faces) == 2
    np.testing.assert_allclose(solid.vertices.max(axis=0), [0.1, 0.2, 0.3], rtol=1e-6)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("name", "text", "faces"),
    [("a.obj", "# Träger\n" + TETRAHEDRON, 4), ("a.STL", f"solid Träger\n{TRIANGLE}endsolid\n", 1)],
)
def test_text_meshes_in_any_encoding_and_spacing(tmp_path, encoding, name, text, faces):
    (tmp_path / name).write_bytes(text.replace(" ", " \t").replace("\n", " \r\n  ").encode(encoding))
    solid = read_mesh(tmp_path / name)
    assert (len(solid.faces), solid.vertices.max(axis=0).tolist()) == (faces, [1, 2, 3])


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.stl", b""),
        ("a.stl", FOREARM.read_bytes()[:5000]),
        ("a.stl", f"solid a\n{TRIANGLE}{TRIANGLE[:40]}".encode()),
        ("a.stl", b"version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 52584\n"),
        ("a.obj", TETRAHEDRON.replace("3\nf", "nan\nf", 1).encode()),
        ("a.dae", b"<COLLADA"),
        ("a.step", b"ISO-10303-21;"),
    ],
    ids=range(7),
)
def test_a_damaged_mesh_is_refused_by_name(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=f"collision mesh .*{name}"):
        read_mesh(tmp_path / name)


def test_meshes_are_found_by_package_file_and_relative_path(tmp_path, monkeypatch):
    folder = tmp_path / "install/share/cell/my meshes"
    folder.mkdir(parents=True)
    (folder / "a.obj").write_text(TETRAHEDRON)
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path / "install"))
    read = MeshReader(str(tmp_path / "install/cell.urdf"))
    for name in ("package://cell/my meshes/a.obj", (folder / "a.obj").as_uri(), "share/cell/my meshes/a.obj"):
        assert read(Mesh(name, (1, 0.5, -1))).vertices.sum(axis=0).tolist() == [1, 1, -3]
    for name, scale, words in [
        ("package://gone/a.obj", 1, "package 'gone', which was not found"),
        ("package://cell/b.obj", 1, "there is no file"),
        ("https://robot.invalid/a.obj", 1, "not a local file"),
        ("package://cell/my meshes/a.obj", 1000, "millimetres"),
    ]:
        with pytest.raises(InputError, match=words):
            read(Mesh(name, (scale,) * 3))


def test_a_package_inside_a_folder_of_its_own_name():
    urdf = vendor_folder("abb_irb4600_40_255") / "urdf/robot_description.urdf"
    assert len(load_scene(load_robot(urdf, tip="tool0")).parts) == 7


@pytest.mark.parametrize("library", ["fcl", "trimesh"])
def test_a_missing_library_is_named(monkeypatch, library):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match="pip install python-fcl trimesh"):
        load_scene(load_robot(UR5 / "urdf/robot_description.urdf", tip="tool0"))


def test_an_srdf_lets_the_tool_touch_a_brush_and_nothing_else(tmp_path):
    brush = fixture("brush", (0.95, 0, 1.17), '<box size="0.2 0.1 0.1"/>')
    (tmp_path / "cell.urdf").write_text(with_fixtures(shaped_arm(), brush))
    robot, srdf, home = (
        load_robot(tmp_path / "cell.urdf", tip="tool0"),
        tmp_path / "cell.srdf",
        np.zeros((1, 6)),
    )
    everything = '<robot name="a"><disable_default_collisions link="brush"/>{}</robot>'
    srdf.write_text(everything.format(""))
    assert load_scene(robot, srdf=str(srdf)).clear(home)[0] and not load_scene(robot).clear(home)[0]
    srdf.write_text(everything.format('<enable_collisions link1="link_5" link2="brush"/>'))
    assert load_scene(robot, srdf=str(srdf)).objections(home)[0] == "link_5 near brush"


def test_a_vendors_srdf_is_read_and_the_wrong_file_is_refused():
    urdf, srdf = UR5 / "urdf/robot_description.urdf", str(UR5 / "robot_description_semantic.srdf")
    links = load_robot(urdf, tip="tool0").tree.links
    assert {"forearm_link", "upper_arm_link"} in read_allowed_pairs(srdf, links)
    with pytest.raises(InputError, match="another robot"):
        read_allowed_pairs(srdf, ["link_1", "link_2"])
    with pytest.raises(InputError, match="not an SRDF"):
        read_allowed_pairs(str(urdf), links)


def test_boxes_as_a_parameter():
    assert parse_boxes(" 0,0,0,1,1,1; -1 2 3 4 5 6;", "it").shape == (2, 2, 3)
    for text in ("0,0,0,1,1", "0,0,0,1,1,1,0,0,0,1,1,1", "a", "0,0,0,500,1,1", "0,0,0,nan,1,1"):
        with pytest.raises(InputError):
            parse_boxes(text, "it")
