"""What to measure next."""

from collections.abc import Iterator

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import apply
from robocal_ros.words import listed


def advise(calibration: Calibration, data: Observations) -> Iterator[str]:
    yield from _about_the_poses(calibration)
    if calibration.instruments == ("tracker",):
        yield from _about_the_floor(calibration, data)
    if {"compliance", "sag"} & set(calibration.gains) and data.samples.payload is None:
        yield (
            "The arm gives way under load. If the payload changes in use, measure with two, in a "
            "`payload` column."
        )
    if calibration.estimate:
        yield (
            "The tool's error is an estimate. Before production, check it with another instrument, such as a "
            "dial gauge on a known length; a tracker's samples do it by `robocal validate --refit-setup`."
        )
        return
    yield "Before production, measure some fresh poses from your task and run `robocal validate` on them."


def _about_the_poses(calibration: Calibration) -> Iterator[str]:
    chain, last = calibration.model.nominal, calibration.model.nominal.moving[-1]
    points = apply(chain.links[-1], np.array([frame[:3, 3] for frame in calibration.model.targets.values()]))
    lever = np.linalg.norm(np.cross(points, last.axis), axis=1).max()
    by_reflector = calibration.instruments == ("tracker",) and len(calibration.noise) == 1
    if by_reflector and last.kind != "prismatic" and lever < 0.02 * chain.reach:
        yield (
            f"The reflector sits {lever * 1e3:.1f} mm from the axis of {last.name}, so positions say little "
            "about that joint or the tool's orientation. Mount it 50 mm or more off the axis, or add a "
            "second one."
        )
    lower, upper = chain.span
    covered = calibration.range.upper - calibration.range.lower
    narrow = covered < np.where(
        chain.prismatic, 0.3 * (upper - lower), np.minimum(0.3 * (upper - lower), 1.0)
    )
    if narrow.any():
        names = listed(np.array(chain.joint_names)[narrow])
        yield (
            f"Move {names} through a wider range, if your task does: the calibration holds where it "
            "was measured."
        )


def _about_the_floor(calibration: Calibration, data: Observations) -> Iterator[str]:
    error, left = calibration.accuracy.position.rms, np.sqrt(3) * calibration.noise[0]
    if error > 1.15 * left + 1e-7:
        yield (
            f"More poses would help: the error is {error * 1e3:.3g} mm RMS, and could approach "
            f"{left * 1e3:.3g} mm. `robocal plan` chooses informative ones."
        )
    used = data.weight > 0
    count = np.bincount(data.repeat[used])
    spare = used.sum() - np.count_nonzero(count)
    if spare < 5 or calibration.residuals is None:
        yield (
            "Return to a few poses several times: their scatter shows how much of the error no model "
            "can remove."
        )
        return
    residual, repeat = calibration.residuals.after[:3, used], data.repeat[used]
    means = np.array([np.bincount(repeat, axis) / np.maximum(count, 1) for axis in residual])
    floor = np.sqrt(((residual - means[:, repeat]) ** 2).sum() / spare)
    room = calibration.kind != "auto" and error > 1.5 * floor
    yield (
        f"Repeats of a pose scatter by {floor * 1e3:.3g} mm RMS, which is the floor."
        + " Try --model auto." * bool(room)
    )
