"""Choose the poses to measure, by exchanging one at a time for the candidate that helps most."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from robocal_ros.assessment.forecast import Expectation, Forecast, information
from robocal_ros.assessment.route import Route, Router
from robocal_ros.assessment.workspace import Workspace, summarise
from robocal_ros.calibration.judging.identifiability import SPARE_EQUATIONS
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress

MAX_POSES = 2000

SPACING = 0.08
"""Two poses differ by this share of some joint's range, where they can. Repeats of the few best poses
would serve the geometry as well, but would hide every other kind of error."""

_TRIED = 800  # Candidates of each kind in a round.


@dataclass(frozen=True, eq=False)
class Plan:
    """The way through the poses, with the expected RMS error (m) after them and after as many random ones."""

    route: Route
    error: float
    random_error: float

    @property
    def q(self) -> Array:
        """The poses to measure, in order of travel."""
        return self.route.q[~self.route.via]


def plan_poses(
    workspace: Workspace,
    forecast: Forecast,
    count: int,
    candidates: Array | None = None,
    seed: int = 0,
    progress: Progress | None = None,
    start: Array | None = None,
    measured: Array | None = None,
) -> Plan:
    """The `count` allowed poses that minimise the forecast error; only from `candidates`, if given.

    All can be reached from `start`, where the robot stands. They add to the poses already `measured`.
    """
    if measured is None or not len(measured):
        _require_enough(forecast, count)
        measured = np.empty((0, len(workspace.chain.joint_names)))
    rng = np.random.default_rng(seed)
    pool = (
        workspace.draw(max((2 if workspace.scene else 5) * _TRIED, 2 * count), rng)
        if candidates is None
        else _usable(workspace, candidates, count)
    )
    draws = [rng.choice(pool, count, replace=False) for _ in range(25)]
    q, rounds = draws[0], int(np.clip(600 // count, 2, 20))
    for done in range(rounds):
        if progress:
            progress("choosing poses", done / rounds)
        fresh = rng.choice(pool, min(len(pool), _TRIED * (1 if candidates is None else 2)), replace=False)
        nearby = [workspace.near(q, _TRIED, rng)] if candidates is None else []
        q = exchange(forecast, measured, q, np.concatenate([fresh, *nearby]), np.ptp(pool, axis=0))
    if progress and workspace.scene:
        progress("checking moves", 1.0)
    router = Router(workspace, q, start, seed)
    if not (reached := router.reaches(q)).all():
        spare = rng.permutation(pool)[: 2 * _TRIED + count]
        nearby = [workspace.near(np.array(router.poses), _TRIED, rng)] if candidates is None else []
        q = refill(forecast, measured, q[reached], np.concatenate([spare, *nearby]), count, router.joins)
    typical = float(np.median([forecast.error(np.concatenate([measured, draw])) for draw in draws]))
    return Plan(router.through(q[router.order(q)]), forecast.error(np.concatenate([measured, q])), typical)


def _require_enough(forecast: Forecast, count: int) -> None:
    unknowns, rows = forecast.design(forecast.task[:1]).shape[:2]
    needed = max(math.ceil((unknowns + SPARE_EQUATIONS) / rows), 3)
    if count < needed:
        raise InputError(f"{count} poses cannot determine {unknowns} parameters. Ask for {needed} or more.")


def _usable(workspace: Workspace, candidates: Array, count: int) -> Array:
    distinct = np.unique(candidates, axis=0)
    objections = workspace.objections(distinct)
    usable = distinct[objections == ""]
    if len(usable) < count:
        why = f" ({summarise(objections)})" if len(usable) < len(distinct) else ""
        error = UntrustedError if len(distinct) >= count else InputError
        raise error(f"Only {len(usable)} distinct candidates are usable{why}. Give more, or lower --count.")
    return usable


def exchange(forecast: Expectation, measured: Array, q: Array, candidates: Array, extent: Array) -> Array:
    """One pass over q. Each pose competes with the candidates, so the error never rises."""
    poses = np.concatenate([q, measured, candidates])
    designs, scaled = forecast.design(poses), (poses / np.maximum(extent, 1e-9)).T.copy()

    def crowds(i: int) -> Array:
        return np.abs(scaled - scaled[:, i, None]).max(axis=0) < SPACING

    chosen, taken = np.arange(len(q)), range(len(q) + len(measured))
    known, neighbours = information(designs[:, :, taken]), np.sum([crowds(i) for i in taken], axis=0)
    for old in range(len(q)):
        known -= information(designs[:, :, old])
        neighbours -= crowds(old)
        options = np.append(old, np.flatnonzero(neighbours == 0))
        chosen[old] = new = options[np.argmax(forecast.gains(known, designs.take(options, axis=2)))]
        known += information(designs[:, :, new])
        neighbours += crowds(new)
    return poses[chosen]


def refill(
    forecast: Expectation, measured: Array, q: Array, spare: Array, count: int, joins: Callable[[Array], bool]
) -> Array:
    """q, brought up to `count` poses by the most useful `spare` ones that a straight move `joins`."""
    spare = spare[[not (pose == q).all(axis=1).any() for pose in spare]]
    designs, untried = forecast.design(spare), np.ones(len(spare), bool)
    while len(q) < count:
        gains = forecast.gains(information(forecast.design(np.concatenate([measured, q]))), designs)
        for best in (i for i in np.argsort(-gains) if untried[i]):
            untried[best] = False
            if joins(spare[best]):
                q = np.vstack([q, spare[best]])
                break
        else:
            raise UntrustedError(
                f"Only {len(q)} poses were found that the arm can reach without a collision. Start from a "
                "pose with more room, or lower --collision-clearance or --count."
            )
    return q
