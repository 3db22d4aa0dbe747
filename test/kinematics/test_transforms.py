import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import expm

from robocal_ros.kinematics import transforms as tf

vectors = st.lists(st.floats(-3, 3), min_size=3, max_size=3).map(np.array)
transforms = st.builds(tf.from_rotvec, vectors, vectors)


@given(transforms, transforms, vectors)
def test_group_laws(a, b, point):
    np.testing.assert_allclose(a @ tf.invert(a), np.eye(4), atol=1e-12)
    np.testing.assert_allclose(tf.apply(a @ b, point), tf.apply(a, tf.apply(b, point)), atol=1e-12)
    np.testing.assert_allclose(tf.adjoint(a @ b), tf.adjoint(a) @ tf.adjoint(b), atol=1e-12)


@given(vectors, vectors, st.sampled_from([1.0, 1e-3, 1e-5, 1e-9, 0.0]))
def test_exp_twist_is_the_matrix_exponential(v, w, size):
    generator = np.block([[tf.skew(w * size), v[:, None]], [np.zeros(4)]])
    np.testing.assert_allclose(tf.exp_twist(np.r_[v, w * size]), expm(generator), atol=1e-11)


@given(transforms)
def test_stored_forms_round_trip(a):
    np.testing.assert_allclose(tf.from_dict(tf.to_dict(a)), a, atol=1e-14)
    np.testing.assert_allclose(tf.from_rpy(a[:3, 3], tf.to_rpy(a)), a, atol=1e-14)


@pytest.mark.parametrize("gap", [0, 1e-16, 1e-12, 1e-8, 1e-4])
@pytest.mark.parametrize("sign", [1, -1])
def test_rpy_is_exact_at_gimbal_lock(gap, sign):
    origin = tf.from_rpy([0, 0, 0], [0.3, sign * np.pi / 2, -1.1]) @ tf.from_rotvec(
        [0, 0, 0], [gap, gap, -gap]
    )
    np.testing.assert_allclose(tf.from_rpy([0, 0, 0], tf.to_rpy(origin)), origin, atol=1e-14)


def test_nearest_rotation_is_never_a_reflection():
    assert np.linalg.det(tf.nearest_rotation(np.diag([1.0, 2.0, -0.1]))) == pytest.approx(1)


def test_rotation_vectors_come_back_at_any_angle():
    axes = np.random.default_rng(0).normal(size=(7, 3))
    vectors = axes / np.linalg.norm(axes, axis=1)[:, None] * np.c_[[0, 1e-12, 1e-5, 0.3, 1.57, 1.58, 3.14]]
    np.testing.assert_allclose(
        tf.to_rotvec(tf.from_rotvec(np.zeros(3), vectors)[:, :3, :3]), vectors, atol=1e-14
    )
