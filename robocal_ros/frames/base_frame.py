"""The URDF's base link in the instrument's frame, from sweeps of single joints."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.kinds import require_tracker
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.frames.arc_search import search
from robocal_ros.frames.arcs import (
    ACROSS,
    Anchor,
    ArcFit,
    Arcs,
    collect_arcs,
    gains,
)
from robocal_ros.frames.sweeps import Sweep, find_sweeps
from robocal_ros.frames.swept_axis import Axis, swept_axis
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.checks import one_of, require_near_tip
from robocal_ros.kinematics.transforms import Array, adjoint, invert
from robocal_ros.words import name_rows

_UNKNOWN_OFFSET = 0.25
"""The standard deviation (m) of a reflector's offset from the tip, where it is not given."""

_VAGUE = float(np.radians(1.0))


@dataclass(frozen=True, eq=False)
class BaseFrame:
    """Covariances (6, 6) are of the base link's origin and rotation, along its own axes.

    `measurement_covariance` holds for a robot whose first axes are as the URDF says. `covariance` adds how
    far they usually are from that, which no sweep can tell.
    """

    instrument_from_base: Array
    covariance: Array
    measurement_covariance: Array
    axes: tuple[Axis, ...]
    outliers: tuple[int, ...] = ()  # data rows, counted from 1
    problems: tuple[str, ...] = ()  # why it is not to be trusted
    warnings: tuple[str, ...] = ()


def fit_base_frame(
    chain: Chain, samples: Samples, *, setup: str | None = None, target_offset: ArrayLike | None = None
) -> BaseFrame:
    """Find the sweeps among the samples of one instrument position, and fit the base link to them.

    `target_offset` is the place in the tip link of the reflector whose label comes first. It is used only
    along directions that the axes leave open, such as the height of a SCARA.
    """
    require_tracker(samples, "Finding the base frame")
    require_near_tip("The target offset", target_offset, chain)
    samples = _one_setup(samples, setup)
    sweeps = find_sweeps(chain, samples)
    joints = [chain.moving[sweep.joint] for sweep in sweeps]
    arcs = collect_arcs(chain, samples, _at_least_two(sweeps, joints))
    loose = _loose_directions(arcs, joints)
    anchor = _anchor(arcs, loose, target_offset)
    fit, ambiguous = search(chain, samples, arcs, anchor)
    by_noise, by_build, by_anchor = gains(arcs, anchor, fit)
    unknown = by_anchor * (_UNKNOWN_OFFSET if target_offset is None else 0.0)
    measured = np.c_[by_noise, unknown][:6]
    built = np.c_[by_build, by_anchor * arcs.tolerance[:, 0].max() * 2][:6]
    spread = np.linalg.norm(np.c_[by_noise, by_build], axis=1)
    axes = tuple(swept_axis(joint, k, arcs, fit, by_noise) for k, joint in enumerate(joints))
    outliers = tuple(np.unique(samples.rows[arcs.rows[~fit.used]]).tolist())
    return BaseFrame(
        fit.instrument_from_base,
        measured @ measured.T + built @ built.T,
        measured @ measured.T,
        axes,
        outliers,
        tuple(_problems(chain, axes, fit, arcs.targets, spread, ambiguous)),
        tuple(_warnings(axes, loose, target_offset is not None, outliers)),
    )


def _one_setup(samples: Samples, setup: str | None) -> Samples:
    if not len(samples):
        raise InputError("There are no samples. Sweep the first two joints, one at a time.")
    labels = np.unique(samples.setup).tolist()
    if setup is None and len(labels) > 1:
        raise InputError(
            f"The samples come from several instrument positions. Name one setup: {', '.join(labels)}."
        )
    if setup is not None and setup not in labels:
        raise UnknownNameError("setup", setup, labels)
    return samples if setup is None else samples.take(samples.setup == setup)


def _at_least_two(sweeps: list[Sweep], joints: list[Joint]) -> list[Sweep]:
    if len(sweeps) < 2:
        found = f"Only {joints[0].name} was swept" if sweeps else "No single-joint sweep was found"
        raise InputError(
            f"{found}. Measure three or more poses that differ in the first joint alone, and in the second."
        )
    return sweeps


