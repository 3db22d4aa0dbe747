import numpy as np
import pytest

from robocal_ros.errors import InputError
from robocal_ros.io.storage.stored_frames import load_frames, store_frame
from robocal_ros.kinematics.transforms import from_rotvec


def test_frames_come_back_exactly_and_a_name_is_replaced(tmp_path):
    path, poses = tmp_path / "cell/frames.yaml", from_rotvec(*np.random.default_rng(0).normal(size=(2, 4, 3)))
    poses[1, 0, 3] = 1e-17
    for name, pose in zip(("a/b", "no", "1e3", "a/b"), poses):
        store_frame(path, name, "base", pose)
    found = load_frames(path)
    assert list(found) == ["a/b", "no", "1e3"] and {parent for parent, _ in found.values()} == {"base"}
    np.testing.assert_allclose([pose for _, pose in found.values()], poses[[3, 1, 2]], atol=1e-14)


@pytest.mark.parametrize(
    "text", ["[", "a: 1", "- {name: a, parent: b}", "- {name: a, parent: b, pose: {xyz: [1]}}"]
)
def test_a_damaged_file_is_named_and_never_overwritten(tmp_path, text):
    (path := tmp_path / "frames.yaml").write_text(text)
    with pytest.raises(InputError, match=r"frames\.yaml"):
        store_frame(path, "part", "base", np.eye(4))
    assert path.read_text() == text
