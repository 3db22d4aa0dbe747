"""The mistakes that only a camera's samples can have."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from robocal_ros.calibration.measurements.first_guess import nominal_tips
from robocal_ros.calibration.measurements.hand_eye import solve_frames
from robocal_ros.calibration.measurements.measurement import Remark
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.measurements.turning import least_turn
from robocal_ros.calibration.measurements.view import View
from robocal_ros.kinematics.transforms import Array, from_quaternion, invert, to_quaternion

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit
    from robocal_ros.calibration.measurements.camera import Camera

_WHERE = {True: "rides on the hand", False: "is fixed"}
_INVERT = "Give the board in the camera's frame, not the camera in the board's"

_TOO_LITTLE_TURN = np.radians(2)
"""With less, a millimetre of noise in a score of poses leaves the camera's place open by centimetres."""

_CLEARLY = 3.0
"""How many times better the other mount must fit."""

_WRONG_SIZE, _SURE = 0.04, 5.0
"""No printer is off by this share, and the next usual square size is 4% away; and its standard errors."""

_QUIETER = 2.0
"""How many times less noise across the line of sight the inverted poses must have."""

_FIELD_OF_VIEW = np.radians(60)
"""Half the angle that a usual lens sees at most."""


def camera_remarks(camera: "Camera", fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
    """The first fault that is found, since each would also show as those after it."""
    samples = fit.data.samples.take(rows)
    assert samples.orientation is not None
    view, seen = View(fit.model, samples), from_quaternion(samples.position, samples.orientation)
    on_hand, tips = camera.is_on_hand(view), nominal_tips(fit.model.nominal, samples)
    fault = (
        _too_little_rotation(view, fit)
        or (camera.mount and _wrong_mount(tips, seen, samples, on_hand))
        or _wrong_size(tips, seen, samples, on_hand)
        or (not camera.mount and camera.is_given_poses and _inverted(fit, rows, seen, refit))
    )
    if fault:
        yield Remark(fault, fatal=True)
    elif least_turn(view) < _TOO_LITTLE_TURN:
        yield Remark(
            "This robot turns its hand about one axis only, so the place of the camera and the board along "
            "that axis cannot be found. Measure one of them with a rule."
        )


def _too_little_rotation(view: View, fit: "Fit") -> str | None:
    """Where the robot cannot turn more, as a SCARA, that component was eliminated and is no fault."""
    own = [f for f in fit.model.frame_parameters if f.kind == "target" and f.label == view.poses.target[0]]
    if len(own) < 6 or (turn := least_turn(view)) > _TOO_LITTLE_TURN:
        return None
    return (
        f"There is too little rotation: one direction of the hand turns by only {np.degrees(turn):.1f}°, so "
        "the hand-eye transform is open along it. Tilt the hand 20° or more about two different axes."
    )


def _wrong_mount(tips: Array, seen: Array, samples: Samples, on_hand: bool) -> str | None:
    fixed, hand = (solve_frames(tips, poses, samples)[2] for poses in (seen, invert(seen)))
    stated, other = (hand, fixed) if on_hand else (fixed, hand)
    if stated < _CLEARLY * other + 1e-6:
        return None
    return (
        f"Likely cause: the wrong mount. The samples fit a camera that {_WHERE[not on_hand]}, to "
        f"{other * 1e3:.3g} mm and not {stated * 1e3:.3g} mm. Pass --mount {'fixed' if on_hand else 'hand'}. "
        f"If the camera really {_WHERE[on_hand]}, the poses are inverted. {_INVERT}."
    )


def _wrong_size(tips: Array, seen: Array, samples: Samples, on_hand: bool) -> str | None:
    """The scale that the nominal robot gives, free of its prior: `seen = scale (A p + A R t + x)`."""
    pair = (samples.setup == samples.setup[0]) & (samples.target == samples.target[0])
    tips, seen = (invert(tips) if on_hand else tips)[pair], seen[pair]
    # Orientations do not depend on the size, so they alone give the camera's rotation A.
    centred = [poses.copy() for poses in (tips, seen)]
    for poses in centred:
        poses[:, :3, 3] = 0.0
    (setup,), (target,) = (
        frames.values() for frames in solve_frames(centred[0], centred[1], samples.take(pair))[:2]
    )
    kept = np.linalg.norm((setup @ centred[0] @ target - centred[1]).reshape(-1, 16), axis=1)
    kept = kept <= _CLEARLY * np.median(kept)
    turned = setup[:3, :3] @ tips[kept, :3]
    design = np.concatenate([turned, np.broadcast_to(np.eye(3), (len(turned), 3, 3))], axis=2).reshape(-1, 7)
    solution = np.linalg.lstsq(design, goal := seen[kept, :3, 3].ravel(), rcond=1e-6)[0]
    variance = ((goal - design @ solution) ** 2).sum() / max(len(goal) - 7, 1)
    sigma = np.sqrt(variance * np.linalg.inv(design.T @ design + 1e-12 * np.eye(7))[3, 3])
    scale = solution[3]
    if (
        abs(scale - 1) < max(_WRONG_SIZE, _SURE * sigma)
        or scale < _SURE * sigma
        or np.sqrt(variance) > 0.02 * scale
    ):
        return None
    return (
        f"Likely cause: a wrong board size or unit. The camera's lengths are {scale:.4g} times the robot's. "
        f"Measure a square of the printed board: it should be {1 / scale:.4g} times the size that was given."
    )


def _inverted(fit: "Fit", rows: Array, seen: Array, refit: "Refit") -> str | None:
    """Inverted poses fit the other mount exactly. But a board is in view, and tilts more than it shifts."""
    samples, other = fit.data.samples, invert(seen)
    assert samples.orientation is not None
    position, orientation = samples.position.copy(), samples.orientation.copy()
    position[rows], orientation[rows] = other[:, :3, 3], to_quaternion(other)
    across = np.argmax(fit.data.layout.quantities["board position"])
    inverted = refit(replace(samples, position=position, orientation=orientation))
    ratio = fit.solution.noise[across] / inverted.solution.noise[across]
    if ratio > _QUIETER or (ratio > 1 / _QUIETER and _in_view(other) > 0.9 > 0.5 > _in_view(seen)):
        return f"Likely cause: the poses are inverted. {_INVERT}. If they are right, say so with --mount."
    return None


def _in_view(seen: Array) -> float:
    """The share of the boards that lie before a camera which looks along z."""
    position = seen[:, :3, 3]
    return float(np.mean(position[:, 2] > np.cos(_FIELD_OF_VIEW) * np.linalg.norm(position, axis=1)))
