"""Whole runs in simulated cells. The hidden robot judges the accuracy, and Pinocchio the moves."""

import asyncio
import zlib
from dataclasses import replace

import numpy as np
import pytest
from autocal_support import CameraCell, TrackerCell
from cell_support import Judge, fixture, shaped_arm, with_fixtures
from support import shipped

from robocal_ros.autocal.journal import PROVING, TRAINING, Journal
from robocal_ros.autocal.request import make_request
from robocal_ros.autocal.walker import Walker
from robocal_ros.errors import InputError, RobocalError, UntrustedError
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.transforms import from_rotvec, invert, translation

ARM = shipped("industrial6")
ANYWHERE = np.random.default_rng(5).uniform(*ARM.chain.span, (200, 6))
MIDDLE = np.array([0.0, 0.2, 0.1, 0.0, 0.8, 0.0])
FAR_AWAY = fixture("bin", (0, -3, 0), '<sphere radius="0.2"/>')


def in_ranges(seed=0, **options):
    """A cell without shapes, which is quick, and the goal's fields that make it safe."""
    ranges = {"joint_names": ARM.joint_names, "lower": MIDDLE - 0.9, "upper": MIDDLE + 0.9}
    return TrackerCell(seed, ARM.text, start=MIDDLE, **options), ranges


def shift_tracker(cell, metres):
    cell.truth = replace(cell.truth, setups={"": translation([metres, 0, 0]) @ cell.truth.setups[""]})


def test_the_goal_is_reached_among_obstacles_and_nothing_is_touched(tmp_path):
    cell = TrackerCell(0)
    outcome = cell.run(goal=5e-5)
    assert (outcome.success, outcome.stopped_by, cell.active) == (True, "goal", outcome.calibration)
    assert cell.true_error(cell.active, ANYWHERE) < 5e-5
    assert not cell.contacts(tmp_path)
    fitted, fresh = ({visit.q for visit in cell.kept.seen(*stages)} for stages in (TRAINING, [PROVING]))
    assert (len(fresh - fitted), len(fitted)) == (20, cell.active.sample_count)
    assert 0 < len(cell.kept.missed) < len(fitted) / 2
    assert {status.stage for status in cell.statuses} == {"finding", "measuring", "fitting", "proving"}


def test_a_tracker_within_reach_is_kept_clear_of(tmp_path):
    cell = TrackerCell(1, with_fixtures(shaped_arm(), FAR_AWAY), acceptance=180, start=MIDDLE)
    place = np.array([0.3, 1.0, 1.0])
    cell.truth = replace(cell.truth, setups={"": invert(from_rotvec(place, np.array([0.3, 0.2, 1.0])))})
    tracker = replace(cell.sight.workspace.tracker, position=place)
    cell.sight = replace(cell.sight, workspace=replace(cell.sight.workspace, tracker=tracker))
    assert cell.run(goal=1e-4).success
    assert not cell.contacts(tmp_path)
    assert Judge(tmp_path / "cell.urdf", ARM.joint_names, boxes=[place - 0.2, place + 0.2]).contacts(
        ANYWHERE[:30]
    )


@pytest.mark.parametrize(("height", "has_floor"), [(0.015, True), (-0.05, False)])
def test_the_base_height_is_the_floor_unless_the_robot_starts_below_it(height, has_floor):
    text = with_fixtures(shaped_arm(), FAR_AWAY)
    cell, down = TrackerCell(0, text, start=MIDDLE), np.array([0, 1.0, 0, 0, 0, 0])
    scene = load_scene(cell.robot, clearance=1e-3, floor=height)
    cell.path = [
        next(q for q in MIDDLE + np.arange(0, 2, 0.002)[:, None] * down if not scene.clear(q[None])[0])
    ]
    walker = Walker(cell, make_request(cell.chain), Journal())
    asyncio.run(walker.enter())
    assert any(part.kind == "floor" for part in walker.room.scene.parts) == has_floor


def test_a_goal_below_the_noise_ends_at_a_plateau_within_the_ranges():
    cell, ranges = in_ranges(noise=5e-5)
    outcome = cell.run(goal=2e-5, **ranges)
    assert (outcome.success, outcome.active, outcome.stopped_by) == (False, True, "plateau")
    assert "not reached" in outcome.message and "scatter between visits" in outcome.limit
    assert outcome.proof.error == pytest.approx(1.6 * 5e-5, rel=0.3)
    assert np.abs(np.array(cell.path) - MIDDLE).max() <= 0.9


