import base64
import zlib

import numpy as np
import pytest

from robocal_ros.io.storage.covariance import STEP, read_root, root_fields


def fitted(count, seed=0):
    """A design whose columns are nearly dependent and in mixed units, and the root of its covariance."""
    rng = np.random.default_rng(seed)
    design = rng.normal(size=(3000, count))
    design[:, 20:40] = design[:, :20] + 1e-4 * design[:, 20:40]
    design *= 10 ** rng.uniform(-3, 3, count)
    return design, np.tril(np.linalg.inv(np.linalg.qr(design, mode="r").T))


@pytest.mark.parametrize("seed", range(3))
def test_packing_keeps_standard_deviations_in_which_large_variances_cancel(seed):
    design, root = fitted(200, seed)
    stored = read_root(entry := root_fields(root), len(root))
    ratio = np.linalg.norm(stored @ design.T, axis=0) / np.linalg.norm(root @ design.T, axis=0)
    assert np.abs(ratio - 1).max() < 1e-3
    assert np.abs(root @ np.linalg.inv(stored) - np.eye(len(root))).max() < 0.501 * STEP
    assert len(entry["steps"]) < 0.3 * 4 / 3 * 4 * 200 * 201 / 2
    assert root_fields(stored) == entry


@pytest.mark.parametrize("count", [60, 200])
def test_a_small_or_a_singular_root_is_stored_entry_by_entry(count):
    root = fitted(count)[1]
    root[150:151] = 0
    np.testing.assert_array_equal(read_root(root_fields(root), count), root.astype(np.float32))


def test_a_damaged_covariance_is_refused():
    entry = root_fields(fitted(200)[1])
    data = base64.b64decode(entry["steps"])
    flipped = data[:5000] + bytes([data[5000] ^ 1]) + data[5001:]
    for broken in (data[:-1], flipped, zlib.compress(bytes(10**7)), zlib.compress(b"\x80" * 19900), b""):
        with pytest.raises(ValueError, match="covariance"):
            read_root(entry | {"steps": base64.b64encode(broken).decode()}, 200)
    for step in (0, float("nan"), 2):
        with pytest.raises(ValueError, match="step"):
            read_root(entry | {"step": step}, 200)
    with pytest.raises(ValueError, match="limit"):
        read_root(entry, 10**6)
