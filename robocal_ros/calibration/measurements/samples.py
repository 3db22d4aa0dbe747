"""Poses of the robot, and what an instrument measured at them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.errors import InputError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from robocal_ros.calibration.measurements.measurement import Measurement

STILL = 2e-4
"""A joint that changes by less than this (rad or m) between two rows has not moved."""

_Rows = TypeVar("_Rows", bound="Poses")


@dataclass(frozen=True, eq=False)
class Poses:
    """N joint vectors with all else that the robot's true pose depends on. Build with `make_poses`."""

    joint_names: tuple[str, ...]
    q: Array  # (N, n)
    approach: Array  # (N, n): the sign of each joint's last move, 0 where unknown
    target: Array  # (N,) reflector labels, "" where there is only one
    setup: Array  # (N,) instrument-position labels, likewise
    payload: Array | None  # (N,) kg
    time: Array | None  # (N,) s
    rows: Array  # (N,) the data row, counted from 1, that each entry came from
    carrier: Carrier | None = field(default=None, kw_only=True)  # the branch that the instrument rides on
    carrier_q: Array | None = field(default=None, kw_only=True)  # (N, its joints)

    def __len__(self) -> int:
        return len(self.q)

    @property
    def every_joint(self) -> Array:
        """The arm's joints, and then the carrier's."""
        return self.q if self.carrier_q is None else np.c_[self.q, self.carrier_q]

    def require_joints(self, names: Sequence[str]) -> None:
        if self.joint_names != tuple(names):
            raise InputError(
                f"The rows hold the joints {', '.join(self.joint_names)}, but the robot has "
                f"{', '.join(names)}. Give exactly the robot's joints, in its order."
            )

    def take(self: _Rows, index: Array | slice) -> _Rows:
        """The entries picked by a mask, an index array or a slice."""
        if isinstance(index, slice) and index.indices(len(self)) == (0, len(self), 1):
            return self
        values = {entry.name: getattr(self, entry.name) for entry in fields(self)}
        picked: dict[str, Any] = {k: v[index] for k, v in values.items() if isinstance(v, np.ndarray)}
        if readings := values.get("readings"):
            picked["readings"] = {name: column[index] for name, column in readings.items()}
        return replace(self, **picked)


@dataclass(frozen=True, eq=False)
class Samples(Poses):
    """Poses with one measurement each. Build with `make_samples`, or with a kind's own function."""

    position: Array  # (N, 3) in the instrument's frame, NaN in rows that have none
    orientation: Array | None  # (N, 4) xyzw, NaN in rows that have none
    sigma: Array | None  # (N,) noise per axis of each position
    mapped: bool = False  # the joints went through a joint map
    notes: tuple[str, ...] = ()  # what the reader inferred or left out
    kinds: "tuple[Measurement, ...]" = ()  # what measured; none stands for a tracker
    kind: Array | None = None  # (N,) each row's place in `kinds`, where there are several
    readings: Mapping[str, Array] = field(default_factory=dict)  # (N, ...) the kinds' own columns


def split_branches(rows: _Rows, arm: Chain, carrier: Carrier | None) -> _Rows:
    """From rows whose `q` holds the joints of `both_branches`."""
    if carrier is None:
        return rows
    of_arm, of_carrier = ([rows.joint_names.index(n) for n in c.joint_names] for c in (arm, carrier.chain))
    return replace(
        rows,
        joint_names=arm.joint_names,
        q=rows.q[:, of_arm],
        approach=rows.approach[:, of_arm],
        carrier=carrier,
        carrier_q=rows.q[:, of_carrier],
    )


def joints_by_name(poses: Poses) -> dict[str, Array]:
    """The values (N,) of each joint of both branches."""
    joints = dict(zip(poses.joint_names, poses.q.T))
    if poses.carrier and poses.carrier_q is not None:
        joints |= dict(zip(poses.carrier.chain.joint_names, poses.carrier_q.T))
    return joints


def approach_from_order(q: Array) -> Array:
    """The sign of each joint's last move, taking the rows as the order of travel."""
    return last_signs(np.diff(q, axis=0, prepend=q[:1]), STILL)