def test_the_time_budget_holds_and_the_model_is_named_as_the_limit():
    cell, ranges = in_ranges(noise=1e-4)
    noisy = cell.read
    cell.read = lambda poses, _: noisy(poses, zlib.crc32(poses.q.tobytes()))  # The same at each visit.
    outcome = cell.run(goal=5e-5, budget=1400, **ranges)
    assert (outcome.success, outcome.active, outcome.stopped_by) == (False, True, "time")
    assert "errors that repeat at each pose" in outcome.limit
    assert 1200 < cell.now < 1400 + 30


def test_a_run_goes_on_after_a_pause_unless_the_cell_has_changed():
    cell, ranges = in_ranges()
    with pytest.raises(UntrustedError, match="time ran out"):
        cell.run(goal=1e-4, budget=60, **ranges)
    cell.cancel_after(70)
    with pytest.raises(RobocalError, match="Cancelled"):
        cell.run(cell.kept, goal=1e-4, **ranges)
    before, truth = list(cell.kept.visits), cell.truth
    shift_tracker(cell, 5e-4)
    with pytest.raises(UntrustedError, match=r"now read 0\.[45]\d+ mm"):
        cell.run(cell.kept, goal=1e-4, **ranges)
    cell.truth = truth
    assert cell.active is None and cell.run(cell.kept, goal=1e-4, **ranges).success
    assert [visit.q for visit in cell.kept.visits[: len(before) - 5]] == [visit.q for visit in before[:-5]]
    assert len(cell.kept.seen("finding")) <= 13


def test_a_tracker_that_is_bumped_before_the_proof_leaves_nothing_active():
    cell, ranges = in_ranges()

    def bump():
        if cell.statuses[-1:] and cell.statuses[-1].stage == "proving":
            shift_tracker(cell, 1e-3)
            cell.before_move = lambda: None

    cell.before_move = bump
    with pytest.raises(UntrustedError, match="moved"):
        cell.run(goal=1e-4, **ranges)
    assert cell.active is None


def test_a_tracker_that_fails_ends_the_run_and_its_misses_are_forgotten():
    cell, ranges = in_ranges(acceptance=180)
    working = cell.read
    cell.read = lambda poses, seed: working(poses, seed) if len(cell.stored) < 18 else None
    with pytest.raises(UntrustedError, match="no longer seen where it was: the beam is lost"):
        cell.run(**ranges)
    assert cell.kept.visits[-1].stamp and len(cell.kept.seen()) == 18


@pytest.mark.parametrize("joint", [0, 2, 4, None])
def test_a_robot_that_is_not_its_urdf_gets_only_the_first_small_moves(joint):
    cell, ranges = in_ranges(acceptance=180)
    honest = cell.read

    def read(poses, seed):
        if joint is None:
            return replace(sample := honest(poses, seed), position=1e3 * sample.position)
        flipped = np.where(np.arange(6) == joint, -poses.q, poses.q)
        return replace(honest(replace(poses, q=flipped), seed), q=poses.q)

    cell.read, cell.sight = read, replace(cell.sight, workspace=replace(cell.sight.workspace, clearance=0.0))
    with pytest.raises(UntrustedError, match="millimetres" if joint is None else "does not move as its URDF"):
        cell.run(**ranges)
    assert np.abs(np.array(cell.path) - MIDDLE).max() <= 0.1 + 1e-9


def test_the_robot_is_not_moved_without_a_safe_start():
    cell, ranges = in_ranges()
    with pytest.raises(InputError, match="nothing says where it may go"):
        cell.run(**{name: values[:5] for name, values in ranges.items()})
    with pytest.raises(InputError, match=r"joint_1 is at 0\.000, outside its range"):
        cell.run(**{**ranges, "lower": MIDDLE + 0.1})
    with pytest.raises(InputError, match="the arm alone"):
        TrackerCell(0, shaped_arm(), start=MIDDLE).run()
    cell.read = lambda *_: None
    with pytest.raises(UntrustedError, match="not seen from here"):
        cell.run(**ranges)
    assert len(cell.path) == 1


@pytest.mark.parametrize("mount", ["hand", "fixed"])
def test_with_a_camera_the_error_is_called_an_estimate(mount, tmp_path):
    cell = CameraCell(0, mount)
    outcome = cell.run(goal=8e-4)
    assert outcome.success and "by estimate" in outcome.message
    assert cell.true_error(cell.active, cell.judged_poses()) < 1.5 * outcome.proof.error
    assert not cell.contacts(tmp_path)
