"""When a simulated tracker sees its reflector, or a camera its board, among a cell's shapes."""

from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.assessment.workspace import Tracker, Workspace, usual_clearance
from robocal_ros.calibration.model.model import Model
from robocal_ros.collision.scene import Scene
from robocal_ros.errors import InputError
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, apply, from_quaternion, invert
from robocal_ros.simulation.camera import CameraRig

_PLACES = 200
_NEAREST, _FURTHEST = 1.5, 2.5
"""The tracker's distance from the base, in reaches."""

_AIM = 0.6
"""The share of the acceptance by which the reflector may face past the tracker at the start."""


@dataclass(frozen=True, eq=False)
class TrackerSight:
    """`truth` has the tracker where `workspace.tracker` stands. The arm blocks the beam, and so do shapes."""

    truth: Model
    workspace: Workspace
    scene: Scene | None

    def sees(self, q: Array) -> Array:
        """(N,)."""
        assert self.workspace.tracker
        distinct, index = np.unique(q, axis=0, return_inverse=True)
        seen = np.isin(self.workspace.objections(distinct), ["", "the self-clearance", "the joint limits"])
        if self.scene and seen.any():
            eye = self.workspace.tracker.position
            seen[seen] = self.scene.in_sight(distinct[seen], self.workspace.target, eye)
        return seen[index.ravel()]


def set_up_tracker(
    truth: Model, scene: Scene | None, start: Array, acceptance: float, seed: int
) -> TrackerSight:
    """Put the tracker at a seeded place from which it sees the reflector at `start`, and turn the reflector
    roughly towards it, as a person would. `acceptance` (rad) is the half angle of the reflector's cone.
    """
    rng, chain = np.random.default_rng([seed, 4]), truth.nominal
    target, tip = next(iter(truth.targets.values()))[:3, 3], forward_kinematics(chain, start[None])[0]
    for _ in range(_PLACES):
        bearing, distance = rng.uniform(-np.pi, np.pi), rng.uniform(_NEAREST, _FURTHEST)
        place = (
            chain.reach * np.r_[distance * np.cos(bearing), distance * np.sin(bearing), rng.uniform(0.4, 1.2)]
        )
        towards = apply(invert(tip), place) - target
        aside = np.cross(towards, rng.normal(size=3))
        miss = _AIM * min(acceptance, np.pi / 2) * np.sqrt(rng.random())
        facing = towards / np.linalg.norm(towards) + np.tan(miss) * aside / np.linalg.norm(aside)
        clearance = 0.0 if scene else usual_clearance(chain)
        workspace = Workspace(chain, target, clearance=clearance, tracker=Tracker(place, facing, acceptance))
        setup = invert(from_quaternion(place, rng.normal(size=4)))
        sight = TrackerSight(replace(truth, setups=dict.fromkeys(truth.setups, setup)), workspace, scene)
        if sight.sees(start[None])[0]:
            return sight
    raise InputError(
        "The simulated tracker cannot see the reflector from anywhere. Leave a side of the cell open."
    )


def board_in_sight(rig: CameraRig, scene: Scene | None, q: Array) -> Array:
    """(N,): the poses in which no shape is between the camera and the board's centre."""
    return scene.in_sight(q, rig.view.target, rig.view.far_end) if scene else np.ones(len(q), bool)


def pose_in_view(rig: CameraRig, scene: Scene | None, seed: int) -> Array:
    """One that a person might start from: the board is in view, and the arm is clear of the shapes."""
    q = rig.poses(_PLACES, seed).q
    usable = board_in_sight(rig, scene, q) & (scene.clear(q) if scene else True)
    if not usable.any():
        raise InputError("The simulated cell's shapes hide the board. Leave room in front of the robot.")
    return q[np.argmax(usable)]
