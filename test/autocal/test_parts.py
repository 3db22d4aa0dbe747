import asyncio
import os
from dataclasses import replace

import numpy as np
import pytest
from autocal_support import TrackerCell
from support import shipped

from robocal_ros.assessment.forecast import Forecast
from robocal_ros.autocal.choice import Uncertainty
from robocal_ros.autocal.journal import Journal, Visit
from robocal_ros.autocal.proof import prove
from robocal_ros.autocal.request import make_request
from robocal_ros.autocal.sight import Sight, find_eye
from robocal_ros.autocal.site import locate
from robocal_ros.autocal.walker import Walker
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.errors import InputError
from robocal_ros.io.storage.journal_file import JournalFile
from robocal_ros.kinematics.transforms import translation
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

CHAIN = shipped("industrial6").chain


def found(seed, name="industrial6", **options):
    """A cell without shapes, and its site after the first moves."""
    cell, journal = TrackerCell(seed, shipped(name).text, **options), Journal()
    chain = cell.chain
    walker = Walker(cell, make_request(chain, 0, 0, chain.joint_names, *chain.span), journal)
    asyncio.run(walker.enter())
    asyncio.run(walker.find())
    return cell, locate(chain, asyncio.run(walker.samples(journal.seen())))


@pytest.mark.parametrize(
    ("seed", "name"), [(0, "industrial6"), (1, "industrial6"), (2, "ur_type"), (3, "arm7")]
)
def test_small_moves_find_the_tracker_and_the_reflector(seed, name):
    cell, site = found(seed, name)
    assert np.linalg.norm(site.standing - cell.sight.workspace.tracker.position) < 0.05
    assert np.linalg.norm(site.riding - cell.target) < 0.01


@pytest.mark.parametrize("acceptance", [20, 60])
def test_the_reflectors_cone_is_learned_from_hits_and_misses(acceptance):
    cell, site = found(0, acceptance=acceptance)
    rng, tracker = np.random.default_rng(0), cell.sight.workspace.tracker
    q = rng.uniform(*CHAIN.span, (6000, 6))
    angle = np.degrees(np.arccos(site.views(q)[0] @ tracker.direction / np.linalg.norm(tracker.direction)))
    tried, inside = np.flatnonzero(angle < 1.4 * acceptance)[:60], angle < acceptance
    sight = Sight(site, site.standing, q[tried[inside[tried]]], q[tried[~inside[tried]]], rng)
    likely = sight.chance(q) > 0.5
    assert inside[likely].mean() > 0.9 and likely[inside].mean() > 0.8


@pytest.mark.parametrize("origin", [None, (0, 0, 0), (3, -2, 1)])
def test_the_beam_is_found_where_the_trackers_frame_lies_elsewhere(origin):
    cell, site = found(2)
    if origin:
        site = replace(site, model=replace(site.model, setups={"": translation(np.negative(origin))}))
    rng, place = np.random.default_rng(0), cell.sight.workspace.tracker.position
    q = rng.uniform(*CHAIN.span, (600, 6))
    seen, missed = q[cell.sight.sees(q)][:25], q[~cell.sight.sees(q)][:25]
    assert np.linalg.norm(find_eye(site, seen, missed, missed, rng) - place) < (1.5 if origin else 0.05)


def test_the_gains_are_the_fall_of_the_forecast_error():
    truth = hidden_model(CHAIN, 0)
    site = locate(CHAIN, measure(truth, random_poses(truth, 20)))
    task, candidates = np.split(np.random.default_rng(1).uniform(*CHAIN.span, (40, 6)), [30])
    uncertainty, forecast = (
        Uncertainty(site, None, task, candidates),
        Forecast(CHAIN, site.riding, task, 2e-5),
    )
    uncertainty.add(0)
    known = np.vstack([site.samples.q, candidates[0]])
    falls = [forecast.error(known) ** 2 - forecast.error(np.vstack([known, q])) ** 2 for q in candidates]
    np.testing.assert_allclose(uncertainty.gains() / len(task), falls, rtol=1e-3)


def test_a_proof_rarely_passes_a_goal_just_below_the_true_error_and_never_a_moved_tracker():
    truth = hidden_model(CHAIN, 0)
    calibration = calibrate(CHAIN, measure(truth, random_poses(truth, 50)), "geometric")
    fresh = measure(truth, random_poses(truth, 4000, 1), seed=1)
    error = prove(calibration, fresh, 0.0).error
    proofs = [prove(calibration, fresh.take(rows), 0.0) for rows in np.arange(4000).reshape(-1, 20)]
    assert np.mean([proof.meets(0.99 * error) for proof in proofs]) < 0.15
    assert np.mean([proof.meets(1.4 * error) for proof in proofs]) > 0.95
    assert not prove(calibration, fresh, 2 * error).meets(1.4 * error)
    assert "expected" in prove(calibration, replace(fresh, position=fresh.position + 1e-4), 0.0).objection


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"goal": 0.05}, "Give metres"),
        ({"goal": np.nan}, "The goal"),
        ({"budget": -1}, "time budget"),
        ({"joint_names": ["joint_1"], "lower": [-90], "upper": [90]}, "Give radians"),
        ({"joint_names": ["joint_1"], "lower": [1], "upper": [0]}, "must rise"),
        ({"joint_names": ["joint_1"], "lower": [0]}, "one lower and one upper"),
        ({"joint_names": ["elbow"], "lower": [0], "upper": [1]}, "no joint 'elbow'"),
        ({"within": [0, 0, 1]}, "two opposite corners"),
        ({"within": [0, 0, 0, 500, 500, 500]}, "metres"),
    ],
)
def test_a_bad_request_is_explained(fields, words):
    with pytest.raises(InputError, match=words):
        make_request(CHAIN, **fields)


def test_the_journal_survives_and_follows_the_samples(tmp_path):
    visits = [Visit("measuring", (0.1, 0.2), stamp, 2.0) for stamp in (1.7e9 + 1 / 3, None, 5.0)]
    file, journal = JournalFile(tmp_path), Journal(visits, {2: 1e-4})
    file.save(journal)
    assert file.load(2, {visits[0].stamp, 5.0}) == journal
    assert file.load(2, {5.0}) == Journal(visits[1:])
    assert not file.load(3, {5.0}).found
    os.utime(file.path, (0, 0))
    assert file.load(2, {5.0}) == Journal()
    for damaged in ("{", "[]", file.path.read_text().replace("0.1", "NaN")):
        file.path.write_text(damaged)
        with pytest.raises(InputError, match="damaged"):
            file.load(2, {5.0})