def _loose_directions(arcs: Arcs, joints: list[Joint]) -> Array:
    """The directions (U, 3) along which the base could shift and leave every swept axis in place."""
    carried = adjoint(invert(arcs.base_from_axis))
    held = np.vstack(
        [rows[ACROSS[2 * (joint.kind == "prismatic") :]] for rows, joint in zip(carried, joints)]
    )
    _, sizes, directions = np.linalg.svd(held[:, :3])
    loose = directions[sizes < 0.01]
    if np.linalg.matrix_rank(held, tol=0.01) + len(loose) < 6:
        names = ", ".join(joint.name for joint in joints)
        raise InputError(
            f"The swept axes ({names}) leave a turn of the base open. Sweep the next joint as well."
        )
    return loose * np.sign(loose.sum(axis=1, keepdims=True) + 1e-9)


def _anchor(arcs: Arcs, loose: Array, offset: ArrayLike | None) -> Anchor:
    arc = int(np.argsort(arcs.targets, kind="stable")[0])
    row = int(np.argmax(arcs.arc == arc))
    base_from_tip = arcs.base_from_axis[arcs.axis[row]] @ arcs.axis_from_tip[row]
    known = np.zeros(3) if offset is None else one_of("target_offset", offset, 3)
    return Anchor(arc, loose @ base_from_tip[:3, :3], known)


def _problems(
    chain: Chain, axes: tuple[Axis, ...], fit: ArcFit, labels: Array, spread: Array, ambiguous: bool
) -> list[str]:
    """`spread` is each parameter's standard deviation."""
    check = (
        "Check the robot variant, the joints' signs, zeros and units, and that the instrument stood still."
    )
    worst = max(axes, key=lambda axis: axis.rms)
    if worst.rms > 0.005 * chain.reach:
        return [f"The sweep of {worst.joint} misses its arc by {1e3 * worst.rms:.1f} mm RMS. {check}"]
    if ambiguous or spread[3:6].max() > _VAGUE:
        verdict = (
            "fit several base frames"
            if ambiguous
            else f"fix the rotation only to {np.degrees(spread[3:6].max()):.1f}°"
        )
        return [f"The sweeps {verdict}. Sweep further, with the reflector further from the axes."]
    doubt = spread[-fit.offsets.size :].reshape(-1, 3).max(axis=1)
    apart = np.linalg.norm(fit.offsets[:, None] - fit.offsets, axis=2) * (labels[:, None] == labels)
    astray = [axis.joint for axis in axes if axis.tilt > 2 * _VAGUE + 5 * axis.tilt_sigma]
    if astray or (apart > 0.03 * chain.reach + 5 * (doubt[:, None] + doubt)).any():
        what = (
            f"the axis of {astray[0]} is tilted"
            if astray
            else f"they place one reflector {1e3 * apart.max():.0f} mm apart"
        )
        return [f"The sweeps do not fit this robot: {what}. {check}"]
    return []


def _warnings(
    axes: tuple[Axis, ...], loose: Array, offset_given: bool, outliers: tuple[int, ...]
) -> list[str]:
    found = [
        f"The sweep of {axis.joint} hardly shows its direction: "
        "the arc is short, or the reflector is almost on the axis."
        for axis in axes
        if axis.tilt_sigma > _VAGUE
    ]
    if len(loose):
        along = (
            f"height along ({', '.join(f'{v:.2f}' for v in loose[0].round(2) + 0.0)})"
            if len(loose) == 1
            else "position"
        )
        cause = "The swept axes are parallel" if len(loose) == 1 else "Only slides were swept"
        source = (
            "It comes from the given target offset."
            if offset_given
            else "It assumes a reflector at the tip link's origin. Give the target offset to settle it."
        )
        found.append(f"{cause}, so they do not determine the base's {along}. {source}")
    if outliers:
        found.append(f"Left out as outliers: {name_rows(outliers, most_runs=20)}.")
    return found
