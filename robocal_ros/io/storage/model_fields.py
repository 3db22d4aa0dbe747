"""A model as plain data for the calibration file, and back."""

import math
from collections.abc import Mapping
from dataclasses import asdict, fields, replace
from typing import Any

import numpy as np

from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.effects.backlash import Lag
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.learned import Bumps
from robocal_ros.calibration.model.effects.loads import Loads
from robocal_ros.calibration.model.effects.splines import Splines
from robocal_ros.calibration.model.effects.state import Features, State
from robocal_ros.calibration.model.effects.travel import Travel
from robocal_ros.calibration.model.geometry import COMPONENTS, Factor, Geometry, Parameter
from robocal_ros.calibration.model.model import Fallback, Model
from robocal_ros.calibration.model.parameters import Effect, FrameParameter
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import JOINT_KINDS, Chain, Joint, Mimic
from robocal_ros.kinematics.transforms import Array, from_dict, to_dict
from robocal_ros.limits import MAX_FRAMES, MAX_JOINTS

Fields = Mapping[str, Any]

_FEATURES: dict[str, type[Features]] = {
    "lag": Lag,
    "travel": Travel,
    "harmonics": Harmonics,
    "loads": Loads,
    "bumps": Bumps,
    "splines": Splines,
}
_INDEX_FIELDS = ("joint", "channel", "point", "carried", "knots", "knot")
_MOST_FEATURES, _LARGEST_INDEX = 4096, 2**14
"""Far beyond any real effect. They keep a damaged file from taking all memory."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise ValueError(complaint)


def finite(values: Any, *shape: int) -> Array:
    """Stored numbers as an array, of this shape if one is given."""
    array = np.array(values, dtype=float)
    require(np.isfinite(array).all(), "a number is missing or not finite")
    require(not shape or array.shape == shape, f"a list has shape {array.shape}, not {shape}")
    return array


def _index(value: Any, count: int) -> int:
    require(isinstance(value, int) and 0 <= value < count, f"the index {value} is out of range")
    return int(value)


def _transform(entry: Fields) -> Array:
    require(
        abs(np.linalg.norm(finite(entry["quaternion_xyzw"], 4)) - 1) < 1e-6, "a quaternion is not of length 1"
    )
    return finite(from_dict(entry), 4, 4)


def chain_fields(chain: Chain) -> dict[str, Any]:
    joints = [
        {key: getattr(joint, key) for key in ("name", "kind", "parent", "child")}
        | {"origin": to_dict(joint.origin), "axis": joint.axis.tolist()}
        | {key: float(getattr(joint, key)) for key in ("lower", "upper", "velocity", "mass")}
        | {"centre_of_mass": joint.centre_of_mass.tolist(), "mimic": joint.mimic and asdict(joint.mimic)}
        for joint in chain.joints
    ]
    return {"name": chain.name, "down": chain.down.tolist(), "joints": joints}


def read_chain(entry: Fields) -> Chain:
    chain = Chain(str(entry["name"]), tuple(map(_read_joint, entry["joints"])), finite(entry["down"], 3))
    require(0 < len(chain.moving) <= MAX_JOINTS, f"the chain must have 1 to {MAX_JOINTS} moving joints")
    require(len({joint.name for joint in chain.joints}) == len(chain.joints), "two joints share a name")
    return chain


def _read_joint(entry: Fields) -> Joint:
    axis, mimic = finite(entry["axis"], 3), entry["mimic"]
    lower, upper, velocity = (float(entry[key]) for key in ("lower", "upper", "velocity"))
    require(
        entry["kind"] in JOINT_KINDS and lower <= upper and velocity >= 0,
        "a joint's kind or limits are wrong",
    )
    require(entry["kind"] == "fixed" or abs(np.linalg.norm(axis) - 1) < 1e-9, "an axis is not of length 1")
    name, kind, parent, child = (str(entry[key]) for key in ("name", "kind", "parent", "child"))
    rule = (
        Mimic(str(mimic["joint"]), *finite([mimic["multiplier"], mimic["offset"]], 2).tolist())
        if mimic
        else None
    )
    inertia = float(finite(entry["mass"])), finite(entry["centre_of_mass"], 3)
    return Joint(
        name, kind, parent, child, _transform(entry["origin"]), axis, lower, upper, velocity, rule, *inertia
    )


def model_fields(model: Model, sigma: Array | None = None) -> dict[str, Any]:
    entries = [
        {"name": p.name, "value": float(model.values[i])}
        | ({} if sigma is None else {"sigma": float(sigma[i])})
        | {"unit": p.unit, "nominal": float(p.nominal), "prior": float(p.prior)}
        for i, p in enumerate(model.parameters)
    ]
    frames, geometry = entries[model.blocks.frames], entries[model.blocks.geometry]
    effects = [entries[span] for span in model.blocks.effects]
    return {
        "setups": {label: to_dict(frame) for label, frame in model.setups.items()},
        "targets": {label: to_dict(frame) for label, frame in model.targets.items()},
        "frame_parameters": [
            entry | {"of": each.kind, "label": each.label, "component": COMPONENTS[each.component]}
            for entry, each in zip(frames, model.frame_parameters)
        ],
        **_geometry_fields(model.geometry, geometry),
        "constants": entries[model.blocks.constants],
        "settings": {name: float(value) for name, value in model.settings.items()},
        "carrier": model.carrier
        and {"nominal": chain_fields(model.carrier.chain), "shared": model.carrier.shared}
        | _geometry_fields(model.carrier_geometry, entries[model.blocks.carrier]),
        "effects": [_effect_fields(effect, entries) for effect, entries in zip(model.effects, effects)],
        "fallback": model.fallback and model_fields(model.fallback.model),
    }


def _geometry_fields(geometry: Geometry, entries: list[dict[str, Any]]) -> dict[str, Any]:
    factors = [
        {"link": int(f.link), "parameter": int(f.parameter), "twist": (f.twist + 0.0).tolist()}
        for f in geometry.factors
    ]
    return {"geometry": entries, "factors": factors}


def _effect_fields(effect: Effect, entries: list[dict[str, Any]]) -> dict[str, Any]:
    form = next(name for name, kind in _FEATURES.items() if isinstance(effect.features, kind))
    settings = {
        f.name: np.asarray(getattr(effect.features, f.name)).tolist() for f in fields(effect.features)
    }
    places = zip(entries, effect.channel.tolist(), effect.feature.tolist())
    return {
        "kind": effect.kind,
        "features": {"form": form, **settings},
        "parameters": [
            entry | {"channel": channel, "feature": feature} for entry, channel, feature in places
        ],
    }


def read_model(entry: Fields, chain: Chain, covered: Range | None = None) -> Model:
    """Only a model that is given the range it `covered` may have a fallback beyond it."""
    setups, targets = (
        {str(k): _transform(v) for k, v in entry[key].items()} for key in ("setups", "targets")
    )
    require(setups and targets and len(setups) + len(targets) <= MAX_FRAMES, "it has no frames, or too many")
    free = tuple(
        FrameParameter(e["of"], str(e["label"]), COMPONENTS.index(e["component"]))
        for e in entry["frame_parameters"]
    )
    require(all(s.label in {"setup": setups, "target": targets}[s.kind] for s in free), "a frame is missing")
    geometry = _read_geometry(entry, chain)
    constants, carried = entry.get("constants", []), entry.get("carrier")  # Version 1 has neither.
    effects = tuple(_read_effect(effect, chain) for effect in entry["effects"])
    lists: tuple[list[Fields], ...] = (
        entry["frame_parameters"],
        constants,
        carried["geometry"] if carried else [],
        entry["geometry"],
        *(effect["parameters"] for effect in entry["effects"]),
    )
    values = finite([float(parameter["value"]) for parameters in lists for parameter in parameters])
    fallback = (
        Fallback(read_model(entry["fallback"], chain), covered) if covered and entry["fallback"] else None
    )
    settings = {str(name): finite([value], 1).item() for name, value in entry.get("settings", {}).items()}
    model = Model(chain, setups, targets, free, geometry, effects, values, fallback)
    model = replace(model, constants=tuple(map(_read_parameter, constants)), settings=settings)
    if not carried:
        return model
    branch = read_chain(carried["nominal"])
    carrier = Carrier(branch, _index(carried["shared"], min(len(branch.links), len(chain.moving))))
    return replace(model, carrier=carrier, carrier_geometry=_read_geometry(carried, branch))


def _read_geometry(entry: Fields, chain: Chain) -> Geometry:
    count = len(entry["geometry"])
    factors = tuple(
        Factor(_index(f["link"], len(chain.links)), _index(f["parameter"], count), finite(f["twist"], 6))
        for f in entry["factors"]
    )
    return Geometry(tuple(map(_read_parameter, entry["geometry"])), factors)


def _read_parameter(entry: Fields) -> Parameter:
    prior, nominal = float(entry["prior"]), float(entry["nominal"])
    require(math.isfinite(prior + nominal), "a number is missing or not finite")
    return Parameter(str(entry["name"]), str(entry["unit"]), prior, nominal)


def _read_effect(entry: Fields, chain: Chain) -> Effect:
    form, stored = _FEATURES[entry["features"]["form"]], entry["features"]
    settings = {field.name: finite(stored[field.name]) for field in fields(form)}
    for name, value in settings.items():
        require(len(np.atleast_1d(value)) <= _MOST_FEATURES, "an effect is too large")
        if name in _INDEX_FIELDS:
            require((np.abs(value) <= _LARGEST_INDEX).all(), f"an effect's {name} is too large")
            settings[name] = value.astype(int)
    basis, parameters = form(**settings), entry["parameters"]
    count = len(basis(State(chain, np.zeros((1, len(chain.joint_names))))))
    require(parameters, "an effect has no parameters")
    channel = np.array([_index(p["channel"], 6 * len(chain.moving)) for p in parameters])
    feature = np.array([_index(p["feature"], count) for p in parameters])
    return Effect(str(entry["kind"]), basis, tuple(map(_read_parameter, parameters)), channel, feature)
