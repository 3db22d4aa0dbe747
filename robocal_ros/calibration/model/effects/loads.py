"""Deflection under gravity: each channel of an axis frame gives way by a compliance times its load."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from robocal_ros.calibration.model.effects.building import effect_of, motion_channels
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import COMPONENTS
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, invert

GRAVITY = 9.81

INERTIALS = -1
"""In `Loads.point`: the URDF's masses, with the payload at the tip."""

_ALIKE = 0.9999
"""Two loads that correlate this closely are one."""

_SMALLEST_LOAD = 1e-6
"""Anything less (N or Nm) is rounding."""

_POSES_FOR_SIZE, _POSES_FOR_LIKENESS = 60, 200
"""Enough to tell how large a load can get, and whether two are alike."""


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


def _loads(kind: str, state: State, rows: Sequence[tuple[str, int, int, bool]]) -> Effect:
    """An effect from rows of (name, channel, point, carried), less the loads that repeat an earlier one."""
    channel, point, carried = np.array([row[1:] for row in rows], int).reshape(-1, 3).T
    payload = 0.0 if state.payload is None else float(np.median(state.payload))
    loads = Loads(channel, point, carried, state.chain.down, payload)
    values = loads(state.thinned(_POSES_FOR_LIKENESS))
    values /= np.linalg.norm(values, axis=1, keepdims=True) + _SMALLEST_LOAD
    alike = (np.abs(values @ values.T) > _ALIKE) & (channel[:, None] == channel)
    new = ~np.tril(alike, -1).any(axis=1)
    loads = replace(loads, channel=channel[new], point=point[new], carried=carried[new])
    names = [row[0] for row, kept in zip(rows, new) if kept]
    # A load that happens to be small in these poses must not get a wide prior: elsewhere it is large.
    chain = state.chain
    anywhere = np.random.default_rng(0).uniform(*chain.span, (_POSES_FOR_SIZE, len(chain.joint_names)))
    usual = np.sqrt((loads(State(chain, anywhere)) ** 2).mean(axis=1))

    def scale(load: int, rms: float) -> tuple[str, float]:
        return "Nm" if loads.channel[load] % 6 >= 3 else "N", max(rms, usual[load])

    return effect_of(kind, state, loads, list(zip(names, loads.channel, range(len(names)))), scale)


def compliance(state: State) -> Effect:
    """Each joint gives way in proportion to the torque of the URDF's masses and the payload."""
    return _loads(
        "compliance", state, [("compliance", c, INERTIALS, False) for c in motion_channels(state.chain)]
    )


def sag(state: State) -> Effect:
    """The same without inertials: a unit mass at each joint further out, at the tip, and beside it."""
    names = [*(joint.name for joint in state.chain.moving), "tip", "tool_x", "tool_y", "tool_z"]
    varies = state.payload is not None and np.ptp(state.payload) > 0
    rows = [
        (f"sag.{'payload_' * carried}{names[point]}", channel, point, carried)
        for channel in motion_channels(state.chain)
        for carried in (False, True)[: 1 + varies]
        for point in range(len(names) - 3 if carried else channel // 6 + 1, len(names))
    ]
    return _loads("sag", state, rows)


def bending(state: State) -> Effect:
    """Bearings and links tilt under the moment across each axis."""
    count = len(state.chain.moving)
    point = INERTIALS if any(joint.mass for joint in state.chain.moving) else count
    rows = [(f"bending.{COMPONENTS[k]}", 6 * i + k, point, False) for i in range(count) for k in (3, 4)]
    return _loads("bending", state, rows)
