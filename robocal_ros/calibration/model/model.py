"""The one error model: instrument frames, reflector offsets, geometry, and effects beyond geometry.

instrument_from_target = setups[s] @ FK(changed links, q, deflections(q, approach, payload)) @ targets[t]
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.samples import Poses, picked
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.features import Features, State
from robocal_ros.calibration.model.geometry import COMPONENTS, Geometry, Parameter
from robocal_ros.errors import UnknownNameError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, joint_positions, to_matrices
from robocal_ros.kinematics.transforms import Array, from_rotvec, invert

BLOCK = 2048
"""Poses handled at a time, which keeps arrays in the cache and memory flat."""


def blocks(count: int) -> Iterator[slice]:
    return (slice(start, start + BLOCK) for start in range(0, count, BLOCK))


@dataclass(frozen=True)
class Slot:
    """One free component of a `setup` (in base axes) or of a `target` (in tip axes)."""

    kind: str
    label: str
    component: int
    prior: float = 1.0  # m or rad; this much says nothing, and only keeps an unobservable frame finite

    @property
    def parameter(self) -> Parameter:
        owner = f"{self.kind}:{self.label}" if self.label else self.kind
        return Parameter(
            f"{owner}.{COMPONENTS[self.component]}", "m" if self.component < 3 else "rad", self.prior
        )


@dataclass(frozen=True, eq=False)
class Effect:
    """A non-geometric term. Parameter p deflects `channel[p]` by its value times `features[feature[p]]`.

    A channel is 6 * joint + component, in that joint's axis frame: 5 is the turn of a revolute joint,
    2 the slide of a prismatic one.
    """

    kind: str
    features: Features
    parameters: tuple[Parameter, ...]
    channel: Array
    feature: Array

    def select(self, keep: Array) -> "Effect":
        parameters = tuple(p for p, kept in zip(self.parameters, keep) if kept)
        return replace(self, parameters=parameters, channel=self.channel[keep], feature=self.feature[keep])


@dataclass(frozen=True, eq=False)
class Fallback:
    """A plainer robot, with only the terms that extrapolate, which takes over smoothly beyond `range`.

    Fading a flexible term to zero is not enough: the geometry that was fitted beside it leans on it.
    The model's one setup and one target carry its base and its tip over to those of the full model.
    """

    model: "Model"
    range: Range


@dataclass(frozen=True, eq=False)
class Model:
    """A robot in its cell. `values` lists the slots, then the geometry, then each effect.

    The frames themselves live in `setups` (instrument_from_base) and `targets` (tip_from_target); of
    their slots, only a target's position has a value other than zero.
    """

    nominal: Chain
    setups: Mapping[str, Array]
    targets: Mapping[str, Array]
    slots: tuple[Slot, ...] = ()
    geometry: Geometry = field(default_factory=Geometry)
    effects: tuple[Effect, ...] = ()
    values: Array = field(default_factory=lambda: np.zeros(0))
    fallback: Fallback | None = None

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        of_effects = (parameter for effect in self.effects for parameter in effect.parameters)
        return (*(slot.parameter for slot in self.slots), *self.geometry.parameters, *of_effects)

    @cached_property
    def spans(self) -> list[slice]:
        """Where in `values` the slots, the geometry and each effect lie."""
        counts = [len(self.slots), len(self.geometry.parameters), *(len(e.parameters) for e in self.effects)]
        ends = np.cumsum([0, *counts])
        return [slice(int(start), int(stop)) for start, stop in pairwise(ends)]

    @cached_property
    def linearised_geometry(self) -> tuple[Chain, Array]:
        return self.geometry.evaluate(self.nominal, self.values[self.spans[1]])

    @property
    def chain(self) -> Chain:
        """The calibrated geometry, without the effects."""
        return self.linearised_geometry[0]

    def with_effects(self, effects: Sequence[Effect], values: Array | None = None) -> "Model":
        """This model's frames and geometry with other effects, which start at zero unless given."""
        values = np.zeros(sum(len(e.parameters) for e in effects)) if values is None else values
        return replace(self, effects=tuple(effects), values=np.r_[self.values[: self.spans[1].stop], values])

    def frames_alone(self) -> "Model":
        """The nominal robot with this model's frames."""
        return Model(self.nominal, self.setups, self.targets, self.slots, values=self.values[self.spans[0]])

    def in_cell(self, cell: "Model") -> "Model":
        """This robot with another model's frames and their slots."""
        values = np.r_[cell.values[cell.spans[0]], self.values[self.spans[0].stop :]]
        return replace(self, setups=cell.setups, targets=cell.targets, slots=cell.slots, values=values)

    def moved(self, step: Array) -> "Model":
        """The model after a step in its parameters. Frames move by exact transforms."""
        values, frames = self.values + step, {"setup": dict(self.setups), "target": dict(self.targets)}
        twists: dict[tuple[str, str], Array] = {}
        for i, slot in enumerate(self.slots):
            twists.setdefault((slot.kind, slot.label), np.zeros(6))[slot.component] = step[i]
            if slot.kind == "setup" or slot.component >= 3:
                values[i] = 0.0
        for (kind, label), twist in twists.items():
            old, change = frames[kind][label], from_rotvec(twist[:3], twist[3:])
            frames[kind][label] = new = old @ change if kind == "setup" else change @ old
            if kind == "target":
                new[:3, 3] = old[:3, 3] + twist[:3]
        return replace(self, setups=frames["setup"], targets=frames["target"], values=values)

    @cached_property
    def _gains(self) -> list[Array]:
        """For each effect, the matrix that takes its features to deflections."""
        gains = [np.zeros((6 * len(self.nominal.links), e.feature.max() + 1)) for e in self.effects]
        for gain, effect, span in zip(gains, self.effects, self.spans[2:]):
            np.add.at(gain, (effect.channel, effect.feature), self.values[span])
        return gains

    def _deflections(self, state: State) -> Array:
        total = np.zeros((6 * len(self.nominal.links), len(state.q)))
        for effect, gain in zip(self.effects, self._gains):
            total += gain @ effect.features(state)[: gain.shape[1]]
        if self.fallback and (near := self.fallback.range.nearness(state.q)).min() < 1:
            total += (1 - near) * (
                self.fallback.model._deflections(state) + self._to_fallback[:, None] - total
            )
        return total

    @cached_property
    def _to_fallback(self) -> Array:
        """The deflections that turn this geometry into the fallback's."""
        assert self.fallback
        plain = self.fallback.model
        links = plain.chain.axis_links.copy()
        links[0], links[-1] = plain.setups[""] @ links[0], links[-1] @ plain.targets[""]
        change = invert(self.chain.axis_links) @ links
        return np.c_[change[:, :3, 3], Rotation.from_matrix(change[:, :3, :3]).as_euler("XYZ")].ravel()

    def _states(
        self, q: Array, approach: Array | None, payload: Array | float | None
    ) -> Iterator[tuple[slice, State]]:
        loads = None if payload is None else np.broadcast_to(payload, len(q))
        for block in blocks(len(q)):
            yield block, State(self.nominal, q[block], *picked(block, approach, loads))

    def _frames(self, state: State) -> Array:
        deflections = self._deflections(state).reshape(-1, 6, len(state.q)) if self.effects else None
        return axis_frames(self.chain, state.positions, deflections)

    def frames(self, q: Array, approach: Array | None = None, payload: Array | float | None = None) -> Array:
        """`axis_frames` of the real robot at joint vectors (N, n), with every term applied."""
        if not self.effects or not len(q):
            return axis_frames(self.chain, joint_positions(self.nominal, q))
        return np.concatenate(
            [self._frames(state) for _, state in self._states(q, approach, payload)], axis=3
        )

    def tip(self, q: Array, approach: Array | None = None, payload: Array | float | None = None) -> Array:
        """`base_from_tip` (N, 4, 4) of the real robot."""
        poses = np.empty((len(q), 4, 4))
        for block, state in self._states(q, approach, payload):
            poses[block] = to_matrices(self._frames(state)[-1])
        return poses

    def predict(self, poses: Poses) -> Array:
        """`instrument_from_target` (N, 4, 4): each row's target as its instrument would see it."""
        setups = lookup("setup", self.setups, poses.setup)
        targets = lookup("target", self.targets, poses.target)
        return setups @ self.tip(poses.q, poses.approach, poses.payload) @ targets


def lookup(kind: str, frames: Mapping[str, Array], labels: Array) -> Array:
    """Each row's frame, (N, 4, 4), or (1, 4, 4) if there is only one, which then needs no label."""
    index = np.full(len(labels), -1)
    for i, label in enumerate(frames):
        index[labels == label] = i
    unknown = labels[(index < 0) & ((labels != "") | (len(frames) > 1))]
    if len(unknown):
        raise UnknownNameError(f"calibrated {kind}", str(unknown[0]), frames)
    stack = np.array(list(frames.values()))
    return stack if len(frames) == 1 else stack[index]


def bare_model(chain: Chain) -> Model:
    """The nominal robot, measured at its tip in its base link."""
    return Model(chain, {"": np.eye(4)}, {"": np.eye(4)})
