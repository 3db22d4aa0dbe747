"""Units are inferred only where one reading alone fits the robot."""

from dataclasses import replace

import numpy as np
import pytest
from support import REAL_SETS, SHIPPED, real_data, shipped
from table_cases import XYZ, assert_same, case, measured_at, write

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import TableOptions, read_points, read_samples, read_trajectory

DEGREES = 180 / np.pi
J = [f"J{i}" for i in range(1, 7)]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "table.csv"


def scaled(data, angle, travel=1):
    return data.q * np.where(data.chain.prismatic, travel, angle)


@pytest.mark.parametrize("name", SHIPPED)
@pytest.mark.parametrize(("angle", "length"), [(1, 1), (1, 1000), (DEGREES, 1), (DEGREES, 1000)])
@pytest.mark.parametrize("share", [1, 0.01])
def test_units_are_inferred_and_stated_for_wide_and_small_moves(file, name, angle, length, share):
    wide = case(name)
    data = measured_at(wide.robot, wide.q * share)
    samples = read_samples(
        write(file, data.names + XYZ, scaled(data, angle, length), data.position * length), data.chain
    )
    assert_same(samples, data)
    assert ("degrees" in str(samples.notes), "millimetres" in str(samples.notes)) == (angle != 1, length != 1)


@pytest.mark.parametrize("name", REAL_SETS)
def test_real_data_in_degrees_and_millimetres(file, name):
    chain = load_robot(real_data(name) / "robot.urdf").chain
    clean = read_samples(real_data(name) / "train.csv", chain)
    assert clean.notes == ()
    write(file, [*chain.joint_names, *XYZ], clean.q * DEGREES, clean.position * 1000)
    assert_same(read_samples(file, chain), clean)


def test_inches_and_a_rail_in_other_units_than_the_tracker(file):
    data = case("scara")
    assert_same(read_samples(write(file, data.names + XYZ, data.q, data.position / 0.0254), data.chain), data)
    write(file, data.names + XYZ, data.q, data.position * 1000)
    assert_same(read_samples(file, data.chain, TableOptions(length_unit="mm")), data)


def test_a_sweep_of_one_joint_in_millimetres(file):
    q = np.tile(case().q[0], (10, 1))
    q[:, 0] = np.linspace(-1, 1, 10)
    data = measured_at(case().robot, q)
    assert_same(
        read_samples(write(file, data.names + XYZ, q * DEGREES, data.position * 1000), data.chain), data
    )


@pytest.mark.parametrize("length", [1, 1000])
def test_repeated_visits_to_one_pose(file, length):
    data = measured_at(case().robot, np.tile(case().q[0], (10, 1)))
    data.position += np.random.default_rng(0).normal(0, 3e-5, (10, 3))
    assert_same(read_samples(write(file, data.names + XYZ, data.q, data.position * length), data.chain), data)


@pytest.mark.parametrize(("angle", "length"), [(1, 1), (DEGREES, 1000)])
@pytest.mark.parametrize("fault", ["flipped", "swapped", "shifted", "other robot"])
def test_data_that_fit_no_reading_pass_on_in_plausible_units(file, angle, length, fault):
    data = case()
    q = {"flipped": data.q * [1, -1, 1, 1, 1, 1], "swapped": data.q[:, [1, 0, 2, 3, 4, 5]]}.get(fault, data.q)
    position = {"shifted": np.roll(data.position, 1, 0), "other robot": case("ur_type").position}.get(
        fault, data.position
    )
    samples = read_samples(write(file, data.names + XYZ, q * angle, position * length), data.chain)
    np.testing.assert_allclose(np.c_[samples.q, samples.position], np.c_[q, position])
    assert bool(samples.notes) == (length != 1)


