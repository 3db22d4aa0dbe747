import argparse
import os
import subprocess
import sys

import pytest
from support import shipped_path

from robocal_ros.cli.main import COMMANDS, _parser

URDF = shipped_path("industrial6")


def two_values(action):
    """Two different words that a flag accepts, or fewer if it has no two."""
    words = action.choices or [
        "1",
        "2",
        "0.5",
        "a",
        "b",
        *(",".join(digit * n) for n in (3, 6) for digit in "12"),
    ]
    accepted = []
    for word in words:
        try:
            (action.type or str)(word)
        except (argparse.ArgumentTypeError, ValueError):
            continue
        accepted.append(word)
    return accepted[:2]


@pytest.mark.parametrize("command", COMMANDS)
def test_no_repeated_flag_loses_a_value_in_silence(robocal, command):
    parser = _parser(command)._subparsers._group_actions[0].choices[command]
    collecting = (argparse._AppendAction, argparse._ExtendAction)
    flags = [
        a for a in parser._actions if a.option_strings and a.nargs != 0 and not isinstance(a, collecting)
    ]
    tried = [(action.option_strings[0], values) for action in flags if len(values := two_values(action)) == 2]
    assert tried
    for flag, (first, second) in tried:
        result = robocal(command, flag, first, f"{flag}={second}", "--help")
        assert f"warning: {flag} is given twice" in result.err


def test_the_last_value_counts_and_the_same_twice_needs_no_warning(robocal):
    result = robocal("simulate", "--urdf", URDF, "--count", 9, "--count", 3, "--urdf", URDF)
    assert result.out.count("\n") == 4
    assert result.err == "warning: --count is given twice, but takes one value: 3 is used, and 9 is not.\n"


def test_one_meaning_for_two_sets_of_columns_is_pointed_out(robocal):
    columns = ("--column", "position=7-9", "--column", "position=10-12")
    result = robocal("base-frame", "samples.csv", "--urdf", URDF, *columns)
    assert "10-12 is used, and 7-9 is not. Several reflectors" in result.err


@pytest.mark.parametrize("encoding", ["", "latin-1"])
def test_tables_are_utf8_and_text_prints_in_any_locale(robocal, tmp_path, encoding):
    samples, table, cal = tmp_path / "samples.csv", tmp_path / "path.csv", tmp_path / "cal"
    robocal("simulate", "--urdf", URDF, "--count", 30, "--out", samples)
    robocal("calibrate", samples, "--urdf", URDF, "--model", "geometric", "--no-report", "--out", cal)
    header = ",".join(f"joint_{i}" for i in range(1, 7))
    table.write_text(f"{header},label\n0.2,0.3,0.2,0.3,1,0.2,Nähte 溶接\n", encoding="utf-8")
    script = (
        "import sys; from robocal_ros.cli.main import main; cal, table, samples = sys.argv[1:]; "
        "main(['tool', samples, '--calibration', cal]); sys.exit(main(['correct', cal, table]))"
    )
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": encoding}
    command = [sys.executable, "-c", script, cal, table, samples]
    done = subprocess.run(command, env=os.environ | locale, capture_output=True, check=True)
    assert b"Uncertainty (1" in done.stdout and done.stdout.endswith("Nähte 溶接\n".encode())


def test_a_node_can_set_the_blas_threads_before_numpy_is_loaded():
    script = "import sys, robocal_ros.nodes.__main__; print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
