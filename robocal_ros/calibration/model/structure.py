"""Which parameters a model has: those asked for, less those that no measurement could ever tell apart."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.measurements.measurement import Measurement
from robocal_ros.calibration.measurements.samples import Samples, make_poses
from robocal_ros.calibration.measurements.tracker import Tracker
from robocal_ros.calibration.model.convention_terms import convention_geometry
from robocal_ros.calibration.model.effects.catalogue import TITLES
from robocal_ros.calibration.model.geometry import Geometry, carrier_geometry, origin_geometry
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR, FrameParameter
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, translation

CONVENTIONS = ("dh", "mdh", "hayati", "poe")
MODELS = ("nominal", "offsets", *CONVENTIONS, "geometric", "auto")

_DEPENDENT = 1e-5
"""A column that others match to this share, in poses all over joint space, differs by rounding alone."""

_CLEARLY_NEW = (0.05, 5e-3)
"""Columns that add this share are taken first, in a round for each."""

_POSES_PER_JOINT = 12
"""Nine times as many equations as a joint has parameters."""


@dataclass(frozen=True)
class Choices:
    """What the user settled beforehand. `fix` and `free` hold names, with `*` and `?` as wildcards."""

    in_base_frame: bool = False
    fix: Sequence[str] = ()
    free: Sequence[str] = ()

    def fixes(self, name: str) -> bool:
        """A name that both lists match stays free, so that `fix *, free a` leaves only a."""
        return _matches(name, self.fix) and not self.frees(name)

    def frees(self, name: str) -> bool:
        return _matches(name, self.free)

    def check(self, chain: Chain, kind: str, frames: Model) -> None:
        """Refuse a pattern that matches nothing, since it is surely misspelt."""
        if not (self.fix or self.free):
            return
        names = [parameter.name for parameter in all_geometry(chain, kind).parameters]
        names += [parameter.name for parameter in carrier_geometry(frames.carrier).parameters]
        names += [
            FrameParameter("target", label, k).parameter.name for label in frames.targets for k in range(6)
        ]
        effects = [f"{joint.name}.{name}" for joint in chain.moving for name in TITLES if kind == "auto"]
        for pattern in (*self.fix, *self.free):
            if not any(_matches(name, [pattern]) for name in names + effects * (pattern in self.fix)):
                raise UnknownNameError("parameter", pattern, sorted(names))

    def fixes_target(self, label: str, components: Sequence[int]) -> bool:
        """Frames answer only to patterns that begin with their kind, so that `*.x` means geometry."""
        own = replace(self, fix=[pattern for pattern in self.fix if pattern.startswith("target")])
        return all(own.fixes(FrameParameter("target", label, k).parameter.name) for k in components)


def hold_constants(guess: Model, choices: Choices) -> tuple[Model, Choices]:
    """Take the equipment's errors that `fix` names as zero, and give the choices that are left.

    They answer only to patterns that begin with a name, such as `camera.*`, so that `*.scale` means joints.
    """
    allowances = [constant.name for constant in guess.constants if constant.prior < NO_PRIOR]
    own = [p for p in choices.fix if p[:1].isalpha() and any(_matches(name, [p]) for name in allowances)]
    held = {c.name: c.nominal for c in guess.constants if c.name in allowances and _matches(c.name, own)}
    constants = tuple(constant for constant in guess.constants if constant.name not in held)
    guess = replace(
        guess, constants=constants, settings={**guess.settings, **held}, values=np.zeros(len(constants))
    )
    return guess, replace(choices, fix=tuple(pattern for pattern in choices.fix if pattern not in own))


def _matches(name: str, patterns: Sequence[str]) -> bool:
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns)


def all_geometry(chain: Chain, kind: str) -> Geometry:
    """Every geometric parameter that a model of this kind can name."""
    if kind not in MODELS:
        raise UnknownNameError("model", kind, MODELS)
    return convention_geometry(chain, kind) if kind in CONVENTIONS else origin_geometry(chain)


@dataclass(frozen=True)
class _Pair:
    """A setup and a target that were measured together, and by what."""

    setup: str
    target: str
    turned: bool  # the target's orientation was measured too
    kind: Measurement


def free_model(
    chain: Chain, kind: str, setups: Mapping[str, Array], targets: Mapping[str, Array], orientation: bool
) -> Model:
    """A model at nominal with its independent parameters, for a tracker at any setup seeing any target."""
    pairs = [
        _Pair(setup, target, orientation, Tracker(orientation)) for setup in setups for target in targets
    ]
    return _reduced(Model(chain, setups, targets), kind, pairs, Choices())[0]


def model_for(guess: Model, kind: str, samples: Samples, choices: Choices) -> tuple[Model, tuple[str, ...]]:
    """The model to fit to these samples, starting from `guess`, and the names that were eliminated."""
    if any(pattern.startswith("setup") for pattern in choices.fix):
        raise InputError("An instrument frame cannot be fixed by name. Declare the samples --in-base-frame.")
    pairs = [
        _Pair(setup, target, bool(measurement.sees_orientation(part)[rows].any()), measurement)
        for measurement, _, part in split(samples)
        for setup in guess.setups
        for target in guess.targets
        if (rows := (part.setup == setup) & (part.target == target)).any()
    ]
    return _reduced(guess, kind, pairs, choices)


def _reduced(
    guess: Model, kind: str, pairs: Sequence[_Pair], choices: Choices
) -> tuple[Model, tuple[str, ...]]:
    """Of parameters that do the same, frames are kept first, then the freed, the carrier's, the arm's."""
    frames, targets = _frame_parameters(guess, pairs, choices)
    carrier = _wanted(carrier_geometry(guess.carrier), kind, choices)
    geometry = _wanted(all_geometry(guess.nominal, kind), kind, choices)
    tiers = [0] * len(frames) + [
        1 if choices.frees(parameter.name) else tier
        for tier, part in ((2, carrier), (3, geometry))
        for parameter in part.parameters
    ]
    full = Model(guess.nominal, guess.setups, targets, frames, geometry, (), np.zeros(len(tiers)))
    full = replace(full, carrier=guess.carrier, carrier_geometry=carrier)
    keep = independent(_generic_gram(full, pairs), np.array(tiers), _DEPENDENT)
    # A setup has stood in for the constants that place such equipment, so that the same geometry drops out.
    stand_ins = {("setup", pair.setup) for pair in pairs if not pair.kind.has_setup}
    is_real = [(free.kind, free.label) not in stand_ins for free in frames] + [True] * (
        len(keep) - len(frames)
    )
    frames = tuple(free for free, kept in zip(frames, keep & is_real) if kept)
    offsets = [
        targets[f.label][f.component, 3] if f.kind == "target" and f.component < 3 else 0.0 for f in frames
    ]
    model = replace(
        guess,
        targets=targets,
        frame_parameters=frames,
        carrier_geometry=carrier.select(np.flatnonzero(keep[full.blocks.carrier]).tolist()),
        geometry=geometry.select(np.flatnonzero(keep[full.blocks.geometry]).tolist()),
        values=np.r_[offsets, np.zeros(len(guess.constants) + keep[full.blocks.frames.stop :].sum())],
    )
    return model, tuple(p.name for p, dropped in zip(full.parameters, ~keep & is_real) if dropped)


def _wanted(geometry: Geometry, kind: str, choices: Choices) -> Geometry:
    def is_wanted(name: str) -> bool:
        is_usual = name.endswith(".offset") if kind == "offsets" else kind != "nominal"
        return choices.frees(name) or (is_usual and not choices.fixes(name))

    return geometry.select([i for i, p in enumerate(geometry.parameters) if is_wanted(p.name)])


def _frame_parameters(
    guess: Model, pairs: Sequence[_Pair], choices: Choices
) -> tuple[tuple[FrameParameter, ...], dict[str, Array]]:
    """The frames' free components, and the targets with their fixed components put at the tip."""
    known = {pair.setup for pair in pairs if choices.in_base_frame and pair.kind.measures_tool}
    free = [
        FrameParameter("setup", label, k) for label in guess.setups if label not in known for k in range(6)
    ]
    targets = {label: frame.copy() for label, frame in guess.targets.items()}
    for label, frame in targets.items():
        own = [pair for pair in pairs if pair.target == label]
        count = 6 if any(pair.turned for pair in own) else 3
        components = [k for k in range(count) if not choices.fixes_target(label, [k])]
        free += [
            FrameParameter("target", label, k, own[0].kind.target_prior if k < 3 else NO_PRIOR)
            for k in components
        ]
        frame[:3, 3] *= np.isin(range(3), components)
        if max(components, default=0) < 3:
            frame[:3, :3] = np.eye(3)
    return tuple(free), targets


