"""Choose the poses for any sensors, alone or together, by the exchange that a tracker's plan uses."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from robocal_ros.assessment.planning import exchange, refill
from robocal_ros.assessment.route import Route, Router
from robocal_ros.assessment.sensors.forecast import SensorForecast
from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.room import Room
from robocal_ros.assessment.sensors.station import Station
from robocal_ros.assessment.workspace import Workspace, summarise
from robocal_ros.calibration.judging.identifiability import SPARE_EQUATIONS
from robocal_ros.calibration.measurements.contact import Length
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress

_POOL = 2000
"""Candidates of all stations together; half as many among shapes, which are costly to check."""

_TRIED = 700
"""Candidates of one station in a round."""

_EXAMPLES = 60
"""Poses of each station that show the forecast where it is."""

_FEWEST = 5
"""Poses at one station: a sphere or an anchor has four unknowns of its own."""


@dataclass(frozen=True, eq=False)
class Run:
    """What can be measured in one go. `readings` has the joints of each reading, in the route's order.

    They differ from the route's own rows for contacts, where the route stops short of the fixture.
    """

    name: str
    route: Route
    readings: Array
    stations: list[Station]  # of each reading


@dataclass(frozen=True, eq=False)
class SensorPlan:
    """With the tool's expected RMS error (m): before, after the runs, and after as many random poses."""

    runs: list[Run]
    nominal_error: float
    error: float
    random_error: float


def plan_sensors(
    workspace: Workspace,
    stations: Sequence[Station],
    count: int,
    *,
    task: Array | None = None,
    carrier: Carrier | None = None,
    lengths: Sequence[Length] = (),
    candidates: Array | None = None,
    start: Array | None = None,
    seed: int = 0,
    progress: Progress | None = None,
) -> SensorPlan:
    """`count` poses in equal shares for the runs. Each run begins at `start`, if that is given.

    `task` holds the arm's joints, and is by default the whole workspace. `candidates` and `start` hold the
    carrier's too, and so does the workspace's scene.
    """
    mechanism, rng = Mechanism.nominal(workspace.chain, carrier), np.random.default_rng(seed)
    shares = _shares(stations, count)
    if shares.min() < _FEWEST:
        enough = next(more for more in itertools.count(count) if _shares(stations, more).min() >= _FEWEST)
        raise InputError(f"{count} poses are too few. Ask for {enough} or more.")
    rooms = {
        name: Room(workspace, mechanism, [each for each in stations if each.run == name])
        for name in dict.fromkeys(station.run for station in stations)
    }
    for room in rooms.values():
        room.require_start(start)
    size = _POOL // len(stations) // (2 if workspace.scene else 1)
    pools = []
    for i, (station, share) in enumerate(zip(stations, shares)):
        if progress:
            progress("finding poses", i / len(stations))
        joints = _pool(rooms[station.run], station, share, max(size, 3 * share), candidates, rng)
        pools.append(np.c_[joints, np.full(len(joints), i)])
    if task is None:
        task = replace(workspace, scene=None if carrier else workspace.scene).draw(1000, rng)
    examples = np.vstack([pool[:_EXAMPLES] for pool in pools])
    forecast = SensorForecast(mechanism, stations, examples, task, lengths)
    _require_enough(forecast, shares)
    draws = [[rng.choice(pool, n, replace=False) for pool, n in zip(pools, shares)] for _ in range(15)]
    chosen, rounds = list(draws[0]), int(np.clip(180 // count, 2, 6))
    for done in range(rounds):
        if progress:
            progress("choosing poses", done / rounds)
        for i, pool in enumerate(pools):
            fresh = rng.permutation(pool)[: max(_TRIED, 3 * shares[i])]
            chosen[i] = exchange(forecast, _others(chosen, i), chosen[i], fresh, np.ptp(pool, axis=0))
    if progress:
        progress("checking moves", 1.0)
    runs = [_run(room, stations, chosen, pools, forecast, start, seed) for room in rooms.values()]
    typical = float(np.median([forecast.error(np.vstack(draw)) for draw in draws]))
    return SensorPlan(
        runs, float(np.sqrt(np.trace(forecast.weight))), forecast.error(np.vstack(chosen)), typical
    )


def _shares(stations: Sequence[Station], count: int) -> Array:
    """Equal for each run, and within a run for each station."""
    runs = [station.run for station in stations]
    ends = np.cumsum([0, *(1 / runs.count(run) for run in runs)])
    return np.diff(np.round(ends / ends[-1] * count)).astype(int)


def _pool(
    room: Room, station: Station, least: int, size: int, candidates: Array | None, rng: np.random.Generator
) -> Array:
    if candidates is None:
        return station.draw(room.mechanism, size, rng, partial(room.pose_objections, station), 3 * least)
    joints = rng.permutation(np.unique(candidates, axis=0))
    objections = station.objections(room.mechanism.tips(joints))
    if (left := objections == "").any():
        objections[left] = room.pose_objections(station, joints[left])
    if (usable := objections == "").sum() < least:
        why = f" ({summarise(objections)})" if not usable.all() else ""
        raise UntrustedError(
            f"Only {usable.sum()} distinct candidates suit {station.name}{why}. Give more, or lower --count."
        )
    return joints[usable][: max(_POOL, size)]


def _require_enough(forecast: SensorForecast, shares: Array) -> None:
    needed = int(
        np.ceil((forecast.unknowns + SPARE_EQUATIONS) / np.average(forecast.equations, weights=shares))
    )
    if shares.sum() < needed:
        raise InputError(
            f"{shares.sum()} poses cannot determine {forecast.unknowns} parameters. Ask for {needed} or more."
        )


def _others(chosen: list[Array], i: int) -> Array:
    return np.vstack([chosen[i][:0], *chosen[:i], *chosen[i + 1 :]])


def _run(
    room: Room,
    stations: Sequence[Station],
    chosen: list[Array],
    pools: list[Array],
    forecast: SensorForecast,
    start: Array | None,
    seed: int,
) -> Run:
    """The way through one room's poses. In `chosen`, others take the place of those that none leads to."""
    mechanism, own = room.mechanism, [stations.index(station) for station in room.stations]

    # A router knows a pose by its bytes, so each stop is computed once.
    stop = {
        row.tobytes(): q
        for i in own
        for row, q in zip(pools[i], stations[i].stops(mechanism, pools[i][:, :-1]))
    }

    def stops_of(rows: Array) -> Array:
        return np.array([stop[row.tobytes()] for row in rows])

    every = stops_of(np.vstack([chosen[i] for i in own]))
    router = Router(Workspace(mechanism.listing), every, start, seed, room if room.limits_moves else None)
    for i in own:
        if not (reached := router.reaches(stops_of(chosen[i]))).all():
            chosen[i] = refill(
                forecast,
                _others(chosen, i),
                chosen[i][reached],
                pools[i],
                len(reached),
                lambda row: router.joins(stop[row.tobytes()]),
            )
        chosen[i] = chosen[i][router.order(stops_of(chosen[i]))]
    rows = np.vstack([chosen[i] for i in own])
    at = [stations[int(i)] for i in rows[:, -1]]
    return Run(room.stations[0].run, router.through(stops_of(rows)), rows[:, :-1], at)
