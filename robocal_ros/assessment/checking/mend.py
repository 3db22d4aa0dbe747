"""A calibration with the changes that a check has found, and all else as it was."""

from dataclasses import replace

import numpy as np

from robocal_ros.assessment.checking.accounts import Account
from robocal_ros.assessment.checking.changes import JOINT, moved, with_slips
from robocal_ros.calibration.fitting.design import columns
from robocal_ros.calibration.judging.patterns import widened
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array, invert


def mended(calibration: Calibration, account: Account, samples: Samples, remark: str) -> Calibration:
    """The uncertainty of the changes adds to that of the parameters, and to the stated errors."""
    old = calibration.model
    index = np.concatenate([change.parameters for change in account.changes])
    names = [account.model.parameters[i].name for i in index]
    model = _changed(old, old, account, dict(zip(names, account.step.tolist())))
    urdf_model = (
        model
        if old.is_rigid
        else _changed(calibration.urdf_model, old, account, dict(zip(names, account.step.tolist())))
    )
    place = {parameter.name: i for i, parameter in enumerate(model.parameters)}
    root = np.zeros((len(calibration.root) + len(account.root), len(place)))
    stop, added = old.blocks.geometry.stop, len(model.values) - len(old.values)
    root[: len(calibration.root)] = np.insert(calibration.root, [stop] * added, 0.0, axis=1)
    for name, column in zip(names, account.root.T):
        if name in place:
            root[len(calibration.root) :, place[name]] = column
    spread = np.tensordot(account.root, columns(account.model, samples)[index], 1)
    more = {"position": float((spread**2).sum() / len(samples))}
    return replace(
        calibration,
        model=model,
        urdf_model=urdf_model,
        root=_lower_triangular(root),
        accuracy=widened(calibration.accuracy, more),
        urdf_accuracy=widened(calibration.urdf_accuracy, more),
        warnings=(*calibration.warnings, remark),
        residuals=None,
    )


def _changed(model: Model, full: Model, account: Account, steps: dict[str, float]) -> Model:
    """`model` with its joints slipped, and its frames moved as those of the `full` model have."""
    joints = [joint.name for joint in model.nominal.moving]
    model = with_slips(
        model, [joints.index(change.name) for change in account.changes if change.kind == JOINT]
    )
    model = moved(
        model, np.array([steps.get(p.name, 0.0) * p.name.endswith(".slip") for p in model.parameters])
    )
    setups = {
        label: account.model.setups[label] @ invert(full.setups[label]) @ old
        for label, old in model.setups.items()
    }
    targets = {
        label: old @ invert(full.targets[label]) @ account.model.targets[label]
        for label, old in model.targets.items()
    }
    values = model.values.copy()
    for i, free in enumerate(model.frame_parameters):
        if free.kind == "target" and free.component < 3:
            values[i] = targets[free.label][free.component, 3]
    return replace(model, setups=setups, targets=targets, values=values)


def _lower_triangular(root: Array) -> Array:
    """The square, lower triangular W with the same `Wᵀ W`."""
    return np.flip(np.linalg.qr(root[:, ::-1], "r"))
