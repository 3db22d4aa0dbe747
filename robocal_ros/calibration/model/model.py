"""The one error model: the measuring cell, the robot's geometry, and effects beyond geometry.

    setup_from_target = setups[s] @ link_from_base(carrier_q) @ base_from_tip(q, ...) @ targets[t]

A setup is a frame that stands in the cell, as a tracker does, and a target is one on the tip link. A setup's
link is the base, unless a `carrier` moves it. Transforms are (4, 4), and joint vectors (N, n).
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.batches import batches
from robocal_ros.calibration.measurements.samples import Poses, picked
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.geometry import Geometry, Parameter
from robocal_ros.calibration.model.parameters import Blocks, Effect, FrameParameter
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import axis_frames, forward_kinematics, joint_positions, to_matrices
from robocal_ros.kinematics.transforms import Array, from_rotvec, invert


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
    """A robot in its cell. `blocks` says where each group of parameters lies in `values`.

    The frames themselves live in `setups` (setup_from_link) and `targets` (tip_from_target); of their
    parameters, only a target's position has a value other than zero. `constants` are the further unknowns
    of the measurements, such as a wire's zero. `settings` are such numbers that are not fitted.
    """

    nominal: Chain
    setups: Mapping[str, Array]
    targets: Mapping[str, Array]
    frame_parameters: tuple[FrameParameter, ...] = ()
    geometry: Geometry = field(default_factory=Geometry)
    effects: tuple[Effect, ...] = ()
    values: Array = field(default_factory=lambda: np.zeros(0))
    fallback: Fallback | None = None
    constants: tuple[Parameter, ...] = ()
    settings: Mapping[str, float] = field(default_factory=dict)
    carrier: Carrier | None = None
    carrier_geometry: Geometry = field(default_factory=Geometry)

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return (
            *(free.parameter for free in self.frame_parameters),
            *self.constants,
            *self.carrier_geometry.parameters,
            *self.geometry.parameters,
            *(parameter for effect in self.effects for parameter in effect.parameters),
        )

    @cached_property
    def blocks(self) -> Blocks:
        parts: tuple[Geometry | Effect, ...] = (self.carrier_geometry, self.geometry, *self.effects)
        counts = (len(self.frame_parameters), len(self.constants), *(len(p.parameters) for p in parts))
        frames, constants, carrier, geometry, *effects = (
            slice(*ends) for ends in pairwise(accumulate(counts, initial=0))
        )
        return Blocks(frames, constants, carrier, geometry, tuple(effects))

    @cached_property
    def constant_values(self) -> dict[str, float]:
        """The settings, and each constant as it is fitted."""
        changes = self.values[self.blocks.constants].tolist()
        return {**self.settings, **{p.name: p.nominal + change for p, change in zip(self.constants, changes)}}

    @cached_property
    def linearised_carrier(self) -> tuple[Chain, Array]:
        assert self.carrier
        return self.carrier_geometry.evaluate(self.carrier.chain, self.values[self.blocks.carrier])

    @cached_property
    def linearised_geometry(self) -> tuple[Chain, Array]:
        return self.geometry.evaluate(self.nominal, self.values[self.blocks.geometry])

    @property
    def chain(self) -> Chain:
        """The calibrated geometry, without the effects."""
        return self.linearised_geometry[0]

    @property
    def is_rigid(self) -> bool:
        """Whether `chain` is the whole robot, so that a URDF can hold it."""
        return not self.effects and self.fallback is None

    def with_effects(self, effects: Sequence[Effect], values: Array | None = None) -> "Model":
        """This model's frames and geometry with other effects, which start at zero unless given."""
        values = np.zeros(sum(len(e.parameters) for e in effects)) if values is None else values
        return replace(
            self, effects=tuple(effects), values=np.r_[self.values[: self.blocks.rigid.stop], values]
        )

    def cell_alone(self) -> "Model":
        """The nominal robot, and the nominal carrier, with this model's frames and constants."""
        return replace(
            self,
            geometry=Geometry(),
            carrier_geometry=Geometry(),
            effects=(),
            values=self.values[: self.blocks.constants.stop],
            fallback=None,
        )

    def in_cell(self, cell: "Model") -> "Model":
        """This robot with another model's frames, constants and carrier."""
        values = np.r_[cell.values[cell.blocks.cell], self.values[self.blocks.cell.stop :]]
        robot = {name: getattr(self, name) for name in ("nominal", "geometry", "effects", "fallback")}
        return replace(cell, values=values, **robot)

    @property
    def calibrated_carrier(self) -> Carrier | None:
        return self.carrier and replace(self.carrier, chain=self.linearised_carrier[0])

    def moved(self, step: Array) -> "Model":
        """The model after a step in its parameters. Frames move by exact transforms."""
        values, frames = self.values + step, {"setup": dict(self.setups), "target": dict(self.targets)}
        twists: dict[tuple[str, str], Array] = {}
        for i, free in enumerate(self.frame_parameters):
            twists.setdefault((free.kind, free.label), np.zeros(6))[free.component] = step[i]
            if free.kind == "setup" or free.component >= 3:
                values[i] = 0.0
        for (kind, label), twist in twists.items():
            old, change = frames[kind][label], from_rotvec(twist[:3], twist[3:])
            frames[kind][label] = new = old @ change if kind == "setup" else change @ old
            if kind == "target":
                new[:3, 3] = old[:3, 3] + twist[:3]
        return replace(self, setups=frames["setup"], targets=frames["target"], values=values)

    @cached_property
    def effect_gains(self) -> list[Array]:
        """For each effect, the matrix that takes its features to deflections."""
        gains = [np.zeros((6 * len(self.nominal.links), e.feature.max() + 1)) for e in self.effects]
        for gain, effect, span in zip(gains, self.effects, self.blocks.effects):
            np.add.at(gain, (effect.channel, effect.feature), self.values[span])
        return gains

    def _deflections(self, state: State) -> Array:
        total = np.zeros((6 * len(self.nominal.links), len(state.q)))
        for effect, gain in zip(self.effects, self.effect_gains):
            used = gain.any(axis=1)
            total[used] += gain[used] @ effect.features(state)[: gain.shape[1]]
        if self.fallback and (near := self.fallback.range.nearness(state.q)).min() < 1:
            total += (1 - near) * (
                self.fallback.model._deflections(state) + self.to_fallback[:, None] - total
            )
        return total

    @cached_property
    def to_fallback(self) -> Array:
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
        for batch in batches(len(q)):
            yield batch, State(self.nominal, q[batch], *picked(batch, approach, loads))

    def _frames(self, state: State) -> Array:
        deflections = self._deflections(state).reshape(-1, 6, len(state.q)) if not self.is_rigid else None
        return axis_frames(self.chain, state.positions, deflections)

    def frames(self, q: Array, approach: Array | None = None, payload: Array | float | None = None) -> Array:
        """`axis_frames` of the real robot at joint vectors (N, n), with every term applied."""
        if self.is_rigid or not len(q):
            return axis_frames(self.chain, joint_positions(self.nominal, q))
        return np.concatenate(
            [self._frames(state) for _, state in self._states(q, approach, payload)], axis=3
        )

    def tip(self, q: Array, approach: Array | None = None, payload: Array | float | None = None) -> Array:
        """`base_from_tip` (N, 4, 4) of the real robot."""
        poses = np.empty((len(q), 4, 4))
        for batch, state in self._states(q, approach, payload):
            poses[batch] = to_matrices(self._frames(state)[-1])
        return poses

    def setup_from_base(self, poses: Poses) -> Array:
        """(N, 4, 4), or (1, 4, 4) if all rows share it."""
        setups = lookup("setup", self.setups, poses.setup)
        if not self.carrier:
            return setups
        return setups @ invert(forward_kinematics(self.linearised_carrier[0], self.carrier_joints(poses)))

    def carrier_joints(self, poses: Poses) -> Array:
        assert self.carrier
        chain = self.carrier.chain
        if (
            poses.carrier_q is None
            or not poses.carrier
            or poses.carrier.chain.joint_names != chain.joint_names
        ):
            raise InputError(
                f"The instrument rides on {chain.tip}, so the rows need the joints "
                f"{', '.join(chain.joint_names)} too. Add them, or ask for poses in the base frame."
            )
        return poses.carrier_q

    def predict(self, poses: Poses) -> Array:
        """`setup_from_target` (N, 4, 4): each row's target as a tracker at its setup would see it."""
        targets = lookup("target", self.targets, poses.target)
        return self.setup_from_base(poses) @ self.tip(poses.q, poses.approach, poses.payload) @ targets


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
