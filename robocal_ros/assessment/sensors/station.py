"""A station: one board, anchor or fixture in the cell, with its counterpart on the tool."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import ClassVar

import numpy as np

from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.workspace import Workspace, summarise, usual_clearance
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics, jacobian
from robocal_ros.kinematics.transforms import Array, basis_along, rigid

_PATIENCE = 12
"""Batches in a row that may bring no pose."""

_LARGEST_BATCH = 4000

_MOST_TRIED = 10
"""For each pose that is wanted but not needed."""


class Station(ABC):
    """Positions are in the instrument's link, which is the base unless there is a carrier."""

    noise: float
    line: ClassVar[str] = ""
    """What runs from the target to the `far_end`, for messages."""
    limits_moves: ClassVar[bool] = False
    """True if `rules_of_moves` and the line must hold between the poses too."""

    @property
    @abstractmethod
    def run(self) -> str:
        """Stations with the same run can be visited without changing the equipment."""

    @property
    @abstractmethod
    def name(self) -> str:
        """For messages."""

    @property
    @abstractmethod
    def target(self) -> Array:
        """(3,): the camera, board, hook or probe, in the tip link."""

    @property
    def far_end(self) -> Array | None:
        """(3,): the end of a line from the target that nothing may cross."""
        return None

    @abstractmethod
    def rules(self, tips: Array) -> Iterator[tuple[str, Array]]:
        """Each rule's name, and which of the poses `link_from_tip` (N, 4, 4) keep it."""

    def aim(self, mechanism: Mechanism, seeds: Array, rng: np.random.Generator) -> Array:
        """Joints found from the seeds that are likelier to keep the rules, and vary in all else."""
        return seeds

    @abstractmethod
    def ideal(self, poses: Poses, tips: Array) -> Samples:
        """What perfect equipment would read."""

    @property
    def noise_levels(self) -> tuple[float, ...]:
        """For each block of the kind's residual, as multiples of `noise`."""
        return (1.0,)

    def rules_of_moves(self, tips: Array, points: Array) -> Iterator[tuple[str, Array]]:
        """As `rules`, for all along a move. `points` (K, N, 3) are the arm's skeleton."""
        yield from ()

    def confine(self, workspace: Workspace) -> Workspace:
        """The workspace as it holds for a reading."""
        return replace(workspace, tracker=None)

    def stops(self, mechanism: Mechanism, joints: Array) -> Array:
        """Where a plan leads the robot for the readings at these joints; NaN if there is no such pose."""
        return joints

    def objections(self, tips: Array) -> Array:
        """For each pose, the first rule that it breaks, or ""."""
        found = np.full(len(tips), "", object)
        for name, kept in self.rules(tips):
            found[~kept & (found == "")] = name
        return found

    def draw(
        self,
        mechanism: Mechanism,
        count: int,
        rng: np.random.Generator,
        more_rules: Callable[[Array], Array] | None = None,
        enough: int | None = None,
    ) -> Array:
        """`count` joint vectors that give a reading, and to which `more_rules` have no objection.

        Where they are rare, the search may end with `enough` of them.
        """
        found, size, in_vain = np.empty((0, len(mechanism.joint_names))), 2 * count + 100, 0
        tried = 0
        while len(found) < count:
            joints = self.aim(mechanism, mechanism.anywhere(min(size, _LARGEST_BATCH), rng), rng)
            objections = self.objections(mechanism.tips(joints))
            if more_rules and (left := objections == "").any():
                objections[left] = more_rules(joints[left])
            found = np.vstack([found, new := joints[objections == ""]])
            in_vain, tried = 0 if len(new) else in_vain + 1, tried + len(joints)
            if enough and len(found) >= enough and tried > _MOST_TRIED * count:
                break
            if in_vain == _PATIENCE or (not len(found) and len(joints) == _LARGEST_BATCH and in_vain > 3):
                raise UntrustedError(
                    f"No pose was found for {self.name}: {summarise(objections)}. Move it, or relax a rule."
                )
            size = int(1.2 * (count - len(found)) * len(joints) / max(len(new), 1)) + 50
        return found[:count]


@lru_cache(maxsize=8)
def easy_pose(chain: Chain, outwards: bool = False) -> Array:
    """`base_from_tip` in a pose with room all round: the tool points down, or `outwards`, if it can."""
    workspace = Workspace(chain, clearance=usual_clearance(chain))
    q = np.random.default_rng(0).uniform(*workspace.bounds, (3000, len(chain.joint_names)))
    tips, (lower, upper) = forward_kinematics(chain, q), workspace.bounds
    from_shoulder = (tips[:, :3, 3] - chain.links[0, :3, 3]) / chain.reach
    height = -from_shoulder @ chain.down
    level = from_shoulder + height[:, None] * chain.down
    radius = np.linalg.norm(level, axis=1)
    facing = (tips[:, :3, 2] * (level / (radius[:, None] + 1e-9) if outwards else chain.down)).sum(axis=1)
    agility = np.linalg.svd(jacobian(chain, q)[:, :3], compute_uv=False).prod(axis=1)
    off_centre = np.abs(2 * q - lower - upper) / (upper - lower + 1e-9)
    score = (
        2 * facing
        + 0.5 * agility / (agility.max() + 1e-12)
        - 3 * np.hypot(radius - 0.45, height - 0.3)
        - (off_centre**4).max(axis=1)
        + level[:, 0]
        + workspace.allows(q)
    )
    tip = tips[np.argmax(score)]
    ahead = np.eye(3)[np.argmax(np.abs(tip[:3, 2]))] * tip[:3, 2]
    return rigid(basis_along(unit(ahead)), tip[:3, 3].round(2))


def link_from_base_near(mechanism: Mechanism, point: Array) -> Array:
    """With the carrier near the middle of its range, and as near to the point (base link) as that allows."""
    lower, upper = mechanism.bounds
    joints = (lower + upper + mechanism.anywhere(200, np.random.default_rng(0)) * 2) / 4
    links = mechanism.base_from_link(np.vstack([(lower + upper) / 2, joints]))
    distance = np.linalg.norm(links[:, :3, 3] - point, axis=1)
    return np.linalg.inv(links[np.argmax(distance < distance.min() + 0.1 * mechanism.chain.reach)])


def above_floor(chain: Chain, point: Array, tip: Array, distance: float) -> Array:
    """The point, raised to just above the base's level if the `tip` (4, 4) is still this far above it."""
    level = tool_length(chain) / 2
    fits = chain.down[2] < 0 and tip[2, 3] - level >= distance
    return np.r_[point[:2], max(point[2], level)] if fits else point


def unit(vectors: Array) -> Array:
    return vectors / (np.linalg.norm(vectors, axis=-1, keepdims=True) + 1e-300)


def in_cone(axis: Array, angle: float, count: int, rng: np.random.Generator) -> Array:
    """(count, 3): directions spread evenly within `angle` of the unit `axis`."""
    along, around = rng.uniform(np.cos(angle), 1, count), rng.uniform(-np.pi, np.pi, count)
    across = np.sqrt(1 - along**2)
    return np.c_[across * np.cos(around), across * np.sin(around), along] @ basis_along(axis).T


def tool_length(chain: Chain) -> float:
    """Of a tool that suits an arm of this size."""
    return max(round(0.06 * chain.reach, 2), 0.01)
