"""The uncalibrated robot in a calibration's cell: the "before" of every comparison."""

import numpy as np

from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.frames.registration import fit_frame
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, apply


def uncalibrated(calibration: Calibration) -> Model:
    """The nominal robot with the calibration's reflectors, standing where it best matches the real one.

    Where the instrument's frame was fitted, the base link's place is partly a convention. Left as it is,
    that convention would count as error, and would make the calibration's gain look larger.
    """
    model = calibration.model
    shift = (
        _best_shift(calibration)
        if any(slot.kind == "setup" for slot in model.frame_parameters)
        else np.eye(4)
    )
    return Model(
        model.nominal, {label: frame @ shift for label, frame in model.setups.items()}, model.targets
    )


def _best_shift(calibration: Calibration) -> Array:
    """calibrated_base_from_nominal_base, over the calibrated range."""
    model, covered = calibration.model, calibration.range
    q = np.random.default_rng(0).uniform(covered.lower, covered.upper, (2000, len(covered.lower)))
    q = q[np.argsort(covered.outside(q), kind="stable")[:500]]
    # A small triad at the reflector keeps the points off one line, whatever the arm.
    triad = next(iter(model.targets.values()))[:3, 3] + 0.02 * model.nominal.reach * np.eye(4, 3)
    tips = forward_kinematics(model.nominal, q), model.tip(q)
    nominal, real = (apply(poses[:, None], triad).reshape(-1, 3) for poses in tips)
    return fit_frame(nominal, real).transform
