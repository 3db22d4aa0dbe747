"""Where a use goes beyond what a calibration has measured: other poses, another payload, a distant tool."""

from collections.abc import Iterator

import numpy as np

from robocal_ros.calibration.as_tracked import as_tracked, is_tracked
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.effects.loads import INERTIALS, Loads
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows


def about_range(outside: Array, noun: str = "row") -> Iterator[str]:
    """`outside` holds the numbers of the rows that lie beyond the calibrated range."""
    if len(outside):
        yield f"Outside the calibrated range in {name_rows(outside, noun, 12)}; expect larger errors there."


def about_payload(calibration: Calibration, payload: Array | None) -> Iterator[str]:
    least, most = calibration.payloads
    margin = 0.1 * most + 0.05
    if payload is None or (payload.min() >= least - margin and payload.max() <= most + margin):
        return
    loads = [effect.features for effect in calibration.model.effects if isinstance(effect.features, Loads)]
    felt = any(((load.point == INERTIALS) | (load.carried > 0)).any() for load in loads)
    measured = f"{least:g} kg" if least == most else f"{least:g} to {most:g} kg"
    yield (
        f"The payload is not within the {measured} that was calibrated, and "
        + ("its effect is extrapolated." if felt else "the model has no term for it, so it is ignored.")
        + " Measure with this payload too, in a `payload` column."
    )


def about_tool(calibration: Calibration, point: Array, q: Array) -> Iterator[str]:
    """Positions of one reflector may leave the wrist's orientation open, which shows at a point beside it."""
    model = calibration.model
    label, target = min(model.targets.items(), key=lambda item: np.linalg.norm(point - item[1][:3, 3]))
    measured = "reflector" if is_tracked(calibration) else "point"
    if not is_tracked(calibration):
        calibration = as_tracked(calibration, target[:3, 3], label)
        model = calibration.model
    some = q[:: len(q) // 10 + 1]
    poses = make_poses(model.nominal.joint_names, some, target=label, setup=next(iter(model.setups)))
    angle = np.sqrt(np.median(np.linalg.eigvalsh(calibration.pose_covariance(poses)[:, 3:, 3:])[:, 1]))
    lever = np.linalg.norm(point - target[:3, 3])
    if angle * lever > max(3 * calibration.accuracy.position.mean, 1e-4):
        yield (
            f"The tool is {lever * 1e3:.0f} mm from the calibrated {measured}, and the wrist's orientation "
            f"is uncertain by {np.degrees(angle):.2f}°: expect {angle * lever * 1e3:.2f} mm of error there. "
            f"Calibrate with a {measured} nearer the tool, or with several."
        )
