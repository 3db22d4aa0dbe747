"""The functions of the robot's state that non-geometric effects are proportional to.

Each class maps a `State` of N poses to features (F, N). Their fields are stored in calibration files,
so what a class computes from them must never change.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from robocal_ros.calibration.measurements.samples import picked
from robocal_ros.calibration.model.coverage import fade
from robocal_ros.calibration.once import once
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, joint_positions, sin_cos
from robocal_ros.kinematics.transforms import Array, invert

GRAVITY = 9.81
INERTIALS = -1
"""In `Loads.point`: the URDF's masses, with the payload at the tip."""


@dataclass(frozen=True, eq=False)
class State:
    """Commanded joint vectors (N, n) of the nominal robot, how they were approached, and the payload."""

    chain: Chain
    q: Array
    approach: Array | None = None
    payload: Array | None = None

    def thinned(self, count: int) -> "State":
        """About this many of the poses, evenly spread."""
        some = slice(None, None, max(len(self.q) // count, 1))
        return State(self.chain, self.q[some], *picked(some, self.approach, self.payload))

    @cached_property
    def positions(self) -> Array:
        return joint_positions(self.chain, self.q)

    @once
    def frames(self) -> Array:
        return axis_frames(self.chain, self.positions)


@dataclass(frozen=True, eq=False)
class Lag:
    """Minus half of each joint's direction of approach: its coefficient is the joint's lost motion."""

    def __call__(self, state: State) -> Array:
        if state.approach is None:
            return np.zeros_like(state.positions)
        return -0.5 * np.sign(state.chain.coupling[0]) @ state.approach.T


@dataclass(frozen=True, eq=False)
class Travel:
    """Each joint's distance from the middle of its range, levelling off smoothly beyond that range."""

    lower: Array
    upper: Array

    def __call__(self, state: State) -> Array:
        lower, upper = self.lower[:, None], self.upper[:, None]
        inside, width = np.clip(state.positions, lower, upper), 0.2 * (upper - lower) + 1e-6
        return inside - (lower + upper) / 2 + width * np.tanh((state.positions - inside) / width)


@dataclass(frozen=True, eq=False)
class Harmonics:
    """sin and cos of `order * position` for each listed joint, less their `mean` (2 H,) in the samples.

    Each fades beyond its `lower` and `upper`. Taking the mean out leaves it with the geometry, which is
    then right by itself where they have faded.
    """

    joint: Array
    order: Array
    lower: Array
    upper: Array
    mean: Array

    def __call__(self, state: State) -> Array:
        positions = state.positions[self.joint]
        waves = np.stack(sin_cos(self.order[:, None] * positions), axis=1) - self.mean.reshape(-1, 2, 1)
        return (waves * fade(positions, self.lower, self.upper)[:, None]).reshape(-1, len(state.q))


@dataclass(frozen=True, eq=False)
class Loads:
    """Gravity's force (N) or moment (Nm) along one `channel`, 6 * joint + component, of an axis frame.

    The mass is 1 kg, or the payload where `carried` is set. It sits at the origin of axis frame `point`
    (m is the tip); points m + 1 to m + 3 are pure 1 m levers along the tip's axes, for a tool whose
    centre of mass is unknown. `payload` stands in where a pose gives none.
    """

    channel: Array
    point: Array
    carried: Array
    down: Array
    payload: float

    def __call__(self, state: State) -> Array:
        frames, pull, joint = state.frames, GRAVITY * self.down[:, None], self.channel // 6
        payload = np.full(len(state.q), self.payload) if state.payload is None else state.payload
        scale = np.where(self.carried[:, None], payload, 1.0)
        mass = scale * (self.point < len(frames))[:, None]
        moment = scale[:, None] * np.concatenate([frames[:, 3], frames[-1, :3]])[self.point]
        if (own := self.point == INERTIALS).any():
            mass[own], moment[own] = (total[joint[own]] for total in _outer_masses(state, payload))
        axes = frames[joint, self.channel % 3]
        moment -= mass[:, None] * frames[joint, 3]
        torque = np.einsum("fan,fan->fn", moment, np.cross(pull.T, np.eye(3)).T @ axes)
        if (self.channel % 6 >= 3).all():
            return torque
        return np.where(self.channel[:, None] % 6 < 3, mass * (self.down * GRAVITY @ axes), torque)


def _outer_masses(state: State, payload: Array) -> tuple[Array, Array]:
    """For each moving joint: the mass (m, N) that it carries, and that mass's first moment (m, 3, N)."""
    weights = link_masses(state.chain)
    moments = np.einsum("ik,ikan->ian", weights, state.frames[1:])
    outer = np.cumsum(moments[::-1], axis=0)[::-1] + payload * state.frames[-1, 3]
    return np.cumsum(weights[::-1, 3])[::-1, None] + payload, outer


@lru_cache(maxsize=8)
def link_masses(chain: Chain) -> Array:
    """(m, 4): each moving link's first moment and mass, in the axis frame at that link's end."""
    weights = np.zeros((len(chain.moving), 4))
    link, end_from_child = len(weights) - 1, np.eye(4)
    for joint in reversed(chain.joints[chain.joints.index(chain.moving[0]) :]):
        weights[link] += joint.mass * end_from_child @ np.append(joint.centre_of_mass, 1.0)
        if joint.kind != "fixed":
            link, end_from_child = link - 1, chain.bases[link].T
        end_from_child = end_from_child @ invert(joint.origin)
    return weights


@dataclass(frozen=True, eq=False)
class Bumps:
    """A Gaussian process over the joint positions, carried by `centres` (F, m); it fades beyond the range.

    The features are whitened, so that independent coefficients of size s give a field of size s.
    """

    centres: Array
    widths: Array
    lower: Array
    upper: Array

    def _kernel(self, positions: Array) -> Array:
        a, b = self.centres / self.widths, positions / self.widths[:, None]
        return np.exp(a @ b - 0.5 * (a * a).sum(axis=1)[:, None] - 0.5 * (b * b).sum(axis=0))

    @cached_property
    def whitening(self) -> Array:
        gram = self._kernel(self.centres.T) + 1e-6 * np.eye(len(self.centres))
        return np.linalg.inv(np.linalg.cholesky(gram))

    def __call__(self, state: State) -> Array:
        inside = fade(state.positions, self.lower, self.upper).prod(axis=0)
        return (self.whitening @ self._kernel(state.positions)) * inside


@dataclass(frozen=True, eq=False)
class Splines:
    """Cubic B-splines of one `joint` each, with `knots` to a turn (2π rad or m), centred on number `knot`.

    Each is 1 at its centre and 0 from two knots away. On a revolute joint it repeats every turn.
    """

    joint: Array
    knots: Array
    knot: Array

    @cached_property
    def _levels(self) -> tuple[Array, Array, Array, Array]:
        """The joint and the knots of each level, the first knot in the table, and the table of rows.

        Knots without a spline, and both ends of the table, lead to a spare row.
        """
        (joint, knots), level = np.unique([self.joint, self.knots], axis=1, return_inverse=True)
        level, lowest = level.ravel(), self.knot.min() - 1
        table = np.full((len(joint), self.knot.max() - lowest + 2), len(self.knot))
        table[level, self.knot - lowest] = np.arange(len(self.knot))
        return joint, knots, lowest, table

    def __call__(self, state: State) -> Array:
        """Only four splines of a level are not zero at a pose, so only those are computed."""
        joints, knots, lowest, table = self._levels
        place = state.positions[joints] * (knots / (2 * np.pi))[:, None]
        below = np.floor(place)
        beyond, values = place - below, np.zeros((len(self.knot) + 1, len(state.q)))
        for offset in (-1, 0, 1, 2):
            knot = below + offset
            knot -= np.floor(knot / knots[:, None]) * (knots * ~state.chain.slides[joints])[:, None]
            column = np.fmin(np.fmax(knot - lowest, 0), table.shape[1] - 1).astype(int)
            rows = table.take(column + table.shape[1] * np.arange(len(table))[:, None])
            outer = 2 - np.abs(beyond - offset)
            inner = np.maximum(outer - 1, 0)
            spline = outer * outer * outer / 4 - inner * inner * inner
            values.ravel()[rows * len(state.q) + np.arange(len(state.q))] = spline
        return values[:-1]


Features = Lag | Travel | Harmonics | Loads | Bumps | Splines
