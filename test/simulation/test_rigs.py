"""The simulated sensors, against Pinocchio's kinematics of the true robot."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from support import pinocchio_poses, shipped

import robocal_ros as rc
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.kinematics.urdf_writer import chain_urdf
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.wire import wire_rig

ARMS = ("industrial6", "ur_type", "arm7", "scara", "scorbot")


def truth_of(name="industrial6", **options):
    return hidden_model(shipped(name).chain, 3, **options)


def tips(truth, samples):
    return pinocchio_poses(chain_urdf(truth.chain), truth.chain, samples.q)


def on_tool(truth, samples, point):
    return (tips(truth, samples) @ np.r_[point, 1])[:, :3]


def within_limits(truth, samples):
    lower, upper, _ = truth.nominal.limits
    return ((lower <= samples.q) & (samples.q <= upper)).all()


@pytest.mark.parametrize("mount", ["hand", "fixed"])
@pytest.mark.parametrize("name", ARMS)
def test_a_camera_sees_the_whole_board_from_the_front(name, mount):
    truth = truth_of(name)
    rig = camera_rig(truth, 1, mount, noise=0.0)
    samples, view = rig.samples(30), rig.view
    riding, standing = tips(truth, samples) @ view.tip_from_target, view.link_from_setup
    seen = np.linalg.inv(riding) @ standing if mount == "hand" else np.linalg.inv(standing) @ riding
    assert len(samples) == 30 and within_limits(truth, samples)
    assert samples.position == pytest.approx(seen[:, :3, 3], abs=1e-9)
    assert Rotation.from_quat(samples.orientation).as_matrix() == pytest.approx(seen[:, :3, :3], abs=1e-9)
    for corner in np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]]) * view.board / 2:
        x, y, z, _ = (seen @ np.r_[corner, 0, 1]).T
        assert (np.abs(np.arctan2(x, z)) < np.radians(30)).all()
        assert (np.abs(np.arctan2(y, z)) < np.radians(23.5)).all()
    assert (
        (seen[:, :3, 2] * seen[:, :3, 3]).sum(axis=1) > 0.57 * np.linalg.norm(seen[:, :3, 3], axis=1)
    ).all()


def test_a_camera_has_the_faults_that_it_is_given():
    truth = truth_of()
    exact = camera_rig(truth, noise=0.0)
    poses = exact.poses(400)
    true = exact.camera_from_board(poses)
    position, sight = true[:, :3, 3], true[:, :3, 3] / np.linalg.norm(true[:, :3, 3], axis=1)[:, None]

    error = camera_rig(truth, noise=3e-4).measure(poses).position - position
    along = (error * sight).sum(axis=1)
    across = np.sqrt(((error**2).sum(axis=1) - along**2).mean() / 2)
    assert across == pytest.approx(3e-4, rel=0.25) and along.std() > 4 * across

    scaled = replace(exact, board_scale=0.01, focal_error=0.02).measure(poses)
    assert scaled.position == pytest.approx(position * [1, 1, 1.02] / 1.01)

    normal = Rotation.from_quat(replace(exact, flips=0.1).measure(poses).orientation).as_matrix()[:, :, 2]
    flipped = np.linalg.norm(normal - true[:, :3, 2], axis=1) > 1e-6
    mirrored = 2 * sight * (sight * true[:, :3, 2]).sum(axis=1)[:, None] - true[:, :3, 2]
    assert flipped.sum() == 40 and normal[flipped] == pytest.approx(mirrored[flipped])


def test_a_small_region_is_the_same_in_each_run():
    truth = truth_of()
    rig = camera_rig(truth, region=0.05)
    q = np.vstack([rig.poses(20, seed).q for seed in (0, 1)])
    assert len(np.unique(q, axis=0)) == 40
    assert (np.ptp(q, axis=0) < 0.05 * np.ptp(truth.nominal.span, axis=0)).all()


def test_a_camera_gives_nothing_where_the_board_is_out_of_view():
    rig = camera_rig(truth_of())
    q = rig.poses(10).q
    q[[2, 5], 0] -= np.pi * np.sign(q[[2, 5], 0])
    assert rig.measure(make_poses(rig.truth.nominal.joint_names, q)).rows.tolist() == [
        1,
        2,
        4,
        5,
        7,
        8,
        9,
        10,
    ]


@pytest.mark.parametrize("name", ARMS)
def test_a_wire_reads_its_length_with_a_zero_that_jumps(name):
    truth = truth_of(name)
    rig = wire_rig(truth, 1, 2, noise=0.0, jumps=[(8, 0.004)])
    samples = rig.samples(20)
    anchors = np.repeat([wire.anchor for wire in rig.wires], 10, axis=0)
    length = np.linalg.norm(on_tool(truth, samples, rig.wires[0].hook) - anchors, axis=1)
    zero = np.repeat(rig.zeros, 10) + np.r_[np.zeros(7), np.full(13, 0.004)]
    assert samples.readings["distance"] == pytest.approx((1 + rig.scale) * length + zero, abs=1e-9)
    assert samples.readings["anchor"].tolist() == ["anchor_1"] * 10 + ["anchor_2"] * 10


@pytest.mark.parametrize("kind", ["sockets", "plane", "sphere"])
@pytest.mark.parametrize("name", ARMS)
def test_the_true_robot_touches_each_fixture(name, kind):
    truth = truth_of(name)
    rig = contact_rig(truth, 1, kind, noise=0.0)
    samples = rig.samples(24)
    assert len(samples) == 24 and within_limits(truth, samples)
    for fixture in rig.fixtures:
        rows = samples.readings["contact"] == fixture.label
        offset = on_tool(truth, samples, fixture.probe)[rows] - fixture.centre
        gap = offset @ fixture.normal if kind == "plane" else np.linalg.norm(offset, axis=1) - fixture.size
        assert rows.sum() >= 7 and np.abs(gap).max() < 1e-7
    assert (rig.touched(samples) == samples.readings["contact"]).all()


def test_contacts_hold_on_an_arm_with_sag_and_backlash():
    truth = truth_of(effects=["compliance", "backlash"])
    rig = contact_rig(truth, noise=3e-5)
    samples = rig.samples(150)
    points = (truth.tip(samples.q, samples.approach) @ np.r_[rig.fixtures[0].probe, 1])[:, :3]
    centres = {fixture.label: fixture.centre for fixture in rig.fixtures}
    gaps = points - [centres[label] for label in samples.readings["contact"]]
    assert gaps.std() == pytest.approx(3e-5, rel=0.15)


def test_the_tool_tilts_in_many_ways_or_keeps_its_direction():
    truth = truth_of()
    for tilt, least, most in ((None, 35, 47), (0.0, 0, 1.1)):
        samples = contact_rig(truth, rig="plane", tilt=tilt).samples(40)
        assert least <= np.degrees(np.arccos(-tips(truth, samples)[:, 2, 2])).max() <= most


def test_a_table_is_out_of_flat_in_a_way_that_no_polynomial_fits():
    truth = truth_of()
    rig = contact_rig(truth, rig="plane", noise=0.0, flatness=1e-3)
    x, y, z = (on_tool(truth, rig.samples(400), rig.fixtures[0].probe) - rig.fixtures[0].centre).T

    def left(degree):
        terms = np.array([x**i * y**j for i in range(degree + 1) for j in range(degree + 1 - i)]).T
        return z - terms @ np.linalg.lstsq(terms, z, rcond=None)[0]

    assert 0.7e-3 < np.ptp(left(1)) < 1.2e-3 and left(6).std() > 3e-6


def test_known_lengths_have_their_error():
    truth, errors = truth_of(), []
    for seed in range(20):
        rig = contact_rig(truth, seed, length_error=1e-4)
        centres = {fixture.label: fixture.centre for fixture in rig.fixtures}
        errors += [each.length - np.linalg.norm(centres[each.a] - centres[each.b]) for each in rig.lengths]
    assert np.std(errors) == pytest.approx(1e-4, rel=0.3)


def test_the_api_is_seeded_and_mixes_instruments():
    robot = shipped("ur_type")
    first, again, fresh = (
        rc.simulate(robot, 30, instrument="camera,distance,sockets", run=n) for n in (0, 0, 1)
    )
    assert [kind.name for kind in first.kinds] == ["camera", "distance", "contact"]
    assert np.bincount(first.kind).tolist() == [10, 10, 10] and first.rows.tolist() == list(range(1, 31))
    assert np.array_equal(first.q, again.q) and not np.array_equal(first.q, fresh.q)
    assert first.kinds[2].lengths == fresh.kinds[2].lengths != ()
    with pytest.raises(rc.InputError, match="sockets"):
        rc.simulate(robot, instrument="sokets")
