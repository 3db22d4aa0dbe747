"""Robot files in any encoding, and xacro without ROS."""

import numpy as np
import pytest
from support import shipped, shipped_path

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot, parse_robot

XACRO = '<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro">{}</robot>'
MACRO = """<xacro:macro name="arm" params="length"><!-- Länge --><link name="base"/>
<link name="a"><visual><geometry>
<mesh filename="file://$(find absent_meshes)/a.stl"/></geometry></visual></link>
<joint name="j" type="continuous"><parent link="base"/><child link="a"/>
<origin xyz="${2 * length} 0 0"/></joint>
</xacro:macro>"""
CELL = '<xacro:include filename="$(find arm_description)/urdf/arm.xacro"/><xacro:arm length="$(arg length)"/>'


@pytest.mark.parametrize(
    ("declared", "encoding", "mark", "comment"),
    [
        ("UTF-8", "utf-8", "\ufeff", "Größe"),
        ("UTF-16", "utf-16-le", "\ufeff", "Größe"),
        ("UTF-16", "utf-16-be", "", "Größe"),
        ("ISO-8859-1", "latin-1", "", "Größe"),
        ("UTF-8", "cp1252", "", "Größe €"),
        ("UTF-16", "utf-8", "", "Größe"),
        ("Shift_JIS", "shift_jis", "", "ロボット"),
    ],
)
def test_the_users_bytes_come_back(tmp_path, declared, encoding, mark, comment):
    body = shipped_path("scara").read_text().partition("?>")[2].replace("\n", "\r\n")
    data = f'{mark}<?xml version="1.0" encoding="{declared}"?><!-- {comment} -->{body}'.encode(encoding)
    (tmp_path / "arm.urdf").write_bytes(data)
    robot = load_robot(tmp_path / "arm.urdf")
    assert robot.text.encode(robot.encoding) == data
    assert comment in robot.text
    np.testing.assert_array_equal(robot.chain.links, shipped("scara").chain.links)


def test_blank_lines_before_the_declaration():
    assert parse_robot("\n  " + shipped("scara").text).text == shipped("scara").text


def test_a_path_and_xml_are_not_mistaken_for_each_other():
    with pytest.raises(InputError, match="got the path"):
        parse_robot(str(shipped_path("scara")))
    with pytest.raises(InputError, match="got XML text"):
        load_robot(shipped("scara").text)
    with pytest.raises(InputError, match="takes no arguments"):
        load_robot(f"{shipped_path('scara')} a:=1")


@pytest.fixture
def cell(tmp_path):
    """Two packages in a workspace; one lies in a folder with another name."""
    package = tmp_path / "src" / "vendor-main"
    (package / "urdf").mkdir(parents=True)
    (package / "package.xml").write_text("<package><name>arm_description</name></package>")
    (package / "urdf" / "arm.xacro").write_text(XACRO.format(MACRO), encoding="utf-8")
    path = tmp_path / "src" / "my cell" / "urdf" / "cell.urdf.xacro"
    path.parent.mkdir(parents=True)
    path.write_text(XACRO.format(CELL))
    return path


def test_xacro_with_a_package_and_an_argument(cell, tmp_path):
    robot = load_robot(f"{cell} length:=0.25")
    assert robot.chain.joints[0].origin[0, 3] == 0.5
    assert "package://absent_meshes/a.stl" in robot.text and "file://" not in robot.text
    (tmp_path / "expanded.urdf").write_text(robot.text, encoding="utf-8")
    assert load_robot(tmp_path / "expanded.urdf").text == robot.text


@pytest.mark.parametrize(
    "use", ['<xacro:include filename="$(arg limits)"/>', '<a b="${xacro.load_yaml(file)}"/>']
)
def test_an_empty_file_argument_is_named(cell, use):
    declared = '<xacro:arg name="limits" default=""/><xacro:property name="file" value="$(arg limits)"/>'
    cell.write_text(XACRO.format(declared + use))
    with pytest.raises(InputError, match=r"a file name is empty.*limits:=VALUE"):
        load_robot(cell)
    with pytest.raises(InputError, match="is a folder, but a file is needed"):
        load_robot(f"{cell} limits:={cell.parent}")


def test_xacro_messages(cell):
    with pytest.raises(InputError, match="length:=VALUE"):
        load_robot(cell)
    with pytest.raises(InputError, match="got xacro"):
        parse_robot(cell.read_text())
    cell.write_text(XACRO.format(CELL.replace("arm_description", "nowhere_description")))
    with pytest.raises(InputError, match="package 'nowhere_description' was not found"):
        load_robot(cell)
    cell.write_text(XACRO.format("<xacro:leg/>"))
    with pytest.raises(InputError, match="unknown macro name: xacro:leg"):
        load_robot(cell)
