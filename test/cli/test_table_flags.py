import argparse

import pytest

from robocal_ros.cli.flags.tables import add_table_flags, table_options
from robocal_ros.io.tables.read import TableOptions


def parse(*words):
    parser = argparse.ArgumentParser()
    add_table_flags(parser)
    return table_options(parser.parse_args([str(word) for word in words]))


def test_no_flags_give_the_default_options():
    assert parse() == TableOptions()


def test_flags_outrank_the_file(tmp_path):
    path = tmp_path / "table.yaml"
    path.write_text(
        "length_unit: Millimetres\nangle_unit: deg\ncolumns: {joints: 1-6, position: 7-9, time: }"
    )
    options = parse("--table-config", path, "--angle-unit", "rad", "--column", "position=a,b,c")
    assert options == TableOptions(
        "mm", "rad", columns={"joints": ["1-6"], "position": ["a", "b", "c"], "time": ["none"]}
    )


def test_a_malformed_column_flag(capsys):
    with pytest.raises(SystemExit):
        parse("--column", "x")
    assert "MEANING=COLUMNS" in capsys.readouterr().err
