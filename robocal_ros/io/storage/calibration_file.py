"""`calibration.yaml`: a whole calibration as plain data.

A released format version must load for ever. To change the format, raise `FORMAT_VERSION`, migrate older
data in `from_yaml`, and add a stored calibration of the new version to the tests' fixtures.
"""

from dataclasses import asdict
from typing import Any

import numpy as np

from robocal_ros.calibration.judging.accuracy import Accuracy, Errors
from robocal_ros.calibration.model.coverage import Bound, Range
from robocal_ros.calibration.result import Calibration, Estimate, SensorResidual
from robocal_ros.errors import InputError
from robocal_ros.io.files.text import load_yaml
from robocal_ros.io.storage.covariance import read_root, root_fields
from robocal_ros.io.storage.model_fields import (
    Fields,
    chain_fields,
    finite,
    model_fields,
    read_chain,
    read_model,
    require,
)

FORMAT_VERSION = 2

_TEXTS = ("problems", "warnings", "advice", "eliminated", "undetermined")
_COUNTS = ("sample_count", "pose_count", "iterations", "rank")
_ACCURACIES = ("accuracy", "nominal_accuracy", "urdf_accuracy")


def to_yaml(calibration: Calibration) -> str:
    import yaml

    c = calibration
    content = {
        "format_version": FORMAT_VERSION,
        "model": c.kind,
        "trusted": c.trusted,
        **{key: asdict(getattr(c, key)) for key in _ACCURACIES},
        **{key: int(getattr(c, key)) for key in _COUNTS},
        **{key: list(getattr(c, key)) for key in _TEXTS},
        "outliers": list(c.outliers),
        "payloads": list(map(float, c.payloads)),
        "joint_map_used": c.mapped,
        "noise": c.noise.tolist(),
        "gains": {kind: float(gain) for kind, gain in c.gains.items()},
        "inputs": dict(c.inputs),
        "setup_accuracy": {label: asdict(accuracy) for label, accuracy in c.setup_accuracy.items()},
        "instruments": list(c.instruments),
        "sensor_residuals": {
            name: asdict(residual) | {"noise": list(residual.noise)}
            for name, residual in c.sensor_residuals.items()
        },
        "estimate": c.estimate and asdict(c.estimate),
        "range": {
            key: value.tolist() for key, value in vars(c.range).items() if isinstance(value, np.ndarray)
        }
        | {"excluded": [[_bound_fields(bound) for bound in region] for region in c.range.excluded]},
        "nominal": chain_fields(c.model.nominal),
        "calibrated": model_fields(c.model, c.sigma),
        "geometry_only": None if c.model.is_rigid else model_fields(c.urdf_model),
        "covariance_root": root_fields(c.root),
    }
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(content, Dumper=dumper, sort_keys=False, default_flow_style=None, width=200)


def from_yaml(text: str, what: str = "The calibration") -> Calibration:
    """Nothing in the text is run, and all of it is checked before use."""
    content = load_yaml(text, what)
    version = content.get("format_version") if isinstance(content, dict) else None
    if not isinstance(version, int) or version < 1:
        raise InputError(f"{what} has no valid format_version. Is it a file that `robocal calibrate` wrote?")
    if version > FORMAT_VERSION:
        raise InputError(
            f"{what} has format version {version}; this robocal reads up to {FORMAT_VERSION}. Upgrade it."
        )
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            return _read(_from_version_1(content) if version == 1 else content)
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError) as error:
        cause = (
            f"the entry {error} is missing or unknown" if isinstance(error, KeyError) else str(error)[:200]
        )
        raise InputError(f"{what} is damaged: {cause}. Restore it, or calibrate again.") from error


def _from_version_1(content: Fields) -> Fields:
    outliers = list(dict.fromkeys(content["outliers"]))
    return {
        **content,
        "outliers": outliers,
        "setup_accuracy": {},
        "instruments": ["tracker"],
        "sensor_residuals": {},
        "estimate": None,
        "range": {**content["range"], "excluded": []},
    }


def _bound_fields(bound: Bound) -> Fields:
    """An open end is left out."""
    return {key: value for key, value in asdict(bound).items() if np.isfinite(value)}


def _read_bound(entry: Fields, axes: int) -> Bound:
    require(isinstance(entry["axis"], int) and 0 <= entry["axis"] < axes, "a region has an unknown axis")
    ends = {key: finite([value], 1).item() for key, value in entry.items() if key != "axis"}
    bound = Bound(entry["axis"], **ends)
    require(ends and bound.lower <= bound.upper, "a region has no proper bounds")
    return bound


def _read(content: Fields) -> Calibration:
    chain = read_chain(content["nominal"])
    count = len(chain.joint_names)
    shapes: dict[str, tuple[int, ...]] = dict.fromkeys(
        ("lower", "upper", "lower_along", "upper_along"), (count,)
    )
    shapes |= {"directions": (count, count), "lower_rotation": (9,), "upper_rotation": (9,)}
    boxes = {name: finite(content["range"][name], *shape) for name, shape in shapes.items()}
    regions = content["range"]["excluded"]
    excluded = tuple(tuple(_read_bound(bound, count + 3) for bound in region) for region in regions)
    covered = Range(chain, **boxes, excluded=excluded)
    model = read_model(content["calibrated"], chain, covered)
    noise, estimate = finite(content["noise"]), content["estimate"] or None
    require(noise.shape in ((1,), (2,)), "noise must hold one or two numbers")
    require(all(isinstance(content[key], list) for key in _TEXTS), "a list of texts is not a list")
    require(content["trusted"] is (not content["problems"]), "trusted does not agree with problems")
    plain: dict[str, Any] = {
        **{key: _read_accuracy(content[key]) for key in _ACCURACIES},
        **{key: int(content[key]) for key in _COUNTS},
        **{key: tuple(map(str, content[key])) for key in _TEXTS},
    }
    calibration = Calibration(
        kind=str(content["model"]),
        model=model,
        root=read_root(content["covariance_root"], len(model.values)),
        noise=noise,
        payloads=tuple(finite(content["payloads"], 2).tolist()),
        mapped=bool(content["joint_map_used"]),
        range=covered,
        urdf_model=model if model.is_rigid else read_model(content["geometry_only"], chain),
        outliers=tuple(map(int, content["outliers"])),
        gains={str(kind): float(gain) for kind, gain in content["gains"].items()},
        inputs={str(name): str(digest) for name, digest in content["inputs"].items()},
        setup_accuracy={
            str(label): _read_accuracy(entry) for label, entry in content["setup_accuracy"].items()
        },
        instruments=tuple(map(str, content["instruments"])),
        sensor_residuals={
            str(name): SensorResidual(
                str(e["unit"]),
                _read_errors(e["nominal"]),
                _read_errors(e["calibrated"]),
                tuple(finite(e["noise"], len(e["noise"])).tolist()),
            )
            for name, e in content["sensor_residuals"].items()
        },
        estimate=estimate and Estimate(*finite([estimate["nominal"], estimate["calibrated"]], 2).tolist()),
        **plain,
    )
    corners = np.array([calibration.range.lower, calibration.range.upper])
    for each in (model, calibration.urdf_model):
        finite(each.tip(corners, np.ones_like(corners)), 2, 4, 4)
    return calibration


def _read_accuracy(entry: Fields) -> Accuracy:
    turned = entry["orientation"]
    return Accuracy(_read_errors(entry["position"]), _read_errors(turned) if turned else None)


def _read_errors(entry: Fields) -> Errors:
    return Errors(*finite([entry["mean"], entry["rms"], entry["max"]], 3).tolist())
