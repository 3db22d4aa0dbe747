import shutil

import numpy as np
import pytest
from image_support import BOARD, LENS, image_rig
from support import shipped_path

from robocal_ros.io.camera.camera_info import load_camera_info
from robocal_ros.io.camera.images import rendered_files
from robocal_ros.vision.decoding import from_compressed, to_png

URDF = ("--urdf", shipped_path("industrial6"))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder, rig = tmp_path_factory.mktemp("run"), image_rig()
    poses = rig.poses(24)
    names, files = rendered_files(rig.camera_from_board(poses), np.random.default_rng(0))
    (folder / "images").mkdir()
    for name, data in files.items():
        (folder / name).write_bytes(data)
    header = ",".join([*poses.joint_names, "image"])
    rows = [",".join([*map(str, q), name]) for q, name in zip(poses.q, names)]
    for name, part in (("train.csv", rows[:21]), ("test.csv", rows[21:])):
        (folder / name).write_text("\n".join([header, *part]))
    return folder


def test_bad_images_are_named_and_the_others_calibrate_and_validate(robocal, run, tmp_path):
    folder, out = shutil.copytree(run, tmp_path / "run"), tmp_path / "cal"
    images = sorted((folder / "images").iterdir())
    images[1].unlink()
    images[3].write_bytes(images[3].read_bytes()[:5000])
    images[5].write_bytes(to_png(np.full((960, 1280), 90, np.uint8)))
    images[7].write_bytes(to_png(from_compressed(images[7].read_bytes())[:950]))
    done = robocal("calibrate", folder / "train.csv", *URDF, "--out", out)
    assert done.code == 0, done.err
    for row, words in ((2, "no file"), (4, "cannot be read"), (6, "not found"), (8, "1280x950 pixels")):
        assert any(f"Row {row} is left out" in line and words in line for line in done.err.splitlines())
    assert "17 poses" in done.out and "eprojection" in done.out
    assert load_camera_info(out / "camera_info.yaml").values[:4] == pytest.approx(LENS.values[:4], abs=2)
    checked = robocal("validate", out, folder / "test.csv", "--board", BOARD)
    assert checked.code == 0 and "eprojection" in checked.out


def test_a_users_own_camera_info_is_not_overwritten(robocal, run, tmp_path):
    (tmp_path / "camera_info.yaml").write_text("mine")
    given = ("--camera-info", run / "true_camera_info.yaml", "--model", "nominal")
    assert robocal("calibrate", run / "train.csv", *URDF, *given, "--out", tmp_path).code == 0
    assert (tmp_path / "camera_info.yaml").read_text() == "mine"
    assert load_camera_info(tmp_path / "calibrated_camera_info.yaml") == LENS


@pytest.mark.parametrize(
    ("board", "words"), [("9x6:28mm:6x6_250", "dictionary 4x4"), ("6x9:28mm", "columns and rows are swapped")]
)
def test_a_board_that_no_image_shows_is_explained(robocal, run, tmp_path, board, words):
    done = robocal("calibrate", run / "test.csv", *URDF, "--board", board, "--out", tmp_path / "cal")
    assert done.code == 2 and words in done.err