def _generic_gram(model: Model, pairs: Sequence[_Pair]) -> Array:
    """The information in poses all over joint space, with each unknown target off every axis."""
    chain, rng = model.nominal, np.random.default_rng(0)
    unknown = {free.label for free in model.frame_parameters if free.kind == "target" and free.component < 3}
    targets = {
        label: translation(chain.reach * (np.array([0.3, 0.2, 0.25]) + rng.uniform(-0.1, 0.1, 3)))
        if label in unknown
        else frame
        for label, frame in model.targets.items()
    }
    joints = len(chain.moving) + (len(model.carrier.chain.moving) if model.carrier else 0)
    rows = list(pairs) * max(4, _POSES_PER_JOINT * joints // len(pairs))

    def anywhere(of: Chain) -> Array:
        return rng.uniform(-1, 1, (len(rows), len(of.joint_names))) * np.where(
            of.prismatic, of.reach / 2, np.pi
        )

    labels = {name: [getattr(pair, name) for pair in rows] for name in ("setup", "target")}
    poses = make_poses(chain.joint_names, anywhere(chain), **labels)
    if carrier := model.carrier:
        poses = replace(poses, carrier=carrier, carrier_q=anywhere(carrier.chain))
    design = columns(replace(model, targets=targets), poses, 6)
    design[:, 3:] *= chain.reach * np.array([pair.turned for pair in rows])
    flat = design.reshape(len(design), 6 * len(rows))
    return dimensionless(model, flat @ flat.T)


def dimensionless(model: Model, gram: Array) -> Array:
    """`JᵀJ` of frames and geometry with lengths in units of reach, scaled to a largest diagonal of one."""
    scale = np.array([model.nominal.reach if p.unit == "m" else 1.0 for p in model.parameters[: len(gram)]])
    gram = gram * np.outer(scale, scale)
    return gram / max(gram.diagonal().max(initial=0.0), 1e-300)


def independent(gram: Array, tiers: Array, tolerance: float) -> Array:
    """A mask of columns that span all the others to within `tolerance`, by a pivoted Cholesky sweep.

    Lower tiers, then earlier columns, are preferred, but a column that adds little waits for later ones
    that add more. Otherwise axes that are parallel but for rounding would be given an ill-posed set.
    """
    rest, keep = gram.copy(), np.zeros(len(gram), bool)
    for tier in np.unique(tiers):
        for threshold in (*_CLEARLY_NEW, tolerance):
            for i in np.flatnonzero((tiers == tier) & ~keep):
                if rest[i, i] > threshold**2:
                    rest -= np.outer(rest[i], rest[i] / rest[i, i])
                    keep[i] = True
    return keep
