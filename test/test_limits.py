"""Files beyond the limits are refused, in a process that has 1 GB of address space and a minute."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
from openpyxl import Workbook

from robocal_ros import limits

READ_ALL = """
import json, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import load_table_options, read_points
from robocal_ros.io.robots import load as robot
robot.MAX_XACRO_SECONDS = 1
readers = dict(csv=read_points, xlsx=read_points, urdf=load_robot, xacro=load_robot, yaml=load_table_options)
for path in sys.argv[1:]:
    try:
        readers[path.rpartition(".")[2]](path)
        print(json.dumps("accepted"))
    except (InputError, MemoryError, RecursionError) as error:
        print(json.dumps(repr(error)))
"""
XACRO = '<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro">{}</robot>'
LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(10))
DOUBLING = "".join(
    f'<xacro:macro name="m{i + 1}"><xacro:m{i}/><xacro:m{i}/></xacro:macro>' for i in range(40)
)


def long_arm(count, kind):
    joint = '<link name="{1}"/><joint name="{1}" type="{2}"><parent link="{0}"/><child link="{1}"/></joint>'
    return (
        '<robot><link name="0"/>' + "".join(joint.format(i, i + 1, kind) for i in range(count)) + "</robot>"
    )


def sparse(size):
    def write(path):
        with open(path, "wb") as file:
            file.truncate(size)

    return write


def workbook(rows, start=""):
    """A workbook whose sheet holds these pieces of XML."""

    def write(path):
        Workbook().save(path.with_suffix(".zip"))
        sheet = "xl/worksheets/sheet1.xml"
        with (
            zipfile.ZipFile(path.with_suffix(".zip")) as old,
            zipfile.ZipFile(path, "w", 8, compresslevel=1) as new,
        ):
            for name in set(old.namelist()) - {sheet}:
                new.writestr(name, old.read(name))
            opening = (
                '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
            )
            with new.open(sheet, "w") as file:
                for piece in (start, opening, *rows(), "</sheetData></worksheet>"):
                    file.write(piece.encode())

    return write


def text(make):
    return lambda path: path.write_text(make())


FILES = {
    "size.csv": sparse(limits.MAX_TABLE_BYTES + 1),
    "rows.csv": text(lambda: "x,y,z\n" + "1,2,3\n" * (limits.MAX_ROWS + 1000)),
    "columns.csv": text(lambda: "1," * 5000),
    "cells.csv": text(lambda: "x,y,z" + ",a" * 1000 + "\n" + "1,2,3\n" * 50_000),
    "line.csv": text(lambda: "1" * 10**7),
    "name.csv": text(lambda: f"name,x,y,z\n{'a' * 60_000},1,2,3\n" + "b,1,2,3\n" * 20_000),
    "packed.xlsx": workbook(lambda: [" " * 2**20] * (1 + limits.MAX_SHEET_BYTES // 2**20)),
    "far_row.xlsx": workbook(lambda: ['<row r="2000000000"><c><v>1</v></c></row>']),
    "far_column.xlsx": workbook(lambda: ['<row r="1"><c r="XFD1"><v>1</v></c></row>']),
    "wide_row.xlsx": workbook(lambda: ["<row>", "<c/>" * 11 * 10**6, "</row>"]),
    "entities.xlsx": workbook(lambda: ["<row><c><v>&e10;</v></c></row>"], f"<!DOCTYPE w [{LAUGHS}]>"),
    "size.urdf": sparse(limits.MAX_TEXT_BYTES + 1),
    "nesting.urdf": text(lambda: "<robot>" + "<a>" * 10**5),
    "tags.urdf": text(lambda: "<robot>" + "<a/>" * 2 * 10**6 + "</robot>"),
    "entities.urdf": text(lambda: f'<!DOCTYPE robot [{LAUGHS}]><robot name="&e10;"/>'),
    "repeated.urdf": text(
        lambda: f'<!DOCTYPE robot [<!ENTITY a "{"a" * 10**5}">]><robot name="{"&a;" * 10**5}"/>'
    ),
    "external.urdf": text(lambda: '<!DOCTYPE robot [<!ENTITY a SYSTEM "name.csv">]><robot>&a;</robot>'),
    "joints.urdf": text(lambda: long_arm(limits.MAX_JOINTS + 1, "continuous")),
    "links.urdf": text(lambda: long_arm(limits.MAX_LINKS, "fixed")),
    "doubling.xacro": text(
        lambda: XACRO.format(f'<xacro:macro name="m0"><a/></xacro:macro>{DOUBLING}<xacro:m40/>')
    ),
    "endless.xacro": text(lambda: XACRO.format('<xacro:include filename="endless.xacro"/>')),
    "memory.xacro": text(lambda: XACRO.format("""<xacro:if value="1"><a b="${'x' * 10**10}"/></xacro:if>""")),
    "nesting.yaml": text(lambda: "- " * 30_000),
    "aliases.yaml": text(
        lambda: "a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60))
    ),
    "alias_depth.yaml": text(
        lambda: "a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(900))
    ),
}


@pytest.fixture(scope="module")
def messages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("limits")
    for name, write in FILES.items():
        write(folder / name)
    command, env = [sys.executable, "-c", READ_ALL, *FILES], os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    result = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, timeout=60)
    assert result.returncode == 0, result.stderr
    return dict(zip(FILES, map(json.loads, result.stdout.splitlines())))


@pytest.mark.parametrize("name", FILES)
def test_is_refused(messages, name):
    assert messages[name].startswith("InputError") and "limit" in messages[name]
