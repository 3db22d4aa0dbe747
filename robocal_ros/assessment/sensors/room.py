"""Where the robot may stand and move while it works at some stations. Joint vectors are a `Mechanism`'s."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from robocal_ros.assessment.clearance import Beads, skeleton
from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import Station
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array, apply, invert

_STEP = 0.004
"""Between two checks of a move, as a share of the reach. It is well below any margin that is checked."""

_FIRST_LOOK = 8
"""Every so many steps of a move are checked first, since most moves that fail do so at length."""


@dataclass(frozen=True, eq=False)
class Room:
    """The workspace's rules hold for each station's own target. Its scene is one of all the joints.

    The methods that a roadmap calls are a scene's. They add the stations' rules for the way between poses.
    """

    workspace: Workspace
    mechanism: Mechanism
    stations: Sequence[Station]

    @property
    def limits_moves(self) -> bool:
        return bool(self.workspace.scene) or any(station.limits_moves for station in self.stations)

    def require_start(self, start: Array | None) -> None:
        """A robot may retreat from an obstacle, but a wire must be on the hook from the first move."""
        for objection in () if start is None else filter(None, self._on_the_way(start[None])):
            raise UntrustedError(
                f"--start is ruled out by {objection}. Start from another pose, or leave it out and move the "
                "robot to the plan's first row by hand."
            )

    def pose_objections(self, station: Station, joints: Array) -> Array:
        """For poses that give a reading: why the robot may not stop there, or just short of there."""
        stops = station.stops(self.mechanism, joints)
        found = np.where(np.isnan(stops[:, 0]), "the way back from the fixture", "").astype(object)
        checks = (
            lambda rows: self._workspaces[station].objections(self.mechanism.arm(joints[rows])),
            lambda rows: self._station_objections(station, joints[rows]),
            lambda rows: self.objections(stops[rows]),
        )
        for check in checks:
            if (rows := found == "").any():
                found[rows] = check(rows)
        return found

    def objections(self, q: Array) -> Array:
        """For any row of a route. Where there are no shapes, the floor and the clearance stand in."""
        found, scene = self._on_the_way(q), self.workspace.scene
        if (rows := found == "").any():
            found[rows] = (
                scene.objections(q[rows]) if scene else self._loosest.objections(self.mechanism.arm(q[rows]))
            )
        return found

    def clear(self, q: Array) -> Array:
        return self.objections(q) == ""

    def connects(self, start: Array, goal: Array) -> bool:
        scene = self.workspace.scene
        return not self._along(start, goal) and (not scene or scene.connects(start, goal))

    def move_objection(self, start: Array, goal: Array) -> str:
        scene = self.workspace.scene
        return self._along(start, goal) or (scene.move_objection(start, goal) if scene else "")

    def _along(self, start: Array, goal: Array) -> str:
        if not any(station.limits_moves for station in self.stations):
            return ""
        travel = np.abs(goal - start) @ self._levers
        q = np.linspace(start, goal, int(travel / _STEP) + 2)
        for part in (q[::_FIRST_LOOK], q):
            found = self._on_the_way(part)
            for objection in found[found != ""][:1]:
                return str(objection)
        return ""

    def _on_the_way(self, q: Array) -> Array:
        found = np.full(len(q), "", object)
        for station in (each for each in self.stations if each.limits_moves):
            if (rows := found == "").any():
                found[rows] = self._station_objections(station, q[rows])
        return found

    def _station_objections(self, station: Station, q: Array) -> Array:
        """The station's rules for the whole arm, and then its line of sight."""
        mechanism, scene = self.mechanism, self.workspace.scene
        links, found = mechanism.base_from_link(q), np.full(len(q), "", object)
        points = skeleton(mechanism.chain, mechanism.arm(q), station.target)[0]
        if station.limits_moves:
            in_link = apply(invert(links), points.transpose(0, 2, 1))
            for name, kept in station.rules_of_moves(mechanism.tips(q), in_link):
                found[~kept & (found == "")] = name
        if station.far_end is None:
            return found
        ends, rows = apply(links, station.far_end), found == ""
        seen = self._beads[station].in_sight(points[:, :, rows], ends[rows].T)
        found[np.flatnonzero(rows)[~seen]] = f"the arm in {station.line}"
        if scene and (rows := found == "").any():
            seen = scene.in_sight(q[rows], station.target, ends[rows])
            found[np.flatnonzero(rows)[~seen]] = f"a shape in {station.line}"
        return found

    @cached_property
    def _workspaces(self) -> dict[Station, Workspace]:
        bare = replace(self.workspace, scene=None)
        return {each: each.confine(replace(bare, target=each.target)) for each in self.stations}

    @cached_property
    def _loosest(self) -> Workspace:
        lowest = min(self._workspaces.values(), key=lambda workspace: workspace.floor or 0.0)
        return replace(lowest, box=None, tracker=None)

    @cached_property
    def _beads(self) -> dict[Station, Beads]:
        chain, clearance = (
            self.mechanism.chain,
            self.workspace.clearance or usual_clearance(self.mechanism.chain),
        )
        return {each: Beads.of(chain, each.target, clearance) for each in self.stations}

    @cached_property
    def _levers(self) -> Array:
        """About the most that each joint moves the tool, in units of reach."""
        mechanism, nudge = self.mechanism, 1e-4
        joints = mechanism.anywhere(100, np.random.default_rng(0))
        steps = np.vstack([np.zeros(joints.shape[1]), nudge * np.eye(joints.shape[1])])
        points = np.array([apply(mechanism.tips(joints + step), self.stations[0].target) for step in steps])
        return np.linalg.norm(points[1:] - points[0], axis=2).max(axis=1) / nudge / mechanism.chain.reach