def test_two_readings_that_both_fit_are_asked_about(file):
    """The last joint turns the reflector by a few degrees or a few radians; two points fit either."""
    q = np.zeros((2, 6))
    q[1, 5] = 0.05
    data = measured_at(case().robot, q, offset=(0.1, 0, 0))
    write(file, data.names + XYZ, q * DEGREES, data.position * 1000)
    with pytest.raises(InputError, match=r"--angle-unit rad or --angle-unit deg|--length-unit"):
        read_samples(file, data.chain)
    assert_same(read_samples(file, data.chain, TableOptions("mm", "deg")), data)


def test_flags_are_obeyed_and_headers_outrank_them(file):
    data = case()
    write(file, data.names + XYZ, data.q, data.position)
    np.testing.assert_allclose(
        read_samples(file, data.chain, TableOptions("mm")).position, data.position / 1000
    )
    write(file, [*data.names, "x [m]", "y [m]", "z [m]"], data.q, data.position)
    assert_same(read_samples(file, data.chain, TableOptions("mm")), data)


@pytest.mark.parametrize("name", SHIPPED)
def test_trajectories(file, name):
    data = case(name)
    assert read_trajectory(write(file, data.names, data.q), data.chain).notes == ()
    assert read_trajectory(write(file, data.names, data.q * 0.001), data.chain).notes == ()
    trajectory = read_trajectory(write(file, data.names, scaled(data, DEGREES, 1000)), data.chain)
    np.testing.assert_allclose(trajectory.poses.q, data.q)
    assert "degrees" in trajectory.notes[0]


def test_small_angles_under_a_pendants_headers_are_asked_about(file):
    data = measured_at(case().robot, case().q * 0.005)
    with pytest.raises(InputError, match="--angle-unit"):
        read_trajectory(write(file, J, data.q * DEGREES), data.chain)
    np.testing.assert_allclose(
        read_trajectory(file, data.chain, TableOptions(angle_unit="deg")).poses.q, data.q
    )
    write(file, J + XYZ, data.q * DEGREES, data.position)
    np.testing.assert_allclose(read_trajectory(file, data.chain).poses.q, data.q)


def test_a_breach_of_limits_does_not_turn_radians_into_degrees(file):
    data = case()
    q = data.q.copy()
    q[3, 1], q[5:, 1] = 157, 4.0
    trajectory = read_trajectory(write(file, data.names, q), data.chain)
    assert (trajectory.poses.q == q).all()
    assert "joint_2 past its limits" in trajectory.notes[0]
    q[5:, 1] = 90
    with pytest.raises(InputError, match="--angle-unit"):
        read_trajectory(write(file, data.names, q), data.chain)


def test_endless_joints_could_be_in_either_unit(file):
    chain = shipped("industrial6").chain
    chain = replace(chain, joints=tuple(replace(j, lower=-np.inf, upper=np.inf) for j in chain.joints))
    with pytest.raises(InputError, match="--angle-unit"):
        read_trajectory(write(file, case().names, case().q * DEGREES), chain)
    spindle = case().q * [1, 1, 1, 1, 1, 50]
    assert (read_trajectory(write(file, case().names, spindle), chain).poses.q == spindle).all()


def test_points_have_no_robot_to_compare_with(file):
    file.write_text("name,x,y,z\nA,0,0,0\nB,400,0,0\nC,0,300,0\n")
    with pytest.raises(InputError, match="--length-unit mm"):
        read_points(file)
    points = read_points(file, TableOptions(length_unit="mm"))
    assert points.position.tolist() == [[0, 0, 0], [0.4, 0, 0], [0, 0.3, 0]]
    assert list(points.name) == ["A", "B", "C"]


def test_small_degrees_with_a_flipped_sign_stay_degrees(file):
    data = measured_at(case().robot, case().q * 0.01)
    q = data.q * [1, -1, 1, 1, 1, 1]
    samples = read_samples(write(file, data.names + XYZ, q * DEGREES, data.position * 1000), data.chain)
    np.testing.assert_allclose(np.c_[samples.q, samples.position], np.c_[q, data.position])
    assert "none fits" in samples.notes[0]