def last_signs(steps: Array, still: float) -> Array:
    """For each row of `steps`, the sign of the latest one larger than `still`, or else of the first row."""
    last = np.maximum.accumulate(np.where(np.abs(steps) > still, np.arange(len(steps))[:, None], 0), axis=0)
    return np.sign(np.take_along_axis(steps, last, axis=0))


def picked(index: Array | slice, *columns: Array | None) -> list[Array | None]:
    """These rows of each column that is given."""
    return [None if column is None else column[index] for column in columns]


def make_poses(
    joint_names: Sequence[str],
    q: ArrayLike,
    *,
    approach: ArrayLike | None = None,
    target: ArrayLike | None = None,
    setup: ArrayLike | None = None,
    payload: ArrayLike | None = None,
    time: ArrayLike | None = None,
    rows: ArrayLike | None = None,
) -> Poses:
    """Check arrays and fill in defaults. One label or payload stands for all rows."""
    q = checked_numbers("q", q, (-1, len(joint_names)))
    count = len(q)
    return Poses(
        tuple(joint_names),
        q,
        approach_from_order(q)
        if approach is None
        else checked_numbers("approach", approach, q.shape).clip(-1, 1),
        checked_labels("target", target, count),
        checked_labels("setup", setup, count),
        None if payload is None else checked_numbers("payload", payload, (count,)),
        None if time is None else checked_numbers("time", time, (count,)),
        np.arange(1, count + 1) if rows is None else checked_numbers("rows", rows, (count,)).astype(int),
    )


def make_samples(
    joint_names: Sequence[str],
    q: ArrayLike,
    position: ArrayLike,
    *,
    orientation: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    notes: Sequence[str] = (),
    **columns: ArrayLike | None,
) -> Samples:
    """Samples from arrays in SI units; `columns` are the keywords of `make_poses`."""
    poses = make_poses(joint_names, q, **columns)
    noise = None if sigma is None else checked_numbers("sigma", sigma, (len(poses),))
    if noise is not None and (noise <= 0).any():
        raise InputError(f"sigma must be positive, but is not in row {poses.rows[np.argmin(noise)]}.")
    return Samples(
        **vars(poses),
        position=checked_numbers("position", position, (len(poses), 3)),
        orientation=None if orientation is None else _quaternions(orientation, poses.rows),
        sigma=noise,
        notes=tuple(notes),
    )


def checked_numbers(name: str, values: ArrayLike, shape: tuple[int, ...], finite: bool = True) -> Array:
    try:
        array = np.array(values, dtype=float, ndmin=len(shape))
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be an array of numbers: {error}.") from error
    if len(shape) == 1 and array.shape == (1,):
        array = np.full(shape, array[0])
    if array.shape[1:] != shape[1:] or shape[0] not in (-1, len(array)):
        raise InputError(f"{name} has shape {array.shape}; it must be {str(shape).replace('-1', 'N')}.")
    bad = np.argwhere(~(np.abs(array) < 1e30))
    if finite and len(bad):
        raise InputError(f"{name} is not a finite number in entry {bad[0, 0] + 1}. Correct or remove it.")
    return array


def checked_labels(name: str, values: ArrayLike | None, count: int) -> Array:
    labels = np.asarray("" if values is None else values, dtype=str)
    if labels.shape not in ((), (count,)):
        raise InputError(f"{name} has {labels.size} labels for {count} rows. Give one, or one per row.")
    return np.broadcast_to(labels, (count,))


def _quaternions(values: ArrayLike, rows: Array) -> Array | None:
    xyzw = checked_numbers("orientation", values, (len(rows), 4), finite=False)
    norm = np.hypot.reduce(xyzw, axis=1)
    wrong = np.abs(norm - 1) > 0.02
    if wrong.any():
        raise InputError(
            f"The quaternion in row {rows[wrong][0]} has length {norm[wrong][0]:.3g}, not 1. "
            "Check which columns hold the orientation, and its format."
        )
    return None if np.isnan(norm).all() else xyzw / norm[:, None]
