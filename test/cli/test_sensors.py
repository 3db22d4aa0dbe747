"""Cameras, wires and contacts through the commands: what is said, and what their calibrations can do."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import pinocchio_poses, shipped, shipped_path

import robocal_ros as rc
from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.model import Fallback, bare_model
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.kinematics.transforms import from_dict, invert, pose_error, to_quaternion
from robocal_ros.kinematics.urdf import parse_chain, parse_tree
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses
from robocal_ros.simulation.wire import wire_rig

ROBOT, URDF = shipped("industrial6"), shipped_path("industrial6")
TRUTH = hidden_model(ROBOT.chain, 0)
RIGS = {
    "hand": lambda: camera_rig(TRUTH, 0, "hand", board_scale=0.01),
    "fixed": lambda: camera_rig(TRUTH, 0, "fixed"),
    "fading": lambda: rig("hand"),
    "wire": lambda: wire_rig(TRUTH, 0, anchors=2),
    "sockets": lambda: contact_rig(TRUTH, 0, "sockets"),
    "plane": lambda: contact_rig(TRUTH, 0, "plane"),
}
RESIDUALS = dict.fromkeys(("hand", "fixed", "fading"), "board_position_mm") | {
    "wire": "distance_mm",
    "sockets": "contact_mm",
}


@cache
def rig(name):
    return RIGS[name]()


@cache
def samples(name):
    return rig(name).samples(80)


def tracked(count, q=None):
    poses = random_poses(TRUTH, count, 5) if q is None else make_poses(ROBOT.joint_names, q)
    return measure(TRUTH, poses, seed=5)


@cache
def calibration(name):
    if name != "fading":
        return rc.calibrate(ROBOT, samples(name).take(slice(60)), "geometric")
    whole = calibration("hand")
    model = replace(whole.model, fallback=Fallback(bare_model(ROBOT.chain), whole.range))
    return replace(whole, model=model, urdf_model=model.cell_alone())


@pytest.fixture
def write(tmp_path):
    def write(rows, name="samples.csv"):
        (tmp_path / name).write_text(rows if isinstance(rows, str) else format_samples(rows))
        return tmp_path / name

    return write


@pytest.fixture
def saved(tmp_path):
    return lambda name: rc.save_calibration(tmp_path / name, calibration(name), ROBOT, report=False)


def calibrate(robocal, table, *flags):
    result = robocal(
        "calibrate", table, "--urdf", URDF, "--out", table.parent / "cal", "--model", "geometric", *flags
    )
    assert result.code == 0, result.err
    return result


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_the_hand_eye_joint_puts_the_camera_where_it_is(robocal, write, tmp_path, mount):
    found = calibrate(robocal, write(samples(mount)), "--json", "--no-report").json()
    (camera,) = found["hand_eye"]
    assert (camera["mount"], camera["parent"]) == (mount, "tool0" if mount == "hand" else "base_link")
    assert ("camera" in found["base_in_instrument"]) == (mount == "fixed")
    joint = parse_tree((tmp_path / "cal" / "hand_eye.urdf").read_text()).links[camera["child"]].joint
    np.testing.assert_allclose(joint.origin, from_dict(camera), atol=1e-12)
    text = (
        (tmp_path / "cal" / "robot.urdf").read_text().replace("</robot>", camera["urdf_joint"] + "</robot>")
    )
    # With the joint in the URDF, what the camera sees puts the board in one place on its own link.
    rows, chain = samples(mount), parse_chain(text, tip="tool0")
    exact = rig(mount).camera_from_board(rows)
    tips = pinocchio_poses(text, chain, rows.q)
    if mount == "hand":
        boards = pinocchio_poses(text, parse_chain(text, tip=camera["child"]), rows.q) @ exact
    else:
        boards = invert(tips) @ joint.origin @ exact
    assert np.abs(boards[:, :3, 3] - found["equipment"]["board.position"]["value"]).mean() < 1e-3
    scale = found["equipment"]["camera.scale"]
    assert abs(abs(scale["value"]) - 0.01 * (mount == "hand")) < 3 * scale["sigma"] < 0.005


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_stated_uncertainties_are_the_spread_of_drawn_models(mount):
    result, rng = calibration(mount), np.random.default_rng(0)
    steps = rng.normal(size=(300, len(result.root))) @ result.root
    drawn = [replace(result, model=result.model.moved(step)) for step in steps]
    (camera,), q = rc.hand_eyes(result), samples(mount).q[60:63]
    spread = np.std([pose_error(rc.hand_eyes(each)[0].pose, camera.pose) for each in drawn], axis=0)
    np.testing.assert_allclose(camera.sigma, spread, rtol=0.2)
    spread = np.std([pose_error(rc.predict(each, q), rc.predict(result, q)) for each in drawn], axis=0)
    np.testing.assert_allclose(rc.predict_sigma(result, q), spread, rtol=0.2)


def test_a_mix_keeps_residuals_and_estimates_apart(robocal, write, tmp_path):
    parts = [samples(name).take(slice(40)) for name in ("hand", "wire", "sockets", "plane")]
    mixed = join([*parts, tracked(8)])
    mixed.readings["distance"][45] += 0.02
    result = calibrate(robocal, write(mixed))
    page = (tmp_path / "cal" / "report.html").read_text().replace("&#39;", "'")
    for text in (" ".join(result.out.split()), page):
        for words in (
            "estimated to go",
            "not the robot's accuracy",
            "It assumes",
            "over all joint space",
            "rides on the hand",
        ):
            assert words in text
        for name in ("Board position", "Distance", "Contact", "Tracker position"):
            assert f"{name}, calibrated" in text
        assert "Cross-validated error" not in text and ", zero" in text and ", normal" in text
    assert page.count("<img") == 3 * 4
    assert re.search(r"<td>46</td><td[^>]*>distance</td>(<td></td>)*<td>(19|20)\.", page)
    cal = rc.load_calibration(tmp_path / "cal")
    np.testing.assert_allclose(rc.predict(cal, mixed.q[-8:])[:, :3, 3], mixed.position[-8:], atol=5e-4)
    seen = rc.predict(cal, mixed.q[:8], instrument="camera")
    np.testing.assert_allclose(seen[:, :3, 3], mixed.position[:8], atol=0.01)
    checked = robocal("validate", tmp_path / "cal", tmp_path / "samples.csv", "--json").json()
    assert checked["position_mm"]["mean"] < 0.3 and len(checked["residuals"]) == 4


def test_enough_tracker_poses_measure_the_error(robocal, write):
    found = calibrate(robocal, write(join([samples("wire"), tracked(30)])), "--json", "--no-report").json()
    assert not found["accuracy_is_estimate"] and found["estimate"] is None
    assert list(found["residuals"]) == ["distance_mm"] and list(found["base_in_instrument"]) == [""]


@pytest.mark.parametrize("name", RESIDUALS)
def test_every_command_takes_every_calibration(robocal, write, saved, name):
    cal, fresh, result = saved(name), samples(name).take(slice(60, None)), calibration(name)
    unmarked = write(format_samples(fresh).replace(",instrument", ",remark"))
    own = robocal("validate", cal, unmarked, "--json").json()
    assert own["position_mm"] is None and own["residuals"][RESIDUALS[name]]["mean"] < 4
    assert "not the robot's accuracy" in robocal("validate", cal, unmarked).out

    table = write(tracked(20, fresh.q), "tracked.csv")
    assert "--refit-setup" in robocal("validate", cal, table).err
    error = robocal("validate", cal, table, "--refit-setup", "--json").json()["position_mm"]["mean"]
    assert error < 2e3 * (result.nominal_accuracy if name == "fading" else result.accuracy).position.mean

    tips = result.model.tip(fresh.q, fresh.approach)
    columns = robocal("predict", cal, unmarked, "--frame", "base", "--uncertainty", "--json").json()[
        "columns"
    ]
    np.testing.assert_allclose(np.array([columns[axis] for axis in "xyz"]).T, tips[:, :3, 3], atol=1e-9)
    assert robocal("predict", cal, unmarked, "--uncertainty").code == 0

    q = fresh.q[np.argsort(result.range.outside(fresh.q), kind="stable")[:1]]
    program = write(format_csv(dict(zip(ROBOT.joint_names, q.T))), "program.csv")
    corrected = robocal("correct", cal, program, "--tool", "0,0,0.3")
    moved = np.array([corrected.out.splitlines()[1].split(",")], float)
    goal = pinocchio_poses(ROBOT.text, ROBOT.chain, q)
    np.testing.assert_allclose(result.model.tip(moved), goal, atol=1e-5)
    pose = dict(zip(("x", "y", "z", "qx", "qy", "qz", "qw"), np.c_[goal[:, :3, 3], to_quaternion(goal)].T))
    followed = robocal(
        "follow", cal, write(format_csv(pose), "path.csv"), "--start=" + ",".join(map(str, q[0]))
    )
    assert followed.code == 0, followed.err
    assert robocal("convert", cal, "--to", "urdf").out == (cal / "robot.urdf").read_text()
    mapped = robocal("map", cal, "--poses", unmarked, "--json").json()
    assert (
        mapped["cross_validated_mm"] is None
        and mapped["after_mm"]["mean"] < 2 * mapped["estimated_mm"]["mean"]
    )


def test_iso9283_needs_a_tracker_and_finds_it(robocal, write, saved):
    cal, visits = saved("wire"), write(tracked(0, np.tile(samples("wire").q[:5], (5, 1))))
    assert "--target-offset" in robocal("iso9283", visits, "--calibration", cal).err
    offset = "--target-offset=" + ",".join(map(str, TRUTH.targets[""][:3, 3]))
    result = robocal("iso9283", visits, "--calibration", cal, "--refit-setup", offset)
    assert result.code == 0, result.err
    wire = write(samples("wire"), "wire.csv")
    for words in (
        ["iso9283", "--calibration", cal],
        ["iso9283", "--urdf", URDF],
        ["base-frame", "--urdf", URDF],
    ):
        refused = robocal(*words, wire)
        assert refused.code == 2 and "needs a tracker's samples" in refused.err


def test_a_new_fixture_asks_for_a_refit(robocal, write, saved):
    table = write(re.sub(r",(\w+),point", r",new_\1,point", format_samples(samples("sockets"))))
    assert "--refit-setup" in robocal("validate", saved("sockets"), table).err
    assert robocal("validate", saved("sockets"), table, "--refit-setup").code == 0


def test_a_refused_result_states_no_estimate_and_no_camera(robocal, write, saved):
    rows, cal = samples("hand").take(slice(30)), saved("hand")
    (cal / "robot.urdf").unlink()
    result = robocal(
        "calibrate", write(replace(rows, q=rows.q * [1, -1, 1, 1, 1, 1])), "--urdf", URDF, "--out", cal
    )
    assert result.code == 3 and "stimate" not in result.out + (cal / "report.html").read_text()
    assert not (cal / "hand_eye.urdf").exists()


def test_a_users_own_hand_eye_file_is_kept(saved):
    mine = saved("wire") / "hand_eye.urdf"
    mine.write_text("<robot/>")
    for name in ("hand", "wire"):
        rc.save_calibration(mine.parent, calibration(name), ROBOT, report=False)
        assert mine.read_text() == "<robot/>"
        assert mine.with_name("calibrated_hand_eye.urdf").exists() == (name == "hand")


def test_arrays_make_the_same_samples():
    camera, wire, sockets = map(samples, ("hand", "wire", "sockets"))
    made = [
        rc.make_samples(
            ROBOT, camera.q, camera.position, orientation=camera.orientation, instrument="camera"
        ),
        rc.make_samples(ROBOT, wire.q, distance=wire.readings["distance"], anchor=wire.readings["anchor"]),
    ]
    assert [each.kinds for each in made] == [camera.kinds, wire.kinds]
    a, b = np.unique(sockets.readings["contact"])[:2]
    touches = rc.make_samples(
        ROBOT, sockets.q, contact=sockets.readings["contact"], lengths=[(a, b, 0.05, 1e-5)]
    )
    assert [vars(each) for each in touches.kinds[0].lengths] == [
        {"a": a, "b": b, "length": 0.05, "sigma": 1e-5}
    ]
    for wrong in (
        {},
        {"distance": 1, "contact": "a"},
        {"distance": 1, "sigma": 1},
        {"contact": "a", "lengths": [("a", "b")]},
    ):
        with pytest.raises(rc.InputError):
            rc.make_samples(ROBOT, wire.q, **wrong)
    unmarked = rc.make_samples(ROBOT, camera.q, camera.position, orientation=camera.orientation)
    assert "--instrument camera" in rc.calibrate(ROBOT, unmarked, "geometric").problems[0]
