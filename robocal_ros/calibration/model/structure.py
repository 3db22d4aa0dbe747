"""Which parameters a model has: those asked for, less those that no measurement could ever tell apart."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase

import numpy as np

from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.measurements.samples import Samples, make_poses
from robocal_ros.calibration.model.convention_terms import convention_geometry
from robocal_ros.calibration.model.geometry import Geometry, origin_geometry
from robocal_ros.calibration.model.model import Model, Slot
from robocal_ros.calibration.selection.candidates import TITLES
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array, translation

CONVENTIONS = ("dh", "mdh", "hayati", "poe")
MODELS = ("nominal", "offsets", *CONVENTIONS, "geometric", "auto")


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
        names += [Slot("target", label, k).parameter.name for label in frames.targets for k in range(6)]
        effects = [f"{joint.name}.{name}" for joint in chain.moving for name in TITLES if kind == "auto"]
        for pattern in (*self.fix, *self.free):
            if not any(_matches(name, [pattern]) for name in names + effects * (pattern in self.fix)):
                raise UnknownNameError("parameter", pattern, sorted(names))

    def fixes_target(self, label: str, components: Sequence[int]) -> bool:
        """Frames answer only to patterns that begin with their kind, so that `*.x` means geometry."""
        own = replace(self, fix=[pattern for pattern in self.fix if pattern.startswith("target")])
        return all(own.fixes(Slot("target", label, k).parameter.name) for k in components)


def _matches(name: str, patterns: Sequence[str]) -> bool:
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns)


def all_geometry(chain: Chain, kind: str) -> Geometry:
    """Every geometric parameter that a model of this kind can name."""
    if kind not in MODELS:
        raise UnknownNameError("model", kind, MODELS)
    return convention_geometry(chain, kind) if kind in CONVENTIONS else origin_geometry(chain)


def free_model(
    chain: Chain, kind: str, setups: Mapping[str, Array], targets: Mapping[str, Array], orientation: bool
) -> Model:
    """A model at nominal with its independent parameters, for any setup seeing any target."""
    pairs = [(setup, target, orientation) for setup in setups for target in targets]
    return _reduced(Model(chain, setups, targets), kind, pairs, Choices())[0]


def model_for(guess: Model, kind: str, samples: Samples, choices: Choices) -> tuple[Model, tuple[str, ...]]:
    """The model to fit to these samples, starting from `guess`, and the names that were eliminated."""
    if any(pattern.startswith("setup") for pattern in choices.fix):
        raise InputError("An instrument frame cannot be fixed by name. Declare the samples --in-base-frame.")
    turned = (
        np.zeros(len(samples), bool)
        if samples.orientation is None
        else np.isfinite(samples.orientation[:, 0])
    )
    pairs = [
        (setup, target, bool(turned[rows].any()))
        for setup in guess.setups
        for target in guess.targets
        if (rows := (samples.setup == setup) & (samples.target == target)).any()
    ]
    return _reduced(guess, kind, pairs, choices)


def _reduced(
    guess: Model, kind: str, pairs: Sequence[tuple[str, str, bool]], choices: Choices
) -> tuple[Model, tuple[str, ...]]:
    slots, targets = _slots(guess, {target for _, target, turned in pairs if turned}, choices)
    geometry = all_geometry(guess.nominal, kind)
    names = [parameter.name for parameter in geometry.parameters]
    usual = {"nominal": [], "offsets": [name for name in names if name.endswith(".offset")]}.get(kind, names)
    wanted = [
        i
        for i, name in enumerate(names)
        if choices.frees(name) or (name in usual and not choices.fixes(name))
    ]
    count = len(slots) + len(wanted)
    full = Model(guess.nominal, guess.setups, targets, slots, geometry.select(wanted), (), np.zeros(count))
    tiers = np.array([0] * len(slots) + [2 - choices.frees(names[i]) for i in wanted])
    keep = independent(_generic_gram(full, pairs), tiers, 1e-5)
    slots = tuple(slot for slot, kept in zip(slots, keep) if kept)
    values = [
        targets[s.label][s.component, 3] if s.kind == "target" and s.component < 3 else 0.0 for s in slots
    ]
    geometry = full.geometry.select(np.flatnonzero(keep[full.spans[1]]).tolist())
    model = replace(
        full, slots=slots, geometry=geometry, values=np.r_[values, np.zeros(len(geometry.parameters))]
    )
    return model, tuple(p.name for p, kept in zip(full.parameters, keep) if not kept)


def _slots(
    guess: Model, turned: Collection[str], choices: Choices
) -> tuple[tuple[Slot, ...], dict[str, Array]]:
    """The frames' free components, and the targets with their fixed components put at the tip."""
    slots = [Slot("setup", label, k) for label in guess.setups for k in range(6) if not choices.in_base_frame]
    targets = {label: frame.copy() for label, frame in guess.targets.items()}
    for label, frame in targets.items():
        free = [k for k in range(6 if label in turned else 3) if not choices.fixes_target(label, [k])]
        slots += [Slot("target", label, k) for k in free]
        frame[:3, 3] *= np.isin(range(3), free)
        if max(free, default=0) < 3:
            frame[:3, :3] = np.eye(3)
    return tuple(slots), targets


def _generic_gram(model: Model, pairs: Sequence[tuple[str, str, bool]]) -> Array:
    """The information in poses all over joint space, with each unknown reflector off every axis."""
    chain, rng = model.nominal, np.random.default_rng(0)
    unknown = {slot.label for slot in model.slots if slot.kind == "target" and slot.component < 3}
    targets = {
        label: translation(chain.reach * (np.array([0.3, 0.2, 0.25]) + rng.uniform(-0.1, 0.1, 3)))
        if label in unknown
        else frame
        for label, frame in model.targets.items()
    }
    rows = list(pairs) * max(4, 12 * len(chain.moving) // len(pairs))
    setup, target, turned = (np.array(column) for column in zip(*rows))
    q = rng.uniform(-1, 1, (len(rows), len(chain.joint_names))) * np.where(
        chain.prismatic, chain.reach / 2, np.pi
    )
    design = columns(
        replace(model, targets=targets), make_poses(chain.joint_names, q, setup=setup, target=target), 6
    )
    design[:, 3:] *= chain.reach * turned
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
        for threshold in (0.05, 5e-3, tolerance):
            for i in np.flatnonzero((tiers == tier) & ~keep):
                if rest[i, i] > threshold**2:
                    rest -= np.outer(rest[i], rest[i] / rest[i, i])
                    keep[i] = True
    return keep
