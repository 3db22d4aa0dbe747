"""The effects beyond geometry that a model may have, built for one robot and one range of poses."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.model.features import (
    INERTIALS,
    Bumps,
    Features,
    Harmonics,
    Lag,
    Loads,
    State,
    Travel,
)
from robocal_ros.calibration.model.geometry import COMPONENTS, Parameter
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

USUAL = 2e-4
"""The size (rad) from which the search for an effect's prior starts."""

_VARIES = 1e-3
"""A feature that varies by less than this share of the effect's largest counts as constant."""

_ALIKE = 0.9999
"""Two loads that correlate this closely are one."""

_SMALLEST_LOAD = 1e-6
"""Anything less (N or Nm) is rounding."""

_POSES_FOR_SIZE, _POSES_FOR_LIKENESS, _POSES_FOR_VARIATION = 60, 200, 50
"""Enough to tell how large a load can get, whether two are alike, and whether a wave varies."""

_LOW_ORDERS = (1, 2)
"""Cycles a turn that an eccentric or oval part gives."""

_WHOLE_TURN, _ENDLESS = 6.0, 1e3
"""Travel (rad) that shows all of a low order, and the range in which it then holds."""

_LEAST_SPREAD = 0.05
"""Keeps the bumps of a joint that hardly moved from becoming needles (rad or m)."""

TITLES = {
    "compliance": "Joint compliance under the URDF's masses",
    "sag": "Joint compliance under unknown masses",
    "bending": "Bending across the joint axes",
    "backlash": "Backlash",
    "scale": "Joint scale",
    "coupling": "Coupling between joints",
    "periodic": "Transmission error, once and twice a turn",
    "curve": "Transmission error, a smooth curve",
    "ripple": "Transmission error, high orders",
    "wobble": "Run-out and wobble of the axes",
    "learned": "Smooth learned residual",
}

_Entry = tuple[str, int, int]  # the name after the joint's, the channel, the feature


def motion_channels(chain: Chain) -> Array:
    """The channel of each moving joint's own motion."""
    return 6 * np.arange(len(chain.moving)) + np.where(chain.slides, 2, 5)


def usual_size(chain: Chain, channel: int) -> tuple[str, float]:
    """The unit of a deflection in this channel, and the size from which its prior starts."""
    return ("rad", USUAL) if channel % 6 >= 3 else ("m", USUAL * chain.reach / 2)


def _range(state: State) -> tuple[Array, Array]:
    return state.positions.min(axis=1), state.positions.max(axis=1)


