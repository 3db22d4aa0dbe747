"""Choose the poses to measure, by exchanging one at a time for the candidate that helps most."""

import math
from dataclasses import dataclass

import numpy as np

from robocal_ros.assessment.forecast import Forecast, information
from robocal_ros.assessment.route import short_route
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
    """Poses in order of travel, with the expected RMS error (m) after them and after as many random ones."""

    q: Array
    error: float
    random_error: float


def plan_poses(
    workspace: Workspace,
    forecast: Forecast,
    count: int,
    candidates: Array | None = None,
    seed: int = 0,
    progress: Progress | None = None,
) -> Plan:
    """The `count` allowed poses that minimise the forecast error; only from `candidates`, if given."""
    _require_enough(forecast, count)
    rng = np.random.default_rng(seed)
    pool = (
        workspace.draw(max(5 * _TRIED, 2 * count), rng)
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
        q = _exchange(forecast, q, np.concatenate([fresh, *nearby]), np.ptp(pool, axis=0))
    typical = float(np.median([forecast.error(draw) for draw in draws]))
    return Plan(q[short_route(workspace.chain, q)], forecast.error(q), typical)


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


def _exchange(forecast: Forecast, q: Array, candidates: Array, extent: Array) -> Array:
    """One pass over q. Each pose competes with the candidates, so the error never rises."""
    poses = np.concatenate([q, candidates])
    designs, scaled = forecast.design(poses), (poses / np.maximum(extent, 1e-9)).T.copy()

    def crowds(i: int) -> Array:
        return np.abs(scaled - scaled[:, i, None]).max(axis=0) < SPACING

    chosen = np.arange(len(q))
    known, neighbours = information(designs[:, :, chosen]), np.sum([crowds(i) for i in range(len(q))], axis=0)
    for old in range(len(q)):
        known -= information(designs[:, :, old])
        neighbours -= crowds(old)
        options = np.append(old, np.flatnonzero(neighbours == 0))
        chosen[old] = new = options[np.argmax(forecast.gains(known, designs.take(options, axis=2)))]
        known += information(designs[:, :, new])
        neighbours += crowds(new)
    return poses[chosen]
