"""Text in any encoding, and YAML as the safe loader of PyYAML has it."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from robocal_ros.errors import InputError
from robocal_ros.io.files.text import load_yaml, read_text

SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text()
TRICKY = st.sampled_from(["1e3", "1.5", "no", "null", "2025-01-31", "=", "<<", "007", "~", "*a"])
DATA = st.recursive(
    SCALARS | TRICKY,
    lambda inner: st.lists(inner) | st.dictionaries(st.text() | TRICKY, inner),
    max_leaves=20,
)


@given(DATA, st.booleans())
def test_what_pyyaml_writes_comes_back(data, flow):
    assert load_yaml(yaml.safe_dump(data, default_flow_style=flow), "it") == data


def test_aliases_and_merges():
    text = "a: &a {x: 1, y: 0x10}\nb: {<<: *a, x: 2.5e-3}\nc: [*a, *a]\n'<<': {z: 1}"
    assert load_yaml(text, "it") == yaml.safe_load(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: [2\nc: 3", "not valid YAML in line 3"),
        ("a:\n\tb: 1", "not tabs"),
        ("a: 1\na: 2", "'a' twice"),
        ("a: !!python/object/apply:os.getcwd []", "not plain data"),
        ("a: !!python/name:os.getcwd", "not plain data"),
        ("a: !!int x", "is no int"),
        ("a: &a [*a]", "refers to nothing"),
        ("? [1]\n: 2", "not a name"),
        ("a: 1\n---\nb: 2", "more than one"),
        ("a: \x01", "not valid YAML"),
    ],
)
def test_wrong_yaml(text, message):
    with pytest.raises(InputError, match=message):
        load_yaml(text, "it")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_encodings(tmp_path, encoding):
    (tmp_path / "a").write_bytes("höhe: 90°\n".encode(encoding))
    assert read_text(tmp_path / "a") == "höhe: 90°\n"
