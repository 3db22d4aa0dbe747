from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from robocal_ros.errors import InputError
from robocal_ros.io.storage.shelf import Shelf


@pytest.mark.parametrize("name", ["..", "../x", "/tmp/x", "a/b", "a\n", ".hidden", "a\0", "~", "x" * 65])
def test_names_that_are_paths_are_refused(tmp_path, name):
    for use in (Shelf(tmp_path).new, Shelf(tmp_path).find):
        with pytest.raises(InputError, match="cannot name"):
            use(name)


@given(st.text("a./\\-~", max_size=6))
def test_no_name_leads_out_of_the_folder(tmp_path_factory, name):
    folder = tmp_path_factory.getbasetemp().resolve()
    with suppress(InputError):
        assert Shelf(folder).new(name).resolve().parent == folder / "calibrations"


def test_links_are_not_followed(tmp_path):
    (tmp_path / "outside").mkdir()
    (tmp_path / "data/calibrations/real").mkdir(parents=True)
    (tmp_path / "data/calibrations/linked").symlink_to(tmp_path / "outside")
    (tmp_path / "data/calibrations/real/calibration.yaml").symlink_to(tmp_path / "outside/calibration.yaml")
    for name in ("linked", "real"):
        with pytest.raises(InputError, match="link"):
            Shelf(tmp_path / "data").find(name)


def test_a_name_is_used_once(tmp_path):
    shelf = Shelf(tmp_path)
    shelf.new("").mkdir(parents=True)
    shelf.new("").mkdir()
    shelf.new("mine").mkdir()
    with pytest.raises(InputError, match="already"):
        shelf.new("mine")