def effect_of(kind: str, state: State, features: Features, entries: Sequence[_Entry]) -> Effect:
    """An effect with one parameter for each entry whose feature varies in these poses."""
    chain, values = state.chain, features(state)
    sizes = np.sqrt((values**2).mean(axis=1))
    varies = values.std(axis=1) > _VARIES * sizes.max(initial=_VARIES)
    if isinstance(features, Loads):
        # A load that happens to be small in these poses must not get a wide prior: elsewhere it is large.
        anywhere = np.random.default_rng(0).uniform(*chain.span, (_POSES_FOR_SIZE, len(chain.joint_names)))
        sizes = np.maximum(sizes, np.sqrt((features(State(chain, anywhere)) ** 2).mean(axis=1)))
    entries, parameters = [entry for entry in entries if varies[entry[2]]], []
    for name, channel, feature in entries:
        unit, prior = usual_size(chain, channel)
        if isinstance(features, Loads):
            unit, prior = unit + ("/Nm" if unit == "rad" else "/N"), prior / sizes[feature]
        elif isinstance(features, Travel):
            unit += "/m" if chain.slides[feature] else "/rad"
        joint = chain.moving[channel // 6].name
        parameters.append(Parameter(f"{joint}.{name}", unit, float(prior)))
    channels, feature_rows = np.array([entry[1:] for entry in entries], int).reshape(-1, 2).T
    return Effect(kind, features, tuple(parameters), channels, feature_rows)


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
    return effect_of(kind, state, loads, list(zip(names, channel[new], range(len(names)))))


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


def backlash(state: State) -> Effect:
    return effect_of(
        "backlash", state, Lag(), [("backlash", c, c // 6) for c in motion_channels(state.chain)]
    )


def scale(state: State) -> Effect:
    entries = [("scale", c, c // 6) for c in motion_channels(state.chain)]
    return effect_of("scale", state, Travel(*_range(state)), entries)


def coupling(state: State) -> Effect:
    """A joint moves a little with its neighbours, or with another of the wrist's three joints."""
    joints = state.chain.moving
    entries = [
        (f"coupling.{other.name}", channel, j)
        for i, channel in enumerate(motion_channels(state.chain))
        for j, other in enumerate(joints)
        if abs(i - j) == 1 or (i != j and min(i, j) >= len(joints) - 3)
    ]
    return effect_of("coupling", state, Travel(*_range(state)), entries)


def harmonics(kind: str, state: State, orders: Sequence[tuple[int, float]]) -> Effect:
    """Transmission error with these (joint, cycles a turn); for `wobble`, motion across the joint's own."""
    joint, order = np.array([j for j, _ in orders], int), np.array([k for _, k in orders], float)
    own = motion_channels(state.chain)
    entries = [
        (f"{kind}.{COMPONENTS[channel % 6] + '.' if kind == 'wobble' else ''}{wave}{k:g}", channel, 2 * i + w)
        for i, (j, k) in enumerate(orders)
        for channel in range(6 * j, 6 * j + 6)
        if (channel == own[j]) != (kind == "wobble")
        for w, wave in enumerate(("sin", "cos"))
    ]
    lower, upper = (bound[joint] for bound in _range(state))
    # A low order that was seen over a whole turn holds on every other turn too.
    endless = _ENDLESS * (
        np.isin(order, _LOW_ORDERS) & (upper - lower > _WHOLE_TURN) & ~state.chain.slides[joint]
    )
    phase = (order[:, None] * state.positions[joint]).astype(np.float32)  # Ample for a mean, and far faster.
    mean = np.c_[np.sin(phase).mean(axis=1), np.cos(phase).mean(axis=1)].astype(float).ravel()
    features = Harmonics(joint, order, lower - endless, upper + endless, mean)
    return effect_of(kind, state.thinned(_POSES_FOR_VARIATION), features, entries)


def periodic(state: State, kind: str = "periodic") -> Effect:
    return harmonics(
        kind, state, [(j, order) for j in range(len(state.chain.moving)) for order in _LOW_ORDERS]
    )


def wobble(state: State) -> Effect:
    return periodic(state, "wobble")


def learned(state: State, count: int, width: float) -> Effect:
    """A smooth shift of the whole arm as a function of all joints, `width` standard deviations wide."""
    spread = np.maximum(state.positions.std(axis=1), _LEAST_SPREAD)
    points = state.positions.T / spread
    nearest, chosen = np.full(len(points), np.inf), [0]
    while len(chosen) < count:  # Each centre is the pose furthest from those before it.
        nearest = np.minimum(nearest, ((points - points[chosen[-1]]) ** 2).sum(axis=1))
        chosen.append(int(np.argmax(nearest)))
    bumps = Bumps(state.positions.T[list(dict.fromkeys(chosen))], width * spread, *_range(state))
    entries = [(f"learned.{COMPONENTS[k]}{i}", k, i) for k in range(3) for i in range(len(bumps.centres))]
    return effect_of("learned", state, bumps, entries)


PHYSICAL = (compliance, sag, backlash, scale, periodic)
"""Few and cheap effects, which explain most large residuals that are not outliers."""

LASTING = ("compliance", "sag", "bending", "backlash")
"""The effects whose physics holds beyond the poses that were measured."""

EVERY = (*PHYSICAL, coupling, bending, wobble)


def build(state: State, makers: Sequence[Callable[[State], Effect]] = EVERY) -> list[Effect]:
    """Those of the effects that these poses could show."""
    return [effect for effect in (make(state) for make in makers) if effect.parameters]
