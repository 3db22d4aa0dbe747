"""A robot with seeded hidden errors, standing somewhere in a tracker's view."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.model.effects.catalogue import EVERY
from robocal_ros.calibration.model.effects.harmonics import harmonics
from robocal_ros.calibration.model.effects.learned import learned
from robocal_ros.calibration.model.effects.loads import sag
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import Geometry, carrier_geometry, origin_geometry
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.checks import require_near_tip
from robocal_ros.kinematics.transforms import Array, from_quaternion

EFFECTS = (
    "compliance",
    "bending",
    "backlash",
    "scale",
    "coupling",
    "periodic",
    "ripple",
    "wobble",
    "smooth",
    "curve",
)


def hidden_model(
    chain: Chain,
    seed: int = 0,
    *,
    length: float = 1e-3,
    angle: float = float(np.radians(0.1)),
    effects: Sequence[str] = (),
    targets: int = 1,
    setups: int = 1,
    in_base_frame: bool = False,
    target_offset: ArrayLike | None = None,
    carrier: Carrier | None = None,
) -> Model:
    """The true robot. Every joint origin is off by `length` (m) and `angle` (rad) per axis, as deviations.

    Each tracker stands a few metres away, turned any way. Each reflector sits about 10 cm from the tip,
    or the first at `target_offset`. A `carrier` has errors of the same size, but no effects.
    """
    require_near_tip("The target offset", target_offset, chain)
    rng = np.random.default_rng(seed)
    geometry = origin_geometry(chain)

    def errors(of: Geometry, rng: np.random.Generator) -> Array:
        return rng.normal(size=len(of.parameters)) * [
            length if p.unit == "m" else angle for p in of.parameters
        ]

    values = errors(geometry, rng)
    offsets = rng.choice([-1, 1], (targets, 3)) * rng.uniform(0.03, 0.08, (targets, 3))
    offsets[:, 2] = np.abs(offsets[:, 2]) + 0.03
    offsets[0] = offsets[0] if target_offset is None else target_offset
    reflectors = from_quaternion(offsets, rng.normal(size=(targets, 4)))
    trackers = from_quaternion(rng.uniform(-3, 3, (setups, 3)), rng.normal(size=(setups, 4)))
    if in_base_frame:
        trackers[:] = np.eye(4)
    model = Model(chain, _labelled("S", trackers), _labelled("T", reflectors), (), geometry, (), values)
    if carrier:
        own, branch = carrier_geometry(carrier), sharing(carrier, model.chain)
        values = np.r_[errors(own, np.random.default_rng([seed, 4])), values]
        model = replace(model, carrier=branch, carrier_geometry=own, values=values)
    state = _workspace(chain)
    hidden = [effect for name in dict.fromkeys(effects) if (effect := _effect(name, state, rng)).parameters]
    return model.with_effects(hidden, np.concatenate([[], *(_values(effect, rng) for effect in hidden)]))


def sharing(carrier: Carrier, arm: Chain) -> Carrier:
    """The carrier with this arm's origins for the joints that the two share."""
    origins = {joint.name: joint.origin for joint in arm.moving[: carrier.shared]}
    return replace(carrier, chain=carrier.chain.with_origins(origins))


def _labelled(prefix: str, frames: Array) -> dict[str, Array]:
    return {f"{prefix}{i}" if len(frames) > 1 else "": frame for i, frame in enumerate(frames, 1)}


def _workspace(chain: Chain) -> State:
    rng = np.random.default_rng(0)
    q = np.vstack([*chain.span, rng.uniform(*chain.span, (300, len(chain.joint_names)))])
    return State(chain, q, rng.choice([-1.0, 1.0], q.shape))


def _effect(name: str, state: State, rng: np.random.Generator) -> Effect:
    if name not in EFFECTS:
        raise UnknownNameError("effect", name, EFFECTS)
    if name == "ripple":  # Twice the ratio of a strain-wave gear, on the joints that move the arm most.
        joints = np.flatnonzero(~state.chain.slides)[:3].tolist()
        return harmonics(name, state, [(j, 2 * int(rng.integers(50, 161))) for j in joints])
    if name == "curve":  # Every order up to 30 at once, as measured on a UR10.
        joints = np.flatnonzero(~state.chain.slides).tolist()
        return harmonics(name, state, [(j, order) for j in joints for order in range(3, 31)])
    if name == "smooth":
        return learned(state, 60, 3.0)
    if name == "compliance" and not any(joint.mass for joint in state.chain.moving):
        return sag(state)
    return {make.__name__: make for make in EVERY}[name](state)


def _values(effect: Effect, rng: np.random.Generator) -> Array:
    """Sizes like those of real arms. A joint gives way with its load, and lags behind its motion."""
    usual = np.array([parameter.prior for parameter in effect.parameters])
    size = {"compliance": 2.0, "backlash": 2.0, "wobble": 0.25, "sag": 0.7, "curve": 0.3}.get(
        effect.kind, 1.0
    )
    one_way = effect.kind in ("compliance", "sag", "bending", "backlash")
    return size * usual * (rng.uniform(0.5, 1.5, len(usual)) if one_way else rng.normal(size=len(usual)))
